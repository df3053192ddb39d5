/** One item's day, as pure functions that backtest, replay and live operation share: plan, decide, observe. */
@NullMarked
package dev.leeway.inventory.desk;

import org.jspecify.annotations.NullMarked;
