package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.util.Arrays;

/**
 * Which day of the year before was the same occasion: the same holiday or its neighbour, the same day of Easter's
 * season, the same date at the year's end, or else the same weekday. It may lie before the first day.
 */
final class Counterparts {
    private static final int UNKNOWN = Integer.MIN_VALUE;
    private static final int[] NEAREST_FIRST = {0, 1, -1, 2};

    /** Feasts of the moon and of Easter move by up to five weeks. */
    private static final int MOST_MOVED = 36;

    private final Days days;
    private final int[] known;

    Counterparts(Days days) {
        this.days = days;
        known = new int[days.size];
        Arrays.fill(known, UNKNOWN);
    }

    int of(int t) {
        if (known[t] == UNKNOWN) {
            known[t] = days.period == Period.DAY ? find(t) : days.sameDate(t);
        }
        return known[t];
    }

    private int find(int t) {
        if (t < 365 - MOST_MOVED) {
            return -1;
        }
        if (days.dayOfYear[t] >= 1222 || days.dayOfYear[t] <= 102) {
            return days.sameDate(t);
        }
        for (int offset : NEAREST_FIRST) {
            if (days.is(t + offset, Days.HOLIDAY) && (offset == 0 || days.is(t, Days.SPECIAL))) {
                return holiday(t + offset) - offset;
            }
        }
        int easter = days.fromEaster[t];
        if (days.dayOfYear[t] == 501) {
            return days.sameDate(t);
        }
        // Carnival, the weeks round Easter, and those of Ascension and Whitsun.
        boolean moves = (easter >= -53 && easter <= -45)
                || (easter >= -7 && easter <= 7)
                || (easter >= 38 && easter <= 42)
                || (easter >= 47 && easter <= 61);
        return moves ? days.byEaster(t) : t - 364;
    }

    private int holiday(int t) {
        String name = days.holidayName(t);
        int date = days.sameDate(t);
        for (int moved = 0; name != null && moved <= MOST_MOVED; moved++) {
            for (int u : new int[] {date - moved, date + moved}) {
                if (name.equals(days.holidayName(u))) {
                    return u;
                }
            }
        }
        boolean ofEaster = days.is(t, Days.FEAST)
                && days.dayOfYear[t] != 501
                && days.dayOfYear[t] < 1200
                && days.dayOfYear[t] != 101;
        if (ofEaster) {
            return days.byEaster(t);
        }
        for (int u : new int[] {date, t - 364, t - 371, t - 357}) {
            if (days.is(u, Days.HOLIDAY)) {
                return u;
            }
        }
        return -1;
    }
}
