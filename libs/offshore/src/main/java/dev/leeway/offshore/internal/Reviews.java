package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Takes a planner's reviews of the latest dispatch, and takes them back. */
record Reviews(Logbook log) {

    void add(Fact.Reviewed review) {
        OpenShift shift = latest(review.shift());
        if (shift.isDraft()) {
            // A correction has just withdrawn the review that held this draft still.
            new Proposals(log, shift).decideDraft();
        }
        Decision before = shift.decision;
        List<Assignment> expected = review.expected();
        if (expected != null && !new HashSet<>(expected).equals(new HashSet<>(Assignment.of(before.dispatch())))) {
            throw new BadInputException("The visits of the shift of " + log.text(shift.start())
                    + " have changed since they were shown. Look at the plan again, and then review it.");
        }
        List<SailingPlan.Trip> seen = review.expectedTrips();
        if (seen != null && !manifests(seen).equals(manifests(before.routedTrips()))) {
            throw new BadInputException("The times or teams of the shift of " + log.text(shift.start())
                    + " have changed since they were shown. Look at the plan again, and then review it.");
        }
        if (review.overrides()) {
            if (log.sails(shift)) {
                new SailingChanges(log, shift).override(review);
            } else {
                shift.decision = new Overriding(log, shift, review).decide();
            }
            log.changes.add(new Outputs.Change(
                    "dispatch",
                    "Shift of " + log.text(shift.start()) + " overridden: " + Words.override(review),
                    Words.visits(before.dispatch()),
                    Words.visits(shift.dispatch())));
        } else {
            log.doubts.addAll(shift.warnings);
        }
        if (before.sailed() != null) {
            shift.settle();
        }
        shift.reviews.add(new ShiftRecord.Review(review, before));
    }

    /** Without the values, which follow the income. */
    private static Set<List<Object>> manifests(List<SailingPlan.Trip> trips) {
        return trips.stream()
                .map(trip -> List.<Object>of(
                        trip.vessel(),
                        trip.depart(),
                        trip.back(),
                        trip.names(),
                        trip.stops().stream()
                                .map(stop -> List.of(
                                        stop.time(),
                                        stop.asset(),
                                        stop.job(),
                                        stop.technicians(),
                                        stop.names(),
                                        stop.hours()))
                                .toList()))
                .collect(Collectors.toSet());
    }

    void add(Fact.Moved move) {
        OpenShift shift = latest(move.shift());
        if (shift.isDraft()) {
            new Proposals(log, shift).decideDraft();
        }
        new SailingChanges(log, shift).add(move);
    }

    /** Undoes an override or a move, which is {@code what}. */
    void goBack(OpenShift shift, Decision before, String what) {
        if (before.sailed() != null && !shift.decision.follows(before)) {
            throw new BadInputException("The plan has been changed since this " + what
                    + ". Withdraw the later change first, or if the shift has been planned again, make another move.");
        }
        List<Assignment> restored = Assignment.of(before.dispatch());
        Map<String, Boolean> reported = shift.reported();
        for (Assignment visit : Assignment.of(shift.dispatch())) {
            if (reported.containsKey(visit.job()) && !restored.contains(visit)) {
                throw new BadInputException("This " + what + " gave " + visit.job() + " to " + visit.vessel()
                        + ", and that visit has been reported on. Withdraw that report first.");
            }
        }
        SailingPlan now = shift.decision.sailingPlan();
        SailingPlan then = before.sailingPlan();
        if (now != null && then != null && !shift.isDraft() && !madeBy(now).equals(madeBy(then))) {
            log.doubts.add("By its times, some of this " + what
                    + " has been carried out. Withdrawing it takes it that the vessels kept to the plan before.");
        }
        shift.decision = before;
    }

    private Set<List<Object>> madeBy(SailingPlan plan) {
        return plan.trips().stream()
                .flatMap(trip -> trip.stops().stream()
                        .filter(stop -> stop.time().isBefore(log.now))
                        .map(stop -> List.<Object>of(trip.vessel(), stop.job(), stop.action(), stop.names())))
                .collect(Collectors.toSet());
    }

    /** The latest shift, which must be the one that starts at this time. */
    OpenShift latest(Instant start) {
        OpenShift shift = log.latest()
                .orElseThrow(() -> new BadInputException("No shift has been planned yet. Wait for the first."));
        if (!shift.start().equals(start)) {
            boolean underWay = log.recent()
                    .takeWhile(each -> each.end().isAfter(log.now))
                    .anyMatch(each -> each.start().equals(start) && log.sails(each));
            throw new BadInputException("Only the latest plan can be changed, and that is for the shift of "
                    + log.text(shift.start()) + ", not " + log.text(start)
                    + (underWay
                            ? ". That shift is still under way, but its plan was closed when the next one opened. Tell its"
                                    + " masters of the change yourself, and then report each visit as aborted, or as done"
                                    + " with the hours worked."
                            : ". Report the visits of an earlier shift as done or aborted instead."));
        }
        return shift;
    }

    Optional<Fact> remove(UUID id) {
        return log.recent()
                .flatMap(shift -> shift.reviews.stream()
                        .filter(review -> review.fact().stamp().id().equals(id))
                        .findFirst()
                        .map(review -> remove(shift, review))
                        .stream())
                .findFirst();
    }

    private Fact remove(OpenShift shift, ShiftRecord.Review review) {
        int at = shift.reviews.indexOf(review);
        if (review.fact().overrides()) {
            latest(shift.start());
            if (shift.reviews.stream()
                    .skip(at + 1L)
                    .anyMatch(later -> later.fact().overrides())) {
                throw new BadInputException("A later override builds on this one. Withdraw that first.");
            }
            goBack(shift, review.before(), "override");
        }
        shift.reviews.remove(at);
        log.touch(shift);
        return review.fact();
    }
}
