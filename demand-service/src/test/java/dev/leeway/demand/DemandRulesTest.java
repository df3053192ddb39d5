package dev.leeway.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.messaging.store.MemorySite;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandRulesTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);
    private static final Item BUN = Item.named("bun")
            .shelfLife(3)
            .leadTime(0)
            .costs(new Costs(0, 2, 0, 1, 9))
            .build();

    private final MemorySite site = new MemorySite(new DemandRules(), Names.item("", "bun"), noon(0));

    private static Instant noon(int afterMonday) {
        return MONDAY.plusDays(afterMonday).atTime(12, 0).toInstant(ZoneOffset.UTC);
    }

    private void register(LocalDate from, List<SalesDay> history) {
        site.take(new ItemInputs.Registered(
                Names.LIVE, null, "bun", BUN, Method.AUTO, from, history, null, ItemInputs.Routine.USUAL, null));
    }

    private void sell(LocalDate day, double quantity) {
        site.take(Json.read(
                Json.text(Map.of("timeline", Names.LIVE, "item", "bun", "date", day, "quantity", quantity)),
                ItemInputs.Sale.class));
    }

    private ItemPeriods.PeriodClosed lastClosed() {
        return site.published(ItemPeriods.PeriodClosed.class).getLast();
    }

    @Test
    void anItemThatReturnsOnTheDayOfItsRetirementKeepsThatDaysSales() {
        register(MONDAY, null);
        sell(MONDAY, 7);
        site.take(new ItemInputs.Retired(Names.LIVE, null, "bun"));
        register(MONDAY, List.of(SalesDay.of(MONDAY, 3)));
        sell(MONDAY, 2);
        site.runUntil(noon(1));

        assertThat(lastClosed().period().sales()).isEqualTo(SalesDay.of(MONDAY, 9));
    }

    @Test
    void lateSalesReachTheStockAlthoughANewHistoryCameAfterThem() {
        register(MONDAY, null);
        site.runUntil(noon(1));
        sell(MONDAY, 7);
        register(MONDAY.plusDays(1), List.of(SalesDay.of(MONDAY, 7)));

        assertThat(site.published(ItemPeriods.SalesRestated.class).getLast().days())
                .containsExactly(SalesDay.of(MONDAY, 7));
    }

    @Test
    void aFeedsLateSalesAreToldAtOnceAndTogether() {
        register(MONDAY, weeks(10));
        sell(MONDAY, 2);
        site.runUntil(noon(1));
        sell(MONDAY, 3);
        sell(MONDAY, 15);
        site.runUntil(noon(1));

        assertThat(site.published(ItemPeriods.SalesRestated.class))
                .singleElement()
                .satisfies(restated -> {
                    assertThat(restated.days()).containsExactly(SalesDay.of(MONDAY, 20));
                    assertThat(restated.forecast())
                            .isEqualTo(alone(BUN, weeksAnd(20)).forecast());
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWithdrawnSaleLeavesNoTraceNotEvenItsFlags(boolean afterItsDay) {
        register(MONDAY, weeks(10));
        sell(MONDAY, 9);
        var typed = new SalesDay(MONDAY, 0.1, true, true, true, true);
        site.take(new ItemInputs.Sale(Names.LIVE, null, "bun", null, MONDAY, 0.1, true, true, true, true), "Ana");
        assertThat(site.published(ItemPeriods.SaleBooked.class))
                .extracting(ItemPeriods.SaleBooked::sale)
                .containsExactly(typed);
        site.runUntil(noon(afterItsDay ? 1 : 0));

        site.take(new ItemInputs.SaleCorrected(Names.LIVE, null, "bun", typed, null));
        sell(MONDAY.plusDays(1), 11);
        site.runUntil(noon(2));

        assertThat(lastClosed().period().forecast())
                .isEqualTo(alone(BUN, weeksAnd(9, 11)).forecast());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void silentDaysMakeTheDataStaleUnlessAFeedMarksThemClosed(boolean marked) {
        register(MONDAY, weeks(10));
        for (int day = 0; day < 3; day++) {
            if (marked) {
                site.take(new ItemInputs.Sale(Names.LIVE, null, "bun", site.now(), null, 0, false, true, false, false));
            }
            site.runUntil(noon(day + 1));
        }

        assertThat(lastClosed().silent()).isEqualTo(!marked);
        assertThat(lastClosed().period().forecast().evidence())
                .extracting(Evidence::unreported)
                .isEqualTo(marked ? 0 : 3);
    }

    @Test
    void fourYearsUpToTheLastSaleAreKept() {
        LocalDate end = MONDAY.minusYears(2);
        register(
                MONDAY,
                end.minusYears(9)
                        .datesUntil(end)
                        .map(date -> SalesDay.of(date, 10))
                        .toList());

        site.transact(item -> assertThat(
                        KeptSales.of(item, OpenDays.registered(item)).sales().first())
                .isEqualTo(end.minusYears(4)));
    }

    @Test
    void aSaleBeforeTheFirstDayIsRefusedAndADoubtfulOneQuestioned() {
        register(MONDAY, weeks(10));

        assertThatThrownBy(() -> sell(MONDAY.minusDays(1), 1))
                .hasMessage(
                        "bun: a sale on 3 Mar 2024 is too late, since sales are taken from 4 Mar 2024. Load it with the item's history.");
        for (double quantity : List.of(-2000.0, 4000.0)) {
            site.take(
                    new ItemInputs.Sale(Names.LIVE, null, "bun", null, MONDAY, quantity, false, false, false, false),
                    "Ana");
            assertThat(site.warnings()).singleElement().asString().contains("2000 units sold on Mon 4 Mar");
        }
    }

    @Test
    void closingADayWithoutSalesIsQuestioned() {
        register(MONDAY, weeks(10));

        assertThat(site.check(new ItemInputs.SalesEnded(Names.LIVE, null, "bun", MONDAY)))
                .containsExactly("No sale on Mon 4 Mar has been heard of, and about 10 were expected.");
    }

    @Test
    void theOpenDaysOfFormatV1AreRead() {
        OpenDays days = OpenDays.read(Json.read("""
                {"revision":1,"open":true,"routine":{},"first":"2024-03-01","next":"2024-03-04","expected":10,"unheard":0,
                 "sales":[{"date":"2024-03-03","quantity":2},{"date":"2024-03-04","quantity":7,"soldOut":true}]}""", JsonNode.class));

        assertThat(days.on(MONDAY).sales(Period.DAY)).isEqualTo(new SalesDay(MONDAY, 7, true, false, false, false));
        assertThat(days.late()).extracting(Tally::quantity).containsExactly(2.0);
    }

    static ItemForecaster alone(Item terms, List<SalesDay> days) {
        Sales sales = Sales.of(days, Period.DAY, days.getLast().date().plusDays(1));
        return new ItemForecaster(new Series(terms, sales, Ahead.NOTHING), Shared.NONE, 0);
    }

    private static List<SalesDay> weeksAnd(double... fromMonday) {
        return Stream.concat(
                        weeks(10).stream(),
                        IntStream.range(0, fromMonday.length)
                                .mapToObj(day -> SalesDay.of(MONDAY.plusDays(day), fromMonday[day])))
                .toList();
    }

    static List<SalesDay> weeks(double daily) {
        return MONDAY.minusWeeks(4)
                .datesUntil(MONDAY)
                .map(date -> SalesDay.of(date, daily))
                .toList();
    }
}
