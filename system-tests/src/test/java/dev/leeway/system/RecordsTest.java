package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trials, the record, and the lists, totals and exports that are queries of rows. */
class RecordsTest extends LiveItemTest {
    @Test
    void aCheckKeepsNothingAndAnActionIsShownAndOnRecordOnceApplied() {
        JsonNode tried = api.form("live/items?check=true", form(item, Map.of())).ok();
        assertThat(tried.path("applied").asBoolean(true)).isFalse();
        api.send("GET", "timelines/live/" + path, null).problem(404);

        String site = Http.encode(register(item, Map.of()).site());
        Map<String, Object> delivery = Map.of("timeline", "live", "item", item, "quantity", 250);
        JsonNode doubted = api.post("reports/delivery?check=true", delivery).ok();
        assertThat(doubted.path("warnings").toString()).contains("250");
        assertThat(view(item).received()).isNull();
        assertThat(api.post("reports/delivery?by=Zo%C3%AB", delivery).ok().path("warnings"))
                .isEqualTo(doubted.path("warnings"));
        assertThat(view(item).received()).isEqualTo(250);

        // A sale goes through demand-service first, and its withdrawal goes back there.
        api.post("sales?wait=true", List.of(sale(item, first, 12))).ok();
        assertThat(api.post("sales?wait=true", List.of(sale(item, first.minusDays(9), 1)))
                        .problem(422))
                .contains("too late");
        JsonNode facts = api.get("live/facts?site=" + site).path("items");
        assertThat(facts.findValuesAsText("by")).containsExactly("planner", "Zoë (planner)");
        api.post("live/facts/" + facts.at("/0/id").asText() + "/withdraw", Map.of("reason", "wrong till"))
                .ok();
        assertThat(api.get("live/" + path + "/sales").path("days").findValues("quantity"))
                .allMatch(sold -> sold.asDouble() == 0);

        assertThat(api.get("live/record?site=" + site + "&search=ZOE+250").path("items"))
                .singleElement()
                .satisfies(line -> assertThat(line.path("after").asText())
                        .contains("250")
                        .isNotEqualTo(line.path("before").asText()));
        assertThat(api.get("live/record?site=" + site + "&offset=1&limit=2")
                        .path("items")
                        .findValuesAsText("kind"))
                .containsExactly("sale", "report");
        assertThat(api.get("live/record?site=" + site + "&to=" + first)
                        .path("total")
                        .asInt())
                .isZero();
        assertThat(api.send("DELETE", "timelines/some-replay?check=true", null).problem(422))
                .contains("nothing was done");
    }

