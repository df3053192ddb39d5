package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Unpack a backup into a home folder that holds no stack yet.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "An archive that 'backup' wrote.")
    private Path file;

    @Mixin
    private HomeOption homeOption;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Home home = homeOption.home();
        try (var _ = home.lock()) {
            if (home.keptParts().stream().anyMatch(Files::exists)) {
                throw new BadInputException(
                        "--home", home.root() + " already holds a stack", "Name a new folder, or move this one away");
            }
            Path draft = home.privateFolder("restoring");
            try {
                unpack(draft);
                for (Path part : home.keptParts()) {
                    Path restored = draft.resolve(home.root().relativize(part));
                    Files.createDirectories(part.getParent());
                    Files.move(restored, part, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                PathUtils.deleteDirectory(draft);
            }
        }
        if (output.wantsJson()) {
            output.json(Map.of("home", home.root().toString()));
        } else {
            output.text("Restored into " + home.root() + ". Start it with 'leeway up'.");
        }
        return 0;
    }

    private void unpack(Path draft) throws IOException {
        PathUtils.cleanDirectory(draft);
        try (InputStream archive = Files.newInputStream(file)) {
            Tar.unpack(new GZIPInputStream(archive, 1 << 16), draft, "rw-------", "rwx------");
        } catch (IOException e) {
            throw new BadInputException(
                    file.toString(),
                    "it cannot be unpacked (" + e + ")",
                    "Give a whole file that 'leeway backup' wrote");
        }
        if (!new Home(draft).keptParts().stream().allMatch(Files::exists)) {
            throw new BadInputException(
                    file.toString(), "it is no backup of Leeway", "Give a file that 'leeway backup' wrote");
        }
    }
}
