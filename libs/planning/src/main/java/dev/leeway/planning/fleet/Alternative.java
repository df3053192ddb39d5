package dev.leeway.planning.fleet;

import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fleet's year. All but {@code expectedCost} and {@code foresightCost} come from running the priced policy on fresh
 * scenarios.
 *
 * @param expectedCost by the study's method: {@code simulatedCost}, or the programme's best schedules
 * @param confidenceInterval the ends of a 95% interval for {@code simulatedCost}
 * @param p10 with {@code p50} and {@code p90}, percentiles of a single year's cost
 * @param foresightCost at most how much a year would be saved by knowing weather and failures in advance; null if the
 *     programme was too large to tell
 */
public record Alternative(
        String fleet,
        double expectedCost,
        double simulatedCost,
        List<Double> confidenceInterval,
        double p10,
        double p50,
        double p90,
        Costs costs,
        double availability,
        double energyAvailability,
        double co2Tonnes,
        @Nullable Double foresightCost,
        Tuning tuning) {
    private static final double NORMAL_95 = 1.96;

    static Alternative of(Trial trial, double expectedCost, @Nullable Double foresightCost) {
        SeasonResult mean = SeasonResult.mean(trial.seasons());
        double[] costs = trial.seasons().stream()
                .mapToDouble(SeasonResult::totalCost)
                .sorted()
                .toArray();
        double margin = NORMAL_95 * Trial.standardError(costs);
        return new Alternative(
                trial.candidate().fleet().text(),
                expectedCost,
                mean.totalCost(),
                List.of(mean.totalCost() - margin, mean.totalCost() + margin),
                percentile(costs, 0.1),
                percentile(costs, 0.5),
                percentile(costs, 0.9),
                mean.costs(),
                mean.availability(),
                mean.energyAvailability(),
                mean.co2Tonnes(),
                foresightCost,
                trial.candidate().tuning());
    }

    private static double percentile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
}
