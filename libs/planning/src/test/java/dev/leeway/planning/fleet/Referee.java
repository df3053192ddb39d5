package dev.leeway.planning.fleet;

import static dev.leeway.planning.fleet.Scorecard.require;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.planning.fleet.Hires.Vessel;
import dev.leeway.planning.fleet.Jobs.Job;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a season's dispatches to the rules and works out its result, from the raw inputs and without the simulator. */
final class Referee {
    private static final double SLACK_HOURS = 1e-5;

    private final RandomSeason season;
    private final Farm farm;
    private final TrueWeather weather;
    private final Scorecard card = new Scorecard();
    private final Jobs jobs;
    private final Towing towing;
    private final Hires hires;

    /** The technicians at work in this shift, by base and by mother vessel. */
    private final Map<String, Integer> atWork = new HashMap<>();

    private int shift;

    Referee(RandomSeason season) {
        this.season = season;
        farm = season.farm();
        weather = new TrueWeather(season);
        jobs = new Jobs(season, weather, card);
        towing = new Towing(farm, jobs, card);
        hires = new Hires(season, jobs, towing, card);
    }

    /** Give it every dispatch, in order. */
    void check(Dispatch dispatch) {
        try {
            shift = dispatch.shift();
            jobs.passTo(shift);
            jobs.enter(shift);
            hires.enter(dispatch);
            checkLists(dispatch);
            dispatch.visits().forEach(visit -> checkJob(visit, dispatch.visits()));
            atWork.clear();
            dispatch.trips().forEach(this::checkTrip);
            List<Dispatch.Trip> made =
                    dispatch.trips().stream().filter(trip -> !trip.aborted()).toList();
            towing.enter(made.stream()
                    .flatMap(trip -> trip.visits().stream())
                    .map(Dispatch.Visit::job)
                    .collect(Collectors.toSet()));
            made.forEach(trip -> trip.visits().forEach(visit -> work(hires.named(trip.vessel()).type, visit)));
            towing.leave();
        } catch (AssertionError broken) {
            throw new AssertionError(broken.getMessage() + " in " + dispatch, broken);
        }
    }

    /** Call it once, after the last dispatch. It says which cases came up. */
    Set<Seen> compare(SeasonResult result) {
        jobs.close();
        card.compare(result);
        return card.seen;
    }

    private void checkLists(Dispatch dispatch) {
        List<String> named = Stream.concat(
                        dispatch.trips().stream().map(Dispatch.Trip::vessel),
                        dispatch.idle().stream().map(Dispatch.Idle::vessel))
                .toList();
        require(
                named.size() == season.fleet().size() && Set.copyOf(named).size() == named.size(),
                "Each vessel is named once",
                named);
        dispatch.idle().forEach(idle -> require(!idle.reason().isBlank(), "It has a reason", idle));
        dispatch.trips().forEach(trip -> require(!trip.reason().isBlank(), "It has a reason", trip));
    }

    private void checkJob(Dispatch.Visit visit, List<Dispatch.Visit> all) {
        require(jobs.open.containsKey(visit.job()), "The job is open", visit);
        Job job = job(visit);
        Task task = job.task;
        require(job.asset.equals(visit.turbine()) && task.id().equals(visit.task()), "It is that job", visit);
        require(job.ready <= jobs.outages.now + 1, "Its part is there, and any work in port is over", visit);
        require(!towing.isAwayForAnother(job), "The turbine is on its moorings", visit);
        require(hires.isDay(shift) || !task.dayOnly(), "It may be done at night", visit);
        List<Dispatch.Visit> here =
                all.stream().filter(other -> other.turbine().equals(job.asset)).toList();
        boolean alone = farm.isLift(task) || task.tow() != null || task.keepsStopped();
        require(!alone || here.size() == 1, "Nobody else is there during a lift", visit);
        require(
                here.stream()
                                .filter(other -> task.corrective()
                                        ? other.job().equals(job.id)
                                        : other.task().equals(task.id()))
                                .count()
                        == 1,
                "One crew to a job, and to an asset's service",
                visit);
        for (Job other : jobs.open.values()) {
            if (!other.equals(job) && other.asset.equals(job.asset)) {
                require(other.hold == null, "No other job has begun that keeps the asset stopped", visit);
                card.note(Seen.LIFT_WHILE_OTHER_JOBS_WAIT, alone);
                card.note(Seen.SAME_SERVICE_OPEN_TWICE, !task.corrective() && other.task.equals(task));
            }
        }
        card.note(Seen.BACKLOG_VISITED, job.opened < 0);
        card.note(Seen.SERVICE_OF_A_LATER_YEAR, !task.corrective() && task.every() == null && job.opened > 0);
        if (task.every() != null) {
            card.note(
                    task.every().from() == null ? Seen.SERVICE_AT_AN_INTERVAL : Seen.SERVICE_IN_A_CALENDAR_WINDOW,
                    true);
        }
        if (task.part() != null && task.tow() == null) {
            card.note(job.ready > job.opened ? Seen.PART_AWAITED : Seen.PART_FROM_STOCK, true);
        }
    }

