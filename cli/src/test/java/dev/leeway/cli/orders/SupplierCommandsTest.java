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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Suppliers, weights, displays and markdowns, from the files to what is printed. */
class SupplierCommandsTest {
    private static final Path CASES = Path.of("../cases/suppliers");
    private static final String DAIRY = """
            shelfLife: 6
            costs: {unit: 1, holding: 0.02, shortage: 3}
            supplier: dairy
            suppliers:
              dairy: {deliveries: {mon: tue, wed: thu, fri: mon}, closed: [2026-03-12], fee: 5, minimumValue: 60}
            items:
              milk: {supplierCode: "04711", packSize: 6}
              ham: {unit: kg, step: 0.1, costs: {unit: 12, shortage: 30}}
            """;

    @TempDir
    Path folder;

    @Test
    void oneDayInAnOvenIsExact() {
        JsonNode order = leeway("orders", "plan", CASES.resolve("one-day.yaml"), "--by", "supplier", "--json")
                .json();

        assertThat(order.get("expectedCost").asDouble()).isCloseTo(80.683846, within(1e-6));
        assertThat(order.get("lines").findValuesAsText("quantity")).containsExactly("36", "16", "4");
        assertThat(order.get("load").asInt()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"fee: 8, 137.549462", "'fee: 8, minimumValue: 25', 144.116249", "fee: 0, 95.017166"})
    void aWeekOnOneVanHasTheFeeOnce(String terms, double cost) throws IOException {
        Path file =
                write("week.yaml", Files.readString(CASES.resolve("week.yaml")).replace("fee: 8", terms));

        JsonNode order =
                leeway("orders", "plan", file, "--by", "supplier", "--json").json();

        assertThat(order.get("expectedCost").asDouble()).isCloseTo(cost, within(1e-5));
    }

