/** Plans orders by any method, for one question or for a day's desk, and runs backtests. */
@NullMarked
package dev.leeway.planning.orders;

import org.jspecify.annotations.NullMarked;
