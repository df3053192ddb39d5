package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Files each report on a visit under the shift of that visit. */
record VisitReports(Logbook log) {

    void add(Fact.Visited report) {
        Instant start = report.shift() == null ? shiftOf(report.job()) : report.shift();
        OpenShift shift = recent(start).orElse(null);
        if (shift == null) {
            addOld(report, start);
            return;
        }
        Assignment visit = find(shift.dispatch(), report.job());
        if (report.hours() != null) {
            checkHours(shift, report.job(), report.hours(), report.hoursLeft() != null);
        }
        if (report.hoursLeft() != null) {
            checkHoursLeft(shift, report.job(), report.hoursLeft());
        }
        shift.reports.add(new Fact.Visited(
                report.stamp(),
                start,
                report.job(),
                report.done(),
                visit.vessel(),
                report.hours(),
                report.hoursLeft()));
        log.touch(shift);
        if (report.done() && !new Proposals(log, shift).ready().isOpen(report.job())) {
            log.doubts.add(report.job() + " was finished or withdrawn before this shift, so the visit is not booked.");
        }
    }

    private void checkHoursLeft(OpenShift shift, String id, double hours) {
        if (!log.sails(shift)) {
            throw noHoursLeft(shift.start());
        }
        OrderReports.checkHoursLeft(id, hours);
        OpenJobs jobs = new Proposals(log, shift).jobs();
        if (jobs.find(id).filter(jobs::isTow).isPresent()) {
            throw OrderReports.hoursOfTow(id);
        }
    }

    private BadInputException noHoursLeft(Instant shift) {
        return new BadInputException("The shift of " + log.text(shift)
                + " has no sailing plan, so its visits take no hours left. Report the visit without them.");
    }

    private void checkHours(OpenShift shift, String id, double hours, boolean restIsGiven) {
        Dispatch.Trip trip = shift.dispatch().trips().stream()
                .filter(each ->
                        each.visits().stream().anyMatch(visit -> visit.job().equals(id)))
                .findFirst()
                .orElseThrow();
        Dispatch.Visit planned = trip.visits().stream()
                .filter(visit -> visit.job().equals(id))
                .findFirst()
                .orElseThrow();
        if (planned.hours() == null) {
            throw countsVisits(id);
        }
        if (hours > trip.hours() + Hours.SLACK) {
            log.doubts.add(Words.hours(hours) + " of work is more than the whole trip of " + trip.vessel()
                    + " was to last, " + Words.hours(trip.hours()) + ".");
        }
        OpenJobs jobs = new Proposals(log, shift).jobs();
        DeskState.Job job = jobs.find(id).orElse(null);
        Route route =
                Trips.route(log.farm(shift), trip.base(), trip.vesselType()).orElse(null);
        double needed = job == null || route == null ? 0 : jobs.hoursNeeded(job, route);
        if (!restIsGiven && hours < needed - Hours.SLACK && planned.hours() > needed - Hours.SLACK) {
            log.doubts.add(id + " then needs " + Words.span(needed - hours)
                    + " more, and stays open. If the work is finished, report it as done without hours.");
        }
    }

    private static BadInputException countsVisits(String job) {
        return new BadInputException("The progress of " + job
                + " counts in whole visits, not in hours. Report it as done or aborted, without hours.");
    }

    private Optional<OpenShift> recent(Instant start) {
        return log.recent()
                .takeWhile(shift -> !shift.start().isBefore(start))
                .filter(shift -> shift.start().equals(start))
                .findFirst();
    }

    /** Crews report when they are back, and by then the next shift may have been decided. */
    private Instant shiftOf(String job) {
        OpenShift latest = log.latest()
                .orElseThrow(() -> new BadInputException("No shift has been planned yet. Wait for the first."));
        if (visits(latest.dispatch(), job) && !latest.from.isAfter(log.now)) {
            return latest.start();
        }
        ShiftCalendar calendar = log.farm(latest).calendar();
        Optional<Dispatch> before = latest.serial > 0
                ? Optional.of(log.shift(latest.serial - 1).dispatch())
                : old(calendar.start(calendar.numberAtOrAfter(latest.start()) - 1))
                        .map(Archive.OldShift::dispatch);
        return before.filter(dispatch -> visits(dispatch, job))
                .map(Dispatch::start)
                .orElse(latest.start());
    }

    private static boolean visits(Dispatch dispatch, String job) {
        return dispatch.visits().stream().anyMatch(visit -> visit.job().equals(job));
    }

    private Assignment find(Dispatch dispatch, String job) {
        List<Assignment> visits = Assignment.of(dispatch);
        List<String> jobs = visits.stream().map(Assignment::job).toList();
        Words.require("job of the shift of " + log.text(dispatch.start()), job, jobs);
        return visits.get(jobs.indexOf(job));
    }

    private Optional<Archive.OldShift> old(Instant start) {
        boolean before = log.latest().isPresent()
                && start.isBefore(log.shift(0).start())
                && !start.isBefore(log.terms().season().start());
        return before ? log.archive.oldShift(start) : Optional.empty();
    }

