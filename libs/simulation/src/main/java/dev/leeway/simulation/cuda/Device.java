package dev.leeway.simulation.cuda;

import static dev.leeway.simulation.cuda.DriverException.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;

/**
 * One CUDA device. All its memory is a single workspace, which grows when a launch needs more and is otherwise reused.
 * Calls may come from any thread, one at a time, and throw {@link DriverException}.
 */
final class Device {
    private static final long MOST_BYTES = 1L << 30;
    private static final int NAME_BYTES = 256;

    final String name;
    final int multiprocessors;

    private final CUdevice device = new CUdevice();
    private final CUcontext context = new CUcontext();
    private final Map<String, CUfunction> kernels = new HashMap<>();
    private final CUdeviceptr workspace = new CUdeviceptr();
    private long workspaceBytes;
    private @Nullable Struct sharedInPlace;
    private ByteBuffer staging = ByteBuffer.allocateDirect(0);

    Device(int number) {
        check("cuDeviceGet", JCudaDriver.cuDeviceGet(device, number));
        byte[] text = new byte[NAME_BYTES];
        check("cuDeviceGetName", JCudaDriver.cuDeviceGetName(text, text.length, device));
        name = "device " + number + " (" + new String(text, StandardCharsets.UTF_8).split("\0", -1)[0] + ")";
        int[] count = new int[1];
        int attribute = CUdevice_attribute.CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT;
        check("cuDeviceGetAttribute", JCudaDriver.cuDeviceGetAttribute(count, attribute, device));
        multiprocessors = count[0];
        check("cuDevicePrimaryCtxRetain", JCudaDriver.cuDevicePrimaryCtxRetain(context, device));
    }

    static int count() {
        check("cuInit", JCudaDriver.cuInit(0));
        int[] count = new int[1];
        check("cuDeviceGetCount", JCudaDriver.cuDeviceGetCount(count));
        return count[0];
    }

    /** The bytes that a launch may use, which leaves other programs a quarter of what is free. */
    long room() {
        enter();
        long[] free = new long[1];
        check("cuMemGetInfo", JCudaDriver.cuMemGetInfo(free, new long[1]));
        return Math.clamp((workspaceBytes + free[0]) / 4 * 3, workspaceBytes, MOST_BYTES);
    }

    /** Returns while the kernel runs. */
    void start(Launch launch) {
        enter();
        CUfunction kernel = kernels.computeIfAbsent(launch.kernel, Device::load);
        if (launch.bytes() > workspaceBytes) {
            free();
            check("cuMemAlloc", JCudaDriver.cuMemAlloc(workspace, launch.bytes()));
            workspaceBytes = launch.bytes();
        }
        if (!launch.shared.equals(sharedInPlace)) {
            launch.shared.copyTo(staging(launch.shared.size()), 0);
            upload(0);
            sharedInPlace = launch.shared;
        }
        launch.writeInput(staging(launch.outputAt() - launch.shared.size()));
        upload(launch.shared.size());
        check(
                "cuMemsetD8",
                JCudaDriver.cuMemsetD8(workspace.withByteOffset(launch.outputAt()), (byte) 0, launch.outputBytes()));
        Pointer parameters = Pointer.to(Pointer.to(workspace), Pointer.to(new long[] {launch.blocksAt()}));
        check(
                "cuLaunchKernel",
                JCudaDriver.cuLaunchKernel(kernel, launch.blocks(), 1, 1, Port.BLOCK, 1, 1, 0, null, parameters, null));
    }

    /** Waits for the kernel and returns its output, which the next call overwrites. */
    ByteBuffer finish(Launch launch) {
        enter();
        check("cuCtxSynchronize", JCudaDriver.cuCtxSynchronize());
        ByteBuffer output = staging(launch.outputBytes());
        check(
                "cuMemcpyDtoH",
                JCudaDriver.cuMemcpyDtoH(
                        Pointer.to(output), workspace.withByteOffset(launch.outputAt()), output.limit()));
        return output;
    }

    /** Never throws: after a fault the driver refuses every call, and {@link #close} frees the memory instead. */
    void free() {
        if (workspaceBytes > 0) {
            JCudaDriver.cuCtxSetCurrent(context);
            JCudaDriver.cuMemFree(workspace);
        }
        workspaceBytes = 0;
        sharedInPlace = null;
        staging = ByteBuffer.allocateDirect(0);
    }

    void close() {
        free();
        JCudaDriver.cuDevicePrimaryCtxRelease(device);
    }

    private void enter() {
        check("cuCtxSetCurrent", JCudaDriver.cuCtxSetCurrent(context));
    }

    private ByteBuffer staging(long bytes) {
        if (bytes > staging.capacity()) {
            staging = ByteBuffer.allocateDirect((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        return staging.clear().limit((int) bytes);
    }

    private void upload(long offset) {
        check(
                "cuMemcpyHtoD",
                JCudaDriver.cuMemcpyHtoD(workspace.withByteOffset(offset), Pointer.to(staging), staging.limit()));
    }

    private static CUfunction load(String kernel) {
        byte[] ptx;
        try (InputStream resource = Objects.requireNonNull(Device.class.getResourceAsStream(kernel + ".ptx"), kernel)) {
            ptx = resource.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var module = new CUmodule();
        check("cuModuleLoadData", JCudaDriver.cuModuleLoadData(module, Arrays.copyOf(ptx, ptx.length + 1)));
        var function = new CUfunction();
        check("cuModuleGetFunction", JCudaDriver.cuModuleGetFunction(function, module, kernel));
        return function;
    }
}
