package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;

/** Splits a delivery's fee among its items, so that any total of their books has it once. */
public final class Fees {
    /** Shares are multiples of this power of two, so they add up without an error. */
    private static final double GRAIN = 1.0 / 1024;

    private Fees() {}

    static double weight(PurchaseLine line) {
        return weight(line.terms(), line.amount());
    }

    /** By value. An item that costs nothing still has a part, or a delivery of such items would go uncharged. */
    public static double weight(Item item, double amount) {
        return amount * Math.max(1e-9, item.costs().unit());
    }

    /** In proportion to the weights. Without any weight nothing is charged. */
    public static double[] shares(double fee, double[] weights) {
        double[] shares = new double[weights.length];
        double total = 0;
        int largest = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            largest = weights[i] > weights[largest] ? i : largest;
        }
        if (total == 0 || fee == 0) {
            return shares;
        }
        double rest = fee;
        for (int i = 0; i < weights.length; i++) {
            if (i != largest) {
                shares[i] = Math.floor(fee * weights[i] / total / GRAIN) * GRAIN;
                rest -= shares[i];
            }
        }
        shares[largest] = rest;
        return shares;
    }
}
