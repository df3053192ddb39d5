package dev.leeway.planning.fleet;

import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Route;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which vessels only pay together. A daughter craft needs its mother; and while any task has no vessel, turbines end
 * up stopped whatever is done for the other tasks. A search that changes one vessel at a time sees neither.
 */
final class FleetCover {
    private final Farm farm;

    /** The cheapest to have first. */
    private final List<Route> routes;

    private final Map<String, BitSet> tasksByRoute = new HashMap<>();

    FleetCover(Farm farm, List<Route> usable) {
        this.farm = farm;
        routes = usable.stream()
                .sorted(Comparator.comparingDouble(
                        route -> yearlyCost(route.type().hire())))
                .toList();
        for (Route route : routes) {
            var tasks = new BitSet();
            IntStream.range(0, farm.tasks().size()).filter(route::canDo).forEach(tasks::set);
            tasksByRoute.put(route.name(), tasks);
        }
    }

    /** With one charter a year. */
    private static double yearlyCost(Hire hire) {
        Charter charter = hire.charter();
        if (charter != null) {
            return hire.annualCost() + charter.mobilisationCost() + charter.days() * hire.dayRate();
        }
        long days = IntStream.rangeClosed(1, 365)
                .filter(day -> hire.covers(MonthDay.from(LocalDate.ofYearDay(2001, day))))
                .count();
        return hire.annualCost() + days * hire.dayRate();
    }

    private BitSet tasksOf(Route route) {
        return tasksByRoute.getOrDefault(route.name(), new BitSet());
    }

    /** The tasks that some vessel of the fleet can do. */
    BitSet tasksOf(Fleet fleet) {
        var tasks = new BitSet();
        fleet.routes(farm).forEach(route -> tasks.or(tasksOf(route)));
        return tasks;
    }

    /** Adds the cheapest vessel for each of these tasks that has none, if it can from a base in use, and any mothers. */
    Fleet covering(Fleet fleet, BitSet wanted, List<Route> allowed) {
        List<String> names = allowed.stream().map(Route::name).toList();
        Fleet covered = withMothers(fleet);
        for (int task : wanted.stream().toArray()) {
            Fleet before = covered;
            if (!tasksOf(before).get(task)) {
                Stream<Route> able =
                        routes.stream().filter(route -> tasksOf(route).get(task) && names.contains(route.name()));
                covered = nearest(before, able)
                        .map(route -> withMothers(before.with(route, 1)))
                        .orElse(before);
            }
        }
        return covered;
    }

    /** Drops the other routes whose tasks this one can all do. */
    Fleet relievedBy(Fleet fleet, Route route) {
        Fleet left = fleet;
        for (Route other : fleet.routes(farm)) {
            var own = (BitSet) tasksOf(other).clone();
            own.andNot(tasksOf(route));
            left = own.isEmpty() && !other.name().equals(route.name()) ? left.with(other, 0) : left;
        }
        return left;
    }

    Fleet withMothers(Fleet fleet) {
        Fleet whole = fleet;
        for (Route daughter : fleet.routes(farm)) {
            if (isOrphan(whole, daughter)) {
                Fleet before = whole;
                whole = nearest(before, routes.stream().filter(route -> carries(route, daughter)))
                        .map(mother -> before.with(mother, 1))
                        .orElse(before.with(daughter, 0));
            }
        }
        return whole;
    }

    Fleet withoutOrphans(Fleet fleet) {
        Fleet left = fleet;
        for (Route route : fleet.routes(farm)) {
            left = isOrphan(fleet, route) ? left.with(route, 0) : left;
        }
        return left;
    }

    private boolean isOrphan(Fleet fleet, Route route) {
        return farm.vessels().stream()
                        .anyMatch(type ->
                                type.daughterCraft().contains(route.type().id()))
                && fleet.routes(farm).stream().noneMatch(other -> carries(other, route));
    }

    private static boolean carries(Route mother, Route daughter) {
        return mother.type().daughterCraft().contains(daughter.type().id());
    }

    /** The first of these at a base that the fleet uses, or else the first. */
    private static Optional<Route> nearest(Fleet fleet, Stream<Route> choices) {
        return choices.min(Comparator.comparing(route -> fleet.vessels().stream()
                .noneMatch(each -> each.base().equals(route.base().id()))));
    }
}
