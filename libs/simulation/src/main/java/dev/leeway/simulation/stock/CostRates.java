package dev.leeway.simulation.stock;

/**
 * What is paid for each order, each unit ordered, each unit held overnight, thrown away, or lost or in backlog.
 *
 * @param discount the weight of each period against the one before; a task's first period has weight 1
 */
public record CostRates(double order, double unit, double holding, double waste, double shortage, double discount) {

    /** The rates of the next period, discounted. */
    CostRates next() {
        return new CostRates(
                order * discount, unit * discount, holding * discount, waste * discount, shortage * discount, discount);
    }
}
