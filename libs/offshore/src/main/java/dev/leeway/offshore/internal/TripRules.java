package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.life.RouteRules;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds one vessel's trip to its seats, its tasks, the shift's hours and the weather. */
record TripRules(Logbook log, OpenShift shift, Route route, String vessel) {
    private static final double MOST_OVERTIME_HOURS = 24;

    Dispatch.Trip shortened(Dispatch.Trip old, List<Dispatch.Visit> visits, String reason) {
        double saved = old.hours() - hours(visits);
        return trip(visits, Math.max(0, old.overtimeHours() - saved), reason);
    }

    /** Refuses a trip that cannot be made if it is to leave at this time. Visits that it {@code had} keep their hours. */
    Dispatch.Trip checked(
            List<Dispatch.Visit> wanted,
            List<Dispatch.Visit> had,
            OpenJobs jobs,
            Instant ready,
            boolean late,
            String reason) {
        requireAble(pattern(wanted));
        Instant leaving = Hours.later(ready, backFromPort());
        // Tugs go on in the next shift, which they would miss if they were still out.
        boolean overtime = late && !isTug();
        List<Dispatch.Visit> visits = route.countsHours() ? timed(wanted, had, jobs, leaving, overtime) : wanted;
        double hours = hours(visits);
        double room = Hours.between(leaving, shift.end());
        double over = hours > room + Hours.SLACK ? hours - room : 0;
        Instant back = Hours.after(leaving, hours);
        if (over > 0 && (!overtime || over > MOST_OVERTIME_HOURS)) {
            throw new BadInputException(vessel + " would be out for " + Words.hours(hours) + ", until " + log.text(back)
                    + ", and the shift ends at " + log.text(shift.end()) + ". Give it fewer jobs"
                    + (overtime ? "; overtime lasts a day at most." : ", or ask for overtime."));
        }
        Dispatch.Trip trip = trip(visits, over, reason);
        tooRough(trip, leaving).ifPresent(why -> {
            throw new BadInputException(why + " Give it fewer jobs, or choose another vessel.");
        });
        new AbsenceReports(log).of(vessel, leaving, back).ifPresent(absence -> {
            throw new BadInputException(vessel + " would be out until " + log.text(back) + ", and is unavailable from "
                    + log.text(absence.from()) + ". Give it fewer jobs.");
        });
        if (over > 0) {
            log.doubts.add(vessel + " will be out until " + log.text(back) + ", " + Words.hours(over)
                    + " after the shift ends. It and its technicians miss every shift that starts before then."
                    + (shift.newest.basis() == Conditions.Basis.LATEST_READING
                            ? " No forecast covers that time."
                            : ""));
        }
        return trip;
    }

    private boolean isTug() {
        return log.farm(shift).isTug(route.type());
    }

    /** When a port call of the vessel, or of the one that carries it, is over. */
    private Instant backFromPort() {
        Farm farm = log.farm(shift);
        List<Route> routes = Route.all(farm);
        int index = routes.stream().map(Route::name).toList().indexOf(route.name());
        return Hours.after(
                shift.start(),
                new RouteRules(farm, routes).awayHours(index, farm.calendar().numberAtOrAfter(shift.start())));
    }

    /** Gives each new visit the hours that its job needs, as far as the crews may work and the shift and its calm last. */
    private List<Dispatch.Visit> timed(
            List<Dispatch.Visit> visits, List<Dispatch.Visit> had, OpenJobs jobs, Instant leaving, boolean overtime) {
        Farm farm = log.farm(shift);
        Instant from = log.now.isBefore(shift.end()) ? Hours.later(leaving, log.now) : leaving;
        ShiftWeather weather = shift.newest.between(from, Hours.later(from, shift.end()), farm);
        double calm = weather.calmHours().get(route.typeIndex());
        double room = Hours.between(leaving, shift.end());
        if (overtime) {
            room += MOST_OVERTIME_HOURS;
        } else if (calm > 0 && !isTug()) {
            room = Math.min(room, Hours.between(leaving, from) + calm);
        }
        List<Dispatch.Visit> kept = visits.stream().filter(had::contains).toList();
        var trip = new VisitHours(farm, route, kept, visits.size() - kept.size(), room);
        List<Dispatch.Visit> timed = new ArrayList<>(kept);
        for (Dispatch.Visit visit :
                visits.stream().filter(each -> !had.contains(each)).toList()) {
            DeskState.Job job = jobs.find(visit.job()).orElseThrow();
            double needed = Math.min(
                    jobs.hoursNeeded(job, route),
                    route.mostWorkHours(farm.task(visit.task()).orElseThrow()));
            double given = trip.add(visit, needed);
            if (given < Math.min(needed, Route.LEAST_VISIT_HOURS) - Hours.SLACK) {
                throw new BadInputException(vessel + " has less than an hour left for " + visit.job() + ". "
                        + (isTug()
                                ? "Leave it for the next shift."
                                : "Give it fewer jobs" + (overtime ? "." : ", or ask for overtime.")));
            }
            if (!weather.transitHours().isEmpty()
                    && weather.transitHours().get(route.typeIndex())
                            < Math.min(given, jobs.jackingLeft(job, route)) - Hours.SLACK) {
                throw new BadInputException("The weather is too rough for " + vessel + " to move to " + visit.turbine()
                        + " and jack up. Leave " + visit.job() + " for a calmer shift.");
            }
            timed.add(Trips.lasting(visit, given));
        }
        return timed;
    }

