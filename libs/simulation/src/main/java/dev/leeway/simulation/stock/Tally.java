package dev.leeway.simulation.stock;

import dev.leeway.simulation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds up a task's paths in a way that no backend can change. Units are counted in integers, which are exact in any
 * order, and mean costs come from those counts. Only the spread needs each path's own cost: that is kept in single
 * precision, with the same operations in every kernel, and summed in path order within a group and then group by group.
 */
final class Tally {
    static final int TILE = 512;
    static final int GROUP = 16;

    static final int DEMAND = 0;
    static final int ORDERS = 1;
    static final int ORDERED = 2;
    static final int UNSERVED = 3;
    static final int SHORTAGE = 4;
    static final int STOCK_OUTS = 5;
    static final int WASTED = 6;
    static final int HELD = 7;
    static final int COUNTS = 8;

    private final PathTask task;
    private final CostRates[] rates;
    private final long[][] counts;
    private double costSum;
    private double costSquares;

    Tally(PathTask task, CostRates costs) {
        this.task = task;
        counts = new long[task.periods()][COUNTS];
        rates = new CostRates[task.periods()];
        for (int period = 0; period < rates.length; period++) {
            rates[period] = period == 0 ? costs : rates[period - 1].next();
        }
    }

    CostRates rates(int period) {
        return rates[period];
    }

    long[] counts(int period) {
        return counts[period];
    }

    PathSums follow(PathWalk walk) {
        float[] costs = new float[TILE];
        for (long done = 0; done < task.paths(); done += TILE) {
            Cancellation.check();
            int paths = (int) Math.min(TILE, task.paths() - done);
            walk.walk(task.firstPath() + (int) done, paths, this, costs);
            Arrays.fill(costs, paths, TILE, 0);
            for (int first = 0; first < paths; first += GROUP) {
                double sum = 0;
                double squares = 0;
                for (int path = 0; path < GROUP; path++) {
                    double cost = costs[first + path];
                    sum += cost;
                    squares += cost * cost;
                }
                addGroup(sum, squares);
            }
        }
        return sums();
    }

    void addGroup(double sum, double squares) {
        costSum += sum;
        costSquares += squares;
    }

    PathSums sums() {
        List<PeriodSums> periods = new ArrayList<>();
        for (int period = 0; period < counts.length; period++) {
            long[] count = counts[period];
            CostRates rate = rates[period];
            double cost = rate.order() * count[ORDERS]
                    + rate.unit() * count[ORDERED]
                    + rate.shortage() * count[SHORTAGE]
                    + rate.waste() * count[WASTED]
                    + rate.holding() * count[HELD];
            periods.add(new PeriodSums(
                    count[DEMAND],
                    count[ORDERS],
                    count[ORDERED],
                    count[UNSERVED],
                    count[SHORTAGE],
                    count[STOCK_OUTS],
                    count[WASTED],
                    count[HELD],
                    cost));
        }
        return new PathSums(task.paths(), periods, Math.max(0, costSquares - costSum * costSum / task.paths()));
    }
}
