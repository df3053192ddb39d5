package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import java.time.MonthDay;
import org.jspecify.annotations.Nullable;

/**
 * What a vessel costs to have, and when it is there.
 *
 * @param dayRate paid for each day on hire, besides the annual cost
 * @param from the first day of its season each year, or null for all year
 * @param to the last day of its season, which may lie before {@code from} in the calendar
 * @param charter set if it comes only on request
 */
public record Hire(
        double annualCost,
        double dayRate,
        @Nullable MonthDay from,
        @Nullable MonthDay to,
        @Nullable Charter charter) {
    public Hire {
        Checks.money("annualCost", annualCost);
        Checks.money("dayRate", dayRate);
        if ((from == null) != (to == null)) {
            throw new BadInputException("season", "it has only one end", "Give both 'from' and 'to'");
        }
    }

    public static Hire allYear(double annualCost) {
        return new Hire(annualCost, 0, null, null, null);
    }

    public boolean covers(MonthDay day) {
        if (from == null || to == null) {
            return true;
        }
        boolean begun = !day.isBefore(from);
        boolean unended = !day.isAfter(to);
        return from.isAfter(to) ? begun || unended : begun && unended;
    }
}
