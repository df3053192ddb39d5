package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a schedule down as a plan, with names, clock times and reasons. */
final class PlanWriter {
    private final Schedule schedule;
    private final Morning morning;
    private final ShiftClock shift;
    private final Teams teams;

    PlanWriter(Schedule schedule) {
        this.schedule = schedule;
        morning = schedule.morning;
        shift = morning.shift;
        teams = new Teams(schedule);
    }

    SailingPlan write() {
        List<SailingPlan.Trip> trips = schedule.trips().stream()
                .filter(trip -> !trip.isEmpty() || morning.boats.get(trip.boat).isAtSea())
                .map(this::trip)
                .toList();
        var reasons = new Reasons(schedule);
        List<SailingPlan.LeftOut> leftOut = reasons.leftOut();
        List<SailingPlan.Trip> previous = morning.request.previous();
        return new SailingPlan(
                shift.start,
                shift.end,
                Changes.drops(trips).values().stream()
                        .mapToDouble(visit -> visit.drop().value())
                        .sum(),
                trips.stream().mapToDouble(SailingPlan.Trip::cost).sum(),
                null,
                trips,
                reasons.idle(),
                leftOut,
                morning.boats.stream()
                        .flatMap(boat -> boat.calm.stream()
                                .map(each -> new SailingPlan.Window(
                                        boat.name, shift.time(each.depart()), shift.time(each.back()))))
                        .distinct()
                        .toList(),
                reasons.ashore(trips),
                List.of(),
                List.of(),
                previous == null ? List.of() : Changes.between(previous, trips, shift),
                warnings(trips, leftOut));
    }

    private SailingPlan.Trip trip(Trip trip) {
        Boat boat = morning.boats.get(trip.boat);
        UnderWay way = boat.underWay;
        if (way != null && way.isBack) {
            return way.trip;
        }
        List<SailingPlan.Stop> ahead = morning.stopsAhead(trip.boat);
        boolean same = morning.preferences.isAsBefore(trip.boat, trip.stops, trip.hours, trip.depart);
        List<SailingPlan.Stop> stops = new ArrayList<>(way == null ? List.of() : way.made);
        for (int at = 0; at < trip.stops.length; at++) {
            SailingPlan.Stop stop =
                    stop(trip, at, steady(trip.time[at], same ? ahead.get(at).time() : null));
            stops.replaceAll(made -> made.job().equals(stop.job()) ? at(stop, made.time(), made.action()) : made);
            stops.add(stop);
        }
        List<String> names = way != null
                ? way.trip.names()
                : stops.stream()
                        .flatMap(stop -> stop.names().stream())
                        .distinct()
                        .sorted()
                        .toList();
        SailingPlan.Trip old = boat.previous;
        double km = old != null && Math.abs(old.km() - trip.km) < 1e-6 ? old.km() : trip.km;
        return new SailingPlan.Trip(
                boat.name,
                boat.route.base().id(),
                boat.route.type().id(),
                steady(trip.depart, old == null || !same ? null : old.depart()),
                steady(trip.back, old == null || !same ? null : old.back()),
                km,
                km * boat.costPerKm,
                Math.max(names.size(), trip.technicians()),
                names,
                List.copyOf(stops));
    }

    /** A trip that is as before keeps its times, which were rounded to the second. */
    private Instant steady(double hour, @Nullable Instant old) {
        return old != null && Math.abs(shift.hour(old) - hour) < 2 * Hours.SLACK ? old : shift.time(hour);
    }

    private SailingPlan.Stop stop(Trip trip, int at, Instant time) {
        int j = trip.stops[at] >> 1;
        Job job = morning.jobs.get(j);
        boolean drop = Trip.isDrop(trip.stops[at]);
        double hours = trip.hours[at];
        return new SailingPlan.Stop(
                time,
                job.asset(),
                job.id(),
                job.task.id(),
                drop ? SailingPlan.Action.DROP : SailingPlan.Action.PICK_UP,
                job.crew,
                teams.of(j),
                hours,
                job.isFinishedBy(hours) ? 0 : job.hours - hours,
                // By the time as it is written, so that the value stays the same once the drop has been made.
                job.worth(hours, shift.hour(shift.time(drop ? trip.time[at] : trip.dropTime(at)))));
    }

