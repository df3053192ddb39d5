package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.leeway.events.Json;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Upload, replay, compare. The savings are held to what the command line works out without the services. */
class ReplayPageTest extends PageTest {
    private static final Path ITEM = EXAMPLES.resolve("one-shop/item.yaml");
    private static final Path SALES = EXAMPLES.resolve("one-shop/sales.csv");
    private static final Path FARM = EXAMPLES.resolve("wind-farm");
    private static final String FROM = "2026-09-21";

    @Test
    void replaysUploadedSalesBesideTheirRivals(@TempDir Path folder) throws IOException {
        Path adjustments =
                Files.writeString(folder.resolve("adjustments.csv"), "date,item,factor\n2026-09-24,croissant,+40%\n");
        Path own =
                Files.writeString(folder.resolve("own.csv"), "delivery date,item,quantity\n2026-09-23,croissant,150\n");
        start("Replay past sales");
        field("Sales file").setInputFiles(file("bad.csv", "date,item,quantity\n2026-01-05,bun,many\n"));
        assertThat(dialog()).containsText("'many'");
        field("Sales file").setInputFiles(SALES);
        assertThat(dialog()).containsText("records of sales, 2024-09-30 to 2026-09-27");
        assertThat(field("First day")).hasValue("2026-06-29");
        settingsFile().setInputFiles(ITEM);
        field("First day").fill(FROM);
        field("Compare with").selectOption("par");
        field("Start paused").check();
        dialog().getByText("Your own orders, forecast or adjustments").click();
        field("Your own orders").setInputFiles(own);
        field("Adjustments").setInputFiles(file("typo.csv", "date,item,factor\n2026-09-24,croisant,+40%\n"));
        confirmInVain("Start the replay", "The closest is 'croissant'");
        field("Adjustments").setInputFiles(adjustments);
        confirm("Start the replay");

        Locator banner = card("Replay");
        assertThat(banner).containsText("day 0 of 7");
        assertThat(page).hasTitle(Pattern.compile("^Replay: "));
        assertThat(page.locator(".mode.live")).hasCount(0);
        button(banner, "Step").click();
        assertThat(banner).containsText("day 1 of 7");
        // So slow that the replay cannot end before it is paused.
        String timeline = page.url().replaceAll(".*a=|&.*", "");
        String baseline = page.url().replaceAll(".*&b=", "");
        List.of(timeline, baseline)
                .forEach(each -> api.send("PUT", "timelines/" + each + "/pace", Map.of("speed", 0.001))
                        .ok());
        assertThat(banner.getByLabel("Speed")).hasValue("0.001");
        button(banner, "Play").click();
        button(banner, "Pause").click();
        assertThat(button(banner, "Play")).isVisible();
        assertThat(api.get("timelines/" + timeline).at("/standing/phase").asText())
                .isEqualTo("PAUSED");
        banner.getByLabel("Speed").selectOption("20 days a second");
        eventually(() -> assertThat(api.get("timelines/" + timeline)
                        .at("/standing/pace/speed")
                        .asInt())
                .isEqualTo(20));
        button(banner, "Play").click();
        assertThat(banner).containsText("Finished");
        JsonNode backtest = RunningStack.local(
                        "orders",
                        "backtest",
                        ITEM,
                        "--sales",
                        SALES,
                        "--from",
                        FROM,
                        "--adjustments",
                        adjustments,
                        "--own-orders",
                        own)
                .json();
        assertResultsAre(backtest, timeline);
        assertThat(card("Inputs")).containsText("item.yaml, own.csv, sales.csv");
        assertFitsAPhone();

        page.reload();
        assertThat(card("Cost by item").locator("tbody tr")).hasCount(8);
        card("Cost by item").getByText("croissant").click();
        assertThat(card("Sales and forecast").locator("canvas")).isVisible();
        assertThat(banner).containsText("by auto");
        assertThat(button(main(), "Override")).hasCount(0);

        go("replay");
        row(main(), baseline).getByRole(AriaRole.LINK).click();
        assertThat(main().locator(".heading")).containsText("By auto, against par");
        go("replay");
        assertThat(row(main(), timeline)).containsText("Finished");
        assertFitsAPhone();
        button(main(), "Delete " + baseline).click();
        confirm("Delete");
        assertThat(button(main(), "Delete " + baseline)).hasCount(0);
        api.send("GET", "timelines/" + baseline, null).problem(404);
    }

    private void assertResultsAre(JsonNode backtest, String timeline) {
        assertSaving(backtest.path("saving").asDouble(), 0.011);
        assertThat(api.get("replays/" + timeline + "/score")
                        .at("/saving/amount")
                        .asDouble())
                .isCloseTo(backtest.path("saving").asDouble(), within(0.011));
        String strongest =
                api.get("replays/" + timeline + "/score").at("/saving/against").asText();
        assertThat(card("Results").locator("th")).containsText(new String[] {"auto", "par", strongest});
        assertThat(card("Rivals").locator("tbody tr"))
                .hasCount(backtest.path("rivals").size());
        assertThat(card("Rivals")).containsText("Own orders");
        assertThat(card("Forecasts"))
                .containsText(String.format(
                        Locale.ROOT,
                        "%.1f%%",
                        100 * backtest.at("/forecastError/wape").asDouble()));
    }

