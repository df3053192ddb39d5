package dev.leeway.system.stored;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.RealData;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.messaging.client.Sender;
import dev.leeway.system.Examples;
import dev.leeway.system.Feeds;
import dev.leeway.system.Http;
import dev.leeway.system.LifeExample;
import dev.leeway.system.RunningStack;
import dev.leeway.system.SailingFarm;
import dev.leeway.system.SuppliedShop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Uses a stack in every way that stores something or sends a kind of event, on data that ships with the project. */
final class EverythingOnce {
    private final RunningStack stack;
    private final Http api;
    private final LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(2);
    private final Instant shift = Instant.now().plus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS);

    EverythingOnce(RunningStack stack) {
        this.stack = stack;
        this.api = stack.api();
    }

    List<Fixture.Twins> play() {
        runAnItem();
        runAFarm();
        runAFarmOverItsLife();
        sailAMorning();
        runASupplier();
        retireSites();
        study();
        try (var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            sender.sendAll(List.of(
                    Event.of(new PlanRefused(Names.LIVE, Names.item("", "unknown"), "too large", 0L)),
                    Event.of(new ItemPeriods.ForecastFailed("unknown", null, "unknown", "too large"))));
        }
        var mistakes = new Mistakes(api, "bap", "mistaken");
        registerItem(mistakes.item(), 56, 4320);
        registerFarm(mistakes.farm());
        tellAhead(mistakes.item());
        mistakes.sell(first);
        mistakes.watch(shift);
        mistakes.resendADeadLetter();
        Map<String, Object> shop = Map.of(
                "item",
                Examples.BAKERY.resolve("item.yaml"),
                "sales",
                Examples.BAKERY.resolve("sales.csv"),
                "from",
                "2026-09-21",
                "method",
                "par");
        Map<String, Object> season = with(
                Examples.farmFiles(),
                Map.of("fleet", "harbour:ctv=2", "from", "2025-06-01", "shifts", 8, "policy", "repairs-first"));
        return List.of(twins("replays/orders", shop), twins("replays/fleet", season));
    }

    private void runAnItem() {
        String path = "live/items/" + Fixture.ITEM;
        Map<String, Object> item = Map.of("timeline", "live", "item", Fixture.ITEM);
        registerItem(Fixture.ITEM, 56, 4320);
        api.post("reports/delivery", with(item, Map.of("quantity", 5))).ok();
        api.post("reports/stock-count", with(item, Map.of("onHand", List.of(6, 9))))
                .ok();
        api.post("reports/waste", with(item, Map.of("quantity", 2))).ok();
        api.post(path + "/review", Map.of("date", first, "quantity", 30, "reason", "street fair"))
                .ok();
        api.post("sales", List.of(with(item, Map.of("date", first, "quantity", 11))))
                .ok();
        api.post(path + "/close", Map.of("date", first)).ok();
        await(path, "/today", first.plusDays(1));
        await(path, "/order/decision/fallback", false);
        api.post("sales", List.of(with(item, Map.of("date", first.plusDays(1), "quantity", 7))))
                .ok();
    }

    private void tellAhead(String item) {
        LocalDate day = first.plusDays(5);
        UUID mistaken = UUID.randomUUID();
        try (var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            sender.sendAll(Stream.of(
                            new ItemAhead.CalendarSet(
                                    Names.LIVE,
                                    null,
                                    item,
                                    List.of(new ItemAhead.Marks(day, null, true, false)),
                                    List.of(new Regressor("price", day, new float[] {1.2f, Float.NaN, 0.9f})),
                                    List.of("prize")),
                            new ItemAhead.ForecastsSet(
                                    Names.LIVE, null, item, List.of(new ForecastDay(day, 25, 4)), List.of()),
                            new ItemAhead.Adjusted(
                                    Names.LIVE, null, item, mistaken, new Adjustment(day, day, 30, 0, false, "fair")),
                            new ItemAhead.AdjustmentWithdrawn(Names.LIVE, null, item, mistaken, "30% was meant"),
                            new ItemAhead.Adjusted(
                                    Names.LIVE, null, item, null, new Adjustment(day, day, 1.3, 0, false, "fair")))
                    .map(change -> new Event(UUID.randomUUID(), change, "Ana"))
                    .toList());
        }
        eventually(() -> assertThat(api.get("live/record").findValuesAsText("summary"))
                .anyMatch(line -> line.endsWith("+30% (fair)")));
    }

    private void runAFarm() {
        String path = "live/farms/" + Fixture.FARM;
        Map<String, Object> farm = Map.of("timeline", "live", "farm", Fixture.FARM);
        Map<String, Object> calm = Map.of("time", Instant.now(), "windMs", 8, "waveM", 0.6);
        registerFarm(Fixture.FARM);
        Feeds.reading(api, Fixture.FARM, Instant.now(), 8, 0.6);
        api.post("forecasts", List.of(with(farm, Map.of("issued", Instant.now(), "readings", List.of(calm)))))
                .ok();
        Feeds.failure(api, Fixture.FARM, Instant.now(), "T007", "repair");
        await(path, "/waiting/0/turbine", "T007");
        api.post(path + "/open", Map.of("shift", shift)).ok();
        await(path, "/nextShift", shift.plus(12, ChronoUnit.HOURS));
        api.post(path + "/review", Map.of("shift", shift)).ok();
        String job = api.get("timelines/" + path, FarmView.class)
                .backlog()
                .getFirst()
                .id();
        api.post("reports/visit", with(farm, Map.of("job", job, "outcome", "ABORTED")))
                .ok();
        api.post(
                        "reports/unavailable",
                        with(
                                farm,
                                Map.of(
                                        "base",
                                        "near",
                                        "technicians",
                                        2,
                                        "from",
                                        shift,
                                        "until",
                                        shift.plus(2, ChronoUnit.DAYS))))
                .ok();
        api.send("PUT", path + "/fleet", Map.of("fleet", "near:ctv=1,far:ses=1"))
                .ok();
    }

    /** It is left with hours reported, a part on order, a turbine under tow and a charter requested. */
    private void runAFarmOverItsLife() {
        String path = "live/farms/life";
        api.form("live/farms", LifeExample.live("life", shift)).ok();
        await(path, "/nextShift", shift);
        Feeds.reading(api, "life", Instant.now(), 8, 0.6);
        Feeds.failure(api, "life", Instant.now(), "A01", "converter");
        Feeds.failure(api, "life", Instant.now(), "D01", "hull");
        Feeds.failure(api, "life", Instant.now(), "C04-cable", "array-cable");
        await(path, "/reading/waveM", 0.6);
        eventually(
                () -> assertThat(api.get("timelines/" + path).path("waiting")).hasSize(3));
        api.post(path + "/open", Map.of("shift", shift)).ok();
        await(path, "/work/charters/0/vessel", "harbour-cable-ship-1");
        api.post(
                        "reports/visit",
                        Map.of("timeline", "live", "farm", "life", "job", "converter-1", "outcome", "DONE", "hours", 5))
                .ok();
        await(path, "/hoursWorked/converter-1", 5.0);
    }

    /** It is left as a draft with a move, an absence, an order on hold and one with progress. */
    private void sailAMorning() {
        var farm = new SailingFarm(api, "sailed", shift);
        farm.register(Map.of("sailingPlans", true));
        farm.upload("crew", SailingFarm.CREW).ok();
        api.send(
                        "PUT",
                        farm.live() + "/crew/Ines",
                        Map.of("name", "Ines", "base", "port", "certificates", Map.of("medical", first.plusYears(1))))
                .ok();
        api.send("DELETE", farm.live() + "/crew/Hugo", null).ok();
        farm.upload("work-orders", SailingFarm.ORDERS).ok();
        farm.report("progress", Map.of("job", "WO2", "hoursLeft", 4)).ok();
        farm.report("work-order-closed", Map.of("job", "WO3", "reason", "cleared remotely"))
                .ok();
        farm.open();
        farm.thoroughPlan();
        farm.absent("Bram").ok();
        api.post(farm.live() + "/move", Map.of("shift", shift, "job", "WO1")).ok();
        farm.thoroughPlan();
    }

    /** The item's history is too long for one message, and its silence raises an alert. */
    private void retireSites() {
        registerItem("scone", 3600, 0);
        await("live/items/scone", "/alerts/0/cause", "SILENT_FEED");
        registerFarm("silent");
        api.post("live/farms/silent/open", Map.of("shift", shift)).ok();
        await("live/farms/silent", "/latest/basis", "STALE");
        for (String path : List.of("live/items/scone", "live/farms/silent")) {
            api.send("DELETE", path, null).ok();
            await(path, "/standing/phase", "RETIRED");
        }
    }

    private void study() {
        String compared = api.form("studies/comparison", Map.of("liveItem", Fixture.ITEM))
                .ok()
                .path("id")
                .asText();
        awaitAnswer("studies/" + compared, "/standing/phase", "FINISHED");
        String budget = api.form(
                        "studies/budget",
                        with(
                                Examples.farmFiles(),
                                Map.of("fleet", "harbour:ctv=2", "years", 1, "scenarios", 2, "vary", "failureRates=2")))
                .ok()
                .path("id")
                .asText();
        awaitAnswer("studies/" + budget, "/standing/phase", "FINISHED");
        String cancelled = api.form("studies/fleet", with(Examples.farmFiles(), Map.of("scenarios", 5000)))
                .ok()
                .path("id")
                .asText();
        eventually(() -> assertThat(
                        api.get("studies/" + cancelled).at("/standing/done").asInt())
                .isPositive());
        api.post("studies/" + cancelled + "/cancel", null).ok();
        awaitAnswer("studies/" + cancelled, "/standing/phase", "CANCELLED");
    }

    private Fixture.Twins twins(String route, Map<String, Object> form) {
        String finished = api.form(route, form).ok().at("/timelines/0").asText();
        await(finished, "/standing/phase", "FINISHED");
        String paused = api.form(route, with(form, Map.of("paused", true)))
                .ok()
                .at("/timelines/0")
                .asText();
        api.send("PUT", "timelines/" + paused + "/pace", Map.of("steps", 3)).ok();
        await(paused, "/standing/done", 3);
        return new Fixture.Twins(paused, finished);
    }

    private void registerItem(String name, int days, int graceMinutes) {
        String sales = first.minusDays(days)
                .datesUntil(first)
                .map(date -> date + "," + name + "," + (18 + date.getDayOfMonth() % 5))
                .collect(Collectors.joining("\n", "date,item,quantity\n", "\n"));
        String terms = """
                name: any
                shelfLife: 3
                leadTime: 1
                costs: {unit: 1, holding: 0.05, waste: 0.2, shortage: 4}
                stock: [6, 10]
                onOrder: [20]
                recipes: {%s and tea: {%s: 1}}
                """.formatted(name, name);
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload("item.yaml", terms),
                                "sales",
                                new Http.Upload("sales.csv", sales),
                                "from",
                                first,
                                "graceMinutes",
                                graceMinutes))
                .ok();
        await("live/items/" + name, "/awaitsModel", false);
        await("live/items/" + name, "/order/decision/fallback", false);
    }

    private void registerFarm(String name) {
        String file = Http.Upload.of(RealData.referenceCase("farm-small.yaml"))
                .content()
                .replace("name: farm-small", "name: " + name)
                .replace("07:00", LocalTime.ofInstant(shift, ZoneOffset.UTC).toString());
        api.form("live/farms", Map.of("farm", new Http.Upload("farm.yaml", file), "fleet", "near:ctv=2"))
                .ok();
        await("live/farms/" + name, "/nextShift", shift);
    }

    private void await(String path, String field, Object value) {
        awaitAnswer("timelines/" + path, field, value);
    }

    private void awaitAnswer(String path, String field, Object value) {
        eventually(() ->
                assertThat(api.get(path).at(field).asText()).as(path + field).isEqualTo(value.toString()));
    }

    private static Map<String, Object> with(Map<String, ?> some, Map<String, ?> more) {
        Map<String, Object> all = new HashMap<>(some);
        all.putAll(more);
        return all;
    }

    /** One location's order is accepted and received, and the other's stays a draft with an edit. */
    private void runASupplier() {
        var shop = new SuppliedShop(api, "fee: 5, minimumValue: 40");
        for (String location : List.of(shop.soho, shop.kew)) {
            shop.post(shop.order(location), "lines", Map.of("item", "ham", "amount", 4.5, "reason", "a buffet"))
                    .ok();
        }
        PurchaseOrderView order = shop.order(shop.soho);
        Map<String, Object> seen = Map.of("version", order.version());
        shop.post(order, "accept", seen).ok();
        shop.post(order, "reopen", null).ok();
        shop.post(order, "accept", seen).ok();
        shop.close(shop.soho);
        shop.post(order, "receive", Map.of("lines", List.of(Map.of("item", "cream", "amount", 2, "lifeLeft", 2))))
                .ok();
        eventually(() -> assertThat(shop.items()).noneMatch(ItemView::awaitsPlan));
    }
}
