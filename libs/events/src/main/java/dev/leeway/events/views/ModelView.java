package dev.leeway.events.views;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The model that a timeline's items share. demand-service answers {@code /internal/model?timeline=} with it.
 *
 * @param version 0 while there is none
 * @param asOf it was learnt from the sales before this day
 * @param items how many it was learnt from
 * @param training whether a newer one is being made, or about to be
 * @param due when the next is to be trained, live
 * @param failure why the latest training failed, if it did
 */
public record ModelView(
        long version,
        @Nullable LocalDate asOf,
        int items,
        @Nullable Instant trainedAt,
        boolean training,
        @Nullable Instant due,
        @Nullable String failure) {

    public static final ModelView NONE = new ModelView(0, null, 0, null, false, null, null);
}
