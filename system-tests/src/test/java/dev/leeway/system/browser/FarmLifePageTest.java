package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.leeway.events.Json;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.system.Http;
import dev.leeway.system.LifeExample;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A farm with cables, substations, parts, tows and charters. */
class FarmLifePageTest extends FarmPageTest {

    @Test
    void aCoordinatorSeesWhatEachJobTakesAndWaitsFor() {
        Instant shift = Instant.now().plus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS);
        api.form("live/farms", LifeExample.live(farm, shift)).ok();
        eventually(() -> api.get("timelines/live/farms/" + Http.encode(farm)));
        signIn(stack.token());
        go("offshore?farm=" + Http.encode(farm));
        Locator backlog = card("Repair backlog");
        Locator plan = card("Shift plan");
        reportWaves("0.6");

        choose("Report", "Failure");
        field("Turbine, substation or cable").selectOption("C04-cable");
        assertThat(field("It needs").locator("option:enabled")).hasText("array-cable");
        confirm("Report");
        assertThat(row(backlog, "C04-cable")).containsText("100% of 3 turbines");
        assertThat(button(card("Turbines"), "C06: Cut off")).isVisible();
        List.of("A01", "A02", "A03").forEach(turbine -> fail(turbine, "converter"));
        fail("D01", "hull");
        fail("D02", "hull");
        assertThat(row(backlog, "D02")).isVisible();

        choose("Manage", "Open the next shift now");
        confirm("Open the shift");
        assertThat(row(backlog, "C04-cable")).containsText(Pattern.compile("100% of 3 turbines\\s*60 h"));
        assertThat(row(backlog, "A03")).containsText(Pattern.compile("Its part is due[^%]*40%"));
        assertThat(row(backlog, "D01")).containsText("Under tow to port");
        assertThat(row(backlog, "D02")).containsText("To be towed to port");
        assertThat(card("Preventive work")).not().containsText("Its part is due");
        assertThat(row(card("Spare parts"), "converter").locator(".badge")).hasText("1");
        assertThat(row(card("Charters"), "harbour-cable-ship-1")).containsText("Requested");
        assertFitsAPhone();

        button(plan, "Override").click();
        field("Reason").fill("The owner has not signed");
        assertThat(field("A03, converter")).hasCount(0);
        field("D02, hull").selectOption("Add to harbour-tug-1");
        confirmInVain("Override", "needs a berth in port");
        field("D02, hull").selectOption("Leave");
        field("Do not request harbour-cable-ship-1 in this shift").check();
        confirm("Override");
        assertThat(card("Charters")).containsText("No vessel is on charter or requested");

        button(plan, "Hours worked on A01 converter").click();
        field("Hours worked").fill("0");
        confirmInVain("Report", "report the visit as aborted");
        field("Hours worked").fill("30");
        doubted("Report", "more than the whole trip");
        field("Hours worked").fill("3");
        confirm("Report");
        assertThat(row(backlog, "A01")).containsText("11 h");
        button(plan, "Aborted D01 hull").click();
        assertThat(row(backlog, "D01")).containsText("To be towed to port");
        api.send("DELETE", "live/farms/" + Http.encode(farm), null).ok();
    }

    @Test
    void aReplayShowsItsForecastsAndItsAbortedTrips() {
        String timeline = api.form("replays/fleet", LifeExample.replay("life", 60))
                .ok()
                .at("/timelines/0")
                .asText();
        String path = "timelines/" + timeline;
        eventually(
                () -> assertThat(api.get(path).at("/standing/phase").asText()).isEqualTo("FINISHED"));
        Instant aborted = api.get(path + "/farms/life/shifts")
                .path("items")
                .valueStream()
                .map(entry -> Json.read(entry, ShiftEntry.class).dispatched().dispatch())
                .filter(dispatch -> dispatch.trips().stream().anyMatch(Dispatch.Trip::aborted))
                .toList()
                .getLast()
                .start();

        signIn(stack.token());
        go("offshore?timeline=" + timeline + "&shift=" + aborted);
        assertThat(main().locator(".heading")).containsText("on forecasts with an error of 40%");
        assertThat(card("Shift plan")).containsText("It was planned on a forecast of");
        assertThat(card("Shift plan")).containsText("Trip aborted");
        assertThat(card("Cost")).containsText("The weather aborted");
        assertFitsAPhone();
    }
}