    private void checkTrip(Dispatch.Trip trip) {
        Vessel vessel = hires.named(trip.vessel());
        VesselType type = vessel.type;
        VesselType carrier = farm.motherOf(type).orElse(type);
        boolean tug = farm.isTug(type);
        require(hires.isThere(vessel, shift), "It is on hire", trip);
        require(hires.isDay(shift) || type.nights() || tug, "It works nights", trip);
        require(trip.visits().stream().allMatch(visit -> type.canDo(job(visit).task)), "It can do the tasks", trip);
        require(!tug || trip.visits().size() == 1, "Tugs tow one turbine", trip);
        checkCrew(trip, vessel, carrier);
        boolean inField = type.staysOffshore() || !carrier.equals(type);
        double km = tug || inField ? 0 : 2 * vessel.base.distanceKm();
        checkHours(trip, vessel, km / 1.852 / type.speedKnots(), hires.hoursAway(vessel.base, carrier, shift));
        if (inField && !tug) {
            km = Objects.requireNonNullElse(type.fieldKm(), 2 * 1.852 * type.speedKnots());
            card.note(Seen.FUEL_IN_THE_FIELD, km * type.costPerKm() > 0);
        }
        require(Math.abs(trip.cost() - km * type.costPerKm()) < 1e-6, "It costs its fuel", trip);
        card.sail(type, km);
        card.trips++;
        card.abortedTrips += trip.aborted() ? 1 : 0;
    }

    private void checkCrew(Dispatch.Trip trip, Vessel vessel, VesselType carrier) {
        int crew = trip.visits().stream()
                .mapToInt(visit -> job(visit).task.technicians())
                .sum();
        require(crew == trip.technicians() && crew > 0 && crew <= vessel.type.technicians(), "It has seats", trip);
        int fromBase = atWork.merge(vessel.base.id(), carrier.ownCrew() ? 0 : crew, Integer::sum);
        require(fromBase <= vessel.base.technicians(), "The base has the technicians", trip);
        int onBoard =
                carrier.technicians() * hires.there(vessel.base, carrier, shift).size();
        int taken = atWork.merge(vessel.base.id() + ":" + carrier.id(), crew, Integer::sum);
        require(taken <= onBoard, "Its mother vessel is there, and has the technicians", trip);
        card.note(Seen.DAUGHTER_CRAFT, !carrier.equals(vessel.type));
        card.note(
                Seen.ALL_TECHNICIANS_ON_BOARD_AT_WORK,
                taken == onBoard && taken > crew && !carrier.daughterCraft().isEmpty());
    }

    private void checkHours(Dispatch.Trip trip, Vessel vessel, double roundTrip, double away) {
        VesselType type = vessel.type;
        double hours = roundTrip + hoursOnSite(type, trip.visits());
        double time = Math.min(farm.shifts().hours(), weather.hours(shift) - away);
        DoubleSummaryStatistics calm = weather.window(type, roundTrip / 2, shift);
        // A type with limits under way is held to the passages from all its bases.
        boolean cautious = type.transit() != null
                && farm.bases().stream()
                                .filter(base -> base.berths().containsKey(type.id()))
                                .count()
                        > 1;
        require(Math.abs(hours - trip.hours()) < SLACK_HOURS, "It takes " + hours + " hours", trip);
        require(hours < time + SLACK_HOURS, "It fits the shift", trip);
        if (trip.aborted()) {
            require(farm.forecastError() > 0, "Known weather aborts no trip", trip);
            require(cautious || hours > calm.getMin(), "The weather forbids it", trip);
        } else {
            require(hours < calm.getMax() + SLACK_HOURS, "The weather allows it", trip);
        }
        card.note(Seen.TRIP_ABORTED, trip.aborted());
        card.note(Seen.TRIP_AFTER_A_PORT_CALL, away > 0);
        card.note(Seen.TRANSIT_LIMITS, type.transit() != null && weather.underWayHours(type, shift) != calm.getMax());
        card.note(Seen.SHORT_DAYLIGHT, type.daylight() && calm.getMax() < weather.underWayHours(type, shift));
        double handling = trip.visits().stream()
                .mapToDouble(visit -> handling(type, job(visit).task))
                .sum();
        boolean full = hours + handling > Math.min(time, calm.getMin()) - SLACK_HOURS;
        for (Dispatch.Visit visit : setsHours(type) && !farm.isTug(type) ? trip.visits() : List.<Dispatch.Visit>of()) {
            Job job = job(visit);
            double most = Math.min(
                    job.task.hours() - job.hoursDone + jackingLeft(type, job),
                    Objects.requireNonNullElse(type.workHours(), job.task.maxHoursPerVisit()));
            boolean cut = length(type, visit) < most - SLACK_HOURS;
            require(length(type, visit) < most + SLACK_HOURS, "No crew works longer than it may or needs to", visit);
            require(!cut || full || cautious || farm.forecastError() > 0, "Only a full trip cuts a visit short", visit);
            card.note(Seen.VISIT_CUT_SHORT, cut);
            card.note(Seen.VISIT_LONGER_THAN_THE_TASKS_OWN, length(type, visit) > job.task.maxHoursPerVisit());
        }
    }

