package dev.leeway.inventory.internal.supply;

/** Picks one quantity for each line under a supplier's fee, minimum and capacity. */
@FunctionalInterface
public interface Chooser {
    /** Needs no solver, and is at or near the optimum. */
    Chooser QUICK = choice -> new PricedChoice(choice).quantities();

    /** By order and line. All are 0 for an order that is not placed. */
    int[][] choose(Choice choice);
}
