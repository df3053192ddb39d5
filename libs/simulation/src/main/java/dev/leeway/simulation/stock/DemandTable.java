package dev.leeway.simulation.stock;

import java.util.Arrays;

/**
 * One period's demand: {@code least + i} units with a chance in proportion to {@code weights[i]}. Give periods with the
 * same demand the same object, and its sampling table is built once.
 */
public record DemandTable(int least, double[] weights) {
    static final int MAX_LENGTH = 1 << 24;

    public DemandTable {
        double total = 0;
        for (double weight : weights) {
            total += weight >= 0 ? weight : Double.NaN;
        }
        if (!Double.isFinite(total) || total <= 0) {
            throw new IllegalArgumentException("Demand weights must be finite, not negative and not all 0, but begin "
                    + Arrays.toString(Arrays.copyOf(weights, Math.min(5, weights.length))) + ".");
        }
        if (least < 0 || weights.length > MAX_LENGTH || least > Integer.MAX_VALUE - weights.length) {
            throw new IllegalArgumentException("A demand table has " + weights.length + " values from " + least
                    + ". Start at 0 or above, and count large demand in coarser units.");
        }
    }

    int most() {
        return least + weights.length - 1;
    }
}
