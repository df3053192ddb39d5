package dev.leeway.benchmarks.simulation;

import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.Pieces;
import dev.leeway.simulation.Workload;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A batch of a real study, with the CPU time of each task. */
record TimedBatch<T, R>(Workload<T, R> workload, List<T> tasks, double[] nanos) {
    /** A task's time is its least over so many passes, which leaves out warm-up and most of the machine's noise. */
    private static final int PASSES = 3;

    static List<TimedBatch<?, ?>> of(Consumer<BatchRunner> study) {
        List<TimedBatch<?, ?>> batches = new ArrayList<>();
        study.accept(new BatchRunner() {
            @Override
            public <U, S> List<S> run(Workload<U, S> workload, List<U> tasks) {
                double[] nanos = new double[tasks.size()];
                Arrays.fill(nanos, Double.MAX_VALUE);
                var batch = new TimedBatch<>(workload, tasks, nanos);
                batches.add(batch);
                return batch.time();
            }
        });
        for (int pass = 1; pass < PASSES; pass++) {
            batches.forEach(TimedBatch::time);
        }
        return batches;
    }

    double total() {
        return Arrays.stream(nanos).sum();
    }

    Makespans whole(double[] speeds) {
        return new Makespans(tasks.stream().mapToDouble(workload::work).toArray(), nanos, speeds);
    }

    /** A piece takes as long for its estimated work, set-up included, as its task did. */
    Makespans cut(double[] speeds) {
        List<List<T>> byTask = new Pieces<>(workload, tasks, speeds.length).byTask();
        return new Makespans(
                byTask.stream()
                        .flatMap(List::stream)
                        .mapToDouble(workload::work)
                        .toArray(),
                IntStream.range(0, tasks.size())
                        .boxed()
                        .flatMapToDouble(task -> byTask.get(task).stream()
                                .mapToDouble(
                                        piece -> nanos[task] * workload.work(piece) / workload.work(tasks.get(task))))
                        .toArray(),
                speeds);
    }

    private List<R> time() {
        try (Kernel<T, R> kernel = workload.prepare(Backend.SIMD)) {
            // The tables that a first task builds are a cost of every worker, which no packing changes.
            tasks.stream().limit(1).forEach(kernel::run);
            return IntStream.range(0, tasks.size())
                    .parallel()
                    .mapToObj(task -> time(kernel, task))
                    .toList();
        }
    }

    private R time(Kernel<T, R> kernel, int task) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        R result = kernel.run(tasks.get(task));
        nanos[task] = Math.min(
                nanos[task], (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start));
        return result;
    }
}
