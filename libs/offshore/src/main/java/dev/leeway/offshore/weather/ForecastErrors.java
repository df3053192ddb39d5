package dev.leeway.offshore.weather;

import dev.leeway.offshore.internal.life.Draws;
import java.time.Instant;

/**
 * The errors of the forecast that a shift is decided on, which is made 12 hours before it starts. Wind and waves are wrong
 * by the same factor, whose logarithm is normal, spreads with the root of the lead time, and changes slowly from hour to
 * hour. The errors follow from the shift's time alone, so every run, fleet and policy meets the same.
 */
final class ForecastErrors {
    static final ForecastErrors NONE = new ForecastErrors(0, Instant.EPOCH, Instant.EPOCH);

    private static final int MADE_BEFORE_HOURS = 12;
    /** The lead time at which the error is the farm's. */
    private static final double STATED_LEAD_HOURS = 24;
    /** The correlation from one hour to the next. */
    private static final double PERSISTENCE = 0.95;

    private static final long SEED = 0x466F7265L;

    private final long firstHour;
    private final double[] factors;

    ForecastErrors(double error, Instant shiftStart, Instant until) {
        firstHour = HourlyWeather.hourOf(shiftStart);
        factors = new double[error == 0 ? 0 : Math.toIntExact(HourlyWeather.hourOf(until) - firstHour + 1)];
        long stream = Draws.stream(SEED, firstHour);
        double standard = 0;
        for (int hour = 0; hour < factors.length; hour++) {
            double kept = hour == 0 ? 0 : PERSISTENCE;
            standard = kept * standard + Math.sqrt(1 - kept * kept) * Draws.normal(stream, hour);
            factors[hour] =
                    StrictMath.exp(error * Math.sqrt((MADE_BEFORE_HOURS + hour + 1) / STATED_LEAD_HOURS) * standard);
        }
    }

    /** What the truth of a clock hour is multiplied by. */
    double factor(long hour) {
        return factors.length == 0 ? 1 : factors[(int) (hour - firstHour)];
    }
}