    @Test
    void replaysAnUploadedFarmUnderTwoPolicies() {
        start("Replay a farm's season");
        settingsFile().setInputFiles(FARM.resolve("farm.yaml"));
        field("ctv at harbour").fill("2");
        field("Weather history").setInputFiles(FARM.resolve("weather.csv"));
        assertThat(dialog()).containsText("records of weather");
        field("Failures").setInputFiles(FARM.resolve("failures.csv"));
        field("First day").fill("2025-06-01");
        field("Shifts").fill("20");
        confirm("Start the replay");

        assertThat(card("Replay")).containsText("Finished");
        assertSaving(runsSaving(), 0.51);
        main().getByText("Decisions of priced").click();
        assertThat(card("Vessel timeline").locator(".slot")).hasCount(2 * 20);
        card("Vessel timeline").locator(".slot").first().click();
        assertThat(card("Shift plan")).containsText("Sun 1 Jun, 07:00");
    }

    @Test
    void manyItemsWithOneThatStartsLateStayOnOneDateAndOtherCostsAreNoSaving(@TempDir Path folder) throws IOException {
        LocalDate first = LocalDate.of(2026, 3, 1);
        var rows = new StringBuilder("date,item,quantity\n");
        for (int item = 0; item < 30; item++) {
            for (int day = item == 0 ? 7 : -14; day < 22; day++) {
                rows.append(first.plusDays(day) + ",item" + item + "," + (10 + (item + 14 + day) * 7 % 9) + "\n");
            }
        }
        Path sales = Files.writeString(folder.resolve("sales.csv"), rows);
        String terms = "name: bun\nshelfLife: 2\nleadTime: 0\ncosts: {unit: 1, shortage: %d}\n";
        Path item = Files.writeString(folder.resolve("item.yaml"), terms.formatted(3));
        String timeline = replay(Map.of("item", item, "sales", sales, "from", first, "method", "par", "paused", true));
        signIn(stack.token());
        go("replay/watch?a=" + timeline);
        api.send("PUT", "timelines/" + timeline + "/pace", Map.of("steps", 9)).ok();
        assertThat(card("Replay")).containsText("day 9 of 22");
        assertThat(figure("(Saving|Extra cost)")).containsText("over 9 days");
        assertThat(api.get("timelines/" + timeline + "/items/item0")
                        .path("today")
                        .asText())
                .isEqualTo("2026-03-10");
        assertThat(main()).containsText("start without any history: item0");
        button(card("Replay"), "Play").click();
        assertThat(card("Replay")).containsText("day 22 of 22");
        assertSaving(backtestsSaving(item, sales, first, "par"), 0.011);

        var dearer = new Http.Upload("item.yaml", terms.formatted(9));
        String other = replay(Map.of("item", dearer, "sales", sales, "from", first, "method", "par", "paused", true));
        go("replay");
        button(main(), "Compare " + timeline).click();
        field("Compare with").selectOption(other);
        confirm("Compare");
        assertThat(main()).containsText("These replays differ in their terms, so their difference is no saving");
        assertThat(figure("(Saving|Extra cost)")).hasCount(0);
        assertThat(card("Inputs")).containsText("shortage 9");
    }

    @Test
    void refusesInThePagesWordsAndLeavesNothingOfACancelledUpload() {
        start("Replay past sales");
        field("Sales file").setInputFiles(file("unclear.csv", "date,item,quantity\n01/02/2026,bun,1\n"));
        assertThat(dialog()).containsText("“Dates” set to “Day, month, year” (under “Columns, units and time zone”)");
        field("Sales file").setInputFiles(SALES);
        settingsFile().setInputFiles(ITEM);
        field("First day").fill("2031-01-01");
        confirmInVain("Start the replay", "First day: the sales run from 30 Sep 2024 to 27 Sep 2026");

        field("First day").fill(FROM);
        List<Route> held = new ArrayList<>();
        page.route("**/replays/orders", held::add);
        button(dialog(), "Start the replay").click();
        page.waitForCondition(() -> !held.isEmpty());
        button(dialog(), "Cancel").click();
        assertThat(dialog()).containsText("Cancelling…");
        String timeline = Json.read(
                        page.waitForResponse("**/replays/orders", held.getFirst()::resume)
                                .text(),
                        JsonNode.class)
                .at("/timelines/0")
                .asText();
        assertThat(toasts()).containsText("The replay is cancelled");
        api.send("GET", "timelines/" + timeline, null).problem(404);
    }

    private String replay(Map<String, ?> form) {
        return api.form("replays/orders", form).ok().at("/timelines/0").asText();
    }

    private void start(String offer) {
        signIn(stack.token());
        go("replay");
        main().getByText(offer).click();
    }

    /** The command rounds both costs to the cent, and the page only their difference. */
    private void assertSaving(double saving, double rounding) {
        Locator shown = figure(saving >= 0 ? "Saving" : "Extra cost").locator("b");
        eventually(() -> assertThat(Double.parseDouble("0" + shown.innerText().replaceAll("[^\\d.]", "")))
                .isCloseTo(Math.abs(saving), within(rounding)));
    }

    private static double backtestsSaving(Path item, Path sales, Object from, String method) {
        return RunningStack.local("orders", "backtest", item, "--sales", sales, "--from", from, "--method", method)
                .json()
                .path("saving")
                .asDouble();
    }

    private static double runsSaving() {
        JsonNode result = RunningStack.local(
                        "fleet",
                        "run",
                        FARM.resolve("farm.yaml"),
                        "--weather",
                        FARM.resolve("weather.csv"),
                        "--failures",
                        FARM.resolve("failures.csv"),
                        "--fleet",
                        "harbour:ctv=2",
                        "--from",
                        "2025-06-01T07:00Z",
                        "--shifts",
                        20)
                .json();
        return result.at("/baseline/totalCost").asDouble()
                - result.path("totalCost").asDouble();
    }
}
