package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.messaging.store.MemorySite;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** It is noon on Wednesday 6 March, and flour has sold ten a day for twenty weeks. */
class PeriodsTest {
    private static final LocalDate WEDNESDAY = LocalDate.of(2024, 3, 6);
    private static final LocalDate MONDAY = WEDNESDAY.minusDays(2);
    private static final List<SalesDay> HISTORY = MONDAY.minusWeeks(20)
            .datesUntil(WEDNESDAY)
            .map(date -> SalesDay.of(date, 10))
            .toList();

    private final MemorySite site = new MemorySite(new DemandRules(), Names.item("", "flour"), noon(WEDNESDAY));

    private static Instant noon(LocalDate day) {
        return day.atTime(12, 0).toInstant(ZoneOffset.UTC);
    }

    private Forecast register(Period period, @Nullable List<SalesDay> history) {
        Item flour = Item.named("flour")
                .costs(new Costs(0, 2, 0.1, 1, 9))
                .period(period)
                .build();
        site.take(new ItemInputs.Registered(
                Names.LIVE,
                null,
                "flour",
                flour,
                Method.PAR,
                WEDNESDAY,
                history,
                null,
                ItemInputs.Routine.USUAL,
                null));
        return site.published(ItemPeriods.Opened.class).getLast().forecast();
    }

    private void sell(LocalDate day, double quantity, boolean closed) {
        site.take(new ItemInputs.Sale(Names.LIVE, null, "flour", null, day, quantity, false, closed, false, false));
    }

    private List<SalesDay> closed() {
        return site.published(ItemPeriods.PeriodClosed.class).stream()
                .map(each -> each.period().sales())
                .toList();
    }

    @Test
    void aWeekTakesTheSalesOfAllItsDaysAndClosesWithItsLast() {
        Forecast first = register(Period.WEEK, HISTORY);
        assertThat(first.from()).isEqualTo(MONDAY);
        assertThat(first.day(0).mean()).isCloseTo(70, within(3.0));

        sell(WEDNESDAY, 45, false);
        site.take(new ItemInputs.SalesEnded(Names.LIVE, null, "flour", WEDNESDAY));
        site.runUntil(noon(MONDAY.plusDays(6)));
        sell(MONDAY.plusDays(6), 0, true);
        assertThat(closed()).isEmpty();
        site.runUntil(noon(MONDAY.plusDays(7)));
        assertThat(closed()).containsExactly(SalesDay.of(MONDAY, 10 + 10 + 45));

        sell(MONDAY.plusDays(4), 5, false);
        site.runUntil(site.now());
        assertThat(site.published(ItemPeriods.SalesRestated.class).getLast().days())
                .containsExactly(SalesDay.of(MONDAY, 70));
    }

    @Test
    void weeksBeginAsThoseOfAWeeklyHistoryDo() {
        LocalDate sunday = MONDAY.minusDays(1);

        Forecast first = register(
                Period.WEEK,
                IntStream.range(-9, 0)
                        .mapToObj(week -> SalesDay.of(sunday.plusWeeks(week), 70))
                        .toList());

        assertThat(first.from()).isEqualTo(sunday);
        assertThat(site.warnings()).noneMatch(warning -> warning.contains("sales end"));
    }

    @Test
    void aPersonClosesAMonthOnAnyOfItsDays() {
        register(Period.MONTH, HISTORY);

        site.take(new ItemInputs.SalesEnded(Names.LIVE, null, "flour", WEDNESDAY), "Ana");

        assertThat(closed()).containsExactly(SalesDay.of(LocalDate.of(2024, 3, 1), 50));
    }

    @Test
    void aChangeOfPeriodNeedsAHistoryAndStartsWithTheNextWholeOne() {
        register(Period.DAY, HISTORY);
        assertThatThrownBy(() -> register(Period.WEEK, null))
                .hasMessageEndingWith("Register it with a file of its past sales.");

        Forecast weekly = register(Period.WEEK, HISTORY);
        assertThat(site.warnings()).anyMatch(warning -> warning.startsWith("It starts again with the week of 11 Mar."));
        assertThat(weekly.from()).isEqualTo(MONDAY.plusWeeks(1));
        assertThat(weekly.day(0).mean()).isCloseTo(70, within(7.0));

        sell(WEDNESDAY, 3, false);
        assertThat(site.warnings()).singleElement().asString().startsWith("It is not counted");
        site.runUntil(noon(MONDAY.plusWeeks(2)));
        assertThat(closed()).extracting(SalesDay::date).containsExactly(MONDAY.plusWeeks(1));
    }
}
