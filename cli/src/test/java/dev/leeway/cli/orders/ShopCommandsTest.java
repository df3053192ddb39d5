package dev.leeway.cli.orders;

import static dev.leeway.cli.Run.leeway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a shop with locations, things known ahead and its own past orders. */
class ShopCommandsTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 5);
    private static final int DAYS = 56;
    private static final LocalDate TODAY = FIRST.plusDays(DAYS);
    private static final String TERMS = "shelfLife: 1\nleadTime: 1\ncosts: {unit: 0.35, shortage: 1}\n";

    @TempDir
    Path folder;

    @Test
    void aPlanSaysWhoseEachOrderIsAndHoldsBackALocationThatHasFallenSilent() throws IOException {
        Path out = folder.resolve("out.csv");

        Run table = orders("plan", sales(9), "--out", out);
        List<JsonNode> lines = orders("plan", sales(9), "--json").jsonLines();

        assertThat(lines)
                .extracting(line -> Stream.of("item", "location", "product", "deliveryDate", "period", "needsReview")
                        .map(field -> line.get(field).asText())
                        .toList())
                .containsExactly(
                        List.of("A/bun", "A", "bun", "2026-03-03", "day", "false"),
                        List.of("B/bun", "B", "bun", "2026-03-03", "day", "true"));
        assertThat(table.out()).contains("B/bun (review)").doesNotContain("A/bun (review)");
        assertThat(table.err()).contains("review before sending: B/bun. Location B has sent no sales for 9 days.");
        assertThat(Files.readAllLines(out).getFirst())
                .endsWith("reason,location,product,deliveryDate,period,needsReview,supplier,unit");
        assertThat(Files.readAllLines(out).getLast()).endsWith(",B,bun,2026-03-03,day,true,,");
    }

    @Test
    void aDateLongAfterTheSalesMakesEveryOrderStale() throws IOException {
        assertThat(orders("plan", sales(0), "--date", TODAY.plusDays(10), "--json")
                        .jsonLines())
                .hasSize(2)
                .allMatch(line -> line.get("reason").asText().endsWith("has sent no sales for 10 days."));
    }

    @Test
    void adjustmentsAndTheCalendarChangeTheOrdersThatTheyName() throws IOException {
        Path extra = write("adjustments.csv", "date,location,item,extra,note\n2026-03-03,A,bun,100,a wedding\n");
        Path closed = write("calendar.csv", "date,location,closed\n2026-03-03,B,1\n");
        int usual = orders("plan", sales(0), "--json").json().get("orderNow").asInt();

        List<JsonNode> lines = orders("plan", sales(0), "--adjustments", extra, "--calendar", closed, "--json")
                .jsonLines();

        assertThat(lines).extracting(line -> line.get("orderNow").asInt()).containsExactly(usual + 100, 0);
        assertThat(lines).noneMatch(line -> line.get("needsReview").asBoolean());
        assertThat(lines.getFirst().get("reason").asText()).contains("100 firm (a wedding)");
        assertThat(lines.getLast().get("reason").asText()).contains("(closed)");
        assertThat(orders("compare", sales(0), "--adjustments", extra, "--item", "A/bun", "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isEqualTo(usual + 100);
    }

    @Test
    void weeksAreOrderedAsWeeksFromSalesOrFromAForecastAlone() throws IOException {
        Path weekly = write("weekly.yaml", TERMS + "period: week\n");
        Path forecast = write("forecast.csv", "date,item,mean,sd\n2026-02-16,bun,90,1\n2026-02-23,bun,500,1\n");

        JsonNode line = leeway("orders", "plan", weekly, "--sales", sales(0), "--date", TODAY.plusDays(3), "--json")
                .json();

        assertThat(line.get("date").asText()).isEqualTo("2026-03-02");
        assertThat(line.get("deliveryDate").asText()).isEqualTo("2026-03-09");
        assertThat(line.get("orderNow").asInt()).isBetween(350, 400);
        assertThat(leeway("orders", "plan", weekly, "--forecast", forecast, "--date", TODAY, "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isBetween(500, 502);
        assertThat(leeway("orders", "backtest", weekly, "--sales", sales(0), "--from", FIRST.plusDays(30))
                        .out())
                .contains("Over 4 weeks");
    }

    @Test
    void aBacktestsFiguresFollowFromItsOrders() throws IOException {
        Path out = folder.resolve("orders.csv");

        JsonNode result = orders("backtest", sales(0), "--from", FIRST.plusDays(10), "--orders", out, "--json")
                .json();

        // From the end but for supplier and unit, since the reason has commas: actual sales, the band, and whether it
        // needs review.
        List<List<String>> rows = Files.readAllLines(out).stream()
                .skip(1)
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        double sold = 0;
        double missed = 0;
        for (List<String> row : rows) {
            List<String> end = row.subList(0, row.size() - 2).reversed();
            int delivery = (int) ChronoUnit.DAYS.between(FIRST, LocalDate.parse(end.get(4)));
            assertThat(end.get(3)).isEqualTo(delivery < DAYS ? String.valueOf(sold(delivery)) : "");
            assertThat(Double.parseDouble(row.get(7)))
                    .isBetween(Double.parseDouble(end.get(2)), Double.parseDouble(end.get(1)));
            sold += delivery < DAYS ? sold(delivery) : 0;
            missed += delivery < DAYS ? Math.abs(Double.parseDouble(row.get(7)) - sold(delivery)) : 0;
        }
        assertThat(result.at("/forecastError/wape").asDouble()).isCloseTo(missed / sold, within(1e-4));
        assertThat(result.get("needingReview").asLong())
                .isEqualTo(rows.stream()
                        .filter(row -> row.get(row.size() - 3).equals("true"))
                        .count())
                .isEqualTo(2 * 4);
        double cheapest = result.get("rivals")
                .valueStream()
                .mapToDouble(rival -> rival.get("avoidableCost").asDouble())
                .min()
                .orElseThrow();
        assertThat(result.get("saving").asDouble())
                .isCloseTo(cheapest - result.get("avoidableCost").asDouble(), within(0.011));
        assertThat(result.at("/rivals/1/avoidableCost")).isEqualTo(result.at("/baseline/avoidableCost"));
    }

    @Test
    void ownOrdersThatWerePerfectAreTheRivalToBeat() throws IOException {
        String rows = IntStream.range(30, DAYS - 1)
                .mapToObj(day -> FIRST.plusDays(day) + ",A,bun," + sold(day + 1) + "\n")
                .collect(Collectors.joining());
        Path own = write("own.csv", "date,location,item,quantity\n" + rows);

        Run run = orders("backtest", sales(0), "--from", FIRST.plusDays(30), "--own-orders", own, "--json");

        assertThat(run.json().findValuesAsText("name"))
                .containsExactly("same weekday", "par level", "standing order", "own orders");
        assertThat(run.json().get("strongest").asText()).isEqualTo("own orders");
        assertThat(run.json().at("/items/0/strongestAvoidableCost").asDouble())
                .isCloseTo(0.65 * sold(30), within(0.01));
        assertThat(run.err()).contains("no own orders in the season", "B/bun");
        assertThat(orders("backtest", sales(0), "--from", FIRST.plusDays(30), "--own-orders", own)
                        .out())
                .contains("more than the strongest rival, own orders");
    }

    @Test
    void whatCouldNotTakeEffectIsRefused() throws IOException {
        Path own = write("own.csv", "date,location,item,quantity\n2020-01-01,A,bun,5\n");
        Path dated = write("dated.yaml", TERMS + "until: 2026-03-03\ndemand: {means: [5, 5, 5]}\n");
        Map<Run, String> remedies = Map.of(
                orders("backtest", sales(0), "--from", FIRST.plusDays(50), "--own-orders", own), "none of its orders",
                leeway("orders", "plan", dated, "--adjustments", own), "Give --sales or --forecast too",
                leeway("orders", "plan", dated), "with --date");

        remedies.forEach((run, remedy) -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains(remedy);
        });
    }

    private Run orders(String command, Path sales, Object... more) throws IOException {
        return leeway(Stream.concat(
                        Stream.of("orders", command, write("item.yaml", TERMS), "--sales", sales), Stream.of(more))
                .toArray());
    }

    private static int sold(int day) {
        return 45 + day * day % 13;
    }

    private Path sales(int daysThatBLacks) throws IOException {
        var rows = new StringBuilder("date,location,item,quantity\n");
        for (int day = 0; day < DAYS; day++) {
            for (String location : day < DAYS - daysThatBLacks ? List.of("A", "B") : List.of("A")) {
                rows.append(FIRST.plusDays(day) + "," + location + ",bun," + sold(day) + "\n");
            }
        }
        return write("sales.csv", rows.toString());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
