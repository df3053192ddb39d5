package dev.leeway.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/**
 * Two shops for each test. The dairy has a fee and a minimum, the oven is too small for both shops, the butcher takes no
 * order today, and olives have no supplier.
 */
abstract class ChainPageTest extends PageTest {
    private static final String TERMS = """
            shelfLife: 3
            leadTime: 0
            costs: {unit: 1, holding: 0.05, shortage: 4}
            suppliers:
              dairy-TAG: {cutOff: "11:00", fee: 5, minimumValue: 40}
              oven-TAG: {cutOff: "14:00", capacity: 80, shared: true}
              butcher-TAG: {deliveries: {TOMORROW: TOMORROW}}
            items:
              milk: {supplier: dairy-TAG, supplierCode: "4711", packSize: 6, markdown: {lastDays: 1, price: 0.6, share: 0.5}}
              ham: {supplier: dairy-TAG, supplierCode: H-20, unit: kg, step: 0.1, costs: {unit: 10, shortage: 30}}
              bun: {supplier: oven-TAG, shelfLife: 1}
              croissant: {supplier: oven-TAG, shelfLife: 1}
              sausage: {supplier: butcher-TAG}
              olives: {unit: kg, step: 0.25}
            """;
    private static final Map<String, Double> SOLD_A_DAY = new TreeMap<>(
            Map.of("milk", 24.0, "ham", 1.5, "bun", 30.0, "croissant", 20.0, "sausage", 8.0, "olives", 2.0));

    final String tag = RunningStack.fresh("t");
    final String dairy = "dairy-" + tag;
    final String oven = "oven-" + tag;
    final String north = "North " + tag;
    final String south = "South " + tag;

    /** It is about six in the morning there, so that no cut-off comes during a test. */
    private final ZoneOffset zone =
            ZoneOffset.ofHours(6 - LocalTime.now(ZoneOffset.UTC).getHour());

    final LocalDate today = LocalDate.now(zone);

    Map<String, Object> files() {
        String tomorrow =
                today.plusDays(1).getDayOfWeek().name().substring(0, 3).toLowerCase(Locale.ROOT);
        String sales = today.minusDays(56)
                .datesUntil(today)
                .flatMap(date -> Stream.of(north, south)
                        .flatMap(shop -> SOLD_A_DAY.entrySet().stream()
                                .map(each -> String.join(
                                        ",", date.toString(), shop, each.getKey(), sold(each.getValue(), date)))))
                .collect(Collectors.joining("\n", "date,location,item,quantity\n", "\n"));
        return new TreeMap<>(Map.of(
                "item",
                new Http.Upload("item.yaml", TERMS.replace("TAG", tag).replace("TOMORROW", tomorrow)),
                "sales",
                new Http.Upload("sales.csv", sales)));
    }

    private static String sold(double usual, LocalDate date) {
        double amount = usual * (0.9 + 0.1 * (date.toEpochDay() % 3));
        return String.format(Locale.ROOT, usual < 5 ? "%.1f" : "%.0f", amount);
    }

    /** Goes live, and opens today's purchase orders once nothing is left to change them. */
    void goLive() {
        Map<String, Object> form = files();
        form.put("timeZone", zone.getId());
        api.form("live/items", form).ok();
        awaitPlans();
        signIn(stack.token());
        openOrders();
    }

    void awaitPlans() {
        RunningStack.eventually(() -> {
            assertThat(api.get("timelines/live/items?search=" + tag).path("items"))
                    .hasSize(2 * SOLD_A_DAY.size())
                    .noneMatch(item -> item.path("awaitsPlan").asBoolean()
                            || item.path("awaitsModel").asBoolean());
            assertThat(api.get("timelines/live/purchase-orders?search=" + tag).path("items"))
                    .hasSize(6)
                    .noneMatch(order -> order.path("awaitsPlan").asBoolean());
        });
    }

    void openOrders() {
        go("orders?by=supplier&search=" + tag);
    }

    void open(String supplier, String shop) {
        link(card(supplier), "Order to " + supplier + " for " + shop).click();
        card("Lines").waitFor();
    }

    /** As the API has it, with its lines. */
    JsonNode order(String supplier, String shop) {
        String id = api.get("timelines/live/purchase-orders?supplier=" + supplier + "&location=" + Http.encode(shop))
                .at("/items/0/id")
                .asText();
        return api.get("timelines/live/purchase-orders/" + id);
    }

    JsonNode line(String supplier, String shop, String item) {
        return order(supplier, shop)
                .path("lines")
                .valueStream()
                .filter(line -> line.path("item").asText().equals(item))
                .findFirst()
                .orElseThrow();
    }

    /** As another planner would. */
    void setLine(String supplier, String shop, String item, double amount) {
        api.post(
                        "live/purchase-orders/"
                                + order(supplier, shop).path("id").asText() + "/lines",
                        Map.of("item", item, "amount", amount))
                .ok();
    }

    static Locator link(Locator within, String name) {
        return within.getByRole(
                AriaRole.LINK, new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    static String money(double amount) {
        return String.format(Locale.ROOT, "€%.2f", amount);
    }

    @AfterEach
    void retireTheItems() {
        for (String shop : List.of(north, south)) {
            SOLD_A_DAY
                    .keySet()
                    .forEach(item -> api.send("DELETE", "live/items/" + item + "?location=" + Http.encode(shop), null));
        }
    }
}
