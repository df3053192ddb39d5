package dev.leeway.planning.orders;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Supplier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded weeks of two or three items from one supplier, each with at least one term that binds them. */
final class SmallShops {
    private static final List<Supplier.Delivery> CALENDAR = List.of(
            new Supplier.Delivery(MONDAY, MONDAY),
            new Supplier.Delivery(TUESDAY, WEDNESDAY),
            new Supplier.Delivery(THURSDAY, THURSDAY),
            new Supplier.Delivery(FRIDAY, SATURDAY));

    private SmallShops() {}

    static List<Item> of(long seed) {
        var random = new Random(seed * 7919 + 15);
        int size = 2 + random.nextInt(2);
        int lead = random.nextInt(4) == 0 ? 1 : 0;
        boolean calendar = random.nextInt(6) == 0;
        List<Item> items = new ArrayList<>();
        double value = 0;
        double load = 0;
        for (int i = 0; i < size; i++) {
            // The programme's states multiply, so only one item has two days of stock to remember.
            int longest = (i == 0 && size == 2 ? 3 : 2) - (lead == 1 && (i > 0 || size == 3) ? 1 : 0);
            int life = i == 0 && size == 2 && lead == 0
                    ? 2 + random.nextInt(2)
                    : random.nextInt(4) == 0 ? 1 : Math.min(2, longest);
            life = calendar ? Math.min(life, i == 2 ? 1 : 2) : lead == 1 && i == 0 ? 2 : life;
            double mean = 1 + random.nextDouble() * (size == 3 || life == 3 ? 2 : 4);
            double unit = 0.5 + random.nextInt(5) * 0.5;
            items.add(Item.named("item " + i)
                    .shelfLife(life)
                    .leadTime(lead)
                    .issuing(random.nextInt(5) == 0 ? Issuing.LIFO : Issuing.FIFO)
                    .costs(new Costs(
                            0,
                            unit,
                            0.1 * random.nextInt(3),
                            0.3 * random.nextInt(2),
                            unit * (2 + 3 * random.nextDouble())))
                    .terms(new OrderTerms(random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1, 0, OrderTerms.NO_LIMIT))
                    .load(1 + random.nextInt(3))
                    .demand(IntStream.range(0, 7)
                            .mapToObj(_ -> Demand.poisson(mean * (0.5 + random.nextDouble())))
                            .toList())
                    .build());
            value += mean * unit;
            load += mean * items.getLast().load();
        }
        int terms = 1 + random.nextInt(7);
        double minimum = (terms & 2) == 0 ? 0 : Math.rint(value * (0.8 + 0.8 * random.nextDouble()));
        double room = Math.max(0.8 + random.nextDouble(), 1.2 * minimum / value);
        var supplier = new Supplier(
                "supplier",
                calendar ? CALENDAR : List.of(),
                null,
                List.of(),
                (terms & 1) == 0 ? 0 : Math.rint(value * (0.2 + 1.3 * random.nextDouble())),
                minimum,
                (terms & 4) == 0 ? null : Math.max(9, Math.rint(load * room)),
                false);
        return items.stream()
                .map(item -> item.toBuilder().supplier(supplier).build())
                .toList();
    }
}
