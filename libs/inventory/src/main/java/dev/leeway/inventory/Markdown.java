package dev.leeway.inventory;

import dev.leeway.core.Default;

/**
 * A reduced price at the end of a unit's life.
 *
 * @param lastDays the periods for which a unit is reduced
 * @param share of the units that would be thrown away, those that sell at {@code price} instead
 */
public record Markdown(@Default("1") int lastDays, double price, double share) {
    public Markdown {
        Require.within("the markdown's lastDays", lastDays, 1, Item.LONGEST_SHELF_LIFE);
        Require.within("the markdown's price", price, 0, 1e12);
        Require.within("the markdown's share", share, 0, 1);
    }

    /** What a unit that nobody buys at the full price costs on average, on top of its own price. Without costs, nothing. */
    public double leftOverCost(Costs costs) {
        return costs.equals(Costs.NONE) ? 0 : (1 - share) * costs.waste() - share * price;
    }
}
