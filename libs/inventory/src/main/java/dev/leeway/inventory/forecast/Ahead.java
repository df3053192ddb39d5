package dev.leeway.inventory.forecast;

import dev.leeway.inventory.CalendarDay;
import java.time.LocalDate;
import java.util.List;

/**
 * What is known before it happens.
 *
 * @param calendar the days that are closed, holidays or promotions
 * @param forecasts the user's own, which replace Leeway's. A standard deviation of 0 leaves the spread to Leeway.
 */
public record Ahead(List<CalendarDay> calendar, List<ForecastDay> forecasts) {
    public static final Ahead NOTHING = new Ahead(List.of(), List.of());

    public Ahead {
        calendar = calendar.stream()
                .filter(day -> day.closed() || day.holiday() || day.promotion())
                .toList();
        forecasts = List.copyOf(forecasts);
    }

    /** Without the days before {@code date}, which no later forecast needs. */
    public Ahead from(LocalDate date) {
        return new Ahead(
                calendar.stream().filter(day -> !day.date().isBefore(date)).toList(),
                forecasts.stream().filter(day -> !day.date().isBefore(date)).toList());
    }
}
