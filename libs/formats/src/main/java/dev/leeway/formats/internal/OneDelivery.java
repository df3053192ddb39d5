package dev.leeway.formats.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.supply.Purchase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the items that a fee, a minimum or a capacity binds their longest lead time. Those terms hold for a delivery, and an
 * order that came in parts would pay the fee for each.
 */
public final class OneDelivery {
    public static final String DOUBT =
            "a supplier's order comes in one delivery, with its slowest item. To have them sooner,"
                    + " list the supplier twice under two names. The leadTime was raised for";

    private final Map<Purchase.Group, Integer> longest = new HashMap<>();

    public OneDelivery(List<Item> items) {
        items.stream()
                .filter(OneDelivery::applies)
                .forEach(item -> longest.merge(Purchase.Group.of(item), item.leadTime(), Math::max));
    }

    private static boolean applies(Item item) {
        Supplier supplier = item.supplier();
        return supplier != null
                && supplier.bindsItems()
                && supplier.deliveries().isEmpty();
    }

    public boolean delays(Item item) {
        return applies(item) && longest.getOrDefault(Purchase.Group.of(item), 0) > item.leadTime();
    }

    public Item of(Item item) {
        return delays(item)
                ? item.toBuilder()
                        .leadTime(longest.getOrDefault(Purchase.Group.of(item), 0))
                        .build()
                : item;
    }

    /** None if no item is delayed. */
    public static List<String> warnings(List<Item> items) {
        List<String> delayed = items.stream()
                .filter(new OneDelivery(items)::delays)
                .map(Item::name)
                .toList();
        return delayed.isEmpty() ? List.of() : List.of(DOUBT + ": " + Assortment.named(delayed) + ".");
    }
}
