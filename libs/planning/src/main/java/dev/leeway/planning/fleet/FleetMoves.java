package dev.leeway.planning.fleet;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Route;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fleets that lie one change away from a fleet. */
final class FleetMoves {
    private static final int MOST_FLEETS = 5000;

    /** The routes that have a berth and can do some task. */
    private final List<Route> routes;

    private final Farm farm;
    private final FleetCover cover;

    FleetMoves(Farm farm) {
        this.farm = farm;
        routes = Route.all(farm).stream().filter(Route::canWork).toList();
        cover = new FleetCover(farm, routes);
    }

    /** Every berth of a route that can work, full. */
    Fleet largest() {
        Fleet fleet = Fleet.NONE;
        for (Route route : routes) {
            fleet = fleet.with(route, route.berths());
        }
        return fleet;
    }

    /**
     * Scores the seeds, and then the neighbours of the best few fleets and of each base's best, until none of those has
     * an unscored neighbour. Returns the fleets that were scored, the lowest first.
     */
    List<Fleet> climb(Function<List<Fleet>, List<Double>> scorer, int climbers) {
        var scores = new LinkedHashMap<Fleet, Double>();
        List<Fleet> ranked = List.of();
        List<Fleet> fresh = List.copyOf(seeds());
        while (!fresh.isEmpty() && scores.size() < MOST_FLEETS) {
            List<Double> scored = scorer.apply(fresh);
            for (int k = 0; k < fresh.size(); k++) {
                scores.put(fresh.get(k), scored.get(k));
            }
            ranked = scores.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
            var next = new LinkedHashSet<Fleet>();
            ranked.stream().limit(climbers).forEach(fleet -> next.addAll(around(fleet)));
            for (Base base : farm.bases()) {
                ranked.stream()
                        .filter(fleet -> fleet.size() > 0
                                && fleet.vessels().stream()
                                        .allMatch(each -> each.base().equals(base.id())))
                        .findFirst()
                        .ifPresent(fleet -> next.addAll(atSameBases(fleet)));
            }
            next.removeAll(scores.keySet());
            fresh = List.copyOf(next);
        }
        return ranked;
    }

    /** For each base: all its berths full, one of each type, and each type in a few numbers, alone and with what it lacks. */
    private Set<Fleet> seeds() {
        var seeds = new LinkedHashSet<>(List.of(Fleet.NONE));
        BitSet doable = cover.tasksOf(largest());
        for (int base = 0; base < farm.bases().size(); base++) {
            Fleet full = Fleet.NONE;
            Fleet oneOfEach = Fleet.NONE;
            for (Route route : routes) {
                if (route.baseIndex() == base) {
                    full = full.with(route, route.berths());
                    oneOfEach = oneOfEach.with(route, 1);
                    for (int count = route.berths(); count > 0; count /= 2) {
                        seeds.add(cover.withMothers(Fleet.NONE.with(route, count)));
                        seeds.add(cover.covering(Fleet.NONE.with(route, count), doable, routes));
                    }
                }
            }
            seeds.add(cover.withMothers(full));
            seeds.add(cover.withMothers(oneOfEach));
        }
        return seeds;
    }

    /** Adds, drops or exchanges vessels, or moves all of a base's to another base. */
    private Set<Fleet> around(Fleet fleet) {
        Set<Fleet> near = changes(fleet, routes);
        for (int from :
                fleet.routes(farm).stream().map(Route::baseIndex).distinct().toList()) {
            for (int to = 0; to < farm.bases().size(); to++) {
                near.add(moved(fleet, from, to));
            }
        }
        near.remove(fleet);
        return near;
    }

    /** The changes that need no new base. */
    Set<Fleet> atSameBases(Fleet fleet) {
        Set<Integer> bases = fleet.routes(farm).stream().map(Route::baseIndex).collect(Collectors.toSet());
        return changes(
                fleet,
                routes.stream()
                        .filter(route -> bases.isEmpty() || bases.contains(route.baseIndex()))
                        .toList());
    }

    private Set<Fleet> changes(Fleet fleet, List<Route> allowed) {
        var near = new LinkedHashSet<Fleet>();
        for (Route route : allowed) {
            int count = fleet.count(route);
            for (int step : new int[] {1, -1, Math.max(1, count / 4), -Math.max(1, count / 4), -count}) {
                near.add(changed(fleet, route, step));
            }
            for (Route other : count > 0 ? allowed : List.<Route>of()) {
                if (!other.name().equals(route.name()) && fleet.count(other) < other.berths()) {
                    near.add(changed(changed(fleet, route, -1), other, 1));
                    if (other.baseIndex() == route.baseIndex()) {
                        near.add(changed(changed(fleet, route, -2), other, 1));
                        near.add(changed(changed(fleet, route, -1), other, 2));
                    }
                }
            }
        }
        var whole = new LinkedHashSet<Fleet>();
        for (Fleet each :
                Stream.concat(near.stream(), regrouped(fleet, allowed).stream()).toList()) {
            whole.add(cover.withoutOrphans(each));
            whole.add(cover.withMothers(each));
        }
        whole.remove(fleet);
        return whole;
    }

    /** One type in place of all whose tasks it can do, or several in place of one. No task loses its last vessel. */
    private Set<Fleet> regrouped(Fleet fleet, List<Route> allowed) {
        var regrouped = new LinkedHashSet<Fleet>();
        BitSet done = cover.tasksOf(fleet);
        for (Route route : allowed) {
            if (fleet.count(route) == 0) {
                regrouped.add(cover.relievedBy(fleet, route).with(route, 1));
            } else {
                List<Route> others = allowed.stream()
                        .filter(other -> !other.name().equals(route.name()))
                        .toList();
                regrouped.add(cover.covering(cover.withoutOrphans(fleet.with(route, 0)), done, others));
            }
        }
        return regrouped;
    }

    private Fleet moved(Fleet fleet, int fromBase, int toBase) {
        Fleet moved = fleet;
        for (Route from : fleet.routes(farm)) {
            if (from.baseIndex() == fromBase) {
                moved = moved.with(from, 0);
                for (Route to : routes) {
                    if (to.baseIndex() == toBase && to.typeIndex() == from.typeIndex()) {
                        moved = changed(moved, to, fleet.count(from));
                    }
                }
            }
        }
        return moved;
    }

    private static Fleet changed(Fleet fleet, Route route, int step) {
        return fleet.with(route, Math.clamp((long) fleet.count(route) + step, 0, route.berths()));
    }
}
