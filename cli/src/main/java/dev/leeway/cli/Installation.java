package dev.leeway.cli;

import java.nio.file.Path;

/** Where Leeway's own files are: the service jars and the examples. */
public final class Installation {
    private Installation() {}

    public static Path root() {
        String root = System.getProperty("leeway.root");
        if (root == null) {
            throw new CommandFailure("This command needs Leeway's own files. Start it through the 'leeway' launcher.");
        }
        return Path.of(root);
    }
}
