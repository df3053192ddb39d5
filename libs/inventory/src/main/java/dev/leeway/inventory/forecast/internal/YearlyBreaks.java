package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;

/**
 * The chances that a long break in an item's sales begins or ends in a period, because one did a year before. For a
 * season that begins in Lent and ends with Easter, the dates move with Easter.
 */
final class YearlyBreaks {
    /** What happens within so many days of last year's date has happened again. */
    private static final int NEAR = 10;

    /** For each period that is near and after the one in which the item came back. */
    private static final float LATE_RETURN = 0.1f;

    private static final float ONCE = 0.12f;
    private static final float CONFIRMED = 0.75f;
    private static final float TWICE = 0.8f;
    private static final float SURE = 0.92f;
    private static final int LONGEST_EASTER_SEASON = 60;

    private final Days days;
    private final float[] ends;
    private final float[] begins;
    private int seasonStart;
    private float returnChance;

    YearlyBreaks(Days days) {
        this.days = days;
        ends = new float[days.size];
        begins = new float[days.size];
    }

    double begins(int t) {
        return begins[t];
    }

    double ends(int t) {
        return ends[t];
    }

    /** For a break that has yet to begin, and so cannot be one that is overdue. */
    double endsOnTime(int t) {
        return ends[t] > LATE_RETURN ? ends[t] : 0;
    }

    boolean isBreakDue(int t) {
        return near(begins, t) > 0;
    }

    /** The item has its first sale, or the first after a long break. */
    void cameOnSale(int t, boolean first) {
        boolean onTime = near(ends, t) > LATE_RETURN;
        if (onTime && !first) {
            confirmSeason(t);
        }
        // A first sale may only be where the file begins.
        returnChance = onTime ? SURE : first ? 0.25f : 0.5f;
        seasonStart = t;
        forgetReturn(t);
        expectReturn(yearAfter(t));
    }

    /** A break that began in period {@code t} has turned out to be long. */
    void wentOffSale(int t) {
        boolean ofEaster = days.cycle > 1
                && t - seasonStart <= LONGEST_EASTER_SEASON
                && days.fromEaster[seasonStart] <= 0
                && days.fromEaster[t] >= 0
                && days.fromEaster[t] <= 4;
        if (ofEaster) {
            forgetReturn(yearAfter(seasonStart));
            expectReturn(easterAfter(seasonStart));
        }
        int later = ofEaster ? easterAfter(t) : yearAfter(t);
        if (later < days.size) {
            float before = near(begins, t);
            begins[later] = before == 0 ? ONCE : before == ONCE ? TWICE : SURE;
        }
    }

    /** An item that is back on last year's date has a season, so it is likely to end as it did too. */
    private void confirmSeason(int t) {
        for (int u = t + 1; u < Math.min(days.size, t + days.year); u++) {
            if (begins[u] > 0) {
                begins[u] = Math.max(begins[u], CONFIRMED);
                return;
            }
        }
    }

    private void expectReturn(int t) {
        for (int u = t; u < endOfNear(t); u++) {
            ends[u] = Math.max(ends[u], u > t ? LATE_RETURN : returnChance);
        }
    }

    private void forgetReturn(int t) {
        Arrays.fill(ends, Math.min(days.size, t), endOfNear(t), 0);
    }

    private float near(float[] chances, int t) {
        float most = 0;
        for (int u = Math.max(0, t - days.periodsIn(NEAR)); u < endOfNear(t); u++) {
            most = Math.max(most, chances[u]);
        }
        return most;
    }

    private int endOfNear(int t) {
        return Math.min(days.size, t + days.periodsIn(NEAR) + 1);
    }

    private int yearAfter(int t) {
        return days.cycle == 1 ? t + days.year : days.index(days.date(t).plusYears(1));
    }

    private int easterAfter(int t) {
        return days.index(Holidays.easter(days.date(t).getYear() + 1)) + days.fromEaster[t];
    }
}
