package dev.leeway.simulation.stock;

import java.util.Arrays;

/** The kernel that SIMD and CUDA must equal: one path at a time, with the stock kept by age and the rules applied as they are written. */
final class ScalarWalk implements PathWalk {
    private final ShelfRules rules;
    private final PathTask task;
    private final DemandDraws.Window draws;
    private final int[][] demand;

    /** Units by the period at whose end they expire. The last entry holds those that outlive the task. */
    private final long[] stock;

    private final long[] arriving;
    private final long[] startingStock;
    private final long[] startingArrivals;
    private final long startingOnHand;
    private final long startingOnOrder;

    ScalarWalk(ShelfRules rules, DemandDraws draws, PathTask task) {
        this.rules = rules;
        this.task = task;
        int periods = task.periods();
        int tile = Math.min(Tally.TILE, task.paths());
        this.draws = draws.window(tile);
        demand = new int[periods][tile];
        stock = new long[periods + 1];
        arriving = new long[periods];
        startingStock = new long[periods + 1];
        for (int age = 0; age < task.start().onHand().size(); age++) {
            int expiry = rules.shelfLife() == ShelfRules.NO_EXPIRY ? periods : Math.min(age, periods);
            startingStock[expiry] += task.start().onHand().get(age);
        }
        startingArrivals = new long[periods];
        Arrays.setAll(startingArrivals, task.start()::arriving);
        startingOnHand = task.start().totalOnHand();
        startingOnOrder = task.start().totalOnOrder();
    }

    @Override
    public void walk(int firstPath, int paths, Tally tally, float[] costs) {
        draws.moveTo(firstPath, paths);
        for (int period = 0; period < demand.length; period++) {
            System.arraycopy(draws.demand(task.firstPeriod() + period), 0, demand[period], 0, paths);
        }
        for (int path = 0; path < paths; path++) {
            costs[path] = walkOne(path, tally);
        }
    }

    private float walkOne(int path, Tally tally) {
        int periods = demand.length;
        System.arraycopy(startingStock, 0, stock, 0, stock.length);
        System.arraycopy(startingArrivals, 0, arriving, 0, periods);
        long onHand = startingOnHand;
        long onOrder = startingOnOrder;
        long backlog = task.start().backlog();
        float cost = 0;
        for (int period = 0; period < periods; period++) {
            long ordered = task.orders().get(period).quantity(onHand + onOrder - backlog);
            if (rules.leadTime() < periods - period) {
                arriving[period + rules.leadTime()] += ordered;
            }
            int freshest = (int) Math.min(rules.expiry(period), periods);
            stock[freshest] += arriving[period];
            onHand += arriving[period];
            onOrder += ordered - arriving[period];

            long asked = demand[period][path];
            long sold = Math.min(onHand, backlog + asked);
            long shortage = backlog + asked - sold;
            backlog = rules.backlog() ? shortage : 0;
            sell(sold, rules.shelfLife() == ShelfRules.NO_EXPIRY ? freshest : period, freshest);
            long wasted = stock[period];
            onHand -= sold + wasted;

            long[] counts = tally.counts(period);
            counts[Tally.DEMAND] += asked;
            counts[Tally.ORDERS] += Long.signum(ordered);
            counts[Tally.ORDERED] += ordered;
            counts[Tally.UNSERVED] += Math.min(asked, shortage);
            counts[Tally.SHORTAGE] += shortage;
            counts[Tally.STOCK_OUTS] += Long.signum(shortage);
            counts[Tally.WASTED] += wasted;
            counts[Tally.HELD] += onHand;
            CostRates rates = tally.rates(period);
            cost += (float) rates.order() * Long.signum(ordered) + (float) rates.unit() * (float) ordered;
            cost += (float) rates.shortage() * (float) shortage
                    + (float) rates.waste() * (float) wasted
                    + (float) rates.holding() * (float) onHand;
        }
        return cost;
    }

    private void sell(long units, int oldest, int freshest) {
        long left = units;
        for (int i = 0; i <= freshest - oldest; i++) {
            int expiry = rules.lifo() ? freshest - i : oldest + i;
            long taken = Math.min(left, stock[expiry]);
            stock[expiry] -= taken;
            left -= taken;
        }
    }
}
