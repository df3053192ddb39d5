package dev.leeway.formats.farm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonFactsTest {
    private static final Instant FIRST = Instant.parse("2025-01-01T07:00:00Z");
    private static final ReadOptions USUAL = ReadOptions.builder().build();

    /** The log has a failure a day from day 30 to day 59. Each season is 20 days long. */
    @ParameterizedTest
    @CsvSource({"35,", "27,", "15, but the season from", "55, but the season from", "70, none of its 30 failures"})
    void warnsOfASeasonThatReachesBeyondItsFailureLog(int firstDay, String warning) {
        Path file = Path.of(System.getProperty("leeway.root"), "examples/wind-farm/farm.yaml");
        Farm farm = FarmFile.read(Source.of(file), USUAL).reporting(_ -> {});
        List<Reading> readings = IntStream.range(0, 24 * 100)
                .mapToObj(hour -> new Reading(FIRST.plus(Duration.ofHours(hour)), 8.0, 1.0))
                .toList();
        String log = IntStream.range(30, 60)
                .mapToObj(day ->
                        FIRST.plus(Duration.ofDays(day)) + "," + farm.turbines().getFirst() + ","
                                + farm.correctiveTasks().getFirst() + "\n")
                .collect(Collectors.joining("", "time,turbine,task\n", ""));
        List<String> warnings = new ArrayList<>();

        SeasonFacts.of(
                farm,
                readings,
                Source.upload("log.csv", log.getBytes(StandardCharsets.UTF_8)),
                USUAL,
                FIRST.plus(Duration.ofDays(firstDay)),
                40,
                warnings::add);

        warnings.removeIf(each -> each.contains("backlog"));
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }
}
