package dev.leeway.simulation.stock;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A task's result.
 *
 * @param costDeviations the sum over paths of the squared distance between a path's total cost and their mean
 */
public record PathSums(long paths, List<PeriodSums> periods, double costDeviations) {

    public PathSums {
        periods = List.copyOf(periods);
    }

    public double meanCost() {
        double total = 0;
        for (PeriodSums period : periods) {
            total += period.cost();
        }
        return total / paths;
    }

    /** The standard error of {@link #meanCost}: 1.96 of them either way give a 95% interval. It is 0 for one path. */
    public double standardError() {
        return paths < 2 ? 0 : Math.sqrt(costDeviations / (paths - 1) / paths);
    }

    /** Joins the results of one plan on two ranges of paths. */
    public PathSums plus(PathSums other) {
        double gap = meanCost() - other.meanCost();
        return new PathSums(
                paths + other.paths,
                IntStream.range(0, periods.size())
                        .mapToObj(period -> periods.get(period).plus(other.periods.get(period)))
                        .toList(),
                costDeviations + other.costDeviations + gap * gap * paths * other.paths / (paths + other.paths));
    }
}
