package dev.leeway.inventory.exact;

import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Shelf;
import java.util.Arrays;
import java.util.List;

/**
 * The limits within which the programme looks for orders. They start from the demand of the longest cycle worth
 * ordering for, and are widened while the best policy is found to press against them.
 */
final class Bounds {
    private static final double WIDENING = 1.4;
    private static final int LONGEST_TABLE = 4_000_000;

    private final Horizon horizon;
    private final Shelf shelf;
    private final double stretch;
    private final double debtStretch;
    private final int[] orderCaps;
    private final int ceiling;
    private final int debt;

    Bounds(Horizon horizon) {
        this(horizon, 1, 1);
    }

    private Bounds(Horizon horizon, double stretch, double debtStretch) {
        this.horizon = horizon;
        this.shelf = horizon.shelf();
        this.stretch = stretch;
        this.debtStretch = debtStretch;
        OrderTerms terms = horizon.terms();
        int[] start = horizon.start();
        int owed = start[shelf.places()];
        orderCaps = new int[horizon.periods()];
        int highest = 0;
        int deepest = 0;
        for (int period = 0; period < orderCaps.length; period++) {
            int arrival = period + shelf.leadTime();
            int cycle = horizon.longestCycle(period)
                    + (horizon.thorough() && horizon.costs().order() > 0 ? 1 : 0);
            int end = arrival + Math.min(cycle, horizon.life());
            deepest = Math.max(deepest, horizon.high(period, arrival + cycle + 1, horizon.thorough() ? 5 : 3));
            if (horizon.takesOrder(period)) {
                int position = horizon.high(period, end, 3);
                int order = shelf.backlog() && shelf.leadTime() > 0 ? position + owed : horizon.high(arrival, end, 3);
                orderCaps[period] = Math.min(terms.largest(), stretched(Math.max(order, terms.smallest())));
                highest = Math.max(highest, stretched(position + terms.smallest() - 1));
            }
        }
        debt = shelf.backlog() ? owed + 1 + (int) Math.min(1e8, debtStretch * (deepest + terms.smallest())) : 0;
        int stocked = shelf.position(start) + owed;
        long unbounded =
                stocked + (long) shelf.places() * Arrays.stream(orderCaps).max().orElse(0);
        int firstOrder = shelf.expires() && stocked > 0 ? orderCaps[0] : terms.smallest();
        // Old stock serves little where the freshest sells first, so the position says little about the order.
        ceiling =
                shelf.lifo() ? (int) Math.min(OrderTerms.NO_LIMIT, unbounded) : Math.max(highest, stocked + firstOrder);
    }

    private int stretched(int units) {
        return (int) Math.min(2e8, stretch * (units + horizon.terms().packSize()));
    }

    Bounds widened(boolean orders, boolean backlog) {
        return new Bounds(horizon, orders ? stretch * WIDENING : stretch, backlog ? 2 * debtStretch : debtStretch);
    }

    /** Whether an order only sets a level, since it joins the state at once. */
    static boolean ordersUpTo(Shelf shelf) {
        return shelf.leadTime() == 0 || shelf.positionSuffices();
    }

    /** The largest order looked at in a state with this position. */
    int mostOrder(int period, int position) {
        int cap = orderCaps[period % orderCaps.length];
        // Such an order clears the backlog before it takes a place in the state.
        int room = ordersUpTo(shelf) && cap > 0 ? cap + Math.max(0, -position) : cap;
        return Math.max(0, Math.min(Math.min(room, horizon.terms().largest()), ceiling - position));
    }

    /** Whether the supplier would take a larger order that was not looked at. */
    boolean press(int period, int position, int order) {
        OrderTerms terms = horizon.terms();
        int larger = order == 0 ? terms.smallest() : order + terms.packSize();
        return horizon.takesOrder(period) && larger <= terms.largest() && larger > mostOrder(period, position);
    }

