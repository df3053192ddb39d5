package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.leeway.system.RunningStack;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WombatPageTest extends PageTest {
    private static final Path LIBRARY = RunningStack.ROOT.resolve("libs/formats/src/test/resources/wombat");

    @Test
    void aZippedProjectGivesTheFilesThatTheCommandWrites(@TempDir Path folder) throws IOException {
        RunningStack.local("import", "wombat", LIBRARY.resolve("project/config/small.yaml"), "--out", folder)
                .json();
        signIn(stack.token());
        go("plans");
        main().getByText("Import from WOMBAT").click();
        field("Project").setInputFiles(new FilePayload("project.zip", "application/zip", zip()));
        field("Configuration").fill("smal");
        confirmInVain("Import", "The closest is 'small.yaml'");
        field("Configuration").fill("");
        button(dialog(), "Import").click();

        assertThat(page.locator("dialog:only-of-type")).containsText("Small Bank is ready");
        assertThat(dialog()).containsText("port:ctv=2, port:crane=1");
        assertThat(dialog()).containsText("WOMBAT has no price for power");
        assertFitsAPhone();
        assertThat(saved("Save the farm")).hasSameBinaryContentAs(folder.resolve("farm.yaml"));
        assertThat(saved("Save the weather")).hasSameBinaryContentAs(folder.resolve("weather.csv"));
    }

    private Path saved(String button) {
        return page.waitForDownload(() -> button(dialog(), button).click()).path();
    }

    private static byte[] zip() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes);
                Stream<Path> paths = Files.walk(LIBRARY)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(LIBRARY.relativize(path).toString()));
                Files.copy(path, zip);
            }
        }
        return bytes.toByteArray();
    }
}
