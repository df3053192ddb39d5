package dev.leeway.inventory.internal;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;

/**
 * What a day came to.
 *
 * @param closing the stock that it leaves
 * @param unrecorded the units that were sold or thrown away beyond what the books held; they are booked as bought
 */
public record DayBooks(Morning morning, Stock closing, Ledger ledger, double unrecorded) {
    /** @param live whether the sales really left the shelf, and are not only a demand that a backtest tries to meet */
    static DayBooks of(ItemDay day, int order, SalesDay sales, boolean live) {
        Morning morning = Morning.closed(day, order);
        StockBook book = morning.book();
        Costs costs = day.terms().costs();
        TradingDay traded = TradingDay.of(day.terms(), book.stock(), book.ordered(), sales);
        Ledger sold = traded.ledger();
        boolean nothingIsLost = live && day.terms().unmet() == Unmet.LOST;
        double beyond = nothingIsLost ? sold.demand() - sold.served() : 0;
        var ledger = new Ledger(
                1,
                Math.min(order, 1),
                sold.demand(),
                nothingIsLost ? sold.demand() : sold.served(),
                sold.ordered() + beyond,
                sold.wasted(),
                // An order costs its fee even if nothing comes of it.
                (order > 0 ? costs.order() : 0)
                        + (day.allotment() == null ? 0 : day.allotment().fee()),
                sold.unitCost() + costs.unit() * beyond,
                sold.holdingCost(),
                sold.wasteCost(),
                nothingIsLost ? 0 : sold.shortageCost(),
                sold.demandCost());
        return new DayBooks(morning, traded.stock(), ledger.plus(book.ledger()), morning.unrecorded() + beyond);
    }
}
