package dev.leeway.benchmarks.dashboard;

import com.microsoft.playwright.options.FormData;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Times the way from a fact to the draft that it changes, on the page. It takes the home of a running stack that can be
 * thrown away. Optionally: the number of facts of each kind.
 */
public final class DraftsBenchmark {
    private static final int WARM_UP = 6;

    /** Facts come at odd moments, also just after the page has loaded. */
    private static final int LONGEST_PAUSE_MS = 400;

    private final Tab tab;
    private final int runs;
    private final SplittableRandom random = new SplittableRandom(1);
    private final String name = "drafts-" + Long.toString(System.currentTimeMillis(), 36);
    private final LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);

    private DraftsBenchmark(Tab tab, int runs) {
        this.tab = tab;
        this.runs = runs;
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            System.err.println("Usage: benchmarks/run drafts HOME [FACTS], after ./leeway up --home HOME");
            System.exit(2);
        }
        try (var tab = new Tab(arguments[0])) {
            var benchmark = new DraftsBenchmark(tab, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100);
            benchmark.orders();
            benchmark.dispatches();
        }
    }

    private void orders() {
        String sales = yesterday
                .minusDays(56)
                .datesUntil(yesterday.plusDays(1))
                .map(date -> date + "," + name + "," + (36 + date.getDayOfMonth() % 9))
                .collect(Collectors.joining("\n", "date,item,quantity\n", "\n"));
        String terms =
                "{name: any, shelfLife: 3, leadTime: 1, stock: [0, 90], costs: {unit: 1, holding: 0.05, shortage: 4}}";
        tab.call(
                "POST",
                "live/items",
                tab.request()
                        .setMultipart(FormData.create()
                                .set("item", Tab.file("item.yaml", terms))
                                .set("sales", Tab.file("sales.csv", sales))
                                .set("from", yesterday.toString())
                                .set("graceMinutes", "0")));
        Map<String, Object> item = Map.of("timeline", "live", "item", name);
        String orderIs = "find('.quantity') && (find('.quantity').textContent === '0') === ";

        show("orders/item?name=" + name, "find('.order .muted:last-child') && document.title.startsWith(given)");
        // Selling the stock off and taking that back moves the order between its least and its most.
        measure("A till's late sale to the order on the item's page", odd -> {
            String was = tab.page.locator(".quantity").innerText();
            return tab.timedPost(
                    "sales",
                    List.of(with(item, Map.of("date", yesterday, "quantity", odd ? -30 : 30))),
                    "find('.quantity').textContent !== '" + was + "'");
        });
        for (String view : List.of("orders/item?name=", "orders?search=")) {
            show(view + name, "find('.quantity')");
            measure(
                    "A count to the order " + (view.contains("item") ? "on the item's page" : "in the list"),
                    odd -> tab.timedPost(
                            "reports/stock-count",
                            with(item, Map.of("onHand", List.of(odd ? 3 : 400))),
                            orderIs + !odd));
        }
        tab.call("DELETE", "live/items/" + name, tab.request());
    }

    private void dispatches() throws IOException {
        String shift = tab.showNewFarm(name);
        String sails = "Boolean(find('.plan .vessel table')) === ";
        tab.timedPost("live/farms/" + name + "/open", Map.of("shift", shift), sails + true);
        measure(
                "A wave reading to the dispatch",
                odd -> tab.timedPost(
                        "readings",
                        List.of(Map.of(
                                "timeline",
                                "live",
                                "farm",
                                name,
                                "time",
                                Instant.now(),
                                "windMs",
                                9,
                                "waveM",
                                odd ? 0.8 : 5)),
                        sails + odd));
        tab.call("DELETE", "live/farms/" + name, tab.request());
    }

    private void show(String view, String condition) {
        tab.timed("location.hash = '#/" + view + "'", condition, name);
        tab.page.waitForTimeout(3000);
    }

    /** Every second fact undoes the one before, so each changes the draft. */
    private void measure(String what, ToDoubleFunction<Boolean> fact) {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < WARM_UP + 2 * (runs / 2); run++) {
            tab.page.waitForTimeout(random.nextInt(LONGEST_PAUSE_MS));
            times.add(fact.applyAsDouble(run % 2 == 1));
        }
        Tab.print(what, times.subList(WARM_UP, times.size()));
    }

    private static Map<String, Object> with(Map<String, Object> some, Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(some);
        all.putAll(more);
        return all;
    }
}
