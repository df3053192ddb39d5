package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.Ahead;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RivalsTest {
    private static final Item BUN = Item.named("bun")
            .shelfLife(1)
            .leadTime(1)
            .costs(new Costs(0, 4, 0, 1, 12))
            .build();
    private static final int HISTORY = 35;

    @Test
    void theSameWeekdayRuleOrdersTheMeanOfTheLastFourOpenOnesInPacks() {
        Item item = BUN.toBuilder().terms(new OrderTerms(3, 0, 1000)).build();
        var random = new SplittableRandom(1);
        List<SalesDay> sales = IntStream.range(0, 90)
                .mapToObj(day -> new SalesDay(
                        MONDAY.plusDays(day),
                        day % 11 == 0 ? 0 : random.nextInt(20, 60),
                        false,
                        day % 11 == 0,
                        false,
                        false))
                .toList();
        var announced = new Ahead(
                sales.stream()
                        .map(day -> new CalendarDay(day.date(), day.closed(), false, false))
                        .toList(),
                List.of());

        Rivals.Run run = only(Rivals.of(List.of(season(item, sales, announced))), Rivals.SAME_WEEKDAY);

        for (int today = HISTORY; today < 89; today++) {
            double usual = IntStream.iterate(today + 1 - 7, day -> day >= 0, day -> day - 7)
                    .mapToObj(sales::get)
                    .filter(day -> !day.closed())
                    .limit(4)
                    .mapToDouble(SalesDay::quantity)
                    .average()
                    .orElseThrow();
            long need = sales.get(today + 1).closed() ? 0 : Math.round(run.setting() * usual);
            assertThat(run.orders().get(today - HISTORY)).as("day %d", today).isEqualTo((int) (need + 2) / 3 * 3);
        }
        assertThat(run.setting()).isBetween(0.9, 1.3);
    }

    /** On sales that repeat each week, a rule that knows its stock, lead time and order days wastes and loses nothing. */
    @ParameterizedTest
    @EnumSource(Unmet.class)
    void itKnowsWhatIsOnItsWayAndHowLongAnOrderMustLast(Unmet unmet) {
        Item item = BUN.toBuilder()
                .shelfLife(4)
                .leadTime(2)
                .unmet(unmet)
                .costs(new Costs(0, 4, 0.5, 1, 12))
                .schedule(new Schedule(List.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY), List.of(), List.of()))
                .build();

        Rivals.Run run = only(Rivals.of(List.of(season(item, 91, day -> 100 + 50 * (day % 7)))), Rivals.SAME_WEEKDAY);

        assertThat(run.setting()).isEqualTo(1);
        assertThat(run.orders().subList(7, 14)).containsExactly(200 + 250 + 300, 0, 0, 350 + 400 + 100 + 150, 0, 0, 0);
        assertThat(run.days().subList(2, 56)).allMatch(day -> day.fillRate() == 1 && day.wasted() == 0);
    }

    @Test
    void theStandingOrderIsTheBestOfAllFixedQuantities() {
        for (int seed = 0; seed < 40; seed++) {
            var random = new SplittableRandom(seed);
            Item item =
                    RandomItems.terms(random, 4, 2).schedule(Schedule.EVERY_DAY).build();
            Season season = season(item, 80, _ -> random.nextInt(12));
            double least = IntStream.range(0, 40)
                    .mapToDouble(wish -> onReference(season, _ -> item.terms().covering(wish))
                            .totalCost())
                    .min()
                    .orElseThrow();

            Rivals rivals = Rivals.of(List.of(season));

            assertThat(only(rivals, Rivals.STANDING_ORDER).ledger().totalCost())
                    .as("%s", item)
                    .isEqualTo(least);
            for (Rivals.Rival rival : rivals.all()) {
                assertThat(rival.ledger())
                        .isEqualTo(onReference(season, rival.items().getFirst().orders()::get))
                        .isEqualTo(rival.days().values().stream().reduce(Ledger.EMPTY, Ledger::plus));
            }
        }
    }

    @Test
    void aSteadySellerShowsNoSavingAlthoughParIsFarDearer() {
        var random = new SplittableRandom(2);
        Season season = season(BUN, 200, _ -> 18 + random.nextInt(5));
        Ledger own = Backtest.run(season, Method.AUTO, RUNNER).ledger();

        Rivals rivals = Rivals.of(List.of(season));

        assertThat(rivals.saving(own).share()).isBetween(-0.12, 0.05);
        assertThat(rivals.saving(own).against()).isNotEqualTo(Rivals.PAR_LEVEL);
        assertThat(rivals.named(Rivals.PAR_LEVEL).ledger())
                .isEqualTo(Backtest.hindsightPar(season).ledger());
        assertThat(rivals.named(Rivals.PAR_LEVEL).ledger().avoidableCost()).isGreaterThan(3 * own.avoidableCost());
    }

    @Test
    void ownOrdersAreTheStrongestOnlyIfTheyKeepTheServiceLevel() {
        Item item = BUN.toBuilder()
                .leadTime(0)
                .costs(new Costs(0, 4, 0, 1, 0))
                .service(new Service(Service.Measure.FILL_RATE_PER_PERIOD, 0.9))
                .build();
        Season season = season(item, 80, day -> 10 + day * 7 % 19);
        Function<Double, Rivals> ordering = share -> Rivals.of(
                List.of(season),
                Map.of(
                        "bun",
                        season.days().stream()
                                .collect(Collectors.toMap(SalesDay::date, day -> share * day.quantity()))));

        Rivals meagre = ordering.apply(0.5);

        assertThat(meagre.all().subList(0, 3)).allMatch(rival -> rival.ledger().fillRate() >= 0.9);
        assertThat(meagre.named(Rivals.OWN_ORDERS).ledger().totalCost())
                .isLessThan(meagre.strongest().ledger().totalCost());
        assertThat(ordering.apply(0.93).strongest().name()).isEqualTo(Rivals.OWN_ORDERS);
    }

    @Test
    void noRuleOrdersOutsideTheSale() {
        Item item = BUN.toBuilder()
                .schedule(new Schedule(
                        List.of(),
                        List.of(),
                        List.of(),
                        null,
                        MONDAY.plusDays(HISTORY + 10).toString()))
                .build();

        for (Rivals.Rival rival : Rivals.of(List.of(season(item, 60, day -> day <= HISTORY + 10 ? 20 : 0)))
                .all()) {
            assertThat(rival.items().getFirst().orders().subList(10, 25)).containsOnly(0);
            assertThat(rival.ledger().ordered()).isPositive();
        }
    }

    private static Rivals.Run only(Rivals rivals, String name) {
        return rivals.named(name).items().getFirst();
    }

    private static Ledger onReference(Season season, IntUnaryOperator orders) {
        Stock stock = Stock.EMPTY;
        Ledger sum = Ledger.EMPTY;
        for (int t = 0; t < season.days().size(); t++) {
            TradingDay day = TradingDay.of(
                    season.item(), stock, orders.applyAsInt(t), season.days().get(t));
            stock = day.stock();
            sum = sum.plus(day.ledger());
        }
        return sum;
    }

    private static Season season(Item item, int days, IntUnaryOperator sold) {
        return season(
                item,
                IntStream.range(0, days)
                        .mapToObj(day -> SalesDay.of(MONDAY.plusDays(day), sold.applyAsInt(day)))
                        .toList(),
                Ahead.NOTHING);
    }

    private static Season season(Item item, List<SalesDay> sales, Ahead ahead) {
        return Season.of(item, sales, ahead, MONDAY.plusDays(HISTORY), LocalDate.MAX)
                .orElseThrow();
    }
}
