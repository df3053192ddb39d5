package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static dev.leeway.system.SuppliedShop.line;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Json;
import dev.leeway.events.Status;
import dev.leeway.events.Topic;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.LineChange;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.messaging.client.Tail;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PurchaseOrdersTest {
    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();

    private static Map<String, Object> amount(String item, Object amount) {
        Map<String, Object> body = new HashMap<>(Map.of("item", item));
        body.put("amount", amount);
        return body;
    }

    @Test
    void anOrderIsEditedAcceptedExportedAndReceived() {
        var shop = new SuppliedShop(api, "fee: 5, minimumValue: 40");
        PurchaseOrderView draft = shop.order(shop.soho);
        assertThat(draft.status()).isEqualTo(Status.DRAFT);
        assertThat(draft.value()).isGreaterThanOrEqualTo(40);
        assertThat(draft.deliveryDate()).isEqualTo(shop.today.plusDays(1));
        assertThat(line(draft, "ham").reason()).contains(line(draft, "ham").amount() + " kg");
        assertThat(api.get("timelines/live/purchase-orders?search=4711&" + shop.filter())
                        .path("total")
                        .asInt())
                .isEqualTo(2);

        assertThat(shop.post(draft, "lines", amount("hma", 1)).problem(422)).contains("'hma' is not on this order");
        assertThat(shop.post(draft, "lines", amount("ham", 1.25)).problem(422)).contains("Give 1.2 kg or 1.3 kg");
        assertThat(shop.post(draft, "receive", Map.of()).problem(422)).contains("still a draft");
        LineChange tried = Json.read(
                shop.post(draft, "lines?check=true", amount("ham", 9.3)).ok(), LineChange.class);
        assertThat(tried.costChange()).isPositive();
        assertThat(line(tried.order(), "ham").amount()).isEqualTo(9.3);
        assertThat(shop.order(shop.soho).version()).isEqualTo(draft.version());

        LineChange made =
                Json.read(shop.post(draft, "lines?by=Ann", amount("ham", 9.3)).ok(), LineChange.class);
        assertThat(made.applied()).isTrue();
        assertThat(made.costChange()).isEqualTo(tried.costChange());
        assertThat(shop.item(shop.soho, "ham").order())
                .extracting(ItemDecisions.Ordered::quantity, ItemDecisions.Ordered::amount, ItemDecisions.Ordered::unit)
                .containsExactly(93, 9.3, "kg");
        assertThat(api.get("live/record?search=" + shop.soho).toString())
                .contains("Changed ham on the order to", "9.3 kg", "Ann");
        assertThat(shop.post(draft, "accept", Map.of("version", draft.version()))
                        .problem(422))
                .contains("since it was shown");
        assertThat(shop.post(draft, "lines", amount("ham", null))
                        .ok()
                        .at("/order/version")
                        .asLong())
                .isEqualTo(draft.version());

        shop.post(draft, "accept", Map.of("version", draft.version())).ok();
        assertThat(shop.item(shop.soho, "milk").order().status()).isEqualTo(Status.COMMITTED);
        shop.post(draft, "reopen", null).ok();
        assertThat(shop.item(shop.soho, "milk").order().status()).isEqualTo(Status.DRAFT);
        shop.post(draft, "accept", Map.of("version", draft.version())).ok();
        eventually(() -> assertThat(placed(draft))
                .extracting(Purchases.Placed::status)
                .containsExactly(Status.COMMITTED, Status.CANCELLED, Status.COMMITTED));
        assertThat(placed(draft).getLast().lines())
                .filteredOn(line -> "4711".equals(line.supplierCode()))
                .singleElement()
                .extracting(Purchases.PlacedLine::packs)
                .isEqualTo(line(draft, "milk").amount() / 6);

        assertThat(api.send("GET", "timelines/live/purchase-orders/" + draft.id() + "/sheet.csv", null)
                        .body()
                        .lines())
                .hasSize(4)
                .anyMatch(row -> row.contains(",4711,milk,"))
                .anyMatch(row -> row.contains(",kg,"));
        assertThat(api.send("GET", "timelines/live/purchase-orders.csv?" + shop.filter(), null)
                        .body()
                        .lines())
                .hasSize(7);
        assertThat(api.get("timelines/live/product-totals?" + shop.filter())
                        .at("/items/2/amount")
                        .asDouble())
                .isEqualTo(line(draft, "milk").amount()
                        + line(shop.order(shop.kew), "milk").amount());
        assertThat(api.send("GET", "timelines/live/product-totals.csv?" + shop.filter(), null)
                        .body())
                .contains(shop.kew + "," + shop.soho);
        receive(shop, draft);
    }

    private void receive(SuppliedShop shop, PurchaseOrderView draft) {
        shop.close(shop.soho);
        assertThat(shop.items().stream()
                        .mapToDouble(item -> item.ledger().orderCost())
                        .sum())
                .isEqualTo(5);
        assertThat(api.get("live/deliveries?limit=1000").findValuesAsText("id"))
                .contains(draft.id().toString());
        Map<String, Object> arrival = Map.of("lines", List.of(Map.of("item", "cream", "amount", 2, "lifeLeft", 1)));
        assertThat(shop.post(draft, "receive", Map.of("lines", List.of(Map.of("item", "creme"))))
                        .problem(422))
                .contains("cream");
        shop.post(draft, "receive", arrival).ok();
        shop.post(draft, "receive", arrival).ok();
        assertThat(shop.item(shop.soho, "milk").received())
                .isEqualTo(line(draft, "milk").amount());
        assertThat(shop.item(shop.soho, "cream").stock().onHand().getFirst()).isEqualTo(2);
        shop.post(draft, "receive", Map.of()).ok();
        assertThat(shop.item(shop.soho, "cream").received())
                .isEqualTo(line(draft, "cream").amount());
        assertThat(shop.order(shop.soho).received()).isTrue();
        assertThat(shop.order(shop.soho).lines()).allMatch(line -> line.received() == line.amount());
    }

    @Test
    void newTermsReachEveryItemAndTheCutOffCommits() {
        var shop = new SuppliedShop(api, "capacity: 500, shared: true");
        String path = "live/suppliers/" + Http.encode(shop.supplier);
        assertThat(api.send("PUT", path, Map.of("capacity", 20, "minimumValue", 5000))
                        .problem(422))
                .contains("minimumValue is 5000", "capacity of 20");
        assertThat(api.send("PUT", path, Map.of("minimum", 5)).problem(422)).contains("minimumValue");
        api.send("PUT", "live/suppliers/nobody", Map.of()).problem(404);

        api.send("PUT", path, Map.of("capacity", 40, "shared", true)).ok();
        assertThat(api.get("live/suppliers?limit=1000").path("items"))
                .anyMatch(each -> each.path("name").asText().equals(shop.supplier)
                        && each.path("capacity").asInt() == 40);
        eventually(() -> assertThat(shop.orders(shop.today))
                .hasSize(2)
                .allMatch(order -> order.capacity() == 40
                        && !order.awaitsPlan()
                        && order.totalLoad() <= 40
                        && order.totalLoad() > 30));

        JsonNode overridden = api.post(
                        "live/items/ham/review?location=" + shop.kew,
                        Map.of("date", shop.today, "amount", 45.5, "reason", "a wedding"))
                .ok();
        assertThat(overridden.path("warnings").toString()).contains("above the capacity of 40");
        assertThat(line(shop.order(shop.kew), "ham").amount()).isEqualTo(45.5);
        api.post(
                        "live/items/ham/review?location=" + shop.kew,
                        Map.of("date", shop.today, "amount", 5.5, "reason", "a small wedding"))
                .ok();

        api.send("PUT", path, Map.of("capacity", 40, "shared", true, "cutOff", "00:00:01"))
                .ok();
        eventually(() -> assertThat(shop.orders(shop.today))
                .allMatch(order -> order.status() == Status.COMMITTED && order.totalLoad() <= 40));
        eventually(() -> assertThat(shop.items())
                .allMatch(item -> item.order().status() == Status.COMMITTED
                        && item.order().amount()
                                == line(shop.order(item.location()), item.item())
                                        .amount()));
        assertThat(shop.post(shop.order(shop.kew), "reopen", null).problem(422)).contains("too late");
    }

    private List<Purchases.Placed> placed(PurchaseOrderView order) {
        List<Purchases.Placed> events = new ArrayList<>();
        try (var tail = new Tail(stack.cluster(), 100_000, Topic.PURCHASES)) {
            while (!tail.hasCaughtUp()) {
                tail.poll(Duration.ofMillis(200))
                        .forEach(record -> events.add(Json.read(record.value(), Purchases.Placed.class)));
            }
        }
        return events.stream().filter(event -> event.id().equals(order.id())).toList();
    }
}
