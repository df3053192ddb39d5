package dev.leeway.inventory.forecast;

import dev.leeway.inventory.SalesDay;

/**
 * A day that is over.
 *
 * @param forecast from the next day on
 * @param drifted demand has left its forecast, so plans made before are stale
 */
public record ClosedPeriod(SalesDay sales, Forecast forecast, boolean drifted) {}
