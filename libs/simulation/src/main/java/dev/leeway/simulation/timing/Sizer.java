package dev.leeway.simulation.timing;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.inventory.horizon.Search;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds, on sample paths, the cheapest size of a cycle's order that keeps the promise. For one thread. */
final class Sizer {
    private static final int LONGEST_LIFE_FOLLOWED = 28;

    private final Horizon horizon;
    private final boolean levels;
    private final IntFunction<int[]> demand;
    private final Paths scratch;

    /**
     * What a cycle brings from its delivery until the next.
     *
     * @param carried the mean stock, less backlog, that it hands on
     * @param shortfall by how much it misses the service level; not above 0 if it does not
     * @param worth its cost, less the price of what it hands on that will sell
     */
    record Trial(Cycle cycle, double cost, double carried, double shortfall, double worth, double ordered) {}

    Sizer(Horizon horizon, boolean levels, IntFunction<int[]> demand, int paths) {
        this.horizon = horizon;
        this.levels = levels;
        this.demand = demand;
        scratch = new Paths(horizon, paths);
    }

    /** The best size of at least {@code floor}, or the largest if none keeps the promise. */
    Trial best(Paths from, int period, int length, int floor) {
        Map<Integer, Trial> tried = new HashMap<>();
        IntFunction<Trial> trial = size -> tried.computeIfAbsent(size, _ -> run(from, new Cycle(period, length, size)));
        Trial none = trial.apply(0);
        boolean mayWait = floor == 0 && none.shortfall() <= 0;
        boolean priced = horizon.costs().shortage() > 0;
        if (!horizon.takesOrder(period) || (mayWait && !priced)) {
            return none;
        }
        OrderTerms terms = horizon.terms();
        int step = levels ? 1 : terms.packSize();
        int end = period + horizon.leadTime() + length;
        double sd = Math.sqrt(horizon.variance(period, end));
        double guess = horizon.mean(period, end) + sd - (levels ? 0 : position(from, period));
        int ample = horizon.high(period, end, 8) + (horizon.shelf().backlog() ? horizon.high(0, period, 8) : 0);
        ample = Math.max(floor, 2 * ample + horizon.start()[horizon.shelf().places()] + 1);
        int least = Math.max(Math.ceilDiv(floor, step), levels ? 1 : terms.smallest() / step);
        int most = levels ? ample : terms.covering(ample) / step;
        if (horizon.item().service() != null) {
            var search =
                    new Search(least, most, steps -> trial.apply(steps * step).shortfall());
            // Where even the largest order falls short, a larger size than reaches that order is of no use.
            double unavoidable = terms.largest() < ample ? Math.max(0, search.at(most)) : 0;
            least = new Search(least, most, steps -> search.at(steps) - unavoidable)
                    .firstAtMostZero(guess / step, sd / 2 / step);
        }
        if (priced) {
            least = new Search(least, most, steps -> trial.apply(steps * step).worth())
                    .minimum(guess / step, sd / 2 / step);
        }
        Trial best = trial.apply(least * step);
        return mayWait && none.worth() <= best.worth() ? none : best;
    }

    /** Places a cycle's order, and moves on to the period of the next. */
    void advance(Paths paths, Cycle cycle) {
        for (int period = cycle.period(); period < cycle.end(); period++) {
            step(paths, cycle, period);
        }
    }

    Trial run(Paths from, Cycle cycle) {
        scratch.copy(from);
        Costs costs = horizon.costs();
        int arrival = cycle.period() + horizon.leadTime();
        int end = arrival + cycle.length();
        var promise = new Promise(horizon.item().service());
        double cost = 0;
        double ordered = 0;
        for (int period = cycle.period(); period < end; period++) {
            step(scratch, cycle, period);
            cost += weight(period) * (scratch.orderingCost() + (period >= arrival ? scratch.shelfCost() : 0));
            ordered += scratch.ordered();
            // No size can serve a period beyond the order's life.
            if (period >= arrival && period < arrival + horizon.life()) {
                promise.add(horizon.demand(period).mean(), scratch, demand.apply(period));
            }
        }
        double carried = scratch.held() - (horizon.shelf().backlog() ? scratch.lacking() : 0);
        double worth = cost - (end < horizon.periods() ? weight(cycle.end()) * costs.unit() * carried : 0);
        if (costs.shortage() > 0 && horizon.life() <= LONGEST_LIFE_FOLLOWED) {
            for (int period = end; period < horizon.clip(arrival + horizon.life()) && scratch.held() > 0; period++) {
                step(scratch, cycle, period);
                worth += weight(period) * (costs.waste() + costs.unit()) * scratch.wasted();
            }
        }
        return new Trial(cycle, cost, carried, promise.shortfall(), worth, ordered);
    }

    double weight(int period) {
        return StrictMath.pow(horizon.item().discount(), period);
    }

    private void step(Paths paths, Cycle cycle, int period) {
        if (levels && period == cycle.period()) {
            paths.order(period, cycle.level(horizon));
        } else {
            paths.order(period == cycle.period() ? cycle.size() : 0);
        }
        paths.sell(demand.apply(period));
    }

    private static double position(Paths paths, int period) {
        int[] positions = paths.usablePositions(period, 1);
        return Arrays.stream(positions, 0, Math.min(256, positions.length))
                .average()
                .orElse(0);
    }

    /** A service level, measured over one cycle. */
    private static final class Promise {
        private final @Nullable Service service;
        private double worst;
        private double demand;
        private double unserved;

        Promise(@Nullable Service service) {
            this.service = service;
        }

        void add(double mean, Paths paths, int[] asked) {
            if (service != null && mean > 0) {
                double missed = paths.unserved(asked);
                worst = Math.max(
                        worst, service.measure() == Service.Measure.IN_STOCK ? paths.stockOuts() : missed / mean);
                demand += mean;
                unserved += missed;
            }
        }

        double shortfall() {
            if (service == null || demand == 0) {
                return -1;
            }
            return (service.measure() == Service.Measure.FILL_RATE_PER_CYCLE ? unserved / demand : worst)
                    - (1 - service.target());
        }
    }
}
