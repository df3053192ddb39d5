package dev.leeway.planning.fleet;

import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One scenario's operations in a programme (the lower level of the thesis's section 6.3), without the fleet's fixed
 * costs. Trips give capacity for visits, by maximal pattern or, where patterns are too many, by the rules that make them.
 */
final class SeasonRows {
    private final Programme programme;
    private final Hindsight hindsight;
    private final Rules rules;
    private final Timetable timetable;
    private final Scenario scenario;
    private final double weight;
    /** Whether the programme will only be relaxed, for {@link #savings}. */
    private final boolean pricing;
    /** By task, then shift: visits less capacity is at most 0. */
    private final List<NavigableMap<Integer, Programme.Row>> capacity = new ArrayList<>();
    /** By route of the fleet: the rows that its number of vessels limits. */
    private final List<List<Programme.Row>> limits = new ArrayList<>();

    /**
     * Adds the rows.
     *
     * @param vessels by route of {@code rules}, the variable for its number of vessels
     */
    SeasonRows(
            Programme programme,
            Hindsight hindsight,
            Rules rules,
            int[] vessels,
            Scenario scenario,
            double weight,
            boolean pricing) {
        this.pricing = pricing;
        this.programme = programme;
        this.hindsight = hindsight;
        this.rules = rules;
        this.timetable = hindsight.timetable;
        this.scenario = scenario;
        this.weight = weight;
        // Where only a vessel outside the fleet could work, the row's dual says what that vessel would be worth.
        Rules sailing = pricing ? hindsight.everyRoute : rules;
        var jobs = new JobRows(programme, rules, timetable, scenario, weight);
        for (int i = 0; i < rules.tasks; i++) {
            var rows = new TreeMap<Integer, Programme.Row>();
            for (int t = 0; t < timetable.shifts; t++) {
                if (canWork(sailing, t, i) || canWork(rules, t, i)) {
                    rows.put(t, programme.atMost(0));
                }
            }
            capacity.add(rows);
            jobs.add(i, rows);
        }
        var charters = new ArrayList<Charters>();
        for (int r = 0; r < rules.routes; r++) {
            limits.add(new ArrayList<>());
            charters.add(rules.onRequest[r] ? addCharters(r, vessels[r]) : new Charters(new TreeMap<>(), Map.of()));
        }
        for (int t = 0; t < timetable.shifts; t++) {
            addShift(t, vessels, charters);
        }
    }

    private boolean canWork(Rules fleet, int shift, int task) {
        return IntStream.range(0, fleet.routes).anyMatch(r -> mostVisits(fleet, shift, r, task) > 0);
    }

    private int mostVisits(Rules fleet, int shift, int route, int task) {
        return fleet.dayOnly[task] && timetable.night[shift]
                ? 0
                : fleet.visitsPerTrip(route, task, window(fleet, shift, route));
    }

    private double window(Rules fleet, int shift, int route) {
        int type = fleet.type[route];
        return timetable.window(shift, type, scenario.calmHours[scenario.source[shift] * fleet.types + type]);
    }

    /** By shift, the variables for the charters that begin in it, and for the vessels kept on past their charter. */
    private record Charters(NavigableMap<Integer, Integer> arrivals, Map<Integer, Integer> kept) {}

