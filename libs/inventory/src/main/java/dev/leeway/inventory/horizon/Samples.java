package dev.leeway.inventory.horizon;

import dev.leeway.inventory.DemandLaw;
import java.util.SplittableRandom;

/** Draws one period's demand for many paths, stratified so that each period on its own is nearly free of noise. */
public final class Samples {
    public static final int LATTICE_PATHS = 128;
    private static final int GENERATOR = 27;
    private static final int SHIFT = 39;

    private Samples() {}

    /** A Latin hypercube's column: one draw from each of {@code paths} equally likely slices, in random order. */
    public static int[] stratified(DemandLaw law, int paths, long seed, int period) {
        var random = new SplittableRandom(seed * 1_000_003 + period);
        int[] demand = new int[paths];
        int units = law.least();
        for (int path = 0; path < paths; path++) {
            double share = (path + random.nextDouble()) / paths;
            while (law.atMost(units) < share) {
                units++;
            }
            int other = random.nextInt(path + 1);
            demand[path] = demand[other];
            demand[other] = units;
        }
        return demand;
    }

    /**
     * A column of a Korobov lattice of {@link #LATTICE_PATHS} points. Periods running are spread evenly together, not only
     * each on its own, so that few paths do the work of many.
     */
    public static int[] onLattice(DemandLaw law, int period) {
        int stride = 1;
        for (int earlier = 0; earlier < period; earlier++) {
            stride = stride * GENERATOR % LATTICE_PATHS;
        }
        int[] rising = new int[LATTICE_PATHS];
        int units = law.least();
        for (int slice = 0; slice < LATTICE_PATHS; slice++) {
            while (law.atMost(units) < (slice + 0.5) / LATTICE_PATHS) {
                units++;
            }
            rising[slice] = units;
        }
        int[] demand = new int[LATTICE_PATHS];
        for (int path = 0; path < LATTICE_PATHS; path++) {
            // The shift keeps the first path from having the least demand in every period.
            demand[path] = rising[(path * stride + SHIFT * period) % LATTICE_PATHS];
        }
        return demand;
    }
}
