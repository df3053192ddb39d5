package dev.leeway.offshore;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One weather measurement. There may be several an hour, in any order.
 *
 * @param windMs wind speed at hub height, or null if it was not measured
 * @param waveM significant wave height, or null if it was not measured
 */
public record Reading(
        Instant time, @Nullable Double windMs, @Nullable Double waveM) {}
