package dev.leeway.system.stored;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.stack.DatabaseAddress;
import dev.leeway.cli.stack.Ports;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.Topic;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.forecast.Adjustment;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.client.Tail;
import dev.leeway.messaging.client.Wire;
import dev.leeway.system.Feeds;
import dev.leeway.system.Http;
import dev.leeway.system.Replica;
import dev.leeway.system.RunningStack;
import dev.leeway.system.Sql;
import dev.leeway.system.SuppliedShop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's services start on the database of each format version, show what it showed, and go on from there. */
@ParameterizedClass
@MethodSource("dev.leeway.system.stored.Fixture#all")
class UpgradeTest {
    private static final String DATABASE = RunningStack.fresh("upgraded").replace('-', '_');

    private static RunningStack stack;
    private static Http api;
    private static Sql sql;
    private static Map<String, JsonNode> firstAnswers;
    private static Map<String, JsonNode> firstRows;

    @Parameter
    Fixture fixture;

    @BeforeParameterizedClassInvocation
    static void start(Fixture fixture, @TempDir Path home) throws SQLException {
        DatabaseAddress server = RunningStack.shared().settings().database();
        try (var owner = new Sql(server)) {
            owner.run("create database " + DATABASE);
        }
        String place = URI.create(server.url()).getAuthority() + "/" + DATABASE;
        var address = new DatabaseAddress("postgresql://" + place, server.user(), server.password());
        sql = new Sql(address);
        OldDatabase.restore(fixture, address, sql);
        OldDatabase.plantOldData(sql);
        stack = RunningStack.at(home);
        stack.up(
                "--port",
                Integer.toString(Ports.free()),
                "--database",
                "postgresql://" + server.user() + ":" + server.password() + "@" + place);
        api = stack.api();
        firstRows = new HashMap<>();
        for (String timeline : api.get("timelines").path("items").findValuesAsText("timeline")) {
            for (String list : List.of("/orders?from=2000-01-01&limit=1000", "/dispatches?limit=1000")) {
                firstRows.put(
                        timeline + list.substring(0, list.indexOf('?')),
                        api.get("timelines/" + timeline + list).path("items"));
            }
        }
        Stream.of("live/facts", "live/record")
                .forEach(list -> firstRows.put(list, api.get(list).path("items")));
        firstAnswers = fixture.answers().stream().map(Fixture.Answer::path).collect(Collectors.toMap(p -> p, api::get));
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void stop() throws SQLException {
        try (var owner = new Sql(RunningStack.shared().settings().database())) {
            assertThat(api.get("dead-letters").path("items")).isEmpty();
            owner.run("drop database " + DATABASE + " with (force)");
        } finally {
            stack.down();
            sql.close();
        }
    }

    @Test
    void everyAnswerIsAsItWas() {
        assertThat(fixture.answers())
                .hasSizeGreaterThan(50)
                .allSatisfy(then -> Fixture.assertKeeps(then.path(), firstAnswers.get(then.path()), then.body()));
    }

    @Test
    void everyOrderAndVisitOfTheJournalHasItsRow() {
        List<String> orders = journal(
                "orders",
                (site, entry) ->
                        Stream.of(site + " " + entry.at("/order/date").asText() + " " + entry.at("/order/quantity")));
        List<String> visits = journal("dispatches", (site, entry) -> {
            String shift = site + " " + entry.at("/dispatched/dispatch/start").asText();
            return Stream.concat(
                    Stream.of(shift),
                    entry.at("/dispatched/dispatch/trips").findValuesAsText("job").stream()
                            .map(job -> shift + " " + job + " "
                                    + entry.path("outcomes").path(job).asText("null")));
        });

        assertThat(rows(
                        "orders",
                        (site, order) ->
                                Stream.of(site + " " + order.path("date").asText() + " " + order.path("quantity"))))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(orders);
        assertThat(rows("dispatches", (site, dispatch) -> {
                    String shift = site + " " + dispatch.path("start").asText();
                    return Stream.concat(
                            Stream.of(shift),
                            dispatch.path("visits")
                                    .valueStream()
                                    .map(visit ->
                                            shift + " " + visit.path("job").asText() + " "
                                                    + visit.path("outcome").asText()));
                }))
                .anyMatch(visit -> visit.endsWith("ABORTED"))
                .containsExactlyInAnyOrderElementsOf(visits);
    }

    @Test
    void whatWasClosedReviewedOrReplayedIsCommitted() {
        firstRows.forEach((list, rows) -> assertThat(rows)
                .filteredOn(row -> row.has("status"))
                .filteredOn(row -> !list.startsWith("live/") || row.hasNonNull("review") || row.hasNonNull("ledger"))
                .allSatisfy(row -> assertThat(row.path("status").asText()).isEqualTo("COMMITTED")));
        assertThat(firstRows.get("live/orders").findValuesAsText("status")).contains("COMMITTED", "DRAFT");
    }

    @Test
    void reportsAndReviewsAreOnRecordAndAnAbsenceCanBeWithdrawn() {
        assertThat(firstRows.get("live/record").findValuesAsText("reason")).contains("street fair");
        assertThat(firstRows.get("live/record").size())
                .isGreaterThanOrEqualTo(
                        journal("reports", (site, _) -> Stream.of(site)).size());
        assertThat(firstRows.get("live/facts").findValuesAsText("type"))
                .contains(
                        "dev.leeway.delivery",
                        "dev.leeway.stock.counted",
                        "dev.leeway.waste",
                        "dev.leeway.order.reviewed",
                        "dev.leeway.visit");

        String absence = firstRows
                .get("live/facts")
                .valueStream()
                .filter(fact -> fact.path("type").asText().equals("dev.leeway.unavailable"))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asText();
        api.post("live/facts/" + absence + "/withdraw", Map.of()).ok();
        assertThat(api.get("timelines/live/farms/" + Fixture.FARM).path("unavailable"))
                .isEmpty();
    }

    @Test
    void twoReplicasFinishAnUpgradeThatWasCutOff() throws SQLException, IOException {
        List<String> finished =
                fixture.about().replays().stream().map(Fixture.Twins::finished).toList();
        String among = " where timeline in ('" + String.join("', '", finished) + "')";
        sql.run(
                "update scheduler.sites set search = null" + among,
                "delete from scheduler.orders" + among,
                "delete from scheduler.dispatches" + among,
                "delete from scheduler.standings" + among);

        try (var _ = Replica.of(stack, Lag.SCHEDULER);
                var _ = Replica.of(stack, Lag.SCHEDULER)) {
            eventually(() -> assertThat(sql.column("select id from scheduler.sites where search is null"))
                    .isEmpty());
        }

        for (String timeline : finished) {
            for (String list : List.of("/orders", "/dispatches")) {
                assertThat(api.get("timelines/" + timeline + list + "?from=2000-01-01&limit=1000")
                                .path("items"))
                        .isEqualTo(firstRows.get(timeline + list));
            }
            assertThat(api.get("timelines/" + timeline)).isEqualTo(firstAnswers.get("timelines/" + timeline));
        }
    }

    private List<String> journal(String book, BiFunction<String, JsonNode, Stream<String>> describe) {
        return fixture.rows().stream()
                .filter(row -> row.table().equals("scheduler.journal")
                        && row.columns().path("book").asText().equals(book))
                .map(row -> Map.entry(
                        row.columns().path("site").asText(),
                        Json.read(row.columns().path("body").asText(), JsonNode.class)))
                .filter(entry -> !isCancelled(entry.getKey(), entry.getValue()))
                .flatMap(entry -> describe.apply(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Format v1 has no status: there it is the last order of a retired item, if nobody reviewed it. */
    private boolean isCancelled(String site, JsonNode entry) {
        if (entry.findValuesAsText("status").contains("CANCELLED")) {
            return true;
        }
        return entry.has("order")
                && !entry.hasNonNull("outcome")
                && !entry.path("order").hasNonNull("review")
                && fixture.rows().stream()
                        .anyMatch(row -> row.table().equals("scheduler.sites")
                                && row.columns().path("id").asText().equals(site)
                                && row.columns().path("summary").asText().contains("RETIRED"));
    }

    private static List<String> rows(String list, BiFunction<String, JsonNode, Stream<String>> describe) {
        return firstRows.entrySet().stream()
                .filter(each -> each.getKey().endsWith(list))
                .flatMap(each -> each.getValue()
                        .valueStream()
                        .flatMap(row -> describe.apply(
                                each.getKey().replaceFirst(list + "$", "")
                                        + row.path("site").asText(),
                                row)))
                .toList();
    }

    @Test
    void aPausedReplayEndsAsItsTwinDid() {
        for (Fixture.Twins twins : fixture.about().replays()) {
            String path = "timelines/" + twins.paused();
            api.send("PUT", path + "/pace", Map.of("paused", false)).ok();
            eventually(() ->
                    assertThat(api.get(path).at("/standing/phase").asText()).isEqualTo("FINISHED"));
            assertThat(api.get(path).findValues("totalCost"))
                    .isNotEmpty()
                    .isEqualTo(firstAnswers.get("timelines/" + twins.finished()).findValues("totalCost"));
            assertThat(Stream.of("/orders?from=2000-01-01", "/dispatches")
                            .flatMap(list -> api.get(path + list).findValuesAsText("status").stream()))
                    .containsOnly("COMMITTED");
        }
    }

    @Test
    void aLiveItemKeepsTheSalesOfItsOpenDayAndThenTakesAnAdjustment() {
        String path = "live/items/" + Fixture.ITEM;
        LocalDate open =
                LocalDate.parse(api.get("timelines/" + path).path("today").asText());
        api.post("sales", List.of(Map.of("timeline", "live", "item", Fixture.ITEM, "date", open, "quantity", 1)))
                .ok();
        api.post(path + "/close", Map.of("date", open)).ok();

        eventually(() -> assertThat(
                        api.get("timelines/" + path).at("/ledger/demand").asDouble())
                .isEqualTo(11 + 7 + 1));

        // Once woken, it closes the days since the recording, but for the last three, which wait for late sales.
        Supplier<ItemView> view = () -> api.get("timelines/" + path, ItemView.class);
        eventually(() -> assertThat(view.get().today())
                .isAfterOrEqualTo(LocalDate.now(ZoneOffset.UTC).minusDays(3)));
        ForecastDay before = view.get().forecast().day(3);
        var doubled = new Adjustment(before.date(), before.date(), 2, 0, false, "fair");
        try (var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            sender.sendAll(List.of(Event.of(new ItemAhead.Adjusted(Names.LIVE, null, Fixture.ITEM, null, doubled))));
        }

        eventually(() -> {
            Forecast forecast = view.get().forecast();
            int day = (int) ChronoUnit.DAYS.between(forecast.from(), before.date());
            assertThat(forecast.day(day).mean()).isCloseTo(2 * before.mean(), withinPercentage(5));
        });
    }

    @Test
    void aDraftPurchaseOrderKeepsItsEditWhichCanBeUndone() {
        List<PurchaseOrderView> edited = firstAnswers.entrySet().stream()
                .filter(answer -> answer.getKey().contains("/purchase-orders/"))
                .map(answer -> Json.read(answer.getValue(), PurchaseOrderView.class))
                .filter(order -> order.status() == Status.DRAFT
                        && SuppliedShop.line(order, "ham").edited())
                .toList();
        assumeThat(edited).as("format v1 has no purchase orders").isNotEmpty();
        PurchaseOrderView order = edited.getFirst();

        JsonNode undone = api.post("live/purchase-orders/" + order.id() + "/lines?check=true", Map.of("item", "ham"))
                .ok();
        assertThat(SuppliedShop.line(Json.read(undone.path("order"), PurchaseOrderView.class), "ham")
                        .amount())
                .isEqualTo(SuppliedShop.line(order, "ham").proposed());
    }

    @Test
    void aLiveFarmTakesAFailureAndKeepsItsBacklog() {
        Feeds.failure(api, Fixture.FARM, Instant.now(), "T003", "reset");

        eventually(() -> {
            JsonNode farm = api.get("timelines/live/farms/" + Fixture.FARM);
            assertThat(Stream.of("waiting", "backlog")
                            .flatMap(list -> farm.path(list).findValuesAsText("turbine").stream()))
                    .containsExactlyInAnyOrder("T003", "T007");
        });
    }

    @Test
    void whatWasInTheOutboxReachesKafka() {
        List<String> waiting = fixture.rows().stream()
                .filter(row -> row.table().equals("scheduler.outbox"))
                .flatMap(row -> Json.readList(row.columns().path("letters").asText(), Letter.class).stream())
                .map(letter -> letter.id().toString())
                .toList();
        List<String> sent = new ArrayList<>();
        try (var tail = new Tail(stack.cluster(), Long.MAX_VALUE, Topic.values())) {
            eventually(() -> {
                tail.poll(Duration.ofSeconds(1))
                        .forEach(record -> sent.add(Wire.headers(record).get(Wire.ID)));
                assertThat(sent).containsAll(waiting);
            });
        }
    }

    @Test
    void retentionForgetsWhatIsPastItsTimeAndNothingElse() throws SQLException {
        for (String schema : Fixture.SCHEMAS) {
            eventually(() -> assertThat(sql.column("select extract(day from now() - taken_at) from " + schema
                            + ".inbox where taken_at < now() - interval '1 day'"))
                    .containsExactly("29"));
            assertThat(sql.column("select timeline from " + schema + ".sites where timeline like 'aged-%'"))
                    .containsExactly("aged-89");
            assertThat(sql.column("select site from " + schema + ".journal where site like 'aged-%'"))
                    .containsExactly("aged-89/items/bun");
        }
    }
}
