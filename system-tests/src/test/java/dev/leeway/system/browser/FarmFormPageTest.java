package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Setting up a farm in its form. */
class FarmFormPageTest extends FarmPageTest {
    private static final Path WEATHER = EXAMPLES.resolve("wind-farm/weather.csv");
    private static final Pattern FILE_WORDS = Pattern.compile("yaml|--[a-z]", Pattern.CASE_INSENSITIVE);

    @Test
    void aTemplateAndAWeatherFileBecomeAFleetStudyAndThenALiveFarm() {
        startStudy();
        dialog().getByText("Near shore, with crew boats").click();
        Locator turbines = unfold(dialog(), "Turbines and price");
        assertThat(noteOf(in(turbines, "Turbines"))).containsText("Dinwoodie et al. 2015");
        assertThat(noteOf(in(turbines, "Price of a MWh"))).containsText("Assumption");
        field("Farm name").fill(farm);
        in(turbines, "Turbines").fill("3o");
        in(turbines, "Turbines").press("Enter");
        assertThat(in(turbines, "Turbines")).hasAttribute("aria-invalid", "true");
        in(turbines, "Turbines").fill("30");
        field("Weather history").setInputFiles(WEATHER);
        field("Years to try").fill("8");
        assertThat(noteOf(in(turbines, "Turbines"))).not().containsText("Dinwoodie");
        assertThat(dialog().locator("[name=weather] ~ .reading")).containsText("weather.csv");
        assertThat(dialog()).not().containsText(FILE_WORDS);
        assertFitsAPhone();
        Path saved = save();
        assertThat(read(saved).task("annual-service").orElseThrow().perYear()).isEqualTo(30);
        confirm("Run the study");

        assertThat(figure("Chosen fleet")).containsText("crew-boat");
        assertThat(card("Inputs")).containsText(farm + ", 30 turbines");
        assertThat(page.locator("body")).not().containsText(FILE_WORDS);
        String fleet = RunningStack.local("fleet", "plan", saved, "--weather", WEATHER, "--scenarios", 8)
                .json()
                .path("fleet")
                .asText();

        card("Fleets").getByText("Go live").first().click();
        assertThat(field("crew-boat at port")).isVisible();
        confirm("Register");
        assertThat(main().locator("h1")).hasText(farm);
        assertThat(live().path("fleet").asText()).isEqualTo(fleet);
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    @Test
    void aMistakeIsShownAtItsFieldAndANewNameIsFollowed() {
        startStudy();
        dialog().getByText("Far out, with a service vessel").click();
        field("Weather history").setInputFiles(WEATHER);
        Locator vessels = unfold(dialog(), "Vessel types");
        Locator vessel = unfold(vessels, "service-vessel");
        in(vessel, "Speed (knots)").fill("fast");
        in(vessel, "Name").fill("crew-boat");
        vessels.locator("summary").first().click();
        confirmInVain("Run the study", "crew-boat, Speed (knots): 'fast' is not a number");

        vessel = in(vessels, "crew-boat").and(page.locator("details")).first();
        assertThat(in(vessel, "Speed (knots)")).isFocused();
        assertFitsAPhone();
        in(vessel, "Speed (knots)").fill("14");
        in(vessel, "Name").fill("sov");
        Locator reset = unfold(unfold(dialog(), "Tasks"), "reset");
        button(reset, "Remove reset").click();

        Farm saved = read(save());
        assertThat(saved.bases().getFirst().berths()).containsEntry("sov", 2).containsEntry("crew-boat", 3);
        assertThat(saved.vessels().getFirst().speedKnots()).isEqualTo(14);
        assertThat(saved.vessels().getFirst().tasks()).containsExactly("inspection", "minor-repair", "major-repair");
    }

    @Test
    void aFileThatNamesOtherFilesIsSavedAsItWas(@TempDir Path folder) throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.csv"), "wind,power\n3,0\n12,8000\n25,8000\n");
        Files.writeString(folder.resolve("prices.csv"), "time,price\n2025-01-01T00:00Z,80\n2025-01-01T01:00Z,70\n");
        Path original = Files.writeString(
                folder.resolve("farm.yaml"),
                Files.readString(EXAMPLES.resolve("dinwoodie/farm.yaml"))
                        .replaceFirst("(?s)powerCurve: .*?]]", "powerCurve: curve.csv\nprices: prices.csv"));
        startStudy();
        settingsFile().setInputFiles(original);
        assertThat(dialog().locator(".mistakes")).containsText("It is in the file 'curve.csv'");
        field("Open a power curve").setInputFiles(curve);
        assertThat(dialog().locator(".mistakes")).not().containsText("curve.csv");
        assertThat(read(Files.copy(save(), folder.resolve("saved.yaml")))).isEqualTo(read(original));

        button(dialog(), "Remove prices").click();
        assertThat(dialog().locator(".mistakes")).hasCount(0);
        assertThat(dialog()).containsText("dinwoodie, 80 turbines");
    }

    @Test
    void aFarmWithALayoutIsCorrectedAndSavedWhole() {
        Path original = EXAMPLES.resolve("farm-life/farm.yaml");
        startStudy();
        settingsFile().setInputFiles(original);
        assertThat(dialog().locator(".mistakes")).containsText("It is in the file 'layout.csv'");
        field("Open a layout").setInputFiles(EXAMPLES.resolve("farm-life/layout.csv"));
        assertThat(dialog().locator(".mistakes")).hasCount(0);

        Locator upstream = in(unfold(dialog(), "Layout"), "Next towards the shore of A01");
        upstream.fill("A03");
        upstream.press("Enter");
        assertThat(dialog().locator(".mistakes")).containsText("run in a ring");
        assertFitsAPhone();
        upstream.fill("OSS1");

        assertThat(read(save())).isEqualTo(read(original));
    }

    @Test
    void aLayoutIsSentBesideTheFarmFileThatNamesIt() {
        Path life = EXAMPLES.resolve("farm-life");
        JsonNode read = api.form(
                        "files/farm",
                        Map.of(
                                "farm",
                                Http.Upload.of(life.resolve("farm.yaml")),
                                "layout",
                                Http.Upload.of(life.resolve("layout.csv"))))
                .ok();

        assertThat(read.toString()).contains("OSS2");
    }

    @Test
    void aLiveFarmIsChangedWithoutItsFile() {
        register();
        JsonNode before = live().path("terms");
        choose("Manage", "Change the terms");
        in(unfold(unfold(dialog(), "Vessel types"), "ctv"), "Highest waves (m)").fill("1.75");
        confirm("Change");

        JsonNode after = live().path("terms");
        assertThat(after.at("/vessels/0/maxWaveM").asDouble()).isEqualTo(1.75);
        after.withObject("/vessels/0").set("maxWaveM", before.at("/vessels/0/maxWaveM"));
        assertThat(after).isEqualTo(before);
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    private void startStudy() {
        signIn(stack.token());
        go("plans");
        main().getByText("Fleet study").first().click();
    }

    private Locator unfold(Locator within, String title) {
        Locator fold = in(within, title).and(page.locator("details"));
        fold.locator("summary").first().click();
        return fold;
    }

    private Path save() {
        return page.waitForDownload(() -> button(dialog(), "Save the settings").click())
                .path();
    }

    private JsonNode live() {
        return api.get("timelines/live/farms/" + Http.encode(farm));
    }

    private static Locator in(Locator within, String label) {
        return within.getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    private static Locator noteOf(Locator control) {
        return control.locator("..").locator("small:not(.mistake)");
    }

    private static Farm read(Path file) {
        return FarmFile.read(Source.of(file), ReadOptions.DEFAULT).value();
    }
}
