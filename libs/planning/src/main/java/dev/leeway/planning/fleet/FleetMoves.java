package dev.leeway.planning.fleet;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Route;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The fleets that lie one change away from a fleet. */
final class FleetMoves {
    /** The routes that have a berth and can do some task. */
    final List<Route> routes;

    private final Farm farm;

    FleetMoves(Farm farm) {
        this.farm = farm;
        routes = Route.all(farm).stream().filter(Route::canWork).toList();
    }

    /** For each base: all its berths full, and each type alone in a few numbers. */
    Set<Fleet> seeds() {
        var seeds = new LinkedHashSet<>(List.of(Fleet.NONE));
        for (int base = 0; base < farm.bases().size(); base++) {
            Fleet full = Fleet.NONE;
            Fleet oneOfEach = Fleet.NONE;
            for (Route route : routes) {
                if (route.baseIndex() == base) {
                    full = full.with(route, route.berths());
                    oneOfEach = oneOfEach.with(route, 1);
                    for (int count = route.berths(); count > 0; count /= 2) {
                        seeds.add(Fleet.NONE.with(route, count));
                    }
                }
            }
            seeds.add(full);
            seeds.add(oneOfEach);
        }
        return seeds;
    }

    /** Adds, drops or exchanges vessels, or moves all of a base's to another base. */
    Set<Fleet> around(Fleet fleet) {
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
                if (other != route && fleet.count(other) < other.berths()) {
                    near.add(changed(changed(fleet, route, -1), other, 1));
                    if (other.baseIndex() == route.baseIndex()) {
                        near.add(changed(changed(fleet, route, -2), other, 1));
                        near.add(changed(changed(fleet, route, -1), other, 2));
                    }
                }
            }
        }
        near.remove(fleet);
        return near;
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
