package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.internal.supply.Proposal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a supplier's step asks its driver to send or to store. */
public sealed interface SupplierOutput {
    record PlanWanted(LocalDate date, long number, List<Proposal> proposals) implements SupplierOutput {}

    record Allotted(String site, Share share) implements SupplierOutput {}

    /** A replay's item cannot go on. */
    record Failed(String site, String reason) implements SupplierOutput {}

    record Changed(Sheet order) implements SupplierOutput {}

    /** A draft has lost all its items. */
    record Dropped(UUID order) implements SupplierOutput {}

    /**
     * The supplier must hear of this: an order is committed, amended, or no longer committed.
     *
     * @param revision counts these from 1 for each order
     */
    record Placed(Sheet order, int revision) implements SupplierOutput {}

    /**
     * What a person's action came to.
     *
     * @param summary for the record, like {@code before} and {@code after}
     * @param costChange in expected cost, fees and later days included
     * @param moved the other lines that changed with it
     */
    record Done(
            Sheet order,
            String summary,
            @Nullable String before,
            @Nullable String after,
            double costChange,
            List<Move> moved)
            implements SupplierOutput {}

    /** In units. */
    record Move(String item, double before, double after) {}

    /** The input was taken, but looks like a mistake or breaks the supplier's terms. */
    record Doubt(String text) implements SupplierOutput {}
}
