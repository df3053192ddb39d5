package dev.leeway.scheduler;

import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.offshore.desk.DeskState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a farm between events.
 *
 * @param revision of its terms; plans for earlier ones are dropped
 * @param runningSince when it was registered or came back from retirement; shifts from before are its past, not missed
 * @param observed whether the next shift's failures are already in the backlog
 * @param undo the backlog just before the latest dispatch, from which an override decides again
 */
record FarmState(
        long revision,
        Instant runningSince,
        Lifecycle.Stored course,
        DeskState desk,
        boolean observed,
        @Nullable ShiftEntry latest,
        @Nullable DeskState undo,
        List<FarmReports.Unavailable> unavailable,
        FarmShifts.@Nullable Watched watched) {}