    private double hours(List<Dispatch.Visit> visits) {
        return route.countsHours()
                ? new VisitHours(log.farm(shift), route, visits, 0, 0).hours()
                : route.hours(pattern(visits));
    }

    private void requireAble(int[] pattern) {
        Farm farm = log.farm(shift);
        if (isTug() && IntStream.of(pattern).sum() > 1) {
            throw new BadInputException(
                    vessel + " tows one turbine at a time. Skip its other job, or choose another vessel.");
        }
        boolean night = Math.floorMod(
                        farm.calendar().numberAtOrAfter(shift.start()),
                        farm.shifts().perDay())
                != 0;
        for (int i = 0; i < pattern.length; i++) {
            Task task = farm.tasks().get(i);
            if (pattern[i] > 0 && !route.type().canDo(task)) {
                throw new BadInputException(vessel + " cannot do " + task.id() + ". Choose another vessel.");
            }
            if (pattern[i] > 0 && night && task.dayOnly()) {
                throw new BadInputException(task.id() + " is done in the day shift only. Leave it for that shift.");
            }
        }
        if (route.technicians(pattern) > route.type().technicians()) {
            throw new BadInputException(vessel + " has " + route.type().technicians() + " seats, and the visits need "
                    + route.technicians(pattern) + ". Skip another job, or choose another vessel.");
        }
    }

    /** Why the newest weather does not allow a trip that leaves at this time, if it does not. Hours that are past do not count. */
    Optional<String> tooRough(Dispatch.Trip trip, Instant leaving) {
        Instant until = trip.overtimeHours() > 0 ? shift.back(trip) : shift.end();
        Instant from = log.now.isBefore(until) ? Hours.later(leaving, log.now) : leaving;
        ShiftWeather weather = shift.newest.between(from, until, log.farm(shift));
        double needed = trip.hours() - Hours.between(leaving, from);
        double calm = weather.calmHours().get(route.typeIndex());
        if (calm > 0 && calm >= needed - Hours.SLACK) {
            return Optional.empty();
        }
        VesselType type = route.type();
        String before = " before " + log.text(until);
        Limits transit = type.transit();
        if (transit != null
                && weather.mostWaveM() <= type.maxWaveM()
                && weather.mostWindMs() <= type.maxWindMs()
                && (weather.mostWaveM() > transit.maxWaveM() || weather.mostWindMs() > transit.maxWindMs())) {
            return Optional.of("Waves reach " + Words.number(weather.mostWaveM()) + " m and wind "
                    + Words.number(weather.mostWindMs()) + " m/s" + before + ", and the limits of " + vessel
                    + " under way are " + Words.number(transit.maxWaveM()) + " m and "
                    + Words.number(transit.maxWindMs()) + " m/s.");
        }
        if (weather.mostWaveM() > type.maxWaveM()) {
            return Optional.of("Waves reach " + Words.number(weather.mostWaveM()) + " m" + before
                    + ", and the limit of " + vessel + " is " + Words.number(type.maxWaveM()) + " m.");
        }
        if (weather.mostWindMs() > type.maxWindMs()) {
            return Optional.of("Wind reaches " + Words.number(weather.mostWindMs()) + " m/s" + before
                    + ", and the limit of " + vessel + " is " + Words.number(type.maxWindMs()) + " m/s.");
        }
        if (type.daylight() && !weather.gap()) {
            return Optional.of(vessel + " sails only in daylight, and " + (calm > 0 ? Words.hours(calm) : "none")
                    + " of that is left" + before + ".");
        }
        return Optional.of(
                "Wind or waves are unknown for some of the time" + before + ", in which " + vessel + " would be out.");
    }

    private int[] pattern(List<Dispatch.Visit> visits) {
        return log.farm(shift).tasks().stream()
                .mapToInt(task -> (int) visits.stream()
                        .filter(visit -> visit.task().equals(task.id()))
                        .count())
                .toArray();
    }

    private Dispatch.Trip trip(List<Dispatch.Visit> visits, double overtimeHours, String reason) {
        int[] pattern = pattern(visits);
        return new Dispatch.Trip(
                route.base().id(),
                route.type().id(),
                vessel,
                hours(visits),
                route.technicians(pattern),
                route.tripCost(),
                visits,
                reason,
                overtimeHours);
    }
}
