package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.Progress;
import dev.leeway.events.Event;
import dev.leeway.events.Pace;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemEvent;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemScript;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.SeasonModels;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReplayRulesTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

    private final MemoryShop shop = new MemoryShop("replay", Instant.EPOCH);

    /** It has so many periods of history, and its season begins so many after Monday. */
    private static Season season(String name, Period period, int history, int late, int length, @Nullable String like) {
        var random = new Random(name.hashCode());
        LocalDate from = period.plus(period.startOf(MONDAY), late);
        List<SalesDay> sales = IntStream.range(-history, length)
                .mapToObj(at -> new SalesDay(
                        period.plus(from, at),
                        0.1 * 3 + 20 + random.nextInt(15),
                        at % 17 == 3,
                        at % 23 == 5,
                        false,
                        at % 9 == 0))
                .toList();
        float[] prices = new float[200];
        IntStream.range(0, prices.length)
                .forEach(at -> prices[at] = at % 31 == 0 ? Float.NaN : 1 + random.nextInt(3) / 7f);
        var ahead = new Ahead(
                List.of(new CalendarDay(MONDAY.plusDays(9), false, true, false)),
                List.of(),
                List.of(new Regressor("price", MONDAY.minusDays(120), prices)),
                List.of(new Adjustment(MONDAY.plusDays(12), MONDAY.plusDays(13), 1.5, 4, false, "fair")));
        Item item = Item.named(name)
                .shelfLife(2)
                .costs(new Costs(0, 2, 0, 1, 9))
                .period(period)
                .like(like)
                .build();
        return new Season(item, sales.subList(0, history), sales.subList(history, sales.size()), ahead);
    }

    private static final List<Season> SEASONS = List.of(
            season("Soho/bun", Period.DAY, 70, 0, 40, null),
            season("Soho/roll", Period.DAY, 60, 0, 12, null),
            season("Camden/bun", Period.DAY, 0, 25, 15, "soho"),
            season("Soho/flour", Period.WEEK, 9, 0, 5, null),
            season("Soho/salt", Period.MONTH, 2, 1, 1, null));

    private void play(Stream<Event> script) {
        script.forEach(shop::send);
        shop.settle();
    }

    private static Stream<Event> script() {
        return ItemScript.of("replay", Pace.FULL, SEASONS, Method.PAR).flatMap(List::stream);
    }

    private <P extends ItemEvent> List<P> of(Season season, Class<P> type) {
        return shop.published(type).stream()
                .filter(each -> each.item().equals(season.item().name()))
                .toList();
    }

    private void assertForecastsBy(NavigableMap<LocalDate, Shared> models) {
        for (Season season : SEASONS) {
            var forecaster = new ItemForecaster(
                    SeasonModels.history(season),
                    models.floorEntry(season.from()).getValue(),
                    season.days().size());
            assertThat(of(season, ItemPeriods.Opened.class))
                    .filteredOn(opened -> !opened.provisional())
                    .extracting(ItemPeriods.Opened::forecast)
                    .containsExactly(forecaster.forecast());
            List<ClosedPeriod> expected = new ArrayList<>();
            for (SalesDay day : season.days()) {
                forecaster.adopt(models.floorEntry(season.item().period().plus(day.date(), 1))
                        .getValue());
                boolean drifted = forecaster.learn(day);
                expected.add(new ClosedPeriod(day, forecaster.forecast(), drifted));
            }
            assertThat(of(season, ItemPeriods.PeriodClosed.class))
                    .extracting(ItemPeriods.PeriodClosed::period)
                    .as(season.item().name())
                    .isEqualTo(expected);
        }
    }

    @Test
    void theForecastsAreTheBacktestsInWhateverOrderEventsCome() {
        play(script());

        assertThat(shop.requests)
                .extracting(Models.Wanted::asOf)
                .hasSizeGreaterThan(3)
                .isEqualTo(SeasonModels.days(SEASONS));
        assertForecastsBy(SeasonModels.train(SEASONS, Progress.NONE));
    }

    @Test
    void noModelIsTrainedWhileAnItemIsMissing() {
        play(script().filter(event -> !event.key().endsWith("salt")));

        assertThat(shop.requests).isEmpty();
        assertThat(shop.published(ItemPeriods.Opened.class)).hasSize(4).allMatch(ItemPeriods.Opened::provisional);
        assertThat(shop.published(ItemPeriods.PeriodClosed.class)).isEmpty();

        play(script());
        assertForecastsBy(SeasonModels.train(SEASONS, Progress.NONE));
    }

    @Test
    void theRegistrationsOfAReleasedClientWaitForNoModel() {
        play(script().map(event -> event.payload() instanceof ItemInputs.Registered item
                ? Event.of(new ItemInputs.Registered(
                        item.timeline(),
                        null,
                        item.item(),
                        item.terms(),
                        item.method(),
                        item.from(),
                        item.history(),
                        item.ahead(),
                        item.routine(),
                        item.replay()))
                : event));

        assertThat(shop.requests).isEmpty();
        assertForecastsBy(new TreeMap<>(Map.of(LocalDate.MIN, Shared.NONE)));
    }

    @Test
    void aFailedTrainingFailsEveryItemWithTheReason() {
        shop.optimiser = wanted -> wanted.version() == 2 ? MemoryShop.fail(wanted) : MemoryShop.train(wanted);
        play(script());

        assertThat(shop.published(ItemPeriods.ForecastFailed.class))
                .hasSameSizeAs(SEASONS)
                .allSatisfy(failed -> assertThat(failed.reason()).endsWith("could not be learnt. It is too large."));
    }

    @Test
    void aReplayTakesNoAdjustment() {
        play(script().limit(1));

        assertThatThrownBy(() -> shop.sites.take(Event.of(new ItemAhead.Adjusted(
                        "replay", null, "Soho/bun", null, new Adjustment(MONDAY, MONDAY, 2, 0, false, "")))))
                .hasMessageContaining("a replay takes no dev.leeway.adjustment");
    }
}
