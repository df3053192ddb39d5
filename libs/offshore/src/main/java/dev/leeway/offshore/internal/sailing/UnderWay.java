package dev.leeway.offshore.internal.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a vessel that has left has come. It is taken to wait at its last stop, and to leave just in time for the next.
 * From a place between the two it goes on by way of either.
 */
final class UnderWay {
    final SailingPlan.Trip trip;
    final List<SailingPlan.Stop> made;
    /** The drops of the teams that are out. */
    final List<SailingPlan.Stop> out;
    /** When it is free to go on. */
    final double free;

    final double kmSailed;
    final boolean isBack;

    private final Places places;
    private final Route route;
    private final @Nullable String last;
    private final @Nullable String next;
    private final double kmFromLast;
    private final double kmToNext;

    UnderWay(SailingPlan.Trip trip, int stopsMade, Route route, Places places, ShiftClock shift, double now) {
        List<SailingPlan.Stop> stops = trip.stops();
        if (stopsMade < 0 || stopsMade > stops.size()) {
            throw new BadInputException(
                    trip.vessel(), "it cannot have made " + stopsMade + " stops", "Give 0 to " + stops.size());
        }
        this.trip = trip;
        this.route = route;
        this.places = places;
        made = stops.subList(0, stopsMade).stream()
                .map(stop -> shift.hour(stop.time()) > now ? PlanWriter.at(stop, shift.time(now), stop.action()) : stop)
                .toList();
        out = made.stream()
                .filter(stop -> made.stream()
                                .filter(other -> other.job().equals(stop.job()))
                                .count()
                        == 1)
                .toList();
        last = made.isEmpty() ? null : made.getLast().asset();
        next = stopsMade == stops.size() ? null : stops.get(stopsMade).asset();
        free = made.isEmpty()
                ? now
                : Math.max(now, shift.hour(made.getLast().time()) + route.type().dockHours());
        double due =
                shift.hour(next == null ? trip.back() : stops.get(stopsMade).time());
        double leg = places.km(route, last, next);
        double speed = Boat.speedOf(route);
        // A vessel that has turned on its way home, or before its first stop, may be further off than the leg is long.
        double most = next == null ? Double.POSITIVE_INFINITY : leg;
        kmToNext = Math.clamp((due - free) * speed, 0, most);
        kmFromLast = Math.max(0, leg - kmToNext);
        double ahead = kmToNext;
        for (int at = stopsMade; at < stops.size(); at++) {
            ahead += places.km(
                    route,
                    stops.get(at).asset(),
                    at + 1 < stops.size() ? stops.get(at + 1).asset() : null);
        }
        kmSailed = Math.max(0, trip.km() - ahead);
        isBack = next == null && due <= now;
    }

    /** To an asset, or home. */
    double kmTo(@Nullable String asset) {
        double onwards = kmToNext + places.km(route, next, asset);
        return next == null && asset == null ? onwards : Math.min(onwards, kmFromLast + places.km(route, last, asset));
    }
}
