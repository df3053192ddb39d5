package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.life.HourlyTrip;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The trip of a vessel that counts hours, while a planner changes it. The visits that it had keep their hours. */
final class VisitHours {
    private final Farm farm;
    private final Route route;
    private final HourlyTrip trip;

    /** It may last so many hours, or as long as the visits that it keeps need. */
    VisitHours(Farm farm, Route route, List<Dispatch.Visit> kept, int added, double mostHours) {
        this.farm = farm;
        this.route = route;
        trip = new HourlyTrip(kept.size() + added);
        fill(kept, Double.POSITIVE_INFINITY);
        fill(kept, Math.max(trip.hoursOnSite(), mostHours - route.travelHours()));
    }

    /** Crews with the longest work are set down first, and those that the vessel stays for come last. */
    private void fill(List<Dispatch.Visit> visits, double siteHours) {
        trip.clear(siteHours);
        visits.stream()
                .sorted(Comparator.comparing(
                                (Dispatch.Visit visit) -> task(visit).vesselStays())
                        .thenComparingDouble(visit -> -planned(visit)))
                .forEach(visit -> add(visit, planned(visit)));
    }

    /** Gives a visit as many of the hours that it could use as there is room for, and returns those. */
    double add(Dispatch.Visit visit, double wanted) {
        Task task = task(visit);
        trip.add(trip.count, task.vesselStays(), route.handlingHours(task), wanted);
        return trip.hours[trip.count - 1];
    }

    /** Harbour to harbour. */
    double hours() {
        return trip.hoursOnSite() + route.travelHours();
    }

    private double planned(Dispatch.Visit visit) {
        return Objects.requireNonNullElse(visit.hours(), task(visit).visitHours());
    }

    private Task task(Dispatch.Visit visit) {
        return farm.task(visit.task()).orElseThrow();
    }
}
