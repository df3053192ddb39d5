/** Sums an item's sales, closes its days and forecasts the next. */
@NullMarked
package dev.leeway.demand;

import org.jspecify.annotations.NullMarked;
