package dev.leeway.scheduler;

import dev.leeway.events.Alert;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.FarmPosition;
import dev.leeway.offshore.internal.FarmState;
import dev.leeway.offshore.internal.FarmStep;
import dev.leeway.offshore.internal.Input;
import dev.leeway.offshore.internal.Outputs;
import dev.leeway.offshore.internal.ShiftRecord;
import dev.leeway.offshore.internal.Terms;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A farm during one event: it gives inputs to {@link FarmStep}, and stores and sends what comes out. */
final class RunningFarm {
    final Site site;
    final Lifecycle lifecycle;
    final FarmArchive archive;
    FarmShifts.@Nullable Watched watched;
    boolean observed;

    @Nullable
    SeasonResult finalResult;

    private final DecisionMetrics metrics;
    private FarmState state;
    private @Nullable ShiftEntry latest;

    RunningFarm(StoredFarm stored, FarmArchive archive, DecisionMetrics metrics) {
        this.archive = archive;
        this.metrics = metrics;
        site = archive.site();
        lifecycle = new Lifecycle(site, stored.lifecycle());
        state = stored.farm();
        latest = stored.latest();
        watched = stored.watched();
        observed = stored.observed();
    }

    FarmState state() {
        return state;
    }

    FarmShifts.Opened registration() {
        return archive.registration(state.revision());
    }

    boolean makesSailingPlans() {
        return site.isLive() && registration().season().sailingPlans();
    }

    Instant nextShift() {
        return FarmPosition.nextShift(state, archive);
    }

    Outputs apply(Input input) {
        return apply(input, FarmFacts.author(site), "");
    }

    /** {@code by} and {@code reason} are for the record. */
    Outputs apply(Input input, String by, String reason) {
        return apply(input, registration(), by, reason);
    }

    /** New terms are stored with the settings of this registration. */
    void register(FarmShifts.Opened opened) {
        apply(new Input.TermsChanged(FarmEvents.terms(opened)), opened, FarmFacts.author(site), "");
    }

    private Outputs apply(Input input, FarmShifts.Opened registration, String by, String reason) {
        Outputs outputs = FarmStep.apply(state, now(input), input, archive);
        boolean wasDraft = state.deadline() != null;
        state = outputs.state();
        String farm = registration.farm();
        Terms terms = outputs.terms();
        if (terms != null) {
            site.writeTerms(
                    state.revision(),
                    new FarmShifts.Opened(
                            site.timeline(),
                            farm,
                            terms.season(),
                            registration.routine(),
                            registration.replay(),
                            registration.registration()));
        }
        outputs.doubts().forEach(site::warn);
        outputs.changes()
                .forEach(change -> Records.change(
                        site, change.kind(), by, change.summary(), change.before(), change.after(), reason));
        for (Outputs.Ended ended : outputs.ended()) {
            // A late report can change a live season's result after its end.
            Object identity = site.isLive() ? ended : ended.revision();
            site.publish(new FarmDecisions.SeasonEnded(site.timeline(), farm, ended.result(), null), identity);
        }
        outputs.oldVisits().forEach(this::store);
        outputs.shifts().forEach(booked -> store(farm, booked, wasDraft));
        PlanRequest request = outputs.request();
        if (request != null) {
            site.publish(
                    new FarmDecisions.PlanWanted(site.timeline(), farm, state.revision(), request),
                    state.revision(),
                    Json.text(request.state()));
            lifecycle.planAsked();
        }
        Outputs.SailingWanted sailing = outputs.sailing();
        if (sailing != null && !site.isTrial()) {
            // A request that is repeated, because its answer was lost or a change was undone, is a new event.
            site.publish(
                    SailingEvents.Wanted.of(site.timeline(), farm, sailing),
                    sailing.shift(),
                    sailing.fingerprint(),
                    site.now());
        }
        return outputs;
    }

    /** A replay stands at the start of its shift, whatever the clock says. */
    private Instant now(Input input) {
        if (site.isLive()) {
            return site.now();
        }
        if (input instanceof Input.ShiftOpened opened) {
            return opened.conditions().weather().start();
        }
        return state.latest() == null ? Instant.EPOCH : state.latest().from();
    }