    static SailingPlan.Stop at(SailingPlan.Stop stop, Instant time, SailingPlan.Action action) {
        return new SailingPlan.Stop(
                time,
                stop.asset(),
                stop.job(),
                stop.task(),
                action,
                stop.technicians(),
                stop.names(),
                stop.hours(),
                stop.hoursLeft(),
                stop.value());
    }

    private List<String> warnings(List<SailingPlan.Trip> trips, List<SailingPlan.LeftOut> leftOut) {
        List<String> warnings = new ArrayList<>();
        var rest = new Span(morning.now, shift.hours);
        List<Span> holes = Span.common(Forecast.where(morning.hours, hour -> !hour.isKnown()), List.of(rest));
        if (morning.boats.stream()
                .anyMatch(boat -> !Span.common(boat.onDuty(), holes).isEmpty())) {
            warnings.add("The forecast has no wind or no waves "
                    + Words.list(holes.stream().map(shift::text).toList())
                    + ", so nobody is to be at sea then. Supply a forecast that covers those hours.");
        }
        for (Trip trip : schedule.trips) {
            Boat boat = morning.boats.get(trip.boat);
            if (morning.recalled[trip.boat] && boat.underWay != null && !boat.underWay.isBack) {
                var span = new Span(morning.now, trip.back);
                warnings.add(boat.name + (trip.isEmpty() ? " is to go home at once" : " is to fetch its teams at once")
                        + ", and is back at " + shift.text(trip.back) + ". "
                        + boat.whyNot(span, span).orElse("The shift or someone's hours will be over by then") + ".");
            }
        }
        for (SailingPlan.LeftOut each : leftOut) {
            int j = morning.indexOf(each.job());
            String name = each.job() + " at " + each.asset();
            if (each.stuck()) {
                warnings.add(name + " cannot be done. " + each.reason() + ".");
            } else if (morning.overrides.vessels.containsKey(each.job())) {
                warnings.add(name + " was moved to " + morning.overrides.vessels.get(each.job()) + ", and is left out. "
                        + each.reason() + ".");
            } else if (morning.jobs.get(j).order.priority() == WorkOrder.Priority.URGENT
                    && morning.jobs.get(j).longestVisit > 0
                    && !morning.overrides.skipped.contains(each.job())) {
                warnings.add(name + " is urgent, and is left out. " + each.reason() + ".");
            }
        }
        warnings.addAll(Faults.ofTeamsOut(morning));
        trips.forEach(trip -> warnings.addAll(lapsedAboard(trip)));
        Map<String, Changes.Visit> visits = Changes.drops(trips);
        morning.overrides.teams.forEach((name, job) -> {
            Changes.Visit visit = visits.get(job);
            if (visit == null && morning.indexOf(job) >= 0 && !morning.overrides.skipped.contains(job)) {
                warnings.add(name + " was moved to " + job + ", which is now left out.");
            } else if (visit != null && !visit.drop().names().contains(name)) {
                warnings.add(name + " was moved to " + job + ", but "
                        + morning.crew
                                .find(name)
                                .flatMap(each -> morning.crew.whyNot(each, rest))
                                .orElse("can no longer be in its team")
                        + ".");
            }
        });
        return warnings;
    }

    /** A certificate that no work asks for may be one that anyone at sea needs, under a name that is unknown here. */
    private List<String> lapsedAboard(SailingPlan.Trip trip) {
        return trip.names().stream()
                .flatMap(name -> morning.crew.find(name).stream())
                .flatMap(each -> each.skills().stream()
                        .filter(skill -> morning.crew.hasExpired(each, skill) && !isAskedFor(skill))
                        .map(skill -> each.name() + " is on " + trip.vessel() + ", and their "
                                + ShiftCrew.expiry(each, skill)
                                + ". If nobody may sail without it, take it off the skills and keep its date."))
                .toList();
    }

    private boolean isAskedFor(String skill) {
        return morning.jobs.stream().anyMatch(job -> job.skills.contains(skill))
                || morning.request.farm().tasks().stream()
                        .anyMatch(task -> task.skills().contains(skill));
    }
}
