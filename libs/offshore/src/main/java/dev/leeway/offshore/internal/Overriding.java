package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Watch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One override of a dispatch. Jobs are skipped and added as the planner says. If a vessel is held or released, the
 * vessels that nobody has changed or reported on are then planned again; once the shift is under way, only the idle ones.
 */
final class Overriding {
    /** A vessel that lies idle for another cause cannot be sent. */
    private static final Set<Dispatch.Cause> COULD_SAIL = Set.of(
            Dispatch.Cause.NO_WORK,
            Dispatch.Cause.NO_TECHNICIANS,
            Dispatch.Cause.NOT_WORTH_THE_TRIP,
            Dispatch.Cause.WORK_NOT_READY);

    private static final String REASON = "Changed by a planner";

    private final Logbook log;
    private final OpenShift shift;
    private final Fact.Reviewed review;
    private final Proposals proposals;
    private final OpenJobs jobs;
    private final Dispatch was;
    private final Map<String, Boolean> reported;
    private final boolean underWay;
    /** When a vessel that is still in harbour can leave. An override after the shift says what happened in it. */
    private final Instant leaving;

    private final Map<String, List<Dispatch.Visit>> visits = new LinkedHashMap<>();
    private final Map<String, Route> routes = new HashMap<>();
    private final Set<String> held;
    private final Set<String> skipped;
    private final Set<String> changed;

    Overriding(Logbook log, OpenShift shift, Fact.Reviewed review) {
        this.log = log;
        this.shift = shift;
        this.review = review;
        proposals = new Proposals(log, shift);
        jobs = proposals.jobs();
        was = shift.dispatch();
        reported = shift.reported();
        underWay = log.now.isAfter(shift.from);
        leaving = underWay && log.now.isBefore(shift.end()) ? log.now : shift.from;
        held = new TreeSet<>(shift.decision.held());
        skipped = new TreeSet<>(shift.decision.skipped());
        changed = new TreeSet<>(shift.decision.changed());
        was.trips().forEach(trip -> enlist(trip.vessel(), trip.base(), trip.vesselType(), trip.visits()));
        was.idle().forEach(idle -> enlist(idle.vessel(), idle.base(), idle.vesselType(), List.of()));
    }

    private void enlist(String vessel, String base, String type, List<Dispatch.Visit> planned) {
        visits.put(vessel, new ArrayList<>(planned));
        Trips.route(log.farm(shift), base, type).ifPresent(route -> routes.put(vessel, route));
    }

    Decision decide() {
        review.release().forEach(this::release);
        new LinkedHashSet<>(review.skip()).forEach(this::skip);
        review.hold().forEach(this::hold);
        Dispatch afresh =
                proposals.around(Proposals.Settled.holding(List.copyOf(held), was.extended()), shift.newest, leaving);
        Watch watch = proposals.ready();
        review.add().forEach(addition -> add(addition, afresh, watch));

        boolean plansAgain = !review.hold().isEmpty() || !review.release().isEmpty();
        List<Dispatch.Trip> kept = visits.keySet().stream()
                .filter(vessel -> !visitsOf(vessel).isEmpty() && (!plansAgain || staysAsItIs(vessel)))
                .map(this::trip)
                .toList();
        requireTechnicians(kept);
        kept.forEach(trip -> requireCarrier(trip, kept, afresh));
        Predicate<String> sails =
                vessel -> kept.stream().anyMatch(trip -> trip.vessel().equals(vessel));
        List<String> extended = Stream.concat(
                        was.extended().stream(), afresh.extended().stream().filter(sails))
                .distinct()
                .toList();
        Dispatch dispatch = plansAgain ? planAround(kept, extended) : was.with(kept, idle(kept));
        List<String> requested = Stream.concat(
                        dispatch.requested().stream(),
                        Stream.concat(was.requested().stream(), afresh.requested().stream())
                                .filter(sails))
                .distinct()
                .toList();
        return new Decision(
                new Dispatch(
                        was.shift(),
                        was.start(),
                        was.policy(),
                        dispatch.plan(),
                        dispatch.trips(),
                        dispatch.idle(),
                        requested,
                        plansAgain ? dispatch.extended() : extended),
                underWay || !plansAgain ? shift.decision.conditions() : shift.newest,
                shift.decision.proposed(),
                List.copyOf(held),
                List.copyOf(skipped),
                List.copyOf(changed),
                null);
    }

