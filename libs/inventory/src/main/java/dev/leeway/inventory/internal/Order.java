package dev.leeway.inventory.internal;

import dev.leeway.inventory.desk.Decision;
import org.jspecify.annotations.Nullable;

/**
 * A day's order as it stands.
 *
 * @param quantity the decision's, or a planner's
 * @param outdatedBy of a committed order: what the facts have since come to call for, if that is another quantity
 */
public record Order(
        Decision decision,
        int quantity,
        Stage stage,
        @Nullable OrderReview review,
        @Nullable Decision outdatedBy) {
    public enum Stage {
        DRAFT,
        COMMITTED,
        CANCELLED
    }
}
