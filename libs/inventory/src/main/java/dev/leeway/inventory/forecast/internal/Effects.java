package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What holidays, their neighbours, promotions and regressors do to the logarithm of an item's sales: a regression that
 * a Kalman filter updates day by day. It starts from what similar items have shown.
 */
final class Effects {
    static final int HOLIDAY = 0;
    static final int LIKE_SUNDAY = 1;
    static final int EVE = 2;
    static final int LIKE_SATURDAY = 3;
    static final int AFTER = 4;
    static final int BRIDGE = 5;

    /** Those before it are of the calendar, and regressors follow it. */
    static final int PROMOTION = 6;

    private static final List<String> NAMES = List.of(
            "holiday", "holiday like Sunday", "eve", "eve like Saturday", "after holiday", "bridge day", "promotion");
    private static final double[] USUAL = {0, 0.4, 0.03, 0.15, 0, 0, 0.1};
    private static final double[] DOUBT = {0.25, 0.4, 0.25, 0.3, 0.1, 0.1, 0.45};

    /** How much one occasion differs from the next of its kind. */
    private static final double[] SCATTER = {0.2, 0, 0.12, 0, 0.06, 0.05, 0.1};

    private static final double FLAG_DOUBT = 0.25;
    private static final double FIGURE_DOUBT = 0.025;
    private static final double PRICE_DOUBT = 0.8;
    private static final double USUAL_ELASTICITY = -0.5;
    private static final double DRIFT = 0.0003;
    private static final double LARGEST = 2.3;

    private final Days days;
    private final Regressors regressors;
    private final int size;
    private final double[] coefficients;
    private final double[] initial;
    private final double[][] covariance;
    private final double[] gain;

    Effects(Days days, Regressors regressors, Peers peers) {
        this.days = days;
        this.regressors = regressors;
        size = NAMES.size() + days.regressors.length;
        coefficients = new double[size];
        initial = new double[size];
        covariance = new double[size][size];
        gain = new double[size];
        for (int j = 0; j < size; j++) {
            Estimate prior = Objects.requireNonNullElse(
                    peers.effect(name(j), j < PROMOTION || regressors.isFlag(j - PROMOTION - 1)), usual(j));
            coefficients[j] = prior.mean();
            initial[j] = prior.variance();
            covariance[j][j] = prior.variance();
        }
    }

    Estimate usual(int j) {
        if (j <= PROMOTION) {
            return new Estimate(USUAL[j], DOUBT[j] * DOUBT[j]);
        }
        return switch (regressors.kind(j - PROMOTION - 1)) {
            case FLAG -> new Estimate(0, FLAG_DOUBT * FLAG_DOUBT);
            case PRICE -> new Estimate(USUAL_ELASTICITY, PRICE_DOUBT * PRICE_DOUBT);
            case FIGURE -> new Estimate(0, FIGURE_DOUBT * FIGURE_DOUBT);
        };
    }

    int size() {
        return size;
    }

    String name(int j) {
        return j <= PROMOTION ? NAMES.get(j) : days.regressorNames.get(j - PROMOTION - 1);
    }

    Estimate estimate(int j) {
        return new Estimate(coefficients[j], covariance[j][j]);
    }

    /** Fills in what applies to a period. */
    void describe(int t, Weekdays week, double[] x) {
        describeCalendar(t, week, x);
        x[PROMOTION] = days.is(t, Days.PROMOTION) ? 1 : 0;
        for (int j = PROMOTION + 1; j < size; j++) {
            x[j] = regressors.standardised(j - PROMOTION - 1, t);
        }
    }

    void describeCalendar(int t, Weekdays week, double[] x) {
        boolean holiday = days.is(t, Days.HOLIDAY);
        boolean eve = days.is(t, Days.EVE);
        x[HOLIDAY] = holiday ? 1 : 0;
        x[LIKE_SUNDAY] = holiday ? towards(6, t, week) : 0;
        x[EVE] = eve ? 1 : 0;
        x[LIKE_SATURDAY] = eve ? towards(5, t, week) : 0;
        x[AFTER] = days.is(t, Days.AFTER) ? 1 : 0;
        x[BRIDGE] = days.is(t, Days.BRIDGE) ? 1 : 0;
    }

    private double towards(int weekday, int t, Weekdays week) {
        return days.cycle == 1
                ? 0
                : Math.clamp(StrictMath.log(week.factor(weekday) / week.factor(days.weekday(t))), -1.5, 1.5);
    }

    /** The logarithm of the factor of the effects from {@code first} up to {@code end}. */
    double sum(double[] x, int first, int end) {
        double sum = 0;
        for (int j = first; j < end; j++) {
            sum += coefficients[j] * x[j];
        }
        return Math.clamp(sum, -LARGEST, LARGEST);
    }

    /** The variance of that logarithm, for all effects. */
    double doubt(double[] x) {
        double variance = 0;
        for (int j = 0; j < size; j++) {
            if (x[j] != 0) {
                for (int k = 0; k < size; k++) {
                    variance += x[j] * covariance[j][k] * x[k];
                }
                variance += j <= PROMOTION ? SCATTER[j] * SCATTER[j] : 0;
            }
        }
        return variance;
    }

    /** {@code miss} is the logarithm of sales over their forecast, and {@code noise} its variance on an ordinary day. */
    void learn(double[] x, double miss, double noise) {
        double total = noise + doubt(x);
        // A lone outlier must not become a rule.
        total *= Math.max(1, Math.abs(miss) / (3 * Math.sqrt(total)));
        Arrays.fill(gain, 0);
        for (int j = 0; j < size; j++) {
            for (int k = 0; x[j] != 0 && k < size; k++) {
                gain[k] += covariance[j][k] * x[j];
            }
        }
        for (int j = 0; j < size; j++) {
            double share = gain[j] / total;
            for (int k = 0; share != 0 && k < size; k++) {
                covariance[j][k] -= share * gain[k];
            }
            coefficients[j] += share * miss;
            covariance[j][j] += x[j] != 0 ? DRIFT * Math.min(initial[j], covariance[j][j] * 4) : 0;
        }
    }
}
