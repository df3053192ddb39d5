package dev.leeway.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A batch cut so that many workers can end together. Its longest tasks stay whole. Later ones are cut ever finer, each
 * to a share of the work that is then left, so there are few pieces and the last are small. Results do not change.
 */
public final class Pieces<T, R> {
    /** A piece is at most one part in this many of what each thread has left. */
    private static final int FINENESS = 3;

    private final Workload<T, R> workload;
    private final List<List<T>> byTask;

    /** Cuts for so many threads, counted over all workers. */
    public Pieces(Workload<T, R> workload, List<T> tasks, int threads) {
        this.workload = workload;
        double[] works = tasks.stream().mapToDouble(workload::work).toArray();
        double left = Arrays.stream(works).sum();
        byTask = new ArrayList<>(Collections.nCopies(tasks.size(), List.of()));
        for (int task : Packing.byFallingWork(works)) {
            double most = (left - works[task] / 2) / FINENESS / threads;
            int parts = threads > 1 ? (int) Math.ceil(works[task] / most) : 1;
            byTask.set(task, parts > 1 ? workload.cut(tasks.get(task), parts) : List.of(tasks.get(task)));
            left -= works[task];
        }
    }

    public List<List<T>> byTask() {
        return List.copyOf(byTask);
    }

    public List<T> all() {
        return byTask.stream().flatMap(List::stream).toList();
    }

    /** Turns the results of {@link #all} into those of the tasks. */
    public List<R> join(List<R> results) {
        List<R> joined = new ArrayList<>();
        int first = 0;
        for (List<T> pieces : byTask) {
            joined.add(workload.join(results.subList(first, first + pieces.size())));
            first += pieces.size();
        }
        return List.copyOf(joined);
    }
}
