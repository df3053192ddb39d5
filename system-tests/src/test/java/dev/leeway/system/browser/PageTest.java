package dev.leeway.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Gives each test a fresh tab on the shared stack, and fails it on any script error. */
abstract class PageTest {
    static final Path EXAMPLES = RunningStack.ROOT.resolve("examples");
    static final String SAILING_PLANS = "Sailing plans: routes, times and named teams, from work orders";

    private static final Path CHROMIUM =
            Path.of(Objects.requireNonNullElse(System.getenv("LEEWAY_CHROMIUM"), "/usr/bin/chromium"));

    /** It only ends a test that would hang. */
    private static final double PATIENCE_MS = 1000.0 * Long.getLong("patience", 60);

    private static Browser browser;

    RunningStack stack;
    Http api;
    Page page;
    private final List<String> scriptErrors = new ArrayList<>();

    @BeforeAll
    static void startChromium() {
        assumeTrue(
                Files.isExecutable(CHROMIUM) || System.getenv("CI") != null,
                "There is no Chromium at " + CHROMIUM + ". Install it, or set LEEWAY_CHROMIUM.");
        if (browser == null) {
            // The driver and its browser end with this JVM.
            var options = new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
            browser = Playwright.create(options)
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(CHROMIUM));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        }
    }

    @BeforeEach
    void openTab() {
        stack = RunningStack.shared();
        api = stack.api();
        page = browser.newPage(new Browser.NewPageOptions()
                .setViewportSize(1440, 900)
                .setLocale("en-IE")
                .setTimezoneId("UTC"));
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
    }

    @AfterEach
    void closeTab(TestInfo test) {
        String name = test.getTestMethod().orElseThrow().getName();
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(RunningStack.ROOT.resolve("system-tests/target/screenshots/" + name + ".png")));
        page.close();
        assertThat(scriptErrors).isEmpty();
    }

    /** Opens the address that {@code leeway up} prints. */
    void signIn(String token) {
        page.navigate(stack.url().resolve("/#token=" + token).toString());
        page.getByText("Connected", new Page.GetByTextOptions().setExact(true)).waitFor();
    }

    void go(String view) {
        page.navigate(stack.url().resolve("/#/" + view).toString());
    }

    Locator main() {
        return page.getByRole(AriaRole.MAIN);
    }

    Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    Locator card(String title) {
        return page.getByRole(
                AriaRole.REGION, new Page.GetByRoleOptions().setName(title).setExact(true));
    }

    /** A headline figure with its unit and baseline. */
    Locator figure(String name) {
        return page.locator(".figures > div")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^\\s*" + name)));
    }

    static Locator button(Locator within, String name) {
        return within.getByRole(
                AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    static Locator row(Locator within, String text) {
        return within.getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHasText(text));
    }

    void choose(String menu, String entry) {
        Locator opened = page.locator(".heading .menu")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^\\s*" + menu)));
        opened.locator("summary").click();
        button(opened, entry).click();
    }

    /** A field of the open dialog. */
    Locator field(String label) {
        return dialog().getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    /** Opens an item or farm file in the open dialog's form. */
    Locator settingsFile() {
        return field("Open a settings file");
    }

    /** Sends the open dialog, and fails with its refusal if there is one. */
    void confirm(String name) {
        button(dialog(), name).click();
        page.locator("body:not(:has(dialog)), dialog footer .notice").waitFor();
        assertThat(page.locator("dialog footer .notice").allInnerTexts()).isEmpty();
    }

    /** Sends the open dialog, which must refuse with these words and stay open. */
    void confirmInVain(String name, String refusal) {
        button(dialog(), name).click();
        PlaywrightAssertions.assertThat(dialog().locator("footer .notice")).containsText(refusal);
    }

    Locator toasts() {
        return page.locator("#toasts");
    }

    /** From here on the page hears of no change, as if each came just after it was loaded. */
    void stopFollowing() {
        page.route("**/api/v1/events*", Route::abort);
        page.reload();
    }

    /** On a phone nothing may lie off the screen or in a box that scrolls sideways, and the menu takes one row. */
    void assertFitsAPhone() {
        page.setViewportSize(390, 800);
        RunningStack.eventually(() -> assertThat((List<?>) page.evaluate("""
                        [...document.querySelectorAll(".side a, .strip *, main *, dialog *")]
                          .filter((each) => each.checkVisibility() && each.getBoundingClientRect().right > 391)
                          .map((each) => each.outerHTML.slice(0, 80))""")).isEmpty());
        assertThat(page.locator(".side nav a").all().stream()
                        .map(link -> link.boundingBox().y)
                        .distinct())
                .hasSize(1);
        page.setViewportSize(1440, 900);
    }

    /** The example farm under another name. */
    static String farmFile(String name) {
        return Http.Upload.of(EXAMPLES.resolve("wind-farm/farm.yaml"))
                .content()
                .replace("name: wind-farm", "name: " + name);
    }

    /** Without the example's last two strings. */
    static String withFortyTurbines(String farmFile) {
        return farmFile.replaceAll("(?m)^.*id: T0(4[1-9]|5\\d|60),.*\n", "");
    }

    static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8));
    }
}
