package dev.leeway.offshore.internal;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Copies of a sailing plan with some parts changed. */
public final class Plans {
    private Plans() {}

    static SailingPlan past(SailingPlan plan) {
        return copy(plan, plan.trips(), List.of(), List.of(), plan.changes()).withOutlook(List.of(), List.of());
    }

    public static SailingPlan withChanges(SailingPlan plan, List<String> changes) {
        return copy(plan, plan.trips(), plan.leftOut(), plan.ashore(), changes);
    }

    static SailingPlan withAshore(SailingPlan plan, List<SailingPlan.Ashore> ashore) {
        return copy(plan, plan.trips(), plan.leftOut(), ashore, plan.changes());
    }

    /** With another plan's outlook, as far as that is about jobs which are still open. */
    static SailingPlan withOutlookOf(SailingPlan plan, SailingPlan other, Set<String> open) {
        return plan.withOutlook(
                other.outlook().stream()
                        .map(day -> new SailingPlan.Day(
                                day.date(),
                                day.chance(),
                                day.waveM(),
                                day.windMs(),
                                day.work().stream()
                                        .filter(work -> open.contains(work.job()))
                                        .toList(),
                                day.atRisk().stream().filter(open::contains).toList()))
                        .toList(),
                other.atRisk().stream()
                        .filter(risk -> open.contains(risk.job()))
                        .toList());
    }

    static SailingPlan renamed(SailingPlan plan, UnaryOperator<String> id) {
        List<SailingPlan.Trip> trips = plan.trips().stream()
                .map(trip -> withStops(
                        trip,
                        trip.stops().stream().map(stop -> renamed(stop, id)).toList()))
                .toList();
        List<SailingPlan.LeftOut> leftOut = plan.leftOut().stream()
                .map(job -> new SailingPlan.LeftOut(
                        id.apply(job.job()), job.asset(), job.task(), job.reason(), job.stuck(), job.possible()))
                .toList();
        return copy(plan, trips, leftOut, plan.ashore(), plan.changes());
    }

    static SailingPlan.Trip withStops(SailingPlan.Trip trip, List<SailingPlan.Stop> stops) {
        return new SailingPlan.Trip(
                trip.vessel(),
                trip.base(),
                trip.vesselType(),
                trip.depart(),
                trip.back(),
                trip.km(),
                trip.cost(),
                trip.technicians(),
                trip.names(),
                stops);
    }

    private static SailingPlan.Stop renamed(SailingPlan.Stop stop, UnaryOperator<String> id) {
        return new SailingPlan.Stop(
                stop.time(),
                stop.asset(),
                id.apply(stop.job()),
                stop.task(),
                stop.action(),
                stop.technicians(),
                stop.names(),
                stop.hours(),
                stop.hoursLeft(),
                stop.value());
    }

    private static SailingPlan copy(
            SailingPlan plan,
            List<SailingPlan.Trip> trips,
            List<SailingPlan.LeftOut> leftOut,
            List<SailingPlan.Ashore> ashore,
            List<String> changes) {
        return new SailingPlan(
                plan.start(),
                plan.end(),
                plan.value(),
                plan.tripCost(),
                plan.bound(),
                trips,
                plan.idle(),
                leftOut,
                plan.windows(),
                ashore,
                plan.outlook(),
                plan.atRisk(),
                changes,
                plan.warnings());
    }
}
