package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Route;
import dev.leeway.messaging.client.Lag;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies, on a farm small enough for them to end at once. */
class PlansPageTest extends PageTest {
    private static final Path WEATHER = EXAMPLES.resolve("wind-farm/weather.csv");

    private final String farm = RunningStack.fresh("skerry");
    private final String terms = """
            name: %s
            turbines: 6
            pricePerMwh: 85
            hubHeightM: 105
            powerCurve: [[3, 0], [13, 8000], [25, 8000]]
            shifts: {firstStart: "07:00", hours: 24}
            bases: [{id: harbour, distanceKm: 20, annualCost: 100000, technicians: 12, berths: {ctv: 2}}]
            vessels: [{id: ctv, annualCost: 900000, speedKnots: 24, technicians: 6, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}]
            tasks: [{id: reset, kind: corrective, perTurbineYear: 8, hours: 3, maxHoursPerVisit: 6, technicians: 2, setupHours: 0.25, cost: 0, penalty: 50000}]
            """.formatted(farm);

    @Test
    void aFleetStudyEndsInAFleetAtWork() {
        api.form(
                        "live/farms",
                        Map.of(
                                "farm",
                                new Http.Upload("farm.yaml", terms.replace("harbour", "pier")),
                                "fleet",
                                "pier:ctv=2",
                                "policy",
                                "repairs-first"))
                .ok();
        start("Fleet study");
        field("Years to try").fill("8");
        confirm("Run the study");
        assertThat(figure("Chosen fleet")).containsText("1 ctv at harbour");
        assertThat(card("Cost against availability").locator(".mark.best")).isVisible();

        assertThat(card("Inputs")).containsText("simulation of 8 years");
        assertFitsAPhone();

        assertThat(row(card("Fleets"), "1 ctv at harbour")).containsText("The live farm has no base harbour");
        assertThat(button(card("Fleets"), "Accept 1 ctv at harbour")).hasCount(0);
        button(card("Fleets"), "Change the farm 2 ctv at harbour").click();
        settingsFile().setInputFiles(file("farm.yaml", terms));
        assertThat(field("ctv at harbour")).hasValue("2");
        confirm("Change");
        page.goBack();

        button(card("Fleets"), "Accept 1 ctv at harbour").click();
        assertThat(field("ctv at harbour")).hasValue("1");
        confirm("Accept the fleet");
        assertThat(row(card("Fleets"), "1 ctv at harbour")).containsText("In use");
        assertThat(api.get("timelines/live/farms/" + farm).path("fleet").asText())
                .isEqualTo("harbour:ctv=1");
        api.send("DELETE", "live/farms/" + farm, null).ok();
    }

    @Test
    void aStudyEndsWhenItIsStoppedOrDeleted() {
        start("Fleet study");
        field("Years to try").fill("100000");
        confirm("Run the study");
        assertThat(card("Working")).isVisible();
        button(main(), "Stop Fleet for " + farm).click();
        confirm("Stop the study");
        assertThat(main()).containsText("The study was stopped before it finished");

        String id = api.form(
                        "studies/fleet",
                        Map.of(
                                "farm",
                                EXAMPLES.resolve("wind-farm/farm.yaml"),
                                "weather",
                                WEATHER,
                                "scenarios",
                                100_000))
                .ok()
                .path("id")
                .asText();
        go("plans/study?id=" + id);
        assertThat(card("Working")).isVisible();
        api.send("DELETE", "timelines/" + id, null).ok();
        // A request stays in the optimiser's lag for as long as it is worked on.
        try (var lag = new Lag(stack.cluster())) {
            eventually(() -> assertThat(lag.of(Lag.OPTIMISER)).isZero());
        }
        api.send("GET", "studies/" + id, null).problem(404);
    }

    @Test
    void boundsASeasonAsTheCommandLineDoes(@TempDir Path folder) throws IOException {
        start("Perfect information");
        field("ctv at harbour").fill("1");
        field("First day").fill("2025-06-01");
        field("Shifts").fill("10");
        confirm("Run the study");
        double cost = RunningStack.local(
                        "fleet",
                        "bound",
                        Files.writeString(folder.resolve("farm.yaml"), terms),
                        "--weather",
                        WEATHER,
                        "--fleet",
                        "harbour:ctv=1",
                        "--from",
                        "2025-06-01T07:00Z",
                        "--shifts",
                        10)
                .json()
                .path("bestCost")
                .asDouble();
        assertThat(figure("Best schedule")).containsText("with 1 ctv at harbour");
        String shown = figure("Best schedule").locator("b").innerText();
        assertThat(1000 * Double.parseDouble(shown.replaceAll("[€k]", ""))).isCloseTo(cost, within(51.0));
    }

