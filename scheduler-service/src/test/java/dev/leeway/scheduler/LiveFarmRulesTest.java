package dev.leeway.scheduler;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.events.Alert;
import dev.leeway.events.Names;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.Review;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmReports.Outcome;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.FarmView;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.WeatherTerms;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A turbine earns 100 an hour here, and a trip costs 740.80. Shifts are decided an hour before they start. */
class LiveFarmRulesTest {
    private static final String FARM = "test";
    private static final String FIRST = "port-ctv-1";
    private static final String SECOND = "port-ctv-2";
    private static final double CALM = 1;
    private static final double STORM = 4;

    private final MemorySite site =
            new MemorySite(new SchedulerRules(new SimpleMeterRegistry()), Names.farm(FARM), hour(-2));
    private Farm farm = TestFarm.plain();
    private Policy policy = Policy.REPAIRS_FIRST;
    private int seasonShifts = 730;
    private boolean unreportedIsDone = true;
    private int next;

    private static Instant hour(int afterStart) {
        return START.plus(Duration.ofHours(afterStart));
    }

    private void register(String fleet) {
        SeasonTerms season =
                SeasonTerms.of(farm, Fleet.parse(fleet, farm), policy, hour(12 * next), seasonShifts, List.of(), 92);
        var routine = new FarmInputs.Routine(Duration.ofHours(1), Duration.ofHours(3), unreportedIsDone, null, null);
        site.take(new FarmShifts.Opened(Names.LIVE, FARM, season, routine, null));
    }

    private void tasks(Task... tasks) {
        farm = TestFarm.of(ZoneOffset.UTC, false, List.of(), List.of(tasks));
    }

    /** Each failure is written as its turbine and task. */
    private Dispatch shift(double waveM, String... failing) {
        Instant start = hour(12 * next++);
        site.runUntil(Collections.max(List.of(site.now(), start.minusSeconds(3600))));
        List<Reading> readings = IntStream.range(0, 12)
                .mapToObj(hour -> new Reading(start.plusSeconds(3600L * hour), 10.0, waveM))
                .toList();
        List<Failure> failures = Stream.of(failing)
                .map(each -> new Failure(start, each.substring(0, 4), each.substring(5), false))
                .toList();
        var shift = new Shift(WeatherTerms.of(farm, List.of(), START).shift(start, readings), failures, List.of());
        site.take(new FarmShifts.ShiftOpened(Names.LIVE, FARM, shift, FarmShifts.Basis.FORECAST, site.now()));
        assertThat(view().nextShift()).as(view().alerts().toString()).isAfter(start);
        return dispatch();
    }

    private FarmView view() {
        return site.shown(FarmView.class);
    }

    private Dispatch dispatch() {
        return site.published(FarmDecisions.Dispatched.class).getLast().dispatch();
    }

    private void report(String job, Outcome outcome) {
        site.take(new FarmReports.Visit(Names.LIVE, FARM, null, job, outcome));
    }

    private void override(List<String> hold, List<String> skip, FarmReports.Assignment... add) {
        var review = new Review("planner", site.now(), true, "a reason");
        site.take(
                new FarmReports.Reviewed(Names.LIVE, FARM, dispatch().start(), review, hold, skip, List.of(add), null));
    }

    private void accept(String fleet) {
        site.take(new FarmReports.FleetAccepted(Names.LIVE, FARM, fleet, new Review("planner", site.now(), false, "")));
    }

