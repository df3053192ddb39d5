package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.JobOrders;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.internal.sailing.SailedShift;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what a shift's sailing plan is made from, as the facts now stand. */
final class SailingRequests {
    private static final String NEEDS_NOTICE = "It needs notice to sail";

    final SeasonTerms terms;
    final Desk desk;

    /** Before the shift's visits. */
    final DeskState books;

    final List<WorkOrder> orders;

    private final Logbook log;
    private final OpenShift shift;
    private final JobOrders jobs;

    SailingRequests(Logbook log, OpenShift shift) {
        this.log = log;
        this.shift = shift;
        terms = log.terms(shift.revision).season();
        desk = log.archive.desk(terms);
        Watch watch = new Proposals(log, shift).withWaiting();
        books = watch.state();
        jobs = watch.orders();
        orders = OpenOrders.of(terms, books);
        JobNames.follow(shift, jobs);
    }

    Set<String> open() {
        return orders.stream().map(WorkOrder::id).collect(Collectors.toSet());
    }

    boolean isRouted(String vesselType) {
        return terms.farm().vessels().stream()
                .anyMatch(type -> type.id().equals(vesselType) && SailedShift.isRouted(terms.farm(), type));
    }

    /** The part of the dispatch in force that no sailing plan makes, with what holds for the routed vessels today. */
    Dispatch pattern() {
        Dispatch was = shift.dispatch();
        if (shift.isDraft()) {
            return new Proposals(log, shift).draft(shift.newest);
        }
        return around(was, shift.decision.held());
    }

    /** With the charters and the tugs' and jack-ups' trips of this dispatch. */
    Dispatch around(Dispatch fixed, List<String> held) {
        Dispatch afresh = new Proposals(log, shift)
                .around(Proposals.Settled.holding(held, fixed.extended()), shift.newest, shift.from);
        Set<String> routed = Stream.concat(
                        afresh.trips().stream()
                                .filter(trip -> isRouted(trip.vesselType()))
                                .map(Dispatch.Trip::vessel),
                        afresh.idle().stream()
                                .filter(idle -> isRouted(idle.vesselType()))
                                .map(Dispatch.Idle::vessel))
                .collect(Collectors.toSet());
        return fixed.with(
                Stream.concat(
                                fixed.trips().stream().filter(trip -> !routed.contains(trip.vessel())),
                                afresh.trips().stream().filter(trip -> routed.contains(trip.vessel())))
                        .toList(),
                Stream.concat(
                                fixed.idle().stream().filter(idle -> !routed.contains(idle.vessel())),
                                afresh.idle().stream().filter(idle -> routed.contains(idle.vessel())))
                        .toList());
    }

    /** For the whole shift, and without the plan before. */
    SailingRequest request(Dispatch pattern, List<String> held, List<Move> moves) {
        return SailingRequest.builder(terms, books)
                .from(shift.from)
                .orders(orders)
                .blocked(blocked(pattern, shift.from))
                .crew(new Crew(log).at(terms.farm()))
                .hours(shift.newest.hours())
                .shifts(Stream.concat(
                                Stream.of(shift.newest.weather()),
                                shift.newest.from(shift.from, terms.farm()).forecast().stream())
                        .toList())
                .unavailable(unavailable(pattern, held))
                .moves(moves)
                .build();
    }

    /** As the decision in force has it. */
    SailingRequest request(Dispatch pattern) {
        Decision.Sailed sailed = shift.decision.sailed();
        return request(pattern, shift.decision.held(), sailed == null ? List.of() : sailed.moves());
    }

    String fingerprint(SailingRequest request, int changes) {
        return Fingerprint.of(request, shift.newest.weather(), shift.revision, shift.isSettled(), changes);
    }

    private Map<String, String> blocked(Dispatch pattern, Instant time) {
        Map<String, String> blocked = OpenOrders.blocked(terms, books, time);
        var open = new OpenJobs(terms, books);
        for (Dispatch.Trip trip : pattern.trips()) {
            for (Dispatch.Visit visit : isRouted(trip.vesselType()) ? List.<Dispatch.Visit>of() : trip.visits()) {
                orders.stream()
                        .filter(order -> order.asset().equals(visit.turbine())
                                && (open.isLift(visit.task()) || open.isLift(order.task())))
                        .forEach(order -> blocked.putIfAbsent(
                                order.id(),
                                trip.vessel() + " has " + visit.turbine() + " to itself, for " + visit.job()));
                blocked.put(visit.job(), trip.vessel() + " visits it");
            }
        }
        return blocked;
    }

