package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OffshorePageTest extends PageTest {
    private final String farm = RunningStack.fresh("north bank");

    @Test
    void aFailureIsDispatchedOverriddenAndRepaired() throws IOException {
        register();
        choose("Report", "Weather");
        field("Wind at hub height (m/s)").fill("10");
        field("Significant wave height (m)").fill("0.6");
        confirm("Report");
        assertThat(card("Waves")).containsText("Latest reading 0.6 m");
        button(card("Turbines"), "T007: Running").click();
        field("It needs").selectOption("reset");
        confirm("Report");
        assertThat(button(card("Turbines"), "T007: Failed, reset")).isVisible();

        choose("Manage", "Open the next shift now");
        confirm("Open the shift");
        Locator plan = card("Shift plan");
        Locator vessel = plan.locator(".vessel")
                .filter(new Locator.FilterOptions().setHasText("reset"))
                .locator("h3");
        assertThat(button(card("Turbines"), "T007: In repair, reset")).isVisible();
        String sent = vessel.innerText().lines().findFirst().orElseThrow().strip();

        button(plan, "Override").click();
        field("Reason").fill("Engine alarm");
        field("Your name").fill("Ana");
        button(dialog(), "Override").click();
        assertThat(dialog()).containsText("Nothing is changed yet");
        field("Hold " + sent + " in harbour").check();
        confirm("Override");
        assertThat(plan.locator(".review")).containsText("Overridden by Ana (planner)");
        assertThat(plan.locator(".idle h3")).containsText(sent);
        assertThat(vessel).containsText(sent.endsWith("1") ? "harbour-ctv-2" : "harbour-ctv-1");

        button(plan, "Aborted T007 reset").click();
        assertThat(row(card("Repair backlog"), "T007")).isVisible();
        button(plan, "Done T007 reset").click();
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
    void takesAFleetAndAnAbsenceAndFollowsOtherPeople() throws IOException {
        register();
        choose("Manage", "Change the fleet");
        field("ses at harbour").fill("1");
        confirm("Accept the fleet");
        assertThat(main().locator(".heading")).containsText("2 ctv + 1 ses at harbour");
        choose("Report", "Vessel unavailable");
        field("Vessel").selectOption("harbour-ses-1");
        confirm("Report");
        button(main(), "Withdraw").click();
        assertThat(card("Record")).containsText("harbour-ses-1 available again");

        // Nothing is clicked here: only the event stream can bring it to the page.
        api.post(
                        "failures",
                        List.of(Map.of(
                                "timeline",
                                "live",
                                "farm",
                                farm,
                                "time",
                                Instant.now(),
                                "turbine",
                                "T033",
                                "task",
                                "repair")))
                .ok();
        assertThat(row(card("Repair backlog"), "T033")).isVisible();
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
        assertThat(main()).containsText("This farm is retired");
    }

    /** With one shift a day, six hours from now, the next is a day shift that only the test opens. */
    private void register() throws IOException {
        String start = LocalTime.now(ZoneOffset.UTC).plusHours(6).toString().substring(0, 2) + ":00";
        String terms = Files.readString(EXAMPLES.resolve("wind-farm/farm.yaml"))
                .replace("name: wind-farm", "name: " + farm)
                .replaceFirst("shifts: .*", "shifts: {firstStart: \"" + start + "\", hours: 24}");
        signIn(stack.token());
        go("offshore");
        Locator first = button(main(), "Register a farm");
        first.or(page.locator(".heading .menu", new Page.LocatorOptions().setHasText("Manage")))
                .waitFor();
        if (first.isVisible()) {
            first.click();
        } else {
            choose("Manage", "Register another farm");
        }
        field("Farm file").setInputFiles(file("farm.yaml", terms));
        field("ctv at harbour").fill("2");
        field("Policy").selectOption("repairs-first");
        field("A reading is stale after (minutes)").fill("1440");
        confirm("Register");
        assertThat(main().locator("h1")).hasText(farm);
    }
}
