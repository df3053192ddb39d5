package dev.leeway.planning.orders;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded seasons of one supplier's items at a few locations, with every kind of term. */
final class RandomShops {
    static final LocalDate FROM = LocalDate.of(2026, 3, 2);
    private static final int HISTORY = 42;
    private static final int DAYS = 28;

    private RandomShops() {}

    static List<Season> of(long seed) {
        var random = new Random(seed * 104_729 + 3);
        while (true) {
            try {
                List<Season> seasons = draw(random);
                SupplierChecks.check(seasons.stream().map(Season::item).toList());
                return seasons;
            } catch (BadInputException contradictory) {
                // Another is drawn.
            }
        }
    }

    private static List<Season> draw(Random random) {
        int locations = 1 + random.nextInt(3);
        int lead = random.nextInt(3);
        List<Item> products = new ArrayList<>();
        List<Double> rates = new ArrayList<>();
        double value = 0;
        double load = 0;
        for (int product = 1 + random.nextInt(4); product > 0; product--) {
            double steps = Math.pow(60, random.nextDouble());
            Item item = product(random, steps).leadTime(lead).build();
            products.add(item);
            rates.add(steps);
            value += steps * item.step() * item.costs().unit();
            load += steps * item.step() * item.load();
        }
        Supplier supplier = supplier(random, value, load, locations);
        List<Season> seasons = new ArrayList<>();
        for (int location = 0; location < locations; location++) {
            for (int product = 0; product < products.size(); product++) {
                Item item = products.get(product).toBuilder()
                        .name("shop " + location + "/item " + product)
                        .supplier(supplier)
                        .deliverTo("shop " + location)
                        .build();
                double rate = rates.get(product);
                List<SalesDay> sales = IntStream.range(-HISTORY, DAYS)
                        .mapToObj(day -> {
                            double mean = rate * (Math.floorMod(day, 7) == 5 ? 1.6 : 0.9);
                            int steps = DemandLaw.counts(mean, 1.5 * mean, 1e-6).quantile(random.nextDouble());
                            return SalesDay.of(FROM.plusDays(day), item.amount(steps));
                        })
                        .toList();
                // Some items join late, and some leave early.
                LocalDate from = FROM.plusDays(random.nextInt(8) == 0 ? 3 : 0);
                LocalDate to = FROM.plusDays(DAYS - (random.nextInt(8) == 0 ? 4L : 1L));
                seasons.add(Season.of(item, sales, Ahead.NOTHING, from, to).orElseThrow());
            }
        }
        return seasons;
    }

    private static Item.Builder product(Random random, double steps) {
        double step = random.nextInt(4) == 0 ? 0.1 : 1;
        double unit = (0.4 + random.nextInt(8) * 0.35) / step;
        int life = random.nextInt(8) == 0 ? Item.NO_EXPIRY : 1 + random.nextInt(6);
        int pack = random.nextInt(3) == 0 ? 2 + random.nextInt(5) : 1;
        int picking = random.nextInt(6);
        boolean owes = random.nextInt(10) == 0;
        return Item.named("")
                .shelfLife(life)
                .step(step)
                .unit(step == 1 ? null : "kg")
                .load(random.nextInt(4) * 0.75 / step)
                .issuing(picking == 0 ? Issuing.LIFO : Issuing.FIFO)
                .lifoShare(picking == 1 ? 0.4 : 0)
                .unmet(owes ? Unmet.BACKLOG : Unmet.LOST)
                .costs(new Costs(random.nextInt(8) == 0 ? 2 : 0, unit, 0.03 * unit, 0.1 * unit, (owes ? 1 : 3) * unit))
                .terms(new OrderTerms(
                        pack,
                        random.nextInt(6) == 0 ? 2 * pack : 0,
                        random.nextInt(8) == 0 ? 2 * (int) steps + 3 * pack : OrderTerms.NO_LIMIT))
                .schedule(
                        random.nextInt(10) == 0
                                ? new Schedule(List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), List.of(), List.of())
                                : Schedule.EVERY_DAY)
                .service(random.nextInt(8) == 0 ? new Service(Service.Measure.values()[random.nextInt(3)], 0.9) : null)
                .displayMinimum(random.nextInt(8) == 0 ? 3 * step : 0)
                .markdown(life > 0 && random.nextInt(5) == 0 ? new Markdown(1, 1.2 * unit, 0.5) : null);
    }

    private static Supplier supplier(Random random, double value, double load, int locations) {
        List<Supplier.Delivery> deliveries = new ArrayList<>();
        boolean calendar = random.nextBoolean();
        for (DayOfWeek day : DayOfWeek.values()) {
            if (calendar && random.nextBoolean()) {
                deliveries.add(new Supplier.Delivery(day, day.plus(random.nextInt(4))));
            }
        }
        boolean limited = load > 0 && random.nextBoolean();
        boolean shared = limited && random.nextBoolean();
        return new Supplier(
                "supplier",
                deliveries,
                null,
                random.ints(random.nextInt(4), 0, DAYS).mapToObj(FROM::plusDays).toList(),
                random.nextBoolean() ? Math.rint(100 * value * random.nextDouble()) / 100 : 0,
                random.nextBoolean() ? Math.rint(2 * value * random.nextDouble()) : 0,
                limited ? Math.ceil(load * (0.8 + 2 * random.nextDouble()) * (shared ? locations : 1)) : null,
                shared);
    }
}
