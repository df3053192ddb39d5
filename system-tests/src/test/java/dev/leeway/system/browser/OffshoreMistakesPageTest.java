package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import dev.leeway.system.Http;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OffshoreMistakesPageTest extends FarmPageTest {

    @Test
    void aMistypedReadingAndADoubledFailureArePutRight() {
        register();
        Locator plan = card("Shift plan");
        choose("Manage", "Open the next shift now");
        confirm("Open the shift");
        assertThat(plan).containsText("No recent weather was known");
        reportWaves("0.6");
        button(card("Turbines"), "T007: Running").click();
        field("It needs").selectOption("reset");
        field("It stopped at")
                .fill(LocalDateTime.now(ZoneOffset.UTC)
                        .plusHours(1)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString());
        confirmInVain("Report", "is in the future");
        field("It stopped at").fill("");
        confirm("Report");
        button(card("Turbines"), "T007: In repair, reset").click();
        field("It needs").selectOption("reset");
        doubted("Report", "T007 already has an open reset");
        confirm("Report anyway");
        assertThat(row(plan, "T007")).hasCount(2);
        act("Withdraw", "T007 stopped");
        confirm("Withdraw");
        assertThat(row(plan, "T007")).hasCount(1);

        button(plan, "Accept").click();
        assertThat(plan.locator(".review")).containsText("Accepted");
        reportWaves("5");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(plan.getByText("Waves reach 5 m").first()).isVisible();
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        act("Correct", "waves 5 m");
        field("Significant wave height (m)").fill("0.5");
        confirm("Correct");
        assertThat(plan).not().containsText("Waves reach");

        button(plan, "Plan again").click();
        confirm("Plan again");
        assertThat(plan.locator(".status")).containsText("Draft");
        assertThat(plan).containsText("Waves to 0.5 m");
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    @Test
    void aFormIsRefusedOnceSomeoneElseHasChangedTheFarmAndANameInUseIsQuestioned() {
        register();
        fail("T055", "reset");
        assertThat(row(card("Repair backlog"), "T055")).isVisible();
        choose("Manage", "Register another farm");
        settingsFile().setInputFiles(file("farm.yaml", withFortyTurbines(terms())));
        field("ctv at harbour").fill("1");
        doubted("Register", "There is already a live farm named " + farm);
        assertThat(dialog()).containsText("1 of 1 open repair is dropped: T055 (reset)");
        button(dialog(), "Go back").click();
        button(dialog(), "Cancel").click();

        choose("Manage", "Change the terms");
        settingsFile().setInputFiles(file("farm.yaml", terms()));
        field("ctv at harbour").fill("1");
        api.send("PUT", "live/farms/" + Http.encode(farm) + "/fleet", Map.of("fleet", "harbour:ses=1"))
                .ok();
        confirmInVain("Change", "have changed since you looked at them");
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    /** On the latest report with these words. */
    private void act(String action, String words) {
        card("Reports")
                .locator("li", new Locator.LocatorOptions().setHasText(words))
                .first()
                .locator("button", new Locator.LocatorOptions().setHasText(action))
                .click();
    }
}
