package dev.leeway.events.views;

import dev.leeway.events.Pace;
import org.jspecify.annotations.Nullable;

/**
 * How far a site has come.
 *
 * @param title a replay's or a study's
 * @param done days or shifts
 * @param steps in all, or 0 where there is no end
 * @param failure why a replay or a study stopped
 */
public record Standing(
        Phase phase,
        @Nullable String title,
        long done,
        long steps,
        @Nullable Pace pace,
        @Nullable String failure) {

    public enum Phase {
        RUNNING,
        PAUSED,
        FINISHED,
        FAILED,
        CANCELLED,
        RETIRED
    }
}
