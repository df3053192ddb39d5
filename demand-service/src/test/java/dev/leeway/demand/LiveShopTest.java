package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.core.RealData;
import dev.leeway.events.Alert;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.Models;
import dev.leeway.events.views.ModelView;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.SeasonModels;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LiveShopTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Item ANY =
            Item.named("any").shelfLife(3).costs(new Costs(0, 2, 0, 1, 9)).build();

    private MemoryShop shop = new MemoryShop(Names.LIVE, at(MONDAY, 9));

    private static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).toInstant(ZoneOffset.UTC);
    }

    private void register(String location, Item terms, @Nullable List<SalesDay> history) {
        shop.send(new ItemInputs.Registered(
                Names.LIVE,
                location,
                "bun",
                terms,
                Method.AUTO,
                MONDAY,
                history,
                null,
                ItemInputs.Routine.USUAL,
                null));
    }

    private void waitAMoment() {
        shop.runUntil(shop.sites.now().plusSeconds(5));
    }

    private List<String> redrafted() {
        return shop.published(ItemPeriods.ForecastRevised.class).stream()
                .map(ItemEvent::site)
                .toList();
    }

    @Test
    void anUploadIsTrainedOnceAndOnlyItemsWithANewHistoryAreRedrafted() {
        List.of("Soho", "Camden", "Kew").forEach(location -> register(location, ANY, DemandRulesTest.weeks(10)));
        waitAMoment();
        assertThat(shop.model())
                .extracting(ModelView::version, ModelView::items, ModelView::training)
                .containsExactly(1L, 3, false);
        assertThat(redrafted()).hasSize(3);

        register("Soho", ANY.toBuilder().shelfLife(5).build(), DemandRulesTest.weeks(10));
        waitAMoment();
        assertThat(shop.requests).hasSize(1);

        register("Kew", ANY, DemandRulesTest.weeks(30));
        waitAMoment();
        assertThat(shop.requests).hasSize(2);
        assertThat(redrafted()).hasSize(4).endsWith("items/Kew/bun");
    }

    @Test
    void aNewItemBorrowsTheHistoryOfTheOneThatItIsLike() {
        register("Soho", ANY, DemandRulesTest.weeks(40));
        waitAMoment();
        register("Kew", ANY.toBuilder().like("Soho").build(), null);
        waitAMoment();

        assertThat(shop.published(ItemPeriods.Opened.class)
                        .getLast()
                        .forecast()
                        .day(0)
                        .mean())
                .isZero();
        assertThat(shop.published(ItemPeriods.ForecastRevised.class)
                        .getLast()
                        .forecast()
                        .day(0)
                        .mean())
                .isCloseTo(40, within(4.0));
    }

    @Test
    void aFailedTrainingLeavesTheLastModelInForceAndIsTriedAgain() {
        register("Soho", ANY, DemandRulesTest.weeks(10));
        waitAMoment();
        shop.optimiser = MemoryShop::fail;
        register("Kew", ANY, DemandRulesTest.weeks(10));
        waitAMoment();
        assertThat(shop.model())
                .extracting(ModelView::version, ModelView::failure)
                .containsExactly(1L, "It is too large.");
        assertThat(shop.published(Alert.class)).extracting(Alert::cleared).containsExactly(false);

        shop.optimiser = MemoryShop::train;
        shop.runUntil(at(MONDAY, 10));
        assertThat(shop.model())
                .extracting(ModelView::version, ModelView::failure)
                .containsExactly(3L, null);
        assertThat(shop.published(Alert.class)).extracting(Alert::cleared).containsExactly(false, true);
        assertThat(redrafted()).containsExactly("items/Soho/bun", "items/Kew/bun");
    }

    @Test
    void aModelThatWasNotAskedForOrCannotBeReadIsRefused() {
        register("Soho", ANY, null);
        shop.settle();
        shop.sites.runUntil(at(MONDAY, 9).plusSeconds(5));

        for (long version : List.of(1L, 2L)) {
            var answer = new Models.Trained(Names.LIVE, version, MONDAY, 1, new byte[] {1, 2}, null);
            assertThatThrownBy(() -> shop.sites.take(Event.of(answer))).isInstanceOf(BadInputException.class);
        }
        assertThat(shop.model().version()).isZero();
    }

    /**
     * With the scheduler's test of the same sales, this holds the whole live path to the backtest. A live model is trained
     * during its day, so it is in use a day later.
     */
    @Test
    void theClockClosesARealYearIntoTheBacktestsPeriods() throws IOException {
        List<Season> seasons = List.of(restaurant("steak"), restaurant("fish"));
        LocalDate from = seasons.getFirst().from();
        shop = new MemoryShop(Names.LIVE, at(from, 0));
        seasons.forEach(season -> shop.send(new ItemInputs.Registered(
                Names.LIVE,
                null,
                season.item().name(),
                season.item(),
                Method.AUTO,
                from,
                season.history(),
                season.ahead(),
                ItemInputs.Routine.USUAL,
                null)));
        waitAMoment();
        for (int at = 0; at < 365; at++) {
            for (int hour : List.of(12, 20)) {
                shop.runUntil(at(from.plusDays(at), hour));
                for (Season season : seasons) {
                    SalesDay day = season.days().get(at);
                    shop.send(new ItemInputs.Sale(
                            Names.LIVE,
                            null,
                            season.item().name(),
                            shop.sites.now(),
                            null,
                            day.quantity() / 2,
                            false,
                            day.closed(),
                            false,
                            false));
                }
            }
        }
        shop.runUntil(at(from.plusDays(365), 1));

        NavigableMap<LocalDate, Shared> models = SeasonModels.train(seasons, Progress.NONE);
        assertThat(shop.requests)
                .extracting(Models.Wanted::asOf)
                .hasSizeGreaterThan(4)
                .containsExactlyElementsOf(models.keySet());
        Season steak = seasons.getFirst();
        var forecaster = new ItemForecaster(SeasonModels.history(steak), Shared.NONE, 365);
        List<ClosedPeriod> expected = new ArrayList<>();
        for (SalesDay day : steak.days()) {
            if (models.containsKey(day.date())) {
                forecaster.adopt(models.get(day.date()));
            }
            boolean drifted = forecaster.learn(day);
            expected.add(new ClosedPeriod(day, forecaster.forecast(), drifted));
        }
        assertThat(shop.published(ItemPeriods.PeriodClosed.class))
                .filteredOn(closed -> closed.item().equals("steak"))
                .extracting(ItemPeriods.PeriodClosed::period)
                .isEqualTo(expected);
    }

    /** Its last year. The days that the file leaves out were closed. */
    private static Season restaurant(String name) throws IOException {
        var sold = new TreeMap<LocalDate, Double>();
        Files.readAllLines(RealData.file("restaurant-sales.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(name))
                .forEach(cells -> sold.put(LocalDate.parse(cells[0]), Double.valueOf(cells[2])));
        List<SalesDay> days = sold.firstKey()
                .datesUntil(sold.lastKey().plusDays(1))
                .map(date ->
                        new SalesDay(date, sold.getOrDefault(date, 0.0), false, !sold.containsKey(date), false, false))
                .toList();
        List<CalendarDay> calendar = days.stream()
                .map(day -> new CalendarDay(day.date(), day.closed(), false, false))
                .toList();
        return Season.of(
                        ANY.toBuilder().name(name).build(),
                        days,
                        new Ahead(calendar, List.of()),
                        sold.lastKey().minusDays(364),
                        sold.lastKey())
                .orElseThrow();
    }
}
