package dev.leeway.demand;

import dev.leeway.events.orders.ItemAhead;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Calendars, forecasts and adjustments as the record tells of them. */
final class AheadWords {
    private static final int MOST_NAMED = 3;

    private AheadWords() {}

    static List<String> of(ItemAhead.CalendarSet set) {
        List<String> lines = new ArrayList<>();
        lines.addAll(marked(set.days(), ItemAhead.Marks::closed, "closed"));
        lines.addAll(marked(set.days(), ItemAhead.Marks::holiday, "a holiday"));
        lines.addAll(marked(set.days(), ItemAhead.Marks::promotion, "a promotion"));
        set.withdrawnRegressors().forEach(name -> lines.add("Withdrew the column '" + name + "'"));
        for (Regressor regressor : set.regressors()) {
            List<LocalDate> dates = datesOf(regressor);
            if (!dates.isEmpty()) {
                lines.add("Set '" + regressor.name() + "' on " + days(dates)
                        + (dates.size() == 1 ? " to " + Words.number(regressor.on(dates.getFirst())) : ""));
            }
        }
        return lines;
    }

    private static List<String> marked(
            List<ItemAhead.Marks> days, Function<ItemAhead.Marks, @Nullable Boolean> mark, String what) {
        List<String> lines = new ArrayList<>();
        for (Boolean set : List.of(true, false)) {
            List<LocalDate> dates = days.stream()
                    .filter(day -> set.equals(mark.apply(day)))
                    .map(ItemAhead.Marks::date)
                    .toList();
            if (!dates.isEmpty()) {
                lines.add("Marked " + days(dates) + (set ? " as " : " as not ") + what);
            }
        }
        return lines;
    }

    static List<String> of(ItemAhead.ForecastsSet set) {
        List<String> lines = new ArrayList<>();
        if (!set.withdrawn().isEmpty()) {
            lines.add("Withdrew the own forecast for " + days(set.withdrawn()));
        }
        if (!set.days().isEmpty()) {
            lines.add("Gave an own forecast for "
                    + days(set.days().stream().map(ForecastDay::date).toList()) + ": "
                    + Words.units(
                            set.days().stream().mapToDouble(ForecastDay::mean).sum())
                    + (set.days().size() == 1 ? "" : " in all"));
        }
        return lines;
    }

    /** Such as "Sat 9 Mar: +30% (street fair)". */
    static String of(Adjustment adjustment) {
        return Words.day(adjustment.from())
                + (adjustment.to().equals(adjustment.from()) ? "" : " to " + Words.day(adjustment.to())) + ": "
                + adjustment.inWords();
    }

    /** The days on which it has a value. */
    static List<LocalDate> datesOf(Regressor regressor) {
        return regressor
                .from()
                .datesUntil(regressor.from().plusDays(regressor.values().length))
                .filter(date -> !Float.isNaN(regressor.on(date)))
                .toList();
    }

    static String days(List<LocalDate> dates) {
        List<LocalDate> sorted = dates.stream().distinct().sorted().toList();
        return sorted.size() <= MOST_NAMED
                ? sorted.stream().map(Words::day).collect(Collectors.joining(", "))
                : sorted.size() + " days from " + Words.date(sorted.getFirst()) + " to " + Words.date(sorted.getLast());
    }
}
