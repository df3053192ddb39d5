package dev.leeway.simulation.stock;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The SIMD kernel: a tile of paths, one to a lane, goes through each period together and without a branch.
 *
 * <p>Number a path's units in the order in which they arrive. Its shelf then holds the units from {@code bottom} up to
 * {@code top}. A delivery raises the top, and leaves a mark there for the period in which it expires. A FIFO sale raises
 * the bottom; a LIFO sale lowers the top, and any mark above it. At a period's end, what lies below that period's mark
 * is waste. So FIFO costs the same for any shelf life.
 *
 * <p>Each step is a short loop of its own over arrays that stay in the first-level cache: in a longer method the JIT
 * stops inlining and allocates its vectors. Lanes past the last path have no stock, orders or demand, and add nothing.
 */
final class VectorWalk implements PathWalk {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
    private static final int LANES = INTS.length();

    private final ShelfRules rules;
    private final PathTask task;
    private final DemandDraws.Window draws;
    private final int[] top;
    private final int[] bottom;
    private final int[] backlog;
    private final int[] onOrder;
    private final int[] ordered;
    private final int[] noMark;

    /** Rings, by the period of expiry and of arrival. */
    private final int[][] marks;

    private final int[][] pipeline;
    private int paths;
    private int width;

    VectorWalk(ShelfRules rules, DemandDraws draws, PathTask task) {
        this.rules = rules;
        this.task = task;
        int tile = wholeVectors(Math.min(Tally.TILE, task.paths()));
        this.draws = draws.window(tile);
        top = new int[tile];
        bottom = new int[tile];
        backlog = new int[tile];
        onOrder = new int[tile];
        ordered = new int[tile];
        noMark = new int[tile];
        marks = new int[Math.min(rules.shelfLife(), task.periods())][tile];
        pipeline = new int[Math.min(rules.leadTime(), task.periods())][tile];
    }

    @Override
    public void walk(int firstPath, int tilePaths, Tally tally, float[] costs) {
        paths = tilePaths;
        width = wholeVectors(paths);
        draws.moveTo(firstPath, paths);
        start(costs);
        for (int period = 0; period < task.periods(); period++) {
            long[] counts = tally.counts(period);
            CostRates rates = tally.rates(period);
            order(task.orders().get(period));
            payForOrders(counts, rates, costs);
            deliver(period);
            int[] demand = draws.demand(task.firstPeriod() + period);
            Arrays.fill(demand, paths, width, 0);
            sell(demand, counts, rates, costs);
            if (rules.lifo()) {
                for (int[] mark : marks) {
                    lowerToTop(mark);
                }
            }
            age(marks.length == 0 ? noMark : marks[period % marks.length], counts, rates, costs);
        }
    }

    private void start(float[] costs) {
        StartingStock start = task.start();
        Arrays.fill(costs, 0, width, 0);
        setAll(bottom, 0);
        setAll(top, start.totalOnHand());
        setAll(backlog, start.backlog());
        setAll(onOrder, start.totalOnOrder());
        for (int period = 0; period < marks.length; period++) {
            setAll(marks[period], start.expiringBy(period));
        }
        for (int period = 0; period < pipeline.length; period++) {
            setAll(pipeline[period], start.arriving(period));
        }
    }

    private void order(OrderRule rule) {
        if (rule.isFixed()) {
            setAll(ordered, rule.least());
            return;
        }
        for (int i = 0; i < width; i += LANES) {
            IntVector position =
                    load(top, i).sub(load(bottom, i)).add(load(onOrder, i)).sub(load(backlog, i));
            IntVector gap = position.neg().add(rule.level()).max(0);
            if (rule.packSize() > 1) {
                // Vectors cannot divide integers; for the sizes that fit these lanes, single precision is exact.
                FloatVector packs = floats(gap.add(rule.packSize() - 1)).div((float) rule.packSize());
                gap = ((IntVector) packs.convert(F2I, 0)).mul(rule.packSize());
            }
            gap.max(rule.least())
                    .min(rule.most())
                    .blend(0, position.compare(GT, rule.reorderPoint()))
                    .intoArray(ordered, i);
        }
        Arrays.fill(ordered, paths, width, 0);
    }

