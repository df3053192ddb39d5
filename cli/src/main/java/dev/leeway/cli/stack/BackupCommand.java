package dev.leeway.cli.stack;

import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.TextTable;
import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Write the stack's data and secrets to one file. A running stack is stopped for it, and started again.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The archive to write, such as leeway.tar.gz.")
    private Path file;

    @Mixin
    private HomeOption homeOption;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Home home = homeOption.home();
        Settings settings = home.settings()
                .orElseThrow(() -> new BadInputException(
                        "--home", home.root() + " holds no stack", "Name one that has been started"));
        if (settings.externalKafka() != null || settings.externalDatabase() != null) {
            throw new BadInputException(
                    "--home", "this stack uses servers of your own", "Back those up with their own tools");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    file.toString(),
                    Files.exists(file) ? "it exists" : "its folder cannot be written to",
                    "Name a new file in a folder of your own");
        }
        var stack = new Stack(home);
        boolean wasRunning = stack.isAnyRunning();
        // Only at rest do the broker's offsets and the database agree.
        Path draft = Files.createTempFile(folder, "backup", ".part");
        try {
            stack.whileStopped(() -> Tar.pack(
                    home.root(),
                    home.keptParts().stream().filter(Files::exists).toList(),
                    new GZIPOutputStream(Files.newOutputStream(draft), 1 << 16)));
            try (var written = java.nio.channels.FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
            if (wasRunning) {
                try (ProgressBar bar = output.progress("Starting")) {
                    stack.up(new StartOptions(), bar);
                }
            }
        }
        if (output.wantsJson()) {
            output.json(Map.of("file", file.toString(), "bytes", Files.size(file)));
        } else {
            output.text("Wrote " + file + " (" + TextTable.number(Files.size(file) / 1e6, 1)
                    + " MB). It holds the stack's passwords; keep it private.");
        }
        return 0;
    }
}
