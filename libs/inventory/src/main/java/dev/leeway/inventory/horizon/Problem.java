package dev.leeway.inventory.horizon;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.OrderDays;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a method is asked to plan, as plain data.
 *
 * @param item with its starting stock, and one demand for each period, closed days included
 * @param orderPeriods whether each period takes an order
 */
public record Problem(Item item, List<Boolean> orderPeriods, Effort effort) {
    /** The periods for which a plan from a forecast holds. */
    public static final int PLAN_DAYS = 7;

    private static final int LONGEST_LIFE_SEEN = 28;
    private static final int LONGEST_OUTLOOK = 180;

    public Problem {
        orderPeriods = List.copyOf(orderPeriods);
    }

    /** The item's own demand, with its first period on {@code first}. */
    public static Problem of(Item item, LocalDate first) {
        int given = item.demand().size();
        if (given == 0) {
            throw new BadInputException(
                    item.name(),
                    "it has no demand",
                    "Add 'demand: {distribution: poisson, means: [...]}', or give --sales");
        }
        if (item.endless() && item.schedule().hasDates()) {
            throw new BadInputException(
                    item.name(),
                    "an endless horizon has no dates",
                    item.schedule().closedDates().isEmpty()
                            ? "Leave out from and until, or give 'horizon' a number of periods"
                            : "Keep only weekdays in closedDays");
        }
        boolean toWholeWeeks = item.endless() && item.schedule().followsTheWeek() && given % 7 != 0;
        if (toWholeWeeks && 7 * given > Item.MOST_PERIODS) {
            throw new BadInputException(
                    item.name(),
                    "its endless demand of " + given + " periods falls on the same weekdays again only after "
                            + 7 * given + ", and the limit is " + Item.MOST_PERIODS,
                    "Give whole weeks of demand, such as " + given / 7 * 7
                            + " periods, or a number of periods as the horizon");
        }
        return over(
                item,
                first,
                toWholeWeeks ? 7 * given : given,
                t -> item.demand().get(t % given),
                Effort.THOROUGH);
    }

    /** Seven periods of orders from a forecast, and enough after them that the end of the horizon does not sway them. */
    public static Problem daily(Item item, Stock stock, Forecast forecast) {
        double mean = forecast.means().stream().reduce(0.0, Double::sum)
                / forecast.means().size();
        return daily(item, stock, forecast, PLAN_DAYS + reach(item, mean));
    }

    /** So many periods of a forecast. */
    public static Problem daily(Item item, Stock stock, Forecast forecast, int periods) {
        // A delivery ordered under a longer lead time lies where a plan has no place for it.
        Stock planned = stock.within(Math.max(1, item.shelfLife()), Math.max(1, item.leadTime()));
        return over(
                item.toBuilder().stock(planned).endless(false).build(),
                forecast.from(),
                periods,
                forecast::demand,
                Effort.DAILY);
    }

    /** An endless problem as a finite one, so long that no order of its first round feels the end. */
    public Problem unrolled() {
        int round = orderPeriods.size();
        double mean = item.demand().stream().mapToDouble(Demand::mean).sum() / round;
        int periods = Math.min(Item.MOST_PERIODS, round + 3 * reach(item, mean));
        return new Problem(
                item.toBuilder()
                        .endless(false)
                        .demand(IntStream.range(0, periods)
                                .mapToObj(t -> item.demand().get(t % round))
                                .toList())
                        .build(),
                IntStream.range(0, periods)
                        .mapToObj(t -> orderPeriods.get(t % round))
                        .toList(),
                effort);
    }

    /** The periods over which one order makes itself felt. */
    private static int reach(Item item, double mean) {
        Costs costs = item.costs();
        double rate = Math.max(mean, 1e-9);
        double economic = costs.order() == 0 ? 0 : Math.sqrt(2 * costs.order() / (costs.holding() * rate));
        double cycle = Math.max(economic, (item.terms().smallest() + 1) / rate);
        double life = item.expires() ? item.shelfLife() : LONGEST_OUTLOOK;
        double days = Math.max(2 * Math.min(cycle, life), life <= LONGEST_LIFE_SEEN ? life : PLAN_DAYS);
        int gaps = item.schedule().orderDays().isEmpty() ? 0 : PLAN_DAYS;
        return item.leadTime() + gaps + (int) Math.clamp(days, 3, LONGEST_OUTLOOK);
    }

    private static Problem over(Item item, LocalDate first, int periods, IntFunction<Demand> demand, Effort effort) {
        Period period = item.period();
        List<Demand> demands = new ArrayList<>(periods);
        List<Boolean> orderPeriods = new ArrayList<>(periods);
        for (int t = 0; t < periods; t++) {
            LocalDate start = period.plus(first, t);
            demands.add(item.schedule().closedIn(start, period) ? Demand.NONE : demand.apply(t));
            orderPeriods.add(OrderDays.takesOrder(item, start));
        }
        return new Problem(item.toBuilder().demand(demands).build(), orderPeriods, effort);
    }
}
