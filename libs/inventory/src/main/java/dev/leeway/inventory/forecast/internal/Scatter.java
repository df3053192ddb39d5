package dev.leeway.inventory.forecast.internal;

/**
 * How widely demand scatters round its forecast. The variance is a learnt multiple of m √(1 + m): like Poisson's for
 * slow sellers, and growing faster than the mean for busy ones. Goods by weight have a finer grain than 1.
 */
final class Scatter {
    private static final double MEMORY = 0.98;
    private static final double PRIOR_PERIODS = 3;
    private static final double PRIOR_CV = 0.25;
    private static final double FINE_GRAIN = 0.01;

    private double grain = 1;
    private double squares;
    private double shapes;

    void notice(double units) {
        grain = units == Math.rint(units) ? grain : FINE_GRAIN;
    }

    /** The smallest amount that sells. */
    double grain() {
        return grain;
    }

    /** For an item of which nothing is known. */
    double usual(double mean) {
        return grain * mean + PRIOR_CV * PRIOR_CV * mean * mean;
    }

    double variance(double mean) {
        double prior = PRIOR_PERIODS / (1 + shapes / PRIOR_PERIODS);
        return Math.max(least(mean), (squares * shape(mean) + prior * usual(mean)) / (shapes + prior));
    }

    /** Whole units cannot scatter less. */
    double least(double mean) {
        double fraction = grain < 1 ? 0 : mean - Math.floor(mean);
        return Math.max(fraction * (1 - fraction), 1e-4 * mean * mean) + 1e-12;
    }

    /** The variance over the mean, never below Poisson's, by which evidence in units sold is discounted. */
    double dispersion(double mean) {
        return mean > 0 ? Math.max(grain, variance(mean) / mean) : grain;
    }

    void learn(double mean, double squaredError, double trust) {
        double shape = shape(mean);
        double weight = trust / (grain * Math.sqrt(grain) + shape);
        double keep = 1 - (1 - MEMORY) * trust;
        squares = keep * squares + weight * squaredError;
        shapes = keep * shapes + weight * shape;
    }

    private double shape(double mean) {
        return mean * Math.sqrt(grain + mean);
    }

    /** The chance that an open period sells nothing. */
    double chanceOfNone(double mean, double variance) {
        double count = mean / grain;
        double wide = Math.max(variance / grain / grain, count);
        return StrictMath.exp(
                wide > 1.001 * count ? count * count / (wide - count) * StrictMath.log(count / wide) : -count);
    }
}
