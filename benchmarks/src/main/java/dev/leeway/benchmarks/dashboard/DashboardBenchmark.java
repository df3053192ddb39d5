package dev.leeway.benchmarks.dashboard;

import com.microsoft.playwright.options.FormData;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Times a dispatch's way to the page, and the order list with 10,000 items. It takes the home of a running stack, and
 * leaves its sites there, so give it one that can be thrown away. Optionally: the number of shifts, and of items.
 */
public final class DashboardBenchmark {
    private static final int VIEWERS = 50;
    private static final int WARM_UP = 4;
    private static final int LIST_ROUNDS = 10;

    private final Tab tab;
    private final String run = Long.toString(System.currentTimeMillis(), 36);

    private DashboardBenchmark(Tab tab) {
        this.tab = tab;
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            System.err.println("Usage: benchmarks/run dashboard HOME [SHIFTS [ITEMS]], after ./leeway up --home HOME");
            System.exit(2);
        }
        int shifts = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 200;
        int items = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 10_000;
        try (var tab = new Tab(arguments[0])) {
            var benchmark = new DashboardBenchmark(tab);
            if (shifts > 0) {
                benchmark.dispatches(shifts);
            }
            if (items > 0) {
                benchmark.orderList(items);
            }
        }
    }

    /** Blocks with and without viewers take turns, so that a stack that is still warming up favours neither. */
    private void dispatches(int shifts) throws IOException {
        List<Double> alone = new ArrayList<>();
        List<Double> watched = new ArrayList<>();
        for (int farm = 0; farm < WARM_UP; farm++) {
            dispatch("warm-" + farm);
        }
        for (int block = 0; block < 4; block++) {
            boolean crowded = block == 1 || block == 2;
            try (var viewers = new Viewers(tab.url, tab.token, crowded ? VIEWERS : 0)) {
                for (int farm = 0; farm < shifts / 4; farm++) {
                    (crowded ? watched : alone).add(dispatch(block + "-" + farm));
                }
                if (crowded && viewers.reading() != VIEWERS - 1) {
                    throw new IllegalStateException("Only " + viewers.reading() + " viewers stayed connected.");
                }
            }
        }
        Tab.print("Opening to dispatch on the page, alone", alone);
        Tab.print("The same with " + VIEWERS + " viewers, one stalled", watched);
        alone.addAll(watched);
        Tab.print("Both together", alone);
    }

    /** Only a farm's next shift can be opened early, so each measurement has a farm of its own. */
    private double dispatch(String number) throws IOException {
        String farm = run + "-" + number;
        String shift = tab.showNewFarm(farm);
        double ms =
                tab.timedPost("live/farms/" + farm + "/open", Map.of("shift", shift), "find('.plan .vessel table')");
        tab.call("DELETE", "live/farms/" + farm, tab.request());
        return ms;
    }

    private void orderList(int items) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        var sales = new StringBuilder("date,item,quantity\n");
        for (int item = 0; item < items; item++) {
            for (int back = 7; back > 0; back--) {
                sales.append(today.minusDays(back) + "," + name(item) + "," + (5 + item % 40 + back) + "\n");
            }
        }
        String terms = "{name: any, shelfLife: 3, leadTime: 1, parLevel: 60, costs: {unit: 1, shortage: 3}}";
        tab.page.navigate(tab.url.resolve("/#/system").toString());
        tab.call(
                "POST",
                "live/items",
                tab.request()
                        .setMultipart(FormData.create()
                                .set("item", Tab.file("item.yaml", terms))
                                .set("sales", Tab.file("sales.csv", sales.toString()))
                                .set("method", "par")));
        while (tab.call("GET", "timelines/live/items?limit=1&search=" + run, tab.request())
                        .path("total")
                        .asInt()
                < items) {
            tab.page.waitForTimeout(1000);
        }
        // The items' first plans may still be under way, which is the hardest moment for the list.
        System.out.println("Events waiting as the list is first opened: "
                + tab.call("GET", "system", tab.request())
                        .path("services")
                        .valueStream()
                        .mapToLong(service -> service.path("lag").asLong())
                        .sum());
        List<Double> opening = new ArrayList<>();
        List<Double> paging = new ArrayList<>();
        List<Double> searching = new ArrayList<>();
        for (int round = 0; round < LIST_ROUNDS; round++) {
            tab.timed("location.hash = '#/plans'", "document.title.startsWith('Plans')", "");
            opening.add(tab.timed("location.hash = '#/orders'", "find('.pager')", ""));
            int far = items / 50 - round;
            paging.add(tab.timed(
                    "location.hash = `#/orders?page=${given}`",
                    "!find('.pager span').textContent.trim().startsWith('1–')",
                    far));
            searching.add(tab.timed(
                    "find('.search input').value = given; find('.search input').dispatchEvent(new Event('input'))",
                    "find('tbody .name')?.textContent.trim() === given && !find('.pager')",
                    name(round * (items / LIST_ROUNDS))));
        }
        Tab.print("Opening the list of " + items + " items", opening);
        Tab.print("Turning to one of its last pages", paging);
        Tab.print("Searching it, with the 200 ms wait for typing", searching);
    }

    private String name(int item) {
        return run + "-item-%05d".formatted(item);
    }
}
