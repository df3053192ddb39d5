package dev.leeway.simulation.stock;

/**
 * How an item's stock behaves.
 *
 * @param shelfLife the periods in which a unit can be sold, counting the one in which it arrives, or {@link #NO_EXPIRY}
 * @param leadTime the periods from an order to its delivery; 0 means at once
 * @param lifo whether the freshest units sell first
 * @param backlog whether unmet demand waits, instead of being lost
 */
public record ShelfRules(int shelfLife, int leadTime, boolean lifo, boolean backlog) {
    public static final int NO_EXPIRY = 0;

    public ShelfRules {
        if (shelfLife < 0 || leadTime < 0) {
            throw new IllegalArgumentException(
                    "Shelf life is " + shelfLife + " and lead time " + leadTime + ". Neither may be negative.");
        }
    }

    /** The period, counted from 0, at whose end a delivery of {@code period} is thrown away. */
    long expiry(int period) {
        return shelfLife == NO_EXPIRY ? Long.MAX_VALUE : period + (shelfLife - 1L);
    }
}
