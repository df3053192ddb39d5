package dev.leeway.system.stored;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Bulk;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Tail;
import dev.leeway.messaging.client.Wire;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import dev.leeway.system.Sql;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Records the fixture that -Dformat names. It runs only when asked for by name, and needs the stack to itself. */
class FixtureRecorder {
    @Test
    void record() throws Exception {
        var fixture = new Fixture(Fixture.ALL.resolve(System.getProperty("format", "")));
        assertThat(fixture.folder())
                .as("Give -Dformat a new name. A released fixture is never recorded again")
                .doesNotExist();
        RunningStack stack = RunningStack.shared();
        try (var sql = new Sql(stack.settings().database())) {
            // Outbox rows last for an instant, so a rule keeps a copy of each.
            sql.run(
                    "create table public.sent (like scheduler.outbox)",
                    "create rule kept as on delete to scheduler.outbox do also insert into public.sent values (old.*)");
            List<Fixture.Twins> replays = new EverythingOnce(stack).play();
            eventually(() -> assertThat(stack.api().get("system").findValues("lag"))
                    .isNotEmpty()
                    .allMatch(lag -> lag.asLong() == 0));
            fixture.write(new Fixture.About(Instant.now(), replays), oneOfEach(stack), rows(sql), answers(stack.api()));
        }
    }

    private static List<Fixture.Message> oneOfEach(RunningStack stack) {
        List<Fixture.Message> all = everyMessage(stack);
        List<Fixture.Message> kept = new ArrayList<>();
        for (EventType type : EventType.values()) {
            kept.add(all.stream()
                    .filter(message -> type.id().equals(message.headers().get("ce_type")) && !message.isBulk())
                    .min(Comparator.comparing(message -> message.json().length()))
                    .orElseThrow(() -> new AssertionError("EverythingOnce sends no " + type.id())));
        }
        Fixture.Message reference = all.stream()
                .filter(message -> message.isBulk() && message.topic().equals(Topic.SALES.id()))
                .findFirst()
                .orElseThrow();
        String hash = Json.read(reference.json(), Bulk.class).hash();
        kept.add(reference);
        all.stream().filter(message -> message.key().equals(hash)).forEach(kept::add);
        return kept;
    }

    private static List<Fixture.Message> everyMessage(RunningStack stack) {
        List<Fixture.Message> all = new ArrayList<>();
        try (var tail = new Tail(stack.cluster(), Long.MAX_VALUE, Topic.values())) {
            while (!tail.hasCaughtUp()) {
                for (var record : tail.poll(Duration.ofSeconds(1))) {
                    Map<String, String> headers = new TreeMap<>(Wire.headers(record));
                    boolean event = headers.containsKey("ce_type");
                    if (!event) {
                        headers.keySet().removeAll(List.of(Wire.ID, Wire.SOURCE));
                    }
                    all.add(new Fixture.Message(
                            record.topic(),
                            record.key(),
                            headers,
                            event ? new String(record.value(), StandardCharsets.UTF_8) : "",
                            event ? "" : Base64.getEncoder().encodeToString(record.value())));
                }
            }
        }
        return all;
    }

    private static List<Fixture.Row> rows(Sql sql) throws Exception {
        List<Fixture.Row> rows = new ArrayList<>();
        for (String schema : Fixture.SCHEMAS) {
            for (String table : sql.column("select schemaname || '.' || tablename from pg_tables where schemaname = '"
                    + schema + "' order by 1")) {
                String source = table.equals("scheduler.outbox")
                        ? "(select * from public.sent where letters like '%dev.leeway.order\"%' order by id limit 1)"
                        : table;
                sql.column("select row_to_json(t) from " + source + " t")
                        .forEach(row -> rows.add(new Fixture.Row(table, Json.read(row, JsonNode.class))));
            }
        }
        return rows;
    }

    private static List<Fixture.Answer> answers(Http api) {
        List<String> paths = new ArrayList<>();
        api.get("studies")
                .path("items")
                .forEach(study -> paths.add("studies/" + study.path("id").asText()));
        for (String timeline : api.get("timelines").path("items").findValuesAsText("timeline")) {
            String root = "timelines/" + timeline;
            paths.add(root);
            Map.of("items", "days", "farms", "shifts").forEach((kind, book) -> {
                for (JsonNode listed : api.get(root + "/" + kind).path("items")) {
                    String name = listed.has("item")
                            ? listed.path("item").asText()
                            : listed.path("site").asText().substring(kind.length() + 1);
                    String site = root + "/" + kind + "/" + Http.encode(name);
                    String query = listed.hasNonNull("location")
                            ? "?location=" + Http.encode(listed.path("location").asText())
                            : "";
                    Stream.of("", "/" + book, "/reports").forEach(part -> paths.add(site + part + query));
                }
            });
            api.get(root + "/purchase-orders?from=2000-01-01")
                    .path("items")
                    .forEach(order -> paths.add(
                            root + "/purchase-orders/" + order.path("id").asText()));
        }
        return paths.stream()
                .distinct()
                .sorted()
                .map(path -> new Fixture.Answer(path, api.get(path)))
                .toList();
    }
}
