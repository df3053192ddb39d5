package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Backtests the second year of the items of many-items, rivals included. Arguments: the numbers of items, after "mixed"
 * to keep their own terms; else all are one-day goods.
 */
public final class ManyBacktestsBenchmark {
    private ManyBacktestsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean mixed = args.length > 0 && args[0].equals("mixed");
        List<String> counts = Stream.of(args).skip(mixed ? 1 : 0).toList();
        Path terms = Orders.write(
                "many.yaml", "shelfLife: 1\nleadTime: 1\ncosts: {unit: 4, holding: 0.05, waste: 1, shortage: 12}\n");
        for (String count : counts.isEmpty() ? List.of("1000", "2000") : counts) {
            Path sales = Places.cache("orders").resolve("many-sales.csv");
            Path items = Orders.write("many-items.csv", ManyItemsBenchmark.generate(Integer.parseInt(count), sales));
            Stream<Object> own = mixed ? Stream.of("--items", items) : Stream.empty();
            Orders backtest =
                    Orders.run(Stream.concat(Stream.of("backtest", terms, "--sales", sales, "--from=2024-12-31"), own)
                            .toArray());
            Files.delete(sales);
            System.out.println(count + " items: " + backtest.effort() + "; "
                    + backtest.lines().getFirst().get("forecastError"));
        }
    }
}
