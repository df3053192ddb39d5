package dev.leeway.inventory.internal;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.forecast.Forecast;
import java.time.LocalDate;
import java.util.List;

/** An item as the methods see it: counted in steps, and with its markdown as a lower cost of waste. */
public final class PlainTerms {
    private PlainTerms() {}

    /** Whether it has terms that only the joint planner knows, even if that plans it on its own. */
    public static boolean needsJointPlanner(Item item) {
        return bearsOnOrders(item) || item.displayMinimum() > 0 || item.lifoShare() > 0;
    }

    /** Whether its order depends on other items' orders. */
    public static boolean isBound(Item item) {
        return item.supplier() != null && item.supplier().bindsItems();
    }

    private static boolean bearsOnOrders(Item item) {
        Supplier supplier = item.supplier();
        return supplier != null && (supplier.bindsItems() || supplier.hasCalendar());
    }

    public static Item of(Item item) {
        Markdown markdown = item.markdown();
        double step = item.step();
        if (step == 1 && markdown == null && (item.supplier() == null || bearsOnOrders(item))) {
            return item;
        }
        Costs costs = item.costs();
        double waste = markdown == null ? costs.waste() : markdown.leftOverCost(costs);
        return item.toBuilder()
                .supplier(bearsOnOrders(item) ? item.supplier() : null)
                .markdown(null)
                .step(1)
                .costs(new Costs(
                        costs.order(),
                        costs.unit() * step,
                        costs.holding() * step,
                        waste * step,
                        costs.shortage() * step))
                .load(item.load() * step)
                .displayMinimum(steps(item.displayMinimum(), step))
                .stock(of(item.stock(), step))
                .demand(item.demand().stream().map(each -> of(each, step)).toList())
                .build();
    }

    /** The share of what the methods count as waste that no markdown sells. */
    public static double thrownAway(Item item) {
        return item.markdown() == null ? 1 : 1 - item.markdown().share();
    }

    /** Without what only the joint planner knows, and with one day's lead time. It serves for a reason, not for an order. */
    public static Item forWording(Item item, LocalDate date) {
        int lead = OrderDays.leadTime(item, date);
        Item plain = of(item);
        return plain.toBuilder()
                .supplier(null)
                .displayMinimum(0)
                .lifoShare(0)
                .leadTime(lead)
                .stock(plain.stock().within(Math.max(1, item.shelfLife()), Math.max(1, lead)))
                .build();
    }

    public static Stock of(Stock stock, double step) {
        return step == 1
                ? stock
                : new Stock(steps(stock.onHand(), step), steps(stock.onOrder(), step), steps(stock.backlog(), step));
    }

    /** Its causes, adjustments and evidence are for people, and stay in units. */
    public static Forecast of(Forecast forecast, double step) {
        if (step == 1) {
            return forecast;
        }
        return new Forecast(
                forecast.from(),
                steps(forecast.means(), step),
                steps(forecast.sds(), step),
                forecast.period(),
                forecast.details().stream()
                        .map(each -> each.mixture() == null
                                ? each
                                : new Forecast.Detail(
                                        each.offset(), of(each.mixture(), step), each.cause(), each.adjustments()))
                        .toList(),
                forecast.evidence());
    }

    public static Demand of(Demand demand, double step) {
        if (step == 1 || demand.distribution() == Demand.Distribution.EMPIRICAL) {
            return demand;
        }
        if (demand.mixture() != null) {
            return of(demand.mixture(), step).demand();
        }
        return demand.distribution() == Demand.Distribution.POISSON
                ? Demand.poisson(steps(demand.mean(), step))
                : Demand.of(demand.distribution(), steps(demand.mean(), step), steps(demand.sd(), step));
    }

    private static Demand.Mixture of(Demand.Mixture mixture, double step) {
        return new Demand.Mixture(
                mixture.none(), steps(mixture.mean(), step), steps(mixture.sd(), step), steps(mixture.firm(), step));
    }

    private static List<Double> steps(List<Double> units, double step) {
        return units.stream().map(each -> steps(each, step)).toList();
    }

    private static double steps(double units, double step) {
        return step == 1 ? units : Shelves.tidy(units / step);
    }
}
