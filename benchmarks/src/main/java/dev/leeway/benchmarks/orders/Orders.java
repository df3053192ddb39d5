package dev.leeway.benchmarks.orders;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leeway.benchmarks.Measured;
import dev.leeway.benchmarks.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs {@code leeway orders ... --json} as a whole process, with the launcher's own heap limit. */
record Orders(Measured run, List<JsonNode> lines) {
    private static final int HEAP_MB = 1500;

    static Orders run(Object... args) throws IOException, InterruptedException {
        return by(Places.source("leeway"), args);
    }

    static Orders by(Path launcher, Object... args) throws IOException, InterruptedException {
        Measured run = Measured.of(
                launcher,
                HEAP_MB,
                Stream.concat(Stream.concat(Stream.of("orders"), Stream.of(args)), Stream.of("--json"))
                        .toArray());
        if (run.exit() != 0) {
            throw new IllegalStateException(run.output());
        }
        var json = new ObjectMapper();
        List<JsonNode> lines = new ArrayList<>();
        for (String line :
                run.output().lines().filter(each -> each.startsWith("{")).toList()) {
            lines.add(json.readTree(line));
        }
        return new Orders(run, lines);
    }

    static Path write(String name, String text) throws IOException {
        return Files.writeString(Places.cache("orders").resolve(name), text);
    }

    String effort() {
        return String.format(Locale.ROOT, "%.1f s, %d MB", run.seconds(), run.peakMb());
    }
}
