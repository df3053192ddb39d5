package dev.leeway.demand;

import dev.leeway.events.orders.ItemAhead;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays what is said of some days over what was said before. */
final class Overlays {
    private Overlays() {}

    static CalendarDay marked(@Nullable CalendarDay was, ItemAhead.Marks marks) {
        return new CalendarDay(
                marks.date(),
                Objects.requireNonNullElse(marks.closed(), was != null && was.closed()),
                Objects.requireNonNullElse(marks.holiday(), was != null && was.holiday()),
                Objects.requireNonNullElse(marks.promotion(), was != null && was.promotion()));
    }

    static ItemAhead.Marks marks(ItemAhead.Marks under, ItemAhead.Marks over) {
        return new ItemAhead.Marks(
                over.date(),
                over.closed() == null ? under.closed() : over.closed(),
                over.holiday() == null ? under.holiday() : over.holiday(),
                over.promotion() == null ? under.promotion() : over.promotion());
    }

    static <T> List<T> byDate(List<T> under, List<T> over, Function<T, LocalDate> date) {
        Map<LocalDate, T> days = new TreeMap<>();
        Stream.concat(under.stream(), over.stream()).forEach(day -> days.put(date.apply(day), day));
        return List.copyOf(days.values());
    }

    /** What a registration offers, over what the last one said of the days before {@code next}, whose sales are kept. */
    static Ahead keepingThePast(Ahead old, Ahead offered, LocalDate next) {
        return new Ahead(
                byDate(
                        old.calendar().stream()
                                .filter(day -> day.date().isBefore(next))
                                .toList(),
                        offered.calendar(),
                        CalendarDay::date),
                byDate(
                        old.forecasts().stream()
                                .filter(day -> day.date().isBefore(next))
                                .toList(),
                        offered.forecasts(),
                        ForecastDay::date),
                RegressorLists.overlay(old.regressors(), offered.regressors()),
                Stream.concat(
                                old.adjustments().stream()
                                        .filter(each -> each.to().isBefore(next)
                                                && !offered.adjustments().contains(each)),
                                offered.adjustments().stream())
                        .toList());
    }

    static Ahead since(Ahead ahead, LocalDate first) {
        Ahead later = ahead.from(first);
        return new Ahead(
                later.calendar(),
                later.forecasts(),
                since(ahead.regressors(), first),
                ahead.adjustments().stream()
                        .filter(each -> !each.to().isBefore(first))
                        .toList());
    }

    static List<Regressor> since(List<Regressor> regressors, LocalDate first) {
        return regressors.stream()
                .filter(each -> RegressorLists.end(each).isAfter(first))
                .map(each -> each.from().isBefore(first)
                        ? new Regressor(
                                each.name(),
                                first,
                                Arrays.copyOfRange(
                                        each.values(),
                                        (int) ChronoUnit.DAYS.between(each.from(), first),
                                        each.values().length))
                        : each)
                .toList();
    }
}
