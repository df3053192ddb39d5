package dev.leeway.offshore.weather;

import dev.leeway.offshore.Production;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The wind assumed for a site with no record: Rayleigh, with a mean that is usual at hub height at sea. */
public final class TypicalWind {
    public static final double MEAN_MS = 9;

    private static final int SAMPLES = 200;

    private TypicalWind() {}

    /** Equally likely powers of one turbine. */
    public static double[] powersKw(Production production) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> MEAN_MS * Math.sqrt(-4 / Math.PI * StrictMath.log(1 - (i + 0.5) / SAMPLES)))
                .map(production::powerKw)
                .toArray();
    }

    public static double meanPowerKw(Production production) {
        return Arrays.stream(powersKw(production)).average().orElseThrow();
    }
}
