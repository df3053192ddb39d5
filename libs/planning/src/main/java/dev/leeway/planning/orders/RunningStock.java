package dev.leeway.planning.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.Shelves;
import java.time.LocalDate;
import java.util.Arrays;

/**
 * An item's stock and costs over a season, from an empty shelf. It is {@link TradingDay}'s rule without allocation, since
 * a rival tries each season a hundred times. For one thread.
 */
final class RunningStock {
    private final Item item;
    private final boolean onReference;
    private final boolean lifo;
    private final boolean owes;

    /** As {@link Stock#onHand} and {@link Stock#onOrder}, with a place for the day's order. */
    private final double[] shelf;

    private double[] pipeline;
    private double backlog;
    private double onHand;

    private int periods;
    private int periodsShort;
    private int periodsBare;
    private int orders;
    private double demand;
    private double served;
    private double ordered;
    private double wasted;
    private double orderCost;
    private double unitCost;
    private double holdingCost;
    private double wasteCost;
    private double shortageCost;
    private double demandCost;

    RunningStock(Item item, ItemFeatures features) {
        this.item = item;
        onReference = !features.shelf().cover(PlainTerms.forWording(item, LocalDate.EPOCH));
        lifo = item.issuing() == Issuing.LIFO;
        owes = item.unmet() == Unmet.BACKLOG;
        shelf = new double[Math.max(1, item.shelfLife())];
        pipeline = new double[OrderDays.longestLeadTime(item) + 1];
    }

    /** Takes another's stock, to see what becomes of it. */
    void copy(RunningStock other) {
        System.arraycopy(other.shelf, 0, shelf, 0, shelf.length);
        reach(other.pipeline.length - 1);
        System.arraycopy(other.pipeline, 0, pipeline, 0, other.pipeline.length);
        Arrays.fill(pipeline, other.pipeline.length, pipeline.length, 0);
        backlog = other.backlog;
        onHand = other.onHand;
    }

    double position() {
        double onOrder = 0;
        for (double units : pipeline) {
            onOrder += units;
        }
        return onHand + onOrder - backlog;
    }

    Stock stock() {
        return new Stock(Shelves.boxed(shelf), Shelves.boxed(Arrays.copyOf(pipeline, pipeline.length - 1)), backlog);
    }

    /** Trades one period, and books it. */
    void trade(int order, SalesDay sales) {
        int lead = order > 0 ? OrderDays.leadTime(item, sales.date()) : 0;
        double bought = item.amount(order);
        reach(lead);
        if (item.displayMinimum() > 0 && !sales.closed() && !item.schedule().closedIn(sales.date(), item.period())) {
            periodsBare += onShelf() + (lead == 0 ? bought : 0) < item.displayMinimum() - 1e-9 ? 1 : 0;
        }
        if (onReference) {
            TradingDay day = TradingDay.of(item, stock(), order, sales);
            System.arraycopy(Shelves.padded(day.stock().onHand(), shelf.length), 0, shelf, 0, shelf.length);
            System.arraycopy(Shelves.padded(day.stock().onOrder(), pipeline.length), 0, pipeline, 0, pipeline.length);
            backlog = day.stock().backlog();
            onHand = day.stock().totalOnHand();
            book(day.ledger());
            return;
        }
        double asked = Math.max(0, sales.quantity());
        pipeline[lead] += bought;
        double lacking = sell(asked);
        double expired = age();
        Costs costs = item.costs();
        Markdown markdown = item.markdown();
        book(new Ledger(
                1,
                Math.min(order, 1),
                asked,
                asked - Math.min(asked, lacking),
                bought,
                PlainTerms.thrownAway(item) * expired,
                order > 0 ? costs.order() : 0,
                costs.unit() * bought,
                costs.holding() * onHand,
                (markdown == null ? costs.waste() : markdown.leftOverCost(costs)) * expired,
                costs.shortage() * lacking,
                costs.unit() * asked));
    }

    /** Lets a period pass without an order, and books nothing. Returns the units lost in it, or owed at its end. */
    double pass(double asked) {
        double lacking = sell(asked);
        age();
        return lacking;
    }

    /** What the period starts with, but for an order that arrives at once. */
    double onShelf() {
        return onHand + pipeline[0] - backlog;
    }

    /** An order off the supplier's calendar waits longer than any on it. */
    private void reach(int lead) {
        pipeline = lead < pipeline.length ? pipeline : Arrays.copyOf(pipeline, lead + 1);
    }

    private double sell(double asked) {
        int last = pipeline.length - 1;
        shelf[shelf.length - 1] += pipeline[0];
        for (int wait = 0; wait < last; wait++) {
            pipeline[wait] = pipeline[wait + 1];
        }
        pipeline[last] = 0;
        double choosy = item.lifoShare() * asked;
        double need = backlog + asked - choosy + (choosy > 0 ? Shelves.take(shelf, choosy, Issuing.LIFO) : 0);
        for (int i = 0; i < shelf.length && need > 0; i++) {
            int age = lifo ? shelf.length - 1 - i : i;
            double taken = need < shelf[age] ? need : shelf[age];
            shelf[age] -= taken;
            need -= taken;
        }
        need = item.step() != 1 || choosy > 0 ? Shelves.tidy(need) : need;
        backlog = owes ? need : 0;
        return need;
    }

    /** Returns what expires. */
    private double age() {
        if (!item.expires()) {
            onHand = shelf[0];
            return 0;
        }
        double expired = shelf[0];
        double kept = 0;
        for (int age = 1; age < shelf.length; age++) {
            shelf[age - 1] = shelf[age];
            kept += shelf[age];
        }
        shelf[shelf.length - 1] = 0;
        onHand = kept;
        return expired;
    }

    private void book(Ledger day) {
        periods++;
        periodsShort += day.served() < day.demand() ? 1 : 0;
        orders += (int) day.orders();
        demand += day.demand();
        served += day.served();
        ordered += day.ordered();
        wasted += day.wasted();
        orderCost += day.orderCost();
        unitCost += day.unitCost();
        holdingCost += day.holdingCost();
        wasteCost += day.wasteCost();
        shortageCost += day.shortageCost();
        demandCost += day.demandCost();
    }

    Ledger ledger() {
        return new Ledger(
                periods,
                orders,
                demand,
                served,
                ordered,
                wasted,
                orderCost,
                unitCost,
                holdingCost,
                wasteCost,
                shortageCost,
                demandCost);
    }

    LevelGrid.Score score() {
        Ledger all = ledger();
        return new LevelGrid.Score(
                all.totalCost(),
                all.fillRate(),
                1 - (double) periodsShort / periods,
                1 - (double) periodsBare / periods);
    }
}
