package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One item on a purchase order.
 *
 * @param quantity in steps
 * @param settled whether the quantity is a person's or the item's own, and so stays as it is
 * @param aheadOf a later delivery within its shelf life that will not have room for all that it needs
 */
public record PurchaseLine(
        Item terms,
        int quantity,
        boolean settled,
        CostCurve curve,
        @Nullable LocalDate aheadOf) {
    public PurchaseLine(Item terms, int quantity, boolean settled, CostCurve curve) {
        this(terms, quantity, settled, curve, null);
    }

    /** With its location, as in {@link Item#name}. */
    public String item() {
        return terms.name();
    }

    /** In units. */
    public double amount() {
        return terms.amount(quantity);
    }

    public double value() {
        return amount() * terms.costs().unit();
    }

    public double load() {
        return amount() * terms.load();
    }

    PurchaseLine with(int other, boolean stays) {
        return new PurchaseLine(terms, other, stays, curve, aheadOf);
    }
}
