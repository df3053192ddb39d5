package dev.leeway.inventory.heuristic;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Samples;
import dev.leeway.inventory.horizon.Search;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Near-optimal orders at any size, by rollout.
 *
 * <ol>
 *   <li>A programme over the position alone gives a {@link BaseRule}.
 *   <li>Simulation under the true rules moves its levels to where they cost least.
 *   <li>Each order is then chosen from the true stock by age: candidates are followed by the base rule on common
 *       sample paths, and the cheapest is placed.
 * </ol>
 *
 * <p>For one thread, and a finite horizon.
 */
public final class Lookahead implements Policy {
    private static final int PATHS = 512;

    private static final long SEED = 20_170_717;
    private static final int MOST_QUARTERS = 16;
    private static final int LONGEST_TUNING = 120;

    /** Stock is taken to be gone once it is so many standard deviations below the demand that it has met. */
    private static final double SURELY_SOLD = 2;

    private final Horizon horizon;

    /** Null if the levels come from a stored plan. */
    private final @Nullable BaseRule base;

    private final Remainder remainder;
    /** Whether few paths do, helped by expectations that only the fast form of the stock rule has. */
    private final boolean quick;

    private final Paths paths;
    private final int[][] demand;
    private final int[] reaches;
    private final Level[] levels;
    private Tuning tuning = Tuning.NONE;

    /** What the base rule expects the periods from one on to cost, on average over some positions. */
    @FunctionalInterface
    private interface Remainder {
        double cost(int period, int[] positions);
    }

    public Lookahead(Horizon horizon, Tuning tuning) {
        this(horizon, new BaseRule(horizon));
        tune(tuning);
    }

    private Lookahead(Horizon horizon, BaseRule base) {
        this(horizon, base, base::meanValue);
    }

    private Lookahead(Horizon horizon, @Nullable BaseRule base, Remainder remainder) {
        this.horizon = horizon;
        this.base = base;
        this.remainder = remainder;
        quick = !horizon.thorough() && horizon.features().shelf().cover(horizon.item());
        paths = new Paths(horizon, quick ? Samples.LATTICE_PATHS : PATHS);
        demand = new int[horizon.periods()][];
        reaches = new int[horizon.periods()];
        levels = new Level[horizon.periods()];
    }

    /**
     * Goes on with a stored base rule. Its levels move by as much as their periods' demand has moved since.
     *
     * @param horizon from the rule's period {@code first} to its last
     * @param means the demand that the rule expected, from its own first period
     */
    public static Lookahead resumed(Horizon horizon, BasePlan plan, int first, List<Double> means) {
        var lookahead = new Lookahead(horizon, null, (period, positions) -> plan.meanValue(first + period, positions));
        double[] moved = new double[horizon.periods() + 1];
        for (int period = 0; period < horizon.periods(); period++) {
            moved[period + 1] = moved[period] + horizon.mean(period, period + 1) - means.get(first + period);
        }
        for (int period = 0; period < horizon.periods(); period++) {
            Level level = horizon.takesOrder(period) ? plan.levels().get(first + period) : Level.NO_ORDER;
            int end = horizon.clip(period + horizon.leadTime() + level.cover());
            lookahead.levels[period] = level.shifted((int) Math.round(moved[end] - moved[period]));
        }
        return lookahead;
    }

    /** The base rule as it is tuned, for {@link #resumed}. */
    public BasePlan stored() {
        return Objects.requireNonNull(base).stored(List.of(levels));
    }

    public static Lookahead tuned(Horizon horizon) {
        var lookahead = new Lookahead(horizon, Tuning.NONE);
        int level = lookahead.bestOf(quarters -> new Tuning(quarters, 0));
        lookahead.tune(
                new Tuning(level, horizon.batched() ? lookahead.bestOf(quarters -> new Tuning(level, quarters)) : 0));
        return lookahead;
    }

    public Tuning tuning() {
        return tuning;
    }

    /** The tuned base rule on its own: quick, and a little dearer. */
    public Policy baseRule() {
        return Policy.of(horizon, period -> levels[period]);
    }

    /** Roughly what one order takes to choose. */
    public double nanosPerOrder() {
        return 1000.0 * reach(0) * (horizon.shelf().places() + 6);
    }

    @Override
    public int[] orders(int period, List<int[]> states) {
        return states.stream()
                .mapToInt(state -> horizon.takesOrder(period) ? best(period, state) : 0)
                .toArray();
    }

