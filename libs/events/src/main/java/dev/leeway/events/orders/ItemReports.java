package dev.leeway.events.orders;

import static dev.leeway.events.orders.ItemInputs.MOST_UNITS;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Amounts;
import dev.leeway.events.Review;
import dev.leeway.inventory.Item;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What people tell the scheduler about a live item. */
public final class ItemReports {
    private ItemReports() {}

    /** A report on one business day: the one on which it was sent, unless it names one. */
    public interface OfDay extends ItemEvent {
        @Nullable
        LocalDate date();
    }

    /**
     * Units that arrived. With {@code restFollows}, what is still due comes later; without, it never does.
     *
     * @param lifeLeft the periods in which they can be sold, if fewer than the shelf life
     */
    public record Delivery(
            String timeline,
            @Nullable String location,
            String item,
            @Nullable LocalDate date,
            double quantity,
            boolean restFollows,
            @Nullable Integer lifeLeft)
            implements OfDay {
        public Delivery {
            Amounts.require("quantity", quantity, 0, MOST_UNITS);
            Amounts.require("lifeLeft", lifeLeft, 1, Item.LONGEST_SHELF_LIFE);
        }

        /** With their whole shelf life. */
        public Delivery(
                String timeline,
                @Nullable String location,
                String item,
                @Nullable LocalDate date,
                double quantity,
                boolean restFollows) {
            this(timeline, location, item, date, quantity, restFollows, null);
        }
    }

    /** The stock at the start of the day, before its delivery: one total, or by age with the oldest first. */
    public record StockCount(
            String timeline,
            @Nullable String location,
            String item,
            @Nullable LocalDate date,
            List<Double> onHand) implements OfDay {
        public StockCount {
            Amounts.require("the number of ages in onHand", onHand.size(), 1, 1000);
            for (Double units : onHand) {
                Amounts.require("onHand", Objects.requireNonNullElse(units, Double.NaN), 0, MOST_UNITS);
            }
        }
    }

    /** Units thrown away before the end of their life. */
    public record Waste(
            String timeline,
            @Nullable String location,
            String item,
            @Nullable LocalDate date,
            double quantity) implements OfDay {
        public Waste {
            Amounts.require("quantity", quantity, 0, MOST_UNITS);
        }
    }

    /**
     * Accepts the day's order, or overrides it with a {@code quantity} of steps or an {@code amount} of units.
     *
     * @param expectedQuantity the order as the planner saw it; the review is refused if it has changed since
     */
    public record Reviewed(
            String timeline,
            @Nullable String location,
            String item,
            LocalDate date,
            Review review,
            @Nullable Integer quantity,
            @Nullable Integer expectedQuantity,
            @Nullable Double amount)
            implements ItemEvent {
        public Reviewed {
            Amounts.require("quantity", quantity, 0, MOST_UNITS);
            Amounts.require("amount", Objects.requireNonNullElse(amount, 0.0), 0, MOST_UNITS);
            if (quantity != null && amount != null) {
                throw new BadInputException("amount", "it is given together with 'quantity'", "Give one of the two");
            }
            if (review.overridden() != (quantity != null || amount != null)) {
                throw new BadInputException(
                        "An override needs a 'quantity', and an acceptance has none. Correct one of the two.");
            }
        }

        public Reviewed(
                String timeline,
                @Nullable String location,
                String item,
                LocalDate date,
                Review review,
                @Nullable Integer quantity,
                @Nullable Integer expectedQuantity) {
            this(timeline, location, item, date, review, quantity, expectedQuantity, null);
        }
    }
}
