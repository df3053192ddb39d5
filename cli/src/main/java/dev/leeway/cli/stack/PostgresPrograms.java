package dev.leeway.cli.stack;

import dev.leeway.cli.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL programs that come as a Maven artifact. */
final class PostgresPrograms {
    private static final String VERSION = "18.4";

    private PostgresPrograms() {}

    /** Returns the folder that holds {@code postgres} and {@code initdb}. */
    static Path unpack(Path parent) throws IOException {
        Path folder = parent.resolve(VERSION);
        if (!Files.exists(folder)) {
            Path draft = parent.resolve("draft");
            if (Files.exists(draft)) {
                PathUtils.deleteDirectory(draft);
            }
            Tar.unpack(new XZInputStream(archive()), draft, "rwxr-xr-x", "rwxr-xr-x");
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        }
        return folder.resolve("bin");
    }

    private static InputStream archive() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String name = "/postgres-%s-%s.txz"
                .formatted(
                        switch (system) {
                            case "Linux" -> "linux";
                            case "Mac OS X" -> "darwin";
                            default -> system;
                        },
                        switch (processor) {
                            case "amd64" -> "x86_64";
                            case "aarch64" -> "arm_64";
                            default -> processor;
                        });
        InputStream archive = PostgresPrograms.class.getResourceAsStream(name);
        if (archive == null) {
            throw new CommandFailure("There is no embedded PostgreSQL for " + system + " on " + processor
                    + ". Point --database at a server of your own.");
        }
        return archive;
    }
}
