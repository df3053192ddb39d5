package dev.leeway.system;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A second process of a running service, with the same command and settings but its own port. Linux only. */
record Replica(Process process, URI url) implements AutoCloseable {

    static Replica of(RunningStack stack, String service) throws IOException {
        Path original = Path.of("/proc", Long.toString(stack.process(service).pid()));
        int port = RunningStack.freePort();
        var builder = new ProcessBuilder(fields(original.resolve("cmdline"))
                        .filter(word -> !word.startsWith("-Dleeway.process"))
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        stack.home().resolve("logs/" + service + "-replica.log").toFile()));
        fields(original.resolve("environ"))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> builder.environment().put(pair[0], pair[1]));
        builder.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return new Replica(builder.start(), URI.create("http://127.0.0.1:" + port));
    }

    /** The sum of the samples of one metric, or 0 while the service does not answer. */
    static double metric(URI service, String token, String name) {
        try {
            return new Http(service, token)
                    .send("GET", "/q/metrics", null)
                    .body()
                    .lines()
                    .filter(line -> line.startsWith(name))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        } catch (CompletionException starting) {
            return 0;
        }
    }

    private static Stream<String> fields(Path file) throws IOException {
        return Pattern.compile("\0").splitAsStream(Files.readString(file));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
