package dev.leeway.scheduler;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Pace;
import dev.leeway.events.Replay;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.OpenWork;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.messaging.store.MemorySites;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Tow;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.History;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A farm with assets, wear, parts and tows, through the scheduler's JSON. */
class FarmLifeTest {
    private static final String FARM = "test";

    private final SchedulerRules rules = new SchedulerRules(new SimpleMeterRegistry());

    private static Instant hour(int afterStart) {
        return START.plusSeconds(3600L * afterStart);
    }

    @Test
    void aReplayEqualsTheBacktest() {
        var random = new Random(3);
        LifeFarm life = LifeFarm.withEverything(random);
        life.forecastError = 0.3;
        Farm farm = life.farm();
        int shifts = 200;
        Instant start = farm.calendar().firstAtOrAfter(START);
        List<Reading> readings = LifeFarm.readings(random, hour(-24 * 40), 12 * (shifts + 84));
        SeasonTerms terms = SeasonTerms.of(
                        farm, Fleet.parse(LifeFarm.FLEET, farm), Policy.PRICED, start, shifts, readings, 0)
                .withBacklog(LifeFarm.failures(farm, random, hour(-50), 48, false))
                .withWearSeed(random.nextLong());
        List<ShiftWeather> weather = WeatherTerms.of(farm, readings, start).shifts(start, shifts, readings);
        List<Failure> failures = LifeFarm.failures(farm, random, start, 12 * shifts - 13, true);
        List<Dispatch> backtest = new ArrayList<>();
        SeasonResult result = new Desk(terms)
                .run(
                        weather,
                        failures,
                        _ -> List.of(),
                        request -> request.state().plan(),
                        backtest::add);

        var sites = new MemorySites(rules, "fleet-1", START);
        sites.take(Event.of(new FarmShifts.Opened(
                "fleet-1", FARM, terms, FarmInputs.Routine.USUAL, new Replay("life", shifts, new Pace(0, false)))));
        MemorySite site = sites.site(Names.farm(FARM));
        Instant before = Instant.MIN;
        for (ShiftWeather each : weather) {
            Instant after = before;
            List<Failure> since = failures.stream()
                    .filter(failure ->
                            failure.time().isAfter(after) && !failure.time().isAfter(each.start()))
                    .toList();
            site.take(new FarmShifts.ShiftOpened(
                    "fleet-1", FARM, new Shift(each, since, List.of()), FarmShifts.Basis.MEASURED, START));
            before = each.start();
        }
        site.take(new FarmShifts.Closed("fleet-1", FARM, List.of()));

        assertThat(site.published(FarmDecisions.Dispatched.class))
                .extracting(FarmDecisions.Dispatched::dispatch)
                .isEqualTo(backtest);
        assertThat(site.shown(FarmView.class).result()).isEqualTo(result);
        assertThat(result.abortedTrips()).isPositive();
    }

    @Test
    void aHistoryOfTheFirstReleaseReadsWithEmptyTables() {
        History old = Json.read("""
                {"days": [1], "incomePerHour": [2], "powerKw": [3], "windMs": [4], "calmHours": [5], "leftOut": []}""", History.class);
        assertThat(List.of(old.transitHours(), old.modelPowerKw(), old.expectedCalmHours()))
                .allMatch(table -> table.length == 0);
    }

    @Test
    void theViewShowsWhatEachJobTakesAndWaitsFor() {
        var life = new LifeFarm();
        life.commissioned = LocalDate.of(2020, 1, 1);
        life.service("service", 5).every = new Interval(3650, 3650, null, null);
        LifeFarm.Job converter = life.repair("converter", 14);
        converter.outputLoss = 0.5;
        converter.part = new Part(10, 1);
        life.repair("splice", 20).assets = List.of(Task.CABLE);
        life.repair("hull", 24).tow = new Tow(1, 1, 1);
        life.vessel("ctv", "converter").workHours = 8.0;
        life.vessel("juv", "splice").hire = LifeFarm.charter(2, 3);
        life.vessel("tug", "hull");
        Farm farm = life.farm();
        var site = new MemorySite(rules, Names.farm(FARM), hour(-1));
        site.take(new FarmShifts.Opened(
                Names.LIVE,
                FARM,
                SeasonTerms.of(
                        farm,
                        Fleet.parse("port:ctv=1,port:juv=1,port:tug=1", farm),
                        Policy.REPAIRS_FIRST,
                        START,
                        730,
                        List.of(),
                        0),
                FarmInputs.Routine.USUAL,
                null));
        assertThat(site.warnings())
                .containsExactly(
                        "The window of service is already open on 8 assets, and that work is taken to be still to do.");
        assertThat(site.shown(FarmView.class).work().jobs()).hasSize(8).allMatch(job -> job.partDue() == null);
        for (String failure : List.of("T001 converter", "T002 converter", "T007-cable splice", "T005 hull")) {
            site.take(new FarmShifts.FailureHeard(
                    Names.LIVE,
                    FARM,
                    UUID.nameUUIDFromBytes(Json.bytes(failure)),
                    site.now(),
                    new Failure(
                            site.now(),
                            failure.substring(0, failure.indexOf(' ')),
                            failure.substring(failure.indexOf(' ') + 1),
                            false)));
        }
        List<Reading> hours = TestFarm.calm(START, 36);
        site.take(new FarmShifts.ShiftOpened(
                Names.LIVE,
                FARM,
                new Shift(WeatherTerms.of(farm, List.of(), START).shift(START, hours), List.of(), List.of()),
                FarmShifts.Basis.FORECAST,
                site.now(),
                hours,
                true));
        site.take(new FarmReports.Visit(Names.LIVE, FARM, START, "converter-1", FarmReports.Outcome.DONE, 5.0));

        FarmView view = site.shown(FarmView.class);
        assertThat(view.work().jobs())
                .contains(
                        new OpenWork.Job("converter-1", "converter", "T001", 9, 0.5, 1, null, null, null, null),
                        new OpenWork.Job("converter-2", "converter", "T002", 14, 0.5, 1, null, hour(239), null, null),
                        new OpenWork.Job("splice-1", "splice", "T007-cable", 20, 1, 2, null, null, null, null))
                .filteredOn(job -> job.tow() == OpenWork.Tow.IN_PORT)
                .extracting(OpenWork.Job::inPortUntil)
                .containsExactly(hour(11 + 48));
        assertThat(view.work().output())
                .containsAllEntriesOf(Map.of("T001", 0.5, "T005", 0.0, "T008", 0.0))
                .doesNotContainKey("T006");
        assertThat(view.work().parts())
                .containsExactly(new OpenWork.Stock("converter", 0, List.of(hour(239), hour(239))));
        assertThat(view.work().charters()).containsExactly(new OpenWork.Charter("port-juv-1", hour(48), hour(120)));
        assertThat(view.hoursWorked()).isEqualTo(Map.of("converter-1", 5.0));
        assertThat(site.rows(ChangeRow.class).getLast().summary).endsWith("done, 5 h worked");
        assertThatThrownBy(() ->
                        new FarmReports.Visit(Names.LIVE, FARM, START, "converter-1", FarmReports.Outcome.ABORTED, 5.0))
                .hasMessageContaining("An aborted visit gets no work done");
        assertThatThrownBy(() ->
                        new FarmReports.Visit(Names.LIVE, FARM, START, "converter-1", FarmReports.Outcome.DONE, 0.0))
                .hasMessageContaining("report the visit as aborted");
    }
}
