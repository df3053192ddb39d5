package dev.leeway.inventory.desk;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.exact.PolicyTable;
import dev.leeway.inventory.heuristic.BasePlan;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Level;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to order in the periods from {@code from}. Each method fills in the part that it needs.
 *
 * @param method never {@code auto}, but the one that it took
 * @param means the demand that the plan expected in each period
 * @param table for {@code exact}, unless the periods are independent
 * @param tuning for {@code lookahead}
 * @param curves one a day, for {@code silver-simulated}
 * @param levels one a day, for {@code fixed-timing} and {@code par}
 * @param quantities one a day, for {@code fixed-quantities}
 * @param base for {@code lookahead}; without it the base rule is solved again for each order
 */
public record Plan(
        Method method,
        LocalDate from,
        int days,
        List<Double> means,
        @Nullable PolicyTable table,
        Tuning tuning,
        List<OrderCurve> curves,
        List<Level> levels,
        List<Integer> quantities,
        @Nullable BasePlan base) {

    public Plan(
            Method method,
            LocalDate from,
            int days,
            List<Double> means,
            @Nullable PolicyTable table,
            Tuning tuning,
            List<OrderCurve> curves,
            List<Level> levels,
            List<Integer> quantities) {
        this(method, from, days, means, table, tuning, curves, levels, quantities, null);
    }

    /** The period of the plan that holds a date, counted from 0. */
    int day(LocalDate date, Period period) {
        return period.index(from, date);
    }

    boolean holdsOn(int day) {
        return day >= 0 && day < days;
    }

    boolean foresaw(int day, Stock stock) {
        return table == null || table.holds(day, stock);
    }

    double mean(int day) {
        return means.get(Math.min(day, means.size() - 1));
    }
}
