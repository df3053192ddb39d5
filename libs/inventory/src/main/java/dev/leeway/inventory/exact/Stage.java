package dev.leeway.inventory.exact;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Shelf;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One period of the backward pass: what its kernels read, where they write, and the steps they share. */
final class Stage {
    /** An order must save this much to be preferred to a smaller one, so that rounding never decides. */
    static final double TIE = 1e-10;

    final Shelf shelf;
    final Costs costs;
    final OrderTerms terms;
    final DemandLaw law;
    final StateSpace space;
    final StateSpace nextSpace;
    /** The cost from the next period on, discounted to this one. */
    final double[] next;

    final double[] values;
    final int[] orders;

    private final Horizon horizon;
    private final Bounds bounds;
    private final int period;
    private final int[] after;
    private final Shelf.Flow flow = new Shelf.Flow();

    Stage(Horizon horizon, Bounds bounds, int period, StateSpace space, StateSpace nextSpace, double[] nextValues) {
        this.shelf = horizon.shelf();
        this.costs = horizon.costs();
        this.terms = horizon.terms();
        this.law = horizon.demand(period);
        this.horizon = horizon;
        this.bounds = bounds;
        this.period = period;
        this.space = space;
        this.nextSpace = nextSpace;
        double discount = horizon.item().discount();
        next = discount == 1 ? nextValues : new double[nextValues.length];
        if (discount != 1) {
            Arrays.setAll(next, i -> discount * nextValues[i]);
        }
        values = new double[space.size()];
        orders = new int[space.size()];
        after = new int[shelf.places() + 1];
    }

    /** Fills in every state's value and order, with the kernel that suits the shelf. */
    Stage solve() {
        if (Bounds.ordersUpTo(shelf)) {
            new SingleBatchKernel(this).run();
        }
        if (shelf.ages() > 1) {
            if (shelf.lifo()) {
                new LifoKernel(this).run();
            } else {
                new FifoKernel(this).run();
            }
        }
        if (!Bounds.ordersUpTo(shelf)) {
            double[] row = newRow();
            Consumer<int[]> solver = state -> {
                int most = mostOrder(shelf.position(state));
                expectAfterLeadTime(state, most, row);
                settle(state, row, most, shelfCost(state, 0));
            };
            space.forEachInDebt(solver);
            if (shelf.ages() == 1) {
                space.forEachStocked(0, solver);
            }
        }
        return this;
    }

    int mostOrder(int position) {
        return bounds.mostOrder(period, position);
    }

    double[] newRow() {
        return new double[mostOrder(-space.extent().debt()) + 1];
    }

    /** Where the row of next states begins, for a state that meets this demand. */
    int rowAfter(int[] state, int demand) {
        shelf.step(state, 0, demand, after, flow);
        return nextSpace.index(after);
    }

    /** The price of each order and all that follows this period, where the order arrives too late to meet its demand. */
    void expectAfterLeadTime(int[] state, int most, double[] row) {
        priceOrders(row, most);
        int last = shelf.backlog() ? law.most() : Math.clamp(shelf.available(state, 0), law.least(), law.most());
        for (int demand = law.least(); demand <= last; demand++) {
            double chance = demand == last ? 1 - law.atMost(demand - 1) : law.chance(demand);
            add(row, most, chance, rowAfter(state, demand));
        }
    }

    void priceOrders(double[] row, int most) {
        for (int order = 0; order <= most; order++) {
            row[order] = costs.unit() * order;
        }
    }

    void add(double[] row, int most, double chance, int from) {
        for (int order = 0; order <= most; order++) {
            row[order] += chance * next[from + order];
        }
    }

    /** The expected cost of holding, waste and shortage in this period. */
    double shelfCost(int[] state, int order) {
        int available = shelf.available(state, order);
        int oldest = shelf.ages() == 1 ? available : state[0] - state[shelf.places()];
        double wasted =
                shelf.lifo() ? law.leftOver(available) - law.leftOver(available - state[0]) : law.leftOver(oldest);
        return costWithoutWaste(available) + (shelf.expires() ? (costs.waste() - costs.holding()) * wasted : 0);
    }

    double costWithoutWaste(int available) {
        return costWithoutWaste(law, available);
    }

    private double costWithoutWaste(DemandLaw demand, int available) {
        return costs.holding() * demand.leftOver(available) + costs.shortage() * demand.lacking(available);
    }

    /** The cost of holding and shortage, for each level ordered up to, in the period in which the order arrives. */
    IntToDoubleFunction costOnArrival() {
        int arrival = period + shelf.leadTime();
        if (arrival >= horizon.clip(arrival + 1)) {
            return _ -> 0;
        }
        DemandLaw through = IntStream.rangeClosed(period + 1, arrival)
                .mapToObj(horizon::demand)
                .reduce(
                        law,
                        (sum, more) -> sum.plus(more, horizon.problem().effort().tail()));
        double weight = StrictMath.pow(horizon.item().discount(), shelf.leadTime());
        return level -> weight * costWithoutWaste(through, level);
    }

    /** Records a state's best order, given what each order costs apart from the order cost and {@code common}. */
    void settle(int[] state, double[] row, int most, double common) {
        double best = row[0] - costs.order();
        int chosen = 0;
        for (int order = terms.smallest(); order <= most; order += terms.packSize()) {
            if (row[order] < best - TIE) {
                best = row[order];
                chosen = order;
            }
        }
        record(space.index(state), chosen, best + costs.order() + common);
    }

    void record(int index, int order, double value) {
        orders[index] = order;
        values[index] = value;
    }

    /** The best order in the starting state, by the plain sum over orders and demands, since it may be any state. */
    Choice first(int[] state) {
        var best = new Choice(0, Double.POSITIVE_INFINITY);
        int most = Math.min(mostOrder(shelf.position(state)), nextSpace.extent().ceiling() - shelf.position(state));
        for (int order = 0;
                order <= Math.max(0, most);
                order = order == 0 ? terms.smallest() : order + terms.packSize()) {
            double value = 0;
            for (int demand = law.least(); demand <= law.most(); demand++) {
                shelf.step(state, order, demand, after, flow);
                double now = costs.of(Math.min(order, 1), order, flow.held, flow.wasted, flow.lacking);
                value += law.chance(demand) * (now + next[nextSpace.index(after)]);
            }
            best = value < best.cost() - TIE ? new Choice(order, value) : best;
        }
        return best;
    }

    /** What {@link #solve} found for the starting state, where an order only sets a level. */
    Choice choice(int[] state) {
        double cost = values[space.index(state)];
        DemandLaw through = DemandLaw.certain(state[shelf.places()]);
        int arrived = 0;
        // No order reaches the periods of the lead time, so the programme has left them out.
        for (int wait = 0; wait < horizon.clip(shelf.leadTime()); wait++) {
            through = through.plus(
                    horizon.demand(wait), horizon.problem().effort().tail());
            arrived += state[wait];
            cost += StrictMath.pow(horizon.item().discount(), wait) * costWithoutWaste(through, arrived);
        }
        return new Choice(orders[space.index(state)], cost);
    }

    record Choice(int order, double cost) {}
}
