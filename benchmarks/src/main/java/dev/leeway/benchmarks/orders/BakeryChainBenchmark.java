package dev.leeway.benchmarks.orders;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Peers;
import dev.leeway.benchmarks.Places;
import dev.leeway.benchmarks.Release;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.sales.SalesFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One-day goods at a real bakery chain, beside version 0.1.0 and a global LightGBM. Argument: the first day to score;
 * else the file's last 300.
 */
public final class BakeryChainBenchmark {
    private static final List<Double> RATIOS = List.of(0.9, 0.75, 0.5, 0.25, 0.1);

    private BakeryChainBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path sales = Places.data("bakery-chain.csv.gz");
        LocalDate from = LocalDate.parse(args.length > 0 ? args[0] : "2017-09-11");
        long itemDays = SalesFile.read(Source.of(sales), ReadOptions.DEFAULT).value().stream()
                .flatMap(item -> item.days().stream())
                .filter(day -> !day.date().isBefore(from))
                .count();
        System.out.println(
                "Mean cost of " + itemDays + " item-days, at shortage to waste 9:1, 7.5:2.5, 5:5, 2.5:7.5, 1:9");
        List<Orders> ours = backtests(Places.source("leeway"), sales, from);
        print("Leeway", costs(ours, itemDays));
        JsonNode middle = ours.get(RATIOS.indexOf(0.5)).lines().getFirst();
        System.out.println("At 5:5: " + middle.get("forecastError") + "; "
                + middle.get("rivals")
                        .valueStream()
                        .map(rival -> String.format(
                                Locale.ROOT,
                                "%s %.2f",
                                rival.get("name").asText(),
                                rival.get("avoidableCost").asDouble() / itemDays))
                        .collect(Collectors.joining(", "))
                + "; " + ours.getLast().effort());
        print("0.1.0", costs(backtests(Release.launcher(), sales, from), itemDays));
        Path python = Peers.python("lightgbm", "lightgbm==4.7.0", "pandas==3.1.2");
        Object[] command = Stream.concat(
                        Stream.of(python, Places.source("benchmarks/peers/lightgbm_quantiles.py"), sales, from),
                        RATIOS.stream())
                .toArray();
        print(
                "LightGBM",
                Stream.of(Peers.output(command).split(" ")).map(Double::valueOf).toList());
    }

    private static List<Orders> backtests(Path launcher, Path sales, LocalDate from)
            throws IOException, InterruptedException {
        List<Orders> runs = new ArrayList<>();
        for (double ratio : RATIOS) {
            String terms = String.format(
                    Locale.ROOT, "shelfLife: 1%ncosts: {shortage: %.1f, waste: %.1f}%n", 10 * ratio, 10 - 10 * ratio);
            runs.add(Orders.by(
                    launcher, "backtest", Orders.write("bakery.yaml", terms), "--sales=" + sales, "--from=" + from));
        }
        return runs;
    }

    private static List<Double> costs(List<Orders> runs, long itemDays) {
        return runs.stream()
                .map(run -> run.lines().getFirst().get("totalCost").asDouble() / itemDays)
                .toList();
    }

    private static void print(String who, List<Double> costs) {
        String each = costs.stream()
                .map(cost -> String.format(Locale.ROOT, "%7.2f", cost))
                .collect(Collectors.joining());
        System.out.printf(
                Locale.ROOT,
                "%-9s%s, together %.2f%n",
                who,
                each,
                costs.stream().reduce(0.0, Double::sum));
    }
}
