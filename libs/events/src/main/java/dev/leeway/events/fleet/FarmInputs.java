package dev.leeway.events.fleet;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Amounts;
import dev.leeway.events.Replay;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What weather-service takes in. */
public final class FarmInputs {
    private FarmInputs() {}

    /**
     * How a live farm is run.
     *
     * @param notice how long before a shift starts its dispatch is decided
     * @param staleAfter the age at which a reading no longer says anything about the next shift
     * @param unreportedIsDone whether a visit that nobody reports on counts as done
     * @param buoy where to poll for readings, if anywhere
     * @param position where to poll for forecasts, if anywhere
     */
    public record Routine(
            @Default("PT0S") Duration notice,
            @Default("PT3H") Duration staleAfter,
            @Default("true") boolean unreportedIsDone,
            @Nullable Buoy buoy,
            @Nullable Position position) {
        public static final Routine USUAL = new Routine(Duration.ZERO, Duration.ofHours(3), true, null, null);

        public Routine {
            Amounts.require("notice", notice, Duration.ZERO, Duration.ofHours(2));
            Amounts.require("staleAfter", staleAfter, Duration.ofSeconds(1), Duration.ofHours(24));
        }
    }

    /** An NDBC station, with the height of its anemometer if that is known. */
    public record Buoy(String station, @Nullable Double windHeightM) {
        public Buoy {
            if (!station.matches("[A-Za-z0-9]{4,8}")) {
                throw new BadInputException(
                        "buoy", "'" + station + "' is no NDBC station", "Give its id, such as 44014");
            }
            Amounts.require("windHeightM", windHeightM, 1, 500);
        }
    }

    public record Position(double latitude, double longitude) {
        public Position {
            Amounts.require("latitude", latitude, -90, 90);
            Amounts.require("longitude", longitude, -180, 180);
        }
    }

    /**
     * Registers a farm, or changes a live one. It goes on both input topics, so that it precedes what either holds.
     *
     * @param replaces if given, it is refused unless this is the number of the farm's latest registration
     */
    public record Registered(
            String timeline,
            String farm,
            SeasonTerms season,
            WeatherTerms weather,
            Routine routine,
            @Nullable Replay replay,
            @Nullable Long replaces)
            implements FarmEvent {

        public Registered(
                String timeline,
                String farm,
                SeasonTerms season,
                WeatherTerms weather,
                Routine routine,
                @Nullable Replay replay) {
            this(timeline, farm, season, weather, routine, replay, null);
        }
    }

    public record Retired(String timeline, String farm) implements FarmEvent {}

    /** Wind at hub height and significant wave height. One of them may be missing. */
    public record Measured(
            String timeline,
            String farm,
            Instant time,
            @Nullable Double windMs,
            @Nullable Double waveM) implements FarmEvent {
        public Measured {
            check(new Reading(time, windMs, waveM));
        }

        public Reading reading() {
            return new Reading(time, windMs, waveM);
        }
    }

    /** Replaces earlier forecasts for the same hours. */
    public record Forecast(String timeline, String farm, Instant issued, List<Reading> readings) implements FarmEvent {
        public Forecast {
            Amounts.require("the number of readings", readings.size(), 1, 5000);
            readings.forEach(FarmInputs::check);
        }
    }

    /** {@code drawn} marks a failure that a replay drew at random. */
    public record Failed(String timeline, String farm, Instant time, String turbine, String task, boolean drawn)
            implements FarmEvent {
        public Failure failure() {
            return new Failure(time, turbine, task, drawn);
        }
    }

    /** From the scheduler: a reading that a person gave is now this one, or without one has been withdrawn. */
    public record ReadingAmended(
            String timeline,
            String farm,
            UUID fact,
            @Nullable Reading reading) implements FarmEvent {}

    /** From the scheduler: a failure has been corrected to {@code failure}, or without one withdrawn. */
    public record FailureAmended(
            String timeline,
            String farm,
            Failure was,
            @Nullable Failure failure) implements FarmEvent {}

    /** Every reading that bears on this shift has been sent. Live, it opens the next shift ahead of its time. */
    public record ReadingsEnded(String timeline, String farm, Instant shift, List<ShiftWeather> forecast)
            implements FarmEvent {}

    /** Every failure of a replay up to this time, a shift's start or the season's end, has been sent. */
    public record FailuresEnded(String timeline, String farm, Instant time) implements FarmEvent {}

    private static void check(Reading reading) {
        Amounts.require("windMs", reading.windMs(), 0, 150);
        Amounts.require("waveM", reading.waveM(), 0, 40);
    }
}
