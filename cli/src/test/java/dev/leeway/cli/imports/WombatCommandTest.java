package dev.leeway.cli.imports;

import static dev.leeway.cli.Run.leeway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WombatCommandTest {
    private static final Path LIBRARY = Path.of("../libs/formats/src/test/resources/wombat");
    private static final Path CONFIG = LIBRARY.resolve("project/config/small.yaml");

    @TempDir
    Path folder;

    @Test
    void theRunThatItPrintsWorksAsItStands() {
        Run imported = leeway("import", "wombat", CONFIG, "--out", folder.resolve("new/farm"));
        assertThat(imported.err()).contains("warning: WOMBAT has no price");
        String line = imported.out()
                .lines()
                .filter(each -> each.contains("leeway fleet run"))
                .findFirst()
                .orElseThrow();

        JsonNode run = leeway((Object[]) (line.strip().substring("leeway ".length()) + " --json").split(" "))
                .json();

        // Eleven shifts of 12 hours: two boats at 3,000 a day with their crews, and 8 a kW-year on 24 MW.
        assertThat(run.at("/costs/vessels").asDouble()).isCloseTo(2 * 3000 * 5.5, within(3001.0));
        assertThat(run.at("/costs/fixed").asDouble()).isCloseTo(8 * 24_000 * 11 / 730.0, within(0.01));
    }

    @Test
    void anEditedFileIsReplacedOnlyWhenAskedFor() throws IOException {
        JsonNode report =
                leeway("import", "wombat", CONFIG, "--out", folder, "--json").json();
        assertThat(report.path("fleet").asText()).isEqualTo("port:ctv=2,port:crane=1,port:tug=1");
        Path farm = Path.of(report.path("farm").asText());
        Path weather = Path.of(report.path("weather").asText());
        String written = Files.readString(farm);
        assertThat(leeway("import", "wombat", CONFIG, "--out", folder).exit()).isZero();

        Files.writeString(weather, "mine");
        Files.delete(farm);
        Run refused = leeway("import", "wombat", CONFIG, "--out", folder);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("weather.csv", "--force");
        assertThat(weather).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("weather.csv");

        leeway("import", "wombat", CONFIG, "--out", folder, "--force", "--json").json();
        assertThat(farm).hasContent(written);
        assertThat(Files.readString(weather)).startsWith("time,");
    }

    @Test
    void aConfigurationOutsideItsLibraryNeedsItNamed() throws IOException {
        Path copy = Files.copy(CONFIG, folder.resolve("mine.yaml"));
        assertThat(leeway("import", "wombat", copy, "--out", folder).err()).contains("--library");
        assertThat(leeway("import", "wombat", copy, "--out", folder, "--library", LIBRARY)
                        .exit())
                .isZero();
    }
}
