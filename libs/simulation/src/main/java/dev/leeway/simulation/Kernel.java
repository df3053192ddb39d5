package dev.leeway.simulation;

import java.util.List;
import java.util.Optional;

/** Runs the tasks of one prepared workload. Several threads may call it at once. */
@FunctionalInterface
public interface Kernel<T, R> extends AutoCloseable {
    /** Runs one task on the calling thread. A long one calls {@link Cancellation#check} now and then. */
    R run(T task);

    /** Runs the tasks together on CUDA devices. Empty means that the caller should {@link #run} them one by one. */
    default Optional<List<R>> offload(List<T> tasks) {
        return Optional.empty();
    }

    /** Frees what the kernel holds outside the heap. */
    @Override
    default void close() {}
}
