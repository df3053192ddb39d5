package dev.leeway.events.fleet;

import dev.leeway.events.Replay;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What weather-service tells the scheduler, in one ordered stream for each farm. */
public final class FarmShifts {
    private FarmShifts() {}

    /** Where a shift's weather comes from. */
    public enum Basis {
        MEASURED,
        FORECAST,
        /** No forecast covers it, so the latest readings are taken to last. */
        LATEST_READING,
        /** Nothing recent is known, and nobody sails. */
        STALE
    }

    /** The terms that hold from the season's start, which is the next shift to open. */
    public record Opened(
            String timeline,
            String farm,
            SeasonTerms season,
            FarmInputs.Routine routine,
            @Nullable Replay replay) implements FarmEvent {}

    public record ShiftOpened(String timeline, String farm, Shift shift, Basis basis, Instant openedAt)
            implements FarmEvent {}

    /** What is known of a live farm between shifts: its newest reading, and the failures that await the next shift. */
    public record Watched(
            String timeline, String farm, @Nullable Reading latest, boolean silent, List<Failure> waiting)
            implements FarmEvent {}

    /** No shift follows: a replay is over, or a live farm is retired. */
    public record Closed(String timeline, String farm, List<Failure> lastFailures) implements FarmEvent {}
}
