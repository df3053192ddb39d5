/** Daily demand forecasts, as a pure fold over sales. */
@NullMarked
package dev.leeway.inventory.forecast;

import org.jspecify.annotations.NullMarked;
