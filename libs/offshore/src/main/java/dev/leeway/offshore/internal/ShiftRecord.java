package dev.leeway.offshore.internal;

import dev.leeway.core.Default;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one shift is booked from.
 *
 * @param serial its place among all the farm's shifts, from 0
 * @param revision of its terms
 * @param atSea trips of earlier shifts that are not back when it starts
 * @param newest the latest word on its weather
 * @param from when its vessels leave: its start, or later if only its rest was planned
 * @param deadline when its draft is committed; null once that time has passed
 * @param plan the optimiser's, if one came while it was the latest
 * @param failures those up to {@code from} that no earlier shift has
 * @param oldReports on visits of shifts that format 1 stored; they correct its opening
 * @param edition how often its dispatch has been published
 * @param orders the changes to work orders that count before its visits, or with them
 * @param moves those made to its sailing plan, earliest first
 * @param optimising null unless it has a sailing plan
 * @param notice by vessel that cannot leave at {@code from}, when its notice of a new sailing plan is up
 */
public record ShiftRecord(
        long serial,
        long revision,
        Opening opening,
        List<AtSea> atSea,
        Instant openedAt,
        Conditions newest,
        Instant from,
        @Nullable Instant deadline,
        @Nullable Plan plan,
        Decision decision,
        boolean cancelled,
        List<Fact.Failed> failures,
        List<Fact.Visited> reports,
        List<OldReport> oldReports,
        List<Review> reviews,
        List<String> warnings,
        int edition,
        @Default("[]") List<OrderChange> orders,
        @Default("[]") List<Moved> moves,
        @Nullable Optimising optimising,
        @Default("{}") Map<String, Instant> notice) {

    /** {@code before} is what withdrawing it goes back to; null once the shift is past. */
    public record Moved(Fact.Moved fact, @Nullable Decision before) {}

    /**
     * How far the optimiser has come with its sailing plan.
     *
     * @param settled whether new drafts keep to the plan that was shown
     * @param asked the fingerprint of the last request
     * @param since when that was sent; null once it has been answered
     */
    public record Optimising(
            boolean settled, String asked, @Nullable Instant since) {}

    /** {@code technicians} are those of its base. */
    public record AtSea(String vessel, String base, int technicians, Instant back) {}

    /** {@code before} is what withdrawing it goes back to. */
    public record Review(Fact.Reviewed fact, Decision before) {}

    /** {@code wasDone} is how format 1 had booked the visit. */
    public record OldReport(Fact.Visited fact, Instant shift, Dispatch.Visit visit, boolean wasDone) {}

    /** A visit that is reported on shows that the dispatch was followed, so that commits it too. */
    public boolean isDraft() {
        return deadline != null && reviews.isEmpty() && reports.isEmpty();
    }

    public Fact.@Nullable Reviewed lastReview() {
        return reviews.isEmpty() ? null : reviews.getLast().fact();
    }
}
