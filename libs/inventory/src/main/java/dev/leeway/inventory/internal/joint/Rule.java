package dev.leeway.inventory.internal.joint;

/**
 * How an item is ordered in one period: if less than {@code reorderPoint} can serve the periods up to {@code until}, up
 * to {@code level}.
 *
 * @param least its part of the supplier's minimum
 * @param most its part of the capacity
 */
record Rule(float reorderPoint, float level, int until, int least, int most) {
    static final Rule NOTHING = exactly(0);

    static Rule exactly(int quantity) {
        return new Rule(0, 0, 0, quantity, quantity);
    }

    Rule within(int fewest, int largest) {
        return new Rule(reorderPoint, level, until, Math.min(fewest, largest), largest);
    }
}
