package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import dev.leeway.messaging.store.MemorySite;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It is noon on Monday, and a bun has sold ten a day for four weeks. */
class AheadChangesTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final LocalDate FRIDAY = MONDAY.plusDays(4);
    private static final Item BUN =
            Item.named("bun").shelfLife(1).costs(new Costs(0, 2, 0, 1, 9)).build();

    private final MemorySite site =
            new MemorySite(new DemandRules(), Names.item("", "bun"), Instant.parse("2024-03-04T12:00:00Z"));

    private Forecast usual;

    @BeforeEach
    void goLive() {
        usual = register(10, Ahead.NOTHING);
    }

    private Forecast register(double daily, Ahead ahead) {
        site.take(new ItemInputs.Registered(
                Names.LIVE,
                null,
                "bun",
                BUN,
                Method.PAR,
                MONDAY,
                DemandRulesTest.weeks(daily),
                ahead,
                ItemInputs.Routine.USUAL,
                null));
        return site.published(ItemPeriods.Opened.class).getLast().forecast();
    }

    private Forecast tell(Payload change) {
        site.take(change, "Ana");
        return revised().forecast();
    }

    private ItemPeriods.ForecastRevised revised() {
        return site.published(ItemPeriods.ForecastRevised.class).getLast();
    }

    private static ItemAhead.Adjusted adjusted(LocalDate day, double factor) {
        return new ItemAhead.Adjusted(
                Names.LIVE, null, "bun", null, new Adjustment(day, day, factor, 0, false, "fair"));
    }

    private static ItemAhead.CalendarSet marked(LocalDate day, @Nullable Boolean closed, @Nullable Boolean promotion) {
        return new ItemAhead.CalendarSet(
                Names.LIVE,
                null,
                "bun",
                List.of(new ItemAhead.Marks(day, closed, null, promotion)),
                List.of(),
                List.of());
    }

    private static ItemAhead.CalendarSet regressor(String name, LocalDate from, float... values) {
        return new ItemAhead.CalendarSet(
                Names.LIVE, null, "bun", List.of(), List.of(new Regressor(name, from, values)), List.of());
    }

    private static ItemAhead.CalendarSet withdrawal(String regressor) {
        return new ItemAhead.CalendarSet(Names.LIVE, null, "bun", List.of(), List.of(), List.of(regressor));
    }

    private static ItemAhead.ForecastsSet own(LocalDate day, double mean) {
        return new ItemAhead.ForecastsSet(Names.LIVE, null, "bun", List.of(new ForecastDay(day, mean, 2)), List.of());
    }

    @Test
    void aWithdrawnAdjustmentLeavesNoTrace() {
        UUID id = site.take(adjusted(FRIDAY, 1.5), "Ana");
        assertThat(site.warnings()).isEmpty();
        assertThat(revised().forecast().day(4).mean())
                .isCloseTo(1.5 * usual.day(4).mean(), within(0.01));
        assertThat(revised().changes())
                .containsExactly(new ItemPeriods.Change("adjustment", "Adjusted Fri 8 Mar: +50% (fair)", ""));

        var withdrawal = new ItemAhead.AdjustmentWithdrawn(Names.LIVE, null, "bun", id, "rain");
        assertThat(tell(withdrawal)).isEqualTo(usual);
        assertThat(revised().changes()).extracting(ItemPeriods.Change::reason).containsExactly("rain");
        assertThatThrownBy(() -> tell(withdrawal)).hasMessageContaining("withdrawn already");
    }

    @Test
    void whatWasToldOutlastsARegistrationWithANewHistoryAndCalendar() {
        tell(marked(MONDAY.plusDays(1), true, null));
        tell(marked(MONDAY.plusDays(2), false, null));
        tell(own(MONDAY.plusDays(3), 25));
        tell(adjusted(MONDAY.plusDays(3), 2));

        List<CalendarDay> closed = Stream.of(2, 5)
                .map(day -> new CalendarDay(MONDAY.plusDays(day), true, false, false))
                .toList();
        List<Double> means = register(20, new Ahead(closed, List.of())).means();

        assertThat(means.subList(0, 6)).extracting(Math::round).containsExactly(20L, 0L, 20L, 50L, 20L, 0L);
    }

    @Test
    void aMarkThatIsLeftOutStaysAndOneThatIsFalseGoes() {
        tell(marked(FRIDAY, true, null));
        assertThat(tell(marked(FRIDAY, null, true)).day(4).mean()).isZero();

        assertThat(tell(marked(FRIDAY, false, false))).isEqualTo(usual);
        assertThat(site.warnings()).containsExactly("It opens what was marked as closed: Fri 8 Mar.");
        assertThat(revised().changes())
                .extracting(ItemPeriods.Change::summary)
                .containsExactly("Marked Fri 8 Mar as not closed", "Marked Fri 8 Mar as not a promotion");
    }

    @Test
    void anOwnForecastIsReplacedAndWithdrawn() {
        tell(own(FRIDAY, 30));
        assertThat(tell(own(FRIDAY, 25)).day(4).mean()).isEqualTo(25);
        assertThat(site.warnings()).containsExactly("It replaces the forecast that was given for Fri 8 Mar.");

        assertThat(tell(new ItemAhead.ForecastsSet(Names.LIVE, null, "bun", List.of(), List.of(FRIDAY))))
                .isEqualTo(usual);
    }

    @Test
    void aComingPriceActsAsThePastOnesDid() {
        LocalDate first = MONDAY.minusDays(140);
        float[] prices = new float[140];
        List<SalesDay> history = new ArrayList<>();
        for (int at = 0; at < prices.length; at++) {
            prices[at] = at % 5 == 0 ? 1 : 2;
            history.add(SalesDay.of(first.plusDays(at), 60 / prices[at]));
        }
        var past = new Ahead(List.of(), List.of(), List.of(new Regressor("price", first, prices)), List.of());
        site.take(new ItemInputs.Registered(
                Names.LIVE, null, "bun", BUN, Method.PAR, MONDAY, history, past, ItemInputs.Routine.USUAL, null));
        // A registration without sales must not lose what explains those that are kept.
        site.take(new ItemInputs.Registered(
                Names.LIVE, null, "bun", BUN, Method.PAR, MONDAY, null, Ahead.NOTHING, ItemInputs.Routine.USUAL, null));

        Forecast forecast = tell(regressor("Price", MONDAY, 2, 1, 2));

        assertThat(site.warnings()).isEmpty();
        assertThat(forecast.day(1).mean()).isGreaterThan(1.4 * forecast.day(2).mean());
        assertThat(site.check(regressor("price", FRIDAY, 199)))
                .containsExactly("The value of 'price' on Fri 8 Mar is far outside those that it has had, 1 to 2.");

        Forecast priceless = tell(withdrawal("PRICE"));

        assertThat(site.warnings())
                .containsExactly("It drops all that is known of 'price', on 143 days from 16 Oct 2023 to 6 Mar 2024.");
        assertThat(priceless.day(1).mean()).isLessThan(1.15 * priceless.day(2).mean());
    }

    @Test
    void whatLooksWrongIsQuestionedAndATrialKeepsNothing() {
        tell(adjusted(FRIDAY, 1.2));
        tell(marked(FRIDAY.plusDays(1), true, null));

        Map.of(
                        adjusted(MONDAY, 30),
                        "For 30% more, give 1.3.",
                        adjusted(MONDAY.minusDays(1), 2),
                        "Its days are past.",
                        adjusted(FRIDAY, 2),
                        "on top of the adjustment of Fri 8 Mar: +20% (fair), by Ana",
                        adjusted(FRIDAY.plusDays(1), 2),
                        "It is closed then, so the adjustment has no effect.",
                        new ItemAhead.Adjusted(
                                Names.LIVE,
                                null,
                                "bun",
                                null,
                                new Adjustment(FRIDAY.plusDays(1), FRIDAY.plusDays(1), 1, 5, false, "")),
                        "only the firm extra counts",
                        withdrawal("prize"),
                        "It has no column 'prize'",
                        marked(MONDAY.minusDays(1), null, true),
                        "It marks the past: Sun 3 Mar.",
                        own(MONDAY, 900),
                        "far above the most that has ever sold, 10.",
                        own(MONDAY.minusDays(2), 9),
                        "It forecasts the past",
                        regressor("prize", MONDAY, 2),
                        "'prize' is new to it")
                .forEach((change, warning) -> assertThat(site.check(change))
                        .singleElement()
                        .asString()
                        .contains(warning));
        assertThat(tell(marked(FRIDAY.plusDays(1), true, null)).day(0)).isEqualTo(usual.day(0));
    }

    @Test
    void whatCannotBeMeantIsRefused() {
        IntStream.range(0, RegressorLists.MOST).forEach(each -> tell(regressor("column " + each, MONDAY, 1)));

        Map.of(
                        adjusted(FRIDAY, 1), "changes nothing",
                        adjusted(FRIDAY.withYear(2204), 2), "8 Mar 2204 is too far from today",
                        regressor("one more", MONDAY, 1), "it would have 13 columns")
                .forEach((change, refusal) ->
                        assertThatThrownBy(() -> tell(change)).hasMessageContaining(refusal));
        tell(withdrawal("column 3"));
        tell(regressor("one more", MONDAY, 1));
        site.take(new ItemInputs.Retired(Names.LIVE, null, "bun"));
        assertThatThrownBy(() -> tell(adjusted(FRIDAY, 2))).hasMessageContaining("it is retired");
    }
}
