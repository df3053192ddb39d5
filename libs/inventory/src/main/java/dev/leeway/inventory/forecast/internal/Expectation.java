package dev.leeway.inventory.forecast.internal;

/** What the learner expects of one period, and the parts of that. It is filled in again for each period. */
final class Expectation {
    /** What applies to the period, for {@link Effects}. */
    final double[] x;

    double level;
    double ownSeason;
    double weekday;

    /** The logarithms of the other factors. */
    double season;

    double calendar;
    double occasion;
    double promotion;
    double regressors;

    /** Of demand, if the item trades. */
    double mean;

    double variance;

    /** The variance of the logarithm of the mean that comes from effects being unsure. */
    double doubt;

    double inBreak;
    double inHabit;
    double shutOnItsOwn;

    /** Of the counterparts in earlier years: the weight of those that traded, how they stood out, and their share shut. */
    double years;

    double stoodOut;
    double stoodOutAbsolutely;
    double shutBefore;

    Expectation(int effects) {
        x = new double[effects];
    }

    /** With part of the doubt: the rest is in the scatter, which has been learnt on such periods too. */
    double wholeVariance() {
        return variance + 0.4 * Math.min(doubt + occasion * occasion / 50, 0.25) * mean * mean;
    }

    double shut() {
        return 1 - (1 - inBreak) * (1 - inHabit) * (1 - shutOnItsOwn);
    }
}
