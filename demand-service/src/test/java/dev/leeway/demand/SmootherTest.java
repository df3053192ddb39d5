package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Book;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.Guard;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.messaging.store.MemorySites;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Items as 0.1.0 stored them: with the smoother's state after four weeks of ten a day, and no sales. */
class SmootherTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Item BUN =
            Item.named("bun").shelfLife(3).costs(new Costs(0, 2, 0, 1, 9)).build();
    private static final Forecaster STORED = Forecaster.after(DemandRulesTest.weeks(10));

    private static MemorySite stored(String timeline) {
        MemorySite site = new MemorySites(new DemandRules(), timeline, Instant.parse("2024-03-04T12:00:00Z"))
                .site(Names.item("", "bun"));
        site.transact(old -> {
            old.keep(Json.read("""
                    {"revision":0,"open":true,"routine":{},"first":"2024-03-04","next":"2024-03-04","expected":10,
                     "unheard":0,"sales":[]}""", JsonNode.class));
            old.writeTerms(0, Map.of("item", "bun", "terms", BUN, "ahead", Ahead.NOTHING));
            old.write(Book.FORECASTERS, old.isLive() ? MONDAY.toEpochDay() % 16 : 0, STORED);
        });
        return site;
    }

    private static ClosedPeriod close(MemorySite site, String timeline, LocalDate day, double sold) {
        site.runUntil(day.atTime(13, 0).toInstant(ZoneOffset.UTC));
        site.take(new ItemInputs.Sale(timeline, null, "bun", null, day, sold, false, false, false, false));
        site.take(new ItemInputs.SalesEnded(timeline, null, "bun", day));
        return site.published(ItemPeriods.PeriodClosed.class).getLast().period();
    }

    @Test
    void aReplayGoesOnAsItBegan() {
        assertThat(close(stored("old"), "old", MONDAY, 14))
                .isEqualTo(STORED.close(SalesDay.of(MONDAY, 14), Ahead.NOTHING).period());
    }

    @Test
    void aLiveItemKeepsItsForecastAndTakesAdjustmentsAndLateSales() {
        MemorySite site = stored(Names.LIVE);
        close(site, Names.LIVE, MONDAY, 4);
        site.take(new ItemInputs.Sale(Names.LIVE, null, "bun", null, MONDAY, 10, false, false, false, false));
        LocalDate tuesday = MONDAY.plusDays(1);
        site.take(new ItemAhead.Adjusted(
                Names.LIVE, null, "bun", null, new Adjustment(tuesday, tuesday, 2, 0, false, "")));

        List<Double> smoothed = STORED.close(SalesDay.of(MONDAY, 14), Ahead.NOTHING)
                .period()
                .forecast()
                .means();
        Forecast forecast =
                site.published(ItemPeriods.ForecastRevised.class).getLast().forecast();
        assertThat(forecast.day(0).mean()).isCloseTo(2 * smoothed.getFirst(), within(0.001));
        assertThat(forecast.day(1).mean()).isCloseTo(smoothed.get(1), within(0.001));
        assertThat(forecast.evidence()).isNotNull();
        assertThat(Guard.doubts(BUN, forecast, 20, 1, 0)).isEmpty();
    }

    @Test
    void aLiveItemJoinsTheOthersAfterEightWeeks() {
        MemorySite site = stored(Names.LIVE);
        MONDAY.datesUntil(MONDAY.plusDays(55)).forEach(day -> close(site, Names.LIVE, day, 12));
        assertThat(site.published(Models.Joined.class)).isEmpty();

        Forecast own = close(site, Names.LIVE, MONDAY.plusDays(55), 12).forecast();

        assertThat(site.published(Models.Joined.class)).hasSize(1);
        List<SalesDay> kept =
                MONDAY.datesUntil(own.from()).map(day -> SalesDay.of(day, 12)).toList();
        assertThat(own).isEqualTo(DemandRulesTest.alone(BUN, kept).forecast());
    }

    @Test
    void aChangeOfTermsKeepsTheSmootherAndAHistoryReplacesIt() {
        MemorySite site = stored(Names.LIVE);
        for (List<SalesDay> history : Arrays.asList(null, DemandRulesTest.weeks(30))) {
            site.take(new ItemInputs.Registered(
                    Names.LIVE, null, "bun", BUN, Method.PAR, MONDAY, history, null, ItemInputs.Routine.USUAL, null));
        }

        assertThat(site.published(ItemPeriods.Opened.class))
                .extracting(opened -> Math.round(opened.forecast().day(0).mean()))
                .containsExactly(10L, 30L);
        assertThat(site.published(Models.Joined.class)).hasSize(1);
    }
}
