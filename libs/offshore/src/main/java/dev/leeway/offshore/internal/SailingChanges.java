package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What planners do to the latest shift's sailing plan: moves, overrides, and planning again at sea. */
final class SailingChanges {
    private final Logbook log;
    private final OpenShift shift;
    private final SailingRequests requests;
    private final Decision was;
    private final Decision.Sailed sailed;

    // As far as the change has come.
    private final List<Move> moves;
    private final Map<String, Integer> atSea;
    private Decision others;
    private SailingPlan plan;

    /** Whether the plan has been made for all that is known, and not only been changed by hand. */
    private boolean current;

    SailingChanges(Logbook log, OpenShift shift) {
        this.log = log;
        this.shift = shift;
        requests = new SailingRequests(log, shift);
        was = shift.decision;
        if (was.sailed() == null) {
            throw new BadInputException("The shift of " + log.text(shift.start()) + " has no sailing plan. "
                    + (log.terms().season().sailingPlans()
                            ? "Plan it again, or wait for the next shift."
                            : "Switch sailing plans on in the farm's settings, or override its dispatch."));
        }
        sailed = was.sailed();
        plan = sailed.plan();
        moves = new ArrayList<>(sailed.moves());
        atSea = new TreeMap<>(requests.isUnderWay() ? shift.atSea(log.now) : Map.of());
        others = withPattern(was, requests.pattern());
        current = requests.fingerprint(whole(), sailed.changes()).equals(sailed.fingerprint());
    }

    private static Decision withPattern(Decision decision, Dispatch pattern) {
        return new Decision(
                pattern,
                decision.conditions(),
                decision.proposed(),
                decision.held(),
                decision.skipped(),
                decision.changed(),
                null);
    }

    private SailingRequest whole() {
        return requests.request(others.dispatch(), others.held(), moves);
    }

    private SailingRequest toChange() {
        return requests.toChange(whole(), others.dispatch(), plan, atSea);
    }

    void add(Fact.Moved fact) {
        Move move = fact.move();
        unroutedTripOf(move.job()).ifPresent(trip -> {
            throw new BadInputException(move.job() + " is on the trip of " + trip.vessel()
                    + ", which has no route or named teams. Override the dispatch to skip it.");
        });
        boolean again = sailed.moves().reversed().stream()
                .filter(old -> move.technician() != null
                        ? move.technician().equals(old.technician())
                        : old.technician() == null && Objects.equals(move.job(), old.job()))
                .limit(1)
                .anyMatch(move::equals);
        move(move);
        if (plan.trips().equals(sailed.plan().trips())) {
            if (again) {
                throw new BadInputException("This move has been made already: " + move.inWords() + ".");
            }
            log.doubts.add("This changes no trip, but later plans of this shift keep to it.");
        }
        finish();
        shift.moves.add(new ShiftRecord.Moved(fact, was));
        log.changes.add(new Outputs.Change(
                "move",
                "Shift of " + log.text(shift.start()) + ": " + move.inWords(),
                Words.visits(was.dispatch()),
                Words.visits(shift.dispatch())));
    }

    private void move(Move move) {
        requireNotOver();
        if (move.job() != null && shift.reported().containsKey(move.job())) {
            throw new BadInputException(
                    move.job() + " has already been reported on. Report it as aborted, or withdraw that report.");
        }
        if (move.vessel() != null
                && shift.reports.stream()
                        .anyMatch(report -> report.job().equals(move.job())
                                && report.vessel().equals(move.vessel()))) {
            log.doubts.add("The earlier report on " + move.job()
                    + " counts again. Withdraw it if the visit is still to come.");
        }
        follow(Sailing.move(requests.desk, toChange(), move));
        moves.add(move);
    }

    private void draft() {
        SailingRequest request = toChange();
        Map<String, String> blocked = new TreeMap<>(request.blocked());
        shift.reports.stream()
                .filter(report -> !report.done() && !shift.reported().getOrDefault(report.job(), false))
                .forEach(report -> blocked.putIfAbsent(report.job(), "Its visit in this shift is reported as aborted"));
        follow(Sailing.draft(requests.desk, request.toBuilder().blocked(blocked).build()));
        current = true;
    }

    /** The steps of one change add up in its words. */
    private void follow(SailingPlan made) {
        Map<String, Boolean> reported = shift.reported();
        SailingPlan next = PastVisits.keepDone(made, plan, job -> reported.getOrDefault(job, false));
        List<String> earlier = plan.equals(sailed.plan()) ? List.of() : plan.changes();
        plan = Plans.withChanges(
                next,
                Stream.concat(earlier.stream(), next.changes().stream())
                        .distinct()
                        .toList());
    }