    /** A replay's drafts are not shown: they only wait for a plan. */
    private void store(String farm, Outputs.Booked booked, boolean wasDraft) {
        ShiftRecord shift = booked.shift();
        if (!site.isLive() && shift.isDraft()) {
            return;
        }
        ShiftEntry entry = FarmEvents.entry(site.timeline(), farm, booked);
        Records.dispatch(site, entry);
        if (site.isLive()) {
            archive.write(shift);
        }
        if (state.latest() != null && state.latest().serial() == shift.serial()) {
            latest = entry;
        }
        if (booked.news()) {
            site.publish(entry.dispatched(), booked.weather().start(), shift.edition());
            measure(shift, wasDraft);
        }
    }

    private void store(Outputs.OldVisit visit) {
        ShiftEntry entry = archive.entry(visit.shift()).orElseThrow();
        Map<String, FarmReports.Outcome> outcomes = new TreeMap<>(entry.outcomes());
        outcomes.put(visit.job(), FarmEvents.outcome(visit.done()));
        Records.dispatch(site, entry.with(outcomes));
    }

    private void measure(ShiftRecord shift, boolean wasDraft) {
        if (!site.isLive() || site.isTrial()) {
            return;
        }
        if (shift.edition() == 1) {
            metrics.drafted(Names.FARMS, shift.openedAt());
        }
        SeasonTerms season = registration().season();
        boolean justCommitted = !shift.isDraft() && (shift.edition() == 1 || wasDraft);
        if (justCommitted) {
            String plan = shift.decision().dispatch().plan();
            metrics.committed(
                    Names.FARMS,
                    season.policy().wantsPlans()
                            && plan.equals(Plan.fallback(season.farm()).id()));
        }
    }

    /** Those of a sailing plan that is still being followed, though the next shift has opened. */
    private int warningsAtSea() {
        ShiftRecord next = state.latest();
        if (!site.isLive()
                || next == null
                || next.serial() == 0
                || !next.newest().weather().start().isAfter(site.now())) {
            return 0;
        }
        ShiftRecord running = archive.shift(next.serial() - 1);
        return running.decision().sailed() == null ? 0 : running.warnings().size();
    }

    void save() {
        FarmPosition position = FarmPosition.of(state, archive);
        DeskState books = position.books();
        Plan.Recommendation advice = books.plan().recommendation();
        if (site.isLive() && advice != null) {
            lifecycle.raise(
                    Alert.Cause.FLEET_RECOMMENDED,
                    "The fleet " + advice.fleet().text() + " should cost less. It waits for a planner.");
        } else {
            lifecycle.clear(Alert.Cause.FLEET_RECOMMENDED);
        }
        if (!makesSailingPlans()) {
            lifecycle.clear(Alert.Cause.SAILING_PLAN_FAILED);
        }
        site.keep(new StoredFarm(StoredFarm.VERSION, lifecycle.stored(), state, latest, watched, observed));
        FarmShifts.Opened terms = registration();
        SeasonTerms season = terms.season();
        int done = books.shift() - (!site.isLive() && state.deadline() != null ? 1 : 0);
        int warnings = (latest == null ? 0 : latest.dispatched().warnings().size()) + warningsAtSea();
        var work = new FarmWork(season, books, site.isLive() ? site.now() : position.nextShift());
        site.show(
                new FarmView(
                        site.timeline(),
                        site.name(),
                        terms.farm(),
                        lifecycle.standing(done, season.shifts()),
                        season.policy().label(),
                        season.fleet().text(),
                        season.farm(),
                        terms.routine(),
                        season.start(),
                        position.nextShift(),
                        latest == null ? null : latest.dispatched(),
                        latest == null ? Map.of() : latest.outcomes(),
                        books.jobs(),
                        position.waiting(),
                        work.preventive(),
                        position.absences().stream()
                                .map(absence -> FarmEvents.report(site.timeline(), terms.farm(), absence))
                                .toList(),
                        watched == null ? null : watched.latest(),
                        finalResult == null ? books.result() : finalResult,
                        advice == null
                                ? null
                                : new FarmView.Recommended(advice.fleet().text(), advice.saving()),
                        lifecycle.alerts(),
                        state.revision(),
                        terms.registration(),
                        watched == null ? List.of() : watched.forecast(),
                        work.view(position.waiting()),
                        latest == null ? Map.of() : latest.hoursWorked(),
                        makesSailingPlans(),
                        makesSailingPlans() ? SailingViews.of(this) : null),
                lifecycle.isRunning() ? lifecycle.alerts().size() + warnings : -1);
    }
}
