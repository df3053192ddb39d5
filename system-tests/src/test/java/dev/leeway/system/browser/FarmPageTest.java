package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.leeway.system.Feeds;
import dev.leeway.system.RunningStack;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;

/** Gives each test a farm of its own. */
abstract class FarmPageTest extends PageTest {
    final String farm = RunningStack.fresh("north bank");

    /** With one shift a day, six hours from now, the next is a day shift that only the test opens. */
    String terms() {
        String start = LocalTime.now(ZoneOffset.UTC).plusHours(6).toString().substring(0, 2) + ":00";
        // A single preventive job leaves seats free for overrides.
        return farmFile(farm)
                .replace("perYear: 60", "perYear: 1")
                .replaceFirst("shifts: .*", "shifts: {firstStart: \"" + start + "\", hours: 24}");
    }

    /** Without sailing plans. */
    void register() {
        openTheFarmForm();
        field("ctv at harbour").fill("2");
        field("Policy").selectOption("repairs-first");
        field("A reading is stale after (minutes)").fill("1440");
        field(SAILING_PLANS).uncheck();
        confirm("Register");
        assertThat(main().locator("h1")).hasText(farm);
    }

    void openTheFarmForm() {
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
        settingsFile().setInputFiles(file("farm.yaml", terms()));
    }

    /** Sends the open dialog, which must first ask about these words. */
    void doubted(String name, String warning) {
        button(dialog(), name).click();
        assertThat(dialog().locator(".doubt")).containsText(warning);
    }

    void reportWaves(String waveM) {
        choose("Report", "Weather");
        field("Wind at hub height (m/s)").fill("10");
        field("Significant wave height (m)").fill(waveM);
        confirm("Report");
    }

    void fail(String turbine, String task) {
        Feeds.failure(api, farm, Instant.now(), turbine, task);
    }

    Locator trip(String turbine) {
        return card("Shift plan")
                .locator(".vessel")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile(turbine + "\\s*reset")));
    }

    String vesselTo(String turbine) {
        return trip(turbine)
                .locator("h3")
                .innerText()
                .lines()
                .findFirst()
                .orElseThrow()
                .strip();
    }
}
