package dev.leeway.inventory.horizon;

import dev.leeway.inventory.DemandLaw;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Works out what a policy costs: over every state it can reach where that is affordable, else on fresh samples. */
public final class Evaluation {
    private static final double NEGLIGIBLE = 1e-14;
    private static final double RARE = 1e-5;
    private static final double NANOS_PER_PLACE = 6;
    private static final int MOST_STATES = 500_000;
    private static final long SEED = 0x5EED_0F_F2E5L;

    private final Horizon horizon;
    private final Shelf shelf;
    private final Policy policy;
    private final List<Double> weights;
    private double nanosPerOrder;
    private @Nullable Policy understudy;
    private Watcher watcher = (period, state, order, chance) -> {};

    /** Hears of each order with the chance that it is placed. */
    @FunctionalInterface
    public interface Watcher {
        void saw(int period, int[] state, int order, double chance);

        /** What was heard so far is void, because the evaluation starts again on samples. */
        default void restart() {}
    }

    public Evaluation(Horizon horizon, Policy policy) {
        this.horizon = horizon;
        this.shelf = horizon.shelf();
        this.policy = policy;
        this.weights = Outlook.weights(horizon);
    }

    /** For a policy that is slow to ask: the understudy answers for states with a chance below 1 in 100,000. */
    public Evaluation costing(double nanos, Policy quick) {
        nanosPerOrder = nanos;
        understudy = quick;
        return this;
    }

    public Evaluation watchedBy(Watcher other) {
        watcher = other;
        return this;
    }

    public Outlook run() {
        double budget = 4e9;
        double perPath = weights.size() * (nanosPerOrder + 100 + 2 * NANOS_PER_PLACE * shelf.places());
        if (!horizon.thorough()) {
            return onSamples(Math.clamp((long) (budget / 10 / perPath), 20, 400));
        }
        return overAllStates(budget).orElseGet(() -> onSamples(Math.clamp((long) (budget / 2 / perPath), 30, 100_000)));
    }

    /** Empty if it would take more than about so many nanoseconds, as counted in steps. */
    public Optional<Outlook> overAllStates(double budget) {
        var now = new StateSet();
        now.add(horizon.start(), 1);
        List<Expected> periods = new ArrayList<>();
        Map<Situation, Integer> known = new HashMap<>();
        double spent = 0;
        for (int period = 0; period < weights.size(); period++) {
            DemandLaw law = horizon.demand(period);
            List<int[]> likely = new ArrayList<>();
            for (int i = 0; i < now.states().size(); i++) {
                int[] state = now.states().get(i);
                if (understudy != null && now.weight(i) >= RARE && !known.containsKey(situation(period, state))) {
                    likely.add(state);
                }
            }
            double stepping = now.states().size() * (law.most() - law.least() + 1.0) * NANOS_PER_PLACE * shelf.places();
            double asking = likely.size() * nanosPerOrder;
            double toCome = stepping * (weights.size() - period) + asking * Math.max(1, horizon.periods() - period);
            if (spent + toCome > budget) {
                return Optional.empty();
            }
            spent += stepping + asking;
            int[] orders = orders(period, now, likely, known);
            var next = new StateSet();
            var sums = new Sums();
            for (int i = 0; i < orders.length; i++) {
                spread(period, now.states().get(i), orders[i], now.weight(i), next, sums);
                if (next.states().size() > MOST_STATES) {
                    return Optional.empty();
                }
            }
            periods.add(sums.expected());
            now = next;
        }
        return Optional.of(new Outlook(periods, weights, 0, 0));
    }

    private int[] orders(int period, StateSet now, List<int[]> likely, Map<Situation, Integer> known) {
        if (understudy == null) {
            return policy.orders(period, now.states());
        }
        int[] answers = policy.orders(period, likely);
        for (int i = 0; i < answers.length; i++) {
            known.put(situation(period, likely.get(i)), answers[i]);
        }
        int[] orders = understudy.orders(period, now.states());
        Arrays.setAll(
                orders, i -> known.getOrDefault(situation(period, now.states().get(i)), orders[i]));
        return orders;
    }

    private void spread(int period, int[] state, int order, double chance, StateSet next, Sums sums) {
        watcher.saw(period, state, order, chance);
        DemandLaw law = horizon.demand(period);
        var flow = new Shelf.Flow();
        int[] after = new int[state.length];
        for (int demand = law.least(); demand <= law.most(); demand++) {
            double both = chance * law.chance(demand);
            if (both > NEGLIGIBLE) {
                horizon.step(state, order, demand, after, flow);
                sums.add(order, demand, flow, both);
                next.add(after, both);
            }
        }
    }

    private Outlook onSamples(int paths) {
        watcher.restart();
        int[][] states = new int[paths][];
        Arrays.setAll(states, path -> horizon.start());
        double[] costs = new double[paths];
        var flow = new Shelf.Flow();
        var random = new SplittableRandom(SEED);
        List<Expected> periods = new ArrayList<>();
        for (int period = 0; period < weights.size(); period++) {
            var distinct = new StateSet();
            int[] indices = new int[paths];
            Arrays.setAll(indices, path -> distinct.add(states[path], 1.0 / paths));
            int[] orders = policy.orders(period, distinct.states());
            for (int i = 0; i < orders.length; i++) {
                watcher.saw(period, distinct.states().get(i), orders[i], distinct.weight(i));
            }
            var sums = new Sums();
            for (int path = 0; path < paths; path++) {
                int order = orders[indices[path]];
                int demand = horizon.demand(period).quantile(random.nextDouble());
                horizon.step(states[path], order, demand, states[path], flow);
                sums.add(order, demand, flow, 1.0 / paths);
                costs[path] += weights.get(period)
                        * horizon.costs().of(Math.min(order, 1), order, flow.held, flow.wasted, flow.lacking);
            }
            periods.add(sums.expected());
        }
        double mean = Arrays.stream(costs).sum() / paths;
        double squares =
                Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
        return new Outlook(periods, weights, 1.96 * Math.sqrt(squares / (paths - 1) / paths), paths);
    }

    private Situation situation(int period, int[] state) {
        return new Situation(period % horizon.periods(), IntBuffer.wrap(state));
    }

    private record Situation(int period, IntBuffer state) {}

    private static final class Sums {
        private double demand;
        private double orders;
        private double ordered;
        private double held;
        private double wasted;
        private double lacking;
        private double unserved;
        private double stockOuts;

        void add(int order, int asked, Shelf.Flow flow, double chance) {
            demand += chance * asked;
            orders += order > 0 ? chance : 0;
            ordered += chance * order;
            held += chance * flow.held;
            wasted += chance * flow.wasted;
            lacking += chance * flow.lacking;
            unserved += chance * Math.min(asked, flow.lacking);
            stockOuts += flow.lacking > 0 ? chance : 0;
        }

        Expected expected() {
            return new Expected(demand, orders, ordered, held, wasted, lacking, unserved, stockOuts);
        }
    }
}
