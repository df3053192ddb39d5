package dev.leeway.events.views;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change of a purchase order's line comes to.
 *
 * @param applied false for a check, and while the change is durable but not yet known to have taken effect
 * @param costChange in expected cost, fees and later days included
 * @param moved the other lines that changed with it, to keep the supplier's terms
 * @param order as it stands with the change
 */
public record LineChange(
        boolean applied,
        List<String> warnings,
        double costChange,
        List<Moved> moved,
        @Nullable PurchaseOrderView order) {
    /** In units. An item of another location's order has that location in its name. */
    public record Moved(String item, double before, double after) {}
}