    private List<SailingRequest.Unavailable> unavailable(Dispatch pattern, List<String> held) {
        Farm farm = terms.farm();
        List<SailingRequest.Unavailable> found = new ArrayList<>();
        held.forEach(vessel -> found.add(new SailingRequest.Unavailable(
                vessel, null, shift.start(), shift.end(), "Held in harbour by a planner")));
        shift.notice.forEach((vessel, until) ->
                found.add(new SailingRequest.Unavailable(vessel, null, shift.start(), until, NEEDS_NOTICE)));
        for (Fact.Absent absence : new AbsenceReports(log).inForce()) {
            if (absence.until().isAfter(shift.from)) {
                found.add(new SailingRequest.Unavailable(
                        absence.name(),
                        absence.technicians(),
                        absence.from(),
                        absence.until(),
                        "Reported out of service"));
            }
        }
        for (ShiftRecord.AtSea trip : shift.atSea) {
            String reason = "Still at sea from an earlier shift";
            found.add(new SailingRequest.Unavailable(trip.vessel(), null, shift.start(), trip.back(), reason));
            found.add(new SailingRequest.Unavailable(
                    trip.base(), trip.technicians(), shift.start(), trip.back(), reason));
        }
        for (Dispatch.Trip trip : pattern.trips()) {
            if (!isRouted(trip.vesselType())) {
                found.add(new SailingRequest.Unavailable(
                        trip.base(), Trips.fromBase(trip, farm), shift.start(), shift.end(), "On " + trip.vessel()));
            }
        }
        for (Dispatch.Idle idle : pattern.idle()) {
            // The pattern does not say whether a vessel on request that is away for a time would be on hire.
            boolean away = idle.cause() == Dispatch.Cause.OUT_OF_SERVICE || idle.cause() == Dispatch.Cause.AT_SEA;
            if (away && !isOnHire(idle)) {
                found.add(new SailingRequest.Unavailable(
                        idle.vessel(), null, shift.start(), shift.end(), "Not chartered"));
            }
        }
        found.addAll(SailedShift.unavailable(terms, pattern));
        return found;
    }

    private boolean isOnHire(Dispatch.Idle idle) {
        Rules rules = desk.outlook().rules;
        return !rules.onRequest[rules.routeOfVessel[desk.vessels().indexOf(idle.vessel())]]
                || books.charters().stream()
                        .anyMatch(charter -> charter.vessel().equals(idle.vessel())
                                && charter.arrives() <= books.shift()
                                && charter.leaves() > books.shift());
    }

    boolean staysOffshore(String vessel) {
        Rules rules = desk.outlook().rules;
        return rules.routeList
                .get(rules.routeOfVessel[desk.vessels().indexOf(vessel)])
                .type()
                .staysOffshore();
    }

    /** Whether the plan is being followed, so that a change has to start from where the vessels are. */
    boolean isUnderWay() {
        return !shift.isDraft() && shift.from.isBefore(log.now) && log.now.isBefore(shift.end());
    }

    /**
     * The request for a change to the plan in force. Once it is under way that starts now, and gives the vessels in
     * harbour some notice.
     */
    SailingRequest toChange(SailingRequest whole, Dispatch pattern, SailingPlan plan, Map<String, Integer> atSea) {
        SailingRequest.Builder request = asItStands(whole, pattern, plan, atSea).toBuilder();
        if (isUnderWay()) {
            List<SailingRequest.Unavailable> unavailable = new ArrayList<>(whole.unavailable());
            Map<String, Instant> due = new HashMap<>();
            plan.trips().forEach(trip -> due.put(trip.vessel(), trip.depart()));
            Instant ready = log.now.plus(Drafts.LEAST_NOTICE).truncatedTo(ChronoUnit.MINUTES);
            for (String vessel : desk.vessels()) {
                Instant planned = due.getOrDefault(vessel, ready);
                Instant until = planned.isBefore(log.now) || planned.isAfter(ready) ? ready : planned;
                if (!atSea.containsKey(vessel) && !staysOffshore(vessel)) {
                    unavailable.add(new SailingRequest.Unavailable(vessel, null, shift.start(), until, NEEDS_NOTICE));
                }
            }
            request.unavailable(unavailable);
        }
        return request.build();
    }

    /** The request against which the plan in force is checked. */
    SailingRequest asItStands(SailingRequest whole, Dispatch pattern, SailingPlan plan, Map<String, Integer> atSea) {
        SailingRequest.Builder request = whole.toBuilder().after(plan);
        if (isUnderWay()) {
            Instant now = log.now.truncatedTo(ChronoUnit.SECONDS);
            request.from(now).atSea(atSea).blocked(blocked(pattern, now));
        }
        return request.build();
    }

    /** The decision to follow a plan. {@code others} gives whatever no sailing plan decides. */
    Decision decision(Decision others, SailingPlan plan, Decision.Sailed under) {
        Dispatch dispatch = SailedShift.dispatch(terms, books, plan, others.dispatch());
        Map<String, String> ownIds = new TreeMap<>();
        Stream.concat(
                        dispatch.visits().stream().map(Dispatch.Visit::job),
                        under.moves().stream().flatMap(move -> Stream.ofNullable(move.job())))
                .forEach(id -> ownIds.put(
                        id,
                        jobs.find(id)
                                .map(job -> job.isExtra() ? id : job.ownId())
                                .orElse(under.jobs().getOrDefault(id, id))));
        return new Decision(
                dispatch,
                others.conditions().withoutForecast(),
                shift.isDraft() ? Assignment.of(dispatch) : others.proposed(),
                others.held(),
                others.skipped(),
                others.changed(),
                new Decision.Sailed(
                        new Crew(log).explained(plan, terms.farm()),
                        under.fingerprint(),
                        under.moves(),
                        ownIds,
                        under.atSea(),
                        under.changes()));
    }
}
