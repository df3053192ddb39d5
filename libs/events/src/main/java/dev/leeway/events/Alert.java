package dev.leeway.events;

import java.time.Instant;

/** Something at a site needs a person, or with {@code cleared} no longer does. */
public record Alert(String timeline, String site, Cause cause, String message, Instant time, boolean cleared)
        implements Payload {

    public enum Cause {
        SILENT_FEED,
        PLAN_REFUSED,
        /** No decision can be made until something is corrected. */
        STALLED,
        FLEET_RECOMMENDED,
        /** The optimiser could make no sailing plan, so the quick one stands. */
        SAILING_PLAN_FAILED
    }
}
