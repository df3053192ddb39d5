package dev.leeway.events.views;

import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.orders.ItemReports;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one location orders from a supplier for one delivery. Amounts are in units, and money is at unit cost.
 *
 * @param site the supplier's, which {@code site.changed} names
 * @param version to send with an acceptance; it differs whenever what is ordered does
 * @param location null in a business with one
 * @param orderDay whether the supplier takes an order on {@code date}
 * @param cutOff when it is committed; null in a replay
 * @param review who accepted it
 * @param received whether its delivery has been reported
 * @param fee 0 if nothing is ordered
 * @param totalLoad of all the locations that share the capacity
 * @param nextDelivery the one that is planned after this
 * @param lineCount of the lines above nothing
 * @param needsReview whether a line is in doubt or the order breaks its supplier's terms, and nobody has accepted it
 * @param awaitsPlan whether it is being worked out again
 * @param lines empty in a list
 */
public record PurchaseOrderView(
        UUID id,
        String site,
        long version,
        String supplier,
        @Nullable String location,
        LocalDate date,
        LocalDate deliveryDate,
        boolean orderDay,
        @Nullable Instant cutOff,
        ZoneId timeZone,
        Status status,
        @Nullable Review review,
        boolean received,
        double value,
        double minimumValue,
        double fee,
        double load,
        double totalLoad,
        @Nullable Double capacity,
        boolean shared,
        @Nullable LocalDate nextDelivery,
        int lineCount,
        boolean needsReview,
        boolean awaitsPlan,
        List<String> warnings,
        List<OrderedItem> lines) {

    /**
     * @param site the item's
     * @param proposed what Leeway would order
     * @param edited whether a person gave the amount
     * @param onHand the stock that the order rests on
     * @param reason that person's, or else Leeway's
     * @param received what has been reported against this line; null if nothing has
     * @param receipt that report
     * @param retired whether the item is
     */
    public record OrderedItem(
            String site,
            String item,
            @Nullable String supplierCode,
            @Nullable String unit,
            double step,
            double packSize,
            double packs,
            double amount,
            double proposed,
            boolean edited,
            double unitCost,
            double value,
            double load,
            double onHand,
            int shelfLife,
            String reason,
            boolean needsReview,
            List<String> doubts,
            @Nullable Double received,
            ItemReports.@Nullable Delivery receipt,
            boolean retired) {
        /** With what only the item knows. */
        public OrderedItem with(
                String why,
                boolean inDoubt,
                List<String> itsDoubts,
                ItemReports.@Nullable Delivery report,
                boolean isRetired) {
            return new OrderedItem(
                    site,
                    item,
                    supplierCode,
                    unit,
                    step,
                    packSize,
                    packs,
                    amount,
                    proposed,
                    edited,
                    unitCost,
                    value,
                    load,
                    onHand,
                    shelfLife,
                    why,
                    inDoubt,
                    itsDoubts,
                    report == null ? null : report.quantity(),
                    report,
                    isRetired);
        }
    }

    /** With what only its items know. */
    public PurchaseOrderView with(List<OrderedItem> other, boolean lineInDoubt, boolean delivered) {
        return new PurchaseOrderView(
                id,
                site,
                version,
                supplier,
                location,
                date,
                deliveryDate,
                orderDay,
                cutOff,
                timeZone,
                status,
                review,
                delivered,
                value,
                minimumValue,
                fee,
                load,
                totalLoad,
                capacity,
                shared,
                nextDelivery,
                lineCount,
                needsReview || lineInDoubt,
                awaitsPlan,
                warnings,
                other);
    }
}
