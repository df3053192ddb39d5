package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.forecast.Evidence;
import dev.leeway.inventory.forecast.ForecastDay;

/** Counts the {@link Evidence} of an item from its bare sales. It owes nothing to the learner. */
final class TrackRecord {
    /** An item has stopped if its habit gave so long a run without a sale less of a chance than this. */
    private static final double UNLIKELY = 0.002;

    private static final int WEEKS_COMPARED = 8;

    private final Days days;
    private final float[] sold;
    private final byte[] marks;
    private int next;
    private int periods;
    private int lastSale = -1;
    private double most;

    TrackRecord(Days days) {
        this.days = days;
        sold = new float[days.size];
        marks = new byte[days.size];
    }

    /** A period that is not the item's own counts only for how much may sell. */
    void add(float quantity, byte mark, boolean own) {
        sold[next] = quantity;
        marks[next] = mark;
        lastSale = quantity > 0 ? next : lastSale;
        periods += own && lastSale >= 0 && isOpen(next) ? 1 : 0;
        most = Math.max(most, quantity - days.extra(next));
        next++;
    }

    Evidence evidence(int leadTime, int reach, boolean borrows) {
        double highest = most;
        boolean ownForecast = true;
        for (int t = next + Math.min(leadTime, reach - 1); t < next + reach; t++) {
            ForecastDay own = days.own(t);
            ownForecast &= own != null;
            highest = Math.max(
                    highest, (own == null ? most : own.mean() + 2 * own.sd()) * days.factor(t) + days.extra(t));
        }
        return new Evidence(
                periods,
                Digits.fourDecimals(highest),
                Digits.fourDecimals(least(next + leadTime)),
                ownForecast ? 0 : unreported(),
                ownForecast ? 0 : unsold(),
                ownForecast || borrows);
    }

    /** Of the last four like periods. It is 0 where the planner has said what to expect. */
    private double least(int arrival) {
        if (arrival >= days.size || days.is(arrival, Days.CLOSED) || days.own(arrival) != null) {
            return 0;
        }
        int latest = arrival - days.cycle * Math.ceilDiv(arrival - next + 1, days.cycle);
        double least = Double.POSITIVE_INFINITY;
        for (int back = 0; back < 4; back++) {
            int t = latest - back * days.cycle;
            least = Math.min(least, t < 0 ? 0 : Math.max(0, sold[t] - days.extra(t)) / Math.max(1, days.factor(t)));
        }
        return least * Math.min(1, days.factor(arrival));
    }

    private int unreported() {
        int start = next;
        while (start > 0 && (marks[start - 1] & Sales.CLOSED) != 0) {
            start--;
        }
        double missed = 0;
        for (int t = start; t < next && missed < 2; t++) {
            missed += days.is(t, Days.CLOSED | Days.HOLIDAY) || habit(t, start, false) < 0.5 ? 0 : 1;
        }
        return missed >= 2 ? next - start : 0;
    }

    private int unsold() {
        int run = next - lastSale - 1;
        if (lastSale < 0 || run > days.periodsIn(days.cycle > 1 ? 56 : 120)) {
            return 0;
        }
        double chance = 1;
        int open = 0;
        for (int t = lastSale + 1; t < next; t++) {
            if (isOpen(t) && !days.is(t, Days.HOLIDAY) && (marks[t] & Sales.SOLD_OUT) == 0) {
                double habit = habit(t, lastSale + 1, true);
                chance *= 1 - habit;
                open += habit > 0.2 ? 1 : 0;
            }
        }
        return open >= 2 && chance < UNLIKELY ? run : 0;
    }

    /** The share of the like periods before {@code end} that had a sale, or else that were reported. */
    private double habit(int t, int end, boolean ofSales) {
        int latest = t - days.cycle * Math.ceilDiv(t - end + 1, days.cycle);
        double seen = 0;
        double yes = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int u = latest; u >= 0 && u > latest - WEEKS_COMPARED * days.cycle; u -= days.cycle) {
            seen++;
            yes += (ofSales ? sold[u] > 0 : (marks[u] & Sales.CLOSED) == 0) ? 1 : 0;
            least = Math.min(least, sold[u]);
        }
        // An item that has never sold fewer than five is surer to sell than so few periods could show.
        return yes / (seen + (least >= 5 ? 0.1 : 1));
    }

    private boolean isOpen(int t) {
        return (marks[t] & Sales.CLOSED) == 0 && (sold[t] > 0 || !days.is(t, Days.CLOSED));
    }
}
