package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The import step, and a shop that lives on its till's exports. */
class ImportPageTest extends PageTest {
    private static final Path CASES = RunningStack.ROOT.resolve("cases/files");
    private static final String FOLD = "Columns, units and time zone";
    private static final Pattern JARGON = Pattern.compile("(?<!farm\\.)yaml|YAML|--[a-z]|`|\\w=\\w|HEADER");
    private static final List<String> DISHES = List.of("Leek soup", "Fish pie");

    private final String shop = RunningStack.fresh("Quay");
    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

    @Test
    void aTillExportWithVoidsBecomesTodaysOrdersAndTheNextOneCountsOnce() {
        startRegistering();
        field("Sales file").setInputFiles(toast("month.csv", today.minusDays(28), today));
        assertThat(total("Units in all")).hasText("448");
        assertThat(dialog().locator(".first-rows .left-out").first()).containsText("voided");
        assertThat(dialog().locator("leeway-chart canvas")).isVisible();
        field("Shelf life (days)").fill("1");
        field("Lead time (days)").fill("0");
        field("Buying a unit (€)").fill("2");
        field("Losing a sale (€)").fill("4");
        // It keeps the day open, should midnight pass during the test.
        field("Wait for late sales (minutes)").fill("120");
        assertFitsAPhone();
        button(dialog(), "Register").click();
        assertThat(dialog().locator(".doubt")).containsText("left out 28 rows");
        assertThat(dialog()).not().containsText(JARGON);
        confirm("Register anyway");

        // With the voids, 14 a day would seem to sell.
        page.getByLabel("Search items").fill(shop);
        assertThat(card("Order list").locator("tbody tr")).hasCount(2);
        assertThat(row(card("Order list"), "Leek soup").locator(".quantity"))
                .hasText(Pattern.compile("^([7-9]|1[01])$"));
        assertThat(page.locator("body")).not().containsText(JARGON);

        DISHES.forEach(
                dish -> api.post("live/items/" + Http.encode(dish) + "/close?location=" + shop, Map.of("date", today))
                        .ok());
        assertThat(row(card("Order list"), "Leek soup")).containsText("Silent feed");
        addSales("morning.csv", "This adds 16 units of 2 items");
        assertFitsAPhone();
        confirm("Add the sales");
        assertThat(card("Order list")).not().containsText("Silent feed");
        eventually(() -> assertThat(soup().at("/ledger/demand").asInt()).isEqualTo(10));

        addSales("morning (1).csv", "Nothing is new. Known already: 16 units of 2 items");
        confirm("Add the sales");
        assertThat(soup().at("/ledger/demand").asInt()).isEqualTo(10);
        assertThat(api.get("live/record?search=export&site="
                                + Http.encode(soup().path("site").asText()))
                        .path("items"))
                .hasSize(1);
        DISHES.forEach(dish -> api.send("DELETE", "live/items/" + Http.encode(dish) + "?location=" + shop, null)
                .ok());
    }

    @Test
    void choicesFromListsAreRememberedForTheHeaderUntilTheyAreForgotten() {
        String header = "Tag,Ware,Stk,Art\n";
        startRegistering();
        field("Sales file")
                .setInputFiles(file("first.csv", header + "01/02/2026,bun,3,shop\n01/02/2026,bun,50,staff\n"));
        assertThat(dialog()).containsText("first.csv cannot be read yet");
        assertThat(dialog()).not().containsText(JARGON);
        field("Column for item").selectOption("Ware");
        field("Column for quantity").selectOption("Stk");
        field("Dates").selectOption("dmy");
        assertThat(total("Units in all")).hasText("53");
        button(dialog(), "Add a condition").click();
        field("Column").selectOption("Art");
        field("Value").selectOption("staff");
        assertThat(total("Units in all")).hasText("3");
        assertThat(dialog()).containsText("This browser remembers your choices");
        assertFitsAPhone();

        page.reload();
        button(main(), "Register items").click();
        field("Sales file")
                .setInputFiles(file("second.csv", header + "03/04/2026,bun,7,shop\n03/04/2026,bun,50,staff\n"));
        assertThat(dialog()).containsText("It is read as you chose for the last file with this header.");
        assertThat(dialog()).containsText("2026-04-03");
        assertThat(total("Units in all")).hasText("7");

        button(dialog(), "Forget them").click();
        assertThat(dialog()).containsText("second.csv cannot be read yet");
        field("Sales file").setInputFiles(file("third.csv", header + "05/06/2026,bun,7,shop\n"));
        assertThat(dialog()).containsText("third.csv cannot be read yet");
    }