    private void payForOrders(long[] counts, CostRates rates, float[] costs) {
        IntVector orders = IntVector.zero(INTS);
        IntVector units = orders;
        for (int i = 0; i < width; i += LANES) {
            IntVector quantity = load(ordered, i);
            IntVector placed = quantity.min(1);
            orders = orders.add(placed);
            units = units.add(quantity);
            pay(
                    costs,
                    i,
                    floats(placed)
                            .mul((float) rates.order())
                            .add(floats(quantity).mul((float) rates.unit())));
        }
        counts[Tally.ORDERS] += orders.reduceLanes(ADD);
        counts[Tally.ORDERED] += units.reduceLanes(ADD);
    }

    private void deliver(int period) {
        if (pipeline.length == 0) {
            for (int i = 0; i < width; i += LANES) {
                load(top, i).add(load(ordered, i)).intoArray(top, i);
            }
        } else {
            int[] due = pipeline[period % pipeline.length];
            for (int i = 0; i < width; i += LANES) {
                IntVector arriving = load(due, i);
                IntVector quantity = load(ordered, i);
                load(top, i).add(arriving).intoArray(top, i);
                load(onOrder, i).add(quantity).sub(arriving).intoArray(onOrder, i);
                quantity.intoArray(due, i);
            }
        }
        if (rules.expiry(period) < task.periods()) {
            System.arraycopy(top, 0, marks[(int) rules.expiry(period) % marks.length], 0, width);
        }
    }

    private void sell(int[] demand, long[] counts, CostRates rates, float[] costs) {
        int[] end = rules.lifo() ? top : bottom;
        int direction = rules.lifo() ? -1 : 1;
        int waits = rules.backlog() ? -1 : 0;
        IntVector allAsked = IntVector.zero(INTS);
        IntVector allUnserved = allAsked;
        IntVector allShortage = allAsked;
        IntVector stockOuts = allAsked;
        for (int i = 0; i < width; i += LANES) {
            IntVector asked = load(demand, i);
            IntVector owed = asked.add(load(backlog, i));
            IntVector sold = load(top, i).sub(load(bottom, i)).min(owed);
            IntVector shortage = owed.sub(sold);
            load(end, i).add(sold.mul(direction)).intoArray(end, i);
            shortage.and(waits).intoArray(backlog, i);
            allAsked = allAsked.add(asked);
            allUnserved = allUnserved.add(shortage.min(asked));
            allShortage = allShortage.add(shortage);
            stockOuts = stockOuts.add(shortage.min(1));
            pay(costs, i, floats(shortage).mul((float) rates.shortage()));
        }
        counts[Tally.DEMAND] += allAsked.reduceLanes(ADD);
        counts[Tally.UNSERVED] += allUnserved.reduceLanes(ADD);
        counts[Tally.SHORTAGE] += allShortage.reduceLanes(ADD);
        counts[Tally.STOCK_OUTS] += stockOuts.reduceLanes(ADD);
    }

    private void lowerToTop(int[] mark) {
        for (int i = 0; i < width; i += LANES) {
            load(mark, i).min(load(top, i)).intoArray(mark, i);
        }
    }

    private void age(int[] mark, long[] counts, CostRates rates, float[] costs) {
        IntVector allWasted = IntVector.zero(INTS);
        IntVector allHeld = allWasted;
        for (int i = 0; i < width; i += LANES) {
            IntVector oldest = load(bottom, i);
            IntVector kept = oldest.max(load(mark, i));
            IntVector wasted = kept.sub(oldest);
            IntVector held = load(top, i).sub(kept);
            kept.intoArray(bottom, i);
            allWasted = allWasted.add(wasted);
            allHeld = allHeld.add(held);
            pay(
                    costs,
                    i,
                    floats(wasted).mul((float) rates.waste()).add(floats(held).mul((float) rates.holding())));
        }
        counts[Tally.WASTED] += allWasted.reduceLanes(ADD);
        counts[Tally.HELD] += allHeld.reduceLanes(ADD);
    }

    private void setAll(int[] lanes, long value) {
        Arrays.fill(lanes, 0, paths, (int) value);
        Arrays.fill(lanes, paths, width, 0);
    }

    private static void pay(float[] costs, int i, FloatVector amount) {
        FloatVector.fromArray(FLOATS, costs, i).add(amount).intoArray(costs, i);
    }

    private static IntVector load(int[] lanes, int i) {
        return IntVector.fromArray(INTS, lanes, i);
    }

    private static FloatVector floats(IntVector units) {
        return (FloatVector) units.convert(I2F, 0);
    }

    private static int wholeVectors(int count) {
        return Math.ceilDiv(count, LANES) * LANES;
    }
}
