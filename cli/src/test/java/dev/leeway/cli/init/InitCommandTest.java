package dev.leeway.cli.init;

import static dev.leeway.cli.Run.leeway;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.cli.Installation;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"orders, item, 5", "fleet, farm, 8"})
    void writesTermsThatNameTheSchemaBesideThem(String kind, String terms, int files) throws IOException {
        Path inner = folder.resolve("new folder/inner");
        assertThat(leeway("init", kind, inner, "--json").json().path("written")).hasSize(files);
        assertThat(inner.resolve(terms + ".yaml"))
                .content()
                .startsWith("# yaml-language-server: $schema=" + terms + ".schema.json\n");
        assertThat(inner.resolve(terms + ".schema.json"))
                .hasSameBinaryContentAs(Installation.file("schemas/" + terms + ".schema.json"));
    }

    @Test
    void keepsAFileAndALinkAndWritesTheRest() throws IOException {
        Path mine = Files.writeString(folder.resolve("item.yaml"), "shelfLife: 9");
        Path nowhere = folder.resolve("nowhere");
        Files.createSymbolicLink(folder.resolve("sample-sales.csv"), nowhere);

        Run run = leeway("init", "orders", folder);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Kept " + mine, "Wrote " + folder.resolve("item.schema.json"));
        assertThat(mine).hasContent("shelfLife: 9");
        assertThat(nowhere).doesNotExist();
    }

    @Test
    void refusesAFolderThatIsAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        Run run = leeway("init", "fleet", file);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(file + " is in the way", "Name another folder");
        assertThat(file).hasContent("mine");
    }

    @Test
    void namesTheKindsAsTheyAreTyped() {
        Run run = leeway("init", "order", folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("'order'", "The closest is 'orders'; choose from orders, fleet");
        assertThat(folder).isEmptyDirectory();
    }
}
