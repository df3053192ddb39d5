package dev.leeway.scheduler;

import dev.leeway.events.Review;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A decision's review in its row. */
@Embeddable
class ReviewColumns {
    String reviewedBy = "";
    Instant reviewedAt = Instant.EPOCH;
    Boolean overridden = false;
    String reviewReason = "";

    static @Nullable ReviewColumns of(@Nullable Review review) {
        if (review == null) {
            return null;
        }
        var columns = new ReviewColumns();
        columns.reviewedBy = Texts.storable(review.by());
        columns.reviewedAt = review.time();
        columns.overridden = review.overridden();
        columns.reviewReason = Texts.storable(review.reason());
        return columns;
    }

    Review review() {
        return new Review(reviewedBy, reviewedAt, overridden, reviewReason);
    }
}
