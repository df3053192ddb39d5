package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.util.Arrays;

/** What the learner made of each past period. */
final class Past {
    /** The demand that its sales stand for; NaN if they stand for none. */
    final float[] units;

    /** The chance that the item did not trade. */
    final float[] shut;

    /** How likely it was to trade, by its break and its habits. */
    final float[] couldTrade;

    /** What was expected if it traded, and the variance of that. */
    final float[] mean;

    final float[] variance;
    final float[] level;
    final float[] weekday;

    /** The factor of the time of year, promotions and regressors. */
    final float[] rest;

    /** What the most sluggish level expected, without a season; 0 if the period is to be left out of pools. */
    final float[] sluggish;

    final float[] poolWeight;

    /** Running sums over ordinary periods, up to each: of demand, and of the factors that went with it. */
    final double[] soldUpTo;

    final double[] exposureUpTo;

    private final Days days;

    Past(Days days) {
        this.days = days;
        int size = days.size;
        units = new float[size];
        shut = new float[size];
        couldTrade = new float[size];
        mean = new float[size];
        variance = new float[size];
        level = new float[size];
        weekday = new float[size];
        rest = new float[size];
        sluggish = new float[size];
        poolWeight = new float[size];
        soldUpTo = new double[size + 1];
        exposureUpTo = new double[size + 1];
        Arrays.fill(units, Float.NaN);
    }

    /** Whether the item traded, and what it sold is its demand. */
    boolean traded(int t) {
        return t >= 0 && !Float.isNaN(units[t]) && shut[t] < 0.5 && mean[t] > 0;
    }

    /** How the item's own sales stood a year ago, and two, against the year round that time. */
    double ownSeason(int t, int next, double grain) {
        int half = days.cycle > 1 ? 10 : days.period == Period.WEEK ? 1 : 0;
        double sold = 0;
        double expected = 0;
        for (int u = t - days.year; u >= 0 && u > t - 3 * days.year; u -= days.year) {
            int from = Math.max(0, u - days.year / 2);
            int to = Math.min(next, from + days.year);
            double exposure = exposureUpTo[to] - exposureUpTo[from];
            if (exposure > 0 && u + half < next) {
                int start = Math.max(0, u - half);
                sold += soldUpTo[u + half + 1] - soldUpTo[start];
                expected +=
                        (exposureUpTo[u + half + 1] - exposureUpTo[start]) * (soldUpTo[to] - soldUpTo[from]) / exposure;
            }
        }
        double prior = 10 * grain;
        return expected > 0 ? Math.clamp((sold + prior) / (expected + prior), 0.1, 6) : 1;
    }
}
