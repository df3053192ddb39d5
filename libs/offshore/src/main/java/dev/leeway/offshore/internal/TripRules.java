package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Holds one vessel's trip to its seats, its tasks, the shift's hours and the weather. */
record TripRules(Logbook log, OpenShift shift, Route route, String vessel) {
    private static final double MOST_OVERTIME_HOURS = 24;

    Dispatch.Trip shortened(Dispatch.Trip old, List<Dispatch.Visit> visits, String reason) {
        double saved = old.hours() - route.hours(pattern(visits));
        return trip(visits, Math.max(0, old.overtimeHours() - saved), reason);
    }

    /** Refuses a trip that cannot be made if it leaves at this time. */
    Dispatch.Trip checked(List<Dispatch.Visit> visits, Instant leaving, boolean overtime, String reason) {
        int[] pattern = pattern(visits);
        requireAble(pattern);
        double hours = route.hours(pattern);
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

    private void requireAble(int[] pattern) {
        Farm farm = log.farm(shift);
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
        if (weather.mostWaveM() > type.maxWaveM()) {
            return Optional.of("Waves reach " + Words.number(weather.mostWaveM()) + " m" + before
                    + ", and the limit of " + vessel + " is " + Words.number(type.maxWaveM()) + " m.");
        }
        if (weather.mostWindMs() > type.maxWindMs()) {
            return Optional.of("Wind reaches " + Words.number(weather.mostWindMs()) + " m/s" + before
                    + ", and the limit of " + vessel + " is " + Words.number(type.maxWindMs()) + " m/s.");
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
                route.hours(pattern),
                route.technicians(pattern),
                route.tripCost(),
                visits,
                reason,
                overtimeHours);
    }
}
