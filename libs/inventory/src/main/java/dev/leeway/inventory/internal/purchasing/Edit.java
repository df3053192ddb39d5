package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.OrderReview;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/**
 * A person's word on one line.
 *
 * @param amount in units, which outlast a change of step
 * @param overridden false if they accepted the amount that was proposed
 * @param onItem whether it is a review of the item's own order, and was not made on the purchase order
 */
public record Edit(UUID id, String by, Instant time, double amount, boolean overridden, String reason, boolean onItem) {
    int quantity(Item terms) {
        return (int) Math.round(amount / terms.step());
    }

    OrderReview review(LocalDate date, Item terms) {
        return new OrderReview(id, by, time, date, overridden ? quantity(terms) : null, reason);
    }
}
