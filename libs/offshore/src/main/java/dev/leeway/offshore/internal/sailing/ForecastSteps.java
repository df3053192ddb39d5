package dev.leeway.offshore.internal.sailing;

import java.time.Duration;
import java.time.Instant;
import java.util.NavigableSet;
import java.util.Objects;

/** Tells a forecast's regular steps from its holes. */
public final class ForecastSteps {
    /** So many equal steps in a row are a rhythm. */
    private static final int RHYTHM = 3;

    private ForecastSteps() {}

    /** Whether the step between two neighbours among the {@code given} hours is part of a rhythm. */
    public static boolean isRegular(NavigableSet<Long> given, long from, long to) {
        long step = to - from;
        int steps = 1;
        for (long first = from; steps < RHYTHM && Objects.equals(given.lower(first), first - step); first -= step) {
            steps++;
        }
        for (long last = to; steps < RHYTHM && Objects.equals(given.higher(last), last + step); last += step) {
            steps++;
        }
        return steps == RHYTHM;
    }

    /** The number of the clock hour that holds this time. */
    public static long hourOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), Duration.ofHours(1).toSeconds());
    }
}
