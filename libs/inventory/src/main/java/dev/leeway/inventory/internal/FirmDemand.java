package dev.leeway.inventory.internal;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Forecast;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets a forecast's firm extras apart. They are certain, so they are ordered on top, without safety stock, and every
 * method plans as if neither they nor the units bought for them were there.
 *
 * @param stock without the units that are there for firm extras before today's order arrives
 * @param forecast without those extras, and without all later ones
 */
public record FirmDemand(Stock stock, Forecast forecast) {

    public static FirmDemand setApart(Item item, Stock stock, Forecast forecast) {
        if (!anyIn(forecast)) {
            return new FirmDemand(stock, forecast);
        }
        int ages = Math.max(1, item.shelfLife());
        double[] onHand = Shelves.padded(stock.onHand(), ages);
        double[] onOrder =
                Shelves.padded(stock.onOrder(), Math.max(1, stock.onOrder().size()));
        List<Double> means = new ArrayList<>(forecast.means());
        List<Forecast.Detail> details = new ArrayList<>();
        for (Forecast.Detail detail : forecast.details()) {
            Demand.Mixture all = detail.mixture();
            if (all == null || all.firm() == 0) {
                details.add(detail);
                continue;
            }
            int at = detail.offset();
            // What was not ordered in time is taken from the other customers' stock.
            double unmet = at < item.leadTime() ? reserve(item, onHand, onOrder, at, all.firm()) : 0;
            var rest = new Demand.Mixture(all.none(), all.mean(), all.sd(), unmet);
            means.set(at, rest.demand().mean());
            details.add(new Forecast.Detail(at, rest, detail.cause(), detail.adjustments()));
        }
        return new FirmDemand(
                new Stock(Shelves.boxed(onHand), Shelves.boxed(onOrder), stock.backlog()),
                new Forecast(forecast.from(), means, forecast.sds(), forecast.period(), details, forecast.evidence()));
    }

    private static boolean anyIn(Forecast forecast) {
        for (Forecast.Detail detail : forecast.details()) {
            if (detail.mixture() != null && detail.mixture().firm() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Takes units from the freshest stock that can be sold {@code at} periods from now. Returns how many it lacks. */
    private static double reserve(Item item, double[] onHand, double[] onOrder, int at, double units) {
        double need = units;
        int earliest = item.expires() ? Math.max(0, at - item.shelfLife() + 1) : 0;
        for (int arrival = Math.min(at, onOrder.length - 1); arrival >= earliest; arrival--) {
            double taken = Math.min(need, onOrder[arrival]);
            onOrder[arrival] -= taken;
            need -= taken;
        }
        for (int age = onHand.length - 1; age >= (item.expires() ? at : 0); age--) {
            double taken = Math.min(need, onHand[age]);
            onHand[age] -= taken;
            need -= taken;
        }
        return need;
    }

    /** The firm units from one period up to, but not including, another. */
    public static double between(Forecast forecast, int from, int to) {
        double units = 0;
        for (Forecast.Detail detail : forecast.details()) {
            if (detail.offset() >= from && detail.offset() < to && detail.mixture() != null) {
                units += detail.mixture().firm();
            }
        }
        return units;
    }

    /** All of a period's demand. Where the item's schedule has it closed, that is only what is firm. */
    public static Demand expected(Item item, Forecast forecast, int offset) {
        if (!item.schedule().closedIn(item.period().plus(forecast.from(), offset), item.period())) {
            return forecast.demand(offset);
        }
        double firm = between(forecast, offset, offset + 1);
        return firm > 0 ? new Demand.Mixture(0, 0, 0, firm).demand() : Demand.NONE;
    }
}
