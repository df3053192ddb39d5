package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.leeway.events.Role;
import dev.leeway.system.Feeds;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Signing in, losing the connection, empty screens, and the system's screen. */
class FramePageTest extends PageTest {

    @Test
    void asksForATokenAndGivesAViewerNoControls() {
        go("plans");
        page.getByLabel("Token").fill("wrong");
        button(main(), "Sign in").click();
        assertThat(main()).containsText("That token was refused");
        page.getByLabel("Token").fill(Role.VIEWER.token(stack.token()));
        button(main(), "Sign in").click();
        assertThat(main().locator("h1")).hasText("Plans");
        assertThat(main().locator("button")).hasCount(0);

        signIn(stack.token());
        assertThat(page).hasURL(Pattern.compile("/#/orders(\\?by=supplier)?$"));
        assertThat(button(main(), "Register items")).isVisible();
        go("orders/item?name=nothing-of-the-kind");
        assertThat(main()).containsText("This is not here");

        // The demo's address.
        signIn(stack.token() + "&open=replay");
        assertThat(main().locator("h1")).hasText("Replay");
    }

    @Test
    void saysWhenItIsCutOffAndRecovers() {
        signIn(stack.token());
        page.route("**/api/v1/{events,system}*", Route::abort);
        go("system");
        page.reload();
        assertThat(page.locator(".freshness")).containsText("Connection lost");
        assertThat(main()).containsText("Leeway does not answer");
        page.unrouteAll();
        assertThat(page.locator(".freshness")).containsText("Connected");
        assertThat(row(card("Services"), "scheduler-service")).containsText("Ready");
    }

    @Test
    void repairsADeadLetter() {
        String farm = RunningStack.fresh("farm");
        String misspelt = RunningStack.fresh("fram");

        api.form(
                        "live/farms",
                        Map.of(
                                "farm",
                                new Http.Upload("farm.yaml", farmFile(farm)),
                                "fleet",
                                "harbour:ctv=1",
                                "policy",
                                "repairs-first"))
                .ok();
        Feeds.reading(api, misspelt, Instant.now(), 7, 1.3);
        signIn(stack.token());
        go("system");
        Locator letters = row(card("Dead letters"), misspelt);
        letters.locator("button").click();
        String open = figure("Dead letters").locator("b").innerText();
        confirmInVain("Resend", "It was refused again");
        assertThat(dialog()).containsText("not registered");
        assertThat(letters).hasCount(2);
        assertThat(figure("Dead letters").locator("b")).hasText(open);
        field("The event").fill(field("The event").inputValue().replace(misspelt, farm));
        confirm("Resend");
        assertThat(toasts()).containsText("The event is applied");
        page.reload();
        assertThat(letters).containsText(new String[] {"Applied", "Applied"});
        assertThat(figure("Dead letters").locator("b"))
                .hasText(String.format(Locale.ROOT, "%,d", Long.parseLong(open.replace(",", "")) - 1));
        assertFitsAPhone();
        go("offshore?farm=" + farm);
        assertThat(card("Waves")).containsText("Latest reading 1.3 m");
        api.send("DELETE", "live/farms/" + farm, null).ok();
    }

    @Test
    void aLoadThatEndsLateLeavesANewAddressAlone() {
        String farm = RunningStack.fresh("late");
        api.form(
                        "live/farms",
                        Map.of(
                                "farm",
                                new Http.Upload("farm.yaml", farmFile(farm)),
                                "fleet",
                                "harbour:ctv=1",
                                "policy",
                                "repairs-first"))
                .ok();
        RunningStack.eventually(() -> api.get("timelines/live/farms/" + farm));
        signIn(stack.token());
        // The address changes in the very task in which the farm's load ends, and so before "hashchange".
        page.evaluate("""
                () => {
                  const read = Response.prototype.json;
                  Response.prototype.json = async function () {
                    const answer = await read.call(this);
                    if (!this.url.includes("live/record")) return answer;
                    await new Promise((resume) => setTimeout(resume, 500));
                    location.hash = "#/plans";
                    return answer;
                  };
                }""");
        go("offshore");
        assertThat(main().locator("h1")).hasText("Plans");
        assertThat(page).hasURL(Pattern.compile("#/plans$"));
        api.send("DELETE", "live/farms/" + farm, null).ok();
    }

    @Test
    void namesPostgresAndKafkaWhenTheyStop() {
        signIn(stack.token());
        go("system");
        List<Runnable> killers = List.of(stack.killer("postgres"), stack.killer("kafka"));
        try {
            killers.getFirst().run();
            assertThat(main()).containsText("PostgreSQL does not answer");
            assertThat(row(card("Services"), "Kafka")).containsText("Answers");
            killers.getLast().run();
            page.reload();
            assertThat(main()).containsText("Kafka does not answer");
            assertThat(main()).not().containsText("All are answering");
        } finally {
            stack.up();
        }
        assertThat(figure("Services ready")).containsText("All are answering");
    }

    /** Other tests fill the shared stack, so the lists are emptied on their way to the page. */
    @Test
    void eachEmptyScreenSaysWhatToDoFirst() {
        page.route(
                Pattern.compile(
                        "/api/v1/(timelines|timelines/live/(items|farms|purchase-orders)|replays|studies|dead-letters)\\?"),
                route -> route.fulfill(new Route.FulfillOptions()
                        .setBody("{\"total\":0,\"offset\":0,\"limit\":50,\"items\":[],\"open\":0}")));
        signIn(stack.token());
        assertThat(main()).containsText("No item is live yet");
        assertThat(button(main(), "Register items")).isVisible();
        go("offshore");
        assertThat(main()).containsText("No farm is live yet");
        main().getByText("Replay a past season first").click();
        assertThat(main()).containsText("No season has been replayed");
        go("plans");
        assertThat(main()).containsText("No study has been run");
        go("system");
        assertThat(card("Dead letters")).containsText("Every event could be used");
    }
}
