package dev.leeway.events.orders;

import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.events.Payload;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.inventory.Item;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Purchase orders: what goes to a supplier, and what people do to a live one. Amounts are in units. */
public final class Purchases {
    private Purchases() {}

    /**
     * A purchase order that is committed. It comes once, and again with the same {@code id} only if it is amended. An order
     * of nothing never comes.
     *
     * @param site the supplier's
     * @param revision counts an order's events from 1; each replaces the one before
     * @param status committed; or cancelled, if it has been reopened or amended to nothing
     * @param location null in a business with one
     * @param review who accepted it; null if its cut-off committed it
     * @param value at unit cost, without the fee
     */
    public record Placed(
            String timeline,
            String site,
            UUID id,
            int revision,
            Status status,
            String supplier,
            @Nullable String location,
            LocalDate date,
            LocalDate deliveryDate,
            @Nullable Review review,
            List<PlacedLine> lines,
            double value,
            double fee,
            double load,
            List<String> warnings)
            implements Payload {}

    public record PlacedLine(
            String item,
            @Nullable String supplierCode,
            @Nullable String unit,
            double packSize,
            double packs,
            double amount,
            double unitCost,
            double value) {}

    /**
     * @param site the supplier's, as the order lists it
     * @param amount null gives the line back to Leeway
     */
    public record LineChanged(
            String timeline,
            String site,
            UUID order,
            String item,
            @Nullable Double amount,
            @Default("") String reason) implements Payload {
        public LineChanged {
            Amounts.require("amount", Objects.requireNonNullElse(amount, 0.0), 0, ItemInputs.MOST_UNITS);
            Amounts.require("the length of reason", reason.length(), 0, 2000);
        }
    }

    /** It is refused unless {@code version} is still the order's. */
    public record Accepted(String timeline, String site, UUID order, long version) implements Payload {}

    /** Makes an accepted order a draft again, before its cut-off. */
    public record Reopened(String timeline, String site, UUID order) implements Payload {}

    /**
     * What came of one item's line. It replaces an earlier report of the same line, so sending it twice does no harm.
     *
     * @param due the order's delivery date
     * @param date when it came; by default when it was due, or today if that is earlier
     * @param lifeLeft the periods in which it can be sold, if fewer than the shelf life
     */
    public record LineReceived(
            String timeline,
            @Nullable String location,
            String item,
            UUID order,
            LocalDate due,
            @Nullable LocalDate date,
            double amount,
            boolean restFollows,
            @Nullable Integer lifeLeft)
            implements ItemEvent {
        public LineReceived {
            Amounts.require("amount", amount, 0, ItemInputs.MOST_UNITS);
            Amounts.require("lifeLeft", lifeLeft, 1, Item.LONGEST_SHELF_LIFE);
        }
    }
}