    private Charters addCharters(int route, int vessels) {
        var arrivals = new TreeMap<Integer, Integer>();
        var kept = new HashMap<Integer, Integer>();
        int mobilisation = rules.mobilisationShifts[route];
        int length = rules.charterShifts[route];
        Charter terms =
                Objects.requireNonNull(rules.routeList.get(route).type().hire().charter());
        for (int t = mobilisation; t < timetable.shifts; t++) {
            if (!timetable.inSeason[t * rules.types + rules.type[route]]) {
                continue;
            }
            programme.enter(t);
            List<Integer> ending = Stream.of(arrivals.get(t - length), kept.get(t - 1))
                    .filter(Objects::nonNull)
                    .toList();
            if (terms.extendable() && !ending.isEmpty()) {
                int stays = programme.whole(Programme.UNBOUNDED, weight * rules.shiftRate[route]);
                Programme.Row there = programme.atMost(0).add(stays, 1);
                ending.forEach(before -> there.add(before, -1));
                kept.put(t, stays);
            }
            double cost =
                    rules.mobilisationCost[route] + Math.min(length, timetable.shifts - t) * rules.shiftRate[route];
            arrivals.put(t, programme.whole(Programme.UNBOUNDED, weight * cost));
            // When this one is requested, each vessel is free, on its way, on charter or kept on.
            Programme.Row atOnce = limit(route, vessels);
            arrivals.tailMap(t - mobilisation - length, false).values().forEach(charter -> atOnce.add(charter, 1));
            Optional.ofNullable(kept.get(t - mobilisation)).ifPresent(stays -> atOnce.add(stays, 1));
        }
        return new Charters(arrivals, kept);
    }

    private Programme.Row limit(int route, int vessels) {
        Programme.Row row = programme.atMost(0).add(vessels, -1);
        limits.get(route).add(row);
        return row;
    }

    private void addShift(int shift, int[] vessels, List<Charters> charters) {
        programme.enter(shift);
        var crews = new HashMap<Integer, Programme.Row>();
        for (int r = 0; r < rules.routes; r++) {
            int route = r;
            if (IntStream.range(0, rules.tasks).allMatch(i -> mostVisits(rules, shift, route, i) == 0)) {
                continue;
            }
            Programme.Row trips = rules.onRequest[r] ? programme.atMost(0) : limit(r, vessels[r]);
            charters.get(r)
                    .arrivals()
                    .subMap(shift - rules.charterShifts[r], false, shift, true)
                    .values()
                    .forEach(charter -> trips.add(charter, -1));
            Optional.ofNullable(charters.get(r).kept().get(shift)).ifPresent(kept -> trips.add(kept, -1));
            Programme.Row crew = rules.ownCrew[r] || !isShortOfCrew(rules.base[r])
                    ? null
                    : crews.computeIfAbsent(rules.base[r], base -> programme.atMost(rules.baseTechnicians[base]));
            var offered = new TreeMap<Integer, Programme.Row>();
            for (int i = 0; i < rules.tasks; i++) {
                Programme.Row row = capacity.get(i).get(shift);
                if (row != null && mostVisits(rules, shift, r, i) > 0) {
                    offered.put(i, crew == null ? row : crewed(row, crew, i));
                }
            }
            double window = window(rules, shift, r);
            hindsight
                    .patterns
                    .maximal(rules.routeList.get(r), window)
                    .ifPresentOrElse(
                            patterns -> addPatterns(route, patterns, trips, offered),
                            () -> addVessels(route, window, trips, offered));
        }
    }

    private boolean isShortOfCrew(int base) {
        int seats = IntStream.range(0, rules.routes)
                .map(r -> rules.base[r] == base ? rules.count[r] * rules.seats[r] : 0)
                .sum();
        return seats > rules.baseTechnicians[base];
    }

    /** Passes on only the capacity that has a crew: an idle seat takes no technician. */
    private Programme.Row crewed(Programme.Row visits, Programme.Row crew, int task) {
        int worked = programme.whole(Programme.UNBOUNDED, 0);
        visits.add(worked, -1);
        crew.add(worked, rules.crew[task]);
        return programme.atMost(0).add(worked, 1);
    }

    private void addPatterns(
            int route, List<int[]> patterns, Programme.Row trips, Map<Integer, Programme.Row> offered) {
        for (int[] pattern : patterns) {
            int sailed = programme.whole(Programme.UNBOUNDED, weight * rules.tripCost[route]);
            trips.add(sailed, 1);
            offered.forEach((task, row) -> row.add(sailed, -pattern[task]));
        }
    }

