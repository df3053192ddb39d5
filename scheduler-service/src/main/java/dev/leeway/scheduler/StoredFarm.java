package dev.leeway.scheduler;

import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.offshore.internal.FarmState;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a farm between events.
 *
 * @param latest its entry in the book of dispatches
 * @param observed whether format 1 had already opened the failures of the next shift
 */
record StoredFarm(
        int version,
        Lifecycle.Stored lifecycle,
        FarmState farm,
        @Nullable ShiftEntry latest,
        FarmShifts.@Nullable Watched watched,
        boolean observed) {
    static final int VERSION = 2;
}
