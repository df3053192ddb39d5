package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Setting up a shop in the table of items. */
class ItemTablePageTest extends ItemPageTest {
    private final String shop = RunningStack.fresh("shop");

    @Test
    void theItemsOfSeveralSalesFilesGoLiveWithTheirOwnTermsAndStock() {
        startRegistering();
        field("Sales file").setInputFiles(new FilePayload[] {sales("buns.csv", "bun"), sales("loaves.csv", "rye")});
        field("Opening stock of bun at " + shop).fill("1 2 3");
        field("Shelf life (days)").fill("2");
        field("Lead time (days)").fill("1");
        field("Buying a unit (€)").fill("0.9");
        field("Shelf life (days) of rye at " + shop).fill("four");
        field("Opening stock of rye at " + shop).fill("12");
        confirmInVain("Register", "2 more mistakes are marked");

        assertThat(field("Opening stock of bun at " + shop)).isFocused();
        assertMarked("Opening stock of bun at " + shop, "3 ages, but “Shelf life” is 2");
        assertMarked("Shelf life (days) of rye at " + shop, "'four'");
        assertMarked("Losing a sale (€)", "Fill it in");
        assertFitsAPhone();

        field("Opening stock of bun at " + shop).fill("7");
        field("Shelf life (days) of rye at " + shop).fill("4");
        field("Losing a sale (€)").fill("3");
        field("Add a column").selectOption("Units in a pack");
        field("Units in a pack of rye at " + shop).fill("6");
        button(dialog(), "Register").click();
        assertThat(dialog().locator(".doubt")).containsText("rye is taken to have come yesterday");
        assertThat(dialog()).not().containsText(Pattern.compile("yaml|--[a-z]", Pattern.CASE_INSENSITIVE));
        button(dialog(), "Register anyway").click();
        assertThat(dialog()).hasCount(0);

        for (var expected : List.of(List.of("bun", 2, 1, 7.0), List.of("rye", 4, 6, 12.0))) {
            String route = "live/items/" + expected.getFirst() + "?location=" + shop;
            RunningStack.eventually(() -> {
                JsonNode live = api.get("timelines/" + route);
                assertThat(List.<Object>of(
                                live.path("item").asText(),
                                live.at("/terms/shelfLife").asInt(),
                                live.at("/terms/terms/packSize").asInt(),
                                live.at("/stock/onHand")
                                        .valueStream()
                                        .mapToDouble(JsonNode::asDouble)
                                        .sum()))
                        .isEqualTo(expected);
            });
            api.send("DELETE", route, null).ok();
        }
    }

    @Test
    void aSavedFileGivesTheCommandLineTheSameOrdersAndKeepsWhatTheFormDoesNotShow(@TempDir Path folder)
            throws IOException {
        String terms = """
                # The table has no column for the demand.
                ShelfLife: 3
                costs: {unit: 1, shortage: 4, holding: 0.1}
                demand: {distribution: poisson, means: [8, 6, 4]}
                items:
                  "1002": {demand: {mean: 30}, horizon: 3, stock: [1, 2]}
                  "1001": {packSize: %d}
                """;
        startRegistering();
        settingsFile().setInputFiles(file("shop.yaml", terms.formatted(2)));
        assertThat(field("Opening stock of 1002")).hasValue("1 2");
        assertThat(field("Shelf life (days)")).hasValue("3");
        assertThat(dialog()).containsText("Kept from the file: demand");
        field("Units in a pack of 1001").fill("5");
        button(dialog(), "Remove 1002").click();
        assertThat(field("Opening stock of 1002")).hasCount(0);
        button(dialog(), "Undo").click();

        var saved =
                page.waitForDownload(() -> button(dialog(), "Save the settings").click());
        assertThat(saved.suggestedFilename()).isEqualTo("shop.yaml");
        var expected = orders(Files.writeString(folder.resolve("edited.yaml"), terms.formatted(5)));
        assertThat(orders(saved.path()))
                .isEqualTo(expected)
                .isNotEqualTo(orders(Files.writeString(folder.resolve("shop.yaml"), terms.formatted(2))));

        page.keyboard().press("Escape");
        button(main(), "Register items").first().click();
        button(dialog(), "Use the last settings").click();
        assertThat(field("Units in a pack of 1001")).hasValue("5");
    }

