package dev.leeway.inventory.forecast;

/**
 * The level of demand, as a blend of exponential smoothers from sluggish to quick. Each is a discounted sum of sales
 * over a discounted sum of day factors, so closed and quiet days weigh what they should. A smoother's say falls with
 * its recent deviance, which lets each item find its own pace without a fit.
 */
public record Levels(double[] sold, double[] exposure, double[] deviance) {
    private static final double[] RATES = {0.005, 0.015, 0.04, 0.1, 0.25, 0.6};
    private static final double[] HANDICAPS = {0.5, 0, 0, 0, 0.5, 1.5};
    private static final double DEVIANCE_MEMORY = 0.98;
    private static final double SHARPNESS = 0.5;
    private static final double WORST_DEVIANCE = 8;

    static final Levels NONE = new Levels(new double[RATES.length], new double[RATES.length], new double[RATES.length]);

    double level() {
        double least = Double.POSITIVE_INFINITY;
        for (double each : deviance) {
            least = Math.min(least, each);
        }
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < RATES.length; i++) {
            double weight = StrictMath.exp(SHARPNESS * (least - deviance[i]) - HANDICAPS[i]);
            sum += weight * level(i);
            weights += weight;
        }
        return sum / weights;
    }

    private double level(int smoother) {
        return exposure[smoother] > 0 ? sold[smoother] / exposure[smoother] : 0;
    }

    /** Learns from a day whose factor was {@code factor}, and whose variance is {@code dispersion} times its mean. */
    Levels after(double units, double factor, double weight, double dispersion) {
        var next = new Levels(sold.clone(), exposure.clone(), deviance.clone());
        double least = Double.POSITIVE_INFINITY;
        double[] misfits = new double[RATES.length];
        for (int i = 0; i < RATES.length; i++) {
            double mean = level(i) * factor + 0.01;
            misfits[i] = (mean - units + (units > 0 ? units * StrictMath.log(units / mean) : 0)) / dispersion;
            least = Math.min(least, misfits[i]);
        }
        for (int i = 0; i < RATES.length; i++) {
            double keep = 1 - RATES[i] * weight * Math.min(1, factor);
            next.sold[i] = keep * sold[i] + weight * units;
            next.exposure[i] = keep * exposure[i] + weight * factor;
            next.deviance[i] = DEVIANCE_MEMORY * deviance[i] + weight * Math.min(misfits[i] - least, WORST_DEVIANCE);
        }
        return next;
    }
}
