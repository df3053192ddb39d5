package dev.leeway.planning.fleet.sailing;

import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.planning.fleet.sailing.Facts.Boat;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The {@link SailingReferee}'s rules about people. */
final class CrewReferee {
    private final SailingReferee referee;
    private final Facts facts;
    private final List<Trip> trips;

    CrewReferee(SailingReferee referee, List<Trip> trips) {
        this.referee = referee;
        this.facts = referee.facts;
        this.trips = trips;
    }

    void check() {
        var sailing = new HashSet<String>();
        for (Trip trip : trips) {
            Boat boat = facts.boat(trip.vessel());
            numbers(boat, trip);
            if (isList(boat, trip.names(), trip.technicians()) && facts.isNamed(boat)) {
                trip.names().forEach(name -> referee.require(sailing.add(name), Rule.ONE_VESSEL_EACH, name));
                teams(boat, trip);
            } else {
                trip.stops().forEach(stop -> isList(boat, stop.names(), stop.technicians()));
            }
        }
    }

    private boolean isList(Boat boat, List<String> names, int count) {
        return referee.require(
                names.size() == (facts.isNamed(boat) ? count : 0)
                        && Set.copyOf(names).size() == names.size()
                        && names.stream().allMatch(name -> facts.person(name) != null),
                Rule.NAMES,
                boat.name(),
                count,
                names);
    }

    private int onBoard(Predicate<Boat> wanted) {
        return trips.stream()
                .filter(trip -> wanted.test(facts.boat(trip.vessel())))
                .mapToInt(Trip::technicians)
                .sum();
    }

    private void numbers(Boat boat, Trip trip) {
        int aboard = trip.technicians();
        for (Stop stop : trip.stops()) {
            referee.require(stop.technicians() == facts.job(stop.job()).team(), Rule.TEAM_SIZE, stop);
            aboard += SailingReferee.isDrop(stop) ? -stop.technicians() : stop.technicians();
            referee.require(aboard >= 0, Rule.ENOUGH_ON_BOARD, stop);
        }
        referee.require(trip.technicians() <= boat.type().technicians(), Rule.SEATS, boat.name());
        if (!boat.ownCrew() && referee.stopsMade(trip) < 0) {
            int taken = onBoard(other -> other.base().equals(boat.base()) && !other.ownCrew());
            int there = facts.technicians(boat.base(), facts.at(trip.depart()), facts.at(trip.back()));
            referee.require(taken <= there, Rule.BASE_TECHNICIANS, boat.base().id(), taken, "of", there);
        }
        if (boat.mother() != null) {
            Predicate<Boat> mother =
                    other -> other.base().equals(boat.base()) && other.type().equals(boat.mother());
            long berths =
                    facts.boats.stream().filter(mother).count() * boat.mother().technicians();
            int taken = onBoard(mother.or(
                    other -> other.base().equals(boat.base()) && boat.mother().equals(other.mother())));
            referee.require(taken <= berths, Rule.MOTHERS_TECHNICIANS, boat.name(), taken, "of", berths);
        }
    }

    private void teams(Boat boat, Trip trip) {
        int made = referee.stopsMade(trip);
        double depart = facts.at(trip.depart()) + SailingReferee.ROUNDING;
        double back = facts.at(trip.back()) - SailingReferee.ROUNDING;
        // Those at sea cannot be sent home, so they are judged only if they are given more work.
        var judged = new TreeSet<>(made < 0 ? trip.names() : List.<String>of());
        var out = new HashSet<String>();
        for (int s = 0; s < trip.stops().size(); s++) {
            Stop stop = trip.stops().get(s);
            if (!SailingReferee.isDrop(stop)) {
                stop.names().forEach(out::remove);
            } else if (isList(boat, stop.names(), stop.technicians())) {
                referee.require(trip.names().containsAll(stop.names()), Rule.TEAM_WAS_ON_BOARD, stop);
                stop.names()
                        .forEach(name -> referee.require(out.add(name), Rule.ONE_PLACE_AT_A_TIME, name, stop.job()));
                if (s >= made) {
                    judged.addAll(stop.names());
                    List<Technician> team =
                            stop.names().stream().map(facts::person).toList();
                    referee.require(
                            facts.hasSkills(team, facts.job(stop.job()), facts.at(stop.time())), Rule.SKILLS, stop);
                }
            }
        }
        for (String name : judged) {
            Technician person = facts.person(name);
            facts.objections(person, boat, depart, back)
                    .forEach(rule -> referee.require(false, rule, name, boat.name()));
            referee.require(person.hours() == null || back - depart <= person.hours(), Rule.HOURS_AT_SEA, name);
        }
    }
}
