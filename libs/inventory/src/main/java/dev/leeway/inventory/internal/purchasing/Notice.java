package dev.leeway.inventory.internal.purchasing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an item tells its supplier's step of a day.
 *
 * @param site where its share is to be sent
 * @param item as in its proposal's terms
 * @param offer null if from this day on it is no longer ordered here
 * @param retired whether it will never book this day
 * @param reviews how often people have reviewed its order of this day or taken a review back
 * @param edit the review that the last of those left in force
 */
public record Notice(
        String site,
        String item,
        LocalDate date,
        @Nullable Offer offer,
        boolean retired,
        long reviews,
        @Nullable Edit edit) {}