    @Test
    void aFileWithoutTheNewKeysGivesTheOrdersThatItGaveBefore() throws IOException {
        Path orders = folder.resolve("orders.csv");

        leeway(
                        "orders",
                        "backtest",
                        CASES.resolve("none.yaml"),
                        "--sales",
                        CASES.resolve("none-sales.csv"),
                        "--from",
                        "2026-02-23",
                        "--orders",
                        orders,
                        "--json")
                .json();

        assertThat(Files.readAllLines(orders).stream()
                        .skip(1)
                        .map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 4))))
                .containsExactlyElementsOf(Files.readAllLines(CASES.resolve("none-orders.csv")).stream()
                        .skip(1)
                        .toList());
    }

    @Test
    void fridaysOrderArrivesOnMondayInPacksAndKilograms() throws IOException {
        Path sheet = folder.resolve("sheet.csv");

        JsonNode order = dairy("2026-03-06", "--by", "supplier", "--out", sheet).json();

        assertThat(order.get("deliveryDate").asText()).isEqualTo("2026-03-09");
        assertThat(order.get("value").asDouble()).isGreaterThanOrEqualTo(60);
        JsonNode milk = order.at("/lines/0");
        JsonNode ham = order.at("/lines/1");
        assertThat(milk.get("quantity").asInt()).isEqualTo(6 * milk.get("packs").asInt());
        assertThat(ham.get("quantity").asText()).matches("\\d(\\.\\d)?");
        assertThat(ham.get("reason").asText()).startsWith("Order " + ham.get("quantity") + " kg: Mon 9 Mar");
        assertThat(Files.readString(sheet))
                .contains("dairy,,2026-03-06,2026-03-09,04711,milk," + milk.get("packs") + ",6,");
    }

    @Test
    void theOrderBeforeAClosedDateLastsUntilTheNextDelivery() throws IOException {
        JsonNode monday = dairy("2026-03-09").json();
        JsonNode wednesday = dairy("2026-03-11").json();

        assertThat(monday.get("reason").asText()).contains("Tue 10 Mar to Sun 15 Mar should sell");
        assertThat(monday.get("orderNow").asInt()).isBetween(110, 150);
        assertThat(wednesday.get("orderNow").asInt()).isZero();
        assertThat(wednesday.get("deliveryDate").asText()).isEqualTo("2026-03-16");
        assertThat(wednesday.get("reason").asText()).contains("dairy does not deliver on Thu 12 Mar");
    }

    @Test
    void whatKeepsIsBakedAheadOfAFullOvenAndTheKitchenSeesTheTotal() throws IOException {
        Path file = write("oven.yaml", """
                costs: {unit: 1, holding: 0.02, shortage: 3}
                supplier: oven
                suppliers: {oven: {capacity: 150, shared: true}}
                items:
                  Soho/bread: {shelfLife: 3, demand: {means: [30, 90, 30]}}
                  Kew/bread: {shelfLife: 1, demand: {means: [30, 100, 30]}}
                """);

        JsonNode total = leeway("orders", "plan", file, "--by", "product", "--date", "2026-03-06", "--json")
                .json();

        assertThat(total.at("/lines/0/quantity").asInt()).isBetween(70, 110);
        assertThat(total.at("/lines/0/reason").asText()).contains("will be tight for Sat 7 Mar");
        assertThat(total.at("/lines/1/quantity").asInt()).isEqualTo(32);
        assertThat(total.get("quantity").asInt())
                .isEqualTo(total.at("/lines/0/quantity").asInt() + 32);
    }

    @Test
    void itemsOfDifferentLeadTimesComeInOneDelivery() throws IOException {
        Path file =
                write("week.yaml", Files.readString(CASES.resolve("week.yaml")).replace("B: {", "B: {leadTime: 2, "));
        Path sales = write("sales.csv", "date,A,B\n2026-03-01,9,4\n2026-03-02,8,5\n2026-03-03,9,6\n");

        for (Run run : List.of(
                leeway("orders", "plan", file, "--by", "supplier", "--date", "2026-03-04", "--json"),
                leeway("orders", "plan", file, "--by", "supplier", "--sales", sales, "--json"))) {
            assertThat(run.jsonLines())
                    .singleElement()
                    .satisfies(order ->
                            assertThat(order.get("deliveryDate").asText()).isEqualTo("2026-03-06"));
            assertThat(run.err()).contains("The leadTime was raised for: A.");
        }
    }

    @Test
    void aFirmExtraComesBeforeWhatEarnsMoreInAFullOven() throws IOException {
        Path file = write("oven.yaml", """
                shelfLife: 1
                supplier: oven
                suppliers: {oven: {capacity: 100}}
                items:
                  cake: {costs: {unit: 2, shortage: 9}}
                  roll: {costs: {unit: 0.2, shortage: 0.5}}
                """);
        Path forecast = write("forecast.csv", "date,item,mean,sd\n2026-03-02,cake,90,10\n2026-03-02,roll,20,5\n");
        Path party = write("party.csv", "date,item,extra\n2026-03-02,roll,60\n");

        List<JsonNode> lines = leeway("orders", "plan", file, "--forecast", forecast, "--adjustments", party, "--json")
                .jsonLines();

        assertThat(lines).extracting(line -> line.get("orderNow").asInt()).containsExactly(40, 60);
    }

    @Test
    void aDisplayMinimumIsKeptAndPriced() throws IOException {
        Path file = write(
                "cake.yaml", "{shelfLife: 1, displayMinimum: 6, costs: {unit: 1, shortage: 3}, demand: {means: [2]}}");

        JsonNode cake = leeway("orders", "plan", file, "--json").json();

        // Four more cost 4, and save 3 times the 0.535 sales that two would lose beyond six.
        assertThat(cake.get("reason").asText())
                .startsWith("Order 6:")
                .endsWith("Keeping 6 on display adds 4, and costs 2.39.");
    }

    @Test
    void aMarkdownRaisesTheOrderToItsNewsvendorQuantile() throws IOException {
        String bun =
                "{shelfLife: 1, costs: {unit: 1, shortage: 3}, demand: {means: [20]}, markdown: {price: 1.2, share: %s}}";

        // The critical ratios are 2/3 and 2/2.4.
        assertThat(leeway("orders", "plan", write("a.yaml", bun.formatted(0)), "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isEqualTo(22);
        assertThat(leeway("orders", "plan", write("b.yaml", bun.formatted(0.5)), "--json")
                        .json()
                        .get("orderNow")
                        .asInt())
                .isEqualTo(24);
        assertThat(leeway("orders", "plan", write("c.yaml", bun.formatted(0.9))).err())
                .contains("for the markdown alone");
    }

    @ParameterizedTest
    @CsvSource({
        "'minimumValue: 25, capacity: 10', auto, 'supplier van: its minimumValue is 25, and no order within its capacity of 10'",
        "'capacity: 0.5', auto, 'its capacity is 0.5, and the smallest order of A'",
        "'fee: 8, shared: true', auto, 'no capacity to share'",
        "'fee: 8, closed: [2026-12-25]', auto, 'closed has dates, but the periods have none'",
        "'fee: 8', par, 'par cannot keep to a supplier''s terms. Use --method auto'"
    })
    void contradictionsAreRefusedByName(String terms, String method, String message) throws IOException {
        Path file =
                write("week.yaml", Files.readString(CASES.resolve("week.yaml")).replace("fee: 8", terms));

        Run run = leeway("orders", "plan", file, "--method", method);

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(message);
    }

    private Run dairy(String date, Object... more) throws IOException {
        LocalDate today = LocalDate.parse(date);
        Path sales = write(
                "sales.csv",
                IntStream.rangeClosed(1, 56)
                        .mapToObj(back -> "%1$s,milk,%2$d\n%1$s,ham,1.%3$d\n"
                                .formatted(today.minusDays(back), 18 + back % 5, back % 4))
                        .collect(Collectors.joining("", "date,item,quantity\n", "")));
        List<Object> words =
                new ArrayList<>(List.of("orders", "plan", write("dairy.yaml", DAIRY), "--sales", sales, "--json"));
        words.addAll(List.of(more));
        return leeway(words.toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
