package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opens shifts, and rules when a dispatch is a draft. {@link Bookkeeping} decides whatever is one. */
record Drafts(Logbook log) {
    /** The least time between a draft for the rest of a shift and its vessels leaving. */
    static final Duration LEAST_NOTICE = Duration.ofMinutes(15);

    void commitIfDue() {
        log.latest()
                .filter(shift -> shift.deadline != null && !shift.deadline.isAfter(log.now))
                .ifPresent(shift -> shift.deadline = null);
    }

    void open(Input.ShiftOpened opened) {
        Instant start = opened.conditions().weather().start();
        SeasonTerms season = log.terms().season();
        if (!log.next.endsSeason() && log.next.books().shift() == season.shifts()) {
            log.revise(log.terms().with(season.withStart(start)));
            log.next = new Opening(log.next.books(), log.next.revision(), true);
        }
        OpenShift before = log.latest().orElse(null);
        var shift = new OpenShift(
                before == null ? 0 : before.serial + 1, log.revision, log.next, opened.conditions(), opened.openedAt());
        log.add(shift);
        if (before != null && log.live) {
            doubtClosing(before);
            before.becomePast();
            log.touch(before);
            Stream.concat(
                            before.atSea.stream(),
                            before.dispatch().trips().stream().map(trip -> atSea(before, trip)))
                    .filter(trip -> trip.back().isAfter(start))
                    .forEach(shift.atSea::add);
        }
        new FailureReports(log).addRecorded(opened.failures());
        log.absences.removeIf(new AbsenceReports(log).isForgotten());
        new Crew(log).forgetOldAbsences();
        boolean late = log.live && log.now.isAfter(start.plus(LEAST_NOTICE)) && !start.isBefore(log.runningSince);
        if (late && (Hours.between(start, log.now) > Hours.between(log.now, shift.end()) || !hasTimeLeft(shift))) {
            // After an outage, trips that nobody was told of would be booked as done, and their turbines forgotten.
            keepAshore(shift, Dispatch.Cause.MISSED, "The shift was half over before it could be decided");
        } else if (late) {
            reopen(shift);
        }
    }

    private void doubtClosing(OpenShift shift) {
        List<String> out = shift.decision.routedTrips().stream()
                .filter(trip -> trip.back().isAfter(log.now))
                .map(trip -> trip.vessel() + " is due back at " + log.text(trip.back()))
                .toList();
        if (!out.isEmpty()) {
            log.doubts.add("The shift of " + log.text(shift.start()) + " is still under way: " + Words.list(out)
                    + ". Once the next is open, its plan can no longer be changed, nor a vessel called back through it."
                    + " To keep that possible, open the next shift when they are back.");
        }
    }

    private ShiftRecord.AtSea atSea(OpenShift shift, Dispatch.Trip trip) {
        return new ShiftRecord.AtSea(
                trip.vessel(), trip.base(), Trips.fromBase(trip, log.farm(shift)), shift.back(trip));
    }

    /** A shift for which nobody was sent out, for want of weather data, gets a draft as soon as there is work that it can do. */
    void revise(Conditions conditions) {
        Instant start = conditions.weather().start();
        OpenShift shift = log.recent()
                .takeWhile(each -> !each.start().isBefore(start))
                .filter(each -> each.start().equals(start))
                .findFirst()
                .orElse(null);
        if (shift == null) {
            return;
        }
        shift.newest = log.isLatest(shift) ? conditions : conditions.withoutForecast();
        log.touch(shift);
        boolean awaitsWeather = shift.dispatch().trips().isEmpty()
                && shift.dispatch().idle().stream().anyMatch(idle -> idle.cause() == Dispatch.Cause.NO_WEATHER_DATA);
        boolean begun = !shift.from.isAfter(log.now);
        if (log.isLatest(shift) && begun && shift.reviews.isEmpty() && awaitsWeather && hasTimeLeft(shift)) {
            var trial = new OpenShift(shift.toRecord(0));
            trial.from = departure(shift);
            trial.deadline = trial.from;
            trial.reports.clear();
            log.waiting.stream()
                    .filter(fact -> !log.sails(shift) && !fact.failure().time().isAfter(trial.from))
                    .forEach(trial.failures::add);
            new Proposals(log, trial).decideDraft();
            if (!trial.dispatch().trips().isEmpty()) {
                reopen(shift);
            }
        }
    }

