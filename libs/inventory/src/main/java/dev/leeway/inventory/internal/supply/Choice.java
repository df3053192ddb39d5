package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import java.util.List;

/**
 * The quantities to choose from. Values and loads are whole millionths, so that every chooser agrees on what fits.
 *
 * @param minimum the least value of an order that is placed
 * @param capacity the most load of all the orders together
 */
public record Choice(List<Order> orders, long minimum, long capacity) {
    /** The cost of leaving out an order that has to be placed. */
    public static final double MUST = Double.POSITIVE_INFINITY;

    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final double TIE = 1e-9;

    /** By which a sum in floating point may seem to break a term that it keeps. */
    static final double SLACK = 1e-4;

    private static final double SCALE = 1e6;

    /**
     * @param fixed what it costs if it is placed, beside its lines
     * @param without what it costs in all if it is not
     */
    public record Order(double fixed, double without, List<Line> lines) {}

    /** The quantities rise, and each has its cost, value and load at the same place. */
    @SuppressWarnings("ArrayRecordComponent") // They are read in inner loops, and never compared.
    public record Line(int[] quantities, double[] costs, long[] values, long[] loads) {
        public static Line of(Item item, int[] quantities, double[] costs) {
            long[] values = new long[quantities.length];
            long[] loads = new long[quantities.length];
            for (int i = 0; i < quantities.length; i++) {
                values[i] = scaled(item.amount(quantities[i]) * item.costs().unit());
                loads[i] = scaled(item.amount(quantities[i]) * item.load());
            }
            return new Line(quantities, costs, values, loads);
        }
    }

    /** For one location, or for all that share the supplier's capacity. */
    public static Choice of(Supplier supplier, List<Order> orders) {
        Double capacity = supplier.capacity();
        return new Choice(orders, scaled(supplier.minimumValue()), capacity == null ? UNLIMITED : scaled(capacity));
    }

    /** Under another capacity, which may be infinite. */
    public Choice within(double load) {
        return new Choice(orders, minimum, Double.isInfinite(load) ? UNLIMITED : scaled(load));
    }

    public static long scaled(double amount) {
        // Thousands of lines must add up within a long.
        return Math.round(Math.min(1e15 + SCALE, amount * SCALE));
    }
}
