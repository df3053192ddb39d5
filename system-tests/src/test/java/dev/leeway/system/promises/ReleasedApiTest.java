package dev.leeway.system.promises;

import static dev.leeway.system.RunningStack.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.leeway.cli.Leeway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds today's build to what each release offered, as far as that needs no stack. */
class ReleasedApiTest {
    @Test
    void theLibrariesKeepTheirPublicTypesAndMembers() throws IOException {
        Releases.assertKept("java", JavaApi.ofLibraries(ROOT));
    }

    @Test
    void commandsKeepTheirOptions() throws IOException {
        Releases.assertKept("options", CommandOptions.of(Leeway.class));
    }

    @Test
    void commandsKeepTheirJsonFields(@TempDir Path folder) throws IOException {
        Releases.assertKept("json-local", JsonOutputs.withoutAStack(folder));
    }

    /** ContractTest holds the document to the events' records. */
    @Test
    void topicsKeepTheirEventsAndEventsTheirFields() throws IOException {
        Releases.assertKept(
                "events",
                Documents.events(new YAMLMapper()
                        .readTree(ROOT.resolve("docs/asyncapi.yaml").toFile())));
    }

    @Test
    void noRequestNeedsANewField() throws IOException, ClassNotFoundException {
        Releases.assertKept("requests", RequestBodies.ofDashboard(ROOT));
    }

    @Test
    void theListingsHaveTheOutputOfEveryReleasedCommandThatPrintsJson() throws IOException {
        try (Stream<Path> releases = Files.list(Releases.FOLDER)) {
            for (Path release : releases.filter(each -> !each.endsWith(System.getProperty("release", "")))
                    .toList()) {
                List<String> listed = new ArrayList<>();
                for (String file : List.of("json-local.txt", "json-stack.txt", "json-home.txt")) {
                    listed.addAll(things(release.resolve(file)));
                }
                assertThat(things(release.resolve("options.txt")))
                        .filteredOn(option -> option.endsWith(" --json"))
                        .isNotEmpty()
                        .allMatch(
                                option -> listed.contains(option.substring("leeway ".length())), "run by JsonOutputs");
            }
        }
    }

    private static List<String> things(Path listing) throws IOException {
        return List.copyOf(Listing.parse(Files.readString(listing)).things().keySet());
    }
}
