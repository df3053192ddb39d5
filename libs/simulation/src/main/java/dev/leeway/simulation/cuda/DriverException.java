package dev.leeway.simulation.cuda;

import jcuda.driver.CUresult;

/** A call to the CUDA driver failed. */
final class DriverException extends RuntimeException {
    final int code;

    private DriverException(String call, int code) {
        super(call + " gave " + CUresult.stringFor(code));
        this.code = code;
    }

    static void check(String call, int code) {
        if (code != CUresult.CUDA_SUCCESS) {
            throw new DriverException(call, code);
        }
    }
}