    /** The thesis's Algorithm 1. */
    private double hoursOnSite(VesselType type, List<Dispatch.Visit> visits) {
        double bundle = 0;
        double stayed = 0;
        for (Dispatch.Visit visit : visits.stream()
                .sorted(Comparator.comparingDouble(each -> length(type, each)))
                .toList()) {
            Task task = job(visit).task;
            if (task.vesselStays()) {
                stayed += length(type, visit) + handling(type, task);
            } else {
                bundle = Math.max(bundle, length(type, visit)) + handling(type, task);
            }
        }
        return bundle + stayed;
    }

    private void work(VesselType type, Dispatch.Visit visit) {
        Job job = job(visit);
        Task task = job.task;
        card.visits++;
        if (task.tow() != null) {
            towing.tow(job, type, length(type, visit), Math.min(farm.shifts().hours(), weather.hours(shift)));
            return;
        }
        double jacking = Math.min(length(type, visit), jackingLeft(type, job));
        double worked = Math.min(length(type, visit) - jacking, task.hours() - job.hoursDone);
        require(
                visit.hours() == null || Math.abs(visit.hours() - jacking - worked) < SLACK_HOURS,
                "It lasts " + (jacking + worked) + " hours",
                visit);
        require(jacking < weather.underWayHours(type, shift) + SLACK_HOURS, "It has the weather to move", visit);
        card.note(Seen.JACKING, jacking > 0);
        card.note(Seen.WORK_ON_A_RUNNING_ASSET, !task.stopsAsset());
        job.hoursJacked += jacking;
        job.hoursDone += worked;
        card.parts += task.cost() * worked / task.hours();
        boolean last = job.hoursDone > task.hours() - 1e-6;
        double chargedAlready = task.corrective() && !last ? task.outputLoss() : 0;
        if (task.keepsStopped() && job.hoursDone > SLACK_HOURS && !last) {
            card.note(Seen.KEPT_STOPPED_BETWEEN_VISITS, chargedAlready < 1);
            if (job.hold == null) {
                job.hold = jobs.outages.begin(job.asset, 1, 1 - chargedAlready, Double.POSITIVE_INFINITY);
            }
        } else if (task.stopsAsset()) {
            jobs.outages.begin(job.asset, 1, 1 - chargedAlready, 3600 * (jacking + worked));
        }
        if (last) {
            jobs.finish(job);
        }
    }

    private boolean setsHours(VesselType type) {
        return type.workHours() != null || type.jackingHours() > 0 || farm.isTug(type);
    }

    /** The time that its trip gives to a visit. */
    private double length(VesselType type, Dispatch.Visit visit) {
        Task task = job(visit).task;
        return setsHours(type)
                ? Objects.requireNonNull(visit.hours())
                : task.hours() / Math.ceil(task.hours() / task.maxHoursPerVisit());
    }

    private static double handling(VesselType type, Task task) {
        return task.tow() != null ? 0 : 2 * type.dockHours() + task.setupHours();
    }

    private static double jackingLeft(VesselType type, Job job) {
        return Math.max(0, type.jackingHours() - job.hoursJacked);
    }

    private Job job(Dispatch.Visit visit) {
        return Objects.requireNonNull(jobs.open.get(visit.job()));
    }
}