    @Test
    void aSupplierAndARecipeAreTypedInTheirTablesAndGoLive() {
        startRegistering();
        field("Sales file").setInputFiles(new FilePayload[] {sales("rolls.csv", "toast"), sales("loaves.csv", "rye")});
        field("Shelf life (days)").fill("4");
        field("Lead time (days)").fill("1");
        field("Buying a unit (€)").fill("0.9");
        field("Losing a sale (€)").fill("3");
        button(dialog(), "Add a supplier").click();
        type("Name of the new supplier", shop);
        type("Deliveries of the supplier " + shop, "mon: tue, fri: man");
        type("Fee (€) of the supplier " + shop, "8");
        button(dialog(), "Add an ingredient").click();
        type("Dish of the new ingredient", "toast");
        type("Ingredient of the new ingredient in toast", "ham");
        type("Amount of ham in toast", "a slice");
        assertThat(field("Opening stock of toast at " + shop)).hasCount(0);
        type("Supplier of ham at " + shop, shop + "s");
        field("Add a column").selectOption("Order step");
        type("Order step of ham at " + shop, "0.1");
        confirmInVain("Register", "2 more mistakes are marked");

        assertThat(field("Deliveries of the supplier " + shop)).isFocused();
        assertMarked("Deliveries of the supplier " + shop, "'man' is not a weekday");
        assertMarked("Amount of ham in toast", "'a slice'");
        assertMarked("Supplier of ham at " + shop, "The closest is '" + shop + "'");
        assertFitsAPhone();

        type("Deliveries of the supplier " + shop, "mon: tue, fri: mon");
        type("Amount of ham in toast", "0.05");
        type("Supplier of ham at " + shop, shop);
        confirmInVain("Register", "starts with an empty shelf");
        confirm("Register anyway");

        RunningStack.eventually(() -> {
            JsonNode ham = api.get("timelines/live/items/ham?location=" + shop).path("terms");
            assertThat(Stream.of(
                                    "/supplier/fee",
                                    "/supplier/deliveries/1/arrives",
                                    "/deliverTo",
                                    "/step",
                                    "/dishes/0/amount")
                            .map(place -> ham.at(place).asText()))
                    .containsExactly("8.0", "MONDAY", shop, "0.1", "0.05");
        });
        List.of("ham", "rye")
                .forEach(item -> api.send("DELETE", "live/items/" + item + "?location=" + shop, null)
                        .ok());
    }

    @Test
    void aFileWithSuppliersAndRecipesOpensAndIsSavedWhole(@TempDir Path folder) throws IOException {
        String terms = """
                shelfLife: 3
                costs: {unit: 1, shortage: 4}
                suppliers:
                  dairy: {deliveries: {mon: tue, fri: mon}, cutOff: "11:00", closed: [2026-12-25], fee: %d, minimumValue: 9}
                  oven: {capacity: 100, shared: true}
                items:
                  ham: {supplier: dairy, supplierCode: 0047, unit: kg, step: 0.1, packSize: 2.5, issuing: {lifo: 0.4}}
                  bun: {supplier: oven, load: 2, displayMinimum: 6, markdown: {lastDays: 1, price: 0.6, share: 0.5}}
                recipes:
                  ham roll: {ham: 0.05, bun: 1}
                """;
        startRegistering();
        settingsFile().setInputFiles(file("shop.yaml", terms.formatted(25)));
        assertThat(field("Deliveries of the supplier dairy")).hasValue("mon: tue, fri: mon");
        assertThat(field("Supplier's code of ham")).hasValue("0047");
        assertThat(field("Customers who take the freshest of ham")).hasValue("0.4");
        assertThat(dialog()).not().containsText("Kept from the file");
        type("Fee (€) of the supplier dairy", "30");

        var saved =
                page.waitForDownload(() -> button(dialog(), "Save the settings").click());
        assertThat(items(saved.path()))
                .isEqualTo(items(Files.writeString(folder.resolve("shop.yaml"), terms.formatted(30))));
    }

