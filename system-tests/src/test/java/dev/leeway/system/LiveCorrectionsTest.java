package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Names;
import dev.leeway.events.views.ItemView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mistakes and their mending, through the API and all the services. */
class LiveCorrectionsTest extends LiveItemTest {
    private final String site = Names.item("", item);

    private String latestFact() {
        return api.get("live/facts?site=" + Http.encode(site)).at("/items/0/id").asText();
    }

    @Test
    void aDraftFollowsACountAndItsWithdrawal() {
        register(item, Map.of());
        int drafted = settled(item).order().quantity();

        report("stock-count", Map.of("onHand", List.of(200))).ok();
        eventually(() -> assertPlanned(item));
        assertThat(view(item).order().quantity()).isZero();

        api.post("live/facts/" + latestFact() + "/withdraw?by=Ana", Map.of("reason", "another shelf"))
                .ok();
        eventually(() -> assertPlanned(item));
        assertThat(view(item).order().quantity()).isPositive().isEqualTo(drafted);
        assertThat(api.get("live/record?search=another+shelf&site=" + Http.encode(site))
                        .at("/items/0/by")
                        .asText())
                .isEqualTo("Ana (planner)");
    }

    @Test
    void aTypedSaleIsRefusedAtOnceOrCanBeCorrectedAfterItsDay() {
        register(item, Map.of());
        assertThat(api.post("sales?wait=true", List.of(sale(item, first.minusDays(1), 5)))
                        .problem(422))
                .contains("too late");
        api.post("sales?wait=true", List.of(sale(item, first, 30))).ok();
        close(item, first);

        api.post("live/facts/" + latestFact() + "/correct", Map.of("report", sale(item, first, 13)))
                .ok();

        eventually(() -> assertThat(view(item).ledger().demand()).isEqualTo(13));
        assertThat(view(item).order().decision().stock().totalOnHand()).isEqualTo(36 - 13);
    }

    @Test
    void oneChangedFieldKeepsTheRestAndAStaleChangeIsRefused() {
        ItemView before = register(item, Map.of("timeZone", "Europe/Madrid", "cutOff", "03:00", "method", "silver"));

        api.form("live/items", Map.of("name", item, "unitCost", 1.5, "expectedRevision", before.revision()))
                .ok();
        assertThat(api.form("live/items", Map.of("name", item, "shelfLife", 2, "expectedRevision", before.revision()))
                        .problem(422))
                .startsWith("Somebody has changed");

        eventually(() -> assertThat(view(item).terms().costs().unit()).isEqualTo(1.5));
        assertThat(view(item))
                .extracting(
                        ItemView::routine,
                        ItemView::method,
                        view -> view.terms().shelfLife())
                .containsExactly(before.routine(), "silver", 3);
    }

    @Test
    void daysThatCatchUpGetTheBacktestsOrders(@TempDir Path folder) throws IOException {
        LocalDate from = first.minusDays(24);
        Map<String, Object> form = form(item, Map.of("from", from, "graceMinutes", 0));
        form.put("item", new Http.Upload("item.yaml", "name: any\n" + TERMS.substring(0, TERMS.indexOf("stock"))));
        for (String file : List.of("item", "sales")) {
            var upload = (Http.Upload) form.get(file);
            Files.writeString(folder.resolve(upload.name()), upload.content());
        }
        Path orders = folder.resolve("orders.csv");
        RunningStack.local(
                        "orders",
                        "backtest",
                        folder.resolve("item.yaml"),
                        "--sales",
                        folder.resolve("sales.csv"),
                        "--from",
                        from,
                        "--orders",
                        orders)
                .json();
        List<String> lines = Files.readAllLines(orders);
        int quantity = List.of(lines.getFirst().split(",", -1)).indexOf("quantity");

        api.form("live/items", form).ok();

        eventually(() -> assertThat(view(item).today()).isAfter(first));
        assertThat(api.get("timelines/live/" + path + "/days?limit=24")
                        .path("items")
                        .valueStream())
                .map(day -> day.at("/order/quantity").asText())
                .hasSize(24)
                .isEqualTo(lines.stream()
                        .skip(1)
                        .map(line -> line.split(",", -1)[quantity])
                        .toList());
    }
}
