package dev.leeway.cli.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the example farm has for sailing plans must not move a season's figures, or cost it its bound. */
class LayoutAsAMapTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("leeway.root"), "examples/wind-farm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run --replan-days 0", "bound"})
    void aSeasonIsTheSameWithoutLayoutSkillsAndResponseTime(String command) throws IOException {
        String bare = Files.readString(EXAMPLE.resolve("farm.yaml"))
                .replaceFirst("(?s)\nlayout:.*", "\nturbines: 60\n")
                .replaceAll(",\\s+skills: \\[.*]|responseMinutes: \\d+|latitude: \\S+ longitude: \\S+", "");
        assertThat(bare).doesNotContain("latitude", "skills", "responseMinutes");

        assertThat(season(command, EXAMPLE.resolve("farm.yaml")))
                .isEqualTo(season(command, Files.writeString(folder.resolve("farm.yaml"), bare)));
    }

    private static JsonNode season(String command, Path farm) {
        String words = "fleet " + command + " --fleet harbour:ctv=1 --from 2025-06-01 --shifts 10 --json";
        return Run.leeway(Stream.concat(
                                Stream.of(words.split(" ")),
                                Stream.of(farm, "--weather", EXAMPLE.resolve("weather.csv")))
                        .toArray())
                .json();
    }
}
