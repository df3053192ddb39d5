package dev.leeway.inventory.heuristic;

/** How far lookahead's base rule moves its levels, and its reorder points beyond that, in quarter deviations. */
public record Tuning(int level, int reorderPoint) {
    public static final Tuning NONE = new Tuning(0, 0);
}
