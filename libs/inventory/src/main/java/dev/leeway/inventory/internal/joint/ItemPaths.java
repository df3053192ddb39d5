package dev.leeway.inventory.internal.joint;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Samples;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows one item through a schedule of orders on sample paths.
 *
 * <p>A period's cost is its expectation given each path's stock, and a unit is charged when it leaves the shelf. So the
 * draws only carry stock from one period to the next, and few paths do. For one thread.
 */
final class ItemPaths {
    private static final int LONGEST_LIFE = 120;
    private static final double MOST_TABULATED = 5e6;

    final Member member;
    final boolean[] takesOrder;

    /** By period, how it is ordered if the supplier is. */
    final Rule[] rules;

    /** By period, the mean demand and its variance in all earlier ones. */
    final double[] before;

    final double[] varianceBefore;

    private final JointProblem problem;
    private final Costs costs;
    private final int life;
    private final float lifoShare;
    private final boolean owes;
    private final double[] discount;
    private final LossTable[] tables;
    private final float[][] draws;
    private final Promises promises;
    private final Batches stock;
    private final float[] shelf;
    private final float[] scratch;
    private final boolean[] arrives;

    /** By period: whether any order can serve it. No promise is chased where none can. */
    private final boolean[] reached;

    private double cost;
    private double penalty;
    private double ordered;
    private double orders;

    /**
     * @param quantity the mean of the first order
     * @param placed the share of the paths on which there was one
     */
    record Outcome(double cost, double penalty, double quantity, double placed) {
        double score() {
            return cost + penalty;
        }
    }

    /** Hears what happens on the way. */
    interface Observer {
        default void beforeOrder(int period, Batches stock) {}

        default void after(int period, Expected expected) {}
    }

    ItemPaths(JointProblem problem, Member member) {
        this(problem, member, tables(problem, member), Samples.LATTICE_PATHS, Samples::onLattice);
    }

    private ItemPaths(
            JointProblem problem,
            Member member,
            LossTable[] tables,
            int wanted,
            BiFunction<DemandLaw, Integer, int[]> sampler) {
        this.problem = problem;
        this.member = member;
        Item item = member.plain();
        int periods = problem.periods;
        costs = item.costs();
        life = Math.min(member.life(), Math.max(LONGEST_LIFE, periods + 1));
        owes = item.unmet() == Unmet.BACKLOG;
        lifoShare = item.issuing() == Issuing.LIFO ? 1 : (float) item.lifoShare();
        int paths = isExact() ? 1 : wanted;
        takesOrder = problem.orderPeriods(member);
        discount = problem.discounts(member);
        rules = new Rule[periods + 1];
        Arrays.fill(rules, Rule.NOTHING);
        this.tables = tables;
        draws = new float[periods][paths];
        before = new double[periods + 1];
        varianceBefore = new double[periods + 1];
        for (int t = 0; t < periods; t++) {
            DemandLaw law = tables[t].law;
            int[] drawn = paths == 1 ? new int[1] : sampler.apply(law, t);
            for (int path = 0; path < paths; path++) {
                draws[t][path] = drawn[path];
            }
            before[t + 1] = before[t] + law.mean();
            varianceBefore[t + 1] = varianceBefore[t] + law.variance();
        }
        promises = new Promises(member, problem, rate());
        stock = new Batches(paths, life, owes, lifoShare);
        shelf = new float[paths];
        scratch = new float[paths];
        arrives = new boolean[periods];
        reached = new boolean[periods];
        for (int t = 0; t < periods; t++) {
            if (takesOrder[t]) {
                Arrays.fill(reached, problem.arrival[t], Math.min(periods, problem.arrival[t] + life), true);
            }
        }
    }

    /** With the same rules. {@code sampler} gives a period's demand on each path. */
    ItemPaths drawnAgain(int paths, BiFunction<DemandLaw, Integer, int[]> sampler) {
        var again = new ItemPaths(problem, member, tables, paths, sampler);
        System.arraycopy(rules, 0, again.rules, 0, rules.length);
        return again;
    }

    private static LossTable[] tables(JointProblem problem, Member member) {
        LossTable[] tables = new LossTable[problem.periods];
        Arrays.setAll(
                tables,
                t -> new LossTable(tabulated(problem, member, member.demand().apply(t))));
        return tables;
    }

    private static DemandLaw tabulated(JointProblem problem, Member member, Demand demand) {
        if (demand.sd() * problem.periods > MOST_TABULATED / 12) {
            throw new BadInputException(
                    member.terms().name(),
                    "its demand is too large to count unit by unit over " + problem.periods + " periods",
                    "Count it in larger units, such as cases or kilograms, or give it a larger step");
        }
        return DemandLaw.of(demand, problem.effort.tail());
    }

    /** Whether nothing passes from one period to the next, so that one path gives the expectation. */
    boolean isExact() {
        return life == 1 && !owes;
    }

    boolean hasPromises() {
        return promises.any();
    }

    double rate() {
        return before[problem.periods] / problem.periods;
    }

    Batches empty() {
        return new Batches(shelf.length, life, owes, lifoShare);
    }

    Batches start() {
        Batches start = empty();
        start.start(member.stock(), member.plain().expires());
        return start;
    }

    /** The mean stock that could serve the periods from an order's arrival up to {@code until}. */
    double usable(Batches from, int period, int until) {
        from.usable(period, Math.min(problem.arrival[period], problem.periods), until, before, shelf);
        return Batches.mean(shelf);
    }

