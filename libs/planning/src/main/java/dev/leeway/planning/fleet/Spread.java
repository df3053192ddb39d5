package dev.leeway.planning.fleet;

import java.util.Arrays;

/** A figure over the scenarios. Nine in ten lie at or below {@code p90}, whether more is better or worse. */
public record Spread(double mean, double p10, double p50, double p90) {
    static Spread of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Spread(
                Arrays.stream(values).average().orElseThrow(),
                percentile(sorted, 0.1),
                percentile(sorted, 0.5),
                percentile(sorted, 0.9));
    }

    private static double percentile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
}
