package dev.leeway.benchmarks.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import dev.leeway.benchmarks.Peers;
import dev.leeway.benchmarks.Places;
import dev.leeway.events.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Chromium, signed in to a running stack, with a stopwatch and the API at hand. */
final class Tab implements AutoCloseable {
    private static final double PATIENCE_MS = 600_000;

    final Page page;
    final URI url;
    final String token;
    private final Playwright playwright;

    Tab(String home) throws IOException {
        JsonNode status =
                Json.read(Peers.output(Places.source("leeway"), "status", "--json", "--home", home), JsonNode.class);
        url = URI.create(status.path("url").asText());
        token = status.path("token").asText();
        Path chromium = Path.of(Objects.requireNonNullElse(System.getenv("LEEWAY_CHROMIUM"), "/usr/bin/chromium"));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
                .newPage(new Browser.NewPageOptions().setViewportSize(1440, 900));
        page.setDefaultTimeout(PATIENCE_MS);
        page.navigate(url.resolve("/#token=" + token).toString());
        page.locator(".connected").waitFor();
    }

    @Override
    public void close() {
        playwright.close();
    }

    /** Registers a farm in calm weather with five turbines down, shows it, and returns its next shift, an hour or two away. */
    String showNewFarm(String farm) throws IOException {
        String firstStart = "%02d:00"
                .formatted(Instant.now().atZone(ZoneOffset.UTC).plusHours(2).getHour());
        String terms = Files.readString(Places.source("examples/wind-farm/farm.yaml"))
                .replace("name: wind-farm", "name: " + farm)
                .replace("07:00", firstStart);
        call(
                "POST",
                "live/farms",
                request()
                        .setMultipart(FormData.create()
                                .set("farm", file("farm.yaml", terms))
                                .set("fleet", "harbour:ctv=2,harbour:ses=1")));
        String now = Instant.now().toString();
        call(
                "POST",
                "readings",
                json(List.of(Map.of("timeline", "live", "farm", farm, "time", now, "windMs", 9, "waveM", 0.8))));
        call(
                "POST",
                "failures",
                json(IntStream.rangeClosed(1, 5)
                        .mapToObj(turbine -> Map.of(
                                "timeline",
                                "live",
                                "farm",
                                farm,
                                "time",
                                now,
                                "turbine",
                                "T00" + turbine,
                                "task",
                                "repair"))
                        .toList()));
        page.navigate(url.resolve("/#/offshore?farm=" + farm).toString());
        timed(
                "",
                "document.title.startsWith(given) && document.querySelectorAll('.turbine.failed').length === 5",
                farm);
        String shift = call("GET", "timelines/live/farms/" + farm, request())
                .path("nextShift")
                .asText();
        return shift;
    }

    /** A bare fetch leaves it to the event stream to tell the page, as when the news comes from elsewhere. */
    double timedPost(String path, Object body, String condition) {
        return timed("""
                void fetch(given.path, {method: "POST", body: given.body,
                  headers: {Authorization: `Bearer ${given.token}`, "Content-Type": "application/json"}})""", condition, Map.of("path", "/api/v1/" + path, "body", Json.text(body), "token", token));
    }

    /** Does something in the page, and gives the milliseconds until a frame is painted in which a condition holds. */
    double timed(String action, String condition, Object given) {
        String script = """
                async (given) => {
                  const frame = () => new Promise(requestAnimationFrame);
                  const find = (selector) => document.querySelector(selector);
                  const start = performance.now();
                  %s;
                  while (!(%s)) {
                    if (performance.now() - start > 30000) throw new Error("The page never showed it.");
                    await frame();
                  }
                  await frame();
                  return performance.now() - start;
                }""".formatted(action, condition);
        return ((Number) Objects.requireNonNull(page.evaluate(script, given))).doubleValue();
    }

    RequestOptions request() {
        return RequestOptions.create()
                .setHeader("Authorization", "Bearer " + token)
                .setTimeout(PATIENCE_MS);
    }

    RequestOptions json(Object body) {
        return request().setHeader("Content-Type", "application/json").setData(Json.text(body));
    }

    JsonNode call(String method, String path, RequestOptions options) {
        APIResponse response =
                page.request().fetch(url.resolve("/api/v1/" + path).toString(), options.setMethod(method));
        if (!response.ok()) {
            throw new IllegalStateException(path + ": " + response.text());
        }
        return Json.read(response.body(), JsonNode.class);
    }

    static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8));
    }

    static void print(String what, List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-48s n %3d  median %4.0f ms  p99 %4.0f ms  worst %4.0f ms%n",
                what,
                sorted.size(),
                sorted.get(sorted.size() / 2),
                sorted.get(Math.ceilDiv(99 * sorted.size(), 100) - 1),
                sorted.getLast());
    }
}
