package dev.leeway.offshore;

/** A lifetime, in years of running. A shape above 1 is wear-out, and one below 1 is early failure. */
public record Weibull(double shape, double scaleYears) {
    private static final int STEPS = 2000;

    public Weibull {
        Checks.between("shape", shape, 0.2, 20);
        Checks.between("scaleYears", scaleYears, 0.002, 1e6);
    }

    /** The mean lifetime, as the mean of evenly spaced quantiles. */
    double meanYears() {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += StrictMath.pow(-StrictMath.log((step + 0.5) / STEPS), 1 / shape);
        }
        return scaleYears * sum / STEPS;
    }
}
