package dev.leeway.inventory.desk;

/**
 * What has happened so far, in units and in money as paid, without discounting. Ledgers of several items add up.
 *
 * @param served demand met from stock on its own day
 * @param demandCost what the units demanded cost to buy, which no policy avoids
 */
public record Ledger(
        long days,
        long orders,
        double demand,
        double served,
        double ordered,
        double wasted,
        double orderCost,
        double unitCost,
        double holdingCost,
        double wasteCost,
        double shortageCost,
        double demandCost) {

    public static final Ledger EMPTY = new Ledger(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    public Ledger plus(Ledger other) {
        return new Ledger(
                days + other.days,
                orders + other.orders,
                demand + other.demand,
                served + other.served,
                ordered + other.ordered,
                wasted + other.wasted,
                orderCost + other.orderCost,
                unitCost + other.unitCost,
                holdingCost + other.holdingCost,
                wasteCost + other.wasteCost,
                shortageCost + other.shortageCost,
                demandCost + other.demandCost);
    }

    public double totalCost() {
        return orderCost + unitCost + holdingCost + wasteCost + shortageCost;
    }

    public double avoidableCost() {
        return totalCost() - demandCost;
    }

    public double fillRate() {
        return demand > 0 ? served / demand : 1;
    }

    /** The share of the units ordered that was thrown away. */
    public double wasteRate() {
        return ordered > 0 ? wasted / ordered : 0;
    }
}
