package dev.leeway.inventory.horizon;

import dev.leeway.inventory.Costs;

/**
 * What one period is expected to bring, or the sum of several.
 *
 * @param unserved the part of the period's own demand that stock does not serve
 * @param lacking the units lost, or in backlog at the end
 * @param stockOuts the chance of ending short
 */
public record Expected(
        double demand,
        double orders,
        double ordered,
        double held,
        double wasted,
        double lacking,
        double unserved,
        double stockOuts) {

    public static final Expected NOTHING = new Expected(0, 0, 0, 0, 0, 0, 0, 0);

    public Expected plus(Expected other, double weight) {
        return new Expected(
                demand + weight * other.demand,
                orders + weight * other.orders,
                ordered + weight * other.ordered,
                held + weight * other.held,
                wasted + weight * other.wasted,
                lacking + weight * other.lacking,
                unserved + weight * other.unserved,
                stockOuts + weight * other.stockOuts);
    }

    public double cost(Costs costs) {
        return costs.of(orders, ordered, held, wasted, lacking);
    }

    public double fillRate() {
        return demand > 0 ? Math.max(0, 1 - unserved / demand) : 1;
    }
}
