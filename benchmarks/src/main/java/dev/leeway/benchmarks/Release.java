package dev.leeway.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;

/** Version 0.1.0, checked out from the repository's history, for the benchmarks that compare with it. */
public final class Release {
    private static final String COMMIT = "8991f5f";

    private Release() {}

    /** Builds it the first time. */
    public static Path launcher() {
        Path home = Places.cache("release").resolve(COMMIT);
        if (!Files.exists(home)) {
            Peers.output("git", "clone", "--quiet", "--no-checkout", Places.source("."), home);
            Peers.output("git", "-C", home, "checkout", "--quiet", COMMIT);
        }
        if (!Files.exists(home.resolve("cli/target/leeway.jar"))) {
            Peers.output("env", "-u", "LEEWAY_NO_BUILD", home.resolve("leeway"), "--version");
        }
        return home.resolve("leeway");
    }
}
