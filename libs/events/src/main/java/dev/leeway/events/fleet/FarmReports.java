package dev.leeway.events.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.events.Review;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What people tell the scheduler about a live farm. */
public final class FarmReports {
    private FarmReports() {}

    public enum Outcome {
        DONE,
        ABORTED
    }

    /**
     * How a dispatched visit went. Without {@code shift} it is the job's visit in the latest dispatch, or in the one before if the latest has none or has not begun.
     *
     * @param hours that the crew really worked, where the job's progress counts in hours; by default those planned
     * @param hoursLeft that the job still needs after it, on a farm with sailing plans; 0 finishes the job
     */
    public record Visit(
            String timeline,
            String farm,
            @Nullable Instant shift,
            String job,
            Outcome outcome,
            @Nullable Double hours,
            @Nullable Double hoursLeft)
            implements FarmEvent {
        public Visit {
            Amounts.require("hoursLeft", hoursLeft, 0, 10_000);
            if (hoursLeft != null && outcome == Outcome.ABORTED) {
                throw new BadInputException(
                        "An aborted visit leaves the job as it was. Leave out 'hoursLeft', and report the job's progress by itself.");
            }
            Amounts.require("hours", hours, 0, 48);
            if (hours != null && hours == 0) {
                throw new BadInputException(
                        "'hours' is 0. If no work was done, report the visit as aborted, without hours.");
            }
            if (hours != null && outcome == Outcome.ABORTED) {
                throw new BadInputException(
                        "An aborted visit gets no work done. Report one that did as done, with its 'hours', and one that did not as aborted, without.");
            }
        }

        public Visit(
                String timeline,
                String farm,
                @Nullable Instant shift,
                String job,
                Outcome outcome,
                @Nullable Double hours) {
            this(timeline, farm, shift, job, outcome, hours, null);
        }

        public Visit(String timeline, String farm, @Nullable Instant shift, String job, Outcome outcome) {
            this(timeline, farm, shift, job, outcome, null);
        }
    }

    /**
     * A vessel, or some technicians of a base, cannot work in any shift that overlaps the time from one instant until another.
     * It replaces an earlier report on the same vessel or base from the same time.
     */
    public record Unavailable(
            String timeline,
            String farm,
            @Nullable String vessel,
            @Nullable String base,
            @Nullable Integer technicians,
            Instant from,
            Instant until)
            implements FarmEvent {
        public Unavailable {
            if ((vessel == null) == (base == null) || (base == null) != (technicians == null)) {
                throw new BadInputException("Name either a 'vessel', or a 'base' and its missing 'technicians'.");
            }
            Amounts.require("technicians", technicians, 0, 100_000);
            if (until.isBefore(from)) {
                throw new BadInputException("until", until + " is before " + from, "Give a later time");
            }
        }
    }

    /** A job on a vessel's trip. */
    public record Assignment(String vessel, String job) {}

    /**
     * Accepts the latest dispatch, or overrides it: vessels held in harbour or released, and jobs skipped or added.
     *
     * @param expectedVisits all the visits that the planner saw; the review is refused if they have changed since
     * @param overtime whether the jobs added may keep a vessel out after the shift's end
     * @param expectedTrips the trips of the sailing plan that the planner saw; it is refused too if their times, names or
     *     hours have changed
     */
    public record Reviewed(
            String timeline,
            String farm,
            Instant shift,
            Review review,
            List<String> hold,
            List<String> skip,
            List<Assignment> add,
            @Nullable List<Assignment> expectedVisits,
            @Default("[]") List<String> release,
            @Default("false") boolean overtime,
            @Nullable List<SailingPlan.Trip> expectedTrips)
            implements FarmEvent {

        public Reviewed {
            if (review.overridden() == (hold.isEmpty() && release.isEmpty() && skip.isEmpty() && add.isEmpty())) {
                throw new BadInputException(
                        "An override needs a 'hold', 'release', 'skip' or 'add', and an acceptance has none. Correct one of the two.");
            }
        }

        public Reviewed(
                String timeline,
                String farm,
                Instant shift,
                Review review,
                List<String> hold,
                List<String> skip,
                List<Assignment> add,
                @Nullable List<Assignment> expectedVisits) {
            this(timeline, farm, shift, review, hold, skip, add, expectedVisits, List.of(), false, null);
        }
    }

    /**
     * Asks for a new draft of the latest shift, or of what is left of it. Vessels that are held stay so. Those of a sailing
     * plan are taken to have kept to its times, unless they are named here.
     *
     * @param stopsMade by vessel, how many stops of its trip it has made or begun
     * @param inHarbour vessels that should have left, and have not
     */
    public record PlanAgain(
            String timeline,
            String farm,
            Instant shift,
            @Default("") String reason,
            @Default("{}") Map<String, Integer> stopsMade,
            @Default("[]") List<String> inHarbour)
            implements FarmEvent {
        public PlanAgain {
            FarmSailing.requireFilled("stopsMade", stopsMade.values());
            FarmSailing.requireFilled("inHarbour", inHarbour);
        }

        public PlanAgain(String timeline, String farm, Instant shift, String reason) {
            this(timeline, farm, shift, reason, Map.of(), List.of());
        }
    }

    /** Puts a fleet to work: in the draft if there is one, and otherwise from the next shift on. It is written as {@code B1:V3=4}. */
    public record FleetAccepted(String timeline, String farm, String fleet, Review review) implements FarmEvent {}
}