    private void release(String vessel) {
        Words.require("vessel that is held", vessel, List.copyOf(shift.decision.held()));
        held.remove(vessel);
        changed.remove(vessel);
    }

    /** A vessel that has done a visit has sailed, and keeps the visits that were reported. */
    private void hold(String vessel) {
        List<Dispatch.Visit> planned = visitsOf(vessel);
        boolean sailed = planned.stream().anyMatch(visit -> reported.getOrDefault(visit.job(), false));
        if (sailed) {
            log.doubts.add(
                    vessel
                            + " has sailed, as a visit of its trip is reported done. Its trip stays, without the visits that have no report.");
        }
        planned.removeIf(visit -> !sailed || !reported.containsKey(visit.job()));
        held.add(vessel);
    }

    private void skip(String job) {
        Words.require(
                "job of the shift of " + log.text(shift.start()),
                job,
                was.visits().stream().map(Dispatch.Visit::job).toList());
        if (reported.containsKey(job)) {
            throw new BadInputException(
                    job + " has already been reported on. Report it as aborted, or withdraw that report.");
        }
        visits.forEach((vessel, planned) -> {
            if (planned.removeIf(visit -> visit.job().equals(job))) {
                changed.add(vessel);
            }
        });
        skipped.add(job);
    }

    private void add(Assignment addition, Dispatch afresh, Watch watch) {
        String vessel = addition.vessel();
        String job = addition.job();
        List<Dispatch.Visit> planned = visitsOf(vessel);
        if (!Trips.vessels(afresh).contains(vessel)) {
            throw new BadInputException(vessel + " has left the fleet. Choose another vessel.");
        }
        for (Dispatch.Idle idle : afresh.idle()) {
            if (idle.vessel().equals(vessel) && !COULD_SAIL.contains(idle.cause())) {
                throw new BadInputException(vessel + " cannot sail. " + idle.reason() + ". Choose another vessel.");
            }
        }
        if (visits.values().stream()
                .flatMap(List::stream)
                .anyMatch(visit -> visit.job().equals(job))) {
            throw new BadInputException(
                    job + " is already visited in this shift. Skip it in the same review to move it.");
        }
        DeskState.Job open = jobs.find(job)
                .orElseThrow(() -> new BadInputException(
                        "'" + job + "' is no open job of this shift. Name one as the backlog does."));
        new AddedWork(log.farm(shift), jobs)
                .requireWorkable(
                        open, visits.values().stream().flatMap(List::stream).toList(), leaving);
        planned.add(watch.nextVisit(job).orElseThrow());
        // A report that lapsed when the job left this vessel is not about the new visit.
        if (shift.reports.stream()
                .anyMatch(report -> report.job().equals(job) && report.vessel().equals(vessel))) {
            log.doubts.add(
                    "The earlier report on " + job + " counts again. Withdraw it if the visit is still to come.");
        }
        skipped.remove(job);
        changed.add(vessel);
    }

    private boolean staysAsItIs(String vessel) {
        return underWay
                || changed.contains(vessel)
                || visitsOf(vessel).stream().anyMatch(visit -> reported.containsKey(visit.job()));
    }

