package dev.leeway.cli.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.Listed;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.forecast.internal.Training;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every item's forecast on the day of an order, from the sales before that day alone. */
final class Forecasts {
    private static final int WEEK = 7;

    private final LocalDate today;
    private final Shared shared;

    /** Without a date, it is the day after the last sales of any item, or else the first day of any forecast. */
    Forecasts(List<Listed> items, @Nullable LocalDate date) {
        today = date == null ? next(items) : date;
        shared = new Shared(
                Training.train(items.parallelStream().map(this::series).toList(), today));
    }

    static LocalDate next(List<Listed> items) {
        return items.stream()
                .filter(each -> !each.sales().isEmpty())
                .flatMap(each -> Stream.ofNullable(each.next()))
                .max(Comparator.naturalOrder())
                .or(() -> items.stream()
                        .flatMap(each -> Stream.ofNullable(each.next()))
                        .min(Comparator.naturalOrder()))
                .orElseThrow(
                        () -> new BadInputException("The files hold no sales and no forecast. Give some of either."));
    }

    LocalDate today() {
        return today;
    }

    /** From the item's period that holds today. */
    Forecast of(Listed item) {
        return new ItemForecaster(series(item), shared, 0).forecast();
    }

    private Series series(Listed item) {
        LocalDate start = item.periodOf(today);
        Sales past = Sales.of(item.sales(), item.item().period(), start);
        boolean alone = past.size() == 0 && item.item().like() == null;
        return new Series(item.item().emptied(), past, alone ? extended(item, start) : item.ahead());
    }

    /** Without sales to go on, the last week of the user's forecast repeats, or its last period if that is longer. */
    private static Ahead extended(Listed item, LocalDate start) {
        Ahead ahead = item.ahead();
        if (ahead.forecasts().isEmpty()) {
            return ahead;
        }
        Period period = item.item().period();
        NavigableMap<LocalDate, List<ForecastDay>> rows = new TreeMap<>(
                ahead.forecasts().stream().collect(Collectors.groupingBy(day -> item.periodOf(day.date()))));
        int cycle = period == Period.DAY ? WEEK : 1;
        int span = Math.min(cycle, period.index(rows.firstKey(), rows.lastKey()) + 1);
        LocalDate end = period.plus(start, Forecaster.DAYS_AHEAD);
        for (LocalDate next = period.plus(rows.lastKey(), 1); next.isBefore(end); next = period.plus(next, 1)) {
            LocalDate date = next;
            LocalDate before = period.plus(date, -cycle);
            List<ForecastDay> like =
                    rows.getOrDefault(before.isBefore(rows.firstKey()) ? period.plus(date, -span) : before, List.of());
            rows.put(
                    date,
                    like.stream()
                            .map(day -> new ForecastDay(date, day.mean(), day.sd()))
                            .toList());
        }
        return new Ahead(
                ahead.calendar(),
                rows.values().stream().flatMap(List::stream).toList(),
                ahead.regressors(),
                ahead.adjustments());
    }
}
