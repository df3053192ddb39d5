package dev.leeway.events.fleet.internal;

import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.offshore.Reading;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks from a weather file, polled or uploaded, what a live farm can use. */
public final class WeatherEvents {
    /** Older readings bear on no shift that is still to open. */
    public static final Duration RECENT = Duration.ofHours(36);

    private WeatherEvents() {}

    /** The recent readings. Sent twice, they count once. */
    public static List<Event> readings(String farm, List<Reading> file, Instant now) {
        return recent(file, now).stream()
                .map(reading -> Event.of(
                        new FarmInputs.Measured(Names.LIVE, farm, reading.time(), reading.windMs(), reading.waveM()),
                        reading.time(),
                        String.valueOf(reading.windMs()),
                        String.valueOf(reading.waveM())))
                .toList();
    }

    public static List<Reading> recent(List<Reading> file, Instant now) {
        return file.stream()
                .filter(reading -> reading.time().isAfter(now.minus(RECENT))
                        && !reading.time().isAfter(now))
                .filter(reading -> reading.windMs() != null || reading.waveM() != null)
                .toList();
    }

    /** The highest wind and the highest waves of these readings, at the time of the first. */
    public static Reading worst(List<Reading> readings) {
        return new Reading(
                readings.getFirst().time(), highest(readings, Reading::windMs), highest(readings, Reading::waveM));
    }

    private static @Nullable Double highest(List<Reading> readings, Function<Reading, @Nullable Double> part) {
        return readings.stream()
                .flatMap(reading -> Stream.ofNullable(part.apply(reading)))
                .max(Double::compare)
                .orElse(null);
    }

    /** From the present hour on. */
    public static List<Reading> ahead(List<Reading> file, Instant now) {
        return file.stream()
                .filter(reading -> !reading.time().isBefore(now.truncatedTo(ChronoUnit.HOURS)))
                .toList();
    }
}
