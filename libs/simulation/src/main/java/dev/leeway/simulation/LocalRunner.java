package dev.leeway.simulation;

import java.util.List;

/** Runs tasks on all cores of this process. */
public final class LocalRunner implements BatchRunner {
    private final Backend backend;

    public LocalRunner(Backend backend) {
        this.backend = backend;
    }

    @Override
    public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
        try (Kernel<T, R> kernel = workload.prepare(backend)) {
            return tasks.parallelStream().map(kernel::run).toList();
        }
    }
}
