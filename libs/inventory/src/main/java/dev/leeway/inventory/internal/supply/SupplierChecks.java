package dev.leeway.inventory.internal.supply;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Refuses a supplier's terms that its items cannot keep. */
public final class SupplierChecks {
    private static final int MOST_TRIES = 200_000;

    private final Supplier supplier;
    private final double capacity;
    private int tries;

    private SupplierChecks(Supplier supplier) {
        this.supplier = supplier;
        capacity = Objects.requireNonNullElse(supplier.capacity(), Double.POSITIVE_INFINITY);
    }

    /** Of all the items of a shop. Those without a supplier are passed over. */
    public static void check(Collection<Item> items) {
        by(
                        items.stream().filter(item -> item.supplier() != null).toList(),
                        item -> Purchase.Group.of(item).supplier())
                .values()
                .forEach(own ->
                        new SupplierChecks(Objects.requireNonNull(own.getFirst().supplier())).checkAll(own));
    }

    private void checkAll(List<Item> items) {
        Item first = items.getFirst();
        for (Item item : items) {
            if (!supplier.equals(item.supplier())) {
                throw fault(
                        first.name() + " and " + item.name() + " give it different terms",
                        "Give it the same terms for all its items");
            }
            if (item.amount(item.terms().smallest()) * item.load() > capacity + Choice.SLACK) {
                throw fault(
                        "its capacity is " + Words.number(capacity) + ", and the smallest order of " + item.name()
                                + ", "
                                + Words.amount(item, item.terms().smallest()) + ", has a load of "
                                + Words.number(item.amount(item.terms().smallest()) * item.load()),
                        "Raise the capacity, or lower the item's load, packSize or minOrder");
            }
        }
        if (supplier.bindsItems()) {
            by(items, Purchase.Group::of).values().forEach(this::checkTogether);
            by(items, Item::deliverTo).forEach(this::checkMinimum);
        }
    }

    private void checkTogether(List<Item> items) {
        Item first = items.getFirst();
        double display = 0;
        for (Item item : items) {
            if (item.period() != first.period()) {
                throw fault(
                        first.name() + " counts in " + first.period().label() + "s and " + item.name() + " in "
                                + item.period().label() + "s, but they are ordered together",
                        "Give them one period, or list the supplier twice under two names");
            }
            if (supplier.deliveries().isEmpty() && item.leadTime() != first.leadTime()) {
                throw fault(
                        "leadTime is " + first.leadTime() + " for " + first.name() + " and " + item.leadTime() + " for "
                                + item.name() + ", but one order is one delivery",
                        "Give the supplier 'deliveries', give both one leadTime, or list it twice under two names");
            }
            display += item.expires() ? item.displayMinimum() * item.load() / item.shelfLife() : 0;
        }
        if (display > capacity + Choice.SLACK) {
            throw fault(
                    "its capacity is " + Words.number(capacity) + ", and its items' displayMinimum takes a load of "
                            + Words.number(display) + " in each delivery",
                    "Raise the capacity, or lower the display minimums");
        }
    }

    private void checkMinimum(String location, List<Item> items) {
        if (items.stream()
                .allMatch(item ->
                        item.costs().equals(Costs.NONE) && item.service() == null && item.displayMinimum() == 0)) {
            return; // Nothing calls for an order yet, and that is warned of.
        }
        List<Item> densestFirst = items.stream()
                .filter(item -> item.costs().unit() > 0)
                .sorted(Comparator.comparingDouble(
                        item -> item.load() / item.costs().unit()))
                .toList();
        tries = 0;
        if (!reaches(densestFirst, supplier.minimumValue(), capacity)) {
            boolean byCapacity = supplier.capacity() != null
                    && reaches(densestFirst, supplier.minimumValue(), Double.POSITIVE_INFINITY);
            throw fault(
                    "its minimumValue is " + Words.number(supplier.minimumValue()) + ", and no order"
                            + (location.isEmpty() ? "" : " for " + location) + " within "
                            + (byCapacity ? "its capacity of " + Words.number(capacity) : "its items' maxOrder")
                            + " is worth that much at unit cost",
                    "Lower minimumValue, or raise " + (byCapacity ? "the capacity" : "maxOrder")
                            + ", or check the unit costs");
        }
    }

    /** A knapsack, depth first. If it is too hard to settle, the terms pass. */
    private boolean reaches(List<Item> items, double value, double room) {
        if (value <= Choice.SLACK || ++tries > MOST_TRIES) {
            return true;
        }
        if (items.isEmpty() || mostValue(items, room) < value - Choice.SLACK) {
            return false;
        }
        Item item = items.getFirst();
        List<Item> rest = items.subList(1, items.size());
        int pack = item.terms().packSize();
        double fitting =
                item.load() == 0 ? Double.POSITIVE_INFINITY : (room + Choice.SLACK) / item.load() / item.step();
        for (int steps = (int) Math.min(item.terms().largest(), fitting) / pack * pack;
                steps >= item.terms().smallest();
                steps -= pack) {
            double amount = item.amount(steps);
            if (reaches(rest, value - amount * item.costs().unit(), room - amount * item.load())) {
                return true;
            }
        }
        return reaches(rest, value, room);
    }

    /** Were goods divisible. */
    private static double mostValue(List<Item> densestFirst, double room) {
        double value = 0;
        double left = room;
        for (Item item : densestFirst) {
            double largest = item.amount(item.terms().largest());
            double amount = item.load() == 0 ? largest : Math.min(largest, Math.max(0, left) / item.load());
            value += amount * item.costs().unit();
            left -= amount * item.load();
        }
        return value;
    }

    private static <K> Map<K, List<Item>> by(List<Item> items, Function<Item, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private BadInputException fault(String problem, String remedy) {
        return new BadInputException("supplier " + supplier.name(), problem, remedy);
    }
}
