package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import dev.leeway.system.Http;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OffshorePageTest extends FarmPageTest {

    @Test
    void aFailureIsDispatchedOverriddenAndRepaired() {
        register();
        reportWaves("0.6");
        assertThat(card("Waves")).containsText("Latest reading 0.6 m");
        button(card("Turbines"), "T007: Running").click();
        field("It needs").selectOption("reset");
        confirm("Report");
        assertThat(button(card("Turbines"), "T007: Failed, reset")).isVisible();

        choose("Manage", "Open the next shift now");
        confirm("Open the shift");
        Locator plan = card("Shift plan");
        assertThat(button(card("Turbines"), "T007: In repair, reset")).isVisible();
        String sent = vesselTo("T007");
        button(plan, "Accept").click();
        assertThat(plan.locator(".review")).containsText("Accepted by planner");

        button(plan, "Override").click();
        field("Reason").fill("Engine alarm");
        field("Your name").fill("Ana");
        confirmInVain("Override", "Nothing is changed yet");
        field("Hold " + sent + " in harbour").check();
        confirm("Override");
        assertThat(plan.locator(".review")).containsText("Overridden by Ana (planner)");
        assertThat(plan.locator(".idle h3")).containsText(Pattern.compile(sent + "\\s*Held"));
        assertThat(trip("T007").locator("h3")).containsText(sent.endsWith("1") ? "harbour-ctv-2" : "harbour-ctv-1");

        button(plan, "Release " + sent).click();
        field("Reason").fill("Mended");
        confirm("Release");
        assertThat(plan).not().containsText("Held in harbour");

        assertFitsAPhone();
        page.setViewportSize(390, 800);
        Locator aborted = button(plan, "Aborted T007 reset");
        aborted.scrollIntoViewIfNeeded();
        BoundingBox place = aborted.boundingBox();
        aborted.click();
        assertThat(aborted).hasAttribute("aria-pressed", "true");
        page.mouse().click(place.x + place.width / 2, place.y + place.height / 2);
        assertThat(row(card("Repair backlog"), "T007")).isVisible();
        button(plan, "Done T007 reset").click();
        page.setViewportSize(1440, 900);
        assertThat(card("Reports").getByText("Visit for reset-1")).containsText(new String[] {"done", "aborted"});
        assertThat(card("Reports").getByText("Visit for reset-1")).hasCount(2);
        assertThat(row(plan, "reset").locator(".badge")).hasText("Done");
        assertThat(card("Repair backlog")).containsText("No repair is waiting");
        assertThat(card("Record")).containsText("Engine alarm");

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(row(plan, "reset")).isVisible();
        assertThat(card("Turbines")).isHidden();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

        choose("Manage", "Retire");
        confirm("Retire");
        assertThat(main()).containsText("This farm is retired");
    }

    @Test
    void takesAFleetAndAnAbsenceAndFollowsOtherPeople() {
        register();
        choose("Manage", "Change the fleet");
        field("ses at harbour").fill("1");
        confirm("Accept the fleet");
        assertThat(main().locator(".heading")).containsText("2 ctv + 1 ses at harbour");
        choose("Report", "Vessel unavailable");
        field("Vessel").selectOption("harbour-ses-1");
        confirm("Report");
        button(main(), "Available again").click();
        assertThat(card("Record")).containsText("taken back: harbour-ses-1");
        choose("Report", "Technicians unavailable");
        field("Technicians missing").fill("500");
        doubted("Report", "this reports 500 absent");
        field("Technicians missing").fill("5");
        confirm("Report");
        assertThat(main().locator(".notice.plain")).containsText("5 technicians of harbour");

        choose("Manage", "Change the terms");
        settingsFile().setInputFiles(file("farm.yaml", farmFile("another")));
        confirmInVain("Change", "These settings describe another, not " + farm);
        settingsFile().setInputFiles(file("farm.yaml", withFortyTurbines(terms())));
        assertThat(dialog()).containsText("40 turbines");
        doubted("Change", "The farm loses 20 of its 60 turbines");
        confirm("Change anyway");
        assertThat(main().locator(".heading")).containsText("40 turbines · 2 ctv + 1 ses at harbour");

        // Nothing is clicked here: only the event stream can bring it to the page.
        fail("T033", "repair");
        assertThat(row(card("Repair backlog"), "T033")).isVisible();
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
        assertThat(main()).containsText("This farm is retired");
    }

    @Test
    void takesWeatherFilesAndSkipsMovesAndAddsJobs() {
        register();
        choose("Report", "Weather or forecast file");
        field("Wind and waves").setInputFiles(weather(-2, 0, "0.9"));
        field("It holds").selectOption("The latest readings");
        confirm("Send");
        assertThat(card("Waves")).containsText("Latest reading 0.9 m");
        choose("Report", "Weather or forecast file");
        field("Wind and waves").setInputFiles(weather(0, 36, "1.2"));
        assertThat(dialog()).containsText("Within the limits of ctv");
        confirm("Send");
        assertThat(card("Forecast")).containsText("1.2 m");
        fail("T007", "reset");
        fail("T008", "reset");
        assertThat(row(card("Repair backlog"), "T008")).isVisible();
        choose("Manage", "Open the next shift now");
        confirm("Open the shift");
        Locator plan = card("Shift plan");
        assertThat(plan).containsText("Waves to 1.2 m, wind to 4.0 m/s, forecast");

        String sent = vesselTo("T007");
        String other = sent.endsWith("1") ? "harbour-ctv-2" : "harbour-ctv-1";
        override("T008, reset", "Skip");
        assertThat(row(card("Repair backlog"), "T008")).isVisible();
        override("T007, reset", "Move to " + other);
        assertThat(trip("T007").locator("h3")).containsText(other);
        override("T008, reset", "Add to " + sent);
        assertThat(trip("T008").locator("h3")).containsText(sent);

        JsonNode dispatch = api.get("timelines/live/farms/" + Http.encode(farm)).at("/latest/dispatch");
        assertThat(api.post(
                                "live/farms/" + Http.encode(farm) + "/review",
                                Map.of("shift", dispatch.path("start"), "expectedVisits", List.of()))
                        .problem(422))
                .contains("have changed since they were shown");
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    private void override(String job, String choice) {
        button(card("Shift plan"), "Override").click();
        field(job).selectOption(choice);
        field("Reason").fill(choice);
        confirm("Override");
    }

    /** A row an hour, between so many hours from now. */
    private static FilePayload weather(int from, int until, String waveM) {
        Instant hour = Instant.now().truncatedTo(ChronoUnit.HOURS);
        return file(
                "weather.csv",
                IntStream.rangeClosed(from, until)
                        .mapToObj(hours -> hour.plus(hours, ChronoUnit.HOURS) + ",4," + waveM)
                        .collect(Collectors.joining("\n", "time,wind_ms,wave_m\n", "\n")));
    }
}
