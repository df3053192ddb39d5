package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.offshore.Reading;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weather of a project's years.
 *
 * @param readings at least one, by time
 */
record Weather(List<Reading> readings) {
    static Weather read(Library library, Section config, Notes notes) {
        Source file = library.table("weather/", config.get("weather"), notes);
        ReadOptions asWombat = ReadOptions.builder()
                .column("time", "datetime")
                .column("wind", "windspeed")
                .dateOrder(ReadOptions.DateOrder.MDY)
                .timeZone(file.name(), ZoneOffset.UTC)
                .windHeightM(FarmEntries.HUB_HEIGHT_M)
                .build();
        List<Reading> all =
                WeatherFiles.readPart(file, asWombat, FarmEntries.HUB_HEIGHT_M).reporting(notes::add);
        int first = config.find("start_year").map(YamlValue::integer).orElse(year(all.getFirst()));
        int last = config.find("end_year").map(YamlValue::integer).orElse(year(all.getLast()));
        List<Reading> kept = all.stream()
                .filter(each -> year(each) >= first && year(each) <= last)
                .toList();
        String covers = file.name() + " covers " + year(all.getFirst()) + " to " + year(all.getLast());
        if (kept.isEmpty()) {
            throw new BadInputException(
                    config.place(),
                    "the project runs from " + first + " to " + last + ", and " + covers,
                    "Correct 'start_year' and 'end_year'");
        }
        if (year(kept.getFirst()) > first || year(kept.getLast()) < last) {
            notes.add(covers + ", so the project's years outside those were left out, as in WOMBAT");
        }
        if (kept.stream().anyMatch(each -> each.waveM() != null && each.waveM() > 0)) {
            return new Weather(kept);
        }
        notes.add(
                file.name(),
                "it has no waves in a column 'waveheight', so the sea is always calm. Leeway models offshore farms: if"
                        + " this one is on land, its trucks and cranes have become vessels");
        return new Weather(kept.stream()
                .map(each -> new Reading(each.time(), each.windMs(), 0.0))
                .toList());
    }

    private static int year(Reading reading) {
        return LocalDate.ofInstant(reading.time(), ZoneOffset.UTC).getYear();
    }

    int firstYear() {
        return year(readings.getFirst());
    }

    int lastYear() {
        return year(readings.getLast());
    }

    Instant start() {
        return readings.getFirst().time();
    }

    Instant end() {
        return readings.getLast().time().plus(Duration.ofHours(1));
    }

    String csv() {
        var text = new StringBuilder("time,wind_ms,wave_m\n");
        for (Reading each : readings) {
            text.append(each.time().atOffset(ZoneOffset.UTC))
                    .append(',')
                    .append(cell(each.windMs()))
                    .append(',')
                    .append(cell(each.waveM()))
                    .append('\n');
        }
        return text.toString();
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Decimals.plain(Math.round(value * 1000) / 1000.0);
    }
}
