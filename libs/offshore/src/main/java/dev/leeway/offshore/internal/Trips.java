package dev.leeway.offshore.internal;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.desk.Absences;
import dev.leeway.offshore.desk.Dispatch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Small sums over a dispatch's trips. */
final class Trips {
    private static final Set<Dispatch.Cause> GONE = Set.of(
            Dispatch.Cause.OUT_OF_SERVICE,
            Dispatch.Cause.OUT_OF_SEASON,
            Dispatch.Cause.NOT_CHARTERED,
            Dispatch.Cause.HELD);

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

    /** The vessels that could carry a trip's, if that is a daughter craft. */
    static Optional<List<String>> carriers(Dispatch.Trip trip, Dispatch dispatch, Farm farm) {
        return route(farm, trip.base(), trip.vesselType())
                .flatMap(route -> farm.motherOf(route.type()))
                .map(mother -> onHire(dispatch, trip.base(), mother.id()));
    }

    /** A base's vessels of a type that are on hire and in service. */
    static List<String> onHire(Dispatch dispatch, String base, String type) {
        return Stream.concat(
                        dispatch.trips().stream()
                                .filter(trip -> trip.base().equals(base)
                                        && trip.vesselType().equals(type))
                                .map(Dispatch.Trip::vessel),
                        dispatch.idle().stream()
                                .filter(idle -> idle.base().equals(base)
                                        && idle.vesselType().equals(type)
                                        && !GONE.contains(idle.cause()))
                                .map(Dispatch.Idle::vessel))
                .toList();
    }

    static Dispatch.Visit lasting(Dispatch.Visit visit, double hours) {
        return new Dispatch.Visit(visit.job(), visit.turbine(), visit.task(), visit.visit(), visit.visits(), hours);
    }

    /** With each visit as this makes it. */
    static Dispatch withVisits(Dispatch dispatch, UnaryOperator<Dispatch.Visit> change) {
        return dispatch.with(
                dispatch.trips().stream()
                        .map(trip -> new Dispatch.Trip(
                                trip.base(),
                                trip.vesselType(),
                                trip.vessel(),
                                trip.hours(),
                                trip.technicians(),
                                trip.cost(),
                                trip.visits().stream().map(change).toList(),
                                trip.reason(),
                                trip.overtimeHours(),
                                trip.aborted(),
                                trip.km()))
                        .toList(),
                dispatch.idle());
    }

    /** The technicians that a trip takes from its base. */
    static int fromBase(Dispatch.Trip trip, Farm farm) {
        boolean ownCrew = route(farm, trip.base(), trip.vesselType())
                .filter(Route::ownCrew)
                .isPresent();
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
