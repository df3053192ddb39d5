package dev.leeway.simulation.cuda;

import java.util.Optional;

/** A workload as a CUDA kernel. A task is a row of independent threads, which run in blocks of {@link #BLOCK}. */
public interface Port<T, R> {
    int BLOCK = 32;

    /** The name of the kernel, and of its source and PTX files. */
    String name();

    /** What every task reads. */
    Struct shared();

    /** Whether the kernel can run the task. A batch with a task that it cannot run stays on the CPU. */
    default boolean accepts(T task) {
        return beyond(task).isEmpty();
    }

    /** What a task has that the kernel does not cover, in the user's words. */
    default Optional<String> beyond(T task) {
        return Optional.empty();
    }

    int threads(T task);

    Job<R> job(T task);
}