    @Test
    void aMistakeAmongTwoThousandItemsIsFoundOnItsPage() {
        startRegistering();
        field("Fill from a spreadsheet")
                .setInputFiles(file(
                        "terms.csv",
                        IntStream.range(0, 2000)
                                .mapToObj(at -> "item " + at + "," + (at == 1777 ? 1 : 3) + ",4 2")
                                .collect(Collectors.joining("\n", "item,shelf life,stock\n", "\n"))));
        assertThat(dialog().locator(".pager")).containsText("Rows 1–15 of 2,000");
        button(dialog(), "Next").click();
        field("Opening stock of item 15").fill("9");
        field("Opening stock of item 15").press("Enter");
        assertThat(field("Opening stock of item 16")).isFocused();

        dialog().locator(".mistakes button").click();
        assertThat(field("Opening stock of item 1777")).isFocused();
        field("Shelf life (days) of item 1777").fill("3");
        field("Find an item").fill("item 15");
        assertThat(field("Opening stock of item 15")).hasValue("9");
        assertThat(dialog().locator(".mistakes")).hasCount(0);
    }

    @Test
    void weeklySalesDoNotTurnTypedDaysIntoWeeksUnasked() {
        startRegistering();
        field("Shelf life (days)").fill("14");
        field("Shelf life (days)").press("Enter");
        field("Sales file")
                .setInputFiles(file(
                        "weeks.csv",
                        IntStream.range(0, 20)
                                .mapToObj(at -> first.minusWeeks(20 - at) + ",bun," + (70 + at % 5))
                                .collect(Collectors.joining("\n", "week,item,quantity\n", "\n"))));
        assertThat(dialog()).containsText("one row a week, but the terms count in days");
        button(dialog(), "Count in weeks").click();
        assertThat(field("Shelf life (weeks)")).hasValue("14");
    }

    @Test
    void salesThatNameNoItemAskForItsName() {
        startRegistering();
        field("Sales file")
                .setInputFiles(file(
                        "sold.csv",
                        first.minusDays(28)
                                .datesUntil(first.plusDays(2))
                                .map(date -> "%s,%s,9\n%s,%s-2,5".formatted(date, shop, date, shop))
                                .collect(Collectors.joining("\n", "date,store,quantity\n", "\n"))));
        field("Lead time (days)").fill("0");
        field("Buying a unit (€)").fill("1");
        field("Losing a sale (€)").fill("3");
        assertThat(field("Name")).isVisible();
        confirmInVain("Register", "the sales name no item");

        field("Name").fill("scone");
        field("Name").press("Tab");
        field("Shelf life (days) of scone at " + shop).fill("2");
        field("Shelf life (days) of scone at " + shop + "-2").fill("3");
        confirmInVain("Register", "starts with an empty shelf");
        confirm("Register anyway");

        for (var place : Map.of(shop, 2, shop + "-2", 3).entrySet()) {
            String route = "live/items/scone?location=" + place.getKey();
            RunningStack.eventually(() -> assertThat(
                            api.get("timelines/" + route).at("/terms/shelfLife").asInt())
                    .isEqualTo(place.getValue()));
            api.send("DELETE", route, null).ok();
        }
    }

    private void startRegistering() {
        signIn(stack.token());
        button(main(), "Register items").first().click();
    }

    private FilePayload sales(String name, String product) {
        return file(
                name,
                first.minusDays(28)
                        .datesUntil(first.plusDays(2))
                        .map(date -> date + "," + shop + "," + product + "," + (20 + date.getDayOfMonth() % 5))
                        .collect(Collectors.joining("\n", "date,location,item,quantity\n", "\n")));
    }

    /** Leaves the cell, since the labels of its row may follow it. */
    private void type(String label, String text) {
        field(label).fill(text);
        page.keyboard().press("Tab");
    }

    private static List<Item> items(Path file) {
        return ItemFile.read(Source.of(file), ReadOptions.DEFAULT).value().items();
    }

    private void assertMarked(String label, String words) {
        Locator control = field(label);
        assertThat(control).hasAttribute("aria-invalid", "true");
        assertThat(control.locator("..").locator(".mistake")).containsText(words);
    }

    private static List<JsonNode> orders(Path file) {
        return RunningStack.local("orders", "plan", file).jsonLines();
    }
}