    /**
     * Lets the solver make each vessel's pattern. A bundle ends, at the latest, one task's visit plus the handling of
     * that task and all longer ones after it starts. With fractions allowed, one vessel can stand for them all.
     */
    private void addVessels(int route, double window, Programme.Row trips, Map<Integer, Programme.Row> offered) {
        double hours = window - rules.travelHours[route] + Route.SLACK_HOURS;
        double most = pricing ? Programme.UNBOUNDED : 1;
        for (int v = 0; v < (pricing ? 1 : rules.count[route]); v++) {
            int sails = programme.whole(most, weight * rules.tripCost[route]);
            trips.add(sails, 1);
            Programme.Row seats = programme.atMost(0).add(sails, -rules.seats[route]);
            var times = new ArrayList<>(List.of(programme.atMost(0).add(sails, -hours)));
            for (int i : rules.packingOrder) {
                Programme.Row row = offered.get(i);
                if (row == null) {
                    continue;
                }
                int visits = programme.whole(Programme.UNBOUNDED, 0);
                row.add(visits, -1);
                seats.add(visits, rules.crew[i]);
                int present = sails;
                if (!rules.stays[i]) {
                    present = programme.whole(most, 0);
                    programme.atMost(0).add(present, 1).add(sails, -1);
                    times.add(programme.atMost(0).add(sails, -hours).add(present, rules.visitHours[i]));
                }
                programme.atMost(0).add(visits, 1).add(present, -rules.visitsPerTrip(route, i, window));
                double each = rules.handlingHours[route * rules.tasks + i] + (rules.stays[i] ? rules.visitHours[i] : 0);
                times.forEach(time -> time.add(visits, each));
            }
        }
    }

    /** By route of {@link Hindsight#everyRoute}: at most how much each further vessel would save, given the duals. */
    double[] savings(double[] duals) {
        Rules all = hindsight.everyRoute;
        List<String> inFleet = rules.routeList.stream().map(Route::name).toList();
        double[] savings = new double[all.routes];
        double[] values = new double[all.tasks];
        for (int r = 0; r < all.routes; r++) {
            int own = inFleet.indexOf(all.routeList.get(r).name());
            if (own >= 0) {
                savings[r] = -limits.get(own).stream()
                        .mapToDouble(row -> duals[row.index])
                        .sum();
                continue;
            }
            for (int t = 0; t < timetable.shifts; t++) {
                for (int i = 0; i < all.tasks; i++) {
                    Programme.Row row = capacity.get(i).get(t);
                    values[i] = row == null || mostVisits(all, t, r, i) == 0 ? 0 : Math.max(0, -duals[row.index]);
                }
                savings[r] += Math.max(0, mostWorth(r, window(all, t, r), values) - all.tripCost[r]);
            }
        }
        return savings;
    }

    /** The most that a trip could be worth at these values of a visit, or more where patterns are not listed. */
    private double mostWorth(int route, double window, double[] values) {
        Rules all = hindsight.everyRoute;
        Optional<List<int[]>> patterns = hindsight.patterns.maximal(all.routeList.get(route), window);
        double most = 0;
        for (int[] pattern : patterns.orElse(List.of())) {
            double worth = 0;
            for (int i = 0; i < values.length; i++) {
                worth += pattern[i] * values[i];
            }
            most = Math.max(most, worth);
        }
        if (patterns.isPresent()) {
            return most;
        }
        double byTime = 0;
        for (int i = 0; i < values.length; i++) {
            double each = all.handlingHours[route * all.tasks + i] + (all.stays[i] ? all.visitHours[i] : 0);
            most = Math.max(most, values[i] * all.seats[route] / all.crew[i]);
            byTime = Math.max(byTime, values[i] * (window - all.travelHours[route]) / (each + Double.MIN_NORMAL));
        }
        return Math.min(most, byTime);
    }
}
