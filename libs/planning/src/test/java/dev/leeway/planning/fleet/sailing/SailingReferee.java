package dev.leeway.planning.fleet.sailing;

import static dev.leeway.planning.fleet.sailing.Copies.with;

import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.SailingPlan.Action;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import dev.leeway.planning.fleet.sailing.Facts.Job;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names every rule that a sailing plan breaks. It shares nothing with the planner but the records. */
final class SailingReferee {
    /** Two times that were each rounded to the second may be off by this many hours. */
    static final double ROUNDING = 1.1 / 3600;

    record Broken(Rule rule, String where) {}

    final Facts facts;

    private final List<Broken> broken = new ArrayList<>();

    private SailingReferee(SailingRequest request) {
        facts = new Facts(request);
    }

    static List<Broken> check(SailingRequest request, SailingPlan plan) {
        var referee = new SailingReferee(request);
        if (referee.sail(plan.trips())) {
            new PaperReferee(referee, plan).check();
        }
        return referee.broken;
    }

    /** Whether these trips can be sailed, whatever is said about them. */
    static List<Broken> check(SailingRequest request, List<Trip> trips) {
        var referee = new SailingReferee(request);
        referee.sail(trips);
        return referee.broken;
    }

    static Map<String, String> vesselByJob(List<Trip> trips) {
        var vessels = new TreeMap<String, String>();
        trips.forEach(trip -> trip.stops().forEach(stop -> vessels.put(stop.job(), trip.vessel())));
        return vessels;
    }

    boolean require(boolean holds, Rule rule, Object... where) {
        if (!holds) {
            broken.add(new Broken(rule, Stream.of(where).map(String::valueOf).collect(Collectors.joining(" "))));
        }
        return holds;
    }

    /** How many of a trip's stops lie in the past, or -1 if it has not left. */
    int stopsMade(Trip trip) {
        return facts.request.atSea().getOrDefault(trip.vessel(), -1);
    }

    /** False if the trips are too garbled to be judged further. */
    private boolean sail(List<Trip> trips) {
        if (!trips.stream().allMatch(this::isLegible)) {
            return false;
        }
        var vessels = new HashSet<String>();
        var visited = new ArrayList<Job>();
        for (Trip trip : trips) {
            require(vessels.add(trip.vessel()), Rule.ONE_TRIP, trip.vessel());
            Boat boat = facts.boat(trip.vessel());
            route(boat, trip);
            // A vessel at sea must fetch its teams whatever has happened, but may drop no more unless all is well.
            if (trip.stops().stream().skip(Math.max(0, stopsMade(trip))).anyMatch(SailingReferee::isDrop)) {
                weather(boat, trip);
                hire(boat, trip);
            }
            for (int s = 0; s < trip.stops().size(); s++) {
                if (isDrop(trip.stops().get(s))) {
                    Job job = facts.job(trip.stops().get(s).job());
                    for (Job other : visited) {
                        require(other != job, Rule.ONE_VISIT, job.id());
                        require(
                                other == job || !facts.excludeEachOther(job, other),
                                Rule.ALONE_AT_A_LIFT,
                                job.id(),
                                other.id());
                    }
                    visited.add(job);
                    visit(boat, trip, s);
                }
            }
        }
        new CrewReferee(this, trips).check();
        facts.request.atSea().forEach((vessel, made) -> past(vessel, made, trips));
        return true;
    }

    static boolean isDrop(Stop stop) {
        return stop.action() == Action.DROP;
    }