    @Test
    void aBudgetHasTheCommandLinesFiguresAndItsWorkbook(@TempDir Path folder) throws IOException {
        start("Budget");
        field("ctv at harbour").fill("1");
        field("Years").fill("3");
        field("Scenarios").fill("20");
        field("Yearly inflation (%)").fill("2.5");
        field("Sensitivities").fill("tasks.rest.cost=500");
        confirmInVain("Work out the budget", "The closest is");
        field("Sensitivities").fill("tasks.reset.cost=500\npricePerMwh=-20%,+20%");
        confirm("Work out the budget");

        assertThat(card("Spending").locator("canvas")).isVisible();
        assertThat(card("Years").locator("tbody tr")).hasCount(3);
        assertThat(card("Sensitivities").locator("tbody tr")).hasCount(3);
        assertFitsAPhone();
        Path csv = folder.resolve("budget.csv");
        Object[] command = {
            "fleet",
            "budget",
            Files.writeString(folder.resolve("farm.yaml"), terms),
            "--weather",
            WEATHER,
            "--fleet",
            "harbour:ctv=1",
            "--years",
            3,
            "--scenarios",
            20,
            "--inflation",
            "2.5%",
            "--vary",
            "tasks.reset.cost=500",
            "--vary",
            "pricePerMwh=-20%,+20%",
            "--out",
            csv
        };
        JsonNode local = RunningStack.local(command).json();
        assertThat(api.get("studies/" + page.url().replaceAll(".*id=", "")).path("result"))
                .isEqualTo(local);
        assertThat(page.waitForDownload(() -> choose("Download", "Years and months (CSV)"))
                        .path())
                .hasSameTextualContentAs(csv);
        Path workbook = Files.copy(
                page.waitForDownload(() -> choose("Download", "Workbook (Excel)"))
                        .path(),
                folder.resolve("budget.xlsx"));
        try (var zip = new ZipFile(workbook.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/workbook.xml")).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("Years", "Months", "Sensitivities", "Assumptions");
        }

        card("Years").locator("tbody a").first().click();
        assertThat(card("Months of " + local.at("/years/0/year")).locator("tbody tr"))
                .hasCount(12);
    }

    @Test
    void comparesMethods() {
        signIn(stack.token());
        go("plans");
        main().getByText("Method comparison").click();
        settingsFile().setInputFiles(EXAMPLES.resolve("one-shop/item.yaml"));
        confirmInVain("Run the comparison", "has no demand to compare the methods on. Attach “Sales file”");
        settingsFile().setInputFiles(file("item.yaml", """
                name: steady
                shelfLife: 2
                leadTime: 0
                costs: {order: 10, unit: 1, holding: 0.5, waste: 0, shortage: 50}
                demand: {distribution: poisson, means: [4, 3, 5]}
                """));
        confirm("Run the comparison");
        assertThat(card("Methods").locator("tbody tr").first()).containsText("exact Cheapest");
        assertFitsAPhone();
        String id = page.url().replaceAll(".*id=", "");
        assertThat(api.post("studies/" + id + "/cancel", null).problem(422)).contains("already finished");

        List<Route> held = new ArrayList<>();
        page.route("**/timelines/" + id, held::add);
        button(main(), "Delete Methods for steady").click();
        button(dialog(), "Delete").click();
        page.waitForCondition(() -> !held.isEmpty());
        page.keyboard().press("Escape");
        assertThat(toasts()).containsText("is still under way");
        held.getFirst().resume();
        assertThat(toasts()).hasText("The study is deleted.");
        assertThat(main().locator("h1")).hasText("Plans");
    }

    private void start(String offer) {
        signIn(stack.token());
        go("plans");
        main().getByText(offer).click();
        settingsFile().setInputFiles(file("farm.yaml", terms));
        field("Weather history").setInputFiles(WEATHER);
        assertThat(dialog()).containsText("records of weather");
    }
}
