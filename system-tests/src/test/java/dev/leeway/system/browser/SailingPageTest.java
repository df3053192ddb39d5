package dev.leeway.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.system.Http;
import dev.leeway.system.RunningStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A marine coordinator's morning. The browser is in UTC, and the farm is not. */
class SailingPageTest extends FarmPageTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

    private static final String ORDERS = """
            id,asset,task,hours,skills,value
            WO1,A1,repair,3,,9000
            WO2,B3,repair,4,,8000
            WO3,A3,repair,2,rope-access,7000
            """;

    private static final String CREW = """
            name,base,skills
            Ada,harbour,electrical
            Bram,harbour,electrical
            Carys,harbour,electrical
            Dev,harbour,electrical
            Elin,harbour,electrical
            Femi,harbour,electrical
            Gus,harbour,rope-access
            """;

    private final Instant shift = Instant.now().plus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS);

    @Override
    String terms() {
        return """
                name: %s
                timeZone: Asia/Tokyo
                pricePerMwh: 80
                hubHeightM: 100
                powerCurve: [[3, 0], [13, 8000], [25, 8000]]
                shifts: {firstStart: "%s", hours: 12, nights: false}
                bases:
                  - {id: harbour, latitude: 53.0, longitude: 1.0, annualCost: 0, technicians: 24, berths: {ctv: 2, rib: 1}}
                vessels:
                  - {id: ctv, annualCost: 0, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.05, maxWaveM: 1.5, maxWindMs: 20}
                  - {id: rib, annualCost: 0, speedKnots: 30, technicians: 4, costPerKm: 3, dockHours: 0.25, maxWaveM: 1, maxWindMs: 15,
                     tasks: [survey]}
                tasks:
                  - {id: repair, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 50000, skills: [electrical]}
                  - {id: survey, kind: corrective, perTurbineYear: 1, hours: 1, technicians: 2, cost: 0, penalty: 500, outputLoss: 0.3}
                layout:
                  - {id: OSS, type: substation, latitude: 53.305, longitude: 0.985}
                  - {id: A1, type: turbine, latitude: 53.30, longitude: 1.000, upstream: OSS}
                  - {id: A2, type: turbine, latitude: 53.30, longitude: 1.015, upstream: A1}
                  - {id: A3, type: turbine, latitude: 53.30, longitude: 1.030, upstream: A2}
                  - {id: B1, type: turbine, latitude: 53.31, longitude: 1.000, upstream: OSS}
                  - {id: B2, type: turbine, latitude: 53.31, longitude: 1.015, upstream: B1}
                  - {id: B3, type: turbine, latitude: 53.31, longitude: 1.030, upstream: B2}
                """.formatted(farm, clock(shift));
    }

    @AfterEach
    void retire() {
        api.send("DELETE", "live/farms/" + Http.encode(farm), null);
    }

    @Test
    void aCoordinatorPlansAMorning() {
        openTheFarmForm();
        field("ctv at harbour").fill("2");
        field("rib at harbour").fill("1");
        assertThat(field(SAILING_PLANS)).isChecked();
        confirm("Register");
        assertThat(main()).containsText("No shift has been planned yet");
        importTheLists();

        tab("Sailing plan");
        button(main(), "Send a forecast").click();
        field("Wind and waves").setInputFiles(file("forecast.csv", forecast()));
        confirm("Send");
        button(main(), "Plan it now").click();
        confirm("Open the shift");
        assertThat(figure("Jobs")).containsText(Pattern.compile("3\\s*of 3"));
        assertThat(figure("Room to improve")).containsText("No plan for this shift is worth more");
        assertThat(card("The week").getByRole(AriaRole.HEADING)).not().hasCount(1);
        SailingPlan.Trip trip = plan().trips().getFirst();
        assertThat(card("Trips")).containsText("Leaves " + clock(trip.depart()) + ", back " + clock(trip.back()));
        assertThat(card("Map").getByLabel("A1: Stopped, WO1 (repair)")).isVisible();
        assertThat(card("Map").locator(".routes")).containsText(Pattern.compile("To harbour: 18\\d° S, 3\\d.km"));
        button(card("Timeline"), "WO2, repair at B3").click();
        assertThat(card("Map").locator(".asset:has(.lit)")).hasAccessibleName(Pattern.compile("^B3"));
        assertFitsAPhone();

        // Gus alone can do WO3.
        pick(visit("WO3"), "Gus", "Report sick");
        assertThat(card("Ashore"))
                .containsText(Pattern.compile("Gus.*Sick", Pattern.DOTALL | Pattern.CASE_INSENSITIVE));
        assertThat(card("Left out")).containsText("WO3");
        assertThat(card("Sailing plan").getByLabel("Changed since the last draft"))
                .containsText("WO3");

        moveSomeoneAshore();
        String other = moveAJobByKeyboard();
        button(card("Sailing plan"), "Accept").click();
        assertThat(card("Sailing plan").locator(".review")).containsText("Accepted by planner");
        assertThat(printedPages()).isEqualTo(2);
        card("Trips").getByLabel("Manifest of " + other).click();
        assertThat(main().getByRole(AriaRole.ARTICLE)).containsText("Persons on board: 2");
        assertThat(row(main(), "Drop")).containsText("53°18.600′N 001°01.800′E");
        assertThat(printedPages()).isEqualTo(1);
        assertFitsAPhone();
        page.goBack();

        pick(visit("WO2"), "Report", "Partly done…");
        field("Hours worked").fill("2.5");
        confirm("Report");
        assertThat(visit("WO2")).containsText("Partly done: 2.5 h worked, 1.5 h left");
        button(card("Trips"), "Hold " + trip.vessel()).click();
        field("Reason").fill("Engine alarm");
        confirm("Hold");
        assertThat(button(card("Trips"), "Release " + trip.vessel())).isVisible();
        tab("Work orders");
        assertThat(row(main(), "WO2")).containsText("1.5 h");
    }

    private void importTheLists() {
        tab("Crew");
        button(main(), "Import").click();
        field("Crew list").setInputFiles(file("crew.csv", CREW));
        confirm("Import");
        assertThat(card("Crew list")).containsText("7 technicians");
        assertFitsAPhone();

        tab("Work orders");
        button(main(), "Import").click();
        field("Work orders").setInputFiles(file("orders.csv", ORDERS.replace("B3", "B33")));
        assertThat(dialog().locator(".edit-outcome")).containsText("'B33'");
        field("Work orders").setInputFiles(file("orders.csv", ORDERS));
        assertThat(dialog().locator(".edit-outcome")).containsText("3 work orders opened");
        confirm("Import");
        assertThat(row(main(), "WO3")).containsText("rope-access");
        assertFitsAPhone();
    }

    private void moveSomeoneAshore() {
        String name = plan().trips().getFirst().names().getFirst();
        pick(card("Trips"), name, "Move…");
        field("Move them to").selectOption("Ashore");
        assertThat(dialog().locator(".edit-outcome")).containsText("This costs nothing");
        confirm("Move");
        assertThat(card("Ashore")).containsText(name);
        assertThat(card("Trips")).not().containsText(name);
    }

    /** Returns the vessel that then has WO2. */
    private String moveAJobByKeyboard() {
        String other = plan().trips().getFirst().vessel().endsWith("1") ? "harbour-ctv-2" : "harbour-ctv-1";
        Locator outcome = dialog().locator(".edit-outcome");
        button(visit("WO2"), "Move WO2").press("Enter");
        field("Move it to").selectOption("on:harbour-rib-1");
        assertThat(outcome.getByRole(AriaRole.ALERT)).containsText("repair");
        confirmInVain("Move", "repair");
        field("Move it to").selectOption("on:" + other);
        assertThat(outcome).containsText(Pattern.compile("This costs €\\d"));
        assertThat(row(outcome, "No trip")).containsText(Pattern.compile(other + "\\s*No trip\\s*\\d\\d:\\d\\d to"));
        assertThat(plan().trips()).hasSize(1);
        assertFitsAPhone();
        field("Reason").press("Enter");
        assertThat(card("Trips").getByLabel(other, exactly())).containsText("WO2");

        button(card("Sailing plan"), "Undo WO2 moved to " + other).click();
        assertThat(card("Trips").locator(".routed")).hasCount(1);
        visit("WO2")
                .locator(".when")
                .dragTo(card("Trips").locator(".idle", new Locator.LocatorOptions().setHasText(other)));
        assertThat(field("Move it to")).hasValue("on:" + other);
        confirm("Move");
        return other;
    }

    @Test
    void listsAreKeptByForm() throws IOException {
        registerByApi(false);
        button(main(), "Switch on sailing plans").click();
        confirm("Switch on");

        tab("Crew");
        button(main(), "Add a technician").click();
        field("Name").fill("Ada O'Neil/Berg");
        field("Skills").fill("Electrical, Rope access");
        field("Days on").fill("14");
        confirmInVain("Add", "A rotation needs");
        field("Days off").fill("7");
        button(dialog(), "Add a certificate").click();
        field("Certificate 1").fill("medical");
        field("Last day of certificate 1").fill("2020-01-31");
        doubted("Add", "only those on it are sent");
        confirm("Add anyway");
        Locator ada = row(main(), "Ada O'Neil/Berg");
        assertThat(ada).containsText(Pattern.compile("rope-access.*14 on, 7 off.*Expired", Pattern.DOTALL));
        pick(ada, "Change", "Edit");
        field("Last day of certificate 1").fill("2099-01-31");
        confirm("Save");
        assertThat(ada).containsText(Pattern.compile("14 on, 7 off.*medical to 31 Jan 2099", Pattern.DOTALL));

        tab("Work orders");
        button(main(), "Add a work order").click();
        field("Number").fill("WO9");
        field("Asset").selectOption("B2");
        field("Task").selectOption("repair");
        field("Due").fill("2099-03-04T09:30");
        confirm("Add");
        assertThat(api.get(view() + "/work-orders").at("/items/0/order/due").asText())
                .isEqualTo("2099-03-04T00:30:00Z");
        Locator order = row(main(), "WO9");
        pick(order, "Change", "Edit");
        field("Priority").selectOption("Urgent");
        confirm("Save");
        assertThat(order).containsText(Pattern.compile("Urgent.*4 Mar, 09:30", Pattern.DOTALL));
        pick(order, "Change", "Report progress");
        field("Hours still to do").fill("1.25");
        confirm("Report");
        assertThat(order).containsText("1.25 h");
        assertThat(Files.readString(
                        page.waitForDownload(() -> choose("Export", "CSV")).path()))
                .contains("WO9,B2,repair,1.25");
        pick(order, "Change", "Close");
        confirm("Close it");
        assertThat(main()).containsText("No work order is open");
    }

    @Test
    void aLongTripPrintsOnOnePage() {
        registerByApi(true);
        String orders = IntStream.range(0, 24)
                .mapToObj(at -> "WO" + at + "," + "AB".charAt(at % 2) + (1 + at % 3) + ",repair,0.25,9000\n")
                .collect(Collectors.joining("", "id,asset,task,hours,value\n", ""));
        upload("work-orders", orders);
        upload("crew", CREW);
        openTheShift();
        assertThat(figure("Jobs")).containsText(Pattern.compile("24\\s*of 24"));
        card("Trips").getByLabel("Manifest of harbour-ctv-1").click();
        assertThat(main().getByRole(AriaRole.ARTICLE).locator("tbody tr")).hasCount(48);
        assertThat(printedPages()).isEqualTo(1);
    }

    private void registerByApi(boolean sailingPlans) {
        var file = new Http.Upload("farm.yaml", terms());
        api.form("live/farms", Map.of("farm", file, "fleet", "harbour:ctv=1", "sailingPlans", sailingPlans))
                .ok();
        RunningStack.eventually(() -> api.get(view()));
        signIn(stack.token());
        go("offshore?farm=" + Http.encode(farm));
    }

    private void upload(String list, String content) {
        var form = Map.of("file", new Http.Upload(list + ".csv", content), "forecast", true);
        api.form("live/farms/" + Http.encode(farm) + "/" + list, form).ok();
    }

    private void openTheShift() {
        upload("weather", forecast());
        button(main(), "Plan it now").click();
        confirm("Open the shift");
    }

    /** Three calm days. */
    private static String forecast() {
        Instant now = Instant.now().truncatedTo(ChronoUnit.HOURS);
        return IntStream.range(0, 72)
                .mapToObj(hour -> now.plus(hour, ChronoUnit.HOURS) + ",9,0.8\n")
                .collect(Collectors.joining("", "time,wind_ms,wave_m\n", ""));
    }

    private String view() {
        return "timelines/live/farms/" + Http.encode(farm);
    }

    private SailingPlan plan() {
        return api.get(view() + "/sailing-plan", SailingPlan.class);
    }

    private static String clock(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm").format(time.atZone(ZONE));
    }

    private static Locator.GetByLabelOptions exactly() {
        return new Locator.GetByLabelOptions().setExact(true);
    }

    private Locator visit(String job) {
        return card("Trips").getByLabel(job, exactly());
    }

    private void tab(String name) {
        Locator link = main().locator(".tabs").getByText(name);
        link.click();
        assertThat(link).hasAttribute("aria-current", "page");
    }

    /** Two clicks: a menu, and its entry. */
    private static void pick(Locator within, String menu, String entry) {
        within.locator("summary").getByText(menu).first().click();
        button(within, entry).click();
    }

    /** The same on A4 and on Letter. */
    private long printedPages() {
        List<Long> counts = List.of("A4", "Letter").stream()
                .map(paper -> new String(page.pdf(new Page.PdfOptions().setFormat(paper)), StandardCharsets.ISO_8859_1))
                .map(pdf ->
                        Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
                .distinct()
                .toList();
        assertThat(counts).hasSize(1);
        return counts.getFirst();
    }
}
