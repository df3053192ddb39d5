package dev.leeway.simulation.timing;

import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;

/**
 * An order and the periods until the next.
 *
 * @param size its quantity, or the level that it orders up to; 0 for no order
 */
public record Cycle(int period, int length, int size) {

    public int end() {
        return period + length;
    }

    /** The rule of a cycle whose size is a level. */
    public Level level(Horizon horizon) {
        return size == 0 ? Level.NO_ORDER : Level.upTo(size, Math.min(length, horizon.life()));
    }
}
