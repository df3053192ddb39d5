package dev.leeway.system;

import static dev.leeway.system.Examples.words;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.events.Json;
import dev.leeway.events.Status;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.messaging.client.Lag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chain with every kind of supplier. One shop opens late, and one item ends early. */
class PurchaseReplayTest {
    private static final LocalDate FROM = LocalDate.of(2026, 3, 30);
    private static final int DAYS = 15;
    private static final String TERMS = """
        shelfLife: 4
        leadTime: 1
        costs: {unit: 1, holding: 0.05, shortage: 4}
        suppliers:
          dairy: {deliveries: {mon: tue, wed: thu, fri: mon}, cutOff: "11:00", fee: 7.3, minimumValue: 30, closed: [2026-04-06]}
          oven: {capacity: 50, shared: true}
          market: {}
        items:
          milk: {supplier: dairy, supplierCode: "4711", packSize: 6}
          ham: {supplier: dairy, unit: kg, step: 0.1, costs: {unit: 9, holding: 0.1, shortage: 25}}
          bun: {supplier: oven, shelfLife: 1, leadTime: 0}
          roll: {supplier: oven, shelfLife: 2, leadTime: 0, load: 2}
          basil: {supplier: market, leadTime: 2}
          mint: {supplier: market}
        """;

    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();

    @TempDir
    Path folder;

    private List<Object> season() throws IOException {
        var random = new Random(7);
        List<String> sales = new ArrayList<>(List.of("date,location,item,quantity"));
        for (LocalDate date : FROM.minusDays(42).datesUntil(FROM.plusDays(DAYS)).toList()) {
            for (String location : date.isBefore(FROM.plusDays(5)) ? List.of("Soho") : List.of("Soho", "Kew")) {
                for (String item : List.of("milk", "ham", "bun", "roll", "basil", "mint")) {
                    int sold = 8 + random.nextInt(8);
                    if (!item.equals("roll") || date.isBefore(FROM.plusDays(11))) {
                        sales.add(date + "," + location + "," + item + "," + (item.equals("ham") ? sold / 10.0 : sold));
                    }
                }
            }
        }
        return List.of(
                Files.writeString(folder.resolve("chain.yaml"), TERMS),
                "--sales",
                Files.write(folder.resolve("sales.csv"), sales),
                "--from",
                FROM);
    }

    @Test
    void aReplayEqualsTheBacktestAndListsItsPurchaseOrders() throws IOException {
        String timeline = assertSame(
                stack.leeway(words("replay", "orders", season(), "--orders", folder.resolve("replayed.csv"))));

        String path = "timelines/" + timeline;
        List<PurchaseOrderView> orders = api.get(path + "/purchase-orders?limit=1000&from=" + FROM)
                .path("items")
                .valueStream()
                .map(each -> Json.read(each, PurchaseOrderView.class))
                .toList();
        assertThat(orders)
                .allMatch(order ->
                        order.status() == Status.COMMITTED && order.warnings().isEmpty());
        assertThat(orders)
                .filteredOn(order -> order.lineCount() > 0)
                .extracting(PurchaseOrderView::supplier)
                .contains("dairy", "oven", "market");
        JsonNode books = api.get(path).at("/orders/ledger");
        assertThat(orders.stream().mapToDouble(PurchaseOrderView::fee).sum())
                .isPositive()
                .isCloseTo(books.path("orderCost").asDouble(), within(1e-6));
        assertThat(orders.stream().mapToDouble(PurchaseOrderView::value).sum())
                .isCloseTo(books.path("unitCost").asDouble(), within(1e-6));
        Path file = folder.resolve("purchases.csv");
        assertThat(stack.leeway("decisions", timeline, "--purchase-orders", file)
                        .exit())
                .isZero();
        assertThat(Files.readAllLines(file))
                .hasSize(1
                        + orders.stream().mapToInt(PurchaseOrderView::lineCount).sum());
        assertThat(api.get(path + "/purchase-orders").findValuesAsText("date"))
                .contains(FROM.plusDays(DAYS - 1).toString())
                .doesNotContain(FROM.toString());
    }

    /** The optimiser is down meanwhile, so the proposals of that day are certain to wait for their plan. */
    @Test
    void theSchedulerIsKilledBetweenProposalAndCommit() throws Exception {
        List<String> known = api.get("timelines?limit=1000").findValuesAsText("timeline");
        List<Object> season = season();
        var replay = RunningStack.meanwhile(() -> stack.leeway(
                words("replay", "orders", season, "--orders", folder.resolve("replayed.csv"), "--speed", 0.001)));
        Supplier<Optional<String>> started = () -> api.get("timelines?limit=1000")
                .path("items")
                .valueStream()
                .filter(each -> each.path("sites").asInt() == 12)
                .map(each -> each.path("timeline").asText())
                .filter(each -> !known.contains(each))
                .findFirst();
        eventually(() -> assertThat(started.get()).isPresent());
        String timeline = started.get().orElseThrow();
        String path = "timelines/" + timeline;
        eventually(() -> assertThat(api.get(path).at("/standing/done").asInt()).isEqualTo(1));
        api.send("PUT", path + "/pace", Map.of("paused", true, "steps", 6)).ok();
        eventually(() -> assertThat(api.get(path).at("/standing/done").asInt()).isEqualTo(7));

        try (var sql = new Sql(stack.settings().database())) {
            stack.killer(Lag.OPTIMISER).run();
            api.send("PUT", path + "/pace", Map.of("paused", true, "steps", 1)).ok();
            String waiting = "select site from scheduler.journal where book = 'purchases' and site like '" + timeline
                    + "/%' and body::json #>> '{days,0,planning,asked}' <> '0'";
            eventually(() -> assertThat(sql.column(waiting)).hasSize(3));
            assertThat(api.get(path + "/purchase-orders?supplier=oven&date=" + FROM.plusDays(7))
                            .path("items"))
                    .isEmpty();
            stack.killer(Lag.SCHEDULER).run();
        } finally {
            stack.up();
        }
        api.send("PUT", path + "/pace", Map.of("paused", false, "speed", 0)).ok();
        assertSame(replay.get(5, TimeUnit.MINUTES));
    }

    private String assertSame(RunningStack.Printed replay) throws IOException {
        JsonNode expected = RunningStack.local(
                        words("orders", "backtest", season(), "--orders", folder.resolve("direct.csv")))
                .json();
        var actual = (ObjectNode) replay.json();
        String timeline = actual.remove("timeline").asText();
        assertThat((JsonNode) actual).isEqualTo(expected);
        assertThat(Files.readAllLines(folder.resolve("replayed.csv")))
                .hasSizeGreaterThan(100)
                .isEqualTo(Files.readAllLines(folder.resolve("direct.csv")));
        return timeline;
    }
}
