package dev.leeway.cli.orders;

import static dev.leeway.cli.Run.leeway;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up sales, each modelled on an order that a planner would have laughed at. */
class ForecastCasesTest {
    private static final Path CASES = Path.of("../cases/forecasts");

    @TempDir
    Path folder;

    private static Run plan(String name) {
        return leeway("orders", "plan", CASES.resolve("day.yaml"), "--sales", CASES.resolve(name + ".csv"), "--json");
    }

    private static JsonNode line(List<JsonNode> lines, String item) {
        return lines.stream()
                .filter(line -> line.get("item").asText().equals(item))
                .findFirst()
                .orElseThrow();
    }

    private JsonNode backtest(String name, String from) {
        return leeway(
                        "orders",
                        "backtest",
                        CASES.resolve("day.yaml"),
                        "--sales",
                        CASES.resolve(name + ".csv"),
                        "--from",
                        from,
                        "--json",
                        "--orders",
                        folder.resolve("orders.csv"))
                .json();
    }

    private static JsonNode item(JsonNode backtest, String item) {
        return line(backtest.get("items").valueStream().toList(), item);
    }

    @ParameterizedTest
    @CsvSource({
        "ascension, baguette, 150, 350, Ascension",
        "wednesday, baguette, 140, 175, should sell",
        "xmaseve, roll, 260, 340, Christmas Eve",
        "holiday-eve, roll, 145, 180, eve of a holiday",
        "promo-newitem, B/bun, 85, 115, twice a usual Saturday: promotion"
    })
    void ordersWhatAPlannerWould(String name, String item, int least, int most, String cause) {
        JsonNode order = line(plan(name).jsonLines(), item);
        assertThat(order.get("orderNow").asInt()).isBetween(least, most);
        assertThat(order.get("reason").asText()).contains(cause);
    }

    @Test
    void aSeasonalItemIsThereWhenItReturns() {
        assertThat(item(backtest("galette", "2025-12-30"), "galette")
                        .get("fillRate")
                        .asDouble())
                .isGreaterThan(0.85);
    }

    @Test
    void anItemThatStopsIsSoonNoLongerOrderedAndIsFlagged() throws IOException {
        assertThat(item(backtest("dead", "2026-03-31"), "old bun")
                        .get("ordered")
                        .asDouble())
                .isLessThanOrEqualTo(4 * 40);
        List<String> orders = Files.readAllLines(folder.resolve("orders.csv"));
        assertThat(orders)
                .anyMatch(row -> row.startsWith("2026-04-03,old bun,")
                        && row.contains("Review: It has sold nothing for 2 days"));
        assertThat(orders).noneMatch(row -> row.contains(",bread,") && row.contains("Review"));
        assertThat(line(plan("dead").jsonLines(), "old bun").get("needsReview").asBoolean())
                .isTrue();
    }

    @Test
    void aStoreThatHasSentNothingIsHeldBackByName() {
        List<JsonNode> orders = plan("late-store").jsonLines();
        assertThat(line(orders, "B/bun").get("needsReview").asBoolean()).isTrue();
        assertThat(line(orders, "B/bun").get("reason").asText()).contains("Location B has sent no sales for 23 days");
        assertThat(line(orders, "A/bun").get("needsReview").asBoolean()).isFalse();
    }

    @Test
    void goodsByWeightHaveTheSpreadOfTheirSales() {
        assertThat(line(plan("kilo").jsonLines(), "salmon kg").get("reason").asText())
                .containsPattern("0\\.4\\d? ± 0\\.0[3-6]");
    }

    @Test
    void steadySalesLeaveNothingToSave() {
        JsonNode result = backtest("flat", "2026-02-06");
        double strongest = result.get("rivals")
                .valueStream()
                .mapToDouble(rival -> rival.get("avoidableCost").asDouble())
                .min()
                .orElseThrow();
        assertThat(1 - result.get("avoidableCost").asDouble() / strongest).isBetween(-0.1, 0.05);
    }
}