    @Test
    void aChoiceForOneFileLeavesAnotherOfTheSameNameAlone() {
        LocalDate first = LocalDate.of(2026, 3, 1);
        signIn(stack.token());
        go("replay");
        main().getByText("Replay past sales").click();
        field("Sales file")
                .setInputFiles(file(
                        "export.csv",
                        "date,Ware,quantity,Art\n" + rows(first, first.plusDays(12), "dd/MM/yyyy", ",bun,10,x")));
        assertThat(dialog().locator(".import")).containsText("export.csv");
        dialog().locator(".import details.more").evaluate("fold => fold.open = true");
        field("Column for item").selectOption("Ware");
        field("Dates").selectOption("dmy");
        assertThat(dialog()).containsText("12 records of sales, 2026-03-01 to 2026-03-12");
        dialog().getByText("Your own orders, forecast or adjustments").click();
        field("Your own orders")
                .setInputFiles(file(
                        "export.csv",
                        "order date,item,quantity\n" + rows(first, first.plusDays(20), "MM/dd/yyyy", ",bun,11")));
        assertThat(dialog()).containsText("20 records of own orders");
        settingsFile().setInputFiles(CASES.resolve("item.yaml"));
        field("First day").fill("2026-03-09");
        confirm("Start the replay");

        assertThat(main()).containsText(Pattern.compile("own orders", Pattern.CASE_INSENSITIVE));
    }

    @Test
    void aStatusLogsStopsGetTheFarmsTasksFromLists() {
        signIn(stack.token());
        go("replay");
        main().getByText("Replay a farm").click();
        settingsFile().setInputFiles(CASES.resolve("farm.yaml"));
        assertThat(dialog().locator("form")).hasAttribute("data-tasks", Pattern.compile("reset"));
        field("Weather history").setInputFiles(CASES.resolve("calm.csv"));
        assertThat(total("Mean wind (m/s)")).hasText("8");
        dialog().getByText(FOLD, new Locator.GetByTextOptions().setExact(true)).click();
        field("Wind speed unit").selectOption("knots");
        assertThat(total("Mean wind (m/s)")).hasText("4.12");

        field("Failures").setInputFiles(CASES.resolve("status-1.csv"));
        assertThat(dialog()).containsText("no task is given");
        assertThat(dialog()).not().containsText(JARGON);
        button(dialog(), "Add a rule").click();
        Locator rules = dialog().locator(".import .rule");
        rules.getByLabel("Stop").selectOption("Pump fault");
        rules.getByLabel("Task").selectOption("reset");
        assertThat(total("Tasks")).hasText("reset 1");
        assertFitsAPhone();
    }

    private void startRegistering() {
        signIn(stack.token());
        go("orders?by=item");
        button(main(), "Register items").click();
    }

    private Locator total(String name) {
        return dialog().locator(".import dt:text-is('" + name + "') + dd");
    }

    private void addSales(String name, String foreseen) {
        button(main(), "Add sales").click();
        field("Sales export").setInputFiles(toast(name, today, today.plusDays(1)));
        assertThat(dialog().locator(".export-outcome")).containsText(foreseen);
        assertThat(page.locator("body")).not().containsText(JARGON);
    }

    private JsonNode soup() {
        return api.get("timelines/live/items/Leek%20soup?location=" + shop);
    }

    /** Each day has the first day's rows of the case: 10 soups, 4 that were voided, and 6 pies. */
    private FilePayload toast(String name, LocalDate from, LocalDate before) {
        List<String> lines =
                Http.Upload.of(CASES.resolve("toast.csv")).content().lines().toList();
        var csv = new StringBuilder(lines.getFirst() + "\n");
        for (LocalDate date : from.datesUntil(before).toList()) {
            for (int line = 1; line <= 3; line++) {
                // A month's name, since one day alone may not tell the day from the month.
                String[] cells = lines.get(line)
                        .replace(
                                "3/3/25",
                                DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH)
                                        .format(date))
                        .split(",", -1);
                cells[0] = shop;
                cells[1] = date.toEpochDay() + "0" + line;
                cells[11] = cells[1];
                csv.append(String.join(",", cells)).append('\n');
            }
        }
        return file(name, csv.toString());
    }

    private static String rows(LocalDate from, LocalDate before, String pattern, String rest) {
        return from.datesUntil(before)
                .map(date -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(date) + rest + "\n")
                .collect(Collectors.joining());
    }
}
