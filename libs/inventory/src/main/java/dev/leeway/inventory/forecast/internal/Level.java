package dev.leeway.inventory.forecast.internal;

import dev.leeway.inventory.Period;
import java.util.Arrays;

/**
 * The level of demand on an ordinary day, as a blend of smoothers from sluggish to quick. Some follow a trend, and some
 * the item's own course of a year ago. Each one's say falls with its recent errors, so an item finds its own pace.
 */
final class Level {
    static final int PLAIN = 6;
    private static final int TRENDS = 2;
    private static final int SEASONAL = 2;
    private static final int ALL = PLAIN + TRENDS + SEASONAL;

    private static final double[] DAILY_RATES = {0.005, 0.015, 0.04, 0.1, 0.25, 0.6, 0.012, 0.04, 0.02, 0.1};
    private static final double[] WEEKLY_RATES = {0.015, 0.04, 0.08, 0.16, 0.33, 0.7, 0.04, 0.12, 0.06, 0.25};
    private static final double[] MONTHLY_RATES = {0.04, 0.08, 0.16, 0.3, 0.5, 0.8, 0.08, 0.2, 0.15, 0.4};
    private static final double[] HANDICAPS = {0.5, 0, 0, 0, 0.5, 1.5, 1.5, 1.5, 2, 2};
    private static final double[] MONTHLY_HANDICAPS = {1, 0.5, 0.5, 0.5, 1, 2, 0, 0, 0, 0};
    private static final double ERROR_MEMORY = 0.98;

    private static final double WORST_ERROR = 12;
    private static final double TREND_DAMPING = 0.97;

    private final double[] rates;
    private final double[] handicaps;

    /** How fast a say falls with errors. Months are few, so each must count for more. */
    private final double sharpness;

    private final double[] sold = new double[ALL];
    private final double[] exposure = new double[ALL];
    private final double[] errors = new double[ALL];

    /** Of the trends: the sums of exposure times age and its square, and of sales times age. */
    private final double[][] ages = new double[TRENDS][3];

    private final double[] levels = new double[ALL];
    private final double[] slopes = new double[TRENDS];
    private final double[] weights = new double[ALL];
    private final double[] misses = new double[ALL];

    Level(Period period) {
        handicaps = period == Period.MONTH ? MONTHLY_HANDICAPS : HANDICAPS;
        sharpness = period == Period.MONTH ? 0.6 : 0.12;
        rates = switch (period) {
            case DAY -> DAILY_RATES;
            case WEEK -> WEEKLY_RATES;
            case MONTH -> MONTHLY_RATES;
        };
    }

    /** {@code ownSeason} is the factor of the item's own course of a year ago. */
    double ahead(int periods, double ownSeason) {
        double sum = 0;
        for (int i = 0; i < ALL; i++) {
            sum += weights[i] * member(i, periods, ownSeason);
        }
        return sum;
    }

    /** Of the plain smoothers, from the most sluggish. */
    double plain(int smoother) {
        return levels[smoother];
    }

    /** The say that the item's own season has. */
    double seasonal() {
        return weights[ALL - 1] + weights[ALL - 2];
    }

    private double member(int i, int periods, double ownSeason) {
        if (i < PLAIN) {
            return levels[i];
        }
        if (i >= PLAIN + TRENDS) {
            return levels[i] * ownSeason;
        }
        double steps = (periods + 1) / (1 + (1 - TREND_DAMPING) * periods);
        return Math.clamp(levels[i] + slopes[i - PLAIN] * steps, 0.5 * levels[i], 2 * levels[i]);
    }

    /** Learns from a period whose factor was {@code factor}, and whose variance is {@code dispersion} times its mean. */
    void learn(double units, double factor, double ownSeason, double weight, double dispersion) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ALL; i++) {
            double mean = member(i, 0, ownSeason) * factor;
            // Near Poisson's deviance, without a logarithm.
            misses[i] = (units - mean) * (units - mean) / (dispersion * (2 * mean + units + 1e-6) / 3);
            least = Math.min(least, misses[i]);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ALL; i++) {
            double keep = 1 - rates[i] * weight * Math.min(1, factor);
            if (i >= PLAIN && i < PLAIN + TRENDS) {
                age(ages[i - PLAIN], i, keep);
            }
            sold[i] = keep * sold[i] + weight * units;
            exposure[i] = keep * exposure[i] + weight * factor * (i < PLAIN + TRENDS ? 1 : ownSeason);
            errors[i] = ERROR_MEMORY * errors[i] + weight * Math.min(misses[i] - least, WORST_ERROR);
            levels[i] = exposure[i] > 0 ? sold[i] / exposure[i] : 0;
            best = Math.min(best, sharpness * errors[i] + handicaps[i]);
        }
        for (int i = 0; i < TRENDS; i++) {
            fitTrend(i);
        }
        double total = 0;
        for (int i = 0; i < ALL; i++) {
            weights[i] = fading(sharpness * errors[i] + handicaps[i] - best);
            total += weights[i];
        }
        for (int i = 0; i < ALL; i++) {
            weights[i] /= total;
        }
    }

    private void age(double[] sums, int i, double keep) {
        sums[1] = keep * (sums[1] + 2 * sums[0] + exposure[i]);
        sums[0] = keep * (sums[0] + exposure[i]);
        sums[2] = keep * (sums[2] + sold[i]);
    }

    /** A weighted straight line, which is held flat while it rests on few periods. */
    private void fitTrend(int trend) {
        int i = PLAIN + trend;
        double[] sums = ages[trend];
        double meanAge = exposure[i] > 0 ? sums[0] / exposure[i] : 0;
        double spread = sums[1] - meanAge * sums[0] + 0.1 / (rates[i] * rates[i]);
        slopes[trend] = (meanAge * sold[i] - sums[2]) / spread;
        levels[i] = Math.clamp(levels[i] + slopes[trend] * meanAge, 0.4 * levels[i], 2.5 * levels[i]);
    }

    /** Near e to the power of -x, and much cheaper. */
    private static double fading(double x) {
        double root = 1 / (1 + x / 8);
        root *= root;
        root *= root;
        return root * root;
    }

    /** The seasonal smoothers have the difference in their season already. */
    void moveTo(double level) {
        for (int i = 0; i < PLAIN + TRENDS; i++) {
            sold[i] = level * exposure[i];
            levels[i] = level;
        }
        for (int i = 0; i < TRENDS; i++) {
            ages[i][2] = level * ages[i][0];
            slopes[i] = 0;
        }
    }

    void forgetErrors() {
        Arrays.fill(errors, 0);
    }

    /** After a break, what came before counts for no more than so many periods. */
    void loosen(double periods) {
        for (int i = 0; i < ALL; i++) {
            double keep = Math.min(1, periods / Math.max(exposure[i], 1e-9));
            sold[i] *= keep;
            exposure[i] *= keep;
            for (int sum = 0; i >= PLAIN && i < PLAIN + TRENDS && sum < 3; sum++) {
                ages[i - PLAIN][sum] *= keep;
            }
        }
    }
}
