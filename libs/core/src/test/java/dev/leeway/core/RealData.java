package dev.leeway.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Finds the public data sets, which are not part of the project, or skips the test with a reason. */
public final class RealData {
    private RealData() {}

    public static Path file(String name) {
        String folder = System.getenv("LEEWAY_DATA");
        assumeTrue(folder != null, "LEEWAY_DATA is not set, so the real-data tests are skipped");
        return Path.of(folder, name).toAbsolutePath();
    }

    /** A reference case from the project's own {@code cases/} folder. */
    public static Path referenceCase(String name) {
        return Path.of(System.getProperty("leeway.root"), "cases", name);
    }
}
