package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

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
        Map<String, Regressor> regressors = new LinkedHashMap<>();
        Stream.concat(known.regressors().stream(), rows.regressors().stream())
                .forEach(each -> regressors.merge(
                        Words.key(each.name()),
                        each,
                        (old, given) -> laid.computeIfAbsent(List.of(old, given), _ -> over(old, given))));
        return new Ahead(
                List.copyOf(days.values()), known.forecasts(), List.copyOf(regressors.values()), known.adjustments());
    }

    private static Regressor over(Regressor old, Regressor given) {
        LocalDate from = old.from().isBefore(given.from()) ? old.from() : given.from();
        long end = Math.max(
                old.from().toEpochDay() + old.values().length, given.from().toEpochDay() + given.values().length);
        float[] values = new float[(int) (end - from.toEpochDay())];
        for (int i = 0; i < values.length; i++) {
            float value = given.on(from.plusDays(i));
            values[i] = Float.isNaN(value) ? old.on(from.plusDays(i)) : value;
        }
        return new Regressor(old.name(), from, values);
    }
}