    /** A shift of format 1 cannot be booked again, so the report corrects the first shift that can. */
    private void addOld(Fact.Visited report, Instant start) {
        Archive.OldShift old = old(start)
                .orElseThrow(
                        () -> new BadInputException(
                                "No shift that takes reports starts at " + log.text(start)
                                        + ". Name a shift of this season or the last two weeks, and report a repair that was left undone before that as a failure."));
        String vessel = find(old.dispatch(), report.job()).vessel();
        if (report.hours() != null) {
            throw countsVisits(report.job());
        }
        if (report.hoursLeft() != null) {
            throw noHoursLeft(start);
        }
        Dispatch.Visit visit = old.dispatch().visits().stream()
                .filter(each -> each.job().equals(report.job()))
                .findFirst()
                .orElseThrow();
        OpenShift first = log.shift(0);
        boolean wasDone = first.oldReports.stream()
                .filter(each -> each.shift().equals(start) && each.visit().equals(visit))
                .map(ShiftRecord.OldReport::wasDone)
                .findFirst()
                .orElse(old.done().getOrDefault(report.job(), true));
        if (wasDone != report.done() && !canCorrect(log.resume(first.opening, first.revision), visit, report.done())) {
            throw new BadInputException(
                    report.job() + " at " + visit.turbine()
                            + " has been finished by a later visit, or the farm has changed since. Report on its latest visit instead.");
        }
        var fact = new Fact.Visited(report.stamp(), start, report.job(), report.done(), vessel);
        first.oldReports.add(new ShiftRecord.OldReport(fact, start, visit, wasDone));
        tellOld(first, first.oldReports.getLast());
    }

    private void tellOld(OpenShift first, ShiftRecord.OldReport report) {
        boolean done = standing(first).stream()
                .filter(each ->
                        each.shift().equals(report.shift()) && each.visit().equals(report.visit()))
                .map(each -> each.fact().done())
                .findFirst()
                .orElse(report.wasDone());
        log.oldVisits.add(new Outputs.OldVisit(report.shift(), report.visit().job(), done));
        log.touch(first);
    }

    /** The latest report on each visit. */
    private static Collection<ShiftRecord.OldReport> standing(OpenShift shift) {
        Map<String, ShiftRecord.OldReport> byVisit = new TreeMap<>();
        shift.oldReports.stream()
                .sorted(Comparator.comparing(report -> report.fact().stamp().time()))
                .forEach(report -> byVisit.put(report.shift() + report.visit().job(), report));
        return byVisit.values();
    }

    static void correctOpening(OpenShift shift, Watch watch) {
        for (ShiftRecord.OldReport report : standing(shift)) {
            boolean done = report.fact().done();
            if (done != report.wasDone() && canCorrect(watch, report.visit(), done)) {
                if (done) {
                    watch.credit(report.visit().job());
                } else {
                    watch.abort(report.visit());
                }
            }
        }
    }

    private static boolean canCorrect(Watch watch, Dispatch.Visit visit, boolean done) {
        return done
                ? watch.nextVisit(visit.job())
                        .filter(next -> next.turbine().equals(visit.turbine()))
                        .isPresent()
                : watch.hasBooked(visit);
    }

    /** A visit kept its hours while it was reported done, though its team may have been fetched sooner since. */
    void doubtWithdrawn(Fact.Visited report) {
        OpenShift shift =
                Optional.ofNullable(report.shift()).flatMap(this::recent).orElse(null);
        if (shift == null || shift.reported().containsKey(report.job())) {
            return;
        }
        List<SailingPlan.Stop> stops = shift.decision.routedTrips().stream()
                .flatMap(trip -> trip.stops().stream())
                .filter(stop -> stop.job().equals(report.job()))
                .toList();
        double planned = shift.hoursPlanned(report.job());
        if (!stops.isEmpty()
                && planned
                        > Hours.between(stops.getFirst().time(), stops.getLast().time()) + Hours.SLACK) {
            log.doubts.add("The plan still gives " + report.job() + " " + Words.span(planned)
                    + ", though its team is fetched sooner. Report the visit with the hours that were really worked.");
        }
    }

    Optional<Fact> remove(UUID id) {
        return log.recent().flatMap(shift -> remove(shift, id).stream()).findFirst();
    }

    private Optional<Fact> remove(OpenShift shift, UUID id) {
        for (Fact.Visited report : shift.reports) {
            if (report.stamp().id().equals(id)) {
                shift.reports.remove(report);
                log.touch(shift);
                return Optional.of(report);
            }
        }
        for (ShiftRecord.OldReport report : shift.oldReports) {
            if (report.fact().stamp().id().equals(id)) {
                shift.oldReports.remove(report);
                tellOld(shift, report);
                return Optional.of(report.fact());
            }
        }
        return Optional.empty();
    }
}