    @Test
    void aDaysExportIsItsListWhateverWasRetiredOrClosedEarly(@TempDir Path folder) throws IOException {
        String shop = RunningStack.fresh("Éclair");
        List<String> names = Stream.of("dropped", "early", "kept", "open")
                .map(name -> shop + " " + name)
                .toList();
        names.forEach(name -> register(name, Map.of()));
        for (String name : names.subList(1, 3)) {
            api.post(
                            "live/items/" + Http.encode(name) + "/review",
                            Map.of("date", first, "quantity", 77, "reason", "fair"))
                    .ok();
        }
        close(names.get(1), first);
        for (String name : List.of(names.get(0), names.get(2))) {
            api.send("DELETE", "live/items/" + Http.encode(name), null).ok();
        }
        String search = "?search=" + Http.encode(shop.replace("É", "e"));

        JsonNode day =
                api.get("timelines/live/orders" + search + "&date=" + first).path("items");
        assertThat(day.findValuesAsText("item")).isEqualTo(names.subList(1, 4));
        assertThat(day.findValuesAsText("status")).containsExactly("COMMITTED", "COMMITTED", "DRAFT");
        assertThat(export(search + "&date=" + first))
                .containsExactly(
                        first + ",," + names.get(1) + ",77",
                        first + ",," + names.get(2) + ",77",
                        first + ",," + names.get(3) + ","
                                + view(names.get(3)).order().quantity());
        assertThat(export(search))
                .isEqualTo(names.subList(1, 4).stream()
                        .map(name -> view(name).order().date() + ",," + name + ","
                                + view(name).order().quantity())
                        .toList());
        assertThat(api.get("timelines/live/items?search=" + Http.encode(shop.replace("É", "é")))
                        .path("total")
                        .asInt())
                .isEqualTo(4);
        assertThat(api.send("GET", "timelines/live/orders?date=soon", null).problem(422))
                .contains("date", "'soon'");

        Path file = folder.resolve("orders.csv");
        assertThat(RunningStack.shared()
                        .leeway("decisions", "live", "--from", first, "--to", first, "--orders", file)
                        .exit())
                .isZero();
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains(shop))
                .hasSize(3);
    }

    @Test
    void anItemNamedWithDotsHasItsRoutes() {
        String shop = RunningStack.fresh("shop");
        api.form("live/items", form("..", Map.of("location", shop))).ok();

        api.post("live/items/~../close?location=" + shop, Map.of("date", first)).ok();

        assertThat(api.get("timelines/live/items/~..?location=" + shop)
                        .path("item")
                        .asText())
                .isEqualTo("..");
        api.send("GET", "timelines/live/items/~~..?location=" + shop, null).problem(404);
    }

    @Test
    void aReplaysTotalsAreOfOneDateAndItsRowsGoWithIt() throws SQLException {
        LocalDate start = LocalDate.of(2026, 3, 1);
        String sales = start.minusDays(28)
                .datesUntil(start.plusDays(22))
                .map(date -> date + ",early,10\n" + (date.isBefore(start.plusDays(7)) ? "" : date + ",late,100\n"))
                .collect(Collectors.joining("", "date,item,quantity\n", ""));
        String timeline = api.form(
                        "replays/orders",
                        Map.of(
                                "item",
                                new Http.Upload("item.yaml", "name: any\n" + TERMS),
                                "sales",
                                new Http.Upload("sales.csv", sales),
                                "from",
                                start,
                                "method",
                                "par",
                                "paused",
                                true))
                .ok()
                .at("/timelines/0")
                .asText();
        String route = "timelines/" + timeline;

        api.send("PUT", route + "/pace", Map.of("steps", 9)).ok();
        eventually(() -> assertThat(api.get(route).at("/standing/done").asInt()).isEqualTo(9));
        assertThat(api.get(route).at("/orders/ledger/demand").asInt()).isEqualTo(9 * 10 + 2 * 100);

        api.send("PUT", route + "/pace", Map.of("paused", false)).ok();
        eventually(
                () -> assertThat(api.get(route).at("/standing/phase").asText()).isEqualTo("FINISHED"));
        assertThat(api.get(route).path("standing").toString()).contains("\"done\":22,\"steps\":22");
        assertThat(api.get(route).at("/orders/ledger/demand").asInt()).isEqualTo(22 * 10 + 15 * 100);
        assertThat(api.get(route + "?until=2026-03-08")
                        .at("/orders/ledger/demand")
                        .asInt())
                .isEqualTo(8 * 10 + 100);
        assertThat(api.get(route + "/days").findValues("unitCost").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isEqualTo(api.get(route).at("/orders/ledger/unitCost").asDouble());

        api.send("DELETE", route, null).ok();
        try (var sql = new Sql(RunningStack.shared().settings().database())) {
            assertThat(sql.column(
                            "select timeline from scheduler.orders union select timeline from scheduler.standings"))
                    .doesNotContain(timeline);
        }
    }

    /** The first four cells of each row. */
    private List<String> export(String query) {
        return api.send("GET", "timelines/live/orders.csv" + query, null)
                .body()
                .lines()
                .skip(1)
                .map(line -> String.join(",", List.of(line.split(",", 5)).subList(0, 4)))
                .toList();
    }
}
