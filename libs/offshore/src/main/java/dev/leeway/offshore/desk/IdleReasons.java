package dev.leeway.offshore.desk;

import dev.leeway.core.Decimals;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch.Cause;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why a vessel made no trip in the shift that was just worked. */
final class IdleReasons {
    record Why(Cause cause, String reason) {}

    private final Season season;
    private final Rules rules;
    private final Books books;
    private final Timetable timetable;
    private final ShiftWeather weather;
    private final int shift;

    IdleReasons(Season season, ShiftWeather weather) {
        this.season = season;
        this.weather = weather;
        rules = season.rules;
        books = season.books;
        timetable = season.timetable;
        shift = books.shift - 1;
    }

    Why of(int vessel, int route) {
        int at = shift * rules.types + rules.type[route];
        if (season.away[vessel]) {
            return new Why(Cause.OUT_OF_SERVICE, "Reported out of service");
        }
        if (rules.onRequest[route] && shift < books.arrives[vessel]) {
            return new Why(Cause.NOT_CHARTERED, "Mobilising; due " + startOf(books.arrives[vessel]));
        }
        if (!timetable.inSeason[at]) {
            return new Why(Cause.OUT_OF_SEASON, "Outside its season of hire");
        }
        if (rules.onRequest[route] && shift >= books.leaves[vessel]) {
            return new Why(Cause.NOT_CHARTERED, "Not chartered: " + whyNotChartered(route));
        }
        if (!timetable.onDuty[at]) {
            return new Why(Cause.OFF_DUTY, "It works the day shift only");
        }
        if (!season.hasMother(route)) {
            return new Why(Cause.NO_MOTHER_VESSEL, "The vessel that carries it is not on site");
        }
        double window = rules.window(timetable, shift, route, season.sea.expectedCalmHours[rules.type[route]]);
        if (fits(route, window)) {
            return whyNoTrip(route, window);
        }
        if (rules.byRoute.awayHours(route, timetable.firstNumber + shift) > 0) {
            return new Why(
                    Cause.PORT_CALL,
                    rules.byRoute.mother[route] >= 0 ? "Its vessel calls at port" : "It calls at port");
        }
        ShiftWeather.Expected expected = weather.expected();
        return expected == null
                ? whyNoWeather(route, weather.mostWaveM(), weather.mostWindMs(), "")
                : whyNoWeather(route, expected.mostWaveM(), expected.mostWindMs(), " by the forecast");
    }

    /** What the true weather held against a route. */
    String weatherAgainst(int route) {
        String reason = whyNoWeather(route, weather.mostWaveM(), weather.mostWindMs(), "")
                .reason();
        return reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }

    private boolean fits(int route, double window) {
        return IntStream.range(0, rules.tasks).anyMatch(i -> rules.visitsPerTrip(route, i, window) > 0);
    }

    private String whyNotChartered(int route) {
        int arrives = shift + rules.mobilisationShifts[route];
        long jobs = Math.round(season.jobsForCharter[route]);
        if (jobs == 0) {
            return whyNoJob(route, timetable.hourAt(arrives));
        }
        if (jobs < rules.afterJobs[route]) {
            return "it is called for " + rules.afterJobs[route] + " jobs, and has " + jobs;
        }
        return timetable.staysInSeason(arrives, rules.charterShifts[route], rules.type[route])
                ? "a charter would cost more than the work that waits would bring"
                : "its season of hire would cut a charter short";
    }

