package dev.leeway.simulation.stock;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows one plan from one state along a range of sample paths. Path p meets the same demand in period t in every
 * task of a workload, so plans are compared on common random numbers; a range not used before gives fresh samples.
 *
 * @param firstPeriod the index of the demand table to start at
 * @param orders one rule for each period to simulate
 */
public record PathTask(int firstPeriod, StartingStock start, List<OrderRule> orders, int firstPath, int paths) {

    public PathTask {
        orders = List.copyOf(orders);
        if (firstPeriod < 0
                || orders.isEmpty()
                || firstPath < 0
                || paths < 1
                || paths > Integer.MAX_VALUE - firstPath) {
            throw new IllegalArgumentException("A task has %d periods from %d and %d paths from %d."
                            .formatted(orders.size(), firstPeriod, paths, firstPath)
                    + " Give at least one of each, from 0 or later.");
        }
    }

    /** The same work as tasks of at most {@code size} paths, whose results {@link PathSums#plus} joins. */
    public List<PathTask> split(int size) {
        List<PathTask> parts = new ArrayList<>();
        for (long done = 0; done < paths; done += size) {
            parts.add(new PathTask(
                    firstPeriod, start, orders, firstPath + (int) done, (int) Math.min(size, paths - done)));
        }
        return parts;
    }

    int periods() {
        return orders.size();
    }
}
