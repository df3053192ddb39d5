package dev.leeway.events.fleet;

import dev.leeway.core.Default;
import dev.leeway.events.Replay;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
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

    /**
     * The terms that hold from the season's start, which is the next shift to open. They also hold for a draft.
     *
     * @param registration how many came before this one
     */
    public record Opened(
            String timeline,
            String farm,
            SeasonTerms season,
            FarmInputs.Routine routine,
            @Nullable Replay replay,
            @Nullable Long registration)
            implements FarmEvent {

        public Opened(
                String timeline, String farm, SeasonTerms season, FarmInputs.Routine routine, @Nullable Replay replay) {
            this(timeline, farm, season, routine, replay, null);
        }
    }

    /**
     * A shift is to be planned.
     *
     * @param hours of a live shift and the day after it, each with its wind and waves as far as they are known
     * @param failuresHeard whether each of its failures has already come as a {@link FailureHeard}
     */
    public record ShiftOpened(
            String timeline,
            String farm,
            Shift shift,
            Basis basis,
            Instant openedAt,
            @Default("[]") List<Reading> hours,
            @Default("false") boolean failuresHeard)
            implements FarmEvent {

        public ShiftOpened(String timeline, String farm, Shift shift, Basis basis, Instant openedAt) {
            this(timeline, farm, shift, basis, openedAt, List.of(), false);
        }
    }

    /** More is known of the weather of a live shift that has been opened and has not ended. */
    public record WeatherRevised(
            String timeline,
            String farm,
            ShiftWeather weather,
            Basis basis,
            List<Reading> hours,
            List<ShiftWeather> forecast)
            implements FarmEvent {}

    /** A live farm's failure, passed on at once. {@code fact} is the id of the event that reported it. */
    public record FailureHeard(String timeline, String farm, UUID fact, Instant sent, Failure failure)
            implements FarmEvent {}

    /** A reading that a person gave, for the record. {@code fact} is the id of the event that reported it. */
    public record ReadingHeard(String timeline, String farm, UUID fact, Instant sent, Reading reading)
            implements FarmEvent {}

    /** A forecast that a person sent, for the record. {@code worst} has its highest wind and waves. */
    public record ForecastHeard(String timeline, String farm, Instant from, Instant until, Reading worst)
            implements FarmEvent {}

    /** What is known of a live farm between shifts: its newest reading, the failures that await the next shift, and the forecast of the coming hours. */
    public record Watched(
            String timeline,
            String farm,
            @Nullable Reading latest,
            boolean silent,
            List<Failure> waiting,
            @Default("[]") List<Reading> forecast)
            implements FarmEvent {

        public Watched(String timeline, String farm, @Nullable Reading latest, boolean silent, List<Failure> waiting) {
            this(timeline, farm, latest, silent, waiting, List.of());
        }
    }

    /** No shift follows: a replay is over, or a live farm is retired. */
    public record Closed(String timeline, String farm, List<Failure> lastFailures) implements FarmEvent {}
}
