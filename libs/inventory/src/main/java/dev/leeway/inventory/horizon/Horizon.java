package dev.leeway.inventory.horizon;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.internal.ItemFeatures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A problem with its demand tabulated. Periods count from 0, and wrap round if it is endless. */
public final class Horizon {
    /** A small heap, such as a service's, refuses sooner rather than run out. */
    private static final long MOST_TABULATED =
            Math.min(30_000_000, Runtime.getRuntime().maxMemory() / 100);

    private static final int SDS_TABULATED = 12;
    private static final double MOST_UNITS = 5e8;

    private final Problem problem;
    private final ItemFeatures features;
    private final boolean onReference;
    private final Shelf shelf;

    /** Small laws are tabulated when first read. They are immutable, so two threads at worst do it twice. */
    private final @Nullable DemandLaw[] demand;

    public Horizon(Problem problem) {
        this(problem, ItemFeatures.SUPPORTED);
    }

    /** No part of the public API. */
    public Horizon(Problem problem, ItemFeatures features) {
        this.problem = problem;
        this.features = features;
        Item item = problem.item();
        onReference = !features.shelf().cover(item);
        demand = new DemandLaw[item.demand().size()];
        if (thorough() || !isSmall(item)) {
            tabulate(item);
        }
        shelf = Shelf.of(item, onReference ? Item.LONGEST_SHELF_LIFE : demand.length);
    }

    /** Whether its tables are sure to stay far within the limits. */
    private static boolean isSmall(Item item) {
        double units = 0;
        for (Demand each : item.demand()) {
            double spread = each.mean() > 0 ? each.sd() * each.sd() / each.mean() : each.sd();
            units += each.mean()
                    + SDS_TABULATED * (each.sd() + 5 * spread)
                    + each.probabilities().size();
        }
        return units < MOST_TABULATED / 10.0;
    }

    private void tabulate(Item item) {
        Map<Demand, DemandLaw> laws = new HashMap<>();
        long tabulated = 0;
        double units = item.stock().totalOnHand() + item.stock().totalOnOrder();
        for (int t = 0; t < demand.length; t++) {
            Demand each = item.demand().get(t);
            boolean fresh = !laws.containsKey(each);
            if (fresh && tabulated + SDS_TABULATED * each.sd() > MOST_TABULATED) {
                throw tooLarge(item);
            }
            DemandLaw table = laws.computeIfAbsent(
                    each, law -> DemandLaw.of(law, problem.effort().tail()));
            demand[t] = table;
            tabulated += fresh ? table.most() - table.least() : 0;
            units += table.most();
            if (tabulated > MOST_TABULATED || units > MOST_UNITS) {
                throw tooLarge(item);
            }
        }
    }

    private static BadInputException tooLarge(Item item) {
        return new BadInputException(
                item.name(),
                "its demand is too large to count unit by unit over "
                        + item.demand().size() + " periods",
                "Count it in larger units, such as cases or kilograms");
    }

    public Problem problem() {
        return problem;
    }

    public Item item() {
        return problem.item();
    }

    public Costs costs() {
        return item().costs();
    }

    public OrderTerms terms() {
        return item().terms();
    }

    /** Whether a cost for each order or a smallest lot can make one order serve beyond the next chance to order. */
    public boolean batched() {
        return costs().order() > 0 || terms().smallest() > 1;
    }

    public Shelf shelf() {
        return shelf;
    }

    /** No part of the public API. */
    public ItemFeatures features() {
        return features;
    }

    /** Whether the item uses something that {@link Shelf} does not support. */
    boolean isOnReference() {
        return onReference;
    }

    /** As {@link Shelf#step}, for any item. */
    void step(int[] state, int order, int demand, int[] next, Shelf.Flow flow) {
        if (onReference) {
            ReferenceStep.step(item(), shelf, state, order, demand, next, flow);
        } else {
            shelf.step(state, order, demand, next, flow);
        }
    }

    public boolean thorough() {
        return problem.effort() == Effort.THOROUGH;
    }

