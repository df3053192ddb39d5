package dev.leeway.cli.orders;

import static dev.leeway.cli.Run.leeway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.leeway.cli.Run;
import dev.leeway.core.RealData;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Planner;
import dev.leeway.planning.orders.Season;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.Workload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrdersCommandTest {
    private static final Path FRESH = RealData.referenceCase("fresh-item.yaml");
    private static final LocalDate FIRST = LocalDate.of(2025, 3, 3);
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

    @TempDir
    Path folder;

    @Test
    void theRestaurantCostsAtMostSeventyPercentOfTheBestParLevel() {
        Path sales = RealData.file("restaurant-sales.csv");

        JsonNode result = leeway("orders", "backtest", FRESH, "--sales", sales, "--from", "2014-11-08", "--json")
                .json();

        assertThat(result.at("/baseline/avoidableCost").asDouble()).isCloseTo(44_460, within(0.5));
        assertThat(result.get("avoidableCost").asDouble()).isBetween(0.5 * 44_460, 0.70 * 44_460);
        assertThat(result.get("items")
                        .valueStream()
                        .mapToDouble(item -> item.get("totalCost").asDouble())
                        .sum())
                .isCloseTo(result.get("totalCost").asDouble(), within(0.05));
    }

    @Test
    void planGivesALineForEachItemFile() throws IOException {
        Path news = write("news.yaml", "shelfLife: 1\ncosts: {unit: 1, waste: 2, shortage: 5}\ndemand: {means: [20]}");
        Path fixed =
                write("fixed.yaml", "shelfLife: 2\ncosts: {unit: 1}\nservice: {fillRate: 90}\ndemand: {means: [9, 9]}");

        List<JsonNode> lines = leeway("orders", "plan", news, fixed, "--json").jsonLines();

        assertThat(lines).extracting(line -> line.get("method").asText()).containsExactly("exact", "fixed-timing");
        assertThat(lines.getFirst().get("item").asText()).isEqualTo("news");
        assertThat(lines.getFirst().get("expectedCost").asDouble()).isCloseTo(32.350593, within(1e-6));
        assertThat(lines.getFirst().get("orderNow").asInt()).isEqualTo(21);
        assertThat(leeway("orders", "plan", fixed, "--method", "fixed-quantities", "--json")
                        .json()
                        .get("quantities"))
                .hasSize(2);
    }

    @Test
    void planFromSalesGivesTodaysOrdersAndWritesThem() throws IOException {
        Path overrides = write("items.csv", "item,packSize\ntart,8\ntarte,2\n");
        Path out = folder.resolve("orders.csv");

        Run run = leeway("orders", "plan", FRESH, "--sales", sales(), "--items", overrides, "--out", out);

        assertThat(run.out()).contains("Orders for 2025-04-14", "Order 10: Tue 15 Apr should sell 10");
        assertThat(run.err()).contains("no sales", "tarte");
        assertThat(Files.readAllLines(out))
                .hasSize(3)
                .anyMatch(line -> line.startsWith("2025-04-14,bun,10,exact,"))
                .anyMatch(line -> line.startsWith("2025-04-14,tart,8,"));
    }

    @Test
    void aUsersForecastReplacesLeewaysOrStandsAlone() throws IOException {
        Path forecast = write("forecast.csv", "date,item,mean,sd\n2025-04-14,bun,10,1\n2025-04-15,bun,80,1\n");

        assertThat(leeway("orders", "plan", FRESH, "--sales", sales(), "--forecast", forecast, "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isBetween(79, 84);
        assertThat(leeway("orders", "plan", FRESH, "--forecast", forecast, "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isBetween(79, 84);
    }

    @Test
    void aForecastThatSkipsSundaysKeepsItsWeekdaysWhenItRepeats() throws IOException {
        Path forecast = write(
                "forecast.csv",
                IntStream.range(0, 13)
                        .filter(day -> day != 6)
                        .mapToObj(day -> FIRST.plusDays(day) + ",bun," + (day % 7 == 5 ? 80 : 10) + ",1\n")
                        .collect(Collectors.joining("", "date,item,mean,sd\n", "")));

        Run friday = leeway("orders", "plan", FRESH, "--forecast", forecast, "--date", FIRST.plusDays(18), "--json");

        assertThat(friday.json().get("orderNow").asInt()).isBetween(79, 82);
        assertThat(friday.err()).contains("skips", "bun");
    }

    @Test
    void compareShowsEachGapAndEachRefusal() throws IOException {
        Path item = write("item.yaml", """
                shelfLife: 2
                issuing: lifo
                costs: {order: 10, unit: 1, holding: 1, shortage: 9}
                demand: {means: [4, 7, 2, 5]}
                """);

        List<JsonNode> lines = leeway("orders", "compare", item, "--backend", "scalar", "--json")
                .jsonLines();

        assertThat(lines).hasSize(7);
        assertThat(lines.getFirst().get("gap").asDouble()).isZero();
        assertThat(lines.get(2).get("refused").asText()).contains("silver cannot", "silver-simulated");
        assertThat(lines.getLast().get("gap").asDouble()).isPositive();
        assertThat(leeway("orders", "compare", FRESH, "--sales", sales(), "--item", "tart", "--backend", "scalar")
                        .out())
                .contains("tart: gaps to the optimum", "fixed-timing");
    }

    @Test
    void badInputExitsWithTheRemedy() throws IOException {
        Map<Run, String> remedies = Map.of(
                leeway("orders", "plan", FRESH), "or give --sales",
                leeway("orders", "plan", FRESH, "--method", "sliver"), "The closest is 'silver'",
                leeway("orders", "compare", FRESH, "--sales", sales()), "--item 'bun'",
                leeway("orders", "backtest", FRESH, "--from", FIRST), "--sales is missing",
                leeway("orders", "backtest", FRESH, "--sales", sales(), "--from", "2030-01-01"), "up to 2025-04-13");

        remedies.forEach((run, remedy) -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains(remedy).doesNotContain("Exception");
        });
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aSeasonWhoseEveryStepCrossesJsonEqualsTheBacktest(Method method) throws IOException {
        Item item = Item.named("bun")
                .shelfLife(3)
                .leadTime(1)
                .costs(new Costs(3, 4, 0.1, 1, 12))
                .build();
        var random = new SplittableRandom(1);
        List<SalesDay> sales = IntStream.range(0, 35)
                .mapToObj(day -> SalesDay.of(FIRST.plusDays(day), random.nextDouble(12)))
                .toList();
        Season season = Season.of(item, sales, Ahead.NOTHING, FIRST.plusDays(28), LocalDate.MAX)
                .orElseThrow();
        var local = new LocalRunner(Backend.SCALAR);
        var remote = new BatchRunner() {
            @Override
            public <T, R> List<R> run(Workload<T, R> workload, List<T> tasks) {
                return local
                        .run(
                                sent(workload),
                                tasks.stream().map(OrdersCommandTest::sent).toList())
                        .stream()
                        .map(OrdersCommandTest::sent)
                        .toList();
            }
        };

        Series past = SeasonModels.history(season);
        var model = new Shared(Training.train(List.of(past), season.from()));
        Desk desk = Desk.open(sent(item), method, sent(new ItemForecaster(past, model, 0).forecast()));
        List<Decision> decisions = new ArrayList<>();
        for (SalesDay day : season.days()) {
            Desk stored = sent(desk);
            desk = stored.planRequest()
                    .map(request -> stored.adopt(sent(Planner.plan(sent(request), remote))))
                    .orElse(stored);
            Desk.Decided decided = sent(desk).decide();
            decisions.add(sent(decided.decision()));
            var forecaster = new ItemForecaster(sent(past), model, 1);
            boolean drifted = forecaster.learn(day);
            past = forecaster.series();
            desk = sent(decided.desk()).observe(sent(new ClosedPeriod(day, forecaster.forecast(), drifted)));
        }

        ItemResult backtest = Backtest.run(season, method, local);
        assertThat(decisions).isEqualTo(backtest.decisions());
        assertThat(desk.ledger()).isEqualTo(backtest.ledger());
        assertThat(JSON.writeValueAsBytes(desk).length).isLessThan(80_000);
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        try {
            return (T) JSON.readValue(JSON.writeValueAsBytes(value), value.getClass());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path sales() throws IOException {
        return write(
                "sales.csv",
                IntStream.range(0, 42)
                        .mapToObj(day -> FIRST.plusDays(day) + ",10," + (5 + day % 3) + "\n")
                        .collect(Collectors.joining("", "date,bun,tart\n", "")));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void anItemsFieldIsChosenByColumnAndNoInputIsReplaced() throws IOException {
        Path item = write("item.yaml", "shelfLife: 1\ncosts: {unit: 1, shortage: 5}\ndemand: {means: [20]}");
        Path items = write("items.csv", "item,Crate\nbun,7");
        Path out = folder.resolve("out.csv");

        leeway("orders", "plan", item, "--items", items, "--column", "packSize=Crate", "--out", out, "--json")
                .json();

        assertThat(out).content().containsPattern("bun,.*\\b(21|28)\\b");
        assertThat(leeway("orders", "plan", item, "--items", items, "--column", "packSize=Crate", "--out", items)
                        .err())
                .contains("items.csv: it is an input");
    }
}
