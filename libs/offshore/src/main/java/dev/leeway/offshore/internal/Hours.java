package dev.leeway.offshore.internal;

import java.time.Duration;
import java.time.Instant;

/** Between instants and the hours in which trips are measured. */
public final class Hours {
    /** Hours that differ by less, about a second, are the same. */
    public static final double SLACK = 3e-4;

    private static final double MILLIS = 3_600_000;

    private Hours() {}

    public static double between(Instant from, Instant until) {
        return Duration.between(from, until).toMillis() / MILLIS;
    }

    public static Instant after(Instant time, double hours) {
        return time.plusSeconds(Math.round(hours * 3600));
    }

    public static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
