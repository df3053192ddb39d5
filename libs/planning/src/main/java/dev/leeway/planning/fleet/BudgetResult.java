package dev.leeway.planning.fleet;

import dev.leeway.offshore.desk.Costs;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A farm's spending and availability over its life. Money is that of the year in which it is spent or lost. Figures are
 * means unless they are percentiles, and those of a year or of the life are percentiles of its total.
 *
 * @param forecastError with 0 the dispatcher knew each shift's weather
 * @param directCost all that is spent, of which {@code p10}, {@code p50} and {@code p90} are percentiles
 * @param costs has no penalties: they are in {@code leftOpen}
 * @param fixedCosts {@code costs.fixed} by name
 * @param spreads the percentiles of every figure, by its name here or in {@code costs}
 * @param years calendar years, so one more than was asked for unless the budget starts on 1 January
 */
public record BudgetResult(
        String farm,
        String fleet,
        String policy,
        LocalDate from,
        int scenarios,
        double inflation,
        double forecastError,
        double directCost,
        double p10,
        double p50,
        double p90,
        double lostIncome,
        double availability,
        double energyAvailability,
        Costs costs,
        Map<String, Double> fixedCosts,
        Map<String, Spread> spreads,
        List<Period> years,
        LeftOpen leftOpen,
        List<Sensitivity> variants,
        List<Assumption> assumptions,
        List<String> warnings) {

    /**
     * A year or a month, with the same figures as the whole life has.
     *
     * @param month from 1 for January; null for a year
     * @param days how many of its days the budget covers
     * @param months empty for a month
     */
    public record Period(
            int year,
            @Nullable Integer month,
            int days,
            double directCost,
            double p10,
            double p50,
            double p90,
            double lostIncome,
            double availability,
            double energyAvailability,
            Costs costs,
            Map<String, Double> fixedCosts,
            Map<String, Spread> spreads,
            List<Period> months) {}

    /**
     * The jobs that are unfinished at the end. They are in no other figure.
     *
     * @param afterSeason what finishing them would cost beyond their penalties, lost output included
     */
    public record LeftOpen(double repairs, double services, double penalties, double afterSeason) {}

    /**
     * The whole life with one assumption changed.
     *
     * @param changes against the budget itself on the same scenarios, for {@code directCost}, {@code lostIncome}, their
     *     sum {@code totalCost}, the two availabilities, and the cost of what is {@code leftOpen}
     */
    public record Sensitivity(
            String key,
            String value,
            double directCost,
            double p10,
            double p50,
            double p90,
            double lostIncome,
            double availability,
            double energyAvailability,
            Map<String, Change> changes) {}

    /** A mean difference. Its standard error is null with one scenario. */
    public record Change(double mean, @Nullable Double standardError) {}

    /** One thing that the budget rests on, in words. */
    public record Assumption(String name, String value) {}
}