    /** Why a vessel that came at this hour would have nothing to do. */
    private String whyNoJob(int route, double hour) {
        String notReady = null;
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            for (int at = queue.head; at < queue.tail && rules.canDo[route * rules.tasks + i]; at++) {
                if (queue.since[at] >= timetable.startHour[books.shift]) {
                    continue;
                }
                if (!rules.byTask.detailed[i] || queue.state(at).readyHour <= hour + JobState.SLACK_HOURS) {
                    return "other vessels can do the work that waits";
                }
                notReady = notReady == null ? notReady(i, at) : notReady;
            }
        }
        return Objects.requireNonNullElse(notReady, "no job waits for it");
    }

    private String notReady(int task, int place) {
        JobState state = books.queues[task].state(place);
        return named(task, place)
                + (state.towedIn ? " is being repaired in port until " : " waits for its part, due ")
                + rules.farm.calendar().text(timetable.timeOf(state.readyHour));
    }

    private String named(int task, int place) {
        JobQueue queue = books.queues[task];
        return DeskState.Job.id(rules.farm.tasks().get(task).id(), queue.number[place]) + " at "
                + rules.grid.names.get(queue.turbine[place]);
    }

    private Why whyNoWeather(int route, double wave, double wind, String source) {
        VesselType type = rules.routeList.get(route).type();
        Limits transit = Objects.requireNonNullElse(type.transit(), new Limits(type.maxWaveM(), type.maxWindMs()));
        if (Math.min(type.maxWaveM(), transit.maxWaveM()) < wave - JobState.SLACK_HOURS) {
            return tooRough("Waves reach ", wave, type.maxWaveM(), transit.maxWaveM(), " m", source);
        }
        if (Math.min(type.maxWindMs(), transit.maxWindMs()) < wind - JobState.SLACK_HOURS) {
            return tooRough("Wind reaches ", wind, type.maxWindMs(), transit.maxWindMs(), " m/s", source);
        }
        if (weather.gap()) {
            return new Why(Cause.NO_WEATHER_DATA, "Wind or waves are unknown for part of the shift");
        }
        return new Why(
                Cause.OFF_DUTY,
                type.daylight() ? "The daylight is too short for a trip" : "This shift is too short for a trip");
    }

    /** With as many decimals as it takes to show that the limit is passed. */
    private static Why tooRough(String what, double value, double atWork, double underWay, String unit, String source) {
        double limit = value > atWork ? atWork : underWay;
        double scale = unit.equals(" m") ? 100 : 10;
        while (Math.rint(value * scale) / scale <= limit && scale < 1e7) {
            scale *= 10;
        }
        String which = atWork == underWay ? "" : value > atWork ? " at work" : " under way";
        return new Why(
                Cause.WEATHER,
                what + Decimals.plain(Math.rint(value * scale) / scale) + unit + source + ", over its limit" + which
                        + " of " + Decimals.plain(limit) + unit);
    }

    private Why whyNoTrip(int route, double window) {
        int smallestCrew = Integer.MAX_VALUE;
        String held = null;
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            if ((rules.dayOnly[i] && timetable.night[shift]) || rules.visitsPerTrip(route, i, window) == 0) {
                continue;
            }
            for (int at = queue.head; at < queue.tail && rules.crew[i] < smallestCrew; at++) {
                if (queue.since[at] < timetable.startHour[books.shift] && !wasVisited(i, queue.number[at])) {
                    String why = whyHeld(route, i, at, window);
                    smallestCrew = why == null ? rules.crew[i] : smallestCrew;
                    held = held == null ? why : held;
                }
            }
        }
        if (smallestCrew == Integer.MAX_VALUE) {
            return held != null
                    ? new Why(Cause.WORK_NOT_READY, held)
                    : new Why(Cause.NO_WORK, "No job is left that it could visit in this shift");
        }
        int left = season.trips.technicians(route);
        if (left < smallestCrew) {
            String where =
                    rules.byRoute.pool[route] >= 0 ? " technicians are left on board" : " technicians are left ashore";
            return new Why(Cause.NO_TECHNICIANS, left + where + "; a crew needs " + smallestCrew);
        }
        return new Why(Cause.NOT_WORTH_THE_TRIP, season.dispatcher().whyKept(route, season.sea.expectedIncome));
    }

    /** What kept an open job from being visited, if anything did. */
    private @Nullable String whyHeld(int route, int task, int place, double window) {
        JobQueue queue = books.queues[task];
        int asset = queue.turbine[place];
        String job = named(task, place);
        JobState state = rules.byTask.detailed[task] ? queue.state(place) : null;
        if (state != null && state.readyHour > timetable.startHour[shift] + JobState.SLACK_HOURS) {
            return notReady(task, place);
        }
        if (books.output.isTowed(asset) && !rules.byTask.tow[task]) {
            return job + " waits for the turbine to come back from port";
        }
        if (books.output.holds.has(asset) && !rules.byTask.holds(task, queue, place)) {
            return job + " waits for the job that has begun there";
        }
        if (season.offers.isTaken(asset)) {
            return job + " waits for the end of a lift there";
        }
        if (state == null
                || !rules.byRoute.byHours[route]
                || season.offers.hoursOf(
                                route,
                                task,
                                state,
                                window
                                        - rules.travelHours[route]
                                        + Route.SLACK_HOURS
                                        - rules.handlingHours[route * rules.tasks + task],
                                shift)
                        > 0) {
            boolean needsBerth = state != null && rules.byTask.tow[task] && !state.towedIn;
            return needsBerth && books.tows.freeBerths() <= 0 ? job + " waits for a berth in port" : null;
        }
        return job
                + (rules.byTask.tow[task]
                        ? " waits for a weather window for its tow"
                        : " waits for weather in which the vessel can move there");
    }

    private boolean wasVisited(int task, int number) {
        return IntStream.range(0, books.visits.count)
                .mapToObj(books.visits::get)
                .anyMatch(visit -> visit.task == task && visit.number == number);
    }

    private String startOf(int later) {
        return rules.farm.calendar().text(rules.farm.calendar().start(timetable.firstNumber + later));
    }
}