    void planAgain(Input.PlanAgain again) {
        Instant start = again.shift();
        OpenShift shift = new Reviews(log).latest(start);
        SailingPlan sailing = shift.decision.sailingPlan();
        if (sailing != null
                || !again.stopsMade().isEmpty()
                || !again.inHarbour().isEmpty()) {
            if (new SailingChanges(log, shift).planAtSea(again)) {
                return;
            }
        }
        if (!shift.reported().isEmpty()) {
            throw new BadInputException("Visits of the shift of " + log.text(start)
                    + " have been reported, so its plan has been followed. Override it instead.");
        }
        if (!hasTimeLeft(shift)) {
            throw new BadInputException("The shift of " + log.text(start) + " ends at " + log.text(shift.end())
                    + ", which leaves no time for a trip. Wait for the next shift.");
        }
        if (sailing == null
                && !shift.from.isAfter(log.now)
                && !shift.dispatch().trips().isEmpty()) {
            log.doubts.add(Words.list(shift.dispatch().trips().stream()
                            .map(Dispatch.Trip::vessel)
                            .toList()) + " should have left at " + log.text(shift.from)
                    + ". Planning again takes it that no vessel has sailed.");
        }
        if (!shift.decision.changed().isEmpty()) {
            log.doubts.add("The changes made by hand to " + Words.list(shift.decision.changed()) + " are dropped.");
        }
        log.changes.add(new Outputs.Change(
                "dispatch", "Shift of " + log.text(start) + " planned again", Words.visits(shift.dispatch()), null));
        reopen(shift);
        if (sailing != null) {
            shift.settle();
        }
    }

    private void reopen(OpenShift shift) {
        Decision.Sailed sailed = shift.decision.sailed();
        if (sailed != null && !shift.from.isAfter(log.now)) {
            // The vessels leave later now, so no move can go back to a plan from before.
            shift.decision = shift.decision.with(new Decision.Sailed(
                    sailed.plan(), "", sailed.moves(), sailed.jobs(), Map.of(), sailed.changes() + 1));
        }
        if (!shift.from.isAfter(log.now)) {
            giveNotice(shift);
        }
        shift.deadline = shift.from;
        shift.cancelled = false;
        shift.reviews.clear();
        shift.reports.clear();
    }

    private boolean hasTimeLeft(OpenShift shift) {
        return departure(shift).isBefore(shift.end());
    }

    /** When the first vessel can leave. */
    private Instant departure(OpenShift shift) {
        if (shift.from.isAfter(log.now)) {
            return shift.from;
        }
        return shift.decision.routedTrips().stream()
                .map(trip -> ready(shift, trip.vessel()))
                .min(Comparator.naturalOrder())
                .orElse(afterNotice());
    }

    /** A vessel that waits for its window has had its notice. */
    private Instant ready(OpenShift shift, String vessel) {
        return shift.decision.routedTrips().stream()
                .filter(trip -> trip.vessel().equals(vessel))
                .map(SailingPlan.Trip::depart)
                .filter(depart -> depart.isAfter(log.now) && depart.isBefore(afterNotice()))
                .findFirst()
                .orElse(afterNotice());
    }

    private Instant afterNotice() {
        return log.now
                .plus(Collections.max(List.of(LEAST_NOTICE, log.terms().notice())))
                .truncatedTo(ChronoUnit.MINUTES);
    }

    /** Tugs and jack-ups leave at the shift's {@code from}, so if one of them is to go, all wait for its notice. */
    private void giveNotice(OpenShift shift) {
        shift.from = departure(shift);
        shift.notice.clear();
        if (!shift.from.isBefore(afterNotice())) {
            return;
        }
        var requests = new SailingRequests(log, shift);
        new OrderFiling(log).admit(shift);
        new FailureReports(log).admit(shift);
        boolean unrouted = new Proposals(log, shift)
                .draft(shift.newest).trips().stream().anyMatch(trip -> !requests.isRouted(trip.vesselType()));
        if (unrouted && afterNotice().isBefore(shift.end())) {
            shift.from = afterNotice();
            return;
        }
        requests.desk.vessels().stream()
                .filter(vessel ->
                        !requests.staysOffshore(vessel) && ready(shift, vessel).isAfter(shift.from))
                .forEach(vessel -> shift.notice.put(vessel, ready(shift, vessel)));
    }

    /** A plan for earlier terms is dropped. */
    void adopt(long revision, Plan plan) {
        OpenShift shift = log.latest().orElse(null);
        if (revision != log.revision) {
            return;
        }
        if (shift == null || shift.revision != revision) {
            Watch watch = log.resume(log.next, revision);
            watch.adopt(plan);
            log.next = new Opening(watch.state(), revision, false);
        } else if (shift.plan == null || plan.fromShift() >= shift.plan.fromShift()) {
            shift.plan = plan;
            // A draft with a sailing plan may have a second answer to wait for.
            if (shift.deadline != null && !log.sails(shift)) {
                shift.deadline = shift.from;
            }
        }
    }

    void cancel() {
        log.latest().filter(OpenShift::isDraft).ifPresent(shift -> {
            keepAshore(shift, Dispatch.Cause.CALLED_OFF, "The farm was retired");
            shift.cancelled = true;
        });
    }

    private void keepAshore(OpenShift shift, Dispatch.Cause cause, String reason) {
        shift.decision = Decision.drafted(new Proposals(log, shift).nobody(cause, reason), shift.newest, List.of());
        shift.deadline = null;
        shift.moves.clear();
        shift.optimising = null;
    }
}
