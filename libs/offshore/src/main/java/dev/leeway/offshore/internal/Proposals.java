package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Brings a shift's books to the moment when its vessels leave, and asks the policy what they should do. */
record Proposals(Logbook log, OpenShift shift) {

    /** {@code request} is for a plan, if one is due in this shift. */
    record Ready(Watch watch, Optional<PlanRequest> request, OrderBook orders) {}

    /**
     * What a planner has fixed of a shift.
     *
     * @param skipped jobs
     * @param calledOff vessels that make no trip, but are still on site for their daughter craft
     * @param extended vessels whose charters go on
     */
    record Settled(
            List<Dispatch.Trip> trips,
            List<String> skipped,
            List<String> held,
            List<String> calledOff,
            List<String> extended) {
        static final Settled NOTHING = holding(List.of(), List.of());

        static Settled holding(List<String> held, List<String> extended) {
            return new Settled(List.of(), List.of(), held, List.of(), extended);
        }
    }

    /** Like {@link #ready}, and new jobs keep the numbers that they get. */
    Ready numberJobs() {
        return ready(shift.failures, shift.orders, log.jobNumbers);
    }

    Watch ready() {
        return ready(new ArrayList<>(shift.failures), new ArrayList<>(shift.orders), new HashMap<>(log.jobNumbers))
                .watch();
    }

    /** Like {@link #ready}, with all that has come up since the vessels left if it is the latest shift. */
    Watch withWaiting() {
        List<Fact.Failed> failures = new ArrayList<>(shift.failures);
        List<OrderChange> changes = new ArrayList<>(shift.orders);
        if (log.isLatest(shift)) {
            log.waiting.stream()
                    .filter(fact -> fact.revision() <= shift.revision)
                    .forEach(failures::add);
            log.waitingOrders.stream()
                    .filter(change -> change.revision() <= shift.revision)
                    .forEach(changes::add);
        }
        return ready(failures, changes, new HashMap<>(log.jobNumbers)).watch();
    }

    private Ready ready(List<Fact.Failed> failures, List<OrderChange> changes, Map<String, Integer> numbers) {
        Watch watch = log.resume(shift.opening, shift.revision);
        VisitReports.correctOpening(shift, watch);
        failures.sort(FailureReports.IN_ORDER);
        changes.sort(OrderChange.IN_ORDER);
        Farm farm = log.farm(shift);
        var orders = new OrderBook(log, farm, watch);
        Consumer<OrderChange> apply = change -> orders.apply(change, job -> shift.wasVisited(job, change));
        var reports = new FailureReports(log);
        Predicate<Fact.Failed> afterStart = fact -> fact.failure().time().isAfter(shift.start());
        failures.replaceAll(fact -> afterStart.test(fact) ? fact : reports.open(fact, farm, watch, numbers));
        changes.stream().filter(change -> !change.time().isAfter(shift.start())).forEach(apply);
        ShiftWeather weather = (shift.isDraft() ? shift.newest : shift.decision.conditions()).weather();
        Optional<PlanRequest> request = watch.observe(new Shift(weather, List.of(), List.of()));
        if (shift.plan != null) {
            watch.adopt(shift.plan);
        }
        if (shift.from.isAfter(shift.start())) {
            watch.waitUntil(shift.from, weather);
        }
        failures.replaceAll(fact -> afterStart.test(fact) ? reports.open(fact, farm, watch, numbers) : fact);
        changes.stream().filter(change -> change.time().isAfter(shift.start())).forEach(apply);
        return new Ready(watch, request, orders);
    }

    /** The open jobs when the vessels leave. */
    OpenJobs jobs() {
        return new OpenJobs(log.terms(shift.revision).season(), ready().state());
    }

    /** Decides a draft by what is known now. */
    void decideDraft() {
        if (log.sails(shift)) {
            new SailingDrafts(log, shift).draft();
        } else {
            shift.decision = Decision.drafted(draft(shift.newest), shift.newest, shift.decision.held());
            shift.moves.clear();
            shift.optimising = null;
        }
    }

    /** For all vessels that are not held. */
    Dispatch draft(Conditions conditions) {
        return without(shift.decision.held(), conditions);
    }

    /** A chartered vessel that would have been kept on stays though it is held, or one shift in harbour would end its charter. */
    private Dispatch without(List<String> held, Conditions conditions) {
        Dispatch all = around(Settled.NOTHING, conditions, shift.from);
        return held.isEmpty() ? all : around(Settled.holding(held, all.extended()), conditions, shift.from);
    }

    /** Plans the vessels that are not settled, which leave at this time. */
    Dispatch around(Settled settled, Conditions conditions, Instant leaving) {
        Farm farm = log.farm(shift);
        Watch watch = ready();
        Absences absent = new AbsenceReports(log).during(shift, leaving);
        List<String> vessels = new ArrayList<>(absent.vessels());
        Map<String, Integer> technicians = new TreeMap<>(absent.technicians());
        List<Dispatch.Trip> kept = settled.trips();
        List<String> extended =
                settled.extended().stream().filter(watch::extend).toList();
        vessels.addAll(settled.held());
        vessels.addAll(settled.calledOff());
        settled.calledOff().stream()
                .filter(vessel -> !absent.vessels().contains(vessel))
                .forEach(vessel -> watch.keep(vessel, 0, List.of()));
        for (Dispatch.Trip trip : kept) {
            vessels.add(trip.vessel());
            technicians.merge(trip.base(), Trips.fromBase(trip, farm), Integer::sum);
            watch.keep(trip.vessel(), trip.technicians(), trip.visits());
        }
        settled.skipped().forEach(watch::setAside);
        Dispatch rest = watch.decide(conditions.from(leaving, farm), new Absences(vessels, technicians));
        return new Dispatch(
                rest.shift(),
                rest.start(),
                rest.policy(),
                rest.plan(),
                Stream.concat(kept.stream(), rest.trips().stream()).toList(),
                rest.idle().stream()
                        .filter(idle ->
                                kept.stream().noneMatch(trip -> trip.vessel().equals(idle.vessel())))
                        .map(idle -> explained(idle, settled.held(), leaving))
                        .toList(),
                rest.requested(),
                Stream.concat(extended.stream(), rest.extended().stream()).toList());
    }

    Dispatch nobody(Dispatch.Cause cause, String reason) {
        Dispatch none =
                without(log.archive.desk(log.terms(shift.revision).season()).vessels(), shift.newest);
        return none.with(
                List.of(),
                none.idle().stream().map(idle -> because(idle, cause, reason)).toList());
    }

    private Dispatch.Idle explained(Dispatch.Idle idle, List<String> held, Instant leaving) {
        if (held.contains(idle.vessel())) {
            return because(idle, Dispatch.Cause.HELD, "Held in harbour by a planner");
        }
        return shift.atSea.stream()
                .filter(trip ->
                        trip.vessel().equals(idle.vessel()) && trip.back().isAfter(leaving))
                .findFirst()
                .map(trip -> because(
                        idle,
                        Dispatch.Cause.AT_SEA,
                        "Still at sea from an earlier shift, until " + log.text(trip.back())))
                .orElse(idle);
    }

    static Dispatch.Idle because(Dispatch.Idle idle, Dispatch.Cause cause, String reason) {
        return new Dispatch.Idle(idle.base(), idle.vesselType(), idle.vessel(), cause, reason);
    }
}