    private boolean isLegible(Trip trip) {
        Boat boat = facts.boat(trip.vessel());
        boolean legible = require(
                boat != null
                        && boat.base().id().equals(trip.base())
                        && boat.type().id().equals(trip.vesselType()),
                Rule.KNOWN_VESSEL_AND_JOB,
                trip.vessel());
        legible &= require(
                !trip.stops().isEmpty() || stopsMade(trip) == 0, Rule.DROP_THEN_PICK_UP, "no stop", trip.vessel());
        var out = new HashMap<String, Stop>();
        for (Stop stop : trip.stops()) {
            Job job = facts.job(stop.job());
            legible &= require(
                    job != null
                            && job.asset().equals(stop.asset())
                            && job.task().id().equals(stop.task()),
                    Rule.KNOWN_VESSEL_AND_JOB,
                    stop);
            Stop drop = isDrop(stop) ? out.put(stop.job(), stop) : out.remove(stop.job());
            legible &= require(
                    isDrop(stop)
                            ? drop == null
                            : with(with(stop, "action", Action.DROP), "time", drop == null ? stop.time() : drop.time())
                                    .equals(drop),
                    Rule.DROP_THEN_PICK_UP,
                    stop);
        }
        return legible & require(out.isEmpty(), Rule.DROP_THEN_PICK_UP, "never picked up:", out.keySet());
    }

    /** From home to the first stop, from stop to stop, and home again. */
    double[] legsKm(Trip trip) {
        Boat boat = facts.boat(trip.vessel());
        List<Stop> stops = trip.stops();
        return IntStream.range(0, stops.isEmpty() ? 0 : stops.size() + 1)
                .mapToDouble(s -> s == 0 || s == stops.size()
                        ? facts.kmFromHome(boat, stops.get(Math.max(0, s - 1)).asset())
                        : facts.km(stops.get(s - 1).asset(), stops.get(s).asset()))
                .toArray();
    }

    private void route(Boat boat, Trip trip) {
        double[] legs = legsKm(trip);
        double free = facts.at(trip.depart());
        var out = new ArrayList<Job>();
        for (int s = 0; s < legs.length; s++) {
            Stop stop = s < trip.stops().size() ? trip.stops().get(s) : null;
            double time = facts.at(stop == null ? trip.back() : stop.time());
            require(time >= free + boat.hoursFor(legs[s]) - ROUNDING, Rule.SAILING_TIME, boat.name(), "leg", s);
            free = time + boat.type().dockHours();
            if (stop != null) {
                Job here = facts.job(stop.job());
                out.remove(here);
                for (Job job : out) {
                    require(!job.task().vesselStays(), Rule.VESSEL_STAYS, job.id());
                    require(
                            boat.hoursFor(facts.km(job.asset(), here.asset())) <= facts.responseHours(boat, job) + 1e-9,
                            Rule.RESPONSE_TIME,
                            job.id(),
                            "from",
                            here.asset());
                }
                if (isDrop(stop)) {
                    out.add(here);
                }
            }
        }
    }

    private void weather(Boat boat, Trip trip) {
        double now = stopsMade(trip) < 0 ? 0 : facts.at(facts.request.from());
        double depart = Math.max(now, facts.at(trip.depart())) + ROUNDING;
        double first = Math.max(now, facts.at(trip.stops().getFirst().time()));
        double last = facts.at(trip.stops().getLast().time()) + boat.type().dockHours();
        double back = facts.at(trip.back()) - ROUNDING;
        if (require(facts.isKnown(depart, back), Rule.UNKNOWN_WEATHER, boat.name())) {
            require(
                    facts.isWithin(boat.atWork(), first + ROUNDING, last - ROUNDING),
                    Rule.WEATHER_AT_WORK,
                    boat.name());
            require(
                    facts.isWithin(boat.underWay(), depart, first - ROUNDING)
                            && facts.isWithin(boat.underWay(), last + ROUNDING, back),
                    Rule.WEATHER_UNDER_WAY,
                    boat.name());
        }
        require(
                !boat.type().daylight() || facts.isLight(depart, back),
                Rule.DAYLIGHT,
                boat.name(),
                trip.depart(),
                trip.back());
    }

