package dev.leeway.inventory.forecast.internal;

/**
 * The weekly season, Monday first. Each weekday's ratio is drawn towards that of similar items by as much as noise can
 * explain, so a slow seller gets their week and a busy one its own.
 */
final class Weekdays {
    private static final double MEMORY = 0.965;
    private static final double LEAST_SIGNAL = 0.003;
    private static final double LEAST_FACTOR = 0.02;

    private final double[] usual;
    private final double[] sold = new double[7];
    private final double[] expected = new double[7];
    private final double[] counts = new double[7];
    private final double[] factors;
    private final double[] ratios = new double[7];
    private final double[] noise = new double[7];

    Weekdays(double[] usual) {
        this.usual = usual;
        factors = usual.clone();
    }

    double factor(int weekday) {
        return factors[weekday];
    }

    /** Whether the item has traded on this weekday. */
    boolean knows(int weekday) {
        return counts[weekday] > 0.5;
    }

    /** {@code level} is what the day was to sell, but for its weekday. */
    void learn(int weekday, double units, double level, double weight, double dispersion) {
        double keep = 1 - (1 - MEMORY) * weight;
        sold[weekday] = keep * sold[weekday] + weight * units;
        expected[weekday] = keep * expected[weekday] + weight * level;
        counts[weekday] = keep * counts[weekday] + weight;
        refit(dispersion);
    }

    /** Measures every day so far against one level: in the first week each was measured against a different guess. */
    void against(double level, double dispersion) {
        for (int day = 0; day < 7; day++) {
            expected[day] = level * counts[day];
        }
        refit(dispersion);
    }

    private void refit(double dispersion) {
        double allSold = 0;
        double allExpected = 0;
        for (int day = 0; day < 7; day++) {
            allSold += sold[day];
            allExpected += expected[day] * usual[day];
        }
        double scale = allExpected > 0 ? allSold / allExpected : 0;
        double signal = 0;
        for (int day = 0; day < 7; day++) {
            double fair = expected[day] * scale;
            double inverse = fair > 1e-9 ? 1 / fair : 0;
            ratios[day] = inverse > 0 ? sold[day] * inverse - usual[day] : 0;
            noise[day] = dispersion * (Math.max(sold[day], fair * usual[day] / 2) + dispersion) * inverse * inverse;
            signal += counts[day] > 0.5 ? (ratios[day] * ratios[day] - noise[day]) / 6 : 0;
        }
        signal = Math.max(signal, LEAST_SIGNAL);
        double total = 0;
        for (int day = 0; day < 7; day++) {
            factors[day] = Math.max(LEAST_FACTOR, usual[day] + ratios[day] * signal / (signal + noise[day]));
            total += factors[day];
        }
        for (int day = 0; day < 7; day++) {
            factors[day] *= 7 / total;
        }
    }
}