    private void finish() {
        Set<String> visited = plan.drops().stream().map(SailingPlan.Stop::job).collect(Collectors.toSet());
        shift.reported().forEach((job, done) -> {
            if (done && unroutedTripOf(job).isEmpty() && !visited.contains(job)) {
                throw new BadInputException(job + " is reported as done, and this would take its visit off the plan."
                        + " Withdraw that report first.");
            }
        });
        shift.settle();
        int changes = sailed.changes() + 1;
        String fingerprint = current ? requests.fingerprint(whole(), changes) : "";
        SailingPlan shown = Plans.withOutlookOf(plan, sailed.plan(), requests.open());
        shift.decision = requests.decision(
                others,
                shown,
                new Decision.Sailed(shown, fingerprint, List.copyOf(moves), sailed.jobs(), atSea, changes));
    }

    private Optional<Dispatch.Trip> unroutedTripOf(@Nullable String job) {
        return was.dispatch().trips().stream()
                .filter(trip -> !requests.isRouted(trip.vesselType()))
                .filter(trip ->
                        trip.visits().stream().anyMatch(visit -> visit.job().equals(job)))
                .findFirst();
    }

    /** Skipped and added jobs become moves. Tugs and jack-ups are overridden as on any farm. */
    void override(Fact.Reviewed review) {
        List<String> unrouted = Stream.concat(
                        was.dispatch().trips().stream()
                                .filter(trip -> !requests.isRouted(trip.vesselType()))
                                .map(Dispatch.Trip::vessel),
                        was.dispatch().idle().stream()
                                .filter(idle -> !requests.isRouted(idle.vesselType()))
                                .map(Dispatch.Idle::vessel))
                .toList();
        review.skip()
                .forEach(job -> Words.require(
                        "job of the shift of " + log.text(shift.start()),
                        job,
                        was.dispatch().visits().stream()
                                .map(Dispatch.Visit::job)
                                .toList()));
        List<Assignment> lifted = review.add().stream()
                .filter(each -> unrouted.contains(each.vessel()))
                .toList();
        if (review.overtime() && lifted.isEmpty()) {
            throw new BadInputException(
                    "A sailing plan has every vessel back by the end of its shift, so it has no overtime."
                            + " Send the change without it, and report the hours that were really worked on the visit.");
        }
        for (Assignment each : review.add()) {
            if (was.dispatch().visits().stream().anyMatch(visit -> visit.job().equals(each.job()))
                    && !review.skip().contains(each.job())) {
                throw new BadInputException(
                        each.job() + " is already visited in this shift. Skip it in the same review to move it.");
            }
        }
        List<String> skipped = review.skip().stream()
                .filter(job -> unroutedTripOf(job).isPresent())
                .toList();
        boolean holds = !review.hold().isEmpty() || !review.release().isEmpty();
        boolean over = !log.now.isBefore(shift.end());
        boolean drafts = !over && (holds || !lifted.isEmpty());
        if (over && holds) {
            // A hold now says what happened, so no other vessel gets its jobs.
            plan = PastVisits.held(plan, review.hold(), shift.reported()::containsKey);
        }
        if (holds || !skipped.isEmpty() || !lifted.isEmpty()) {
            overrideOthers(review, skipped, lifted);
        }
        review.hold().stream().filter(atSea::containsKey).forEach(this::holdAtSea);
        review.skip().stream()
                .distinct()
                .filter(job ->
                        review.add().stream().noneMatch(each -> each.job().equals(job) && !lifted.contains(each)))
                .forEach(job -> leaveOut(job, skipped.contains(job) || drafts));
        if (drafts) {
            draft();
        }
        review.add().stream()
                .filter(each -> !lifted.contains(each))
                .forEach(each -> move(new Move(each.job(), each.vessel(), null, null)));
        finish();
    }

    /** {@code later} is for a job that is on no routed trip, or for when a draft follows that takes it off. */
    private void leaveOut(String job, boolean later) {
        var move = new Move(job, null, null, null);
        if (later && !shift.reported().containsKey(job) && !isDropped(job)) {
            moves.add(move);
        } else {
            move(move);
        }
    }

    private boolean isDropped(String job) {
        return plan.trips().stream()
                .flatMap(trip -> trip.stops().stream().limit(atSea.getOrDefault(trip.vessel(), 0)))
                .anyMatch(stop -> stop.job().equals(job));
    }

    private void overrideOthers(Fact.Reviewed review, List<String> skipped, List<Assignment> added) {
        Dispatch pattern = others.dispatch();
        var rest = new OpenShift(shift.toRecord(0));
        rest.decision = withPattern(
                was,
                pattern.with(
                        pattern.trips().stream()
                                .filter(trip -> !requests.isRouted(trip.vesselType()))
                                .toList(),
                        Stream.concat(
                                        pattern.idle().stream(),
                                        pattern.trips().stream()
                                                .filter(trip -> requests.isRouted(trip.vesselType()))
                                                .map(trip -> new Dispatch.Idle(
                                                        trip.base(),
                                                        trip.vesselType(),
                                                        trip.vessel(),
                                                        Dispatch.Cause.NO_WORK,
                                                        "")))
                                .toList()));
        var part = new Fact.Reviewed(
                review.stamp(),
                review.shift(),
                review.hold(),
                review.release(),
                skipped,
                added,
                review.overtime(),
                null,
                review.reason());
        Decision decided = new Overriding(log, rest, part).decide();
        others = withPattern(decided, requests.around(decided.dispatch(), decided.held()));
    }

