package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.internal.Shelves;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one location orders from a supplier for one delivery. It has a line for every item, also those of nothing.
 *
 * @param location empty if there are none
 * @param orderDay whether the supplier takes an order for any of the items today
 * @param ifOrdered what follows an order today; the lines' curves come on top of its cost
 * @param ifNot what follows if there is none
 */
public record PurchaseOrder(
        String location,
        LocalDate deliveryDate,
        boolean orderDay,
        List<PurchaseLine> lines,
        Sequel ifOrdered,
        Sequel ifNot) {
    /**
     * @param penalty as in {@link CostCurve}
     * @param nextDelivery the one that is planned after today's; null if none is in sight
     */
    public record Sequel(
            double cost, double penalty, @Nullable LocalDate nextDelivery) {
        Sequel plus(Sequel other) {
            boolean sooner =
                    nextDelivery != null && (other.nextDelivery == null || nextDelivery.isBefore(other.nextDelivery));
            return new Sequel(cost + other.cost, penalty + other.penalty, sooner ? nextDelivery : other.nextDelivery);
        }
    }

    public PurchaseOrder {
        lines = List.copyOf(lines);
    }

    public boolean isEmpty() {
        return lines.stream().allMatch(line -> line.quantity() == 0);
    }

    /** At unit cost. */
    public double value() {
        return Shelves.tidy(lines.stream().mapToDouble(PurchaseLine::value).sum());
    }

    public double load() {
        return Shelves.tidy(lines.stream().mapToDouble(PurchaseLine::load).sum());
    }

    public Sequel sequel() {
        return isEmpty() ? ifNot : ifOrdered;
    }

    /** Fees and later days included. Only its differences between two versions of one order mean anything. */
    public double cost() {
        return isEmpty()
                ? ifNot.cost
                : ifOrdered.cost
                        + lines.stream()
                                .mapToDouble(line -> line.curve().cost(line.quantity()))
                                .sum();
    }

    PurchaseOrder plus(PurchaseOrder other) {
        return new PurchaseOrder(
                location,
                deliveryDate,
                orderDay || other.orderDay,
                Stream.concat(lines.stream(), other.lines.stream()).toList(),
                ifOrdered.plus(other.ifOrdered),
                ifNot.plus(other.ifNot));
    }

    public PurchaseOrder with(List<PurchaseLine> other) {
        return new PurchaseOrder(location, deliveryDate, orderDay, other, ifOrdered, ifNot);
    }
}
