package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.Review;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.Fact;
import dev.leeway.offshore.internal.FarmState;
import dev.leeway.offshore.internal.FirstFormat;
import dev.leeway.offshore.internal.Opening;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A farm as format 1 stored it.
 *
 * @param undo the books just before the latest dispatch
 */
record FarmV1(
        long revision,
        Instant runningSince,
        Lifecycle.Stored course,
        DeskState desk,
        boolean observed,
        @Nullable ShiftEntry latest,
        @Nullable DeskState undo,
        List<FarmReports.Unavailable> unavailable,
        FarmShifts.@Nullable Watched watched) {

    /** Its absences and waiting failures become facts, so that they can be corrected. */
    StoredFarm upgrade(Site site, FarmArchive archive) {
        String farm = archive.registration(revision).farm();
        List<Fact.Failed> waiting = new ArrayList<>();
        for (Failure failure : watched == null || observed ? List.<Failure>of() : watched.waiting()) {
            Fact.Stamp stamp = keep(site, archive, FarmFacts.report(site, farm, failure));
            waiting.add(new Fact.Failed(stamp, failure, revision, 0));
        }
        List<Fact.Absent> absences = unavailable.stream()
                .map(report -> FarmFacts.absence(keep(site, archive, report), report))
                .toList();
        var plain = new FarmState(
                site.isLive(),
                revision,
                runningSince,
                new Opening(desk, revision, false),
                null,
                waiting,
                absences,
                Map.of(),
                null);
        FarmState state = FirstFormat.upgrade(
                plain, site.isLive() && !observed && latest != null ? reopened(latest) : null, archive);
        // The journal's copy has been given its status.
        ShiftEntry marked = latest == null
                ? null
                : site.read(
                                Book.DISPATCHES,
                                latest.dispatched().dispatch().start().getEpochSecond(),
                                ShiftEntry.class)
                        .orElse(latest);
        return new StoredFarm(StoredFarm.VERSION, course, state, marked, watched, observed);
    }

    private Fact.Stamp keep(Site site, FarmArchive archive, Payload report) {
        var stamp = new Fact.Stamp(UUID.nameUUIDFromBytes(Json.bytes(report)), FarmFacts.UNSIGNED, runningSince);
        Records.fact(
                site,
                stamp.id(),
                report,
                stamp.by(),
                stamp.time(),
                FarmSummaries.of(report, archive.terms(revision).season().farm()));
        return stamp;
    }

    private FirstFormat.Latest reopened(ShiftEntry entry) {
        FarmDecisions.Dispatched dispatched = entry.dispatched();
        Review review = dispatched.review();
        Dispatch dispatch = dispatched.dispatch();
        // What an override changed is in the dispatch; it is not known in parts.
        List<String> changed = review != null && review.overridden() ? List.of("") : List.of();
        return new FirstFormat.Latest(
                dispatch,
                FarmEvents.conditions(dispatched.weather(), dispatched.basis(), List.of(), List.of()),
                dispatched.openedAt(),
                FarmEvents.done(entry),
                review == null
                        ? null
                        : new Fact.Reviewed(
                                new Fact.Stamp(Fact.Stamp.NONE.id(), review.by(), review.time()),
                                dispatch.start(),
                                List.of(),
                                List.of(),
                                changed,
                                List.of(),
                                false,
                                null,
                                review.reason()),
                undo);
    }
}
