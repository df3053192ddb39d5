package dev.leeway.inventory.heuristic;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reorder points and levels from a dynamic programme over the position alone, on a coarse grid where demand is large.
 *
 * <p>Ages are stood in for by charging each order, when it is placed, for the waste that it adds to the position over
 * its life, and by never ordering beyond the newsvendor level of that life. Without expiry, and with backlog, this is
 * the classic optimal (s, S) policy.
 */
final class BaseRule {
    private static final int GRID = 400;
    private static final double TAIL = 1e-6;
    private static final int DAILY_GRID = 100;
    private static final double DAILY_TAIL = 1e-4;
    private static final int VALUES_STORED = 25;

    private final Horizon horizon;
    private final Costs costs;
    private final int unit;
    /** The grid's points below position 0. */
    private final int zero;

    private final Level[] levels;
    private final double[][] values;

    BaseRule(Horizon horizon) {
        this.horizon = horizon;
        costs = horizon.costs();
        int periods = horizon.periods();
        int top = 1;
        for (int period = 0; period < periods; period++) {
            int end = period + horizon.leadTime() + horizon.longestCycle(period) + 1;
            top = Math.max(top, horizon.high(period, end, 3.5));
        }
        boolean capped = horizon.terms().largest() < top;
        top = (capped ? 2 * top : top) + horizon.terms().smallest();
        int debt = horizon.shelf().backlog() ? top / 2 + 1 : 0;
        unit = Math.ceilDiv(top + debt, horizon.thorough() ? GRID : DAILY_GRID);
        zero = Math.ceilDiv(debt, unit);
        levels = new Level[periods];
        Arrays.fill(levels, Level.NO_ORDER);
        values = new double[periods + 1][zero + Math.ceilDiv(top, unit) + 1];
        double[] next = values[periods];
        for (int period = periods - horizon.leadTime() - 1; period >= 0; period--) {
            next = solve(period, next);
        }
    }

    Level level(int period) {
        return levels[period];
    }

    /** The mean cost, from these positions, of the orders from this period on and of the periods that they reach. */
    double meanValue(int period, int[] positions) {
        return mean(values[period], zero, unit, positions);
    }

    /** With its levels as they have been tuned. */
    BasePlan stored(List<Level> tuned) {
        int points = values[0].length;
        int every = Math.ceilDiv(points - 1, VALUES_STORED);
        List<List<Float>> thinned = new ArrayList<>();
        for (int period = 0; period < levels.length; period++) {
            List<Float> some = new ArrayList<>();
            for (int point = 0; point < points; point += every) {
                some.add((float) values[period][point]);
            }
            thinned.add(some);
        }
        return new BasePlan(tuned, -zero * unit, every * unit, thinned);
    }

    /** Interpolates values that lie {@code unit} apart, with position 0 at the point {@code zero}. */
    static double mean(double[] value, double zero, int unit, int[] positions) {
        double perUnit = 1.0 / unit;
        double sum = 0;
        for (int position : positions) {
            double point = Math.min(position * perUnit + zero, value.length - 1);
            int below = Math.max(0, Math.min((int) point, value.length - 2));
            sum += value[below] + (point - below) * (value[below + 1] - value[below]);
        }
        return sum / positions.length;
    }

