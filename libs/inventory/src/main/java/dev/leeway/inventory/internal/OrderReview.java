package dev.leeway.inventory.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person's word on a day's order.
 *
 * @param quantity theirs, or null if they accept what was proposed
 */
public record OrderReview(
        UUID id,
        String by,
        Instant time,
        LocalDate date,
        @Nullable Integer quantity,
        String reason) {
    /** In steps of another size: {@code factor} of the new ones make an old one. */
    public OrderReview scaled(double factor) {
        return quantity == null
                ? this
                : new OrderReview(id, by, time, date, (int) Math.round(quantity * factor), reason);
    }
}
