package dev.leeway.simulation.stock;

/**
 * One period, summed over paths.
 *
 * @param orders the paths that ordered
 * @param unserved this period's demand that stock did not serve; the fill rate is 1 - unserved / demand
 * @param shortage the units lost, or in backlog at the period's end
 * @param stockOuts the paths with any shortage
 * @param held the units carried to the next period
 * @param cost discounted to the task's first period
 */
public record PeriodSums(
        long demand,
        long orders,
        long ordered,
        long unserved,
        long shortage,
        long stockOuts,
        long wasted,
        long held,
        double cost) {

    PeriodSums plus(PeriodSums other) {
        return new PeriodSums(
                demand + other.demand,
                orders + other.orders,
                ordered + other.ordered,
                unserved + other.unserved,
                shortage + other.shortage,
                stockOuts + other.stockOuts,
                wasted + other.wasted,
                held + other.held,
                cost + other.cost);
    }
}
