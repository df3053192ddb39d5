package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.purchasing.Share;
import dev.leeway.inventory.internal.supply.Allotment;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that can happen to an item. */
public sealed interface ItemInput {
    /**
     * The terms from the forecast's first day on. If that is the open day, the item keeps its stock and that day's
     * facts; otherwise trading has broken off, and it starts again from the stock in its terms.
     */
    record Terms(Item item, Method method, Forecast forecast, boolean unreportedArrives) implements ItemInput {}

    /** A new fact, or with the id of an earlier one its correction. */
    record Reported(ItemFact fact) implements ItemInput {}

    /** @param seen the quantity that the planner saw, if they say; the review is refused if it is another by now */
    record Reviewed(OrderReview review, @Nullable Integer seen) implements ItemInput {}

    /** Takes back a fact or a review. */
    record Withdrawn(UUID fact) implements ItemInput {}

    /**
     * The whole sales of closed days as they are now known, and the forecast that follows, if that is known.
     *
     * @param drifts the recent periods in which demand left its forecast, if that is known
     */
    record SalesRestated(
            List<SalesDay> days,
            @Nullable Forecast forecast,
            @Nullable List<LocalDate> drifts) implements ItemInput {
        public SalesRestated(List<SalesDay> days, @Nullable Forecast forecast) {
            this(days, forecast, null);
        }
    }

    /** Answers {@link ItemOutput.PlanWanted} of this number. */
    record PlanMade(long request, Plan plan) implements ItemInput {}

    record PlanRefused() implements ItemInput {}

    /** The item's part of its supplier's order. One for another day than the open one is ignored. */
    record Allotted(Allotment allotment) implements ItemInput {}

    /** A live item's line of its supplier's order, which has the last word, also on a day that has closed. */
    record Purchased(Share share) implements ItemInput {}

    /** The open day's order must be placed now. */
    record Deadline() implements ItemInput {}

    /** The open day is over, which is also its order's last deadline. */
    record DayClosed(ClosedPeriod period) implements ItemInput {}

    record Retired() implements ItemInput {}
}
