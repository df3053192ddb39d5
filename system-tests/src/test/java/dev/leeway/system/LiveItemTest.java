package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.views.ItemView;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A live item for each test, and what a planner does with it. */
abstract class LiveItemTest {
    static final String TERMS =
            "shelfLife: 3\nleadTime: 1\ncosts: {unit: 1, holding: 0.05, waste: 0.2, shortage: 4}\nstock: [6, 10]\nonOrder: [20]\n";

    final Http api = RunningStack.shared().api();
    final String item = RunningStack.fresh("pain d'épices 1/2 =");
    final String path = "items/" + Http.encode(item);
    // With three days' grace, only the test closes these days.
    final LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(2);

    Map<String, Object> form(String name, Map<String, Object> more) {
        String sales = first.minusDays(56)
                .datesUntil(first)
                .map(date -> date + "," + name + "," + (18 + date.getDayOfMonth() % 5))
                .collect(Collectors.joining("\n", "date,item,quantity\n", "\n"));
        Map<String, Object> form = new HashMap<>(Map.of(
                "item",
                new Http.Upload("item.yaml", "name: any\n" + TERMS),
                "sales",
                new Http.Upload("sales.csv", sales),
                "from",
                first,
                "graceMinutes",
                4320));
        form.putAll(more);
        return form;
    }

    /** Returns once the first plan has replaced the fallback order. */
    ItemView register(String name, Map<String, Object> more) {
        api.form("live/items", form(name, more)).ok();
        eventually(() -> assertPlanned(name));
        return view(name);
    }

    /** Returns once the shared model has come too, after which only facts change the draft. */
    ItemView settled(String name) {
        eventually(() -> {
            assertThat(view(name).awaitsModel()).isFalse();
            assertPlanned(name);
        });
        return view(name);
    }

    void assertPlanned(String name) {
        ItemView view = view(name);
        assertThat(view.awaitsPlan() || view.order().decision().fallback()).isFalse();
    }

    ItemView view(String name) {
        return api.get("timelines/live/items/" + Http.encode(name), ItemView.class);
    }

    static Map<String, Object> sale(String name, LocalDate date, double quantity) {
        return Map.of("timeline", "live", "item", name, "date", date, "quantity", quantity);
    }

    void sell(String name, LocalDate date, double quantity) {
        api.post("sales", List.of(sale(name, date, quantity))).ok();
    }

    void close(String name, LocalDate date) {
        api.post("live/items/" + Http.encode(name) + "/close", Map.of("date", date))
                .ok();
        eventually(() -> {
            assertThat(view(name).today()).isEqualTo(date.plusDays(1));
            assertPlanned(name);
        });
    }

    Http.Answer report(String kind, Map<String, Object> fields) {
        Map<String, Object> body = new HashMap<>(fields);
        body.putAll(Map.of("timeline", "live", "item", item));
        return api.post("reports/" + kind, body);
    }
}
