package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.events.Alert;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.views.Standing;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiveOrdersTest extends LiveItemTest {
    @Test
    void aShortDeliveryRaisesTheNextOrder() {
        String twin = RunningStack.fresh("twin");
        register(item, Map.of());
        register(twin, Map.of());
        settled(item);
        settled(twin);
        report("delivery", Map.of("quantity", 5)).ok();
        assertThat(view(item).exceptions()).contains("Short delivery");
        for (String each : List.of(item, twin)) {
            sell(each, first, 18);
            close(each, first);
        }
        // 6 + 10 + 5 - 18 against 6 + 10 + 20 - 18.
        assertThat(view(item).stock().totalOnHand()).isEqualTo(3);
        assertThat(view(twin).stock().totalOnHand()).isEqualTo(18);
        // The draft of the short day made up for it, and that order is due now.
        assertThat(view(item).due()).isGreaterThan(view(twin).due() + 5);
    }

    @Test
    void theOptimisersModelLendsAHistoryAndOrdersThatNeedReviewComeFirst() {
        String stem = RunningStack.fresh("loaf");
        register(stem + "-a", Map.of());
        for (String terms : List.of("name: " + stem + "-b\nlike: " + stem + "-a\n", "name: " + stem + "-c\n")) {
            api.form(
                            "live/items",
                            Map.of(
                                    "item",
                                    new Http.Upload("item.yaml", terms + TERMS),
                                    "from",
                                    first,
                                    "graceMinutes",
                                    4320))
                    .ok();
        }

        assertThat(settled(stem + "-b").forecast().day(0).mean()).isBetween(15.0, 25.0);
        assertThat(settled(stem + "-c").doubts()).singleElement().asString().startsWith("It has never sold");
        for (String list : List.of("items", "orders")) {
            assertThat(api.get("timelines/live/" + list + "?search=" + stem)
                            .path("items")
                            .valueStream())
                    .extracting(
                            line -> line.path("item").asText().replace(stem, ""),
                            line -> line.path("needsReview").asBoolean())
                    .startsWith(tuple("-c", true))
                    .contains(tuple("-a", false));
        }
    }

    @Test
    void theRestOfALateDeliveryIsDueTomorrow() {
        register(item, Map.of("unreportedIsDone", false));
        int ordered = settled(item).order().quantity();
        sell(item, first, 4);
        close(item, first);
        assertThat(view(item).stock().totalOnHand()).isEqualTo(10);
        assertThat(view(item).due()).isEqualTo(20 + ordered);
        assertThat(view(item).ledger().ordered()).isEqualTo(ordered);
    }

    @Test
    void anOverrideIsRecordedAndBooked() {
        register(item, Map.of());
        int proposed = settled(item).order().quantity();
        assertThat(api.post("live/" + path + "/review", Map.of("date", first, "quantity", 99))
                        .problem(422))
                .contains("reason");
        assertThat(api.post("live/" + path + "/review", Map.of("date", first.minusDays(1)))
                        .problem(422))
                .contains("is not the open day");
        api.post(
                        "live/" + path + "/review",
                        Map.of("date", first, "quantity", 99, "reason", "=school fair", "by", "the baker"))
                .ok();
        ItemDecisions.Ordered order = view(item).order();
        assertThat(List.of(order.quantity(), order.decision().quantity())).containsExactly(99, proposed);
        assertThat(order.review().by()).isEqualTo("the baker (planner)");
        assertThat(api.send("GET", "timelines/live/orders.csv", null).body()).contains(",99,", "'=school fair");
        close(item, first);
        assertThat(view(item).due()).isEqualTo(99);
        assertThat(api.get("timelines/live/" + path + "/reports")
                        .at("/items/0/report/review/reason")
                        .asText())
                .isEqualTo("=school fair");
    }

    @Test
    void lateSalesCorrectTheStockAndRewriteNoOrder() {
        register(item, Map.of());
        sell(item, first, 2);
        close(item, first);
        api.post("live/" + path + "/review", Map.of("date", first.plusDays(1))).ok();
        int ordered = view(item).order().quantity();
        assertThat(view(item).ledger().wasted()).isEqualTo(4);
        double arriving = view(item).due();
        sell(item, first, 7);
        sell(item, first.plusDays(1), 1);
        close(item, first.plusDays(1));
        // The 9 took all 6 of the oldest and 3 of the next 10; a day later 1 more sold, and the other 6 expired.
        assertThat(view(item).ledger().wasted()).isEqualTo(6);
        assertThat(view(item).ledger().demand()).isEqualTo(10);
        assertThat(view(item).stock().totalOnHand()).isEqualTo(20 + arriving);
        assertThat(api.get("timelines/live/" + path + "/days")
                        .at("/items/1/order/quantity")
                        .asInt())
                .isEqualTo(ordered);
    }

    @Test
    void countsAndWasteChangeTheStock() {
        register(item, Map.of());
        report("stock-count", Map.of("onHand", List.of(1, 2, 3))).ok();
        report("waste", Map.of("quantity", 2)).ok();
        assertThat(view(item).stock().onHand()).containsExactly(0.0, 1.0, 3.0);
        assertThat(report("stock-count", Map.of("onHand", List.of(1, 2, 3, 4))).problem(422))
                .contains("onHand", "shelf life");
        assertThat(report("waste", Map.of("quantity", -1)).problem(400)).contains("quantity", "-1");
    }

    @Test
    void theClockClosesDaysAndASilentFeedRaisesAnAlert() {
        api.form("live/items", form(item, Map.of("graceMinutes", 0))).ok();
        eventually(
                () -> assertThat(api.send("GET", "timelines/live/" + path, null).body())
                        .contains("SILENT_FEED", "\"today\":\"" + LocalDate.now(ZoneOffset.UTC)));
        assertThat(view(item).forecast().day(0).mean()).isGreaterThan(15);
    }

    @Test
    void termsForOneLocationRegisterTheItemThere() {
        String bun = RunningStack.fresh("bun");
        String file =
                "name: any\n" + TERMS + "items:\n  " + bun + ": {packSize: 2}\n  Soho/" + bun + ": {packSize: 10}\n";
        api.form("live/items", Map.of("item", new Http.Upload("item.yaml", file), "location", "Bow"))
                .ok();

        Map.of("Bow", 2, "Soho", 10)
                .forEach((location, pack) -> eventually(
                        () -> assertThat(api.send("GET", "timelines/live/items/" + bun + "?location=" + location, null)
                                        .body())
                                .contains("\"packSize\":" + pack)));
    }

    @Test
    void aChangeKeepsTheStockAndRetirementEndsTheOrders() {
        register(item, Map.of());
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload(
                                        "item.yaml",
                                        "name: \"" + item + "\"\n" + TERMS.replace("[6, 10]", "[1]")
                                                + "packSize: 12\n"),
                                "graceMinutes",
                                4320))
                .ok();
        eventually(() -> assertThat(view(item).terms().terms().smallest()).isEqualTo(12));
        assertThat(view(item).stock().totalOnHand()).isEqualTo(16);
        sell(item, first, 20);
        close(item, first);
        assertThat(view(item).order().quantity()).isPositive().matches(quantity -> quantity % 12 == 0);
        api.send("DELETE", "live/" + path, null).ok();
        eventually(() -> assertThat(view(item).standing().phase()).isEqualTo(Standing.Phase.RETIRED));
        assertThat(report("waste", Map.of("quantity", 1)).problem(422)).contains("retired");
    }

    @Test
    void wasteBeyondTheShelfComesOutOfTodaysDelivery() {
        register(item, Map.of());
        assertThat(report("waste?check=true", Map.of("quantity", 37))
                        .ok()
                        .path("warnings")
                        .toString())
                .contains("37", "36");
        report("waste", Map.of("quantity", 21)).ok();
        sell(item, first, 0);
        close(item, first);
        assertThat(view(item).stock().totalOnHand()).isEqualTo(15);
        assertThat(view(item).ledger().wasted()).isEqualTo(21);
    }

    @Test
    void aCountOfTheNextMorningWaitsForItsDay() {
        register(item, Map.of());
        report("stock-count", Map.of("onHand", List.of(4), "date", first.plusDays(1)))
                .ok();
        assertThat(report("waste", Map.of("quantity", 1, "date", first.minusDays(1)))
                        .problem(422))
                .contains("was not live then");
        assertThat(view(item).stock().totalOnHand()).isEqualTo(16);
        close(item, first);
        assertThat(view(item).order().decision().stock().totalOnHand()).isEqualTo(4);
    }

    @Test
    void salesInTheFileFromTheFirstDayOnAreThatDaysSales() {
        register(item, Map.of("from", first.minusDays(1), "graceMinutes", 0));
        eventually(() -> assertThat(view(item).ledger().demand())
                .isEqualTo(18 + first.minusDays(1).getDayOfMonth() % 5));
        assertThat(api.form("live/items", form(item, Map.of("from", first.plusDays(30))))
                        .problem(422))
                .contains("too far from today");
    }

    @Test
    void anAbsurdSaleStopsItsItemsOrdersUntilTheHistoryIsSentAgain() {
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                new Http.Upload("item.yaml", "name: \"" + item + "\"\n" + TERMS),
                                "from",
                                first,
                                "graceMinutes",
                                4320))
                .ok();
        sell(item, first, 50_000_000);
        api.post("live/" + path + "/close", Map.of("date", first)).ok();
        eventually(
                () -> assertThat(view(item).alerts()).extracting(Alert::cause).contains(Alert.Cause.STALLED));
        api.form("live/items", form(item, Map.of())).ok();
        eventually(() -> assertThat(view(item).alerts()).isEmpty());
        assertThat(view(item).order().date()).isEqualTo(first.plusDays(1));
    }
}