    private Dispatch.Trip trip(String vessel) {
        List<Dispatch.Visit> now = List.copyOf(visitsOf(vessel));
        Dispatch.Trip old = was.trips().stream()
                .filter(trip -> trip.vessel().equals(vessel))
                .findFirst()
                .orElse(null);
        if (old != null && old.visits().equals(now)) {
            return old;
        }
        Route route = routes.get(vessel);
        if (route == null) {
            throw new BadInputException(
                    "The farm no longer has the base or the type of " + vessel + ". Plan the shift again.");
        }
        var trips = new TripRules(log, shift, route, vessel);
        return old != null && old.visits().containsAll(now)
                ? trips.shortened(old, now, REASON)
                : trips.checked(
                        now,
                        old == null ? List.of() : old.visits(),
                        jobs,
                        old == null ? leaving : shift.from,
                        review.overtime(),
                        REASON);
    }

    /** A vessel whose jobs were all skipped is not given others. */
    private Dispatch planAround(List<Dispatch.Trip> kept, List<String> extended) {
        List<String> calledOff = changed.stream()
                .filter(vessel -> visitsOf(vessel).isEmpty() && !held.contains(vessel))
                .toList();
        Dispatch dispatch = proposals.around(
                new Proposals.Settled(kept, List.copyOf(skipped), List.copyOf(held), calledOff, extended),
                shift.newest,
                leaving);
        return dispatch.with(
                dispatch.trips(),
                dispatch.idle().stream()
                        .map(idle -> calledOff.contains(idle.vessel())
                                ? Proposals.because(idle, Dispatch.Cause.CALLED_OFF, REASON)
                                : idle)
                        .toList());
    }

    private List<Dispatch.Idle> idle(List<Dispatch.Trip> sailing) {
        return Stream.concat(
                        was.trips().stream()
                                .map(trip -> new Dispatch.Idle(
                                        trip.base(),
                                        trip.vesselType(),
                                        trip.vessel(),
                                        Dispatch.Cause.CALLED_OFF,
                                        REASON)),
                        was.idle().stream())
                .filter(idle -> sailing.stream().noneMatch(trip -> trip.vessel().equals(idle.vessel())))
                .toList();
    }

    /** A plan that an absence has left short of technicians can still be made smaller. */
    private void requireTechnicians(List<Dispatch.Trip> trips) {
        Farm farm = log.farm(shift);
        Absences absent = new AbsenceReports(log).during(shift, leaving);
        for (Base base : farm.bases()) {
            int atWork = Trips.atWork(base, absent);
            int needed = Trips.fromBase(trips, base, farm);
            boolean added = review.add().stream().anyMatch(each -> each.vessel().startsWith(base.id() + "-"));
            if (added && needed > atWork) {
                throw new BadInputException(base.id() + " has " + Words.count(atWork, "technician")
                        + " at work, and the visits need " + needed + ". Skip another job.");
            }
        }
    }

    /** A daughter craft that has been reported on has sailed, whatever has become of its vessel. */
    private void requireCarrier(Dispatch.Trip trip, List<Dispatch.Trip> kept, Dispatch afresh) {
        Farm farm = log.farm(shift);
        Route route = routes.get(trip.vessel());
        if (route == null) {
            return;
        }
        VesselType carrier = farm.motherOf(route.type()).orElse(route.type());
        List<String> onSite = Trips.onHire(afresh, trip.base(), carrier.id());
        boolean newlyHeld = review.hold().stream().anyMatch(Trips.onHire(was, trip.base(), carrier.id())::contains);
        if (!carrier.equals(route.type())
                && onSite.isEmpty()
                && newlyHeld
                && trip.visits().stream().noneMatch(visit -> reported.containsKey(visit.job()))) {
            throw new BadInputException(
                    trip.vessel() + " sails only while its " + carrier.id() + " is on site. Hold it too.");
        }
        if (review.add().stream().anyMatch(each -> each.vessel().equals(trip.vessel()))) {
            new AddedWork(farm, jobs).requireOnBoard(route, kept, onSite.size());
        }
    }

    private List<Dispatch.Visit> visitsOf(String vessel) {
        Words.require("vessel", vessel, List.copyOf(visits.keySet()));
        return Objects.requireNonNull(visits.get(vessel));
    }
}
