package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A farm's state while one event is applied to it. */
final class FarmDesk {
    final Site site;
    final Lifecycle lifecycle;
    final List<FarmReports.Unavailable> unavailable;
    FarmShifts.Opened terms;
    Watch watch;
    long revision;
    Instant runningSince;
    boolean observed;

    @Nullable
    ShiftEntry latest;

    @Nullable
    DeskState undo;

    FarmShifts.@Nullable Watched watched;

    @Nullable
    SeasonResult finalResult;

    private final Desks desks;

    FarmDesk(Site site, FarmState state, Desks desks) {
        this.site = site;
        this.desks = desks;
        revision = state.revision();
        runningSince = state.runningSince();
        lifecycle = new Lifecycle(site, state.course());
        terms = site.terms(revision, FarmShifts.Opened.class);
        watch = desk().resume(state.desk());
        observed = state.observed();
        latest = state.latest();
        undo = state.undo();
        unavailable = new ArrayList<>(state.unavailable());
        watched = state.watched();
    }

    static FarmDesk open(Site site, FarmShifts.Opened terms, Desks desks) {
        site.writeTerms(0, terms);
        DeskState start = desks.of(terms.season()).start().state();
        return new FarmDesk(
                site,
                new FarmState(
                        0, site.now(), Lifecycle.Stored.of(terms.replay()), start, false, null, null, List.of(), null),
                desks);
    }

    Desk desk() {
        return desks.of(terms.season());
    }

    Farm farm() {
        return terms.season().farm();
    }

    Instant nextShift() {
        return terms.season().startOf(watch.state().shift());
    }

    /** Goes on under other terms, in the same season or a new one. */
    void revise(SeasonTerms other, FarmInputs.Routine routine) {
        SeasonTerms before = terms.season();
        terms = new FarmShifts.Opened(terms.timeline(), terms.farm(), other, routine, terms.replay());
        site.writeTerms(++revision, terms);
        watch = desk().takeOver(before, watch.state());
        undo = null;
        lifecycle.clear(Alert.Cause.FLEET_RECOMMENDED);
    }

    /** Ends a live season and starts another, with the repairs that are still open. */
    void beginSeason(SeasonTerms next, FarmInputs.Routine routine) {
        SeasonResult result = desk().resume(watch.state()).close(List.of());
        site.publish(new FarmDecisions.SeasonEnded(site.timeline(), terms.farm(), result, null), revision);
        revise(next, routine);
        observed = false;
    }

    void adopt(dev.leeway.offshore.desk.Plan plan) {
        watch.adopt(plan);
        var recommendation = watch.state().plan().recommendation();
        if (site.isLive() && recommendation != null) {
            lifecycle.raise(
                    Alert.Cause.FLEET_RECOMMENDED,
                    "The fleet " + recommendation.fleet().text() + " should cost less. It waits for a planner.");
        } else {
            lifecycle.clear(Alert.Cause.FLEET_RECOMMENDED);
        }
    }

    ShiftEntry latestEntry() {
        return Optional.ofNullable(latest)
                .filter(this::isOfThisSeason)
                .orElseThrow(
                        () -> new BadInputException("shift", "this season has no dispatch yet", "Wait for its first"));
    }

    ShiftEntry entry(Instant shift) {
        return site.read(Book.DISPATCHES, shift.getEpochSecond(), ShiftEntry.class)
                .filter(this::isOfThisSeason)
                .orElseThrow(
                        () -> new BadInputException(
                                "shift",
                                "this season has no dispatch at " + shift,
                                "Give the start of a shift that was dispatched. Report a repair that an earlier season left undone as a failure"));
    }

    boolean isOfThisSeason(ShiftEntry entry) {
        return !entry.dispatched().dispatch().start().isBefore(terms.season().start());
    }

    /** Whoever is away for any part of a shift cannot be planned for it. */
    Absences absences(ShiftWeather shift, List<String> held) {
        List<String> vessels = new ArrayList<>(held);
        Map<String, Integer> technicians = new TreeMap<>();
        for (FarmReports.Unavailable report : unavailable) {
            if (report.from().isBefore(shift.end()) && report.until().isAfter(shift.start())) {
                if (report.vessel() != null) {
                    vessels.add(report.vessel());
                } else {
                    technicians.merge(
                            Objects.requireNonNull(report.base()),
                            Objects.requireNonNull(report.technicians()),
                            Integer::sum);
                }
            }
        }
        return new Absences(vessels, technicians);
    }

    /** Writes the latest shift's entry, with the backlog and totals as they now are. */
    void book(FarmDecisions.Dispatched dispatched, Map<String, FarmReports.Outcome> outcomes) {
        DeskState state = watch.state();
        SeasonResult result = watch.result();
        int visitsLeft = preventive(state).stream()
                .mapToInt(FarmView.Preventive::visitsLeft)
                .sum();
        latest = new ShiftEntry(
                dispatched, outcomes, state.jobs().size(), visitsLeft, result.totalCost(), result.availability());
        site.write(Book.DISPATCHES, dispatched.dispatch().start().getEpochSecond(), latest);
    }

    void save() {
        DeskState state = watch.state();
        site.keep(new FarmState(
                revision,
                runningSince,
                lifecycle.stored(),
                state,
                observed,
                latest,
                undo,
                List.copyOf(unavailable),
                watched));
        var recommendation = state.plan().recommendation();

        site.show(
                new FarmView(
                        site.timeline(),
                        site.name(),
                        terms.farm(),
                        lifecycle.standing(state.shift(), terms.season().shifts()),
                        terms.season().policy().label(),
                        terms.season().fleet().text(),
                        farm(),
                        terms.routine(),
                        terms.season().start(),
                        nextShift(),
                        latest == null ? null : latest.dispatched(),
                        latest == null ? Map.of() : latest.outcomes(),
                        state.jobs(),
                        watched == null ? List.of() : watched.waiting(),
                        preventive(state),
                        List.copyOf(unavailable),
                        watched == null ? null : watched.latest(),
                        finalResult == null ? watch.result() : finalResult,
                        recommendation != null
                                ? new FarmView.Recommended(
                                        recommendation.fleet().text(), recommendation.saving())
                                : null,
                        lifecycle.alerts()),
                lifecycle.isRunning() ? lifecycle.alerts().size() : -1);
    }

    private static List<FarmView.Preventive> preventive(DeskState state) {
        return state.preventive().entrySet().stream()
                .map(task -> new FarmView.Preventive(
                        task.getKey(),
                        task.getValue().size(),
                        (int) task.getValue().stream().filter(left -> left == 0).count(),
                        task.getValue().stream().mapToInt(Integer::intValue).sum()))
                .toList();
    }
}
