package dev.leeway.inventory.forecast.internal;

/** What the trees minimise, row by row. They scale something by a factor, and the derivatives are in its logarithm. */
interface Loss {
    double value(int row, double factor);

    /** Downhill: positive if the factor should be larger. */
    double slope(int row, double factor);

    double curvature(int row, double factor);
}
