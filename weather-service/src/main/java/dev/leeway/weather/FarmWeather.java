package dev.leeway.weather;

import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.List;

/**
 * What is kept of a farm between events.
 *
 * @param next the start of the next shift to open
 * @param failuresUntil how far a replay's failures are complete
 * @param heardAt when a live farm's newest reading was taken, or the farm was registered
 */
record FarmWeather(
        long revision,
        boolean open,
        Instant next,
        Instant failuresUntil,
        Instant heardAt,
        boolean silent,
        List<Reading> readings,
        List<LiveWeather.Expected> forecast) {

    static FarmWeather first(Instant start, Instant now) {
        return new FarmWeather(0, true, start, Instant.EPOCH, now, false, List.of(), List.of());
    }

    /** A farm that comes back from retirement has had no chance to be heard. */
    FarmWeather revised(Instant start, Instant now) {
        return new FarmWeather(
                revision + 1, true, start, failuresUntil, open ? heardAt : now, open && silent, readings, forecast);
    }

    FarmWeather closed() {
        return new FarmWeather(revision, false, next, failuresUntil, heardAt, silent, List.of(), List.of());
    }

    FarmWeather withNext(Instant start) {
        return new FarmWeather(revision, open, start, failuresUntil, heardAt, silent, readings, forecast);
    }

    FarmWeather withFailuresUntil(Instant time) {
        return new FarmWeather(revision, open, next, time, heardAt, silent, readings, forecast);
    }

    FarmWeather withFeed(Instant heard, boolean isSilent) {
        return new FarmWeather(revision, open, next, failuresUntil, heard, isSilent, readings, forecast);
    }

    FarmWeather withReadings(List<Reading> kept) {
        return new FarmWeather(revision, open, next, failuresUntil, heardAt, silent, kept, forecast);
    }

    FarmWeather withForecast(List<LiveWeather.Expected> kept) {
        return new FarmWeather(revision, open, next, failuresUntil, heardAt, silent, readings, kept);
    }

    FarmWeather forgettingBefore(Instant time) {
        return withReadings(readings.stream()
                        .filter(reading -> !reading.time().isBefore(time))
                        .toList())
                .withForecast(forecast.stream()
                        .filter(expected -> !expected.reading().time().isBefore(time))
                        .toList());
    }
}
