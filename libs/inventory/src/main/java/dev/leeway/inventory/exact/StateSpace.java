package dev.leeway.inventory.exact;

import dev.leeway.inventory.horizon.Shelf;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers one period's states: those in debt first, then the others. The newest place varies fastest, so the states
 * that one state reaches by ordering 0, 1, 2 and more units lie side by side, and form a row.
 */
final class StateSpace {
    private final Shelf shelf;
    private final Extent extent;
    private final int net;
    private final int backlog;
    private final Tuples stocked;
    private final @Nullable Tuples owing;
    private final int debtors;

    StateSpace(Shelf shelf, Extent extent) {
        this.shelf = shelf;
        this.extent = extent;
        net = extent.netPlace(shelf);
        backlog = shelf.places();
        stocked = new Tuples(extent.caps(), extent.ceiling());
        owing = extent.debt() == 0 ? null : new Tuples(extent.debtCaps(shelf), extent.ceiling() + extent.debt());
        debtors = owing == null ? 0 : owing.size();
    }

    Extent extent() {
        return extent;
    }

    int size() {
        return debtors + stocked.size();
    }

    /** A backlog deeper than the extent counts as the deepest. */
    int index(int[] state) {
        int units = netUnits(state);
        return (units >= 0 || owing == null)
                ? debtors + stocked.rank(state, 0, net, units)
                : owing.rank(state, net, 0, Math.max(0, units + extent.debt()));
    }

    boolean holds(int[] state) {
        int units = netUnits(state);
        for (int place = 0; place < backlog && !shelf.positionSuffices(); place++) {
            if (state[place] > 0 && (place >= extent.caps().length || (place < net && state[backlog] > 0))) {
                return false;
            }
        }
        return (units >= 0 || owing == null)
                ? stocked.holds(state, 0, net, units)
                : owing.holds(state, net, 0, units + extent.debt());
    }

    private int netUnits(int[] state) {
        return shelf.positionSuffices() ? shelf.position(state) : state[net] - state[backlog];
    }

    /** Visits every state without debt whose first {@code skipped} places are empty. The array is reused. */
    void forEachStocked(int skipped, Consumer<int[]> visitor) {
        int[] values = new int[backlog + 1];
        int[] state = new int[backlog + 1];
        do {
            System.arraycopy(values, 0, state, 0, values.length);
            visitor.accept(state);
        } while (stocked.advance(values, skipped));
    }

    void forEachInDebt(Consumer<int[]> visitor) {
        if (owing == null) {
            return;
        }
        int[] values = new int[extent.caps().length - net];
        int[] state = new int[backlog + 1];
        do {
            System.arraycopy(values, 1, state, net + 1, values.length - 1);
            state[backlog] = extent.debt() - values[0];
            visitor.accept(state);
        } while (owing.advance(values, 0));
    }
}
