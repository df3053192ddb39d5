package dev.leeway.simulation.timing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Cancellation;
import dev.leeway.simulation.stock.DemandDraws;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the subtrees of one search share: sample paths, bounds and the plan to beat. Several threads may use it. */
final class TimingTree {
    /** A daily plan uses the bounds only to rank branches, not to drop them. */
    private static final int PATHS_TO_RANK = 256;

    final Horizon horizon;
    final Timings timings;

    private final TimingSearch search;
    private final DemandDraws draws;
    private final Map<Integer, int[]> demand = new ConcurrentHashMap<>();
    private final Map<TimingSearch.Subtree, TimingSearch.Branch> toBeat = new ConcurrentHashMap<>();
    private double @Nullable [] bounds;

    TimingTree(TimingSearch search) {
        this.search = search;
        horizon = new Horizon(search.problem());
        timings = new Timings(horizon);
        // Each draw is used many times over, so the vector kernels would not repay the time they take to compile.
        draws = new DemandDraws(ItemPaths.workload(horizon, search.seed()).demand(), search.seed(), Backend.SCALAR);
    }

    Sizer sizer() {
        return new Sizer(horizon, search.levels(), this::demand, search.paths());
    }

    Paths paths() {
        return new Paths(horizon, search.paths());
    }

    /** The most promising branch after a subtree's settled cycles, whichever subtree holds it. */
    TimingSearch.Branch toBeat(TimingSearch.Subtree task) {
        return toBeat.computeIfAbsent(
                new TimingSearch.Subtree(task.settled(), List.of(), task.until(), false, 1),
                whole -> new Descent(this, whole).promising());
    }

    /** The least that the cycles from a period on can cost, before any credit for the stock that they inherit. */
    synchronized double bound(int period) {
        if (bounds == null) {
            bounds = shortestPaths();
        }
        return bounds[period];
    }

    /** Each cycle at its best: from an empty shelf, with no lead time to blur it, and with all it leaves refunded. */
    private double[] shortestPaths() {
        Item item = horizon.item();
        var ideal = new Horizon(new Problem(
                item.toBuilder().leadTime(0).stock(Stock.EMPTY).build(),
                Collections.nCopies(horizon.periods(), true),
                search.problem().effort()));
        int paths = horizon.thorough() ? search.paths() : Math.min(PATHS_TO_RANK, search.paths());
        var sizer = new Sizer(ideal, false, this::demand, paths);
        var empty = new Paths(ideal, paths);
        int lead = horizon.leadTime();
        double[] least = new double[timings.end() + 1];
        for (int period = timings.end() - 1; period >= 0; period--) {
            Cancellation.check();
            least[period] = Double.POSITIVE_INFINITY;
            for (int length : timings.lengths(period)) {
                Sizer.Trial trial = sizer.best(empty, period + lead, length, 0);
                int end = period + length;
                double refund =
                        end < timings.end() ? sizer.weight(end) * item.costs().unit() * trial.carried() : 0;
                least[period] = Math.min(least[period], trial.cost() - refund + least[end]);
            }
        }
        return least;
    }

    private int[] demand(int period) {
        return demand.computeIfAbsent(period, each -> draws.of(each, 0, search.paths()));
    }
}
