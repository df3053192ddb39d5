package dev.leeway.inventory.exact;

import dev.leeway.inventory.horizon.Shelf;
import java.util.Arrays;

/**
 * The bounds of one period's states.
 *
 * @param caps the most units in each place of the shelf that can be filled before the order
 * @param ceiling the highest position
 * @param debt the deepest backlog, net of the period's delivery
 */
public record Extent(int[] caps, int ceiling, int debt) {

    /** The place whose units are netted against the backlog: the last to have arrived. */
    int netPlace(Shelf shelf) {
        return Math.min(shelf.ages(), caps.length) - 1;
    }

    /** The caps of the states in debt: the net place counted up from the deepest debt, and the later deliveries. */
    int[] debtCaps(Shelf shelf) {
        int[] owing = Arrays.copyOfRange(caps, netPlace(shelf), caps.length);
        owing[0] = debt - 1;
        return owing;
    }

    double states(Shelf shelf) {
        return Tuples.count(caps, ceiling) + (debt == 0 ? 0 : Tuples.count(debtCaps(shelf), ceiling + debt));
    }
}
