package dev.leeway.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Which stack a command means. */
public final class HomeOption {
    @Option(
            names = "--home",
            paramLabel = "FOLDER",
            defaultValue = "${env:LEEWAY_HOME:-.leeway}",
            description = "Where the stack keeps its data. Default: LEEWAY_HOME, or .leeway.")
    private Path folder;

    /** Links are resolved, because the path also identifies the stack's processes. */
    public Home home() throws IOException {
        Path wanted = folder.toAbsolutePath().normalize();
        Path existing = wanted;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return new Home(existing.toRealPath().resolve(existing.relativize(wanted)));
    }
}
