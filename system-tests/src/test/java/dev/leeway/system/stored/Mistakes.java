package dev.leeway.system.stored;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Names;
import dev.leeway.system.Http;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The part of {@link EverythingOnce} that reports wrongly and puts it right, on an item and a farm of its own. */
record Mistakes(Http api, String item, String farm) {
    void sell(LocalDate day) {
        api.post("sales?wait=true", List.of(sale(day, 90))).ok();
        api.post("live/items/" + item + "/close", Map.of("date", day)).ok();
        eventually(() -> assertThat(demand()).isEqualTo(90));
        api.post("live/facts/" + fact(Names.item("", item), "sale") + "/correct", Map.of("report", sale(day, 9)))
                .ok();
        eventually(() -> assertThat(demand()).isEqualTo(9));
        var export = new Http.Upload(
                "till.csv", "date,item,quantity\n" + day + "," + item + ",12\n" + day + "," + item + " and tea,0\n");
        api.form("live/sales-exports", Map.of("sales", export, "partial", true)).ok();
        eventually(() -> assertThat(demand()).isEqualTo(12));
    }

    void watch(Instant shift) {
        Instant now = Instant.now();
        api.post("live/farms/" + farm + "/open", Map.of("shift", shift)).ok();
        feed("readings", Map.of("time", now, "windMs", 8, "waveM", 6));
        feed("forecasts", Map.of("issued", now, "readings", List.of(Map.of("time", shift, "windMs", 8, "waveM", 0.6))));
        feed("failures", Map.of("time", now, "turbine", "T002", "task", "reset"));
        for (String type : List.of("reading", "failure")) {
            api.post("live/facts/" + fact(Names.farm(farm), type) + "/withdraw", Map.of("reason", "another farm's"))
                    .ok();
        }
        api.post("live/farms/" + farm + "/plan-again", Map.of("shift", shift)).ok();
    }

    void resendADeadLetter() {
        eventually(() -> assertThat(api.get("dead-letters").path("items")).isNotEmpty());
        api.post("dead-letters/" + api.get("dead-letters").at("/items/0/id") + "/resend", null);
    }

    private Map<String, Object> sale(LocalDate day, int quantity) {
        return Map.of("timeline", "live", "item", item, "date", day, "quantity", quantity);
    }

    private int demand() {
        return api.get("timelines/live/items/" + item).at("/ledger/demand").asInt();
    }

    private void feed(String route, Map<String, Object> fields) {
        Map<String, Object> event = new HashMap<>(fields);
        event.putAll(Map.of("timeline", "live", "farm", farm));
        api.post(route + "?wait=true", List.of(event)).ok();
    }

    private String fact(String site, String type) {
        return api.get("live/facts?site=" + Http.encode(site))
                .path("items")
                .valueStream()
                .filter(fact -> fact.path("type").asText().equals("dev.leeway." + type))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
    }
}
