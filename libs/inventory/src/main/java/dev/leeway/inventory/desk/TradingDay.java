package dev.leeway.inventory.desk;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.internal.Shelves;
import java.util.Arrays;

/**
 * One real day, in which quantities may be fractional: the stock it leaves, and its entry in the ledger. This is the
 * reference for the day's stock rule. StockRuleTest holds every faster form of it to this one.
 */
public record TradingDay(Stock stock, Ledger ledger) {

    /** Net returns count as no demand, and do not go back on the shelf. */
    public static TradingDay of(Item item, Stock stock, int order, SalesDay sales) {
        double demand = Math.max(0, sales.quantity());
        double[] shelf = Shelves.padded(stock.onHand(), Math.max(1, item.shelfLife()));
        double[] pipeline =
                Shelves.padded(stock.onOrder(), Math.max(stock.onOrder().size(), item.leadTime() + 1));
        pipeline[item.leadTime()] += order;
        shelf[shelf.length - 1] += pipeline[0];
        double lacking = Shelves.take(shelf, stock.backlog() + demand, item.issuing());
        double wasted = item.expires() ? shelf[0] : 0;
        double[] kept = item.expires() ? Arrays.copyOfRange(shelf, 1, shelf.length + 1) : shelf;
        var left = new Stock(
                Shelves.boxed(kept),
                Shelves.boxed(Arrays.copyOfRange(pipeline, 1, pipeline.length)),
                item.unmet() == Unmet.BACKLOG ? lacking : 0);
        Costs costs = item.costs();
        return new TradingDay(
                left,
                new Ledger(
                        1,
                        Math.min(order, 1),
                        demand,
                        demand - Math.min(demand, lacking),
                        order,
                        wasted,
                        order > 0 ? costs.order() : 0,
                        costs.unit() * order,
                        costs.holding() * left.totalOnHand(),
                        costs.waste() * wasted,
                        costs.shortage() * lacking,
                        costs.unit() * demand));
    }
}
