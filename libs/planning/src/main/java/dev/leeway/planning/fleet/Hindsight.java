package dev.leeway.planning.fleet;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.History;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What seasons would cost if their weather and failures were known in advance. Stoppages add, whatever the farm says. */
final class Hindsight {
    final Farm farm;
    final Timetable timetable;
    final List<Scenario> scenarios;
    final Patterns patterns;
    /** Every berth that a fleet may use, full. */
    final Rules everyRoute;

    private final Climate climate;

    /**
     * A scenario's cost with fractional trips, which no policy can beat.
     *
     * @param savings by route of {@link #everyRoute}: no fleet's operations cost less than these less so much for each
     *     vessel more
     */
    record Relaxation(double operatingCost, double[] savings) {}

    Hindsight(
            Farm farm,
            History history,
            Timetable timetable,
            List<Scenario> scenarios,
            Fleet largest,
            Patterns patterns) {
        FleetBound.check(farm);
        this.patterns = patterns;
        this.farm = farm.withOverlap(Farm.Overlap.ADD);
        this.timetable = timetable;
        this.scenarios = scenarios;
        everyRoute = new Rules(this.farm, largest);
        climate = new Climate(farm, history);
    }

    Optional<Relaxation> relax(Fleet fleet, int scenario, Deadline deadline) {
        var programme = new Programme();
        SeasonRows rows = operations(programme, fleet, scenario, true);
        return Solvers.relaxed(programme, deadline)
                .map(solved -> new Relaxation(solved.cost(), rows.savings(solved.duals())));
    }

    /** One fleet in one scenario, fixed costs included. */
    Programme programme(Fleet fleet, int scenario) {
        var programme = new Programme();
        operations(programme, fleet, scenario, false);
        programme.constant += fixedCost(fleet);
        return programme;
    }

    private SeasonRows operations(Programme programme, Fleet fleet, int scenario, boolean pricing) {
        var rules = new Rules(farm, fleet);
        int[] vessels = Arrays.stream(rules.count)
                .map(count -> programme.variable("", count, count, 0, true))
                .toArray();
        return new SeasonRows(programme, this, rules, vessels, scenarios.get(scenario), 1, pricing);
    }

    /** By scenario: the total cost under the priced policy, which is one schedule that keeps every rule. */
    double[] blindCosts(Candidate candidate) {
        var season = new Season(new Outlook(new Rules(farm, candidate.fleet()), timetable, climate), Policy.DEFAULT);
        season.tune(candidate.tuning(), farm.failureRates());
        return scenarios.stream()
                .mapToDouble(scenario -> {
                    season.books.begin();
                    season.finish(scenario);
                    return Ledger.cost(season.books.ledger, 0);
                })
                .toArray();
    }

    double fixedCost(Fleet fleet) {
        List<Route> routes = fleet.routes(farm);
        return farmCost()
                + routes.stream()
                        .map(Route::base)
                        .distinct()
                        .mapToDouble(this::baseCost)
                        .sum()
                + routes.stream()
                        .mapToDouble(route -> fleet.count(route) * vesselCost(route))
                        .sum();
    }

    /** What is paid whatever the fleet. */
    private double farmCost() {
        return farm.fixedCosts().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()
                * timetable.shifts
                / farm.shifts().perYear();
    }

    private double baseCost(Base base) {
        return (base.annualCost() + base.salaries())
                * timetable.shifts
                / farm.shifts().perYear();
    }

    private double vesselCost(Route route) {
        Hire hire = route.type().hire();
        long onHire = IntStream.range(0, hire.charter() == null ? timetable.shifts : 0)
                .filter(t -> timetable.inSeason[t * farm.vessels().size() + route.typeIndex()])
                .count();
        return hire.annualCost() * timetable.shifts / farm.shifts().perYear()
                + hire.dayRate() * onHire / farm.shifts().perDay();
    }

    /** Adds the upper level: returns the variable for the vessels on each route of {@link #everyRoute}. */
    int[] addFleetChoice(Programme programme, double scale, boolean fixed) {
        programme.constant += scale * farmCost();
        var bases = new HashMap<Base, Integer>();
        int[] vessels = new int[everyRoute.routes];
        for (int r = 0; r < vessels.length; r++) {
            Route route = everyRoute.routeList.get(r);
            int most = everyRoute.count[r];
            int used = bases.computeIfAbsent(
                    route.base(),
                    base -> programme.variable(name("base", base.id()), 0, 1, scale * baseCost(base), true));
            vessels[r] = programme.variable(
                    name("vessels", route.name()), fixed ? most : 0, most, scale * vesselCost(route), true);
            programme.atMost(0).add(vessels[r], 1).add(used, -most);
        }
        return vessels;
    }

    private static String name(String kind, String id) {
        return kind + "_" + id.replaceAll("[^\\p{L}\\d]", "_");
    }

    /** Both levels and all scenarios as one programme; if {@code fixed}, with every berth of the largest fleet taken. */
    Programme twoLevels(boolean fixed) {
        var programme = new Programme();
        int[] vessels = addFleetChoice(programme, 1, fixed);
        for (Scenario scenario : scenarios) {
            new SeasonRows(programme, this, everyRoute, vessels, scenario, 1.0 / scenarios.size(), false);
        }
        return programme;
    }
}
