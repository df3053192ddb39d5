package dev.leeway.inventory.desk;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import java.util.Arrays;
import java.util.List;

/** One real day, in which quantities may be fractional: the stock it leaves, and its entry in the ledger. */
public record TradingDay(Stock stock, Ledger ledger) {

    /** Net returns count as no demand, and do not go back on the shelf. */
    public static TradingDay of(Item item, Stock stock, int order, SalesDay sales) {
        double demand = Math.max(0, sales.quantity());
        double[] shelf = padded(stock.onHand(), Math.max(1, item.shelfLife()));
        double[] pipeline = padded(stock.onOrder(), Math.max(stock.onOrder().size(), item.leadTime() + 1));
        pipeline[item.leadTime()] += order;
        shelf[shelf.length - 1] += pipeline[0];
        double lacking = take(shelf, stock.backlog() + demand, item.issuing());
        double wasted = item.expires() ? shelf[0] : 0;
        double[] kept = item.expires() ? Arrays.copyOfRange(shelf, 1, shelf.length + 1) : shelf;
        var left = new Stock(
                boxed(kept),
                boxed(Arrays.copyOfRange(pipeline, 1, pipeline.length)),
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

    /** Takes units off a shelf that is ordered oldest first, and returns how many were not there. */
    static double take(double[] shelf, double units, Issuing issuing) {
        double need = units;
        for (int i = 0; i < shelf.length; i++) {
            int age = issuing == Issuing.LIFO ? shelf.length - 1 - i : i;
            double taken = Math.min(need, shelf[age]);
            shelf[age] -= taken;
            need -= taken;
        }
        return need;
    }

    /** Filled up with zeros. What lies beyond the length joins the last place. */
    static double[] padded(List<Double> units, int length) {
        double[] padded = new double[length];
        for (int i = 0; i < units.size(); i++) {
            padded[Math.min(i, length - 1)] += units.get(i);
        }
        return padded;
    }

    static List<Double> boxed(double[] units) {
        return Arrays.stream(units).boxed().toList();
    }
}
