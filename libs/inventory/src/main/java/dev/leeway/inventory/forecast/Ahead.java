package dev.leeway.inventory.forecast;

import dev.leeway.core.Default;
import dev.leeway.inventory.CalendarDay;
import java.time.LocalDate;
import java.util.List;

/**
 * What is known before it happens. What it says of past days explains their sales.
 *
 * @param calendar the days that are closed, holidays or promotions
 * @param forecasts the user's own, which replace Leeway's. A standard deviation of 0 leaves the spread to Leeway.
 */
public record Ahead(
        List<CalendarDay> calendar,
        List<ForecastDay> forecasts,
        @Default("[]") List<Regressor> regressors,
        @Default("[]") List<Adjustment> adjustments) {
    public static final Ahead NOTHING = new Ahead(List.of(), List.of());

    public Ahead {
        calendar = calendar.stream()
                .filter(day -> day.closed() || day.holiday() || day.promotion())
                .toList();
        forecasts = List.copyOf(forecasts);
        regressors = List.copyOf(regressors);
        adjustments = List.copyOf(adjustments);
    }

    public Ahead(List<CalendarDay> calendar, List<ForecastDay> forecasts) {
        this(calendar, forecasts, List.of(), List.of());
    }

    /** Without the calendar and the forecasts of the days before {@code date}. */
    public Ahead from(LocalDate date) {
        return new Ahead(
                calendar.stream().filter(day -> !day.date().isBefore(date)).toList(),
                forecasts.stream().filter(day -> !day.date().isBefore(date)).toList(),
                regressors,
                adjustments);
    }
}
