package dev.leeway.events.simulation;

import dev.leeway.events.Payload;
import org.jspecify.annotations.Nullable;

/**
 * A batch's results as a JSON array in the order of its tasks, or why there are none.
 *
 * @param nanos how long the batch would have taken with the whole worker to itself
 */
public record BatchDone(
        String timeline,
        String site,
        int number,
        String worker,
        long nanos,
        @Nullable String results,
        @Nullable String failure)
        implements Payload {}
