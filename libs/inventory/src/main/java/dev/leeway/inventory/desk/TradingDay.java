package dev.leeway.inventory.desk;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.internal.OrderDays;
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
        int lead = OrderDays.leadTime(item, sales.date());
        double bought = item.amount(order);
        double[] pipeline =
                Shelves.padded(stock.onOrder(), Math.max(stock.onOrder().size(), lead + 1));
        pipeline[lead] += bought;
        shelf[shelf.length - 1] += pipeline[0];
        double choosy = item.lifoShare() * demand;
        double lacking = Shelves.take(shelf, choosy, Issuing.LIFO)
                + Shelves.take(shelf, stock.backlog() + demand - choosy, item.issuing());
        if (item.step() != 1 || choosy > 0) {
            // Tenths do not add up exactly, and a trace would count as a shortage.
            lacking = Shelves.tidy(lacking);
            Arrays.setAll(shelf, age -> Shelves.tidy(shelf[age]));
        }
        double expired = item.expires() ? shelf[0] : 0;
        Markdown markdown = item.markdown();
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
                        bought,
                        markdown == null ? expired : (1 - markdown.share()) * expired,
                        order > 0 ? costs.order() : 0,
                        costs.unit() * bought,
                        costs.holding() * left.totalOnHand(),
                        (markdown == null ? costs.waste() : markdown.leftOverCost(costs)) * expired,
                        costs.shortage() * lacking,
                        costs.unit() * demand));
    }
}