    private void hire(Boat boat, Trip trip) {
        double depart = facts.at(trip.depart()) + ROUNDING;
        double back = facts.at(trip.back()) - ROUNDING;
        double opens = stopsMade(trip) < 0 ? Math.max(0, facts.at(facts.request.from())) : 0;
        require(
                depart >= opens
                        && back <= facts.length
                        && back - depart <= facts.farm.shifts().hours(),
                Rule.WITHIN_THE_SHIFT,
                boat.name(),
                trip.depart(),
                trip.back());
        require(facts.isInSeason(boat.type()), Rule.SEASON, boat.name());
        require(facts.firstShift || boat.type().nights(), Rule.VESSEL_BY_NIGHT, boat.name());
        require(!facts.isHeld(boat, depart, back), Rule.UNAVAILABLE, boat.name());
        require(depart >= facts.backFromPort(boat), Rule.PORT_CALL, boat.name());
        require(
                boat.mother() == null
                        || facts.boats.stream()
                                .anyMatch(other -> other.type().equals(boat.mother())
                                        && other.base().equals(boat.base())
                                        && facts.isInSeason(other.type())
                                        && !facts.isHeld(other, depart, back)),
                Rule.MOTHER_ON_SITE,
                boat.name());
    }

    private void visit(Boat boat, Trip trip, int index) {
        Stop drop = trip.stops().get(index);
        Job job = facts.job(drop.job());
        Stop pickUp = Facts.one(trip.stops(), stop -> stop.job().equals(job.id()) && !isDrop(stop));
        double there =
                facts.at(pickUp.time()) - facts.at(drop.time()) - boat.type().dockHours();
        double needed = drop.hours() > 0 ? job.task().setupHours() + drop.hours() : 0;
        require(there >= needed - ROUNDING, Rule.TIME_FOR_THE_WORK, job.id());
        require(drop.hours() <= Math.min(job.hours(), facts.longestVisit(boat, job)) + 1e-6, Rule.LONGEST_VISIT, drop);
        require(facts.mayDo(boat, job), Rule.VESSEL_DOES_THE_TASK, boat.name(), job.id());
        if (index < stopsMade(trip)) {
            // A team that is out may be fetched before its work is done.
            return;
        }
        if (drop.hours() < job.hours() - 1e-6) {
            require(!facts.fitsShift(job), Rule.WHOLE_OR_LEFT, drop);
            require(
                    drop.hours() >= 1 - 1e-9 && Math.abs(Math.IEEEremainder(drop.hours(), 0.25)) < 1e-6,
                    Rule.LEAST_VISIT_AND_QUARTERS,
                    drop);
        }
        Instant earliest = job.order().earliest();
        require(earliest == null || !drop.time().isBefore(earliest), Rule.EARLIEST, drop);
        require(facts.firstShift || !job.task().dayOnly(), Rule.DAY_ONLY, job.id());
        require(!facts.request.blocked().containsKey(job.id()), Rule.BLOCKED, job.id());
    }

    private void past(String vessel, int made, List<Trip> trips) {
        Trip before = Facts.one(facts.request.previous(), trip -> trip.vessel().equals(vessel));
        Trip trip = Facts.one(trips, each -> each.vessel().equals(vessel));
        if (!require(trip != null && trip.stops().size() >= made, Rule.PAST_IS_KEPT, vessel, "has lost its past")) {
            return;
        }
        require(trip.depart().equals(before.depart()), Rule.PAST_IS_KEPT, vessel, "left at", before.depart());
        for (int s = 0; s < trip.stops().size(); s++) {
            Stop stop = trip.stops().get(s);
            require(
                    s < made
                            ? deed(stop).equals(deed(before.stops().get(s)))
                            : !stop.time().isBefore(facts.request.from()),
                    Rule.PAST_IS_KEPT,
                    stop);
        }
        require(
                made == before.stops().size() || !trip.back().isBefore(facts.request.from()),
                Rule.PAST_IS_KEPT,
                vessel,
                "is not back yet");
        require(
                trip.technicians() == before.technicians()
                        && Set.copyOf(trip.names()).equals(Set.copyOf(before.names())),
                Rule.NOBODY_JOINS_AT_SEA,
                vessel,
                before.technicians(),
                before.names(),
                "became",
                trip.technicians(),
                trip.names());
    }

    private static List<Object> deed(Stop stop) {
        return List.of(stop.time(), stop.job(), stop.action(), stop.technicians(), Set.copyOf(stop.names()));
    }
}
