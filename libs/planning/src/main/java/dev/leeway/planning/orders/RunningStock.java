package dev.leeway.planning.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.internal.ItemFeatures;
import dev.leeway.inventory.internal.Shelves;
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

    private final double[] pipeline;
    private double backlog;
    private double onHand;

    private int periods;
    private int periodsShort;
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
        onReference = !features.shelf().cover(item);
        lifo = item.issuing() == Issuing.LIFO;
        owes = item.unmet() == Unmet.BACKLOG;
        shelf = new double[Math.max(1, item.shelfLife())];
        pipeline = new double[item.leadTime() + 1];
    }

    /** Takes another's stock, to see what becomes of it. */
    void copy(RunningStock other) {
        System.arraycopy(other.shelf, 0, shelf, 0, shelf.length);
        System.arraycopy(other.pipeline, 0, pipeline, 0, pipeline.length);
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
        return new Stock(Shelves.boxed(shelf), Shelves.boxed(Arrays.copyOf(pipeline, item.leadTime())), backlog);
    }

    /** Trades one period, and books it. */
    void trade(int order, SalesDay sales) {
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
        double lacking = sell(order, asked);
        double expired = age();
        Costs costs = item.costs();
        book(new Ledger(
                1,
                Math.min(order, 1),
                asked,
                asked - Math.min(asked, lacking),
                order,
                expired,
                order > 0 ? costs.order() : 0,
                costs.unit() * order,
                costs.holding() * onHand,
                costs.waste() * expired,
                costs.shortage() * lacking,
                costs.unit() * asked));
    }

    /** Lets a period pass without an order, and books nothing. Returns the units lost in it, or owed at its end. */
    double pass(double asked) {
        double lacking = sell(0, asked);
        age();
        return lacking;
    }

    private double sell(int order, double asked) {
        int last = pipeline.length - 1;
        pipeline[last] += order;
        shelf[shelf.length - 1] += pipeline[0];
        for (int wait = 0; wait < last; wait++) {
            pipeline[wait] = pipeline[wait + 1];
        }
        pipeline[last] = 0;
        double need = backlog + asked;
        for (int i = 0; i < shelf.length && need > 0; i++) {
            int age = lifo ? shelf.length - 1 - i : i;
            double taken = need < shelf[age] ? need : shelf[age];
            shelf[age] -= taken;
            need -= taken;
        }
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
        return new LevelGrid.Score(all.totalCost(), all.fillRate(), 1 - (double) periodsShort / periods);
    }
}
