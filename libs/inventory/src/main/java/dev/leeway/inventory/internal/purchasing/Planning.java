package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.internal.supply.Purchase;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A day's plan, and the request for a better one. The proposals are numbered by edition, from 1.
 *
 * @param changedAt since when the plan has been behind the proposals
 * @param asked the edition of the request that is under way; 0 if none is
 * @param answered the latest that needs no more asking
 * @param planned that of the plan, or of the failure
 */
public record Planning(
        long edition,
        Instant changedAt,
        long asked,
        Instant askedAt,
        long answered,
        long planned,
        @Nullable Purchase plan,
        @Nullable String failure) {
    static final Planning NONE = new Planning(0, Instant.EPOCH, 0, Instant.EPOCH, 0, 0, null, null);

    /** After so long a request is taken to be lost. */
    private static final Duration LOST = Duration.ofMinutes(2);

    boolean isCurrent() {
        return planned == edition;
    }

    /** One request is under way at a time, so a burst of proposals causes few. */
    boolean needsRequest(Instant now) {
        return answered < edition && (asked == 0 || (asked < edition && now.isAfter(askedAt.plus(LOST))));
    }

    Planning changed(Instant now) {
        return new Planning(
                edition + 1, isCurrent() ? now : changedAt, asked, askedAt, answered, planned, plan, failure);
    }

    Planning asking(Instant now) {
        return new Planning(edition, changedAt, edition, now, answered, planned, plan, failure);
    }

    /** An answer about earlier proposals is dropped. */
    Planning answered(long number, @Nullable Purchase purchase, @Nullable String why) {
        var heard = new Planning(
                edition,
                changedAt,
                number == asked ? 0 : asked,
                askedAt,
                Math.max(answered, number),
                planned,
                plan,
                failure);
        boolean fits = number == edition && answered < edition;
        return fits && (purchase != null || !isCurrent()) ? heard.with(purchase, why) : heard;
    }

    /** A failure keeps the last plan. */
    Planning with(@Nullable Purchase purchase, @Nullable String why) {
        return new Planning(
                edition, changedAt, asked, askedAt, answered, edition, purchase == null ? plan : purchase, why);
    }

    /** What is committed must not be doubted by a better solver's answer to the same proposals. */
    Planning settled() {
        return new Planning(edition, changedAt, asked, askedAt, Math.max(answered, planned), planned, plan, failure);
    }
}