    public int periods() {
        return demand.length;
    }

    public int leadTime() {
        return shelf.leadTime();
    }

    /** The periods in which a delivery can be sold; longer than any horizon if it does not expire. */
    public int life() {
        return shelf.expires() ? shelf.ages() : Item.LONGEST_SHELF_LIFE;
    }

    public int[] start() {
        return shelf.state(item().stock());
    }

    /** The starting position, less the stock that will expire before it can serve the first order's periods. */
    public int usableStart() {
        return Paths.of(this, List.of(start())).usablePositions(0, gap(0))[0];
    }

    public DemandLaw demand(int period) {
        int at = period % demand.length;
        DemandLaw law = demand[at];
        if (law == null) {
            law = DemandLaw.of(item().demand().get(at), problem.effort().tail());
            demand[at] = law;
        }
        return law;
    }

    /** The end of a run of periods, cut short where the horizon ends. */
    public int clip(int end) {
        return item().endless() ? end : Math.min(end, demand.length);
    }

    /** Whether an order can be placed, and would arrive before the end. */
    public boolean takesOrder(int period) {
        return period + leadTime() < clip(Integer.MAX_VALUE)
                && problem.orderPeriods().get(period % demand.length);
    }

    /** The periods until the next order can follow this one's, or until nothing more can arrive. */
    public int gap(int period) {
        int gap = 1;
        while (!takesOrder(period + gap) && period + gap + leadTime() < clip(period + leadTime() + demand.length)) {
            gap++;
        }
        return gap;
    }

    /** The mean demand from one period up to, but not including, another. */
    public double mean(int from, int to) {
        double sum = 0;
        for (int period = from; period < clip(to); period++) {
            Demand each = item().demand().get(period % demand.length);
            // A forecast's law has the forecast's mean, so it need not be tabulated for that.
            boolean forecast = !thorough() && each.distribution() == Demand.Distribution.NEGATIVE_BINOMIAL;
            sum += forecast ? each.mean() : demand(period).mean();
        }
        return sum;
    }

    public double variance(int from, int to) {
        return sum(from, to, DemandLaw::variance);
    }

    /** A level that the demand of some periods exceeds as rarely as a normal law exceeds {@code z} (Cornish-Fisher). */
    public int high(int from, int to, double z) {
        double variance = variance(from, to);
        double skew = variance > 0 ? Math.max(0, sum(from, to, DemandLaw::thirdMoment) / variance) : 0;
        double level = mean(from, to) + z * Math.sqrt(variance) + (z * z - 1) / 6 * skew;
        return (int) Math.ceil(Math.clamp(level, 0, sum(from, to, DemandLaw::most)));
    }

    /**
     * The most periods that an order is worth covering, were demand certain. A cycle is too long once a second order
     * within it would save more holding than it costs (Wagner and Whitin), unless the smallest order lasts longer.
     */
    public int longestCycle(int period) {
        int arrival = period + leadTime();
        int limit = clip(arrival + Math.min(life(), Math.max(demand.length, 366))) - arrival;
        double carrying = costs().holding() + (1 - item().discount()) * costs().unit();
        int length = gap(period);
        while (length < limit) {
            boolean lotLasts = terms().smallest() > 1 && mean(arrival, arrival + length) < terms().smallest();
            if (!lotLasts && (costs().order() == 0 || worthSplitting(period, length + 1, carrying))) {
                break;
            }
            length++;
        }
        return length;
    }

    private boolean worthSplitting(int period, int length, double carrying) {
        double later = 0;
        for (int split = length - 1; split > 0; split--) {
            int at = period + leadTime() + split;
            later += mean(at, at + 1);
            if (carrying * split * later > costs().order() && takesOrder(period + split)) {
                return true;
            }
        }
        return false;
    }

    private double sum(int from, int to, ToDoubleFunction<DemandLaw> part) {
        double sum = 0;
        for (int period = from; period < clip(to); period++) {
            sum += part.applyAsDouble(demand(period));
        }
        return sum;
    }
}
