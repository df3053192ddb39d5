package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options and the report of a season that has a past, fixed costs and forecasts. */
class FarmLifeOptionsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("leeway.root"), "examples");

    @TempDir
    Path folder;

    private Path farm;

    @BeforeEach
    void writeTheFarm() throws IOException {
        farm = Files.copy(EXAMPLES.resolve("wind-farm/farm.yaml"), folder.resolve("farm.yaml"));
    }

    private void add(String lines) throws IOException {
        Files.writeString(farm, Files.readString(farm) + lines + "\n");
    }

    private Run fleet(String command, int shifts, Object... more) {
        Stream<Object> usual = Stream.of(
                "fleet",
                command,
                farm,
                "--weather",
                EXAMPLES.resolve("wind-farm/weather.csv"),
                "--fleet",
                "harbour:ctv=2",
                "--from",
                "2025-03-01",
                "--shifts",
                shifts);
        return Run.leeway(Stream.concat(usual, Stream.of(more)).toArray());
    }

    private Run run(int shifts, Object... more) {
        return fleet(
                "run",
                shifts,
                Stream.concat(Stream.of("--replan-days", 0), Stream.of(more)).toArray());
    }

    @Test
    void theOptionOverridesTheFarmsForecastErrorAndTheReportSaysWhich() throws IOException {
        assertThat(run(4).out()).contains("weather was known").doesNotContain("aborted");
        add("forecastError: 10%");

        assertThat(run(4, "--json").json().get("forecastError").asDouble()).isEqualTo(0.1);
        assertThat(run(4, "--forecast-error", "15%").out()).contains("an error of 15.0%", "of them aborted");
        assertThat(run(4, "--forecast-error", "0").out()).contains("weather was known");
        assertThat(run(4, "--forecast-error", "15").err()).contains("--forecast-error", "'15'", "15% or 0.15");
    }

    @Test
    void aBoundKnowsTheWeatherWhateverTheFarmFileSays() throws IOException {
        JsonNode knowing = fleet("bound", 6, "--json").json();
        add("forecastError: 50%");

        assertThat(fleet("bound", 6, "--json").json().get("bestCost"))
                .isNotNull()
                .isEqualTo(knowing.get("bestCost"));
        assertThat(fleet("bound", 6, "--forecast-error", "15%").exit()).isEqualTo(2);
    }

    @Test
    void earlierFailuresAreTheBacklogAsFarBackAsIsAskedFor() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"),
                "time,turbine,task\n2025-01-05T10:00Z,T001,reset\n2025-02-27T10:00Z,T002,reset\n2025-03-01T10:00Z,T003,reset\n");

        Run all = run(4, "--failures", log);
        assertThat(all.out()).contains("with 2 failures open at the start");
        assertThat(all.err()).contains("2 taken as its opening backlog", "--backlog-days");
        assertThat(run(4, "--failures", log, "--backlog-days", 7, "--json")
                        .json()
                        .get("backlog")
                        .asInt())
                .isEqualTo(1);
        assertThat(run(4, "--backlog-days", 7).err()).contains("--backlog-days is ignored");
    }

    @Test
    void checkSaysWhatItMakesOfAFarmAndItsLayout() {
        Run run =
                Run.leeway("check", EXAMPLES.resolve("farm-life/farm.yaml"), EXAMPLES.resolve("farm-life/layout.csv"));

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("16 a year on 48 assets, by ctv or sov").containsPattern("strings +8");
    }
}