    /** Whether the first period is solved like any other, which is quicker than a plain sum where it has one place. */
    boolean startsInSpace() {
        return shelf.positionSuffices() || (shelf.places() == 1 && (!shelf.expires() || horizon.start()[0] == 0));
    }

    /** One extent for each period and one for the end; an endless horizon's end is its start. */
    List<Extent> extents() {
        int places = shelf.expires() ? Math.max(1, shelf.places() - 1) : Math.max(1, shelf.leadTime());
        places = shelf.positionSuffices() ? 1 : places;
        int[] start = horizon.start();
        boolean endless = horizon.item().endless();
        int periods = horizon.periods();
        int[] caps = Arrays.copyOf(start, shelf.places());
        int[][] all = new int[periods + 1][places];
        for (int step = 0; step < (endless ? 2 * periods + shelf.places() : periods); step++) {
            caps[caps.length - 1] += orderCaps[step % periods];
            caps = Arrays.copyOfRange(caps, 1, caps.length + 1);
            caps[0] = shelf.expires() ? caps[0] : ceiling;
            int[] next = all[endless ? (step + 1) % periods : step + 1];
            for (int place = 0; place < places; place++) {
                next[place] = Math.min(ceiling, Math.max(next[place], caps[place]));
            }
        }
        if (startsInSpace() && !shelf.expires()) {
            all[0][0] = ceiling;
        }
        all[periods] = endless ? all[0] : all[periods];
        return Arrays.stream(all).map(each -> new Extent(each, ceiling, debt)).toList();
    }

    /** The states to store and the steps to take, for one pass over the periods. Counting stops past {@code mostSteps}. */
    Size size(double mostSteps) {
        if ((ceiling + (double) debt) * shelf.places() > LONGEST_TABLE) {
            double states = StrictMath.pow(1 + (double) ceiling / shelf.places(), Math.max(1, shelf.places() - 1));
            return new Size(Math.min(1e200, states + debt), Double.POSITIVE_INFINITY);
        }
        List<Extent> extents = extents();
        double states = 0;
        double opening = (double) orderCaps[0] / horizon.terms().packSize() * width(0) * 5 * (shelf.places() + 2);
        double steps = startsInSpace() ? 0 : opening;
        int first = horizon.item().endless() || startsInSpace() ? 0 : 1;
        for (int period = first; period < horizon.periods() && states < 1e12 && steps <= mostSteps; period++) {
            Extent extent = extents.get(period);
            double demands = width(period);
            double count = extent.states(shelf);
            double stocked = Tuples.count(extent.caps(), ceiling);
            int[] withOrder = Arrays.copyOf(extent.caps(), extent.caps().length + 1);
            withOrder[extent.caps().length] = orderCaps[period];
            double pairs = Tuples.count(withOrder, ceiling);
            double indexing = 10.0 * shelf.places();
            double singly = demands * (orderCaps[period] / 4.0 + indexing);
            if (shelf.ages() == 1) {
                double levels = (ceiling + debt) * (shelf.expires() && debt == 0 ? indexing : demands);
                double convolving = demands * demands * Math.pow(shelf.leadTime(), 1.5);
                steps += ordersUpTo(shelf) ? levels + convolving : count * singly;
            } else {
                steps += pairs + stocked * (indexing + singly * unshared(extent.caps()));
                steps += (count - stocked) * (shelf.leadTime() == 0 ? demands : singly);
            }
            states += count;
        }
        return new Size(states + extents.getLast().states(shelf), steps);
    }

    /** The share of states that need a sum over demand of their own, because no other state has done it for them. */
    private double unshared(int[] caps) {
        if (shelf.lifo()) {
            return shelf.backlog() ? 1 : 1.0 / (1 + caps[0]);
        }
        return caps.length == 1 ? 0 : (1.0 + caps[0] + caps[1]) / (1.0 + caps[0]) / (1 + caps[1]) / 2;
    }

    private double width(int period) {
        return horizon.demand(period).most() - horizon.demand(period).least() + 1;
    }

    /** Steps are roughly nanoseconds on one core. */
    record Size(double states, double steps) {}
}
