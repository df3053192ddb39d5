package dev.leeway.simulation.timing;

import dev.leeway.inventory.heuristic.Aftermath;
import dev.leeway.inventory.heuristic.Silver;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.Workload;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.stock.PathSums;
import dev.leeway.simulation.stock.PathTask;
import dev.leeway.simulation.stock.StartingStock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Silver's rule with Monte Carlo expectations. A task is a state, and its result the order for it. */
public record SilverSearch(Problem problem, int paths, long seed)
        implements Workload<SilverSearch.Situation, SilverSearch.Order> {

    private static final double ORDERS_TRIED = 30;

    /** A state as {@link Shelf} lays it out. */
    public record Situation(int period, int[] state) {}

    /** What to order. */
    public record Order(int quantity) {}

    @Override
    public Class<Situation> taskType() {
        return Situation.class;
    }

    @Override
    public Class<Order> resultType() {
        return Order.class;
    }

    @Override
    public double work(Situation task) {
        int periods = Math.min(problem.orderPeriods().size() - task.period(), task.state().length + 2);
        return ORDERS_TRIED * (3000 + (double) paths * periods);
    }

    @Override
    public Kernel<Situation, Order> prepare(Backend backend) {
        var horizon = new Horizon(problem);
        Kernel<PathTask, PathSums> kernel = ItemPaths.workload(horizon, seed).prepare(backend);
        var silver = new Silver(horizon, (period, periods, state) -> {
            StartingStock start = ItemPaths.stock(horizon.shelf(), state);
            return order -> {
                List<OrderRule> rules = new ArrayList<>(Collections.nCopies(periods, OrderRule.NONE));
                rules.set(0, OrderRule.fixed(order));
                return aftermath(kernel.run(new PathTask(period, start, rules, 0, paths)));
            };
        });
        return new Kernel<>() {
            @Override
            public Order run(Situation task) {
                return new Order(silver.order(task.period(), task.state()));
            }

            @Override
            public void close() {
                kernel.close();
            }
        };
    }

    private static Aftermath aftermath(PathSums sums) {
        Aftermath aftermath = Aftermath.over(sums.periods().size());
        for (int k = 0; k < sums.periods().size(); k++) {
            Expected period = ItemPaths.mean(sums.periods().get(k), sums.paths());
            aftermath.held()[k] = period.held();
            aftermath.wasted()[k] = period.wasted();
            aftermath.lacking()[k] = period.lacking();
        }
        return aftermath;
    }
}
