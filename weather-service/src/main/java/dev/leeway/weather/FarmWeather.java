package dev.leeway.weather;

import dev.leeway.core.Default;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a farm between events.
 *
 * @param version 1 had no {@code typed} or {@code underWay}, and passed failures on only with their shift
 * @param next the start of the next shift to open
 * @param failuresUntil how far a replay's failures are complete
 * @param heardAt when the newest reading of a live farm's feed was taken, or the farm was registered
 * @param typed readings that people gave, kept apart so that they can be withdrawn
 * @param underWay live shifts that have been opened and have not ended
 */
record FarmWeather(
        @Default("1") int version,
        long revision,
        boolean open,
        Instant next,
        Instant failuresUntil,
        Instant heardAt,
        boolean silent,
        List<Reading> readings,
        List<LiveWeather.Expected> forecast,
        @Default("[]") List<Typed> typed,
        @Default("[]") List<UnderWay> underWay) {
    static final int VERSION = 2;

    record Typed(UUID fact, Reading reading) {}

    /** {@code told} is a digest of the weather that the scheduler has for it. */
    record UnderWay(Instant start, Instant end, String told) {}

    static FarmWeather first(Instant start, Instant now) {
        return new FarmWeather(
                VERSION, 0, true, start, Instant.EPOCH, now, false, List.of(), List.of(), List.of(), List.of());
    }

    FarmWeather upgraded(List<UnderWay> shifts) {
        return new FarmWeather(
                VERSION, revision, open, next, failuresUntil, heardAt, silent, readings, forecast, typed, shifts);
    }

    /** A farm that comes back from retirement has had no chance to be heard. */
    FarmWeather revised(Instant start, Instant now) {
        return new FarmWeather(
                version,
                revision + 1,
                true,
                start,
                failuresUntil,
                open ? heardAt : now,
                open && silent,
                readings,
                forecast,
                typed,
                underWay);
    }

    FarmWeather closed() {
        return new FarmWeather(
                version,
                revision,
                false,
                next,
                failuresUntil,
                heardAt,
                silent,
                List.of(),
                List.of(),
                List.of(),
                underWay);
    }

    FarmWeather withShifts(Instant start, List<UnderWay> shifts) {
        return new FarmWeather(
                version, revision, open, start, failuresUntil, heardAt, silent, readings, forecast, typed, shifts);
    }

    FarmWeather withNext(Instant start) {
        return withShifts(start, underWay);
    }

    FarmWeather withFailuresUntil(Instant time) {
        return new FarmWeather(
                version, revision, open, next, time, heardAt, silent, readings, forecast, typed, underWay);
    }

    FarmWeather withFeed(Instant heard, boolean isSilent) {
        return new FarmWeather(
                version, revision, open, next, failuresUntil, heard, isSilent, readings, forecast, typed, underWay);
    }

    FarmWeather withReadings(List<Reading> kept) {
        return with(kept, forecast, typed);
    }

    FarmWeather withForecast(List<LiveWeather.Expected> kept) {
        return with(readings, kept, typed);
    }

    /** Without a reading, the fact is withdrawn. */
    FarmWeather withTyped(UUID fact, @Nullable Reading reading) {
        List<Typed> kept = new ArrayList<>(typed);
        int at = typed.stream().map(Typed::fact).toList().indexOf(fact);
        kept.removeIf(each -> each.fact().equals(fact));
        if (reading != null) {
            kept.add(at < 0 ? kept.size() : at, new Typed(fact, reading));
        }
        return with(readings, forecast, kept);
    }

    FarmWeather forgettingBefore(Instant time) {
        return with(
                readings.stream()
                        .filter(reading -> !reading.time().isBefore(time))
                        .toList(),
                forecast.stream()
                        .filter(each -> !each.reading().time().isBefore(time))
                        .toList(),
                typed.stream()
                        .filter(each -> !each.reading().time().isBefore(time))
                        .toList());
    }

    /** The feed's and people's, in order of time. */
    List<Reading> allReadings() {
        return typed.isEmpty()
                ? readings
                : LiveWeather.withReadings(
                        readings, typed.stream().map(Typed::reading).toList());
    }

    Instant lastHeard() {
        return Stream.concat(
                        Stream.of(heardAt),
                        typed.stream().map(each -> each.reading().time()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private FarmWeather with(List<Reading> measured, List<LiveWeather.Expected> expected, List<Typed> given) {
        return new FarmWeather(
                version, revision, open, next, failuresUntil, heardAt, silent, measured, expected, given, underWay);
    }
}
