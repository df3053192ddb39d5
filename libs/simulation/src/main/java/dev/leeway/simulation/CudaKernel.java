package dev.leeway.simulation;

import dev.leeway.simulation.cuda.Devices;
import dev.leeway.simulation.cuda.Port;
import dev.leeway.simulation.cuda.Struct;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kernel that sends its batches to the CUDA devices, and leaves to the CPU what they cannot run. */
public final class CudaKernel<T, R> implements Kernel<T, R> {
    /** Under {@code AUTO}, a batch of fewer threads stays on the CPU, because it would leave a device mostly idle. */
    private static final int WORTH_A_DEVICE = 128 * Runtime.getRuntime().availableProcessors();

    private final Backend backend;
    private final Kernel<T, R> cpu;
    private final Port<T, R> port;
    private @Nullable Struct tables;

    private CudaKernel(Backend backend, Kernel<T, R> cpu, Port<T, R> port) {
        this.backend = backend;
        this.cpu = cpu;
        this.port = port;
    }

    /** The kernel for this backend, of a workload that has a CPU kernel and a port of it. */
    public static <T, R> Kernel<T, R> choose(Backend backend, Kernel<T, R> cpu, Port<T, R> port) {
        if (backend == Backend.CUDA) {
            Devices.shared().require();
        }
        return backend == Backend.CUDA || backend == Backend.AUTO ? new CudaKernel<>(backend, cpu, port) : cpu;
    }

    @Override
    public R run(T task) {
        return cpu.run(task);
    }

    @Override
    public Optional<List<R>> offload(List<T> tasks) {
        boolean small = backend == Backend.AUTO
                && tasks.stream().mapToLong(port::threads).sum() < WORTH_A_DEVICE;
        if (small) {
            return Optional.empty();
        }
        Optional<T> refused = tasks.stream().filter(task -> !port.accepts(task)).findFirst();
        if (refused.isPresent()) {
            refused.flatMap(port::beyond).ifPresent(Devices.shared()::noteUncovered);
            return Optional.empty();
        }
        if (!Devices.shared().working()) {
            return Optional.empty();
        }
        try {
            return Devices.shared().run(port, tables(), tasks);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Cancellation.check();
            return Optional.empty();
        }
    }

    @Override
    public synchronized void close() {
        if (tables != null) {
            Devices.shared().release(tables);
        }
        cpu.close();
    }

    private synchronized Struct tables() {
        if (tables == null) {
            tables = port.shared();
        }
        return tables;
    }
}
