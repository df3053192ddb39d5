package dev.leeway.offshore;

import dev.leeway.core.RealData;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** The year from {@link #START} at buoy 44014, by the hour, for a farm of 60 turbines on New York's clock. */
public record BuoySeason(Farm farm, List<Reading> readings, List<ShiftWeather> weather) {
    public static final Instant START = Instant.parse("2017-01-01T12:00:00Z");
    public static final int SHIFTS = 730;

    public static BuoySeason load() {
        var service = new Task("service", Task.Kind.PREVENTIVE, 60, 24, 6, 3, 0.25, 9000, 120_000, false, true);
        Farm farm = TestFarm.of(
                        ZoneId.of("America/New_York"),
                        true,
                        List.of(),
                        List.of(service, TestFarm.RESET, TestFarm.REPAIR))
                .withTurbines(TurbineNames.numbered(60));
        try (Stream<String> lines = Files.lines(RealData.file("metocean-44014.csv"))) {
            List<Reading> readings = lines.skip(1)
                    .map(line -> line.split(",", -1))
                    .map(cells -> new Reading(
                            OffsetDateTime.parse(cells[0]).toInstant(),
                            Double.valueOf(cells[1]),
                            Double.valueOf(cells[2])))
                    .toList();
            return new BuoySeason(
                    farm, readings, WeatherTerms.of(farm, readings, START).shifts(START, SHIFTS + 4, readings));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** So many hours from this one on. */
    public List<Reading> hours(Instant from, int count) {
        int first = (int) Duration.between(readings.getFirst().time(), from).toHours();
        return readings.subList(first, first + count);
    }
}
