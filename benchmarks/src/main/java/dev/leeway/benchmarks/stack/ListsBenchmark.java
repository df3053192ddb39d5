package dev.leeway.benchmarks.stack;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/**
 * How long lists, totals and exports take with many live items. Argument: items.
 *
 * <p>The items are registered over Kafka, and each closes one day, so that totals and past orders have rows to add up.
 */
public final class ListsBenchmark {
    private static final int ROUNDS = 20;

    private ListsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 20_000;
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        try (var bench = new Bench()) {
            bench.up();
            long start = System.nanoTime();
            closeDay(bench, bench.registerItems(count, today), today);
            System.out.printf("%,d items set up in %.0f s%n", count, (System.nanoTime() - start) / 1e9);
            System.out.printf("%-62s %8s %8s %8s%n", "seconds for", "first", "median", "slowest");
            for (String route : List.of(
                    "timelines/live/items?limit=50",
                    "timelines/live/items?limit=50&offset=" + Math.max(0, count - 50),
                    "timelines/live/items?limit=50&search=ITEM-7",
                    "timelines",
                    "timelines/live",
                    "timelines/live/days",
                    "timelines/live/orders?limit=50",
                    "timelines/live/orders?limit=50&date=" + today,
                    "timelines/live/orders?limit=50&latestFirst=true&from=" + today,
                    "live/record?limit=50&search=item-7",
                    "timelines/live/orders.csv?date=" + today)) {
                time(bench, route);
            }
        }
    }

    private static void closeDay(Bench bench, List<String> items, LocalDate day)
            throws IOException, InterruptedException {
        try (var sender = new Sender(bench.settings().cluster(), Duration.ofMinutes(2));
                var lag = new Lag(bench.settings().cluster())) {
            sender.sendAll(items.stream()
                    .<Payload>mapMulti((item, events) -> {
                        events.accept(
                                new ItemInputs.Sale(Names.LIVE, null, item, null, day, 11, false, false, false, false));
                        events.accept(new ItemInputs.SalesEnded(Names.LIVE, null, item, day));
                    })
                    .map(Event::of)
                    .toList());
            while (bench.get("timelines/live").at("/orders/ledger/days").asInt() < items.size()
                    || lag.of(Lag.OPTIMISER) + lag.of(Lag.SCHEDULER) > 0) {
                Thread.sleep(1000);
            }
        }
    }

    private static void time(Bench bench, String route) throws IOException, InterruptedException {
        double[] seconds = new double[ROUNDS + 1];
        for (int round = 0; round <= ROUNDS; round++) {
            long start = System.nanoTime();
            HttpResponse<byte[]> answer = bench.get(route, HttpResponse.BodyHandlers.ofByteArray());
            seconds[round] = (System.nanoTime() - start) / 1e9;
            if (answer.statusCode() != 200) {
                throw new IllegalStateException(route + " answered " + answer.statusCode());
            }
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf("%-62s %8.3f %8.3f %8.3f%n", route, seconds[0], seconds[1 + ROUNDS / 2], seconds[ROUNDS]);
    }
}
