package dev.leeway.offshore.internal;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Dispatch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Small sums over a dispatch's trips. */
final class Trips {
    private Trips() {}

    static Optional<Route> route(Farm farm, String base, String type) {
        return Route.all(farm).stream()
                .filter(route ->
                        route.base().id().equals(base) && route.type().id().equals(type))
                .findFirst();
    }

    static List<String> vessels(Dispatch dispatch) {
        return Stream.concat(
                        dispatch.trips().stream().map(Dispatch.Trip::vessel),
                        dispatch.idle().stream().map(Dispatch.Idle::vessel))
                .toList();
    }

    /** The technicians that a trip takes from its base. */
    static int fromBase(Dispatch.Trip trip, Farm farm) {
        boolean ownCrew =
                farm.vessels().stream().anyMatch(type -> type.id().equals(trip.vesselType()) && type.ownCrew());
        return ownCrew ? 0 : trip.technicians();
    }

    static int fromBase(List<Dispatch.Trip> trips, Base base, Farm farm) {
        return trips.stream()
                .filter(trip -> trip.base().equals(base.id()))
                .mapToInt(trip -> fromBase(trip, farm))
                .sum();
    }

    static int atWork(Base base, Absences absent) {
        return Math.max(0, base.technicians() - absent.technicians().getOrDefault(base.id(), 0));
    }
}
