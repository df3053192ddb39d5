package dev.leeway.planning.orders;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Effort;
import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathSums;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.stock.StartingStock;
import dev.leeway.simulation.stock.StockPaths;
import dev.leeway.simulation.timing.ItemPaths;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ordering up to one level on every order day: the item's own, or else the cheapest that keeps its promise. */
final class ParLevel {
    private static final int PATHS = 2000;
    private static final long SEED = 4;

    private final Horizon horizon;
    private final Horizon finite;
    private final BatchRunner runner;

    ParLevel(Horizon horizon, Horizon finite, BatchRunner runner) {
        this.horizon = horizon;
        this.finite = finite;
        this.runner = runner;
    }

    Solution solve() {
        Integer given = horizon.item().parLevel();
        int par = given != null ? given : search();
        Level level = Level.upTo(par, 0);
        Policy policy = Policy.of(horizon, period -> level);
        return new Solution(
                Method.PAR,
                policy,
                () -> FreshPaths.outlook(horizon, policy, rules(par), runner),
                null,
                Tuning.NONE,
                Collections.nCopies(horizon.periods(), level),
                List.of());
    }

    private int search() {
        int most = IntStream.range(0, finite.periods())
                .map(period -> finite.high(period, period + finite.leadTime() + finite.longestCycle(period) + 1, 4))
                .max()
                .orElse(0);
        boolean onKernels = finite.features().paths().cover(finite.item());
        return LevelGrid.best(horizon.item().service(), most, onKernels ? onKernels() : oneByOne());
    }

    private Function<List<Integer>, List<LevelGrid.Score>> onKernels() {
        StockPaths paths = ItemPaths.workload(finite, SEED);
        StartingStock start = ItemPaths.stock(finite.shelf(), finite.start());
        return levels -> {
            List<PathTask> tasks = levels.stream()
                    .map(par -> new PathTask(0, start, rules(par), 0, PATHS))
                    .toList();
            return runner.run(paths, tasks).stream().map(this::score).toList();
        };
    }

    /** For an item that the kernels do not support, on the few paths of a daily plan. */
    private Function<List<Integer>, List<LevelGrid.Score>> oneByOne() {
        var quick = new Horizon(
                new Problem(finite.item(), finite.problem().orderPeriods(), Effort.DAILY), finite.features());
        return levels -> levels.stream()
                .map(par -> new Evaluation(quick, Policy.of(quick, _ -> Level.upTo(par, 0))).run())
                .map(outlook -> score(outlook.periods(), outlook.weighted().cost(finite.costs())))
                .toList();
    }

    private LevelGrid.Score score(PathSums sums) {
        return score(
                sums.periods().stream()
                        .map(period -> ItemPaths.mean(period, PATHS))
                        .toList(),
                sums.meanCost());
    }

    private LevelGrid.Score score(List<Expected> periods, double cost) {
        Expected reached = new Outlook(periods, List.of(), 0, PATHS).sum(finite.leadTime(), periods.size());
        // Where life goes on after the last period, what is left then will still sell.
        boolean goesOn = !horizon.thorough() || horizon.item().endless();
        double refund = goesOn
                ? finite.costs().unit()
                        * periods.getLast().held()
                        * Outlook.weights(finite).getLast()
                : 0;
        double inStock = 1 - reached.stockOuts() / Math.max(1, periods.size() - finite.leadTime());
        return new LevelGrid.Score(cost - refund, reached.fillRate(), inStock);
    }

    private List<OrderRule> rules(int par) {
        OrderTerms terms = finite.terms();
        OrderRule rule = OrderRule.upTo(par).limited(terms.packSize(), terms.smallest(), terms.largest());
        return IntStream.range(0, finite.periods())
                .mapToObj(period -> finite.takesOrder(period) ? rule : OrderRule.NONE)
                .toList();
    }
}
