package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Orders from a forecast, against the thorough methods and against plain sums. */
class DailyOrdersTest {
    private static final Item BUN = Item.named("bun")
            .shelfLife(3)
            .leadTime(1)
            .costs(new Costs(0, 4, 0.1, 1, 12))
            .build();

    @Test
    void independentDaysGetTheCheapestOfAllOrders() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new SplittableRandom(seed);
            Item item = independent(random).schedule(Schedule.EVERY_DAY).build();
            double mean = random.nextDouble(0.1, 30);
            double there = item.leadTime() == 0 ? item.stock().totalOnHand() : 0;
            double least = IntStream.range(0, 200)
                    .mapToDouble(wish -> poissonCost(item, mean, item.terms().covering(wish), there))
                    .min()
                    .orElseThrow();

            int order = Adviser.advise(item, flat(MONDAY, mean, Math.sqrt(mean)), Method.AUTO, RUNNER)
                    .orderNow();

            assertThat(order).isEqualTo(item.terms().covering(order));
            assertThat(poissonCost(item, mean, order, there)).as("%s", item).isCloseTo(least, within(1e-3));
        }
    }

    @Test
    void whatTheyAreExpectedToBringIsWhatTheDynamicProgrammeFinds() {
        for (int seed = 0; seed < 40; seed++) {
            Item item = independent(new SplittableRandom(seed)).build();
            Forecast forecast = flat(MONDAY, 4, 2.5);

            Advice direct = Adviser.advise(item, forecast, Method.AUTO, RUNNER);
            Advice programme =
                    Adviser.advise(Problem.daily(item, item.stock(), forecast).item(), MONDAY, Method.EXACT, RUNNER);

            assertThat(direct.method()).isEqualTo(Method.EXACT);
            assertThat(direct.expectedCost()).as("%s", item).isCloseTo(programme.expectedCost(), within(0.01));
        }
    }

    @Test
    void theyFollowTodaysSpreadWithoutANewPlan() {
        Item item = BUN.toBuilder().shelfLife(1).build();
        Forecast wider = flat(MONDAY.plusDays(1), 300, 120);

        Desk desk = planned(Desk.open(item, Method.AUTO, flat(MONDAY, 100, 12)))
                .observe(new ClosedPeriod(SalesDay.of(MONDAY, 100), wider, true));

        assertThat(desk.planRequest()).isEmpty();
        assertThat(desk.decide().decision().quantity())
                .isEqualTo(DemandLaw.counts(300, 120 * 120, 1e-9).quantile((12 - 4) / (12 + 1.0)));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aFirmExtraRaisesOneOrderByJustThatMuch(Method method) {
        Service service = Refusals.promises(method) ? new Service(Service.Measure.FILL_RATE_PER_PERIOD, 0.95) : null;
        for (int life : new int[] {1, 3}) {
            Item item = BUN.toBuilder()
                    .shelfLife(life)
                    .leadTime(life == 1 ? 1 : 2)
                    .service(service)
                    .build();
            List<Integer> expected = new ArrayList<>(orders(item, method, 7, day -> mixed(day, 4, 0), _ -> 8));
            expected.set(4 - item.leadTime(), expected.get(4 - item.leadTime()) + 100);

            // Which units the extra takes changes the ages of those left, so later orders may differ a little.
            assertThat(orders(item, method, 5, day -> mixed(day, 4, 100), day -> day == 4 ? 108 : 8))
                    .isEqualTo(expected.subList(0, 5));
        }
    }

    @Test
    void stockThatIsPlainlySpareServesAFirmExtra() {
        Item stocked = BUN.toBuilder()
                .shelfLife(Item.NO_EXPIRY)
                .stock(new Stock(List.of(500.0), List.of(), 0))
                .build();

        assertThat(orders(stocked, Method.AUTO, 1, day -> mixed(day, 1, 100), _ -> 8))
                .containsExactly(0);
        assertThat(orders(stocked, Method.AUTO, 1, day -> mixed(day, 1, 600), _ -> 8)
                        .getFirst())
                .isBetween(116, 140);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void nothingIsOrderedOutsideTheSaleAndStockRunsDownTowardsItsEnd(Method method) {
        Item item = BUN.toBuilder()
                .shelfLife(Item.NO_EXPIRY)
                .parLevel(60)
                .schedule(new Schedule(List.of(), List.of(), List.of(), "2024-01-05", "2024-01-14"))
                .build();

        List<Integer> orders = orders(
                item, method, 18, day -> flat(MONDAY.plusDays(day), 10, 3), day -> day >= 4 && day < 14 ? 10 : 0);

        assertThat(orders.subList(0, 3)).containsOnly(0);
        assertThat(orders.get(3)).isGreaterThanOrEqualTo(10);
        assertThat(orders.subList(13, 18)).containsOnly(0);
        assertThat(orders.stream().mapToInt(units -> units).sum()).isBetween(97, 110);
    }

    @Test
    void anItemsOwnDemandEndsWithItsSale() {
        Item.Builder item = BUN.toBuilder().shelfLife(Item.NO_EXPIRY).costs(new Costs(9, 4, 0, 0, 12));
        Advice cutShort = Adviser.advise(
                item.demand(Collections.nCopies(4, Demand.poisson(5))).build(), MONDAY, Method.EXACT, RUNNER);
        item.demand(Collections.nCopies(9, Demand.poisson(5)))
                .schedule(new Schedule(List.of(), List.of(), List.of(), null, "2024-01-04"));

        // Without a holding cost, the periods after the end add nothing.
        assertThat(Adviser.advise(item.build(), MONDAY, Method.EXACT, RUNNER).expectedCost())
                .isCloseTo(cutShort.expectedCost(), within(1e-6));
        assertThatThrownBy(() -> Adviser.advise(item.endless(true).build(), MONDAY, Method.EXACT, RUNNER))
                .hasMessageContaining("from and until");
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 1", "3, 0, 4", "3, 15, 1"})
    void lookaheadFromAStoredPlanCostsHardlyMoreThanTheOptimum(int life, double fee, int pack) {
        Item item = BUN.toBuilder()
                .shelfLife(life)
                .costs(new Costs(fee, 4, 0.1, 1, 12))
                .terms(new OrderTerms(pack, 0, 1000))
                .build();

        assertThat(avoidableCost(item, Method.LOOKAHEAD)).isLessThan(1.03 * avoidableCost(item, Method.EXACT));
    }

    private static double avoidableCost(Item item, Method method) {
        var random = new SplittableRandom(1);
        DemandLaw law = DemandLaw.counts(6, 9, 1e-9);
        Desk desk = Desk.open(item, method, flat(MONDAY, 6, 3));
        for (int day = 1; day <= 1500; day++) {
            var sales = SalesDay.of(desk.today(), law.quantile(random.nextDouble()));
            desk = planned(desk)
                    .decide()
                    .desk()
                    .observe(new ClosedPeriod(sales, flat(MONDAY.plusDays(day), 6, 3), false));
        }
        return desk.ledger().avoidableCost();
    }

    private static List<Integer> orders(
            Item item, Method method, int days, IntFunction<Forecast> forecasts, IntUnaryOperator sold) {
        Desk desk = Desk.open(item, method, forecasts.apply(0));
        List<Integer> orders = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            desk = planned(desk).decide().desk();
            orders.add(desk.ordered());
            desk = desk.observe(
                    new ClosedPeriod(SalesDay.of(desk.today(), sold.applyAsInt(day)), forecasts.apply(day + 1), false));
        }
        return orders;
    }

    private static Desk planned(Desk desk) {
        return desk.planRequest()
                .map(request -> desk.adopt(Planner.plan(request, RUNNER)))
                .orElse(desk);
    }

    private static Item.Builder independent(SplittableRandom random) {
        Item item = RandomItems.terms(random, 0, 3).build();
        return item.toBuilder()
                .shelfLife(1)
                .unmet(Unmet.LOST)
                .stock(new Stock(item.stock().onHand(), item.stock().onOrder(), 0));
    }

    private static double poissonCost(Item item, double mean, int order, double there) {
        Costs costs = item.costs();
        double later = 0;
        double chance = Math.exp(-mean);
        for (int demand = 0; demand < 150; demand++) {
            double over = order + there - demand;
            later += chance * (over > 0 ? costs.waste() * over : -costs.shortage() * over);
            chance *= mean / (demand + 1);
        }
        return (order > 0 ? costs.order() : 0)
                + costs.unit() * order
                + Math.pow(item.discount(), item.leadTime()) * later;
    }

    private static Forecast flat(LocalDate from, double mean, double sd) {
        return new Forecast(from, Collections.nCopies(14, mean), Collections.nCopies(14, sd));
    }

    /** Eight a day, and firm units on one. */
    private static Forecast mixed(int today, int firmDay, double firm) {
        List<Forecast.Detail> days = IntStream.range(0, 14)
                .mapToObj(offset -> new Forecast.Detail(
                        offset, new Demand.Mixture(0, 8, 3, today + offset == firmDay ? firm : 0), ""))
                .toList();
        List<Double> means =
                days.stream().map(day -> day.mixture().demand().mean()).toList();
        return new Forecast(MONDAY.plusDays(today), means, Collections.nCopies(14, 3.0), Period.DAY, days, null);
    }
}
