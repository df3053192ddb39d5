package dev.leeway.planning.orders;

import static dev.leeway.planning.orders.RandomItems.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.heuristic.Aftermath;
import dev.leeway.inventory.heuristic.Silver;
import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.horizon.Shelf;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.timing.ItemPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds every fast form of the day's stock rule to {@link TradingDay}. CudaTest holds the CUDA kernel to the scalar one.
 * Set -Dleeway.seeds for a longer run.
 */
class StockRuleTest {
    private static final int SEEDS = Integer.getInteger("leeway.seeds", 200);
    private static final int PATHS = 19;

    private record Day(double held, double wasted, double lacking, double cost) {}

    @Test
    void everyFormThatStepsGivesTheReferencesDays() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new SplittableRandom(seed);
            int[] orders = IntStream.range(0, random.nextInt(1, 30))
                    .map(_ -> random.nextBoolean() ? 0 : random.nextInt(20))
                    .toArray();
            Item item = RandomItems.terms(random, 9, 3)
                    .discount(1)
                    .demand(Stream.generate(() -> certain(random.nextInt(10)))
                            .limit(orders.length)
                            .toList())
                    .build();
            var horizon = new Horizon(Problem.of(item, MONDAY));
            var slow = new Horizon(horizon.problem(), UnsupportedFeatureTest.lacking("Item: name"));
            List<Day> reference = onReference(horizon, fixed(orders));

