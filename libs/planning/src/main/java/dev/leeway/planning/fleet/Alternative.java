package dev.leeway.planning.fleet;

import dev.leeway.core.Default;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fleet's mean year. All but {@code expectedCost} and {@code foresightCost} come from running the priced policy on fresh
 * scenarios.
 *
 * @param expectedCost by the study's method: {@code simulatedCost} plus {@code afterSeason}, or the programme's best schedules
 * @param confidenceInterval the ends of a 95% interval for {@code simulatedCost}
 * @param p10 with {@code p50} and {@code p90}, percentiles of a single year's cost, with an even share of its run's penalties
 * @param foresightCost at most how much a year would be saved by knowing weather and failures in advance; null if the
 *     programme was too large to tell
 * @param afterSeason a year's share of what finishing the jobs that a run leaves open would cost beyond their penalties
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
        Tuning tuning,
        @Default("0") double afterSeason) {
    private static final double NORMAL_95 = 1.96;

    public Alternative(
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
        this(
                fleet,
                expectedCost,
                simulatedCost,
                confidenceInterval,
                p10,
                p50,
                p90,
                costs,
                availability,
                energyAvailability,
                co2Tonnes,
                foresightCost,
                tuning,
                0);
    }

    /** {@code scheduled} is the cost of the programme's best schedules, if that is what fleets are ranked by. */
    static Alternative of(Trials.ByYear scored, @Nullable Double scheduled, @Nullable Double foresightCost) {
        Trial trial = scored.trial();
        double years = (double) scored.yearCosts().size() / trial.seasons().size();
        SeasonResult mean = SeasonResult.mean(trial.seasons());
        double cost = mean.totalCost() / years;
        double margin = NORMAL_95
                * Trial.standardError(trial.seasons().stream()
                        .mapToDouble(run -> run.totalCost() / years)
                        .toArray());
        Spread spread = Spread.of(
                scored.yearCosts().stream().mapToDouble(Double::doubleValue).toArray());
        return new Alternative(
                trial.candidate().fleet().text(),
                scheduled == null ? mean.comparedCost() / years : scheduled,
                cost,
                List.of(cost - margin, cost + margin),
                spread.p10(),
                spread.p50(),
                spread.p90(),
                aYear(mean.costs(), years),
                mean.availability(),
                mean.energyAvailability(),
                mean.co2Tonnes() / years,
                foresightCost,
                trial.candidate().tuning(),
                mean.afterSeason() / years);
    }

    private static Costs aYear(Costs run, double years) {
        return new Costs(
                run.bases() / years,
                run.vessels() / years,
                run.technicians() / years,
                run.charters() / years,
                run.trips() / years,
                run.visits() / years,
                run.preventiveDowntime() / years,
                run.correctiveDowntime() / years,
                run.penalties() / years,
                run.fixed() / years);
    }
}
