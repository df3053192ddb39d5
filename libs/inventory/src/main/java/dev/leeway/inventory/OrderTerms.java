package dev.leeway.inventory;

import dev.leeway.core.BadInputException;

/** The quantities that a supplier accepts: none, or whole packs between two limits. */
public record OrderTerms(int packSize, int minOrder, int maxOrder) {
    public static final int NO_LIMIT = 1_000_000_000;
    public static final OrderTerms ANY = new OrderTerms(1, 0, NO_LIMIT);

    private static final int LARGEST_LOT = 10_000_000;

    public OrderTerms {
        Require.within("packSize", packSize, 1, LARGEST_LOT);
        Require.within("minOrder", minOrder, 0, LARGEST_LOT);
        Require.within("maxOrder", maxOrder, 1, NO_LIMIT);
        if (Math.ceilDiv(Math.max(1, minOrder), packSize) > maxOrder / packSize) {
            throw new BadInputException("No whole number of packs of " + packSize + " lies between the smallest order, "
                    + minOrder + ", and the largest, " + maxOrder + ". Widen the limits.");
        }
    }

    /** The smallest order above nothing. */
    public int smallest() {
        return Math.ceilDiv(Math.max(1, minOrder), packSize) * packSize;
    }

    public int largest() {
        return maxOrder / packSize * packSize;
    }

    /** The smallest order that covers a need, or else the largest there is. */
    public int covering(int need) {
        return need <= 0 ? 0 : Math.clamp((long) Math.ceilDiv(need, packSize) * packSize, smallest(), largest());
    }

    public int nearest(double wish) {
        return 2 * wish < smallest() ? 0 : Math.clamp(Math.round(wish / packSize) * packSize, smallest(), largest());
    }
}
