package dev.leeway.events.orders;

import dev.leeway.events.Review;
import dev.leeway.inventory.desk.Decision;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the scheduler decides for an item, and the plans behind it. */
public final class ItemDecisions {
    private ItemDecisions() {}

    /**
     * One day's order. It is published again, with its review, when a planner accepts or overrides it.
     *
     * @param quantity what to order: the decision's, or the planner's
     */
    public record Ordered(
            String timeline,
            @Nullable String location,
            String item,
            LocalDate date,
            int quantity,
            Decision decision,
            @Nullable Review review)
            implements ItemEvent {}

    /** A replay is over. One that could not go on has a {@code failure}, and the totals up to there. */
    public record SeasonEnded(
            String timeline,
            @Nullable String location,
            String item,
            dev.leeway.inventory.desk.Ledger ledger,
            @Nullable String failure)
            implements ItemEvent {}

    /** {@code revision} names the terms that the plan is for. */
    public record PlanWanted(
            String timeline,
            @Nullable String location,
            String item,
            long revision,
            dev.leeway.inventory.desk.PlanRequest request)
            implements ItemEvent {}

    public record Planned(
            String timeline, @Nullable String location, String item, long revision, dev.leeway.inventory.desk.Plan plan)
            implements ItemEvent {}
}