    /**
     * Units are charged when they sell or expire, not when they are ordered. That comes to the same, and keeps the
     * position from paying for demand that is lost before a delivery.
     */
    private double[] solve(int period, double[] next) {
        int arrival = period + horizon.leadTime();
        int expiry = arrival + horizon.life();
        boolean backlog = horizon.shelf().backlog();
        boolean wastes = expiry <= horizon.periods();
        DemandLaw today = window(period, period + 1);
        DemandLaw before = window(period, arrival);
        DemandLaw through = arrival == period ? today : window(period, arrival + 1);
        DemandLaw life = wastes ? window(period, expiry) : today;
        double wasteRate = !wastes ? 0 : costs.waste() + (expiry < horizon.periods() ? costs.unit() : 0);
        double discount = horizon.item().discount();
        double delay = StrictMath.pow(discount, horizon.leadTime());
        double carrying = costs.unit() * (arrival + 1 == horizon.periods() ? 1 : 1 - discount);
        double holdingRate = delay * costs.holding() + carrying;
        double shortageRate = delay * costs.shortage() - (backlog ? carrying : costs.unit());
        double[] level = new double[next.length];
        double[] later = afterDemand(next, today);
        for (int i = 0; i < level.length; i++) {
            int y = i - zero;

            double lacking = through.lacking(y) - (backlog ? 0 : before.lacking(y));
            double now = wasteRate * life.leftOver(y) + holdingRate * through.leftOver(y) + shortageRate * lacking;
            level[i] = unit * now + discount * later[i];
        }
        int ceiling = wastes ? zero + life.quantile(lifeRatio()) : Integer.MAX_VALUE;
        double[] best =
                horizon.takesOrder(period) ? choose(period, level, ceiling, backlog ? 0 : before.mean()) : level;
        double[] value = new double[best.length];
        for (int i = 0; i < best.length; i++) {
            int x = i - zero;
            values[period][i] = best[i] - unit * costs.unit() * (backlog ? x : before.leftOver(x));
            value[i] = best[i] - unit * wasteRate * life.leftOver(x);
        }
        return value;
    }

    /** The expected value of what a period's demand leaves of each position. The inner loop vectorises. */
    private double[] afterDemand(double[] next, DemandLaw law) {
        double slope = horizon.shelf().backlog() ? next[1] - next[0] : 0;
        int below = law.most();
        double[] extended = new double[below + next.length];
        for (int i = 0; i < below; i++) {
            extended[i] = next[0] + (i - below) * slope;
        }
        System.arraycopy(next, 0, extended, below, next.length);
        double[] sum = new double[next.length];
        double[] shifted = new double[next.length];
        for (int demand = law.least(); demand <= law.most(); demand++) {
            double chance = law.chance(demand);
            System.arraycopy(extended, below - demand, shifted, 0, shifted.length);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += chance * shifted[i];
            }
        }
        return sum;
    }

    /**
     * Finds the period's reorder point and level, and returns each position's cost under them.
     *
     * @param lostBelow a position below this would be used up before the delivery, so the order need not fill the gap
     */
    private double[] choose(int period, double[] level, int ceiling, double lostBelow) {
        int target = 0;
        for (int i = 0; i <= Math.min(ceiling, level.length - 1); i++) {
            target = level[i] < level[target] - 1e-9 ? i : target;
        }
        int fewest = Math.max(1, horizon.terms().smallest() / unit);
        int most = Math.max(fewest, horizon.terms().largest() / unit);
        double[] best = level.clone();
        int trigger = -1;
        for (int i = 0; i < target; i++) {
            int from = Math.max(i, Math.min((int) lostBelow, target - 1));
            int reached = from + Math.clamp(target - from, fewest, most);
            // What the smallest order brings beyond the ceiling is as good as wasted.
            double excess = unit * (costs.unit() + costs.waste()) * Math.max(0, reached - ceiling - 0.5);
            double ordering =
                    costs.order() + Math.max(level[Math.min(reached, level.length - 1)], level[target] + excess);
            if (ordering < level[i]) {
                best[i] = ordering;
                trigger = i;
            }
        }
        if (trigger >= 0) {
            int upTo = (target - zero) * unit;
            int reorderPoint = trigger + 1 == target ? upTo - 1 : (trigger - zero) * unit + unit / 2;
            levels[period] = new Level(reorderPoint, upTo, horizon.gap(period));
        }
        return best;
    }

    /** The chance of lasting its whole life at which one more unit just pays. */
    private double lifeRatio() {
        double gain = costs.shortage() - (horizon.shelf().backlog() ? 0 : costs.unit());
        double loss = costs.unit() + costs.waste();
        return gain <= 0 ? 0 : gain / (gain + loss);
    }

    private DemandLaw window(int from, int to) {
        return DemandLaw.counts(
                horizon.mean(from, to) / unit,
                horizon.variance(from, to) / unit / unit,
                horizon.thorough() ? TAIL : DAILY_TAIL);
    }
}
