package dev.leeway.offshore.desk;

import dev.leeway.core.Default;
import dev.leeway.offshore.engine.Ledger;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * What a season cost and achieved, or the mean of several.
 *
 * @param availability the share of turbine-hours in which turbines could run
 * @param energyAvailability the share of the possible energy that was produced
 * @param afterSeason what finishing the jobs left open would cost beyond their penalties, lost output included. It is no
 *     part of {@code totalCost}.
 * @param abortedTrips those of the {@code trips} that met worse weather than was forecast
 */
public record SeasonResult(
        double totalCost,
        Costs costs,
        double availability,
        double energyAvailability,
        double co2Tonnes,
        double trips,
        double visits,
        double failures,
        double unfinishedPreventive,
        double unfinishedCorrective,
        @Default("0") double afterSeason,
        @Default("0") double abortedTrips) {

    public SeasonResult(
            double totalCost,
            Costs costs,
            double availability,
            double energyAvailability,
            double co2Tonnes,
            double trips,
            double visits,
            double failures,
            double unfinishedPreventive,
            double unfinishedCorrective) {
        this(
                totalCost,
                costs,
                availability,
                energyAvailability,
                co2Tonnes,
                trips,
                visits,
                failures,
                unfinishedPreventive,
                unfinishedCorrective,
                0,
                0);
    }

    /** What policies and fleets are compared by, so that none gains by leaving work to the next season. */
    public double comparedCost() {
        return totalCost + afterSeason;
    }

    /** Reads the ledger that starts at this offset. */
    public static SeasonResult of(double[] ledgers, int offset) {
        IntToDoubleFunction entry = position -> ledgers[offset + position];
        return new SeasonResult(
                Ledger.cost(ledgers, offset),
                costs(entry),
                kept(entry.applyAsDouble(Ledger.STOPPED_HOURS), entry.applyAsDouble(Ledger.TURBINE_HOURS)),
                kept(entry.applyAsDouble(Ledger.LOST_KWH), entry.applyAsDouble(Ledger.POSSIBLE_KWH)),
                entry.applyAsDouble(Ledger.CO2_KG) / 1000,
                entry.applyAsDouble(Ledger.TRIP_COUNT),
                entry.applyAsDouble(Ledger.VISIT_COUNT),
                entry.applyAsDouble(Ledger.FAILURE_COUNT),
                entry.applyAsDouble(Ledger.UNFINISHED_PREVENTIVE),
                entry.applyAsDouble(Ledger.UNFINISHED_CORRECTIVE),
                entry.applyAsDouble(Ledger.AFTER_SEASON),
                entry.applyAsDouble(Ledger.ABORTED_TRIPS));
    }

    private static Costs costs(IntToDoubleFunction entry) {
        return new Costs(
                entry.applyAsDouble(Ledger.BASES),
                entry.applyAsDouble(Ledger.VESSELS),
                entry.applyAsDouble(Ledger.TECHNICIANS),
                entry.applyAsDouble(Ledger.CHARTERS),
                entry.applyAsDouble(Ledger.TRIPS),
                entry.applyAsDouble(Ledger.VISITS),
                entry.applyAsDouble(Ledger.PREVENTIVE_DOWNTIME),
                entry.applyAsDouble(Ledger.CORRECTIVE_DOWNTIME),
                entry.applyAsDouble(Ledger.PENALTIES),
                entry.applyAsDouble(Ledger.FIXED));
    }

    private static double kept(double lost, double possible) {
        return possible > 0 ? Math.clamp(1 - lost / possible, 0, 1) : 1;
    }

    public static SeasonResult mean(List<SeasonResult> results) {
        return new SeasonResult(
                mean(results, SeasonResult::totalCost),
                new Costs(
                        mean(results, each -> each.costs.bases()),
                        mean(results, each -> each.costs.vessels()),
                        mean(results, each -> each.costs.technicians()),
                        mean(results, each -> each.costs.charters()),
                        mean(results, each -> each.costs.trips()),
                        mean(results, each -> each.costs.visits()),
                        mean(results, each -> each.costs.preventiveDowntime()),
                        mean(results, each -> each.costs.correctiveDowntime()),
                        mean(results, each -> each.costs.penalties()),
                        mean(results, each -> each.costs.fixed())),
                mean(results, SeasonResult::availability),
                mean(results, SeasonResult::energyAvailability),
                mean(results, SeasonResult::co2Tonnes),
                mean(results, SeasonResult::trips),
                mean(results, SeasonResult::visits),
                mean(results, SeasonResult::failures),
                mean(results, SeasonResult::unfinishedPreventive),
                mean(results, SeasonResult::unfinishedCorrective),
                mean(results, SeasonResult::afterSeason),
                mean(results, SeasonResult::abortedTrips));
    }

    private static double mean(List<SeasonResult> results, ToDoubleFunction<SeasonResult> part) {
        return results.stream().mapToDouble(part).average().orElseThrow();
    }
}