            assertThat(onShelf(horizon, orders)).as("Shelf, %s", item).isEqualTo(reference);
            for (Horizon each : List.of(horizon, slow)) {
                assertThat(onPaths(each, orders)).as("Paths, %s", item).isEqualTo(reference);
                assertThat(days(new Evaluation(each, fixed(orders)).run().periods(), item.costs()))
                        .as("Evaluation, %s", item)
                        .isEqualTo(reference);
            }
            for (Backend backend : List.of(Backend.SCALAR, Backend.SIMD)) {
                assertThat(onKernel(horizon, orders, backend))
                        .as("%s, %s", backend, item)
                        .isEqualTo(reference);
            }
        }
    }

    @Test
    void theRivalsStockGivesTheReferencesDaysOnFractionsToo() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new SplittableRandom(seed);
            Item item = RandomItems.terms(random, 9, 3).build().emptied();
            var running = new RunningStock(
                    item, seed % 4 == 0 ? UnsupportedFeatureTest.lacking("Item: name") : ItemFeatures.SUPPORTED);
            Stock stock = Stock.EMPTY;
            Ledger sum = Ledger.EMPTY;
            for (int t = 0; t < 30; t++) {
                int order = random.nextBoolean() ? 0 : random.nextInt(20);
                var sales = SalesDay.of(MONDAY.plusDays(t), random.nextDouble(-1, 10));
                TradingDay day = TradingDay.of(item, stock, order, sales);
                stock = day.stock();
                sum = sum.plus(day.ledger());
                running.trade(order, sales);

                assertThat(running.stock()).as("%s", item).isEqualTo(stock);
                assertThat(running.position()).isEqualTo(stock.position());
                assertThat(running.ledger()).isEqualTo(sum);
            }
        }
    }

    @Test
    void theDynamicProgrammesCostIsWhatItsPolicyCostsOnTheReference() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Item item = RandomItems.tiny(seed);
            var horizon = new Horizon(Problem.of(item, MONDAY));
            Exact exact = Exact.within(horizon, Exact.MOST_STEPS).orElseThrow();
            List<Day> days = onReference(horizon, exact.policy());

            assertThat(exact.cost())
                    .as("%s", item)
                    .isCloseTo(
                            IntStream.range(0, days.size())
                                    .mapToDouble(t -> Math.pow(item.discount(), t)
                                            * days.get(t).cost())
                                    .sum(),
                            within(1e-7));
        }
    }

    @Test
    void silversClosedFormOrdersAsItWouldOnTheReference() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Item item = RandomItems.tiny(seed).toBuilder().issuing(Issuing.FIFO).build();
            var horizon = new Horizon(Problem.of(item, MONDAY));
            Aftermath.Source enumerated = (_, _, _) -> order -> {
                List<Day> days = onReference(horizon, fixed(new int[] {order}));
                return new Aftermath(
                        days.stream().mapToDouble(Day::held).toArray(),
                        days.stream().mapToDouble(Day::wasted).toArray(),
                        days.stream().mapToDouble(Day::lacking).toArray());
            };

            assertThat(Silver.analytical(horizon).order(0, horizon.start()))
                    .as("%s", item)
                    .isEqualTo(new Silver(horizon, enumerated).order(0, horizon.start()));
        }
    }

    /** Each day's expectation, over every sequence of demands. */
    private static List<Day> onReference(Horizon horizon, Policy policy) {
        double[][] sums = new double[horizon.periods()][4];
        follow(horizon, policy, 0, horizon.item().stock(), 1, sums);
        return Stream.of(sums)
                .map(sum -> new Day(sum[0], sum[1], sum[2], sum[3]))
                .toList();
    }

    private static void follow(
            Horizon horizon, Policy policy, int period, Stock stock, double chance, double[][] sums) {
        if (period == sums.length) {
            return;
        }
        Item item = horizon.item();
        int order = policy.order(period, horizon.shelf().state(stock));
        DemandLaw law = horizon.demand(period);
        for (int demand = law.least(); demand <= law.most(); demand++) {
            TradingDay day = TradingDay.of(item, stock, order, SalesDay.of(MONDAY.plusDays(period), demand));
            double both = chance * law.chance(demand);
            double lacking = item.unmet() == Unmet.LOST
                    ? demand - day.ledger().served()
                    : day.stock().backlog();
            sums[period][0] += both * day.stock().totalOnHand();
            sums[period][1] += both * day.ledger().wasted();
            sums[period][2] += both * lacking;
            sums[period][3] += both * day.ledger().totalCost();
            if (both > 0) {
                follow(horizon, policy, period + 1, day.stock(), both, sums);
            }
        }
    }

    private static List<Day> onShelf(Horizon horizon, int[] orders) {
        int[] state = horizon.start();
        var flow = new Shelf.Flow();
        List<Day> days = new ArrayList<>();
        for (int t = 0; t < orders.length; t++) {
            horizon.shelf().step(state, orders[t], horizon.demand(t).most(), state, flow);
            double cost = horizon.costs().of(Math.min(1, orders[t]), orders[t], flow.held, flow.wasted, flow.lacking);
            days.add(new Day(flow.held, flow.wasted, flow.lacking, cost));
        }
        return days;
    }

    private static List<Day> onPaths(Horizon horizon, int[] orders) {
        var paths = new Paths(horizon, 2);
        paths.reset(horizon.start());
        List<Day> days = new ArrayList<>();
        for (int t = 0; t < orders.length; t++) {
            int demand = horizon.demand(t).most();
            paths.order(orders[t]);
            paths.sell(new int[] {demand, demand});
            days.add(new Day(paths.held(), paths.wasted(), paths.lacking(), paths.orderingCost() + paths.shelfCost()));
        }
        return days;
    }

    private static List<Day> onKernel(Horizon horizon, int[] orders, Backend backend) {
        List<OrderRule> rules = IntStream.of(orders).mapToObj(OrderRule::fixed).toList();
        var task = new PathTask(0, ItemPaths.stock(horizon.shelf(), horizon.start()), rules, 0, PATHS);
        return new LocalRunner(backend, 1)
                .run(ItemPaths.workload(horizon, 1), List.of(task)).getFirst().periods().stream()
                        .map(sums -> new Day(
                                (double) sums.held() / PATHS,
                                (double) sums.wasted() / PATHS,
                                (double) sums.shortage() / PATHS,
                                sums.cost() / PATHS))
                        .toList();
    }

    private static List<Day> days(List<Expected> periods, Costs costs) {
        return periods.stream()
                .map(each -> new Day(each.held(), each.wasted(), each.lacking(), each.cost(costs)))
                .toList();
    }

    private static Policy fixed(int[] orders) {
        return (period, states) -> states.stream()
                .mapToInt(_ -> period < orders.length ? orders[period] : 0)
                .toArray();
    }

    private static Demand certain(int units) {
        double[] weights = new double[units + 1];
        weights[units] = 1;
        return Demand.empirical(weights);
    }
}
