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
        String reason) {}
