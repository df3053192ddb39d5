package dev.leeway.offshore.internal;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Brings a sailing plan into line with what has happened, where the planner would decide afresh. */
final class PastVisits {
    private PastVisits() {}

    /** A report of a visit as done is about the hours that it had then, so it keeps them whenever its team is fetched. */
    static SailingPlan keepDone(SailingPlan plan, SailingPlan before, Predicate<String> done) {
        Map<String, SailingPlan.Stop> kept = before.drops().stream()
                .filter(drop -> done.test(drop.job()))
                .collect(Collectors.toMap(SailingPlan.Stop::job, drop -> drop));
        if (kept.isEmpty()) {
            return plan;
        }
        List<SailingPlan.Trip> trips = plan.trips().stream()
                .map(trip -> withStops(
                        trip,
                        trip.stops().stream()
                                .map(stop -> withWorkOf(stop, Objects.requireNonNullElse(kept.get(stop.job()), stop)))
                                .toList()))
                .toList();
        List<String> changes = plan.changes().stream()
                .filter(change -> kept.values().stream()
                        .noneMatch(drop -> change.startsWith(drop.job() + " at " + drop.asset() + " gets ")))
                .toList();
        return with(plan, trips, plan.idle(), plan.leftOut(), plan.ashore(), changes);
    }

    private static SailingPlan.Stop withWorkOf(SailingPlan.Stop stop, SailingPlan.Stop other) {
        return new SailingPlan.Stop(
                stop.time(), stop.asset(), stop.job(), stop.task(), stop.action(), stop.technicians(), stop.names(),
                other.hours(), other.hoursLeft(), other.value());
    }

    private static SailingPlan.Trip withStops(SailingPlan.Trip trip, List<SailingPlan.Stop> stops) {
        return new SailingPlan.Trip(
                trip.vessel(), trip.base(), trip.vesselType(), trip.depart(), trip.back(), trip.km(), trip.cost(),
                trip.technicians(), trip.names(), stops);
    }

    private static SailingPlan with(
            SailingPlan plan,
            List<SailingPlan.Trip> trips,
            List<SailingPlan.Idle> idle,
            List<SailingPlan.LeftOut> leftOut,
            List<SailingPlan.Ashore> ashore,
            List<String> changes) {
        return new SailingPlan(
                plan.start(),
                plan.end(),
                trips.stream()
                        .flatMap(trip -> trip.stops().stream())
                        .filter(stop -> stop.action() == SailingPlan.Action.DROP)
                        .mapToDouble(SailingPlan.Stop::value)
                        .sum(),
                trips.stream().mapToDouble(SailingPlan.Trip::cost).sum(),
                null,
                trips,
                idle,
                leftOut,
                plan.windows(),
                ashore,
                plan.outlook(),
                plan.atRisk(),
                changes,
                plan.warnings());
    }
}
