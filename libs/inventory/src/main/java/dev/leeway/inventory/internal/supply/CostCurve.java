package dev.leeway.inventory.internal.supply;

import dev.leeway.core.Default;
import java.util.List;

/**
 * An item's expected cost by the quantity of today's order, later days included. Only differences mean anything.
 *
 * @param quantities that the supplier accepts, rising from 0
 * @param penalties for missing a display minimum, a firm extra or a service level, which sway the choice and are never paid; empty if
 *     the item has none
 * @param beyond what each step above the last quantity adds
 */
public record CostCurve(
        List<Integer> quantities,
        List<Double> costs,
        @Default("[]") List<Double> penalties,
        double beyond) {
    public double cost(int quantity) {
        return between(costs, quantity) + beyond * Math.max(0, quantity - quantities.getLast());
    }

    /** What the choice minimises. */
    public double score(int quantity) {
        return cost(quantity) + (penalties.isEmpty() ? 0 : between(penalties, quantity));
    }

    /** What the item would take, were it free of the minimum and the capacity. */
    public int best() {
        return least(true);
    }

    /** The same without its penalties. */
    int cheapest() {
        return least(false);
    }

    private int least(boolean penalised) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < costs.size(); i++) {
            double value = costs.get(i) + (penalised && !penalties.isEmpty() ? penalties.get(i) : 0);
            if (value < least - Choice.TIE) {
                least = value;
                best = quantities.get(i);
            }
        }
        return best;
    }

    private double between(List<Double> values, int quantity) {
        for (int i = 1; i < quantities.size(); i++) {
            if (quantity < quantities.get(i)) {
                double share =
                        (double) (quantity - quantities.get(i - 1)) / (quantities.get(i) - quantities.get(i - 1));
                return values.get(i - 1) + share * (values.get(i) - values.get(i - 1));
            }
        }
        return values.getLast();
    }
}
