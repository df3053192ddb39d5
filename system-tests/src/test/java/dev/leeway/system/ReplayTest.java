package dev.leeway.system;

import static dev.leeway.system.Examples.words;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.leeway.core.RealData;
import dev.leeway.events.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();

    @TempDir
    Path folder;

    @Test
    void aRealSeasonAtSeaEqualsFleetRun() throws IOException {
        List<Path> weather = IntStream.rangeClosed(2014, 2017)
                .mapToObj(year -> RealData.file("ndbc/44014h" + year + ".txt"))
                .toList();
        assertSame(
                "fleet",
                "run",
                "--dispatch",
                List.of(words(
                        RealData.referenceCase("farm-125.yaml"),
                        "--weather",
                        weather,
                        "--failures",
                        RealData.referenceCase("failures-2017.csv"),
                        "--fleet",
                        "B1:V3=4",
                        "--from",
                        "2017-01-01T07:00Z",
                        "--shifts",
                        728)));
    }

    @Test
    void aRealYearOfSalesEqualsTheBacktest() throws IOException {
        assertSame(
                "orders",
                "backtest",
                "--orders",
                List.of(
                        RealData.referenceCase("fresh-item.yaml"),
                        "--sales",
                        RealData.file("restaurant-sales.csv"),
                        "--from",
                        "2014-11-08"));
    }

    /** One shop opens in the season, and borrows another's history. So short a history is trained on every week. */
    @ParameterizedTest
    @CsvSource({"day, 70, 25", "week, 210, 70"})
    void aChainWithPricesAndAnAdjustmentEqualsTheBacktest(String period, int history, int season)
            throws IOException, SQLException {
        LocalDate from = LocalDate.of(2026, 3, 30);
        var random = new Random(7);
        List<String> sales = new ArrayList<>(List.of("date,location,item,quantity,price"));
        for (LocalDate date :
                from.minusDays(history).datesUntil(from.plusDays(season)).toList()) {
            for (String location : List.of("Soho", "Camden", "Kew")) {
                for (String item : List.of("bun", "roll")) {
                    double price = 1 + random.nextInt(3) / 4.0;
                    if (!location.equals("Kew") || !date.isBefore(from.plusDays(14))) {
                        sales.add(String.join(
                                ",",
                                date.toString(),
                                location,
                                item,
                                "" + (int) (9 / price + random.nextInt(5)),
                                "" + price));
                    }
                }
            }
        }
        Path terms = Files.writeString(folder.resolve("chain.yaml"), """
                name: chain
                period: %s
                country: DE-BW
                shelfLife: 2
                leadTime: 1
                costs: {unit: 1, holding: 0.05, shortage: 4}
                items:
                  Kew/bun: {like: Soho/bun}
                """.formatted(period));
        Path adjustments = Files.writeString(
                folder.resolve("adjustments.csv"), "date,item,factor,extra,note\n2026-04-11,bun,1.5,10,street fair\n");

        String timeline = assertSame(
                "orders",
                "backtest",
                "--orders",
                List.of(
                        terms,
                        "--sales",
                        Files.write(folder.resolve("sales.csv"), sales),
                        "--adjustments",
                        adjustments,
                        "--from",
                        from));

        assertThat(folder.resolve("replayed.csv")).content().contains("street fair");
        assertThat(api.get("timelines/" + timeline + "/items").path("total").asInt())
                .isEqualTo(6);
        assertThat(api.get("timelines/" + timeline).at("/standing/done").asInt())
                .isEqualTo(season);
        try (var sql = new Sql(stack.settings().database())) {
            String books = "select book from demand.journal where site = '" + timeline + "/" + Names.SHOP + "'";
            assertThat(sql.column(books)).filteredOn("models"::equals).hasSizeGreaterThan(2);
            api.send("DELETE", "timelines/" + timeline, null).ok();
            assertThat(sql.column(books)).isEmpty();
        }
    }

    @Test
    void drawnFailuresAndForecastsEqualFleetRun() throws IOException {
        assertSame(
                "fleet",
                "run",
                "--dispatch",
                List.of(words(
                        Examples.season(60),
                        "--runs",
                        2,
                        "--seed",
                        7,
                        "--forecast",
                        Examples.FARM.resolve("weather.csv"))));
    }

    @Test
    void aFarmWithEveryFeatureEqualsFleetRun() throws IOException {
        assertSame("fleet", "run", "--dispatch", List.of(words(lifeSeason(240), "--seed", 3)));
        assertThat(folder.resolve("replayed.csv")).content().contains(",hull,", ",converter,", ",yes");
    }

    @Test
    void aSeasonThatOpensWithABacklogEqualsFleetRun() throws IOException {
        Path failures = Files.writeString(folder.resolve("failures.csv"), """
                time,turbine,task
                2024-12-26T03:00Z,C04-cable,array-cable
                2024-12-27T09:00Z,D01,hull
                2024-12-30T11:00Z,OSS2,switchgear
                2025-01-03T05:00Z,A01,converter
                2025-01-03T06:00Z,A02,converter
                2025-01-03T07:00Z,A03,converter
                2025-01-09T22:00Z,B05,remote-reset
                """);
        assertSame("fleet", "run", "--dispatch", List.of(words(lifeSeason(160), "--failures", failures)));
        assertThat(folder.resolve("replayed.csv"))
                .content()
                .contains("C04-cable,array-cable", "D01,hull", "OSS2,switchgear", "A03,converter");
    }

    private List<Object> lifeSeason(int shifts) throws IOException {
        Files.copy(LifeExample.LAYOUT, folder.resolve("layout.csv"));
        return List.of(
                Files.writeString(folder.resolve("farm.yaml"), LifeExample.file("life")),
                "--weather",
                Examples.FARM.resolve("weather.csv"),
                "--fleet",
                LifeExample.FLEET,
                "--from",
                "2025-01-01T07:00Z",
                "--shifts",
                shifts,
                "--forecast-error",
                "25%");
    }

    @Test
    void simulatedPlansComeFromTheWorkerAndEqualTheBacktest() throws IOException {
        long before = batchesFinished();
        assertSame(
                "orders",
                "backtest",
                "--orders",
                List.of(words(Examples.bakery("2026-09-14"), "--method", "silver-simulated")));
        eventually(() -> assertThat(batchesFinished()).isGreaterThan(before));
    }

    @Test
    void theOptimiserFindsTheBoundOfFarmSmall() {
        JsonNode bound = stack.leeway(
                        "fleet",
                        "bound",
                        RealData.referenceCase("farm-small.yaml"),
                        "--weather",
                        RealData.file("metocean-44014.csv"),
                        "--failures",
                        RealData.referenceCase("failures-small.csv"),
                        "--from",
                        "2016-03-01T07:00Z",
                        "--shifts",
                        60,
                        "--remote")
                .json();
        assertThat(bound.path("fleet").asText()).isEqualTo("far:ses=1");
        assertThat(bound.path("bestCost").asDouble()).isCloseTo(622_131.11, within(0.01));
    }

    @Test
    void aPlanThatCannotBeMadeStopsTheReplayWithItsReason() throws IOException {
        Path item = Files.writeString(
                folder.resolve("tins.yaml"),
                "name: tins\nshelfLife: 60\nleadTime: 5\ncosts: {unit: 1, holding: 0.1, shortage: 5}\n");
        var refused = stack.leeway(
                "replay",
                "orders",
                item,
                "--sales",
                Examples.BAKERY.resolve("sales.csv"),
                "--from",
                "2026-09-20",
                "--method",
                "exact");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("exact cannot", "--method lookahead");
    }

    @Test
    void anUploadedReplayIsSteppedPlayedAndDeleted() {
        Map<String, ?> form = Map.of(
                "item",
                Examples.BAKERY.resolve("item.yaml"),
                "sales",
                Examples.BAKERY.resolve("sales.csv"),
                "from",
                "2026-09-18",
                "method",
                List.of("lookahead", "par"),
                "paused",
                true);
        String key = UUID.randomUUID().toString();
        JsonNode timelines =
                api.form("replays/orders", form, "Idempotency-Key", key).ok().path("timelines");
        assertThat(api.form("replays/orders", form, "Idempotency-Key", key).ok().path("timelines"))
                .hasSize(2)
                .isEqualTo(timelines);
        String path = "timelines/" + timelines.get(0).asText();
        eventually(
                () -> assertThat(api.get(path + "/items").path("total").asInt()).isEqualTo(8));
        assertThat(api.get(path).at("/standing/done").asInt()).isZero();

        api.send("PUT", path + "/pace", Map.of("speed", 0, "paused", true, "steps", 3))
                .ok();
        eventually(() -> assertThat(api.get(path).at("/standing/done").asInt()).isEqualTo(3));
        assertThat(api.get(path).at("/standing/phase").asText()).isEqualTo("PAUSED");

        api.send("PUT", path + "/pace", Map.of("speed", 20, "paused", false)).ok();
        eventually(
                () -> assertThat(api.get(path).at("/standing/phase").asText()).isEqualTo("FINISHED"));
        JsonNode backtest = RunningStack.local(
                        words("orders", "backtest", Examples.bakery("2026-09-18"), "--method", "lookahead"))
                .json();
        assertThat(api.get(path).at("/orders/totalCost").asDouble())
                .isCloseTo(backtest.path("totalCost").asDouble(), within(0.0051));
        assertThat(api.get("timelines/" + timelines.get(1).asText())
                        .at("/standing/done")
                        .asInt())
                .isZero();

        api.send("DELETE", path, null).ok();
        assertThat(api.send("GET", path, null).problem(404))
                .contains(timelines.get(0).asText());
        assertThat(api.send("DELETE", "timelines/live", null).problem(422)).contains("Retire");
    }

    /** Every figure and every decision is the same through the services as in one process. Returns the timeline. */
    private String assertSame(String kind, String localCommand, String logOption, List<Object> options)
            throws IOException {
        Path direct = folder.resolve("direct.csv");
        Path replayed = folder.resolve("replayed.csv");
        JsonNode expected = RunningStack.local(words(kind, localCommand, options, logOption, direct))
                .json();
        var actual = (ObjectNode) stack.leeway(words("replay", kind, options, logOption, replayed))
                .json();
        String timeline = actual.remove("timeline").asText();
        assertThat(timeline).startsWith(kind + "-");
        assertThat(actual.path("totalCost").asDouble()).isPositive();
        assertThat((JsonNode) actual).isEqualTo(expected);
        assertThat(Files.readAllLines(replayed)).hasSizeGreaterThan(20).isEqualTo(Files.readAllLines(direct));
        return timeline;
    }

    private long batchesFinished() {
        return api.get("system")
                .path("workers")
                .valueStream()
                .mapToLong(worker -> worker.path("finished").asLong())
                .sum();
    }
}