    /** A vessel that has dropped a team is called back, so that nobody who may be on a turbine leaves the plan. */
    private void holdAtSea(String vessel) {
        if (atSea.getOrDefault(vessel, 0) > 0 || sailed.atSea().containsKey(vessel)) {
            log.doubts.add(vessel + " is at sea, so it fetches its teams and comes back. If it has not left, plan again"
                    + " and say so.");
        } else {
            atSea.remove(vessel);
            log.doubts.add(vessel + " should have left by now. Holding it takes it that it has not sailed; to call it"
                    + " back, report it unavailable and plan again.");
        }
    }

    /** The planner would judge every trip by the weather and absences that have been heard of since. */
    private void requireNotOver() {
        if (!log.now.isBefore(shift.end())) {
            throw new BadInputException("The shift of " + log.text(shift.start()) + " ended at " + log.text(shift.end())
                    + ". Report its visits as done or aborted, or hold a vessel that did not sail.");
        }
    }

    /**
     * Plans the rest of the shift from where the vessels are, and says whether it did: if none has left, the shift can
     * be a draft again.
     */
    boolean planAtSea(Input.PlanAgain again) {
        overrule(again);
        boolean othersLeft = was.dispatch().trips().stream().anyMatch(trip -> !requests.isRouted(trip.vesselType()));
        if (shift.reported().isEmpty() && atSea.isEmpty() && !(othersLeft && requests.isUnderWay())) {
            return false;
        }
        requireNotOver();
        if (!requests.isUnderWay() && shift.reported().containsValue(true)) {
            throw new BadInputException("Visits of the shift of " + log.text(shift.start())
                    + " are reported as done, though it has not begun. Withdraw those reports first.");
        }
        draft();
        finish();
        log.changes.add(new Outputs.Change(
                "dispatch",
                "Rest of the shift of " + log.text(shift.start()) + " planned again",
                Words.visits(was.dispatch()),
                Words.visits(shift.dispatch())));
        if (plan.trips().equals(sailed.plan().trips())) {
            log.doubts.add("The plan still holds, so nothing has changed.");
        }
        return true;
    }

    private void overrule(Input.PlanAgain again) {
        Map<String, SailingPlan.Trip> trips = new TreeMap<>();
        plan.trips().forEach(trip -> trips.put(trip.vessel(), trip));
        Stream.concat(again.inHarbour().stream(), again.stopsMade().keySet().stream())
                .forEach(vessel ->
                        Words.require("vessel with a trip in this plan", vessel, List.copyOf(trips.keySet())));
        again.inHarbour().forEach(atSea::remove);
        again.stopsMade().forEach((vessel, made) -> {
            int stops = Objects.requireNonNull(trips.get(vessel)).stops().size();
            if (made < 0 || made > stops) {
                throw new BadInputException(vessel + " cannot have made " + made + " stops. Give 0 to " + stops + ".");
            }
            if (again.inHarbour().contains(vessel) || !requests.isUnderWay()) {
                throw new BadInputException(vessel + " cannot be at sea, as "
                        + (requests.isUnderWay() ? "it is also said to be in harbour" : "the plan is not under way")
                        + ". Leave its stops out.");
            }
            atSea.put(vessel, made);
        });
        shift.stopsReported().forEach((vessel, least) -> {
            if (requests.isUnderWay() && atSea.getOrDefault(vessel, -1) < least) {
                throw new BadInputException("A visit of " + vessel + " is reported as done, so it has made at least "
                        + Words.count(least, "stop") + ". Give that many, or withdraw the report.");
            }
        });
    }

    /** Goes back to the plan before the last move. */
    static Optional<Fact> undo(Logbook log, UUID id) {
        return log.recent()
                .flatMap(shift -> shift.moves.stream()
                        .filter(moved -> moved.fact().stamp().id().equals(id))
                        .findFirst()
                        .map(moved -> undo(log, shift, moved))
                        .stream())
                .findFirst();
    }

    private static Fact undo(Logbook log, OpenShift shift, ShiftRecord.Moved moved) {
        var reviews = new Reviews(log);
        reviews.latest(shift.start());
        reviews.goBack(shift, Objects.requireNonNull(moved.before()), "move");
        shift.moves.remove(moved);
        log.touch(shift);
        return moved.fact();
    }
}
