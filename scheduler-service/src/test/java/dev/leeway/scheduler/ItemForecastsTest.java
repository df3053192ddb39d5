package dev.leeway.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.leeway.events.Names;
import dev.leeway.events.Pace;
import dev.leeway.events.PaceSet;
import dev.leeway.events.Replay;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.OrderLine;
import dev.leeway.events.views.RecordLine;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.messaging.store.MemorySites;
import dev.leeway.planning.orders.Planner;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the scheduler makes of forecasts that change, that are doubtful, that are by week, and that are yet to come. */
class ItemForecastsTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Instant NOW = Instant.parse("2024-03-04T09:00:00Z");
    private static final Evidence SOUND = evidence(100, 0);
    private static final Item BUN = Item.named("bun")
            .shelfLife(3)
            .leadTime(1)
            .costs(new Costs(0, 2, 0, 1, 9))
            .build();

    private String timeline = Names.LIVE;
    private MemorySite site = on(Names.LIVE);

    private static Evidence evidence(int periods, int unreported) {
        return new Evidence(periods, 30, 30, 0, unreported, 0, false, 0, 0, false, 0, 0);
    }

    private static MemorySite on(String timeline) {
        return new MemorySites(new SchedulerRules(new SimpleMeterRegistry()), timeline, NOW)
                .site(Names.item("", "bun"));
    }

    private static Forecast forecast(LocalDate from, Period period, double mean, Evidence evidence) {
        return new Forecast(
                from, Collections.nCopies(7, mean), Collections.nCopies(7, 3.0), period, List.of(), evidence);
    }

    private static Forecast forecast(LocalDate from, double mean) {
        return forecast(from, Period.DAY, mean, SOUND);
    }

    private void open(Forecast forecast, boolean provisional) {
        site.take(new ItemPeriods.Opened(
                timeline,
                null,
                "bun",
                BUN.toBuilder().period(forecast.period()).build(),
                Method.PAR,
                forecast,
                ItemInputs.Routine.USUAL,
                timeline.equals(Names.LIVE) ? null : new Replay("season", 2, Pace.FULL),
                0L,
                false,
                provisional));
    }

    private void close(LocalDate start, double sold, Forecast next) {
        site.take(new ItemPeriods.PeriodClosed(
                timeline, null, "bun", new ClosedPeriod(SalesDay.of(start, sold), next, false), false, List.of()));
    }

    private ItemView plan() {
        while (view().awaitsPlan()
                && !site.published(ItemDecisions.PlanWanted.class).isEmpty()) {
            ItemDecisions.PlanWanted wanted =
                    site.published(ItemDecisions.PlanWanted.class).getLast();
            site.take(new ItemDecisions.Planned(
                    timeline,
                    null,
                    "bun",
                    wanted.revision(),
                    Planner.plan(wanted.request(), new LocalRunner(Backend.SCALAR)),
                    wanted.number()));
        }
        return view();
    }

    private ItemView view() {
        return site.shown(ItemView.class);
    }

    private void replay() {
        timeline = "replay";
        site = on(timeline);
    }

    @Test
    void evenASmallAdjustmentRedraftsTheOrderAndGoesOnRecord() {
        open(forecast(MONDAY, 10), false);
        int before = plan().order().quantity();

        var change = new ItemPeriods.Change("adjustment", "Adjusted Mon 4 Mar: +12%", "");
        site.take(
                new ItemPeriods.ForecastRevised(Names.LIVE, null, "bun", forecast(MONDAY, 11.2), List.of(change)),
                "Ana");

        assertThat(plan().order().quantity()).isGreaterThan(before);
        assertThat(site.rows(ChangeRow.class).getLast().view())
                .extracting(RecordLine::kind, RecordLine::by, RecordLine::summary)
                .containsExactly("adjustment", "Ana", change.summary());
    }

    @Test
    void aNewModelLetsADayGoOnWaitingForItsPlan() {
        open(forecast(MONDAY, 10), true);
        assertThat(view().awaitsModel()).isTrue();
        close(MONDAY, 10, forecast(MONDAY.plusDays(1), 10));
        Forecast revised = forecast(MONDAY.plusDays(1), 20);

        site.take(new ItemPeriods.ForecastRevised(Names.LIVE, null, "bun", revised, List.of()));

        assertThat(view()).extracting(ItemView::today, ItemView::awaitsModel).containsExactly(MONDAY, false);
        assertThat(plan().forecast()).isEqualTo(revised);
    }

    @Test
    void aDoubtfulOrderNeedsReviewUntilSomebodyHasLookedAtIt() {
        open(forecast(MONDAY, Period.DAY, 10, evidence(100, 3)), false);

        ItemView view = plan();
        assertThat(view)
                .extracting(ItemView::needsReview, ItemView::doubts, ItemView::deliveryDate)
                .containsExactly(true, List.of("No sales have been sent for 3 days."), MONDAY.plusDays(1));
        assertThat(site.rows(OrderRow.class).getLast().view(null))
                .extracting(OrderLine::needsReview, OrderLine::doubts, OrderLine::deliveryDate)
                .containsExactly(true, view.doubts(), view.deliveryDate());
        site.transact(listed -> assertThat(listed.attention()).isGreaterThan(50));

        site.take(new ItemReports.Reviewed(
                Names.LIVE, null, "bun", MONDAY, new Review("Ana", NOW, false, ""), null, null));
        assertThat(view().needsReview()).isFalse();
        assertThat(site.rows(OrderRow.class).getLast().view(null).needsReview()).isFalse();
    }

    @Test
    void aReportAndALateSaleGoToTheirWeek() {
        open(forecast(MONDAY, Period.WEEK, 10, SOUND), false);
        for (int week = 0; week < 3; week++) {
            plan();
            close(MONDAY.plusWeeks(week), 8, forecast(MONDAY.plusWeeks(week + 1L), Period.WEEK, 10, SOUND));
        }
        site.runUntil(NOW.plus(Duration.ofDays(23)));

        site.take(new ItemReports.Waste(Names.LIVE, null, "bun", MONDAY.plusDays(10), 1));
        site.take(new ItemPeriods.SalesRestated(
                Names.LIVE, null, "bun", List.of(SalesDay.of(MONDAY.plusWeeks(1), 9)), plan().forecast()));
        site.take(new ItemReports.StockCount(Names.LIVE, null, "bun", null, List.of(4.0)));

        assertThat(site.warnings()).singleElement().asString().contains("at the start of the week of 25 Mar");
        assertThat(view().counted()).isEqualTo(4);
        assertThat(view().forecastError().sold()).isEqualTo(9 + 8);
        assertThat(site.rows(OrderRow.class).get(1).view(null))
                .extracting(
                        OrderLine::period,
                        OrderLine::deliveryDate,
                        line -> line.ledger().wasted(),
                        line -> line.ledger().demand())
                .containsExactly(Period.WEEK, MONDAY.plusWeeks(2), 1.0, 9.0);
    }

    @Test
    void aReplayOrdersNothingByAProvisionalForecast() {
        replay();
        open(forecast(MONDAY, 99), true);
        site.take(new PaceSet(timeline, Names.item("", "bun"), Pace.FULL, 0));
        assertThat(site.published(ItemDecisions.PlanWanted.class)).isEmpty();
        assertThat(view().order()).isNull();

        open(forecast(MONDAY, Period.DAY, 10, evidence(3, 0)), false);
        assertThat(plan().order().decision().forecastMean()).isEqualTo(10);
        close(MONDAY, 8, forecast(MONDAY.plusDays(1), 10));
        close(MONDAY.plusDays(1), 8, forecast(MONDAY.plusDays(2), 10));
        plan();

        assertThat(site.published(ItemDecisions.SeasonEnded.class))
                .extracting(
                        ItemDecisions.SeasonEnded::needingReview,
                        end -> end.forecastError().wape())
                .containsExactly(tuple(1, 0.25));
    }

    @Test
    void aReplayWithoutItsModelEndsWithTheReason() {
        replay();
        open(forecast(MONDAY, 10), true);

        site.take(new ItemPeriods.ForecastFailed(timeline, null, "bun", "It is too large."));

        assertThat(site.published(ItemDecisions.SeasonEnded.class))
                .extracting(ItemDecisions.SeasonEnded::failure)
                .containsExactly("It is too large.");
    }
}
