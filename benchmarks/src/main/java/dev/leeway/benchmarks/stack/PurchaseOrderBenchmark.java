package dev.leeway.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Supplier;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How long it takes to edit, accept and receive a live purchase order. Argument: lines.
 *
 * <p>The supplier has a fee, a minimum and a capacity that binds, so raising a line moves others.
 */
public final class PurchaseOrderBenchmark {
    private static final int ROUNDS = 20;

    private PurchaseOrderBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        try (var bench = new Bench()) {
            bench.up();
            long start = System.nanoTime();
            send(bench, registrations(count, today));
            PurchaseOrderView order = planned(bench, today, count);
            System.out.printf(
                    "%,d items registered and planned in %.1f s; load %.0f of %.0f%n",
                    count, since(start), order.load(), order.capacity());
            System.out.println("Processor seconds so far: " + bench.processorSeconds());
            String path = "live/purchase-orders/" + order.id();
            System.out.printf("%-24s %8s %8s %8s %12s%n", "seconds to", "first", "median", "slowest", "lines moved");
            edit(bench, "try a change of a line", path + "/lines?check=true", order);
            edit(bench, "change a line", path + "/lines", order);

            start = System.nanoTime();
            bench.post(
                    path + "/accept",
                    Map.of("version", planned(bench, today, count).version()));
            System.out.printf("%-24s %8.3f%n", "accept", since(start));
            start = System.nanoTime();
            send(
                    bench,
                    order.lines().stream()
                            .<Payload>map(line -> new ItemInputs.SalesEnded(Names.LIVE, null, line.item(), today)));
            planned(bench, today.plusDays(1), count);
            System.out.printf("%-24s %8.3f%n", "close and plan again", since(start));
            start = System.nanoTime();
            bench.post(path + "/receive", Map.of());
            System.out.printf("%-24s %8.3f%n", "receive", since(start));
        }
    }

    private static Stream<Payload> registrations(int count, LocalDate today) {
        var supplier = new Supplier("dairy", List.of(), null, List.of(), 25, 5.0 * count, 12.0 * count, false);
        var random = new Random(1);
        return IntStream.range(0, count).mapToObj(number -> {
            int usual = 5 + random.nextInt(20);
            double unit = 0.5 + random.nextInt(8) / 4.0;
            Item item = Item.named("item-" + number)
                    .shelfLife(2 + number % 5)
                    .leadTime(1)
                    .costs(new Costs(0, unit, 0.02, 0, 3 * unit))
                    .supplier(supplier)
                    .build();
            List<SalesDay> history = today.minusDays(56)
                    .datesUntil(today)
                    .map(date -> SalesDay.of(date, usual / 2 + random.nextInt(usual)))
                    .toList();
            return new ItemInputs.Registered(
                    Names.LIVE,
                    null,
                    item.name(),
                    item,
                    Method.AUTO,
                    today,
                    history,
                    null,
                    ItemInputs.Routine.USUAL,
                    null);
        });
    }

    private static void send(Bench bench, Stream<Payload> payloads) throws IOException {
        try (var sender = new Sender(bench.settings().cluster(), Duration.ofMinutes(2))) {
            sender.sendAll(payloads.map(Event::of).toList());
        }
    }

    /** Waits until the order has all its lines, and the services are idle. */
    private static PurchaseOrderView planned(Bench bench, LocalDate date, int count)
            throws IOException, InterruptedException {
        try (var lag = new Lag(bench.settings().cluster())) {
            while (true) {
                JsonNode listed =
                        bench.get("timelines/live/purchase-orders?date=" + date).path("items");
                if (!listed.isEmpty() && lag.of(Lag.DEMAND) + lag.of(Lag.OPTIMISER) + lag.of(Lag.SCHEDULER) == 0) {
                    var order = Json.read(
                            bench.get("timelines/live/purchase-orders/"
                                    + listed.at("/0/id").asText()),
                            PurchaseOrderView.class);
                    if (order.lines().size() == count
                            && !order.awaitsPlan()
                            && order.warnings().isEmpty()) {
                        return order;
                    }
                }
                Thread.sleep(200);
            }
        }
    }

    private static void edit(Bench bench, String label, String route, PurchaseOrderView order)
            throws IOException, InterruptedException {
        double[] seconds = new double[ROUNDS + 1];
        int moved = 0;
        for (int round = 0; round <= ROUNDS; round++) {
            PurchaseOrderView.OrderedItem line =
                    order.lines().get(round % order.lines().size());
            long start = System.nanoTime();
            moved += bench.post(route, Map.of("item", line.item(), "amount", line.amount() + 6))
                    .path("moved")
                    .size();
            seconds[round] = since(start);
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(
                "%-24s %8.3f %8.3f %8.3f %12.1f%n",
                label, seconds[0], seconds[1 + ROUNDS / 2], seconds[ROUNDS], moved / (ROUNDS + 1.0));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
