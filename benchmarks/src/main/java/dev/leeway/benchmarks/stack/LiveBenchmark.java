package dev.leeway.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Peers;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.SiteChanged;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.messaging.client.Sender;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.WeatherTerms;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** From a shift's opening to its dispatch at a viewer, with 10,000 live items and 50 viewers, one of them stalled. */
public final class LiveBenchmark {
    private static final int ITEMS = 10_000;
    private static final int VIEWERS = 50;
    private static final int FARMS = 200;
    private static final int FARMS_A_SECOND = 5;

    private LiveBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (var bench = new Bench()) {
            bench.up();
            // This one hears of every item's registration and reads none of it, which fills its socket.
            List<AutoCloseable> viewers =
                    new ArrayList<>(List.of(bench.get("events", HttpResponse.BodyHandlers.ofInputStream())
                            .body()));
            long start = System.nanoTime();
            bench.registerItems(ITEMS, LocalDate.now(ZoneOffset.UTC));
            System.out.printf(
                    "%,d items registered, planned and ordered in %.0f s%n", ITEMS, (System.nanoTime() - start) / 1e9);
            for (String query : List.of("limit=50", "limit=50&offset=9950", "limit=50&search=item-77")) {
                List<Long> millis = new ArrayList<>();
                for (int i = 0; i < 20; i++) {
                    long asked = System.nanoTime();
                    bench.get("timelines/live/items?" + query);
                    millis.add((System.nanoTime() - asked) / 1_000_000);
                }
                print("order list, " + query, millis);
            }
            while (viewers.size() < VIEWERS - 1) {
                InputStream stream = bench.get(
                                "events?type=dev.leeway.site.changed", HttpResponse.BodyHandlers.ofInputStream())
                        .body();
                viewers.add(stream);
                Thread.ofVirtual().start(() -> drain(stream));
            }
            print("shift start to dispatch read by a viewer", watchShiftsOpen(bench));
            System.out.println("resident MB: " + bench.memory());
        }
    }

    /** The viewer does what the page does: it hears of a change, and then asks for the farm. */
    private static List<Long> watchShiftsOpen(Bench bench) throws IOException, InterruptedException {
        Farm farm = FarmFile.read(Source.of(Peers.source("cases/farm-125.yaml")), ReadOptions.DEFAULT)
                .value();
        Instant first = Instant.now().plusSeconds(15).truncatedTo(ChronoUnit.SECONDS);
        try (var sender = new Sender(bench.settings().cluster(), Duration.ofMinutes(1))) {
            for (int number = 0; number < FARMS; number++) {
                sender.sendAll(opening(farm, "farm-" + number, first.plusSeconds(number / FARMS_A_SECOND)));
            }
        }
        Map<String, Long> millis = new HashMap<>();
        try (Stream<String> lines = bench.get(
                        "events?type=dev.leeway.site.changed", HttpResponse.BodyHandlers.ofLines())
                .body()) {
            for (Iterator<String> line =
                            lines.filter(each -> each.contains("farms/")).iterator();
                    millis.size() < FARMS; ) {
                String site = Json.read(line.next().substring("data:".length()), SiteChanged.class)
                        .site();
                JsonNode start = millis.containsKey(site) || Instant.now().isBefore(first)
                        ? null
                        : bench.get("timelines/live/" + site).at("/latest/dispatch/start");
                if (start != null && start.isTextual()) {
                    millis.put(
                            site,
                            Duration.between(Instant.parse(start.asText()), Instant.now())
                                    .toMillis());
                }
            }
        }
        return List.copyOf(millis.values());
    }

    private static List<Event> opening(Farm like, String name, Instant shift) {
        var shifts = new Shifts(LocalTime.ofInstant(shift, ZoneOffset.UTC), 12, false);
        var farm = new Farm(
                name,
                like.turbines(),
                like.production(),
                like.overlap(),
                ZoneOffset.UTC,
                shifts,
                like.bases(),
                like.vessels(),
                like.tasks());
        SeasonTerms season = SeasonTerms.of(
                farm,
                Fleet.parse("B1:V3=4", farm),
                dev.leeway.offshore.Policy.PRICED,
                shift,
                shifts.perYear(),
                List.of(),
                0);
        return List.of(
                Event.of(new FarmInputs.Registered(
                        Names.LIVE,
                        name,
                        season,
                        WeatherTerms.of(farm, List.of(), shift),
                        FarmInputs.Routine.USUAL,
                        null)),
                Event.of(new FarmInputs.Measured(Names.LIVE, name, Instant.now(), 7.0, 0.8)),
                Event.of(new FarmInputs.Failed(
                        Names.LIVE,
                        name,
                        Instant.now(),
                        farm.turbines().getFirst(),
                        farm.correctiveTasks().getFirst(),
                        false)));
    }

    private static void drain(InputStream stream) {
        try {
            stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            // The stack has gone down.
        }
    }

    private static void print(String what, List<Long> millis) {
        List<Long> sorted = millis.stream().sorted().toList();
        System.out.printf(
                "%s: median %d ms, 99th percentile %d ms, most %d ms, of %d%n",
                what,
                sorted.get(sorted.size() / 2),
                sorted.get(Math.ceilDiv(99 * sorted.size(), 100) - 1),
                sorted.getLast(),
                sorted.size());
    }
}
