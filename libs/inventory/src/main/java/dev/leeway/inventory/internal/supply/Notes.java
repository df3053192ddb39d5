package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says what a supplier's terms and a display minimum did to the lines of one order. */
final class Notes {
    /** The periods that an order is said to cover where no later one is planned. */
    private static final int LONGEST_NAMED = 28;

    private final Purchase purchase;
    private final Supplier supplier;
    private final PurchaseOrder order;
    private final boolean empty;
    private final boolean squeezed;
    private final boolean toppedUp;

    Notes(Purchase purchase, PurchaseOrder order) {
        this.purchase = purchase;
        this.order = order;
        supplier = purchase.supplier();
        empty = order.isEmpty();
        toppedUp = order.lines().stream()
                        .mapToDouble(line -> line.with(
                                        line.settled()
                                                ? line.quantity()
                                                : Math.min(
                                                        line.quantity(),
                                                        line.curve().best()),
                                        false)
                                .value())
                        .sum()
                < supplier.minimumValue();
        Double capacity = supplier.capacity();
        squeezed = capacity != null
                && (supplier.shared() ? purchase.orders().stream() : Stream.of(order))
                                .filter(each -> each.location().equals(order.location()) || !each.isEmpty())
                                .flatMap(each -> each.lines().stream())
                                .mapToDouble(line ->
                                        line.with(line.curve().best(), false).load())
                                .sum()
                        > capacity;
    }

    int covers(PurchaseLine line) {
        Item item = line.terms();
        LocalDate next =
                empty ? order.ifNot().nextDelivery() : order.ifOrdered().nextDelivery();
        int own = OrderDays.served(item, purchase.date());
        int planned = next == null ? LONGEST_NAMED : item.period().index(order.deliveryDate(), next);
        return Math.max(own, item.expires() ? Math.min(planned, item.shelfLife()) : planned);
    }

    String of(PurchaseLine line) {
        if (!order.orderDay() || line.settled()) {
            return "";
        }
        var note = new StringJoiner(" ");
        Item item = line.terms();
        int alone = line.curve().best();
        if (empty && alone > 0) {
            note.add(whyNoDelivery(item));
        } else if (line.quantity() > alone && toppedUp) {
            note.add("That is " + Words.amount(item, line.quantity() - alone)
                    + " more than it needs, to reach the minimum of " + Words.money(supplier.minimumValue()) + " at "
                    + supplier.name() + ".");
        } else if (line.quantity() < alone && squeezed) {
            note.add("That is " + Words.amount(item, alone - line.quantity())
                    + " less than it needs, as the capacity of " + supplier.name() + " is used up.");
        }
        LocalDate full = line.aheadOf();
        if (full != null && line.quantity() > 0 && line.quantity() >= alone) {
            note.add("The capacity of " + supplier.name() + " will be tight for " + Words.period(full, item.period())
                    + ", so what will keep is ordered ahead.");
        }
        if (item.displayMinimum() > 0 && !empty) {
            note.add(display(line));
        }
        return note.toString();
    }

    private String whyNoDelivery(Item item) {
        LocalDate next = order.ifNot().nextDelivery();
        String why = supplier.fee() > 0
                ? "would not earn its fee of " + Words.money(supplier.fee())
                : supplier.minimumValue() > 0
                        ? "would not be worth its minimum of " + Words.money(supplier.minimumValue())
                        : "finds no room in its capacity";
        return "A delivery from " + supplier.name() + " " + why + " now"
                + (next == null
                        ? ", and none is planned."
                        : "; the next is planned for " + Words.period(next, item.period()) + ".");
    }

    private static String display(PurchaseLine line) {
        Item item = line.terms();
        CostCurve curve = line.curve();
        int needed = Math.min(line.quantity(), curve.best());
        int cheapest = curve.cheapest();
        String keeping = "Keeping " + Words.measured(item, item.displayMinimum()) + " on display ";
        return needed > cheapest
                ? keeping + "adds " + Words.amount(item, needed - cheapest) + ", and costs "
                        + Words.money(curve.cost(needed) - curve.cost(cheapest)) + "."
                : keeping + "costs nothing more in this order.";
    }
}
