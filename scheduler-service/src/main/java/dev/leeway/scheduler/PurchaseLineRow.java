package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** One line of a purchase order. The database deletes it with the order's row. */
@Entity
@Table(name = "purchase_lines")
class PurchaseLineRow extends Row {
    String purchaseOrder;
    /** Its place among the order's lines. */
    int number;
    /** The id of the item's {@link StandingRow}. */
    String standing;
    /** The id of the item's {@link OrderRow} of that day. */
    String itemOrder;
    /** The id that a {@link FactRow} has if it reports this line's delivery. */
    String receipt;

    String product;

    @Nullable
    String unit;

    double amount;
    /** A {@link PurchaseOrderView.OrderedItem} as JSON. */
    String line;

    PurchaseLineRow() {}

    PurchaseLineRow(Site site, PurchaseOrderView order, int number) {
        super(site, PurchaseRow.id(site.timeline(), order.id()) + "\n" + number);
        PurchaseOrderView.OrderedItem ordered = order.lines().get(number);
        this.number = number;
        purchaseOrder = PurchaseRow.id(site.timeline(), order.id());
        standing = Names.key(site.timeline(), ordered.site());
        itemOrder = standing + "\n" + order.date();
        receipt = ItemFacts.receipt(order.id(), ordered.site()).toString();
        product = ordered.item();
        unit = ordered.unit() == null ? null : Texts.storable(ordered.unit());
        amount = ordered.amount();
        line = Json.text(ordered);
    }
}
