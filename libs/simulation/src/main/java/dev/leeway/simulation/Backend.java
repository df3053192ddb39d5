package dev.leeway.simulation;

import dev.leeway.core.BadInputException;
import dev.leeway.simulation.cuda.Devices;

/** The hardware that a kernel runs on. */
public enum Backend {
    /** CUDA if there is a working device and the batch is large, and otherwise SIMD. */
    AUTO,
    /** Every CUDA device. A workload that has no CUDA kernel runs as it would under SIMD. */
    CUDA,
    /** The CPU's vector units. */
    SIMD,
    /** The plain reference kernels. */
    SCALAR;

    private static final boolean VECTOR_API =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /**
     * The backend that really runs when this one is asked for, never {@code AUTO}. It changes from {@code CUDA} to the
     * CPU once every device has failed.
     *
     * @throws BadInputException if this is {@code CUDA} and the process found no device to begin with
     */
    public Backend resolve() {
        if (this == CUDA) {
            Devices.shared().require();
        }
        if ((this == CUDA || this == AUTO) && Devices.shared().working()) {
            return CUDA;
        }
        return usesVectors() ? SIMD : SCALAR;
    }

    /** Counts a missing driver, each device that failed, and each batch that fitted no device, in this process. */
    public static long fallbacks() {
        return Devices.fallbacks();
    }

    /** Whether what runs on the CPU should use the Vector API, which a JVM has only if it was started with it. */
    public boolean usesVectors() {
        return this != SCALAR && VECTOR_API;
    }
}
