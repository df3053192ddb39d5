package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.messaging.client.Sender;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A shop of its own sells bread, and toast that takes bread and ham. */
class LiveRecipesTest {
    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();
    private final String shop = RunningStack.fresh("cafe");
    private final String mill = RunningStack.fresh("mill");
    private final LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);

    @BeforeEach
    void registerTheShop() {
        String sales = yesterday
                .minusDays(28)
                .datesUntil(yesterday)
                .map(date -> date + ",bread,10\n" + date + ",toast,8")
                .collect(Collectors.joining("\n", "date,item,quantity\n", "\n"));
        JsonNode registered = register(terms(2, "11:00"), Map.of("sales", new Http.Upload("sales.csv", sales)))
                .ok();

        assertThat(registered.path("sites").valueStream().map(JsonNode::asText))
                .containsExactly(Names.item(shop, "bread"), Names.item(shop, "ham"));
    }

    @AfterEach
    void retireIt() {
        List.of("bread", "ham")
                .forEach(item -> api.send("DELETE", route(item, ""), null).ok());
    }

    @Test
    void aDishSoldByHttpOrKafkaOrInAnExportCountsOnceForItsIngredients() {
        api.post("sales?wait=true", List.of(sale("toast", 3), sale("bread", 1))).ok();
        assertThat(List.of(sold("bread"), sold("ham"))).containsExactly(7.0, 0.15);

        register(terms(1, "11:00"), Map.of()).ok();
        var twice = new Event(UUID.randomUUID(), sale("Toast", 5));
        try (var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            sender.sendAll(List.of(twice, twice, new Event(UUID.randomUUID(), sale("toast", 1))));
        }
        eventually(() -> assertThat(List.of(sold("bread"), sold("ham"))).containsExactly(13.0, 0.45));

        String export = "date,store,item,quantity\n%s,%s,toast,12\n%1$s,%2$s,bread,2\n".formatted(yesterday, shop);
        assertThat(api.form("live/sales-exports", Map.of("sales", new Http.Upload("till.csv", export)))
                        .ok()
                        .path("leftOut"))
                .isEmpty();
        eventually(() -> assertThat(List.of(view("bread"), view("ham")))
                .extracting(view -> view.at("/ledger/demand").asDouble())
                .containsExactly(14.0, 0.6));
    }

    @Test
    void aSuppliersTermsStayTheSameForAllItsLiveItems() {
        api.form("live/items", Map.of("name", "ham", "location", shop, "supplier", mill))
                .ok();
        assertThat(view("ham").at("/terms/supplier")).isEqualTo(view("bread").at("/terms/supplier"));
        assertThat(view("ham").at("/terms/dishes")).hasSize(1);

        assertThat(register(terms(2, "12:00"), Map.of("name", "bread")).problem(422))
                .contains("supplier " + mill, "by 12:00", shop + "/ham would keep");
    }

    @Test
    void aDishTakesAFirmExtraButNoFactor() {
        Map<String, Object> toast = Map.of("location", shop, "item", "toast");
        LocalDate party = yesterday.plusDays(3);

        api.post("live/adjustments", Map.of("items", toast, "from", party, "extra", 40))
                .ok();

        assertThat(api.get(route("bread", "/ahead")).findValuesAsText("extra")).containsExactly("80.0");
        assertThat(api.get(route("ham", "/ahead")).findValuesAsText("extra")).containsExactly("2.0");
        assertThat(api.post("live/adjustments", Map.of("items", toast, "from", party, "factor", "+30%"))
                        .problem(422))
                .contains("is a dish", "bread, ham");
    }

    private String terms(int breadInToast, String cutOff) {
        return """
                shelfLife: 3
                costs: {unit: 1, shortage: 4}
                suppliers: {%s: {cutOff: "%s"}}
                items: {bread: {supplier: %1$s}, ham: {unit: kg, step: 0.1}}
                recipes: {toast: {bread: %3$d, ham: 0.05}}
                """.formatted(mill, cutOff, breadInToast);
    }

    private Http.Answer register(String terms, Map<String, Object> more) {
        Map<String, Object> form = new HashMap<>(more);
        form.putAll(Map.of(
                "item",
                new Http.Upload("item.yaml", terms),
                "location",
                shop,
                "from",
                yesterday,
                "graceMinutes",
                4320));
        return api.form("live/items", form);
    }

    private ItemInputs.Sale sale(String item, double units) {
        return new ItemInputs.Sale(Names.LIVE, shop, item, null, yesterday, units, false, false, false, false);
    }

    private double sold(String item) {
        return Math.round(1e6
                        * api.get(route(item, "/sales")).at("/days/0/quantity").asDouble())
                / 1e6;
    }

    private JsonNode view(String item) {
        return api.get("timelines/" + route(item, ""));
    }

    private String route(String item, String part) {
        return "live/items/" + item + part + "?location=" + shop;
    }
}
