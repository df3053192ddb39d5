package dev.leeway.events;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What makes a site part of a replay.
 *
 * @param steps its days or shifts
 * @param delay the days of the replay that pass before this site's first, as for an item that is new in the season
 * @param together of an item with a supplier: how many items are ordered with it, itself included
 */
public record Replay(
        String title,
        int steps,
        Pace pace,
        @Default("0") int delay,
        @Default("[]") List<Headcount> together) {
    /** It holds until the next one. */
    public record Headcount(LocalDate from, int items) {}

    public Replay(String title, int steps, Pace pace, int delay) {
        this(title, steps, pace, delay, List.of());
    }

    /** 0 if that is not known. */
    public int itemsOn(LocalDate date) {
        return together.stream()
                .filter(each -> !each.from.isAfter(date))
                .reduce((_, later) -> later)
                .map(Headcount::items)
                .orElse(0);
    }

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
