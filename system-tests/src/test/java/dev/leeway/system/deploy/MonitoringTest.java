package dev.leeway.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.RealData;
import dev.leeway.events.Json;
import dev.leeway.messaging.client.Lag;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every metric and label that an alert or a panel names must be one that the services export. */
class MonitoringTest {
    private static final Path MONITORING = RunningStack.ROOT.resolve("monitoring");
    private static final List<String> SERVICES =
            Stream.concat(Stream.of("dashboard"), Lag.services().stream()).toList();
    /** PromQL's words, and what Prometheus adds to each target. */
    private static final Set<String> KNOWN =
            Set.of("by", "on", "or", "unless", "offset", "sum", "max", "count", "up", "job", "instance", "service");

    private static final Pattern NOT_NAMES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\w+\\(|\\b\\d[\\w.]*");
    private static final Pattern NAME = Pattern.compile("[\\w:]+");

    private final RunningStack stack = RunningStack.shared();

    @Test
    void rulesAndPanelsNameOnlyWhatIsExported() throws IOException {
        JsonNode rules =
                Tools.yaml(Files.readString(MONITORING.resolve("alerts.yml"))).getFirst();
        List<String> queries = new ArrayList<>(rules.findValuesAsText("expr"));
        queries.addAll(Json.read(Files.readString(MONITORING.resolve("grafana/leeway.json")), JsonNode.class)
                .findValuesAsText("expr"));
        assertThat(queries).hasSizeGreaterThan(20);

        String farm = exercise();
        RunningStack.eventually(() -> {
            Map<String, Set<String>> exported = scrape();
            rules.findValuesAsText("record").forEach(name -> exported.put(name, Set.of()));
            assertThat(queries.stream()
                            .flatMap(query -> unknown(query, exported))
                            .distinct())
                    .isEmpty();
        });
        stack.api().send("DELETE", "live/farms/" + farm, null).ok();
        assertThat(unknown(
                        "sum by (grup) (rate(leeway_consumer_lag{group=\"a\"}[5m])) > leeway_lagg offset 1h", scrape()))
                .containsExactly("grup", "leeway_lagg");
    }

    /** Most metrics appear at first use: here a decision, its plan, a batch, a poll and a dead letter. */
    private String exercise() {
        Http api = stack.api();
        Path bakery = RunningStack.ROOT.resolve("examples/one-shop");
        api.form(
                        "live/items",
                        Map.of(
                                "item",
                                bakery.resolve("item.yaml"),
                                "sales",
                                bakery.resolve("sales.csv"),
                                "location",
                                RunningStack.fresh("metered"),
                                "method",
                                "silver-simulated"))
                .ok();
        String farm = RunningStack.fresh("metered");
        String file = Http.Upload.of(RealData.referenceCase("farm-small.yaml"))
                .content()
                .replace("name: farm-small", "name: " + farm);
        api.form(
                        "live/farms",
                        Map.of(
                                "farm",
                                new Http.Upload("farm.yaml", file),
                                "fleet",
                                "near:ctv=1",
                                "buoy",
                                "none1",
                                "windHeight",
                                5))
                .ok();
        api.post(
                        "sales",
                        List.of(Map.of(
                                "timeline",
                                "live",
                                "item",
                                RunningStack.fresh("unknown"),
                                "time",
                                Instant.now(),
                                "quantity",
                                1)))
                .ok();
        return farm;
    }

    /** The labels of each metric. */
    private Map<String, Set<String>> scrape() {
        Map<String, Set<String>> metrics = new HashMap<>();
        for (String service : SERVICES) {
            new Http(stack.settings().url(service), stack.token())
                    .send("GET", "/q/metrics", null)
                    .body()
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> names(line).toList())
                    .forEach(names -> metrics.computeIfAbsent(names.getFirst(), _ -> new HashSet<>())
                            .addAll(names));
        }
        return metrics;
    }

    private static Stream<String> unknown(String query, Map<String, Set<String>> exported) {
        Set<String> known = new HashSet<>(KNOWN);
        names(query).filter(exported::containsKey).forEach(metric -> {
            known.add(metric);
            known.addAll(exported.get(metric));
        });
        return names(query).filter(name -> !known.contains(name));
    }

    private static Stream<String> names(String text) {
        return NAME.matcher(NOT_NAMES.matcher(text).replaceAll(" ")).results().map(MatchResult::group);
    }
}
