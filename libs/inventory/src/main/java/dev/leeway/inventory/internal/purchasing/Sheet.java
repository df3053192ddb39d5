package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.inventory.internal.Words;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A purchase order as people see it.
 *
 * @param version differs whenever what is ordered does
 * @param review who accepted it
 * @param fee 0 if nothing is ordered
 * @param totalLoad of all the locations that share the capacity
 * @param awaitsPlan whether it is being worked out again
 * @param inDoubt whether it breaks the supplier's terms, or could not be worked out
 */
public record Sheet(
        UUID id,
        long version,
        Supplier supplier,
        String location,
        LocalDate date,
        LocalDate deliveryDate,
        boolean orderDay,
        Instant cutOff,
        ZoneId timeZone,
        boolean committed,
        @Nullable OrderReview review,
        double value,
        double fee,
        double load,
        double totalLoad,
        @Nullable LocalDate nextDelivery,
        boolean awaitsPlan,
        boolean inDoubt,
        List<String> warnings,
        List<Line> lines) {
    /**
     * All but {@code quantity}, which counts steps, is in units.
     *
     * @param proposed what Leeway would order, where a person gave the amount
     * @param reason that person's, or else what the supplier's terms did to the line
     */
    public record Line(
            String site,
            String item,
            @Nullable String supplierCode,
            @Nullable String unit,
            double step,
            double packSize,
            int quantity,
            double amount,
            double proposed,
            boolean edited,
            double unitCost,
            double value,
            double load,
            double onHand,
            int shelfLife,
            String reason) {
        public double packs() {
            return Shelves.tidy(amount / packSize);
        }
    }

    /** The lines above nothing. */
    public List<Line> ordered() {
        return lines.stream().filter(line -> line.quantity > 0).toList();
    }

    /** Such as "the order to dairy for Soho of Mon 4 Jan". */
    public String inWords() {
        return "the order to " + supplier.name() + (location.isEmpty() ? "" : " for " + location) + " of "
                + Words.day(date);
    }
}
