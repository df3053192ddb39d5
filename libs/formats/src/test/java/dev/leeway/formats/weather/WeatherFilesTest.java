package dev.leeway.formats.weather;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.assertWarned;
import static dev.leeway.formats.Samples.file;
import static dev.leeway.formats.Samples.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.formats.Source;
import dev.leeway.offshore.Reading;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherFilesTest {
    private static final String HEADER = "time,wind_ms,wave_m";
    private static final double HUB = 100;
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Instant NOON = Instant.parse("2024-01-15T12:00:00Z");

    private static Loaded<List<Reading>> read(Source... sources) {
        return WeatherFiles.read(List.of(sources), ReadOptions.DEFAULT, HUB);
    }

    private static void assertOnly(Loaded<List<Reading>> weather, double wind, double wave) {
        assertThat(weather.value()).singleElement().satisfies(reading -> {
            assertThat(reading.time()).isEqualTo(NOON);
            assertThat(reading.windMs()).isCloseTo(wind, within(1e-3));
            assertThat(reading.waveM()).isCloseTo(wave, within(1e-3));
        });
    }

    /** From 10 m to the hub, wind grows by 10^0.11 = 1.28825; from 4 m, by 25^0.11 = 1.42486. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,wind_ms,wave_m / 2024-01-15T13:00+01:00,10,2                                       | 10      | 2",
                "datetime,windspeed,waveheight / 1/15/24 12:00,10,2                                      | 10      | 2",
                "Date,Time,Wind speed (knots),Hs [ft] / 15.01.2024,12:00,10,10                           | 5.1444  | 3.048",
                "Date,Time,wind,wave / 45306,12:00,10,2                                                   | 10      | 2",
                "time,wind_kmh,wave_cm / 1705320000,99,99                                                | 27.5    | 0.99",
                "time,WindSpeedKts,wave_height_feet / 2024-01-15 12:00,20,5                              | 10.2889 | 1.524",
                "time,wind,wave / ,mph,ft / 2024-01-15 12:00,10,1                                        | 4.4704  | 0.3048",
                "Time (UTC+1),Wind speed at 10 m (m/s),Hm0 / 2024-01-15 13:00,10,2                       | 12.8825 | 2",
                "time,wind_speed_10m,wind_speed_100m,wind_direction_10m,swh / 2024-01-15 12:00,7,9,270,2 | 9       | 2",
                "valid_time,u10,v10,u100,v100,swh,latitude / 2024-01-15 12:00:00,1,1,-6,8,2,53.5         | 10      | 2",
                "valid_time,u10,v10,swh / 2024-01-15 12:00:00,3,-4,2                                     | 6.4412  | 2",
                "time,wind (cm/s),wave (cm) / 2024-01-15T12:00Z,1250,1020                                | 12.5    | 10.2",
                "Time (EST),wind,wave / 2024-01-15 07:00,10,2                                            | 10      | 2",
                "Zeit (MEZ),wind,wave / 2024-01-15 13:00,10,2                                            | 10      | 2",
                "TIME (CEST),wind,wave / 2024-01-15 14:00,10,2                                           | 10      | 2",
                "Time (est.),wind,wave / 2024-01-15 12:00,10,2                                           | 10      | 2",
                "# Time zone: PST / time,wind,wave / 2024-01-15 04:00,10,2                               | 10      | 2",
                "year,month,day,hour,wind,wave / 2024,1,15,12,10,2                                       | 10      | 2",
                "YY MM DD hh WD WSPD GST WVHT / 24 01 15 12 53 10.0 12.0 2.00                            | 14.2486 | 2",
                "latitude,utc_offset_seconds,timezone / 53,7200,Europe/Berlin / time,wind_speed_100m (km/h),wave_height (m) / 2024-01-15T14:00,36,2 | 10 | 2"
            })
    void readsEachLayoutAndUnit(String lines, double wind, double wave) {
        assertOnly(read(file(lines.split(" / ", -1))), wind, wave);
    }

    @Test
    void theUserGivesHeightAndExponent() {
        var options = ReadOptions.builder().windHeightM(25.0).windExponent(0.5).build();

        assertOnly(WeatherFiles.read(List.of(file(HEADER, "2024-01-15T12:00Z,10,2")), options, HUB), 20, 2);
    }

    @Test
    void mixesNdbcLayoutsAndTakesMarkersForMissing() {
        Source historical = Source.upload("h.txt.gz", Samples.gzip("""
                YYYY MM DD hh mm  WD  WSPD GST  WVHT
                2024 01 15 11 50 999 99.0 99.0 99.00
                2024 01 15 12 00 155  5.0  6.2 99.00
                2024 01 15 12 10 155  999  6.2  1.50
                """.getBytes(StandardCharsets.UTF_8)));
        Source realTime = named(
                "r.txt",
                "#YY  MM DD hh mm WDIR WSPD GST  WVHT PTDY",
                "#yr  mo dy hr mn degT m/s  m/s     m  hPa",
                "2024 01 15 12 20 280  7.0  8.0    MM +1.6",
                "2024 01 15 12 10 270  6.0  8.0   1.5   MM");

        var weather = WeatherFiles.read(List.of(realTime, historical), ReadOptions.DEFAULT.assuming(BERLIN), 4);

        assertThat(weather.value())
                .containsExactly(
                        new Reading(NOON, 5.0, null),
                        new Reading(NOON.plusSeconds(600), 6.0, 1.5),
                        new Reading(NOON.plusSeconds(1200), 7.0, null));
        assertThat(weather.warnings()).singleElement().asString().contains("4 m", "--wind-height");
    }

    @Test
    void joinsOpenMeteoWindAndWavesAtTheirFixedOffsets() {
        Source wind = named("wind.json", """
                {"utc_offset_seconds":7200,"timezone":"Europe/Berlin","current":{"time":"x"},
                 "hourly_units":{"time":"iso8601","wind_speed_100m":"km/h"},
                 "hourly":{"time":["2024-01-15T14:00","2024-01-15T15:00"],"wind_speed_100m":[36.000,null]}}""");
        Source waves = named("waves.json", """
                [{"hourly":{"time":[1705320000],"wind_wave_height":[0.4],"wave_height":[1.234]},"utc_offset_seconds":-3600}]""");

        assertOnly(read(wind, waves), 10, 1.234);
        assertRefused(() -> read(wind), "wind.json", "no wave height");
        assertThat(WeatherFiles.readPart(waves, ReadOptions.DEFAULT, HUB).value())
                .containsExactly(new Reading(NOON, null, 1.234));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-30T22:00:00Z, 60, false",
        "2024-10-26T22:00:00Z, 60, false",
        "2024-10-26T22:00:00Z, 10, false",
        "2024-10-26T22:00:00Z, 10, true",
        "2024-10-26T22:00:00Z, 60, true"
    })
    void aClockChangeLosesAndDoublesNoHour(Instant start, int minutes, boolean newestFirst) {
        List<Reading> expected = IntStream.range(0, 30)
                .mapToObj(i -> new Reading(start.plusSeconds(60L * minutes * i), i / 2.0, 1.0))
                .toList();
        Stream<String> rows = (newestFirst ? expected.reversed() : expected)
                .stream().map(each -> LocalDateTime.ofInstant(each.time(), BERLIN) + "," + each.windMs() + ",1");
        Source local = file(Stream.concat(Stream.of(HEADER), rows).toArray(String[]::new));

        var weather = WeatherFiles.read(List.of(local), ReadOptions.DEFAULT.assuming(BERLIN), HUB);

        assertThat(weather.value()).isEqualTo(expected);
        assertThat(weather.warnings()).singleElement().asString().contains("no zone", "Europe/Berlin");
    }

    @Test
    void aWrongZoneShowsAtAClockChange() {
        assertWarned(
                read(file(HEADER, "2024-10-27 02:00,5,1", "2024-10-27 02:00,7,1"))
                        .warnings(),
                "line 3",
                "--time-zone");
        assertRefused(
                () -> WeatherFiles.read(
                        List.of(file(HEADER, "2024-03-31 02:00,5,1")), ReadOptions.DEFAULT.assuming(BERLIN), HUB),
                "does not exist in Europe/Berlin",
                "--time-zone UTC");
    }

    private static Source hourly(String name, String from, int hours, String... more) {
        Stream<String> rows = IntStream.range(0, hours)
                .mapToObj(hour -> LocalDateTime.parse(from).plusHours(hour) + ",5,1");
        return named(
                name,
                Stream.of(Stream.of(HEADER), rows, Stream.of(more))
                        .flatMap(lines -> lines)
                        .toArray(String[]::new));
    }

    @Test
    void aSeriesThatIgnoresBothClockChangesIsUtc() {
        Source january = hourly("january.csv", "2024-01-15T12:00", 24);
        Source march = hourly("march.csv", "2024-03-31T00:00", 24);
        Source october = hourly("october.csv", "2024-10-27T00:00", 24);
        ReadOptions inBerlin = ReadOptions.DEFAULT.assuming(BERLIN);

        for (List<Source> files :
                List.of(List.of(hourly("year.csv", "2024-01-15T12:00", 8000)), List.of(january, march, october))) {
            Loaded<List<Reading>> weather = WeatherFiles.read(files, inBerlin, HUB);
            assertThat(weather.value().getFirst().time()).isEqualTo(NOON);
            assertThat(weather.value())
                    .isEqualTo(
                            WeatherFiles.read(files, ReadOptions.DEFAULT, HUB).value());
            assertThat(weather.warnings())
                    .singleElement()
                    .asString()
                    .contains("both clock changes of Europe/Berlin", "read in UTC", "--time-zone");
        }

        Source localOctober = hourly("october.csv", "2024-10-27T00:00", 3, "2024-10-27T02:00,6,1");
        assertRefused(() -> WeatherFiles.read(List.of(march, localOctober), inBerlin, HUB), "does not exist");
        ReadOptions stated = inBerlin.toBuilder().timeZone("", BERLIN).build();
        assertRefused(() -> WeatherFiles.read(List.of(march, october), stated, HUB), "does not exist");
    }

    @Test
    void alignsSourcesInDifferentZones() {
        Source wind = named("site/mast.csv", "time,wind", "2024-01-15 07:00,10");
        Source waves = named("buoy.csv", "# Time zone: Europe/Berlin", "time,wave", "2024-01-15 13:00,2");
        var options = ReadOptions.builder()
                .timeZone("mast.csv", ZoneId.of("America/New_York"))
                .build();

        assertOnly(WeatherFiles.read(List.of(wind, waves), options, HUB), 10, 2);
        assertWarned(read(named("a.csv", HEADER, "2024-01-15 12:00,1,1"), waves).warnings(), "a.csv", "states no zone");
    }

    @Test
    void wavesAllZeroGiveAWarning() {
        assertWarned(read(file(HEADER, "2024-01-15T12:00Z,10,0")).warnings(), "every value for waves is zero");
    }

    @Test
    void anUnknownUnitGivesAWarning() {
        assertWarned(
                read(file("time,wind,wave (fathoms)", "2024-01-15T12:00Z,10,1")).warnings(),
                "fathoms",
                "was read in m");
    }

    @Test
    void aHeightGuessedFromAnUnusualHeaderIsMentioned() {
        var options = ReadOptions.builder().column("wind", "Mast 12").build();

        var weather = WeatherFiles.read(List.of(file("time,Mast 12,wave", "2024-01-15T12:00Z,10,1")), options, HUB);

        assertWarned(weather.warnings(), "12.0 m", "--wind-height");
    }

    @Test
    void aRareSpikeIsMissingAndNamed() {
        Stream<String> rows =
                IntStream.range(0, 200).mapToObj(i -> NOON.plusSeconds(3600L * i) + ",8," + (i == 5 ? 45 : 1));

        var weather = read(file(Stream.concat(Stream.of(HEADER), rows).toArray(String[]::new)));

        assertThat(weather.value().get(5).waveM()).isNull();
        assertWarned(weather.warnings(), "line 7", "'45' m is impossible");
    }

    @Test
    void anUnusableFileAmongOthersIsNamed() {
        var weather = read(named("dead.csv", HEADER, "2023-01-15T12:00Z,,"), file(HEADER, "2024-01-15T12:00Z,10,2"));

        assertOnly(weather, 10, 2);
        assertWarned(weather.warnings(), "dead.csv", "every wave height");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,wind_ms,wave_m                                                       | no rows under the header",
                "time,wind_ms,wave_m / 2024-01-15T12:00Z,10,null / 2024-01-15T13:00Z,9,    | every wave height in column 'wave_m' is missing",
                "time,wind_ms,wave_m / 2024-01-15T12:00Z,10,-0.5                           | line 2, column 'wave_m': '-0.5' m is impossible",
                "time,wind_ms,wave_m / 2024-01-15T12:00Z,10, / 2024-01-15T13:00Z,,1        | no hour has both",
                "time,wind (Bft),wave / 2024-01-15T12:00Z,5,1                              | Beaufort",
                "time,wind_kmh,wind_kn,wave / 2024-01-15T12:00Z,5,10,1                      | --column wind=HEADER",
                "time,lat,wind,wave / 2024-01-15T12:00Z,53,5,1 / 2024-01-15T12:00Z,54,6,1  | several places",
                "# Time zone: Ship time / time,wind,wave / 2024-01-15 12:00,5,1            | 'Ship time', is unknown",
                "YY MM DD hh WSPD WVHT / 24 13 15 12 5.0 1.00                              | line 2: '24 13 15 12' is not a time",
                "YY MM DD hh WD WSPD WVHT / 24 01 15 11 9 5.0 1.00 / 24 01 15 12 9         | line 3: it has 5 values",
                "{\"error\":true,\"reason\":\"Latitude must be in range\"}                 | error reply: 'Latitude must",
                "{\"hourly\":{\"time\":[1705320000],\"wave_height\":[]}}                   | 'wave_height' has 0 values",
                "{\"hourly\":{\"time\":[1705320000],\"wave_height\":[\"high\"]}}           | hourly entry 1, column 'wave_height'",
                "{\"hourly\":{\"time\":[1705320000                                         | not valid JSON"
            })
    void refusesByName(String lines, String message) {
        assertRefused(() -> read(file(lines.split(" / ", -1))), "file.csv", message);
    }

    @ParameterizedTest
    @CsvSource({
        "BST, 13:00, 1",
        "GMT/BST, 13:00, 0",
        "EST, 07:00, 1",
        "EDT/EST, 08:00, 0",
        "MEZ, 14:00, 0",
        "CET/CEST, 14:00, 0"
    })
    void aHeaderNamesAnOffsetOrAClockWithSummerTime(String zone, String time, int warnings) {
        var weather = read(file("Time (" + zone + "),wind,wave", "2024-07-15 " + time + ",10,2"));

        assertThat(weather.value().getFirst().time()).isEqualTo("2024-07-15T12:00:00Z");
        assertThat(weather.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"999", "9999", "-999"})
    void centimetresHaveMarkersToo(String marker) {
        var weather = read(file(
                "time,wind (cm/s),wave (cm)",
                "2024-01-15T12:00Z,1000,200",
                "2024-01-15T13:00Z," + marker + "," + marker));

        assertOnly(weather, 10, 2);
    }
}
