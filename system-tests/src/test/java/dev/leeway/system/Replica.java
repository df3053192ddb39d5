package dev.leeway.system;

import dev.leeway.cli.stack.Home;
import dev.leeway.cli.stack.Ports;
import dev.leeway.cli.stack.Stack;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CompletionException;

/** A second process of a running service, with the same command and settings but its own port. */
public record Replica(Process process, URI url) implements AutoCloseable {

    public static Replica of(RunningStack stack, String service) throws IOException {
        int port = Ports.free();
        ProcessBuilder builder = new Stack(new Home(stack.home())).replica(service, port);
        builder.environment().putAll(RunningStack.environment());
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

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
