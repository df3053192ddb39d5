package dev.leeway.scheduler;

import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.offshore.desk.DeskState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a farm between events.
 *
 * @param season the revision with which the season began; plans for earlier seasons are dropped
 * @param observed whether the next shift's failures are already in the backlog
 * @param undo the backlog just before the latest dispatch, from which an override decides again
 */
record FarmState(
        long revision,
        long season,
        Course.Stored course,
        DeskState desk,
        boolean observed,

        @Nullable ShiftEntry latest,
        @Nullable DeskState undo,
        List<FarmReports.Unavailable> unavailable,
        FarmShifts.@Nullable Watched watched) {}
