package dev.leeway.inventory.forecast.internal;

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

    Past(int size) {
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
}
