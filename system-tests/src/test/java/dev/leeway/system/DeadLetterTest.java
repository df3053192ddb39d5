package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeadLetterTest {
    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();
    private final String item = RunningStack.fresh("bun");
    private final String key = "live/items/" + item;
    private final LocalDate day = LocalDate.now(ZoneOffset.UTC).minusDays(1);

    @Test
    void badEventsBlockNothingAndARepairedOneCountsOnce() throws IOException {
        register();
        long before = api.get("dead-letters").path("total").asLong();
        try (var kafka = new PlainKafka(stack)) {
            kafka.send("demand.sales", key, sale(item, "1"));
            kafka.send("demand.sales", key, sale(item, "\"many\""));
            kafka.send("demand.sales", key, "{\"timeline\": ");
            kafka.send("demand.sales", key, null);
            kafka.send(
                    "demand.sales", key, "{\"timeline\":\"live\",\"item\":\"" + item + "\",\"date\":\"" + day + "\"}");
            kafka.send("demand.sales", key, sale(item + "z", "1"));
            kafka.send("demand.sales", key, sale(item, "1"), "ce_type", "dev.leeway.sail");
            kafka.send("demand.sales", key, sale(item, "1"), "ce_schemaversion", "2");
            kafka.send("demand.sales", key, sale(item, "10"), "ce_id", "till-7", "ce_source", "/shop");
            kafka.send("demand.sales", key, sale(item, "10"), "ce_id", "till-7", "ce_source", "/shop");
            kafka.send("plans.requests", key, "{}");
            kafka.send("simulation.batches", key, "[]", "ce_type", "dev.leeway.batch");
            kafka.send(
                    "operations.reports",
                    key,
                    "{\"timeline\":\"live\",\"site\":\"nowhere\",\"pace\":{\"speed\":1},\"steps\":0}",
                    "ce_type",
                    "dev.leeway.pace.set");
        }
        eventually(
                () -> assertThat(api.get("dead-letters").path("total").asLong()).isEqualTo(before + 10));
        List<JsonNode> letters =
                api.get("dead-letters?limit=10").path("items").valueStream().toList();
        assertThat(String.join(
                        "\n",
                        letters.stream()
                                .map(letter -> letter.path("reason").asText())
                                .toList()))
                .contains(
                        "quantity: 'many' cannot be read",
                        "well-formed JSON",
                        "The event is empty",
                        "quantity: it is missing",
                        "z: it is not registered",
                        "dev.leeway.sale",
                        "ce_schemaversion: '2'",
                        "'nowhere' is no site")
                .doesNotContain("A fault in Leeway");

        long id = letters.stream()
                .filter(letter -> letter.path("payload").asText().contains("many"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asLong();
        long open = api.get("dead-letters").path("open").asLong();
        String resend = "dead-letters/" + id + "/resend";
        assertThat(api.post(resend, null).problem(422)).contains("'many' cannot be read");
        api.post(resend, sale(item, "100")).ok();
        eventually(
                () -> assertThat(api.get("dead-letters").path("open").asLong()).isEqualTo(open - 1));
        assertThat(api.post(resend, sale(item, "1000")).ok().path("outcome").asText())
                .isEqualTo("ALREADY_APPLIED");
        api.post("live/items/" + item + "/close", Map.of("date", day)).ok();
        eventually(() -> assertThat(demand()).isEqualTo(111));
    }

    @Test
    void aLetterWhoseEventCameAgainByItselfHadBeenApplied() throws IOException {
        String[] identity = {"ce_id", item, "ce_source", "/shop"};
        try (var kafka = new PlainKafka(stack)) {
            kafka.send("demand.sales", key, sale(item, "5"), identity);
            eventually(() -> assertThat(
                            api.get("dead-letters?limit=1").at("/items/0/site").asText())
                    .endsWith(item));
            register();
            kafka.send("demand.sales", key, sale(item, "5"), identity);
        }
        api.post("live/items/" + item + "/close", Map.of("date", day)).ok();
        eventually(() -> assertThat(demand()).isEqualTo(5));

        long id = api.get("dead-letters?limit=1").at("/items/0/id").asLong();
        assertThat(api.post("dead-letters/" + id + "/resend", null)
                        .ok()
                        .path("outcome")
                        .asText())
                .isEqualTo("ALREADY_APPLIED");
    }

    @Test
    void theApiRefusesABadBatchWhole() {
        assertThat(api.post("sales", "[" + sale(item, "1") + "," + sale(item, "\"x\"") + "]")
                        .problem(400))
                .contains("[1].quantity", "'x'");
        assertThat(api.post("sales", "{").problem(400)).isNotBlank();
        assertThat(api.post("sales", "[null]").problem(422)).contains("array of events");
        assertThat(api.post("sales", "[" + (sale(item, "1") + ",").repeat(40_000) + sale(item, "1") + "]")
                        .problem(413))
                .contains("2 MB");
        assertThat(api.send("GET", "timelines/live/items?limit=0", null).problem(422))
                .contains("limit");
        assertThat(api.send("GET", "nothing", null).problem(404)).contains("/q/openapi");
    }

    @Test
    void uploadsTooLargeForTheServiceAreRefused() {
        var sales = new Http.Upload("sales.csv", "date,item,quantity\n" + "2026-01-01,bun,1\n".repeat(2_000_000));
        assertThat(api.form("files/check", Map.of("file", sales)).problem(413)).contains("32 MB");
    }

    private void register() {
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload(
                                        "item.yaml",
                                        "name: " + item + "\nshelfLife: 2\ncosts: {unit: 1, shortage: 3}\n"),
                                "from",
                                day,
                                "graceMinutes",
                                4320))
                .ok();
    }

    private double demand() {
        return api.get("timelines/live/items/" + item).at("/ledger/demand").asDouble();
    }

    private String sale(String name, String quantity) {
        return "{\"timeline\":\"live\",\"item\":\"" + name + "\",\"date\":\"" + day + "\",\"quantity\":" + quantity
                + "}";
    }
}