    @ParameterizedTest
    @EnumSource(Farm.Overlap.class)
    void aSkippedTripCostsWhatStayingInHarbourDoesAndCanBeSentAgain(Farm.Overlap overlap) {
        farm = farm.withOverlap(overlap);
        register("port:ctv=2");
        shift(CALM, "T002 reset");
        SeasonResult planned = view().result();

        override(List.of(), List.of("reset-1"));
        assertThat(dispatch().idle())
                .extracting(Dispatch.Idle::cause)
                .containsExactly(Dispatch.Cause.CALLED_OFF, Dispatch.Cause.NO_WORK);
        assertThat(view().result().totalCost()).isCloseTo(2 * 100 + 12 * 100, within(1e-6));
        assertThat(view().result().availability()).isCloseTo(0.9, within(1e-9));

        override(List.of(), List.of(), new FarmReports.Assignment(SECOND, "reset-1"));
        assertThat(dispatch().trips()).extracting(Dispatch.Trip::vessel).containsExactly(SECOND);
        assertThat(view().result())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-6, Double.class)
                .isEqualTo(planned);
    }

    @Test
    void aPlannerCannotSendAVesselIntoAStormOrWithoutCrews() {
        register("port:ctv=2");
        shift(STORM, "T001 reset", "T002 reset");
        assertThatThrownBy(() -> override(List.of(), List.of(), new FarmReports.Assignment(FIRST, "reset-1")))
                .hasMessageContaining("Waves reach 4 m, over its limit of 1.5 m");

        site.take(new FarmReports.Unavailable(Names.LIVE, FARM, null, "port", 21, hour(12), hour(24)));
        shift(CALM);
        assertThatThrownBy(() -> override(List.of(), List.of(), new FarmReports.Assignment(FIRST, "reset-2")))
                .hasMessageContaining("3 technicians at work, and the visits need 4");
    }

    @Test
    void anAbsenceWithinAShiftKeepsTheVesselInForThatShiftOnly() {
        register("port:ctv=1");
        site.take(new FarmReports.Unavailable(Names.LIVE, FARM, FIRST, null, null, hour(2), hour(12)));

        assertThat(shift(CALM, "T001 reset").trips()).isEmpty();
        assertThat(shift(CALM).trips()).hasSize(1);
        assertThat(view().unavailable()).isEmpty();
    }

    @Test
    void aReportAfterTheNextShiftIsDecidedIsAboutTheVisitThatWasMade() {
        register("port:ctv=2");
        shift(CALM, "T001 repair", "T002 reset");
        shift(CALM);

        report("repair-1", Outcome.ABORTED);
        report("reset-1", Outcome.ABORTED);
        report("reset-1", Outcome.ABORTED);
        assertThat(view().outcomes()).isEmpty();
        assertThat(view().backlog()).extracting(DeskState.Job::visitsLeft).containsExactly(1);
        override(List.of(FIRST), List.of());
        assertThat(dispatch().visits())
                .containsExactly(
                        new Dispatch.Visit("reset-1", "T002", "reset", 1, 1),
                        new Dispatch.Visit("repair-1", "T001", "repair", 1, 2));
    }

    @Test
    void aLateReportCallsOffTheTripThatWouldRepeatItsVisit() {
        unreportedIsDone = false;
        register("port:ctv=1");
        shift(CALM, "T002 reset");
        assertThat(shift(CALM).trips()).hasSize(1);

        report("reset-1", Outcome.DONE);

        assertThat(dispatch().trips()).isEmpty();
        assertThat(view().result().trips()).isEqualTo(1);
        assertThat(shift(CALM).trips()).isEmpty();
    }

    @Test
    void repairsStayOpenThroughShiftsThatAnOutageMissed() {
        register("port:ctv=1");
        site.runUntil(hour(13));

        assertThat(shift(CALM, "T002 reset").idle())
                .extracting(Dispatch.Idle::cause)
                .containsExactly(Dispatch.Cause.MISSED);
        assertThat(shift(CALM).visits()).extracting(Dispatch.Visit::turbine).containsExactly("T002");
    }

    @Test
    void aChangedFarmKeepsItsSeasonAndTheServicesThatAreDone() {
        var service = new Task("service", Task.Kind.PREVENTIVE, 10, 6, 6, 3, 0, 1000, 50_000, false, false);
        tasks(service, TestFarm.RESET, TestFarm.REPAIR);
        register("port:ctv=1");
        assertThat(shift(CALM).visits())
                .extracting(Dispatch.Visit::turbine)
                .containsExactly("T001", "T002", "T003", "T004");
        shift(STORM, "T001 repair", "T005 reset", "T006 repair");
        site.runUntil(hour(13));

        tasks(
                new Task("repair", Task.Kind.CORRECTIVE, 2, 4, 4, 3, 0, 600, 80_000, false, false),
                new Task("service", Task.Kind.PREVENTIVE, 9, 6, 6, 3, 0, 1000, 50_000, false, false));
        farm = farm.withTurbines(farm.turbines().subList(1, 10));
        register("port:ctv=1");

        assertThat(view().seasonStart()).isEqualTo(START);
        assertThat(view().preventive()).containsExactly(new FarmView.Preventive("service", 9, 3, 6, 1));
        assertThat(shift(CALM).visits())
                .extracting(visit -> visit.turbine() + " " + visit.task() + " " + visit.visit())
                .containsExactly("T006 repair 1", "T005 service 1", "T006 service 1", "T007 service 1");
    }

    @Test
    void anUnreportedVisitOfATaskThatIsGoneStallsNothing() {
        unreportedIsDone = false;
        register("port:ctv=1");
        shift(CALM, "T001 repair", "T002 reset");
        tasks(TestFarm.RESET);
        register("port:ctv=1");

        assertThat(shift(CALM).visits()).extracting(Dispatch.Visit::job).containsExactly("reset-1");
    }

    @Test
    void newTermsAskForAPlanAndDropOneMadeForTheOld() {
        policy = Policy.PRICED;
        register("port:ctv=1");
        shift(STORM);
        site.runUntil(hour(1));
        tasks(new Task("reset", Task.Kind.CORRECTIVE, 9, 2, 6, 2, 0, 0, 20_000, false, false));
        register("port:ctv=1");
        site.take(new FarmDecisions.Planned(
                Names.LIVE, FARM, 0, new Plan("old", 0, Tuning.DEFAULT, List.of(0.0, 5.0, 2.0), null)));

        assertThat(shift(STORM).plan()).isEqualTo("default");
        PlanRequest request =
                site.published(FarmDecisions.PlanWanted.class).getLast().request();
        assertThat(request.trigger()).isEqualTo(PlanRequest.Trigger.NEW_TERMS);
        assertThat(request.failureRates()).containsExactly(9.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"port:ctv=1", "port:ctv=2", "none"})
    void acceptingAnyFleetEndsTheRecommendation(String fleet) {
        register("port:ctv=1");
        var advice = new Plan.Recommendation(Fleet.parse("port:ctv=2", farm), 5000);
        site.take(new FarmDecisions.Planned(
                Names.LIVE, FARM, 0, new Plan("p", 0, Tuning.DEFAULT, farm.failureRates(), advice)));
        assertThat(view().recommended()).isNotNull();

        accept(fleet);

        assertThat(view().recommended()).isNull();
        assertThat(site.published(Alert.class)).extracting(Alert::cleared).containsExactly(false, true);
    }

    @Test
    void aCharterAndAFailuresTimePassToTheNextSeason() {
        var onRequest = new Hire(0, 0, null, null, new Charter(1, 700, 2, 1));
        farm = new Farm(
                FARM,
                farm.turbines(),
                farm.production(),
                farm.overlap(),
                farm.timeZone(),
                farm.shifts(),
                farm.bases(),
                List.of(new VesselType("ctv", onRequest, 20, 12, 10, 5, 0.25, 1.5, 20, List.of(), true, false, false)),
                farm.tasks());
        seasonShifts = 3;
        register("port:ctv=1");
        assertThat(shift(STORM, "T002 reset").requested()).containsExactly(FIRST);
        shift(STORM);
        shift(STORM);

        Dispatch first = shift(STORM);

        assertThat(first.shift()).isZero();
        assertThat(first.requested()).isEmpty();

        assertThat(view().backlog()).containsExactly(new DeskState.Job("reset", 1, "T002", START, 1));
        assertThat(shift(CALM).trips()).hasSize(1);
    }

    @Test
    void retirementClearsAlertsAndRaisesNoMore() {
        register("port:ctv=1");
        site.take(new FarmShifts.Watched(Names.LIVE, FARM, null, true, List.of()));
        site.take(new FarmShifts.Closed(Names.LIVE, FARM, List.of()));
        site.take(new PlanRefused(Names.LIVE, Names.farm(FARM), "too late", null));

        assertThat(site.published(Alert.class)).extracting(Alert::cleared).containsExactly(false, true);
    }
}
