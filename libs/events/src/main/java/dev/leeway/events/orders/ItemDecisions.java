package dev.leeway.events.orders;

import dev.leeway.core.Default;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.internal.Shelves;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scheduler decides for an item, and the plans behind it. */
public final class ItemDecisions {
    private ItemDecisions() {}

    /**
     * One day's order. It is published again whenever its draft changes, and when it is committed.
     *
     * @param date the first day of its {@code period}
     * @param quantity what to order, in whole steps: the decision's, or the planner's
     * @param warnings why a committed order no longer fits the facts
     * @param step the units in one step
     * @param amount the quantity in units
     * @param unit such as kg; null for pieces
     */
    public record Ordered(
            String timeline,
            @Nullable String location,
            String item,
            LocalDate date,
            int quantity,
            Decision decision,
            @Nullable Review review,
            @Default("DRAFT") Status status,
            @Default("[]") List<String> warnings,
            @Default("DAY") Period period,
            @Default("1") double step,
            @Nullable Double amount,
            @Nullable String unit,
            @Nullable String supplier)
            implements ItemEvent {
        public Ordered {
            status = review != null && status == Status.DRAFT ? Status.COMMITTED : status;
            amount = amount == null ? Shelves.tidy(quantity * step) : amount;
        }

        /** A draft, unless it has a review. */
        public Ordered(
                String timeline,
                @Nullable String location,
                String item,
                LocalDate date,
                int quantity,
                Decision decision,
                @Nullable Review review) {
            this(
                    timeline,
                    location,
                    item,
                    date,
                    quantity,
                    decision,
                    review,
                    Status.DRAFT,
                    List.of(),
                    Period.DAY,
                    1,
                    null,
                    null,
                    null);
        }

        /** Whether its decision is in doubt, and nobody has accepted or overridden it. */
        public boolean awaitsReview() {
            return decision.needsReview() && review == null && status != Status.CANCELLED;
        }
    }

    /**
     * A replay is over. One that could not go on has a {@code failure}, and the totals up to there.
     *
     * @param needingReview how many of its orders needed review
     */
    public record SeasonEnded(
            String timeline,
            @Nullable String location,
            String item,
            dev.leeway.inventory.desk.Ledger ledger,
            @Nullable String failure,
            @Default("{}") ForecastError forecastError,
            @Default("0") int needingReview)
            implements ItemEvent {

        /** Without its forecasts scored. */
        public SeasonEnded(
                String timeline,
                @Nullable String location,
                String item,
                dev.leeway.inventory.desk.Ledger ledger,
                @Nullable String failure) {
            this(timeline, location, item, ledger, failure, ForecastError.NONE, 0);
        }
    }

    /** {@code revision} names the terms that the plan is for, and {@code number} tells an item's requests apart. */
    public record PlanWanted(
            String timeline,
            @Nullable String location,
            String item,
            long revision,
            dev.leeway.inventory.desk.PlanRequest request,
            @Nullable Long number)
            implements ItemEvent {
        public PlanWanted(
                String timeline,
                @Nullable String location,
                String item,
                long revision,
                dev.leeway.inventory.desk.PlanRequest request) {
            this(timeline, location, item, revision, request, null);
        }
    }

    /** {@code revision} and {@code number} are those of its request. */
    public record Planned(
            String timeline,
            @Nullable String location,
            String item,
            long revision,
            dev.leeway.inventory.desk.Plan plan,
            @Nullable Long number)
            implements ItemEvent {
        public Planned(
                String timeline,
                @Nullable String location,
                String item,
                long revision,
                dev.leeway.inventory.desk.Plan plan) {
            this(timeline, location, item, revision, plan, null);
        }
    }
}
