package dev.leeway.inventory.horizon;

import dev.leeway.inventory.DemandLaw;
import java.util.SplittableRandom;

/** Draws one period's demand for many paths, stratified so that each period on its own is nearly free of noise. */
public final class Samples {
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
}
