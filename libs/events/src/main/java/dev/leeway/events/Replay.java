package dev.leeway.events;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import org.jspecify.annotations.Nullable;

/**
 * What makes a site part of a replay.
 *
 * @param steps its days or shifts
 * @param delay the days of the replay that pass before this site's first, as for an item that is new in the season
 */
public record Replay(
        String title, int steps, Pace pace, @Default("0") int delay) {

    public Replay(String title, int steps, Pace pace) {
        this(title, steps, pace, 0);
    }

    /** Only live sites may be registered twice, and only replays are paced. */
    public static void requireFitting(String timeline, @Nullable Replay replay, boolean registeredBefore) {
        boolean live = timeline.equals(Names.LIVE);
        if (live == (replay != null) || (registeredBefore && !live)) {
            throw new BadInputException(
                    "timeline",
                    "'" + timeline + "' cannot take this registration",
                    "Give each replay a new timeline, and live sites 'live'");
        }
    }
}
