package dev.leeway.formats.check;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.assertWarned;
import static dev.leeway.formats.Samples.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.RealData;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.failures.FailureFile;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.inventory.SalesDay;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public data sets. Where figures are not stated here, they come from splitting each line by position. */
class RealFilesTest {
    private static Report check(String name) {
        return FileKind.of(real(name), ReadOptions.DEFAULT).check(real(name), ReadOptions.DEFAULT);
    }

    private static DoubleSummaryStatistics column(String name, String separator, int index) throws IOException {
        return Files.readAllLines(RealData.file(name)).stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(separator, -1)[index])
                .filter(cell -> !Set.of("", "MM", "99.0", "99.00").contains(cell))
                .mapToDouble(Double::parseDouble)
                .summaryStatistics();
    }

    @ParameterizedTest
    @CsvSource({
        "metocean-44014.csv,               43824, 2014-01-01T00:00, 2018-12-31T23:00, ',',  1, 2",
        "north-sea-2004-2012.csv,          78168, 2004-01-01T01:00, 2012-12-01T00:00, ',',  1, 2",
        "formats/wombat_weather_short.csv, 17545, 1979-01-01T00:00, 1981-01-01T00:00, ',',  1, 2",
        "ndbc/44013_realtime.txt,           6508, 2022-04-21T00:00, 2022-06-05T13:00, ' +', 6, 8",
        "ndbc/44014h2000.txt,               8783, 2000-01-01T00:00, 2000-12-31T23:00, ' +', 5, 7",
        "ndbc/44014h1996.txt,               8904, 1996-01-01T00:00, 1996-12-31T23:00, ' +', 5, 7",
        "ndbc/44014h2005.txt,               8161, 2005-01-01T00:00, 2005-12-31T12:00, ' +', 6, 8",
        "ndbc/44014h2014.txt,               8698, 2013-12-31T23:50, 2014-12-31T22:50, ' +', 6, 8",
        "ndbc/44014h2015.txt,               8742, 2014-12-31T23:50, 2015-12-31T22:50, ' +', 6, 8",
        "ndbc/44014h2016.txt,               8752, 2015-12-31T23:50, 2016-12-31T22:50, ' +', 6, 8",
        "ndbc/44014h2017.txt,               8654, 2016-12-31T23:50, 2017-12-31T22:50, ' +', 6, 8",
        "ndbc/44014h2018.txt,               8709, 2017-12-31T23:50, 2018-12-31T22:50, ' +', 6, 8"
    })
    void weather(String name, long records, String first, String last, String separator, int wind, int wave)
            throws IOException {
        Report report = check(name);

        assertThat(report)
                .extracting(Report::kind, Report::records, Report::first, Report::last)
                .containsExactly("weather", records, first + ":00Z", last + ":00Z");
        assertThat((Double) report.figures().get("meanWindMs"))
                .isCloseTo(column(name, separator, wind).getAverage(), within(1e-9));
        assertThat((Double) report.figures().get("meanWaveM"))
                .isCloseTo(column(name, separator, wave).getAverage(), within(1e-9));
    }

    @Test
    void theBuoysDeadYearIsRefusedAndItsLongGapReported() {
        assertRefused(() -> check("ndbc/44014h2013.txt"), "44014h2013.txt", "every wave height");
        assertWarned(check("ndbc/44014h2015.txt").warnings(), "345 hours from 2015-08-31");
    }

    @Test
    void theBuoyRaisedToTheHubIsTheSeriesThatWasDerivedFromIt() {
        Map<Instant, Reading> derived =
                WeatherFiles.read(List.of(real("metocean-44014.csv")), ReadOptions.DEFAULT, 80).value().stream()
                        .collect(Collectors.toMap(Reading::time, reading -> reading));

        List<Reading> raised = WeatherFiles.read(
                        List.of(real("ndbc/44014h2013.txt"), real("ndbc/44014h2016.txt")), ReadOptions.DEFAULT, 80)
                .value();

        assertThat(raised.stream().filter(reading -> reading.windMs() != null && reading.waveM() != null))
                .hasSize(8751)
                .allSatisfy(reading -> assertThat(reading.windMs())
                        .isCloseTo(
                                derived.get(reading.time().truncatedTo(ChronoUnit.HOURS))
                                        .windMs(),
                                within(0.0051)));
    }

    @Test
    void openMeteoMarineHasWavesButNeedsWind() {
        String name = "formats/open_meteo_marine_trimmed.json";
        Report report = check(name);

        assertThat(report.first()).isEqualTo("2026-10-02T22:00:00Z");
        assertThat((Double) report.figures().get("meanWaveM")).isCloseTo(0.78667, within(1e-5));
        assertRefused(() -> WeatherFiles.read(List.of(real(name)), ReadOptions.DEFAULT, 80), "no wind speed");
    }

    @Test
    void restaurantSales() throws IOException {
        Report report = check("restaurant-sales.csv");

        assertThat(report)
                .extracting(Report::records, Report::first, Report::last)
                .containsExactly(7 * 765L, "2013-10-04", "2015-11-07");
        assertThat(report.figures())
                .containsEntry("items", 7L)
                .containsEntry(
                        "totalQuantity", column("restaurant-sales.csv", ",", 2).getSum());
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void tulipSalesAreWideAndTheirWeatherIsNoItem() throws IOException {
        String name = "formats/tulip-sales.csv";
        var sold = SalesFile.read(
                        real(name),
                        ReadOptions.builder().column("items", "SoldTulips").build())
                .value();

        assertThat(check(name).readAs()).containsEntry("items", "'ProdTulips', 'SoldTulips', 'WholesaleTulips'");
        assertThat(sold).hasSize(1);
        List<SalesDay> days = sold.getFirst().days();
        assertThat(days).hasSize(95).filteredOn(SalesDay::closed).hasSize(17);
        assertThat(days)
                .filteredOn(SalesDay::holiday)
                .extracting(day -> day.date().toString())
                .containsExactly("2020-04-10", "2020-04-13", "2020-05-01");
        assertThat(days.stream().mapToDouble(SalesDay::quantity).sum())
                .isEqualTo(column(name, ";", 2).getSum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"formats/vestas_v90_3MW.csv", "formats/IEA_Reference_15MW_240.csv"})
    void powerCurves(String name) throws IOException {
        Report report = check(name);

        assertThat(report.kind()).isEqualTo("power-curve");
        assertThat(report.records()).isEqualTo(column(name, ",", 0).getCount());
        assertThat(report.figures())
                .containsEntry("ratedKw", column(name, ",", 1).getMax())
                .containsEntry("toWindMs", column(name, ",", 0).getMax());
    }

    @Test
    void kelmarshsTenUnplannedStopsOpenFourJobs() {
        String name = "formats/kelmarsh1_2016_status_excerpt.csv";
        var options =
                ReadOptions.builder().task("3110", "repair").task("*", "reset").build();

        var failures = FailureFile.read(
                        real(name), options, new FailureFile.Farm(6, List.of(), List.of("reset", "repair")))
                .value();

        assertThat(check(name)).extracting(Report::kind, Report::records).containsExactly("failures", 19L);
        assertThat(failures).extracting(Failure::turbine).containsOnly("Kelmarsh 1");
        assertThat(failures)
                .extracting(failure -> failure.time().toString().substring(0, 10) + " " + failure.task())
                .containsExactly("2016-01-14 reset", "2016-01-24 repair", "2016-03-01 reset", "2016-04-05 reset");
    }
}
