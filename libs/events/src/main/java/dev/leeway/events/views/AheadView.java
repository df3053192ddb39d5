package dev.leeway.events.views;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import java.util.List;

/**
 * All that a live item knows ahead, from its registration and from what it was told since. demand-service answers
 * {@code /internal/ahead?site=&from=} with it.
 *
 * @param calendar the days that are closed, holidays or promotions
 * @param forecasts the planner's own
 */
public record AheadView(
        List<CalendarDay> calendar,
        List<Regressor> regressors,
        List<ForecastDay> forecasts,
        List<AdjustmentView> adjustments) {}
