package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Json;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.PurchaseOrderView;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Live items of one supplier at two locations, under names that no other test has. */
public final class SuppliedShop {
    public final String supplier = RunningStack.fresh("dairy/café");
    public final String soho = RunningStack.fresh("Soho");
    public final String kew = RunningStack.fresh("Kew");
    public final LocalDate today = LocalDate.now(ZoneOffset.UTC);
    private final Http api;

    /** {@code terms} are the supplier's, as in an item file. Returns once its orders are worked out. */
    public SuppliedShop(Http api, String terms) {
        this.api = api;
        var sales = new StringBuilder("date,location,item,quantity\n");
        for (LocalDate date : today.minusDays(56).datesUntil(today).toList()) {
            for (String location : List.of(soho, kew)) {
                int swing = date.getDayOfMonth() % 5;
                Map.of("milk", 18.0 + swing, "cream", 6.0 + swing, "ham", 1.5 + swing / 10.0)
                        .forEach((item, sold) -> sales.append(date + "," + location + "," + item + "," + sold + "\n"));
            }
        }
        String file = """
        shelfLife: 4
        leadTime: 1
        supplier: "%1$s"
        costs: {unit: 1, holding: 0.05, shortage: 4}
        suppliers:
          "%1$s": {%2$s}
        items:
          milk: {supplierCode: "4711", packSize: 6}
          cream: {}
          ham: {unit: kg, step: 0.1, costs: {unit: 9, holding: 0.1, shortage: 25}}
        """.formatted(supplier, terms);
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload("items.yaml", file),
                                "sales",
                                new Http.Upload("sales.csv", sales.toString()),
                                "graceMinutes",
                                4320))
                .ok();
        eventually(() -> {
            assertThat(orders(today))
                    .hasSize(2)
                    .allMatch(
                            order -> !order.awaitsPlan() && order(order).lines().size() == 3);
            assertThat(items()).hasSize(6).noneMatch(item -> item.awaitsPlan() || item.awaitsModel());
        });
    }

    public String filter() {
        return "supplier=" + Http.encode(supplier);
    }

    public List<PurchaseOrderView> orders(LocalDate date) {
        return api.get("timelines/live/purchase-orders?date=" + date + "&" + filter())
                .path("items")
                .valueStream()
                .map(each -> Json.read(each, PurchaseOrderView.class))
                .toList();
    }

    /** Today's, with its lines. */
    public PurchaseOrderView order(String location) {
        return order(orders(today).stream()
                .filter(order -> location.equals(order.location()))
                .findFirst()
                .orElseThrow());
    }

    private PurchaseOrderView order(PurchaseOrderView listed) {
        return api.get("timelines/live/purchase-orders/" + listed.id(), PurchaseOrderView.class);
    }

    public static PurchaseOrderView.OrderedItem line(PurchaseOrderView order, String item) {
        return order.lines().stream()
                .filter(line -> line.item().equals(item))
                .findFirst()
                .orElseThrow();
    }

    public List<ItemView> items() {
        return Stream.of(soho, kew)
                .flatMap(location -> api.get("timelines/live/items?search=" + location)
                        .path("items")
                        .valueStream())
                .map(each -> Json.read(each, ItemView.class))
                .toList();
    }

    public ItemView item(String location, String item) {
        return api.get("timelines/live/items/" + item + "?location=" + location, ItemView.class);
    }

    public Http.Answer post(PurchaseOrderView order, String action, Object body) {
        return api.post("live/purchase-orders/" + order.id() + "/" + action, body);
    }

    /** Closes today for one location's items. */
    public void close(String location) {
        for (String item : List.of("milk", "cream", "ham")) {
            api.post("live/items/" + item + "/close?location=" + location, Map.of("date", today))
                    .ok();
            eventually(() -> assertThat(item(location, item).today()).isAfter(today));
        }
    }
}
