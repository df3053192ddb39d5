package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The orders of one day that are decided together: one location's, or all that share a supplier's capacity. */
public record Purchase(Supplier supplier, LocalDate date, List<PurchaseOrder> orders) {
    /** Tells the items that are decided together from all others. */
    public record Group(String supplier, String location) {
        /** Of an item that has a supplier. The location is empty where all of them share it. */
        public static Group of(Item item) {
            Supplier supplier = Objects.requireNonNull(item.supplier());
            return new Group(supplier.name(), supplier.shared() ? "" : item.deliverTo());
        }
    }

    public Purchase {
        orders = List.copyOf(orders);
    }

    /** Of items that were each planned alone: one order for each location and delivery date. */
    public static Purchase joined(Supplier supplier, List<Purchase> parts) {
        Map<List<Object>, PurchaseOrder> orders = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> part.orders.stream())
                .sorted(Comparator.comparing(PurchaseOrder::location)
                        .thenComparing(PurchaseOrder::deliveryDate)
                        .thenComparing(order -> order.lines().getFirst().item()))
                .forEach(order ->
                        orders.merge(List.of(order.location(), order.deliveryDate()), order, PurchaseOrder::plus));
        return new Purchase(supplier, parts.getFirst().date, List.copyOf(orders.values()));
    }

    /**
     * With some quantities settled, by {@linkplain PurchaseLine#item item}. The others move only as far as the minimum and
     * the capacity call for, or because the delivery has become worth having, or no longer is. It needs no simulation.
     */
    public Purchase with(Map<String, Integer> settled) {
        var changed = new Purchase(
                supplier,
                date,
                orders.stream()
                        .map(order -> order.with(order.lines().stream()
                                .map(line -> settled.containsKey(line.item())
                                        ? line.with(settled.get(line.item()), true)
                                        : line)
                                .toList()))
                        .toList());
        boolean opens = IntStream.range(0, orders.size())
                .anyMatch(i -> orders.get(i).isEmpty() != changed.orders.get(i).isEmpty());
        return opens
                        || changed.orders.stream()
                                .anyMatch(order -> !changed.breaches(order).isEmpty())
                ? changed.chosen(Chooser.QUICK)
                : changed;
    }

    /** With the cheapest quantities that the curves allow. */
    public Purchase chosen(Chooser chooser) {
        Choice choice = Choice.of(supplier, orders.stream().map(Purchase::offer).toList());
        int[][] picked = chooser.choose(choice);
        List<PurchaseOrder> chosen = new ArrayList<>();
        for (int i = 0; i < picked.length; i++) {
            int[] quantities = picked[i];
            List<PurchaseLine> lines = orders.get(i).lines();
            chosen.add(orders.get(i)
                    .with(IntStream.range(0, lines.size())
                            .mapToObj(k -> lines.get(k)
                                    .with(quantities[k], lines.get(k).settled()))
                            .toList()));
        }
        return new Purchase(supplier, date, chosen);
    }

    private static Choice.Order offer(PurchaseOrder order) {
        boolean due = order.lines().stream().anyMatch(line -> line.settled() && line.quantity() > 0);
        return new Choice.Order(
                order.ifOrdered().cost() + order.ifOrdered().penalty(),
                due ? Choice.MUST : order.ifNot().cost() + order.ifNot().penalty(),
                order.lines().stream()
                        .map(line -> {
                            int[] quantities = line.settled()
                                    ? new int[] {line.quantity()}
                                    : line.curve().quantities().stream()
                                            .mapToInt(Integer::intValue)
                                            .toArray();
                            return Choice.Line.of(
                                    line.terms(),
                                    quantities,
                                    IntStream.of(quantities)
                                            .mapToDouble(line.curve()::score)
                                            .toArray());
                        })
                        .toList());
    }

    /** See {@link PurchaseOrder#cost}. */
    public double cost() {
        return orders.stream().mapToDouble(PurchaseOrder::cost).sum();
    }

    /** What counts against the capacity where this order is on it. */
    public double loadWith(PurchaseOrder order) {
        return supplier.shared()
                ? Shelves.tidy(orders.stream().mapToDouble(PurchaseOrder::load).sum())
                : order.load();
    }

    /** Whole sentences on the supplier's terms that an order breaks, which only settled quantities can make it do. */
    public List<String> breaches(PurchaseOrder order) {
        List<String> breaches = new ArrayList<>();
        if (order.isEmpty()) {
            return breaches;
        }
        if (!order.orderDay()) {
            breaches.add(supplier.name() + " takes no order on " + Words.day(date) + ".");
        }
        if (order.value() < supplier.minimumValue() - Choice.SLACK) {
            breaches.add("Its value is " + Words.money(order.value()) + ", below the minimum of "
                    + Words.money(supplier.minimumValue()) + ".");
        }
        Double capacity = supplier.capacity();
        if (capacity != null && loadWith(order) > capacity + Choice.SLACK) {
            breaches.add("The load is " + Words.number(loadWith(order)) + ", above the capacity of "
                    + Words.number(capacity) + ".");
        }
        return breaches;
    }

    /** By {@linkplain PurchaseLine#item item}. */
    public Map<String, Allotment> allotments() {
        Map<String, Allotment> all = new LinkedHashMap<>();
        for (PurchaseOrder order : orders) {
            List<PurchaseLine> lines = order.lines();
            double[] fees = Fees.shares(
                    order.isEmpty() ? 0 : supplier.fee(),
                    lines.stream().mapToDouble(Fees::weight).toArray());
            var notes = new Notes(this, order);
            for (int i = 0; i < fees.length; i++) {
                PurchaseLine line = lines.get(i);
                all.put(line.item(), new Allotment(date, line.quantity(), notes.covers(line), fees[i], notes.of(line)));
            }
        }
        return all;
    }
}
