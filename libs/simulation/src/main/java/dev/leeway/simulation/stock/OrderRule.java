package dev.leeway.simulation.stock;

/**
 * What to order in one period, given the position: stock on hand plus stock on order less backlog.
 *
 * <p>Nothing is ordered above {@code reorderPoint}. Otherwise the gap up to {@code level} is rounded up to whole packs,
 * and then held between {@code least} and {@code most}.
 */
public record OrderRule(int reorderPoint, int level, int packSize, int least, int most) {
    public static final OrderRule NONE = fixed(0);

    public OrderRule {
        if (level < 0 || packSize < 1 || least < 0 || most < least) {
            throw new IllegalArgumentException("An order rule has level %d, pack size %d and limits %d to %d."
                            .formatted(level, packSize, least, most)
                    + " Give a level of 0 or more, a pack of 1 or more and rising limits from 0 or more.");
        }
    }

    public static OrderRule fixed(int quantity) {
        return new OrderRule(Integer.MAX_VALUE, 0, 1, quantity, quantity);
    }

    public static OrderRule upTo(int level) {
        return whenAtMost(level - 1, level);
    }

    /** The (s, S) rule. */
    public static OrderRule whenAtMost(int reorderPoint, int level) {
        return new OrderRule(reorderPoint, level, 1, 0, Integer.MAX_VALUE);
    }

    /** The same rule under a supplier's terms. Give limits that are whole packs. */
    public OrderRule limited(int packSize, int least, int most) {
        return new OrderRule(reorderPoint, level, packSize, least, most);
    }

    public long quantity(long position) {
        if (position > reorderPoint && !isFixed()) {
            return 0;
        }
        long gap = Math.max(0, level - position);
        return Math.clamp(packSize == 1 ? gap : Math.ceilDiv(gap, packSize) * packSize, (long) least, most);
    }

    boolean isFixed() {
        return least == most && reorderPoint == Integer.MAX_VALUE;
    }
}
