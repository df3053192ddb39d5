package dev.leeway.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.stack.Home;
import dev.leeway.cli.stack.Ports;
import dev.leeway.cli.stack.Settings;
import dev.leeway.cli.stack.Stack;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A stack of its own for one benchmark, in a folder that is deleted afterwards. */
final class Bench implements AutoCloseable {
    private final Path home = Files.createTempDirectory("leeway-bench");
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Map<String, String> environment =
            new HashMap<>(Map.of("LEEWAY_NO_BUILD", "1", "LEEWAY_HOME", home.toString()));

    /** A whole command, JVM start included. */
    record Timed(double seconds, String out) {
        JsonNode json() {
            return Json.read(out, JsonNode.class);
        }
    }

    Bench() throws IOException {}

    /** For the processes that are started from now on. */
    void set(String variable, String value) {
        environment.put(variable, value);
    }

    Timed up() throws IOException, InterruptedException {
        return new Home(home).settings().isEmpty() ? leeway("up", "--port", Ports.free()) : leeway("up");
    }

    Timed leeway(Object... arguments) throws IOException, InterruptedException {
        Path log = home.resolve("command.log");
        var command = new ProcessBuilder(Stream.concat(Stream.of(Places.source("leeway")), Stream.of(arguments))
                        .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                        .map(String::valueOf)
                        .toList())
                .redirectError(log.toFile());
        command.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command.command() + " failed: " + Files.readString(log));
        }
        return new Timed((System.nanoTime() - start) / 1e9, out);
    }

    Settings settings() throws IOException {
        return new Home(home).settings().orElseThrow();
    }

    ProcessHandle process(String name) throws IOException {
        return running(name).orElseThrow();
    }

    private Optional<ProcessHandle> running(String name) throws IOException {
        return ProcessHandle.of(Long.parseLong(
                Files.readString(home.resolve("run/" + name + ".pid")).strip()));
    }

    Process oneThreadWorker() throws IOException {
        ProcessBuilder worker = new Stack(new Home(home)).replica(Lag.WORKER, Ports.free());
        worker.environment().put("LEEWAY_THREADS", "1");
        return worker.start();
    }

    /** Resident megabytes by process, with PostgreSQL's children counted in, shared pages and all. */
    Map<String, Long> memory() throws IOException {
        Map<String, Long> megabytes = new TreeMap<>();
        for (String name : names()) {
            long kilobytes = 0;
            for (ProcessHandle each : family(name)) {
                try (Stream<String> lines = Files.lines(Path.of("/proc/" + each.pid() + "/status"))) {
                    kilobytes += lines.filter(line -> line.startsWith("VmRSS"))
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .sum();
                } catch (IOException ended) {
                    // A connection closed just now.
                }
            }
            megabytes.put(name, kilobytes >> 10);
        }
        return megabytes;
    }

    /** Processor seconds so far, by process. */
    Map<String, Long> processorSeconds() throws IOException {
        Map<String, Long> seconds = new TreeMap<>();
        for (String name : names()) {
            seconds.put(
                    name,
                    family(name).stream()
                                    .mapToLong(each -> each.info()
                                            .totalCpuDuration()
                                            .orElse(Duration.ZERO)
                                            .toMillis())
                                    .sum()
                            / 1000);
        }
        return seconds;
    }

    private List<ProcessHandle> family(String name) throws IOException {
        return running(name).stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
    }

    private List<String> names() throws IOException {
        return new Stack(new Home(home))
                .health(settings()).stream().map(health -> health.name()).toList();
    }

    <T> HttpResponse<T> get(String path, HttpResponse.BodyHandler<T> body) throws IOException, InterruptedException {
        Settings settings = settings();
        return client.send(
                HttpRequest.newBuilder(settings.url().resolve("/api/v1/" + path))
                        .header("Authorization", "Bearer " + settings.token())
                        .build(),
                body);
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return Json.read(get(path, HttpResponse.BodyHandlers.ofString()).body(), JsonNode.class);
    }

    /** Throws unless the action has taken effect. */
    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        Settings settings = settings();
        HttpResponse<String> answer = client.send(
                HttpRequest.newBuilder(settings.url().resolve("/api/v1/" + path))
                        .header("Authorization", "Bearer " + settings.token())
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(Json.text(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new IllegalStateException(path + " answered " + answer.statusCode() + ": " + answer.body());
        }
        return Json.read(answer.body(), JsonNode.class);
    }

    /** Registers live items that order up to a level, and returns once the scheduler lists them all. */
    List<String> registerItems(int count, LocalDate from) throws IOException, InterruptedException {
        List<String> names =
                IntStream.range(0, count).mapToObj(number -> "item-" + number).toList();
        List<SalesDay> history = from.minusDays(14)
                .datesUntil(from)
                .map(date -> SalesDay.of(date, 10 + date.getDayOfMonth() % 4))
                .toList();
        var routine = new ItemInputs.Routine(ZoneOffset.UTC, LocalTime.MIDNIGHT, Duration.ofDays(1), true);
        try (var sender = new Sender(settings().cluster(), Duration.ofMinutes(1));
                var lag = new Lag(settings().cluster())) {
            sender.sendAll(names.stream()
                    .map(name -> Item.named(name)
                            .shelfLife(3)
                            .costs(new Costs(0, 1, 0.1, 0, 3))
                            .parLevel(20)
                            .build())
                    .map(item -> Event.of(new ItemInputs.Registered(
                            Names.LIVE, null, item.name(), item, Method.PAR, from, history, null, routine, null)))
                    .toList());
            while (get("timelines/live/items?limit=1").path("total").asInt() < count
                    || lag.of(Lag.OPTIMISER) + lag.of(Lag.SCHEDULER) > 0) {
                Thread.sleep(1000);
            }
        }
        return names;
    }

    @Override
    public void close() throws IOException {
        try {
            leeway("down");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        PathUtils.deleteDirectory(home);
    }
}
