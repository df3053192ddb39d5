package dev.leeway.benchmarks.orders;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Places;
import dev.leeway.inventory.DemandLaw;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Today's purchase orders of a generated chain with ten suppliers. Arguments: the numbers of locations and products. */
public final class ManySuppliersBenchmark {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    /** So that the order's day is a Monday, on which every supplier takes orders. */
    private static final int DAYS = 728;

    private static final int SUPPLIERS = 10;

    private ManySuppliersBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int locations = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        int products = args.length > 1 ? Integer.parseInt(args[1]) : 200;
        Path sales = Places.cache("orders").resolve("chain-sales.csv");
        Path terms = Orders.write("chain.yaml", generate(locations, products, sales));
        Orders plans = Orders.run("plan", terms, "--sales", sales, "--by", "supplier");
        Files.delete(sales);
        List<JsonNode> placed = plans.lines().stream()
                .filter(order -> !order.get("lines").isEmpty())
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%d items at %d locations: %s; %d of %d orders placed, %d within 2%% of the minimum and %d of the capacity%n",
                locations * products,
                locations,
                plans.effort(),
                placed.size(),
                plans.lines().size(),
                placed.stream()
                        .filter(order -> order.get("value").asDouble()
                                < 1.02 * order.get("minimumValue").asDouble())
                        .count(),
                placed.stream()
                        .filter(order -> !order.get("capacity").isNull()
                                && order.get("totalLoad").asDouble()
                                        > 0.98 * order.get("capacity").asDouble())
                        .count());
    }

    /**
     * Writes two years of sales and returns the item file: lives of 1-14 days, and 0.1-500 units a day spread evenly on a log
     * scale. Every supplier binds its items, and half have a calendar. Two share a capacity among all locations.
     */
    private static String generate(int locations, int products, Path sales) throws IOException {
        var random = new SplittableRandom(1);
        double[] levels = new double[products];
        double[] daily = new double[SUPPLIERS];
        var items = new StringBuilder("items:\n");
        for (int product = 0; product < products; product++) {
            levels[product] = 0.1 * Math.pow(5000, random.nextDouble());
            daily[product % SUPPLIERS] += levels[product];
            items.append("  sku%d: {supplier: s%d, shelfLife: %d, packSize: %d%s}\n"
                    .formatted(
                            product,
                            product % SUPPLIERS,
                            random.nextInt(1, 15),
                            random.nextInt(3) == 0 ? 6 : 1,
                            random.nextInt(10) == 0 ? ", service: {fillRate: 0.95}" : ""));
        }
        var file =
                new StringBuilder("leadTime: 1\ncosts: {unit: 4, holding: 0.05, waste: 1, shortage: 12}\nsuppliers:\n");
        for (int supplier = 0; supplier < SUPPLIERS; supplier++) {
            long units = Math.round(daily[supplier]);
            boolean calendar = supplier % 2 == 0;
            int days = calendar ? 3 : 2;
            String terms = switch (supplier / 2) {
                case 0 -> "fee: " + units / 2;
                case 1 -> "fee: %d, minimumValue: %d".formatted(units / 5, 10 * units);
                case 2 -> "fee: %d, capacity: %d".formatted(units / 5, days * units);
                case 3 -> "fee: %d, minimumValue: %d, capacity: %d".formatted(units / 5, 6 * units, days * units);
                default -> "capacity: %d, shared: true".formatted(days * units * locations * 3 / 4);
            };
            file.append("  s%d: {%s%s}\n"
                    .formatted(supplier, terms, calendar ? ", deliveries: {mon: tue, wed: thu, fri: sat}" : ""));
        }
        writeSales(locations, levels, random, sales);
        return file.append(items).toString();
    }

    private static void writeSales(int locations, double[] levels, SplittableRandom random, Path sales)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(sales)) {
            out.write("date,location,item,quantity\n");
            for (int location = 0; location < locations; location++) {
                double size = random.nextDouble(0.5, 1.5);
                for (int product = 0; product < levels.length; product++) {
                    double level = size * levels[product];
                    List<DemandLaw> week = random.doubles(7, 0.6 * level, 1.4 * level)
                            .mapToObj(mean -> DemandLaw.counts(mean, mean + 0.06 * mean * mean, 1e-6))
                            .toList();
                    for (int day = 0; day < DAYS; day++) {
                        out.write(FIRST.plusDays(day) + ",shop" + location + ",sku" + product + ","
                                + week.get(day % 7).quantile(random.nextDouble()) + "\n");
                    }
                }
            }
        }
    }
}
