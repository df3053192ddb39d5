package dev.leeway.planning.orders;

import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathSums;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.timing.ItemPaths;
import java.util.List;

/** Evaluates rules that the stock kernels can follow: exactly if that is quick, else on paths that no search has seen. */
final class FreshPaths {
    private static final double EXACT_NANOS = 1e8;
    private static final int PATHS = 200_000;
    private static final int FEW_PERIODS = 60;
    private static final int PATHS_A_TASK = 50_000;
    private static final long SEED = 1000;

    private FreshPaths() {}

    /** The policy and the rules must be the same thing. */
    static Outlook outlook(Horizon horizon, Policy policy, List<OrderRule> rules, BatchRunner runner) {
        var evaluation = new Evaluation(horizon, policy);
        if (!horizon.thorough()
                || horizon.item().endless()
                || !horizon.features().paths().cover(horizon.item())) {
            return evaluation.run();
        }
        return evaluation.overAllStates(EXACT_NANOS).orElseGet(() -> {
            var task = new PathTask(0, ItemPaths.stock(horizon.shelf(), horizon.start()), rules, 0, PATHS);
            // Every backend gives the same bits, and a small job ends before the others have warmed up.
            BatchRunner quickest = rules.size() <= FEW_PERIODS ? new LocalRunner(Backend.SCALAR) : runner;
            PathSums sums = quickest.run(ItemPaths.workload(horizon, SEED), task.split(PATHS_A_TASK)).stream()
                    .reduce(PathSums::plus)
                    .orElseThrow();
            return new Outlook(
                    sums.periods().stream()
                            .map(period -> ItemPaths.mean(period, PATHS))
                            .toList(),
                    Outlook.weights(horizon),
                    1.96 * sums.standardError(),
                    PATHS);
        });
    }
}