    private int best(int period, int[] state) {
        OrderTerms terms = horizon.terms();
        int pack = terms.packSize();
        int end = period + reach(period);
        int arrival = period + horizon.leadTime();
        int cycleEnd = arrival + horizon.gap(period);
        int usable = Paths.of(horizon, List.of(state)).usablePositions(period, horizon.gap(period))[0];
        double level = levels[period].orders() ? levels[period].upTo() : horizon.mean(period, cycleEnd);
        int stocked = horizon.shelf().backlog() ? usable : Math.max(usable, (int) horizon.mean(period, arrival));
        double guess = level - stocked;
        int useful = horizon.high(
                        period,
                        horizon.thorough() ? arrival + horizon.life() : Math.min(end, arrival + horizon.life()),
                        6)
                + state[state.length - 1];
        var search = new Search(
                terms.smallest() / pack,
                terms.covering(useful) / pack,
                packs -> follow(period, end, state, packs * pack));
        double waiting = follow(period, end, state, 0);
        double fixed = horizon.costs().order();
        if (fixed > 0
                && search.at(terms.covering(Math.max(1, (int) guess)) / pack) > waiting + fixed / 2
                && guess > 0) {
            return 0;
        }
        // Each number of periods to cover has its own valley, and the base rule may have picked the wrong one.
        int longest = fixed > 0 ? horizon.longestCycle(period) : 0;
        int start = terms.covering(Math.max(1, (int) guess)) / pack;
        for (int cycle = 1; cycle <= longest; cycle += 1 + cycle / 7) {
            if (cycle == longest || horizon.takesOrder(period + cycle)) {
                int other = terms.covering(Math.max(1, horizon.high(period, arrival + cycle, 0.7) - stocked)) / pack;
                start = search.at(other) < search.at(start) ? other : start;
            }
        }
        int packs = search.minimum(start, Math.sqrt(horizon.variance(period, cycleEnd)) / 2 / pack, quick ? 8 : 50);
        return search.at(packs) < waiting - 1e-9 ? packs * pack : 0;
    }

    /** The periods of orders to simulate before the base rule's own estimate takes over. */
    private int reach(int period) {
        if (reaches[period] == 0) {
            int cycle = horizon.longestCycle(period);
            int life = horizon.life() <= horizon.periods() ? Math.min(horizon.life(), 28) : 0;
            int periods =
                    horizon.thorough() ? Math.max(life, cycle) + cycle + 2 : Math.max(lasting(period, life), cycle) + 2;
            reaches[period] = Math.min(horizon.periods() - period, horizon.leadTime() + periods);
        }
        return reaches[period];
    }

    /** The periods for which a delivery may lie on the shelf. Where it is sure to sell first, its expiry is no matter. */
    private int lasting(int period, int life) {
        if (horizon.shelf().lifo() || !levels[period].orders()) {
            return life;
        }
        int arrival = period + horizon.leadTime();
        double stock = levels[period].upTo() + horizon.terms().smallest() - 1.0;
        double mean = 0;
        double variance = 0;
        for (int t = period; t < horizon.clip(arrival + life); t++) {
            Demand each = horizon.item().demand().get(t);
            mean += each.mean();
            variance += each.sd() * each.sd();
            if (t >= arrival && mean - SURELY_SOLD * Math.sqrt(variance) >= stock) {
                // Then ages hardly count, and the base rule's own estimate is good.
                return t + 1 < arrival + life ? 1 : life;
            }
        }
        return life;
    }

    /** The mean cost of an order, or of the base rule's if it is negative, with the base rule's until {@code end}. */
    private double follow(int from, int end, int[] state, int order) {
        paths.reset(state);
        double cost = 0;
        double weight = 1;
        for (int period = from; period < horizon.clip(end + horizon.leadTime()); period++) {
            if (period == from && order >= 0) {
                paths.order(order);
            } else {
                paths.order(period, period < end ? levels[period] : Level.NO_ORDER);
            }
            if (demand[period] == null) {
                demand[period] = quick
                        ? Samples.onLattice(horizon.demand(period), period)
                        : Samples.stratified(horizon.demand(period), PATHS, SEED, period);
            }
            boolean smoothed = quick && period >= from + horizon.leadTime();
            double expected = smoothed ? paths.expectedLacking(horizon.demand(period)) : 0;
            paths.sell(demand[period]);
            // Few paths miss a rare shortage, so its expectation on each path takes the place of the draw.
            double unseen = smoothed ? netShortage() * (expected - paths.lacking()) : 0;
            cost += weight * (paths.orderingCost() + paths.shelfCost() + unseen);
            weight *= horizon.item().discount();
            if (period + 1 == end && end < horizon.periods()) {
                cost += weight * remainder.cost(end, paths.usablePositions(end, 1));
            }
        }
        return cost;
    }

    /** A sale that is lost need not be bought. */
    private double netShortage() {
        return Math.max(
                0,
                horizon.costs().shortage()
                        - (horizon.shelf().backlog() ? 0 : horizon.costs().unit()));
    }

    private int bestOf(IntFunction<Tuning> candidates) {
        int end = Math.min(horizon.periods(), LONGEST_TUNING + horizon.leadTime());
        var search = new Search(-MOST_QUARTERS, MOST_QUARTERS, quarters -> {
            tune(candidates.apply(quarters));
            // Of tunings that cost the same, the mildest is the safest from other states.
            return follow(0, end, horizon.start(), -1) + 1e-7 * Math.abs(quarters);
        });
        // Whole units and packs make plateaus, on which a search from one start would stop.
        int start = Collections.min(List.of(0, -3, 3, -6, -12), Comparator.comparingDouble(search::at));
        return search.minimum(start, 2);
    }

    private void tune(Tuning chosen) {
        tuning = chosen;
        for (int period = 0; period < levels.length; period++) {
            Level plain = Objects.requireNonNull(base).level(period);
            double quarter = Math.sqrt(horizon.variance(period, period + horizon.leadTime() + plain.cover())) / 4;
            Level moved = plain.shifted((int) Math.round(chosen.level() * quarter));
            int reorderPoint = moved.reorderPoint() + (int) Math.round(chosen.reorderPoint() * quarter);
            levels[period] = plain.orders() ? new Level(reorderPoint, moved.upTo(), moved.cover()) : plain;
        }
    }
}
