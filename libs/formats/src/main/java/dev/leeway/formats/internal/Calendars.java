package dev.leeway.formats.internal;

import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays the rows of a calendar file over what is known of an item. */
final class Calendars {
    private final Map<List<Regressor>, Regressor> laid = new HashMap<>();

    Ahead over(Ahead known, CalendarFile.Entry rows) {
        Map<LocalDate, CalendarDay> days = new TreeMap<>();
        known.calendar().forEach(day -> days.put(day.date(), day));
        rows.days()
                .forEach(day -> days.put(
                        day.date(),
                        day.over(days.getOrDefault(day.date(), new CalendarDay(day.date(), false, false, false)))));
        List<Regressor> regressors = RegressorLists.overlay(
                known.regressors(),
                rows.regressors(),
                (old, given) -> laid.computeIfAbsent(List.of(old, given), _ -> RegressorLists.values(old, given)));
        return new Ahead(List.copyOf(days.values()), known.forecasts(), regressors, known.adjustments());
    }
}
