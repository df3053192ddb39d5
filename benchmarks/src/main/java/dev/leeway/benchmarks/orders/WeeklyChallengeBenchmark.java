package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Places;
import dev.leeway.benchmarks.Release;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;

/**
 * The rules of the VN2 challenge from past weeks, beside version 0.1.0. Arguments: the first Monday of each run; else the
 * file's last five runs of eight weeks.
 *
 * <p>Six orders are placed, a week apart, from empty shelves. Each arrives two weeks later. A lost sale costs 1, and a
 * unit that is left at a week's end 0.2. The six weeks that the orders can reach are scored, here and not by Leeway.
 * Version 0.1.0 knows no weeks, and is given each as a day.
 */
public final class WeeklyChallengeBenchmark {
    private static final int LEAD = 2;
    private static final int WEEKS = 8;
    private static final double HOLDING = 0.2;
    private static final String TERMS = "leadTime: 2\ncosts: {shortage: 1, holding: 0.2}\n";
    private static final List<String> ORIGINS =
            List.of("2023-07-10", "2023-09-04", "2023-10-30", "2023-12-25", "2024-02-19");

    private WeeklyChallengeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = Places.data("vn2-weekly.csv.gz");
        List<String[]> rows;
        try (var in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            rows = in.lines().skip(1).map(line -> line.split(",", -1)).toList();
        }
        LocalDate first = LocalDate.parse(rows.getFirst()[0]);
        UnaryOperator<LocalDate> asDay = week -> first.plusDays(ChronoUnit.WEEKS.between(first, week));
        Map<String, Map<LocalDate, Double>> demand = new TreeMap<>();
        var byDay = new StringBuilder("date,store,item,quantity,sold_out\n");
        for (String[] row : rows) {
            LocalDate week = LocalDate.parse(row[0]);
            demand.computeIfAbsent(row[1] + "/" + row[2], _ -> new HashMap<>()).put(week, Double.valueOf(row[4]));
            byDay.append(String.join(",", asDay.apply(week).toString(), row[1], row[2], row[4], row[5]))
                    .append('\n');
        }
        Path days = Orders.write("weeks-as-days.csv", byDay.toString());
        double[] totals = new double[2];
        for (String text : args.length > 0 ? List.of(args) : ORIGINS) {
            LocalDate origin = LocalDate.parse(text);
            double ours = cost(
                    orders(
                            Places.source("leeway"),
                            "period: week\n" + TERMS,
                            file,
                            origin,
                            origin.plusWeeks(WEEKS - LEAD - 1)),
                    demand,
                    origin);
            LocalDate day = asDay.apply(origin);
            double released =
                    cost(orders(Release.launcher(), TERMS, days, day, day.plusDays(WEEKS - LEAD - 1)), demand, origin);
            print(text, ours, released);
            totals[0] += ours;
            totals[1] += released;
        }
        print("Together  ", totals[0], totals[1]);
    }

    /** Each item's, week by week. */
    private static Map<String, List<Integer>> orders(
            Path launcher, String terms, Path sales, LocalDate from, LocalDate to)
            throws IOException, InterruptedException {
        Path out = Places.cache("orders").resolve("weekly-orders.csv");
        Orders.by(
                launcher,
                "backtest",
                Orders.write("weekly.yaml", terms),
                "--sales=" + sales,
                "--from=" + from,
                "--to=" + to,
                "--orders=" + out);
        return Files.readAllLines(out).stream()
                .skip(1)
                .map(line -> line.split(",", 4))
                .collect(Collectors.groupingBy(
                        cells -> cells[1],
                        Collectors.mapping(cells -> Integer.valueOf(cells[2]), Collectors.toList())));
    }

    private static double cost(
            Map<String, List<Integer>> orders, Map<String, Map<LocalDate, Double>> demand, LocalDate origin) {
        double cost = 0;
        for (var item : demand.entrySet()) {
            double stock = 0;
            for (int week = LEAD; week < WEEKS; week++) {
                stock += Objects.requireNonNull(orders.get(item.getKey())).get(week - LEAD);
                double wanted = Objects.requireNonNull(item.getValue().get(origin.plusWeeks(week)));
                cost += Math.max(0, wanted - stock);
                stock = Math.max(0, stock - wanted);
                cost += HOLDING * stock;
            }
        }
        return cost;
    }

    private static void print(String what, double ours, double released) {
        System.out.printf(
                Locale.ROOT,
                "%s  Leeway %6.0f, 0.1.0 %6.0f: %+.1f%%%n",
                what,
                ours,
                released,
                100 * (ours / released - 1));
    }
}
