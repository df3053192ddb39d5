package dev.leeway.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Peers;
import dev.leeway.messaging.client.Lag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A fleet study in process and through Kafka, and on one and two one-thread workers. The argument is its scenarios. */
public final class WorkersBenchmark {
    private WorkersBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Object> study = List.of(
                "fleet",
                "plan",
                Peers.source("cases/farm-125.yaml"),
                "--weather",
                Peers.data("metocean-44014.csv"),
                "--json",
                "--scenarios",
                args.length > 0 ? args[0] : "3000");
        try (var bench = new Bench()) {
            Bench.Timed local = bench.leeway(study);
            System.out.printf("in process: %.1f s%n", local.seconds());
            bench.up();
            System.out.printf("through Kafka, the services' first study: %.1f s%n", remote(bench, study, local));
            double remote = remote(bench, study, local);
            System.out.printf(
                    "through Kafka, their second: %.1f s, %+.1f%%%n", remote, 100 * (remote / local.seconds() - 1));

            ProcessHandle first = bench.process(Lag.WORKER);
            Process one = oneThreadCopy(first);
            Process two = oneThreadCopy(first);
            try {
                first.destroy();
                awaitWorkers(bench, 2);
                double both = remote(bench, study, local);
                two.destroy();
                awaitWorkers(bench, 1);
                // This order favours the single worker, whose code is compiled by now.
                double single = remote(bench, study, local);
                System.out.printf(
                        "one worker of one thread: %.1f s; two: %.1f s, %.2f times as fast%n",
                        single, both, single / both);
            } finally {
                one.destroy();
                two.destroy();
            }
        }
    }

    private static double remote(Bench bench, List<Object> study, Bench.Timed local)
            throws IOException, InterruptedException {
        Bench.Timed remote = bench.leeway(study, "--remote");
        if (!remote.json().equals(local.json())) {
            throw new IllegalStateException("The result through Kafka differs from that in process.");
        }
        return remote.seconds();
    }

    private static void awaitWorkers(Bench bench, int count) throws IOException, InterruptedException {
        List<Integer> wanted = Collections.nCopies(count, 1);
        while (!bench.get("system").findValues("threads").stream()
                .map(JsonNode::asInt)
                .toList()
                .equals(wanted)) {
            Thread.sleep(500);
        }
    }

    private static Process oneThreadCopy(ProcessHandle worker) throws IOException {
        Path original = Path.of("/proc", Long.toString(worker.pid()));
        var copy = new ProcessBuilder(
                        Files.readString(original.resolve("cmdline")).split("\0", 0))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Pattern.compile("\0")
                .splitAsStream(Files.readString(original.resolve("environ")))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> copy.environment().put(pair[0], pair[1]));
        copy.environment()
                .putAll(Map.of("QUARKUS_HTTP_PORT", Integer.toString(Bench.freePort()), "LEEWAY_THREADS", "1"));
        return copy.start();
    }
}
