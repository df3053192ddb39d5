package dev.leeway.inventory.desk;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.exact.PolicyTable;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Level;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to order on the days from {@code from}. Each method fills in the part that it needs.
 *
 * @param method never {@code auto}, but the one that it took
 * @param means the daily demand that the plan expected
 * @param table for {@code exact}
 * @param tuning for {@code lookahead}
 * @param curves one a day, for {@code silver-simulated}
 * @param levels one a day, for {@code fixed-timing} and {@code par}
 * @param quantities one a day, for {@code fixed-quantities}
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
        List<Integer> quantities) {

    /** The day of the plan that a date is, counted from 0. */
    int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(from, date);
    }

    boolean holdsOn(LocalDate date) {
        return day(date) >= 0 && day(date) < days;
    }

    boolean foresaw(LocalDate date, Stock stock) {
        return table == null || table.holds(day(date), stock);
    }

    double mean(int day) {
        return means.get(Math.min(day, means.size() - 1));
    }
}
