package dev.leeway.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Runs tasks in this process, on its CUDA devices or on all its cores, the longest first. */
public final class LocalRunner implements BatchRunner {
    /** Less work than this, in nanoseconds, is done before another thread would have woken. */
    private static final double WORTH_SHARING = 50_000;

    private final Backend backend;
    private final int threads;

    public LocalRunner(Backend backend) {
        this(backend, Runtime.getRuntime().availableProcessors());
    }

    /** Uses at most {@code threads} threads for each call, the calling one included. */
    public LocalRunner(Backend backend, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + ". Give at least 1.");
        }
        this.backend = backend;
        this.threads = threads;
    }

    @Override
    public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
        try (Kernel<T, R> kernel = workload.prepare(backend)) {
            return run(workload, kernel, tasks);
        }
    }

    /** Runs on a kernel that the caller prepared from {@code workload} and keeps from batch to batch. */
    public <T, R> List<R> run(Workload<T, R> workload, Kernel<T, R> kernel, List<T> tasks) {
        Cancellation.check();
        return kernel.offload(tasks).orElseGet(() -> {
            var pieces = new Pieces<>(workload, tasks, threads);
            return pieces.join(runOnCores(workload, kernel, pieces.all()));
        });
    }

    private <T, R> List<R> runOnCores(Workload<T, R> workload, Kernel<T, R> kernel, List<T> tasks) {
        double[] works = tasks.stream().mapToDouble(workload::work).toArray();
        int[] order = Packing.byFallingWork(works);
        List<R> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
        new SharedLoop(order.length, step -> results.set(order[step], kernel.run(tasks.get(order[step]))))
                .run(Arrays.stream(works).sum() < WORTH_SHARING ? 1 : threads);
        return List.copyOf(results);
    }
}
