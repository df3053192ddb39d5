package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Purchase.Group} carries from one {@linkplain SupplierStep step} to the next.
 *
 * @param supplier the terms that an item brought last, which hold for all; null until one has proposed
 * @param days those that are not over, the earliest first
 * @param finished the latest dates that are over
 * @param failure why a replay cannot go on
 */
public record SupplierState(
        boolean live,
        @Nullable Supplier supplier,
        List<Day> days,
        List<LocalDate> finished,
        @Nullable String failure) {
    public static SupplierState start(boolean live) {
        return new SupplierState(live, null, List.of(), List.of(), null);
    }

    /** In a replay: how many more proposals it takes to complete a day. Before that, none of them calls for a step. */
    public int awaited() {
        return days.stream()
                .mapToInt(day -> day.members.getFirst().offer.expected() - day.members.size())
                .filter(missing -> missing > 0)
                .min()
                .orElse(1);
    }

    /**
     * @param openedAt when it got its first proposal or estimate
     * @param joinedAt when an item last joined that the supplier did not have
     */
    public record Day(
            LocalDate date,
            List<Member> members,
            Planning planning,
            List<Commitment> commitments,
            List<Shown> shown,
            Instant openedAt,
            Instant joinedAt) {}

    /** Where an item stands on one day. */
    public enum Presence {
        /** It has not reached the day, so its offer is carried over from an earlier one. */
        LATE,
        OPEN,
        CLOSED,
        /** It has another supplier by now, and books the line that was committed here. */
        MOVED,
        /** It will never book the day. Its line was settled before that, and stays. */
        RETIRED
    }

    /**
     * @param closedAt the quantity with which its day closed, if that was the plan's
     * @param basis the plan's quantity when the line was settled; another one means that the facts have changed
     * @param committed what Leeway proposed when the order was committed
     * @param told what the item was last sent
     */
    public record Member(
            String site,
            Offer offer,
            Presence presence,
            long reviews,
            @Nullable Edit edit,
            @Nullable Integer closedAt,
            @Nullable Integer basis,
            @Nullable Allotment committed,
            @Nullable Share told) {}

    /**
     * An order as it was committed. Its lines hold their terms of that moment, and their members the quantities.
     *
     * @param byLines whether it follows from people having reviewed each of its items
     */
    public record Commitment(
            Supplier supplier,
            PurchaseOrder order,
            @Nullable OrderReview review,
            boolean byLines,
            List<String> warnings) {
        Commitment with(List<PurchaseLine> lines) {
            return new Commitment(supplier, order.with(lines), review, byLines, warnings);
        }
    }

    /**
     * What the driver has had of an order.
     *
     * @param placed the version that the supplier was last sent, unless that has been taken back
     */
    public record Shown(
            UUID order,
            long fingerprint,
            int revision,
            @Nullable Long placed) {}
}
