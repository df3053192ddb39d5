package dev.leeway.offshore.internal;

import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What one fact does to one work order.
 *
 * @param revision of the terms by which its task is named
 * @param time from which it holds
 * @param order as it was given; for progress and closings, only its id, asset and task
 * @param onHold why nobody is to work on it for now
 * @param job for one that opens, the id of the job that it takes over or that its failure opened
 * @param hoursLeft for progress, where 0 closes it; for an order that is given, 0 leaves the hours as they are
 */
public record OrderChange(
        Fact.Stamp stamp,
        long revision,
        Instant time,
        Kind kind,
        WorkOrder order,
        @Nullable String onHold,
        @Nullable String job,
        double hoursLeft) {

    public enum Kind {
        OPENS,
        EDITS,
        PROGRESS,
        /** It is closed because a complete list lacks it. */
        UNLISTED
    }

    static final Comparator<OrderChange> IN_ORDER = Comparator.comparing(OrderChange::time)
            .thenComparing(change -> change.stamp().time());

    String id() {
        return order.id();
    }

    boolean givesOrder() {
        return kind == Kind.OPENS || kind == Kind.EDITS;
    }
}
