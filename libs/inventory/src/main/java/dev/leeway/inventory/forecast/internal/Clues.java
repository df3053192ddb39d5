package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import java.util.List;

/** Describes a period to the trees: what the learner expects of it, and what the learner may have missed. */
final class Clues {
    private static final int FIXED = 56;

    private final Learner item;
    private final Days days;
    private final Past past;

    /** For each regressor of the model, its number among the item's, or -1. */
    private final int[] regressors;

    private float[] row = {};
    private int filled;

    Clues(Learner item, List<String> regressorNames) {
        this.item = item;
        days = item.days;
        past = item.past;
        regressors =
                regressorNames.stream().mapToInt(days.regressorNames::indexOf).toArray();
    }

    static int count(List<String> regressorNames) {
        return FIXED + 5 * regressorNames.size();
    }

    /** Ratios are logarithms, and 0 where they are not known. */
    float[] of(int t, Expectation day) {
        row = new float[FIXED + 5 * regressors.length];
        filled = 0;
        expectation(t, day);
        calendar(t);
        recentSales(t, day);
        earlierYears(t, day);
        closures(t, day);
        filled = FIXED;
        for (int j : regressors) {
            add(j < 0 ? 0 : item.regressors.raw(j, t));
            add(j < 0 ? 0 : item.regressors.raw(j, t) - item.regressors.raw(j, Math.max(0, item.next() - 1)));
            add(j < 0 ? 0 : item.regressors.raw(j, t) - item.regressors.raw(j, Math.max(0, t - days.cycle)));
            add(j < 0 ? 0 : day.x[Effects.PROMOTION + 1 + j]);
            add(j < 0 ? 0 : item.effects.sum(day.x, Effects.PROMOTION + 1 + j, Effects.PROMOTION + 2 + j));
        }
        return row;
    }

    /** The row as it would be if one of the item's regressors had its usual value. */
    float[] without(float[] clues, int regressor) {
        float[] usual = clues.clone();
        for (int i = 0; i < regressors.length; i++) {
            if (regressors[i] == regressor) {
                Arrays.fill(usual, FIXED + 5 * i, FIXED + 5 * i + 5, 0);
                usual[FIXED + 5 * i] = (float) item.regressors.usual(regressor);
            }
        }
        return usual;
    }

    private void expectation(int t, Expectation day) {
        add(t - item.next());
        add(day.mean / item.scatter.grain());
        add(day.variance / item.scatter.usual(day.mean));
        add(day.doubt);
        add(Math.min(item.learnt(), days.periodsIn(150)));
        add(day.weekday);
        add(day.calendar);
        add(day.occasion);
        add(day.promotion);
        add(day.regressors);
        for (int smoother = 0; smoother < Level.PLAIN; smoother++) {
            add(item.level.plain(smoother) / day.level);
        }
    }

    private void calendar(int t) {
        add(days.weekday(t));
        add(days.cycle > 1 ? days.dayOfYear[t] % 100 : 0);
        add(days.is(t, Days.HOLIDAY) ? 0 : days.distance(t, Days.HOLIDAY, 1, 7));
        add(days.is(t, Days.HOLIDAY) ? 0 : days.distance(t, Days.HOLIDAY, -1, 7));
        add(days.is(t, Days.FEAST) ? 1 : 0);
        add(days.is(t, Days.CLOSED) ? 0 : days.distance(t, Days.CLOSED, 1, 3));
        int promoted = 0;
        while (promoted < 8 && days.is(t - promoted, Days.PROMOTION)) {
            promoted++;
        }
        add(promoted > 0 ? promoted : days.distance(t, Days.PROMOTION, -1, 8) - 8);
        add(days.cycle > 1 ? item.week.factor(6) / day(t) : 0);
    }

    private double day(int t) {
        return item.week.factor(days.weekday(t));
    }

    private void recentSales(int t, Expectation day) {
        int last = item.next() - 1;
        add(surprise(last, 1, 1, day));
        add(surprise(last - 1, 1, 1, day));
        add(surprise(last, 1, 4, day));
        add(surprise(last, 1, 14, day));
        int same = t - days.cycle * Math.ceilDiv(t - last, days.cycle);
        add(days.cycle > 1 ? surprise(same, 7, 1, day) : 0);
        add(surprise(same, days.cycle, 3, day));
        add(surprise(same, days.cycle, 8, day));
        add(roughness(last, 1, 7));
        add(roughness(same, days.cycle, days.cycle > 1 ? 10 : 26));
        add(days.cycle > 1 ? surprise(last, 1, 28, day) : surprise(last, 1, 39, day));
    }

    /** How some past periods sold against what is now thought of them, given today's level and weekdays. */
    private double surprise(int from, int step, int count, Expectation day) {
        double sold = 0;
        double expected = 0;
        for (int u = from; u > from - step * count && u >= 0; u -= step) {
            if (past.traded(u) && (step == 1 || !days.is(u, Days.HOLIDAY | Days.EVE | Days.FEAST))) {
                sold += past.units[u];
                expected += past.mean[u] * day.level / past.level[u] * day(u) / past.weekday[u];
            }
        }
        double unit = item.scatter.grain();
        return (sold + unit) / (expected + unit);
    }

    /** The mean miss of some past periods, in standard deviations. */
    private double roughness(int from, int step, int count) {
        double sum = 0.8;
        int seen = 1;
        for (int u = from; u > from - step * count && u >= 0; u -= step) {
            if (past.traded(u) && !days.is(u, Days.HOLIDAY | Days.FEAST)) {
                sum += Math.min(
                        4, Math.abs(past.units[u] - past.mean[u]) / Math.sqrt(item.scatter.variance(past.mean[u])));
                seen++;
            }
        }
        return sum / seen;
    }

    private void earlierYears(int t, Expectation day) {
        add(day.stoodOut);
        add(day.stoodOutAbsolutely);
        add(day.years);
        int u = item.occasions.counterparts.of(t);
        boolean alike = u >= 0
                && days.is(u, Days.HOLIDAY) == days.is(t, Days.HOLIDAY)
                && (days.is(t, Days.SPECIAL) || !days.is(u, Days.SPECIAL));
        for (int which = 0; which < 3; which++) {
            double occasion = alike ? item.peers.occasion(which, u) : 0;
            add(Double.isNaN(occasion) ? 0 : occasion);
            double lately = 0;
            for (int back = 1; back <= 4; back++) {
                lately += item.peers.season(which, item.next() - back * (days.cycle > 1 ? 3 : 2) + 1) / 4;
            }
            add(item.peers.season(which, t) - lately);
        }
        add(day.ownSeason / item.ownSeasonLately());
        add(item.level.seasonal());
        add(alike ? item.peers.shut(Peers.ALL, u) : 0);
        add(alike ? item.peers.shut(Peers.LOCATION, u) : 0);
    }

    private void closures(int t, Expectation day) {
        add(day.inBreak);
        add(day.inHabit);
        add(day.shutOnItsOwn);
        add(day.shutBefore);
        add(item.closures.breakLength());
        add(days.is(t, Days.HOLIDAY) ? item.closures.holidayShare() : item.closures.oddShare(t));
        add(days.cycle > 1 && t + 1 < days.size ? item.closures.inHabit(t + 1) : 0);
        int traded = 0;
        int span = days.cycle > 1 ? 14 : 8;
        for (int u = item.next() - 1; u >= item.next() - span; u--) {
            traded += past.traded(u) ? 1 : 0;
        }
        add(traded);
        add(item.closures.habitLength(t));
    }

    private void add(double value) {
        row[filled++] = Double.isFinite(value) ? (float) value : 0;
    }
}
