package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.internal.supply.Purchase;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that can happen to the purchase orders of one {@link Purchase.Group}. */
public sealed interface SupplierInput {
    /** In the order in which each item sent its own. */
    record Noticed(List<Notice> notices) implements SupplierInput {}

    /** Answers {@link SupplierOutput.PlanWanted} of this date and number, with a purchase or a failure. */
    record Planned(
            LocalDate date,
            long number,
            @Nullable Purchase purchase,
            @Nullable String failure) implements SupplierInput {}

    /** All that was sent until now has been taken, so what is due by the clock can be done. */
    record Tick() implements SupplierInput {}

    /**
     * @param item its site, or its name with or without its location
     * @param amount in units; null gives the line back to Leeway
     */
    record Edited(UUID order, String item, @Nullable Double amount, UUID id, String by, String reason)
            implements SupplierInput {}

    /** @param version of the order as it was shown */
    record Accepted(UUID order, long version, UUID id, String by) implements SupplierInput {}

    record Reopened(UUID order) implements SupplierInput {}
}
