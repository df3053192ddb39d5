package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Forecast;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an item tells its supplier's order. Its cost by quantity depends on when the supplier comes next, so it gives what
 * that cost follows from.
 *
 * @param stock before the order
 * @param settled its quantity in steps, if that is not the order's to choose
 */
public record Proposal(
        Item terms,
        Stock stock,
        Forecast forecast,
        @Nullable Integer settled) {
    public LocalDate date() {
        return forecast.from();
    }
}
