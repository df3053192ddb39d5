package dev.leeway.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.RecordLine;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.messaging.store.MemorySite;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A bun costs 2, keeps three days, and comes on the day of its order. */
class LiveItemRulesTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Item BUN = Item.named("bun")
            .shelfLife(3)
            .leadTime(0)
            .costs(new Costs(0, 2, 0, 1, 9))
            .build();

    private final MemorySite site = new MemorySite(
            new SchedulerRules(new SimpleMeterRegistry()),
            Names.item("", "bun"),
            Instant.parse("2024-03-04T09:00:00Z"));

    private static Forecast forecast(LocalDate from) {
        return new Forecast(from, Collections.nCopies(7, 10.0), Collections.nCopies(7, 3.0));
    }

    private void open(LocalDate day, int order) {
        site.take(new ItemPeriods.Opened(
                Names.LIVE, null, "bun", BUN, Method.AUTO, forecast(day), ItemInputs.Routine.USUAL, null));
        site.take(new ItemReports.Reviewed(
                Names.LIVE, null, "bun", day, new Review("planner", site.now(), true, "a fair"), order, null));
    }

    private static ItemPeriods.PeriodClosed closed(LocalDate day, double sold) {
        var period = new ClosedPeriod(SalesDay.of(day, sold), forecast(day.plusDays(1)), false);
        return new ItemPeriods.PeriodClosed(Names.LIVE, null, "bun", period, false, List.of());
    }

    private ItemDecisions.Ordered lastOrderOf(LocalDate day) {
        return site.published(ItemDecisions.Ordered.class).stream()
                .filter(order -> order.date().equals(day))
                .toList()
                .getLast();
    }

    private ItemView view() {
        return site.shown(ItemView.class);
    }

    /** No plan comes here, so it waits out the day's patience. */
    private ItemView close(LocalDate day, double sold) {
        site.take(closed(day, sold));
        site.runUntil(site.now().plusSeconds(30));
        return site.shown(ItemView.class);
    }

    private static Instant noon(int afterMonday) {
        return MONDAY.plusDays(afterMonday).atTime(12, 0).toInstant(ZoneOffset.UTC);
    }

    @Test
    void reportsThatAnOutageHeldUpCountOnTheDaysOnWhichTheyWereSent() {
        open(MONDAY, 20);
        site.runUntil(noon(2));
        site.takeBehind(noon(1), closed(MONDAY, 5));
        site.takeBehind(noon(2), closed(MONDAY.plusDays(1), 0));
        site.takeBehind(noon(0), new ItemReports.Delivery(Names.LIVE, null, "bun", null, 12, false));
        site.takeBehind(noon(2), new ItemReports.StockCount(Names.LIVE, null, "bun", null, List.of(99.0)));

        site.runUntil(noon(2));

        assertThat(List.of(lastOrderOf(MONDAY.plusDays(2)), lastOrderOf(MONDAY.plusDays(1))))
                .extracting(
                        ItemDecisions.Ordered::date,
                        order -> order.decision().stock().totalOnHand())
                .containsExactly(tuple(MONDAY.plusDays(2), 99.0), tuple(MONDAY.plusDays(1), 12.0 - 5));
    }

    @Test
    void aChangeAfterADayThatWaitsKeepsTheStock() {
        open(MONDAY, 20);
        site.takeBehind(site.now(), closed(MONDAY, 5));

        open(MONDAY.plusDays(1), 0);

        assertThat(site.shown(ItemView.class).stock().totalOnHand()).isEqualTo(15);
    }

    @Test
    void onlyARefusalOfThePresentTermsRaisesAnAlert() {
        open(MONDAY, 20);
        open(MONDAY, 20);
        site.take(new PlanRefused(Names.LIVE, Names.item("", "bun"), "old", 0L));
        site.take(new PlanRefused(Names.LIVE, Names.item("", "bun"), "present", 1L));

        assertThat(site.published(Alert.class)).extracting(Alert::message).containsExactly("present");
    }

    @Test
    void whatCameIsPaidForEvenIfSpoiledAndTheRestFollows() {
        open(MONDAY, 20);
        site.take(new ItemReports.Delivery(Names.LIVE, null, "bun", null, 12, true));
        site.take(new ItemReports.Waste(Names.LIVE, null, "bun", null, 3));

        ItemView tuesday = close(MONDAY, 5);

        assertThat(tuesday.stock().totalOnHand()).isEqualTo(4);
        assertThat(tuesday.stock().onOrder()).containsExactly(8.0);
        assertThat(tuesday.ledger().unitCost()).isEqualTo(2 * 20);
        assertThat(tuesday.ledger().wasted()).isEqualTo(3);
    }

    @Test
    void reportsFromBeforeABreakDoNotCountAfterIt() {
        open(MONDAY, 20);
        site.take(new ItemReports.Delivery(Names.LIVE, null, "bun", null, 1, false));
        site.take(new ItemReports.StockCount(Names.LIVE, null, "bun", MONDAY.plusDays(1), List.of(99.0)));
        site.take(new ItemPeriods.Closed(Names.LIVE, null, "bun"));
        open(MONDAY.plusDays(30), 20);

        assertThat(close(MONDAY.plusDays(30), 5).stock().totalOnHand()).isEqualTo(15);
    }

    @Test
    void aDayThatIsOverWaitsALittleForItsPlanAndOnlyOnce() {
        site.take(new ItemPeriods.Opened(
                Names.LIVE, null, "bun", BUN, Method.AUTO, forecast(MONDAY), ItemInputs.Routine.USUAL, null));
        site.take(closed(MONDAY, 5));
        site.take(closed(MONDAY.plusDays(1), 5));
        assertThat(view().today()).isEqualTo(MONDAY);

        site.runUntil(site.now().plusSeconds(30));

        assertThat(view().today()).isEqualTo(MONDAY.plusDays(2));
        assertThat(lastOrderOf(MONDAY).status()).isEqualTo(Status.COMMITTED);
        assertThat(lastOrderOf(MONDAY.plusDays(2)).status()).isEqualTo(Status.DRAFT);
    }

    @Test
    void aReportThatItsDaysClosingOvertookStillCountsOnThatDay() {
        open(MONDAY, 20);
        site.runUntil(noon(1));
        close(MONDAY, 5);

        site.takeBehind(noon(0), new ItemReports.Waste(Names.LIVE, null, "bun", null, 3));

        assertThat(view().ledger().wasted()).isEqualTo(3);
        assertThat(view().stock().totalOnHand()).isEqualTo(12);
    }

    @Test
    void aFactIsCorrectedAndWithdrawnOnRecord() {
        open(MONDAY, 25);
        UUID typo = site.take(new ItemReports.Delivery(Names.LIVE, null, "bun", null, 250, false), "Ana");
        assertThat(site.warnings()).singleElement().asString().contains("250 units delivered");
        close(MONDAY, 5);

        var right = new ItemReports.Delivery(Names.LIVE, null, "bun", null, 22, false);
        site.take(new Facts.Corrected(Names.LIVE, right.site(), typo, Json.tree(right), "a typo"), "Bo");
        assertThat(view().stock().totalOnHand()).isEqualTo(17);
        site.take(new Facts.Withdrawn(Names.LIVE, right.site(), typo, ""), "Bo");
        assertThat(view().stock().totalOnHand()).isEqualTo(20);

        assertThatThrownBy(() -> site.take(new Facts.Withdrawn(Names.LIVE, right.site(), typo, "")))
                .hasMessageContaining("withdrawn already");
        assertThat(site.rows(ChangeRow.class).stream().map(ChangeRow::view))
                .extracting(RecordLine::by, RecordLine::before, RecordLine::after)
                .contains(tuple("Bo", "Delivery of 250 units on Mon 4 Mar", "Delivery of 22 units on Mon 4 Mar"));
    }

    @Test
    void aTypedSaleIsWithdrawnWhereItWasBooked() {
        open(MONDAY, 25);
        var sale = new UUID(0, 1);
        site.take(new ItemPeriods.SaleBooked(Names.LIVE, null, "bun", sale, SalesDay.of(MONDAY, 7)), "Ana");

        site.take(new Facts.Withdrawn(Names.LIVE, Names.item("", "bun"), sale, ""));

        assertThat(site.published(ItemInputs.SaleCorrected.class))
                .containsExactly(new ItemInputs.SaleCorrected(Names.LIVE, null, "bun", SalesDay.of(MONDAY, 7), null));
    }

    @Test
    void theRecordSaysWhatTermsAndOverridesChanged() {
        open(MONDAY, 25);
        Item dearer = BUN.toBuilder().costs(new Costs(0, 2.5, 0, 1, 9)).build();
        site.take(
                new ItemPeriods.Opened(
                        Names.LIVE,
                        null,
                        "bun",
                        dearer,
                        Method.PAR,
                        forecast(MONDAY),
                        ItemInputs.Routine.USUAL,
                        null,
                        1L,
                        true,
                        false),
                "Bo");

        int proposed = site.published(ItemDecisions.Ordered.class).getFirst().quantity();
        assertThat(site.rows(ChangeRow.class).stream().map(ChangeRow::view).skip(1))
                .extracting(RecordLine::by, RecordLine::summary, RecordLine::before, RecordLine::after)
                .containsExactly(
                        tuple(
                                "planner",
                                "Overrode the order of Mon 4 Mar with 25 units",
                                "Draft order of " + proposed,
                                "Order of 25"),
                        tuple("Bo", "Changed: Buying a unit", "2", "2.5"));
    }

    @Test
    void anItemOfFormatV1GoesOnWithItsReportsAndItsDaysOwnPrices() {
        var decision = new Decision("bun", MONDAY, 20, Method.AUTO, null, true, Stock.EMPTY, 10, 3, "");
        var monday = new ItemDecisions.Ordered(Names.LIVE, null, "bun", MONDAY, 20, decision, null);
        TradingDay traded = TradingDay.of(BUN, Stock.EMPTY, 20, SalesDay.of(MONDAY, 5));
        Item dearer = BUN.toBuilder().costs(new Costs(0, 7, 0, 1, 9)).build();
        LocalDate tuesday = MONDAY.plusDays(1);
        var desk = new Desk(dearer, Method.AUTO, traded.stock(), forecast(tuesday), null, false, 0, traded.ledger());
        site.transact(stored -> {
            stored.write(
                    Book.ORDERS,
                    MONDAY.toEpochDay(),
                    new DayEntry(
                            monday,
                            10,
                            3,
                            new DayEntry.Outcome(
                                    SalesDay.of(MONDAY, 5), Stock.EMPTY, 20, false, false, traded.ledger())));
            stored.keep(new ItemV1(
                    0,
                    Lifecycle.Stored.of(null),
                    null,
                    "bun",
                    ItemInputs.Routine.USUAL,
                    desk,
                    0,
                    false,
                    null,
                    new ItemV1.Receipts(4.0, false, false, 0),
                    List.of()));
        });

        site.take(new ItemPeriods.SalesRestated(
                Names.LIVE, null, "bun", List.of(SalesDay.of(MONDAY, 8)), forecast(tuesday)));

        assertThat(view().stock().totalOnHand()).isEqualTo(12);
        assertThat(view().received()).isEqualTo(4);
        assertThat(view().ledger().demandCost()).isEqualTo(2 * 8);
        assertThat(view().order().date()).isEqualTo(tuesday);
    }
}
