package dev.leeway.scheduler;

import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What has been reported of the open day. Deliveries are settled when it closes, since more may still come.
 *
 * @param received null until a delivery is reported
 * @param spoiled units of today's delivery that were thrown away
 */
record Receipts(@Nullable Double received, boolean restFollows, boolean counted, double spoiled) {
    static final Receipts NONE = new Receipts(null, false, false, 0);

    Receipts with(ItemReports.Delivery delivery) {
        return new Receipts(
                Objects.requireNonNullElse(received, 0.0) + delivery.quantity(),
                delivery.restFollows(),
                counted,
                spoiled);
    }

    Receipts afterCount() {
        return new Receipts(received, restFollows, true, spoiled);
    }

    Receipts withSpoiled(double units) {
        return new Receipts(received, restFollows, counted, spoiled + units);
    }

    /** Takes the spoiled units out of today's delivery. They stay paid for. */
    Desk withoutSpoiled(Desk desk) {
        double units = Math.min(spoiled, due(desk));
        var costs = desk.item().costs();
        Desk less = withMoreArriving(desk, -units);
        var wasted = new Ledger(0, 0, 0, 0, units, units, 0, costs.unit() * units, 0, costs.waste() * units, 0, 0);
        return units == 0
                ? desk
                : ItemDesks.with(less, less.stock(), less.ledger().plus(wasted));
    }

    static double due(Desk desk) {
        return arriving(desk) + (desk.item().leadTime() == 0 ? desk.ordered() : 0);
    }

    /** Units that did not come today; negative if more came than was due. */
    double missing(Desk desk, ItemInputs.Routine routine) {
        return due(desk) - Objects.requireNonNullElse(received, routine.unreportedIsDone() ? due(desk) : 0);
    }

    /** Those of the missing units that are due tomorrow instead. */
    double late(Desk desk, ItemInputs.Routine routine) {
        return received == null || restFollows ? Math.max(0, missing(desk, routine)) : 0;
    }

    /** Changes what arrives today, and what is paid, by so many units. */
    static Desk withMoreArriving(Desk desk, double units) {
        if (units == 0) {
            return desk;
        }
        if (desk.item().leadTime() > 0) {
            return desk.receive(Math.max(0, arriving(desk) + units));
        }
        int unordered = Math.clamp((long) Math.ceil(-units), 0, desk.ordered());
        double rest = units + unordered;
        var stock = new Stock(
                desk.stock().onHand(),
                List.of(Math.max(0, arriving(desk) + rest)),
                desk.stock().backlog());
        var bought = new Ledger(0, 0, 0, 0, rest, 0, 0, desk.item().costs().unit() * rest, 0, 0, 0, 0);
        return ItemDesks.with(
                desk.override(desk.ordered() - unordered), stock, desk.ledger().plus(bought));
    }

    private static double arriving(Desk desk) {
        return desk.stock().onOrder().isEmpty() ? 0 : desk.stock().onOrder().getFirst();
    }
}
