package dev.leeway.offshore.desk;

import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch.Cause;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.engine.Trips;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes down the shift that was just worked, with a reason for each trip and each idle vessel. */
final class DispatchWriter {
    private final Desk desk;
    private final Season season;
    private final Rules rules;
    private final Trips trips;
    private final ShiftWeather weather;
    private final int shift;
    private final int[] written;

    private record Why(Cause cause, String reason) {}

    DispatchWriter(Desk desk, Season season, ShiftWeather weather) {
        this.desk = desk;
        this.season = season;
        this.weather = weather;
        rules = season.rules;
        trips = season.trips;
        shift = season.books.shift - 1;
        written = new int[rules.tasks];
    }

    Dispatch write(String plan) {
        var made = new ArrayList<Dispatch.Trip>();
        boolean[] sailed = new boolean[rules.vessels];
        for (int k = 0; k < trips.count; k++) {
            made.add(trip(k));
            sailed[trips.vessel[k]] = true;
        }
        var idle = new ArrayList<Dispatch.Idle>();
        var requested = new ArrayList<String>();
        for (int v = 0; v < rules.vessels; v++) {
            int r = rules.routeOfVessel[v];
            Route route = rules.routeList.get(r);
            String name = desk.roster.vessels.get(v);
            if (!sailed[v]) {
                Why why = whyIdle(v, r);
                idle.add(new Dispatch.Idle(route.base().id(), route.type().id(), name, why.cause(), why.reason()));
            }
            if (season.books.leaves[v] > shift && season.books.arrives[v] == shift + rules.mobilisationShifts[r]) {
                requested.add(name);
            }
        }
        return new Dispatch(shift, weather.start(), desk.terms.policy().label(), plan, made, idle, requested);
    }

    private Dispatch.Trip trip(int trip) {
        Route route = rules.routeList.get(rules.routeOfVessel[trips.vessel[trip]]);
        int[] pattern = Arrays.copyOfRange(trips.pattern, trip * rules.tasks, (trip + 1) * rules.tasks);
        var visits = new ArrayList<Dispatch.Visit>();
        var work = new StringJoiner(", ");
        for (int i : rules.packingOrder) {
            JobQueue queue = season.books.queues[i];
            String task = rules.farm.tasks().get(i).id();
            for (int k = 0; k < pattern[i]; k++) {
                int at = trips.job[trips.firstVisit[i] + written[i]++];
                visits.add(new Dispatch.Visit(
                        DeskState.Job.id(task, queue.number[at]),
                        rules.farm.turbines().get(queue.turbine[at]),
                        task,
                        rules.visits[i] - queue.visitsLeft[at],
                        rules.visits[i]));
            }
            if (pattern[i] > 0) {
                work.add(pattern[i] + " × " + task);
            }
        }
        String reason = work + ": " + season.dispatcher().whySent(trip, weather.incomePerHour());
        return new Dispatch.Trip(
                route.base().id(),
                route.type().id(),
                desk.roster.vessels.get(trips.vessel[trip]),
                route.hours(pattern),
                route.technicians(pattern),
                route.tripCost(),
                visits,
                reason);
    }

    private Why whyIdle(int vessel, int route) {
        VesselType type = rules.routeList.get(route).type();
        Timetable timetable = season.timetable;
        int at = shift * rules.types + rules.type[route];
        if (season.away[vessel]) {
            return new Why(Cause.OUT_OF_SERVICE, "Reported out of service");
        }
        if (!timetable.inSeason[at]) {
            return new Why(Cause.OUT_OF_SEASON, "Outside its season of hire");
        }
        if (rules.onRequest[route] && shift >= season.books.leaves[vessel]) {
            return new Why(Cause.NOT_CHARTERED, "Not chartered: too little work waits for it");
        }
        if (rules.onRequest[route] && shift < season.books.arrives[vessel]) {
            return new Why(
                    Cause.NOT_CHARTERED,
                    "Mobilising; due "
                            + rules.farm.calendar().text(timetable.starts.get(season.books.arrives[vessel])));
        }
        if (!timetable.onDuty[at]) {
            return new Why(Cause.OFF_DUTY, "It works the day shift only");
        }
        double window =
                timetable.window(shift, rules.type[route], weather.calmHours().get(rules.type[route]));
        if (IntStream.range(0, rules.tasks).anyMatch(i -> rules.visitsPerTrip(route, i, window) > 0)) {
            return whyNoTrip(route, window);
        }
        if (weather.mostWaveM() > type.maxWaveM()) {
            return new Why(
                    Cause.WEATHER,
                    format("Waves reach %.2f m; its limit is %.2f m", weather.mostWaveM(), type.maxWaveM()));
        }
        if (weather.mostWindMs() > type.maxWindMs()) {
            return new Why(
                    Cause.WEATHER,
                    format("Wind reaches %.1f m/s; its limit is %.1f m/s", weather.mostWindMs(), type.maxWindMs()));
        }
        return weather.gap()
                ? new Why(Cause.NO_WEATHER_DATA, "Wind or waves are unknown for part of the shift")
                : new Why(Cause.OFF_DUTY, "This shift is too short for a trip");
    }

    private Why whyNoTrip(int route, double window) {
        int smallestCrew = Integer.MAX_VALUE;
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = season.books.queues[i];
            int unfinished = 0;
            for (int k = 0; k < trips.visits[i]; k++) {
                unfinished += queue.visitsLeft[trips.job[trips.firstVisit[i] + k]] > 0 ? 1 : 0;
            }
            boolean allowed = !(rules.dayOnly[i] && season.timetable.night[shift]);
            if (queue.size() > unfinished && allowed && rules.visitsPerTrip(route, i, window) > 0) {
                smallestCrew = Math.min(smallestCrew, rules.crew[i]);
            }
        }
        int ashore = trips.ashore[rules.base[route]];
        if (smallestCrew == Integer.MAX_VALUE) {
            return new Why(Cause.NO_WORK, "No job is left that it could visit in this shift");
        }
        if (!rules.ownCrew[route] && ashore < smallestCrew) {
            return new Why(Cause.NO_TECHNICIANS, ashore + " technicians are left ashore; a crew needs " + smallestCrew);
        }
        return new Why(Cause.NOT_WORTH_THE_TRIP, season.dispatcher().whyKept(route, weather.incomePerHour()));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
