/** Folds a farm's readings, forecasts and failures into one event for each shift. */
@NullMarked
package dev.leeway.weather;

import org.jspecify.annotations.NullMarked;
