package dev.leeway.inventory.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import java.util.List;

/**
 * An item's stock before a day's sales, and what each kind of report does to it.
 *
 * @param item {@linkplain OrderDays#on with the day's lead time}
 * @param ordered the day's order, which is not in the stock yet
 * @param ledger with what the reports bought and threw away
 */
public record StockBook(Item item, Stock stock, int ordered, Ledger ledger) {
    /** A stock that was kept under another shelf life, as it stands under this item's terms. */
    public static Stock under(Item item, Stock stock, int earlierLife) {
        List<Double> onHand = earlierLife != Item.NO_EXPIRY || !item.expires()
                ? stock.onHand()
                : Stock.byAge(stock.onHand(), item.shelfLife());
        double owed = item.unmet() == Unmet.BACKLOG ? stock.backlog() : 0;
        return new Stock(onHand, stock.onOrder(), owed).within(Math.max(1, item.shelfLife()), Integer.MAX_VALUE);
    }

    /** Replaces the stock on hand, before the day's delivery, by a count of each age: see {@link Stock#byAge}. */
    public StockBook count(List<Double> onHand) {
        double[] shelf = shelf(Stock.byAge(onHand, item.shelfLife()));
        double owed = Shelves.take(shelf, stock.backlog(), item.issuing());
        return corrected(new Stock(Shelves.boxed(shelf), stock.onOrder(), owed), 0, 0);
    }

    /** A count without ages: what is missing is taken to be the oldest, and what is extra to have come yesterday. */
    public StockBook count(double units) {
        double[] shelf = shelf(stock.onHand());
        double extra = units(units) - stock.totalOnHand();
        Shelves.take(shelf, Math.max(0, -extra), Issuing.FIFO);
        shelf[Math.max(0, shelf.length - 2)] += Math.max(0, extra);
        return count(Shelves.boxed(shelf));
    }

    /** Throws away the oldest units before their time, as far as there are any. */
    public StockBook discard(double units) {
        double[] shelf = shelf(stock.onHand());
        double missing = Shelves.take(shelf, units(units), Issuing.FIFO);
        return corrected(new Stock(Shelves.boxed(shelf), stock.onOrder(), stock.backlog()), 0, units - missing);
    }

    /** The units that should arrive on the day. Without a lead time they include its order. */
    public double due() {
        return (stock.onOrder().isEmpty() ? 0 : stock.onOrder().getFirst())
                + (item.leadTime() == 0 ? item.amount(ordered) : 0);
    }

    /** The day's delivery was so many units, whatever was {@link #due}. Only those are paid for. */
    public StockBook receive(double units) {
        double missing = due() - units(units);
        if (missing == 0) {
            return this;
        }
        // Orders are whole, so a fraction, like a surplus, is booked as arriving beside the day's.
        int unordered = item.leadTime() == 0
                ? Math.clamp((long) Math.ceil(Shelves.tidy(missing / item.step())), 0, ordered)
                : 0;
        return new StockBook(item, stock, ordered - unordered, ledger).arriving(0, item.amount(unordered) - missing);
    }

    /** So many units of the day's delivery can be sold in only so many periods, counting this one. */
    StockBook olderThanDue(double units, int periods) {
        StockBook rest = receive(Math.max(0, due() - units));
        double[] shelf = shelf(rest.stock.onHand());
        shelf[Math.min(periods, shelf.length) - 1] += units;
        return rest.corrected(new Stock(Shelves.boxed(shelf), rest.stock.onOrder(), rest.stock.backlog()), units, 0);
    }

    /** Throws away units of the day's delivery, as far as there are any. They stay paid for. */
    public StockBook discardDelivered(double units) {
        double wasted = Math.min(units(units), due());
        StockBook less = receive(due() - wasted);
        return less.corrected(less.stock, wasted, wasted);
    }

    /** Buys so many more units, or fewer if negative, to arrive after so many days. */
    StockBook arriving(int days, double units) {
        double[] pipeline = Shelves.padded(
                stock.onOrder(), Math.max(days + 1, stock.onOrder().size()));
        pipeline[days] = Math.max(0, pipeline[days] + units);
        return corrected(new Stock(stock.onHand(), Shelves.boxed(pipeline), stock.backlog()), units, 0);
    }

    StockBook corrected(Stock now, double bought, double wasted) {
        Costs costs = item.costs();
        var entry = new Ledger(0, 0, 0, 0, bought, wasted, 0, costs.unit() * bought, 0, costs.waste() * wasted, 0, 0);
        return new StockBook(item, now, ordered, ledger.plus(entry));
    }

    private double[] shelf(List<Double> onHand) {
        return Shelves.padded(onHand, Math.max(1, item.shelfLife()));
    }

    private double units(double reported) {
        if (!(reported >= 0)) {
            throw new BadInputException(item.name(), "the quantity reported is " + reported, "Give 0 or more");
        }
        return reported;
    }
}
