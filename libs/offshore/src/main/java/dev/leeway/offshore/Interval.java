package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.time.MonthDay;
import org.jspecify.annotations.Nullable;

/**
 * When a preventive job falls due on each asset. Intervals count from the asset's commissioning, or else from the start
 * of the first season, and do not move when a job is done early or late.
 *
 * @param windowDays a job opens so many days before its interval ends, and is due then
 * @param from with {@code to}, a window by the calendar instead: a job opens on the first such day of its interval, or at
 *     once if the interval begins within the window, and is due at the window's end
 */
public record Interval(
        double days,
        double windowDays,
        @Nullable MonthDay from,
        @Nullable MonthDay to) {
    public Interval {
        Checks.between("every", days, 1, 36_500);
        Checks.between("window", windowDays, 0.5, days);
        if ((from == null) != (to == null)) {
            throw new BadInputException("window", "it has only one end", "Give both 'from' and 'to'");
        }
        if (from != null && days < 365) {
            throw new BadInputException(
                    "window",
                    "dates come once a year, and the jobs more often",
                    "Give the window's length, or a task for each part of the year");
        }
    }

    /** The whole interval, but at most a year: a five-yearly overhaul is not done on a new turbine. */
    public static double usualWindowDays(double days) {
        return Math.min(days, 365);
    }
}
