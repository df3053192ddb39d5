package dev.leeway.inventory.forecast;

/**
 * How widely demand scatters round its forecast. The variance is a learnt multiple of m √(1 + m): like Poisson's for
 * slow sellers, and growing faster than the mean for busy ones.
 */
public record Spread(double squares, double shapes) {
    static final Spread NONE = new Spread(0, 0);

    private static final double MEMORY = 0.98;
    private static final double PRIOR_DAYS = 2;
    private static final double PRIOR_CV = 0.25;

    double variance(double mean) {
        double shape = shape(mean);
        double prior = PRIOR_DAYS / (1 + shapes / PRIOR_DAYS);
        double usual = mean + PRIOR_CV * PRIOR_CV * mean * mean;
        double fraction = mean - Math.floor(mean);
        return Math.max(fraction * (1 - fraction), (squares * shape + prior * usual) / (shapes + prior));
    }

    /** The variance over the mean, never below Poisson's, by which evidence in units sold is discounted. */
    double dispersion(double mean) {
        return mean > 0 ? Math.max(1, variance(mean) / mean) : 1;
    }

    Spread after(double mean, double squaredError) {
        double shape = shape(mean);
        double weight = 1 / (1 + shape);
        return new Spread(MEMORY * squares + weight * squaredError, MEMORY * shapes + weight * shape);
    }

    private static double shape(double mean) {
        return mean * Math.sqrt(1 + mean);
    }
}
