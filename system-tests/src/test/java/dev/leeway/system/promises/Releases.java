package dev.leeway.system.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The listings of every release, in release/promises. With -Drelease=VERSION, today's are added as that release's. */
final class Releases {
    static final Path FOLDER = RunningStack.ROOT.resolve("release/promises");

    private Releases() {}

    static void assertKept(String subject, Listing today) throws IOException {
        String file = subject + ".txt";
        String recording = System.getProperty("release", "");
        List<String> breaks = new ArrayList<>();
        try (Stream<Path> folders = Files.list(FOLDER)) {
            List<Path> releases =
                    folders.filter(each -> !each.endsWith(recording)).sorted().toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                Listing released = Listing.parse(Files.readString(release.resolve(file)));
                assertThat(released.things()).isNotEmpty();
                released.breaksIn(today).forEach(each -> breaks.add(release.getFileName() + ": " + each));
            }
        }
        assertThat(String.join("\n", breaks))
                .as("What would break a program. Keep the old form beside the new, and never edit a listing")
                .isEmpty();
        if (!recording.isEmpty()) {
            Path folder = Files.createDirectories(FOLDER.resolve(recording));
            Files.writeString(folder.resolve(file), today.text(), StandardOpenOption.CREATE_NEW);
        }
    }
}