    /**
     * Orders by one rule in a period, and by its own in {@code second} and wherever {@code next} leads from there.
     *
     * @param next by period, the one with the following order, or the number of periods
     */
    Outcome follow(Batches from, int period, Rule first, int second, int[] next, @Nullable Observer observer) {
        stock.become(from);
        Arrays.fill(arrives, false);
        cost = 0;
        penalty = 0;
        double quantity = 0;
        double placed = 0;
        int due = period;
        for (int t = period; t < problem.periods; t++) {
            ordered = 0;
            orders = 0;
            if (t == due) {
                if (observer != null) {
                    observer.beforeOrder(t, stock);
                }
                order(t, t == period ? first : rules[t]);
                quantity = t == period ? ordered : quantity;
                placed = t == period ? orders : placed;
                due = t == period ? second : next[t];
            }
            trade(t, observer);
        }
        penalty += promises.endCycle();
        end();
        return new Outcome(cost, penalty, quantity, placed);
    }

    private void order(int period, Rule rule) {
        int arrival = problem.arrival[period];
        if (rule.most() == 0 || arrival >= problem.periods) {
            return;
        }
        if (rule.least() == rule.most()) {
            Arrays.fill(shelf, rule.most());
        } else {
            stock.usable(period, arrival, rule.until(), before, shelf);
            toQuantities(rule);
        }
        ordered = Batches.mean(shelf);
        if (ordered == 0) {
            return;
        }
        int placed = 0;
        for (float quantity : shelf) {
            placed += quantity > 0 ? 1 : 0;
        }
        orders = (double) placed / shelf.length;
        if (costs.order() > 0) {
            int lasts = (int) Math.clamp(ordered / orders / Math.max(rate(), 1e-9), 1, life);
            cost += costs.order() * orders * discount[period] * problem.weight(arrival, arrival + lasts);
        }
        cost += costs.unit() * ordered * (discount[period] - discount[arrival]) * problem.weight(arrival, arrival + 1);
        arrives[arrival] = true;
        stock.add(arrival, shelf);
    }

    /** Turns each path's usable stock into its order. */
    private void toQuantities(Rule rule) {
        OrderTerms terms = member.plain().terms();
        float pack = terms.packSize();
        float smallest = terms.smallest();
        float level = rule.level();
        float point = rule.reorderPoint();
        float least = rule.least();
        float most = rule.most();
        for (int path = 0; path < shelf.length; path++) {
            float usable = shelf[path];
            float packs = (float) Math.ceil((level - usable - 0.5f) / pack);
            float quantity = usable < point - 0.5f ? Math.max(smallest, packs * pack) : 0;
            shelf[path] = quantity > most ? most : quantity < least ? least : quantity;
        }
    }

    private void trade(int period, @Nullable Observer observer) {
        LossTable demand = tables[period];
        stock.onShelf(period, shelf);
        double net = Batches.mean(shelf);
        double left = demand.meanLeftOver(shelf);
        double lacking = Math.max(0, demand.mean - net + left);
        double wasted = 0;
        if (stock.expiring(period, scratch)) {
            wasted = stock.allExpiresIn(period)
                    ? left
                    : lifoShare == 0
                            ? demand.meanLeftOver(scratch)
                            : demand.meanLeftOfOldest(scratch, shelf, lifoShare);
        }
        double sold = net + stock.meanBacklog() - left;
        double holding = costs.holding() + costs.unit() * (1 - member.plain().discount());
        double weight = discount[period] * problem.weight(period, period + 1);
        cost += weight * (costs.unit() * sold + holding * (left - wasted) + costs.shortage() * lacking)
                + discount[period] * wasteCost(period, wasted);
        if (observer != null || promises.any()) {
            double unserved = owes ? lacking - stillOwed() : lacking;
            penalty += arrives[period] ? promises.endCycle() : 0;
            penalty += !reached[period] ? 0 : promises.ofPeriod(period, weight, demand, shelf, unserved);
            if (observer != null) {
                observer.after(
                        period,
                        new Expected(
                                demand.mean,
                                orders,
                                ordered,
                                left - wasted,
                                wasted,
                                lacking,
                                unserved,
                                demand.meanChanceOfMore(shelf)));
            }
        }
        stock.sell(period, draws[period], scratch);
    }

    /** The mean backlog that the shelf cannot serve even before the period's own demand. */
    private double stillOwed() {
        double sum = 0;
        for (float net : shelf) {
            sum += Math.max(0, -net);
        }
        return sum / shelf.length;
    }

    /** Waste is the price of having had the goods throughout their life. */
    private double wasteCost(int last, double units) {
        return (costs.unit() + costs.waste()) * units * problem.weight(Math.max(0, last - life + 1), last + 1);
    }

    private void end() {
        int end = problem.periods;
        double total = 0;
        double doomed = 0;
        for (Batches.Batch batch : stock.all()) {
            total += Batches.mean(batch.units());
            if (!problem.ends && life == member.life()) {
                // A large pack of a slow seller may be wasted long after the last period.
                int periods = batch.last() - end + 1;
                double mean = rate() * periods;
                double waste = Normal.leftOver(total - mean, Math.sqrt(varianceBefore[end] / end * periods));
                waste = Math.min(total, waste);
                cost += discount[end] * wasteCost(batch.last(), Math.max(0, waste - doomed));
                doomed = Math.max(doomed, waste);
            }
        }
        cost += problem.ends ? discount[end] * costs.unit() * total : 0;
    }
}
