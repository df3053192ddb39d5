package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.Progress;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.Workload;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
    private static final Item BUN = Item.named("bun")
            .shelfLife(2)
            .leadTime(1)
            .costs(new Costs(0, 4, 0.1, 1, 12))
            .build();
    private static final int HISTORY = 70;

    @ParameterizedTest
    @EnumSource(Method.class)
    void changingLaterSalesChangesNoEarlierOrder(Method method) {
        List<SalesDay> sales = sales(1, 100, 20);
        List<SalesDay> changed = sales.stream()
                .map(day ->
                        day.date().isBefore(MONDAY.plusDays(85)) ? day : SalesDay.of(day.date(), 3 * day.quantity()))
                .toList();

        List<Decision> before = run(BUN, sales, method).decisions();
        List<Decision> after = run(BUN, changed, method).decisions();

        assertThat(after.subList(0, 16)).isEqualTo(before.subList(0, 16));
        assertThat(after.stream().mapToInt(Decision::quantity).sum())
                .isGreaterThan(before.stream().mapToInt(Decision::quantity).sum());
    }

    @Test
    void itemsThatRunTogetherSeeNoneOfEachOthersLaterSalesWhateverTheirOrder() {
        List<Season> shop = IntStream.range(0, 4)
                .mapToObj(n -> season(BUN.toBuilder().name("shop " + n + "/bun").build(), sales(n, 110, 20)))
                .toList();
        List<SalesDay> tripled = sales(3, 110, 20).stream()
                .map(day ->
                        day.date().isBefore(MONDAY.plusDays(90)) ? day : SalesDay.of(day.date(), 3 * day.quantity()))
                .toList();
        List<Season> changed = List.of(
                shop.get(0), shop.get(1), shop.get(2), season(shop.get(3).item(), tripled));

        List<ItemResult> results = Backtest.run(shop, Method.AUTO, RUNNER);
        List<Decision> before = results.getFirst().decisions();
        List<Decision> after =
                Backtest.run(changed, Method.AUTO, RUNNER).getFirst().decisions();

        assertThat(after.subList(0, 21)).isEqualTo(before.subList(0, 21));
        assertThat(after).isNotEqualTo(before);
        assertThat(Backtest.run(shop.reversed(), Method.AUTO, RUNNER)).isEqualTo(results.reversed());
    }

    /** Shelf life 1 takes the shortcut of forecasting fewer days. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9})
    void eachOrderOfIndependentDaysIsTheAdviceOfItsDay(int leadTime) {
        Item item = BUN.toBuilder().shelfLife(1).leadTime(leadTime).build();
        List<SalesDay> sales = sales(5, HISTORY + 20, 20);
        Series whole = SeasonModels.whole(season(item, sales));
        NavigableMap<LocalDate, Shared> models = SeasonModels.train(List.of(season(item, sales)), Progress.NONE);

        for (Decision decision : run(item, sales, Method.AUTO).decisions()) {
            Series past = whole.with(whole.sales().until(decision.date(), Period.DAY));
            Forecast forecast =
                    new ItemForecaster(past, models.floorEntry(decision.date()).getValue(), 0).forecast();
            assertThat(decision.reason())
                    .isEqualTo(
                            Adviser.advise(item, forecast, Method.AUTO, RUNNER).reason());
        }
    }

    @Test
    void everyMethodRunsOddItemsWithinTheirTermsAndNeverFallsBack() {
        IntStream.range(0, Integer.getInteger("leeway.seeds", 150) / 3)
                .parallel()
                .forEach(seed -> {
                    var random = new SplittableRandom(seed);
                    int scale = new int[] {1, 4, 60}[seed % 3];
                    Method method = Method.values()[seed % Method.values().length];
                    Item.Builder terms = RandomItems.terms(random, method == Method.EXACT ? 2 : 14, scale);
                    if (method == Method.EXACT || method == Method.SILVER) {
                        terms.issuing(Issuing.FIFO).stock(Stock.EMPTY).leadTime(seed % 2);
                    } else if (Refusals.promises(method) && random.nextBoolean()) {
                        terms.service(new Service(Service.Measure.values()[random.nextInt(3)], 0.9));
                    }
                    Item item = terms.build();

                    for (Decision decision : run(item, sales(seed, HISTORY + 12, scale * 0.8), method)
                            .decisions()) {
                        int allowed = item.schedule().takesOrdersOn(decision.date())
                                ? item.terms().covering(decision.quantity())
                                : 0;
                        assertThat(decision.quantity())
                                .as("%s %s", method, item)
                                .isEqualTo(allowed);
                        assertThat(decision.fallback()).isFalse();
                    }
                });
    }

    @Test
    void todaysAdviceIsTheBacktestsFirstOrder() {
        List<SalesDay> sales = sales(2, HISTORY + 1, 20);
        Series past = SeasonModels.history(season(BUN, sales));
        Forecast forecast =
                new ItemForecaster(past, new Shared(Training.train(List.of(past), past.next())), 0).forecast();

        for (Method method : Method.values()) {
            assertThat(Adviser.advise(BUN, forecast, method, RUNNER).orderNow())
                    .isEqualTo(run(BUN, sales, method).decisions().getFirst().quantity())
                    .isPositive();
        }
    }

    @Test
    void aPromisedFillRateIsKeptOverASeason() {
        Item item = BUN.toBuilder()
                .costs(new Costs(0, 4, 0.1, 1, 0))
                .service(new Service(Service.Measure.FILL_RATE_PER_PERIOD, 0.95))
                .build();

        assertThat(run(item, sales(3, HISTORY + 400, 20), Method.AUTO).ledger().fillRate())
                .isBetween(0.935, 0.975);
    }

    @Test
    void oddHistoriesGiveSensibleOrders() {
        assertThat(order(60, _ -> 0)).isZero();
        assertThat(order(60, _ -> 10)).isEqualTo(10);
        assertThat(order(1, _ -> 4)).isBetween(3, 7);
        assertThat(order(60, day -> day == 30 ? 1 : 0)).isZero();
        assertThat(order(32, day -> day < 30 ? 0 : day == 30 ? 1 : 158)).isBetween(0, 30);
    }

    @Test
    void silverSimulatedAsksItsRunnerOnceForEachPlan() {
        var calls = new AtomicInteger();
        var counting = new BatchRunner() {
            @Override
            public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
                calls.incrementAndGet();
                return RUNNER.run(workload, tasks);
            }
        };

        List<Decision> decisions = Backtest.run(
                        season(BUN, sales(4, HISTORY + 28, 20)), Method.SILVER_SIMULATED, counting)
                .decisions();

        assertThat(calls.get())
                .isEqualTo(decisions.stream().map(Decision::planFrom).distinct().count())
                .isBetween(4, 8);
    }

    private static int order(int days, IntToDoubleFunction quantity) {
        List<SalesDay> history = IntStream.range(0, days)
                .mapToObj(day -> SalesDay.of(MONDAY.plusDays(day), quantity.applyAsDouble(day)))
                .toList();
        Forecast forecast = Forecaster.after(history).forecast(MONDAY.plusDays(days), Ahead.NOTHING);
        return Adviser.advise(BUN, forecast, Method.AUTO, RUNNER).orderNow();
    }

    private static ItemResult run(Item item, List<SalesDay> sales, Method method) {
        return Backtest.run(season(item, sales), method, RUNNER);
    }

    private static Season season(Item item, List<SalesDay> sales) {
        return Season.of(item, sales, Ahead.NOTHING, MONDAY.plusDays(HISTORY), LocalDate.MAX)
                .orElseThrow();
    }

    private static List<SalesDay> sales(long seed, int days, double level) {
        var random = new SplittableRandom(seed);
        return IntStream.range(0, days)
                .mapToObj(day -> {
                    double mean = level * (day % 7 == 5 ? 1.6 : 0.9);
                    return SalesDay.of(
                            MONDAY.plusDays(day),
                            DemandLaw.counts(mean, 2 * mean, 1e-9).quantile(random.nextDouble()));
                })
                .toList();
    }
}
