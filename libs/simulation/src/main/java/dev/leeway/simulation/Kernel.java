package dev.leeway.simulation;

/** Runs the tasks of one prepared workload. Several threads may call it at once. */
@FunctionalInterface
public interface Kernel<T, R> extends AutoCloseable {
    R run(T task);

    /** Frees what the kernel holds outside the heap. */
    @Override
    default void close() {}
}
