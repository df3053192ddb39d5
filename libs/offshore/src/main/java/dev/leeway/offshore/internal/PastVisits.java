package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.ArrayList;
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
                .map(trip -> Plans.withStops(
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

    /** Without the unreported visits of vessels that were held. One that is left with none has not sailed. */
    static SailingPlan held(SailingPlan plan, List<String> vessels, Predicate<String> reported) {
        List<SailingPlan.Trip> trips = new ArrayList<>();
        List<SailingPlan.Idle> idle = new ArrayList<>(plan.idle());
        List<SailingPlan.LeftOut> leftOut = new ArrayList<>(plan.leftOut());
        List<SailingPlan.Ashore> ashore = new ArrayList<>(plan.ashore());
        List<String> changes = new ArrayList<>();
        idle.replaceAll(each -> vessels.contains(each.vessel()) ? inHarbour(each.vessel()) : each);
        for (SailingPlan.Trip trip : plan.trips()) {
            if (!vessels.contains(trip.vessel())) {
                trips.add(trip);
                continue;
            }
            String why = trip.vessel() + " was held";
            List<SailingPlan.Stop> kept = new ArrayList<>();
            for (SailingPlan.Stop stop : trip.stops()) {
                if (reported.test(stop.job())) {
                    kept.add(stop);
                } else if (stop.action() == SailingPlan.Action.DROP) {
                    leftOut.add(new SailingPlan.LeftOut(stop.job(), stop.asset(), stop.task(), why, false, false));
                    changes.add(stop.job() + " at " + stop.asset() + " is taken off " + trip.vessel());
                }
            }
            if (kept.isEmpty()) {
                idle.add(inHarbour(trip.vessel()));
                trip.names().forEach(name -> ashore.add(new SailingPlan.Ashore(name, why, true)));
                changes.add(trip.vessel() + " no longer sails");
            } else {
                trips.add(Plans.withStops(trip, List.copyOf(kept)));
            }
        }
        return with(
                plan,
                List.copyOf(trips),
                List.copyOf(idle),
                List.copyOf(leftOut),
                List.copyOf(ashore),
                List.copyOf(changes));
    }

    private static SailingPlan.Idle inHarbour(String vessel) {
        return new SailingPlan.Idle(vessel, Dispatch.Cause.HELD, "Held in harbour by a planner");
    }

    private static SailingPlan.Stop withWorkOf(SailingPlan.Stop stop, SailingPlan.Stop other) {
        return new SailingPlan.Stop(
                stop.time(),
                stop.asset(),
                stop.job(),
                stop.task(),
                stop.action(),
                stop.technicians(),
                stop.names(),
                other.hours(),
                other.hoursLeft(),
                other.value());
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
