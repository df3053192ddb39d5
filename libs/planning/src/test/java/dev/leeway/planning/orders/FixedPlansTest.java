package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static dev.leeway.planning.orders.RandomItems.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.simulation.timing.TimingSearch;
import dev.leeway.simulation.timing.Timings;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FixedPlansTest {
    private static final double[] MEANS = {800, 950, 200, 900, 800, 150, 650, 800, 900, 300, 150, 600};

    @Test
    void theTwelvePeriodCaseGetsTheKnownPlan() {
        Advice advice = advise(item(12, Service.Measure.FILL_RATE_PER_PERIOD), Method.FIXED_QUANTITIES);
        int[] known = {1955, 0, 1109, 0, 1688, 0, 0, 1904, 0, 1037, 0, 0};

        assertThat(advice.expectedCost()).isCloseTo(26_690, withinPercentage(0.15));
        for (int period = 0; period < known.length; period++) {
            assertThat(advice.quantities().get(period)).isCloseTo(known[period], withinPercentage(0.5));
        }
        assertThat(advice.fillRates()).allSatisfy(rate -> assertThat(rate).isGreaterThan(0.948));
    }

    @Test
    void aHorizonOfSeveralWindowsKeepsThePromiseToo() {
        Advice advice = advise(item(24, Service.Measure.FILL_RATE_PER_PERIOD), Method.FIXED_QUANTITIES);

        assertThat(advice.fillRates())
                .hasSize(24)
                .allSatisfy(rate -> assertThat(rate).isGreaterThan(0.948));
        assertThat(advice.expectedCost()).isLessThan(2 * 26_690 * 1.002);
    }

    @Test
    void aFillRatePerCycleHoldsInEachCycleAndCostsLess() {
        Advice advice = advise(item(12, Service.Measure.FILL_RATE_PER_CYCLE), Method.FIXED_QUANTITIES);
        double served = 0;
        double demand = 0;
        for (int period = 0; period < 12; period++) {
            served += advice.fillRates().get(period) * MEANS[period];
            demand += MEANS[period];
            if (period == 11 || advice.quantities().get(period + 1) > 0) {
                assertThat(served / demand).isCloseTo(0.95, within(0.002));
                served = 0;
                demand = 0;
            }
        }
        assertThat(advice.expectedCost()).isLessThan(26_000);
    }

    @Test
    void levelsKeepThePromiseForLessThanQuantities() {
        Advice advice = advise(item(12, Service.Measure.FILL_RATE_PER_PERIOD), Method.FIXED_TIMING);

        assertThat(advice.fillRates()).allSatisfy(rate -> assertThat(rate).isGreaterThan(0.947));
        assertThat(advice.expectedCost()).isLessThan(26_690);
    }

    @Test
    void anInStockTargetIsAQuantileOfDemand() {
        Advice advice = advise(item(1, Service.Measure.IN_STOCK), Method.AUTO);

        assertThat(advice.method()).isEqualTo(Method.FIXED_TIMING);
        assertThat((double) advice.orderNow()).isCloseTo(800 + 1.645 * 200, within(3.0));
    }

    @Test
    void aPeakAboveTheLargestOrderIsBuiltUpBefore() {
        Item.Builder item = item(1, Service.Measure.FILL_RATE_PER_PERIOD)
                .demand(Stream.of(10, 10, 60).map(Demand::poisson).toList())
                .terms(new OrderTerms(1, 0, 35));

        for (Method method : List.of(Method.FIXED_QUANTITIES, Method.FIXED_TIMING)) {
            assertThat(advise(item.shelfLife(3), method).fillRates()).allMatch(rate -> rate > 0.948);
            assertThat(advise(item.shelfLife(1), method).warnings())
                    .singleElement()
                    .asString()
                    .contains("not met in periods [3]");
        }
    }

    @Test
    void pruningAndSplittingLoseNoTiming() {
        for (int seed = 0; seed < 8; seed++) {
            var random = new SplittableRandom(seed);
            Item item = item(1, Service.Measure.values()[seed % 3])
                    .shelfLife(2 + seed % 3)
                    .leadTime(seed % 2)
                    .costs(new Costs(20 + random.nextInt(100), 2, 0.5, seed % 2, 0))
                    .demand(random.doubles(7, 5, 60).mapToObj(Demand::poisson).toList())
                    .build();
            Problem problem = Problem.of(item, MONDAY);
            var timings = new Timings(new Horizon(problem));
            var search = new TimingSearch(problem, false, 500, 1);
            List<TimingSearch.Subtree> everyTiming = new ArrayList<>();
            enumerate(timings.end(), item.shelfLife(), List.of(), everyTiming);
            List<TimingSearch.Subtree> subtrees = timings.lengths(0).stream()
                    .map(length -> new TimingSearch.Subtree(List.of(), List.of(length), timings.end(), true, 1))
                    .toList();

            assertThat(cheapest(RUNNER.run(search, subtrees)))
                    .as("%s", item)
                    .isCloseTo(cheapest(RUNNER.run(search, everyTiming)), within(1e-6));
        }
    }

    @Test
    void methodsThatCannotPromiseAreRefusedByName() {
        assertThatThrownBy(() -> advise(item(2, Service.Measure.IN_STOCK), Method.EXACT))
                .hasMessageContainingAll("exact", "service level", "fixed-timing");
        assertThatThrownBy(() ->
                        advise(item(2, Service.Measure.IN_STOCK).service(null).endless(true), Method.FIXED_TIMING))
                .hasMessageContainingAll("fixed-timing", "endless", "lookahead");
    }

    private static void enumerate(int end, int life, List<Integer> lengths, List<TimingSearch.Subtree> found) {
        int left = end - lengths.stream().mapToInt(length -> length).sum();
        if (left == 0) {
            found.add(new TimingSearch.Subtree(List.of(), lengths, end, false, 1));
        }
        for (int length = 1; length <= Math.min(life, left); length++) {
            enumerate(
                    end,
                    life,
                    Stream.concat(lengths.stream(), Stream.of(length)).toList(),
                    found);
        }
    }

    private static double cheapest(List<TimingSearch.Branch> branches) {
        return branches.stream().mapToDouble(TimingSearch.Branch::cost).min().orElseThrow();
    }

    private static Advice advise(Item.Builder item, Method method) {
        return Adviser.advise(item.build(), MONDAY, method, RUNNER);
    }

    private static Item.Builder item(int periods, Service.Measure measure) {
        return Item.named("case")
                .shelfLife(3)
                .costs(new Costs(1500, 2, 0.5, 0, 0))
                .service(new Service(measure, 0.95))
                .demand(IntStream.range(0, periods)
                        .mapToObj(t -> Demand.of(Demand.Distribution.NORMAL, MEANS[t % 12], MEANS[t % 12] / 4))
                        .toList());
    }
}
