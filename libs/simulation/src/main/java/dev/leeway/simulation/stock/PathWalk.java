package dev.leeway.simulation.stock;

/** Follows one task's plan along a tile of paths. */
interface PathWalk {

    /** Adds each period's counts to the tally, and writes each path's total cost to {@code costs}. */
    void walk(int firstPath, int paths, Tally tally, float[] costs);
}
