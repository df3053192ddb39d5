package dev.leeway.events.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a live item is told of days that are still to come, or of past ones whose sales it explains. Each redrafts the
 * open day's order, and outlasts later registrations.
 */
public final class ItemAhead {
    /** About ten years. */
    private static final int MOST_DAYS = 3700;

    private static final int LONGEST_NAME = 100;

    private ItemAhead() {}

    /** What a day is. {@code false} unmarks it, and a mark that is left out stays as it was. */
    public record Marks(
            LocalDate date,
            @Nullable Boolean closed,
            @Nullable Boolean holiday,
            @Nullable Boolean promotion) {}

    /**
     * Marks days, and gives regressors' values. A regressor keeps the value that it had where the new one is NaN.
     *
     * @param withdrawnRegressors the names of those that lose all the values that they had until now
     */
    public record CalendarSet(
            String timeline,
            @Nullable String location,
            String item,
            @Default("[]") List<Marks> days,
            @Default("[]") List<Regressor> regressors,
            @Default("[]") List<String> withdrawnRegressors)
            implements ItemEvent {

        public CalendarSet {
            requireEntries("days", days);
            requireEntries("regressors", regressors);
            requireEntries("withdrawnRegressors", withdrawnRegressors);
            regressors.forEach(ItemAhead::check);
            if (days.isEmpty() && regressors.isEmpty() && withdrawnRegressors.isEmpty()) {
                throw new BadInputException(
                        "The calendar is empty. Give some 'days', 'regressors' or 'withdrawnRegressors'.");
            }
        }
    }

    /**
     * The planner's own forecasts, which replace Leeway's.
     *
     * @param withdrawn the days that go back to Leeway's forecast
     */
    public record ForecastsSet(
            String timeline,
            @Nullable String location,
            String item,
            @Default("[]") List<ForecastDay> days,
            @Default("[]") List<LocalDate> withdrawn)
            implements ItemEvent {

        public ForecastsSet {
            requireEntries("days", days);
            requireEntries("withdrawn", withdrawn);
            days.forEach(day -> Amounts.require("mean", day.mean(), 0, (long) Demand.LARGEST_MEAN));
            if (days.isEmpty() && withdrawn.isEmpty()) {
                throw new BadInputException("There is no forecast. Give some 'days', or some that are 'withdrawn'.");
            }
        }
    }

    /**
     * @param id by which it is withdrawn or replaced; many items may share one. Without it, it has the event's.
     */
    public record Adjusted(
            String timeline,
            @Nullable String location,
            String item,
            @Nullable UUID id,
            Adjustment adjustment) implements ItemEvent {}

    public record AdjustmentWithdrawn(
            String timeline,
            @Nullable String location,
            String item,
            UUID id,
            @Default("") String reason) implements ItemEvent {}

    private static void requireEntries(String field, List<?> entries) {
        Amounts.require("the number of " + field, entries.size(), 0, MOST_DAYS);
        if (entries.stream().anyMatch(Objects::isNull)) {
            throw new BadInputException(field, "one of them is null", "Leave it out");
        }
    }

    private static void check(Regressor regressor) {
        if (regressor.name().isBlank() || regressor.name().length() > LONGEST_NAME) {
            throw new BadInputException(
                    "regressors",
                    "a name has " + regressor.name().strip().length() + " characters",
                    "Give 1 to " + LONGEST_NAME);
        }
        Amounts.require("the number of values of " + regressor.name(), regressor.values().length, 1, MOST_DAYS);
        for (float value : regressor.values()) {
            if (Float.isInfinite(value)) {
                throw new BadInputException(
                        regressor.name(), "a value is infinite", "Give a number, or \"NaN\" for a day without one");
            }
        }
    }
}
