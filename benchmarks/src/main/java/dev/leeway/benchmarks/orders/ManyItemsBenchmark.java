package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Places;
import dev.leeway.inventory.DemandLaw;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Forecasts and plans many generated items with two years of sales. Arguments: the numbers of items. */
public final class ManyItemsBenchmark {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final int DAYS = 730;

    private ManyItemsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path terms = Orders.write("many.yaml", "costs: {unit: 4, holding: 0.05, waste: 1, shortage: 12}\n");
        for (String count : args.length > 0 ? List.of(args) : List.of("1000", "10000")) {
            Path sales = Places.cache("orders").resolve("many-sales.csv");
            Path items = Orders.write("many-items.csv", generate(Integer.parseInt(count), sales));
            Orders plans = Orders.run("plan", terms, "--items", items, "--sales", sales);
            Files.delete(sales);
            System.out.println(count + " items: " + plans.effort() + "; methods "
                    + plans.lines().stream()
                            .collect(Collectors.groupingBy(
                                    line -> line.get("method").asText(), TreeMap::new, Collectors.counting())));
        }
    }

    /**
     * Writes the sales and returns the items' terms: lives of 1-14 days, 0.1-500 units a day spread evenly on a log
     * scale, lead times of 0-2 days, an order cost on a third, and a fill rate to keep on a tenth.
     */
    static String generate(int count, Path sales) throws IOException {
        var random = new SplittableRandom(1);
        var terms = new StringBuilder("item,shelfLife,leadTime,order,fillRate\n");
        try (Writer out = Files.newBufferedWriter(sales)) {
            out.write("date,item,quantity\n");
            for (int item = 0; item < count; item++) {
                double level = 0.1 * Math.pow(5000, random.nextDouble());
                terms.append("sku%d,%d,%d,%d,%s\n"
                        .formatted(
                                item,
                                random.nextInt(1, 15),
                                random.nextInt(3),
                                item % 3 == 0 ? 20 : 0,
                                item % 10 == 0 ? "0.95" : ""));
                List<DemandLaw> week = random.doubles(7, 0.6 * level, 1.4 * level)
                        .mapToObj(mean -> DemandLaw.counts(mean, mean + 0.06 * mean * mean, 1e-6))
                        .toList();
                for (int day = 0; day < DAYS; day++) {
                    out.write(FIRST.plusDays(day) + ",sku" + item + ","
                            + week.get(day % 7).quantile(random.nextDouble()) + "\n");
                }
            }
        }
        return terms.toString();
    }
}
