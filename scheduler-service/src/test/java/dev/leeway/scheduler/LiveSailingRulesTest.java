package dev.leeway.scheduler;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Facts;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Review;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.fleet.internal.SailingOutcome;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.SailingView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.MemorySite;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.WeatherTerms;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the scheduler stores, sends and answers for a farm with sailing plans. The step's rules are tested in its library. */
class LiveSailingRulesTest {
    private static final String FARM = "test";
    private static final String SITE = Names.farm(FARM);
    private static final WorkOrder WO1 = WorkOrder.of("WO1", "T001", "reset");
    private static final WorkOrder WO2 = WorkOrder.of("WO2", "T002", "reset");

    private final MemorySite site = new MemorySite(new SchedulerRules(new SimpleMeterRegistry()), SITE, hour(-1));
    private final Farm farm = TestFarm.plain();

    private static Instant hour(int afterStart) {
        return START.plus(Duration.ofHours(afterStart));
    }

    @BeforeEach
    void registerWithACrew() {
        register(true);
        List<Technician> crew = Stream.of("Ada", "Bram", "Carys", "Dev", "Elin")
                .map(name -> Technician.of(name, "port", List.of()))
                .toList();
        site.take(new FarmSailing.CrewListed(Names.LIVE, FARM, crew), "Ana");
    }

    private void register(boolean sailingPlans) {
        SeasonTerms season = SeasonTerms.of(
                        farm, Fleet.parse("port:ctv=2", farm), Policy.PRICED, START, 730, List.of(), 0)
                .withSailingPlans(sailingPlans);
        site.take(new FarmShifts.Opened(Names.LIVE, FARM, season, FarmInputs.Routine.USUAL, null));
    }

    private void open(int hour) {
        List<Reading> hours = TestFarm.calm(hour(hour), 12 + 8 * 24);
        var shift = new Shift(WeatherTerms.of(farm, List.of(), START).shift(hour(hour), hours), List.of(), List.of());
        site.take(new FarmShifts.ShiftOpened(
                Names.LIVE, FARM, shift, FarmShifts.Basis.FORECAST, site.now(), hours, true));
    }

    private static FarmSailing.WorkOrders orders(boolean complete, WorkOrder... orders) {
        return new FarmSailing.WorkOrders(Names.LIVE, FARM, List.of(orders), complete, List.of(), Map.of());
    }

    private SailingOutcome order(boolean complete, WorkOrder... orders) {
        site.take(orders(complete, orders), "Ana");
        return site.answer(SailingOutcome.class);
    }

    private FarmView view() {
        return site.shown(FarmView.class);
    }

    private SailingPlan plan() {
        return view().latest().sailingPlan();
    }

    private List<String> openJobs() {
        return view().sailing().orders().stream().map(job -> job.order().id()).toList();
    }

    private SailingEvents.Wanted wanted() {
        return site.published(SailingEvents.Wanted.class).getLast();
    }

    /** As the optimiser would, until nothing more is asked. */
    private void optimise() {
        for (int round = 0; round < 5 && view().sailing().optimising(); round++) {
            SailingRequest request = wanted().unpacked();
            site.take(wanted().answered(
                            Sailing.draft(new Desk(request.terms()), request).withBound(1e6)));
        }
    }

    private List<String> record() {
        return site.rows(ChangeRow.class).stream()
                .map(row -> row.author + ": " + row.summary + (row.reason.isEmpty() ? "" : " (" + row.reason + ")"))
                .toList();
    }

    @Test
    void aListSaysWhatItOpenedChangedAndClosed() {
        assertThat(order(false, WO1, WO2).message()).isEqualTo("2 work orders opened (WO1, WO2).");
        SailingOutcome repeat = order(false, WO1, WO2);
        assertThat(repeat.message()).isEqualTo("No open job has changed.");
        assertThat(repeat.fact()).isNull();

        SailingOutcome next = order(true, WO2.after(2, 1, List.of()), WorkOrder.of("WO3", "T003", "repair"));
        assertThat(List.of(next.opened(), next.changed(), next.closed()))
                .containsExactly(List.of("WO3"), List.of("WO2"), List.of("WO1"));
        assertThat(record())
                .contains("Ana: Work orders WO2, WO3; no other is open", "Ana: WO2 changed", "Ana: WO1 closed");

        site.take(new Facts.Withdrawn(Names.LIVE, SITE, next.fact(), "the wrong file"));
        assertThat(openJobs()).containsExactly("WO1", "WO2");
    }

    @Test
    void progressAndClosingAreFactsThatCanBePutRight() {
        order(false, WO1, WO2);
        UUID progress = site.take(new FarmSailing.Progress(Names.LIVE, FARM, "WO1", 15.0, "a seized bolt"), "Bo");
        UUID closed = site.take(new FarmSailing.Closed(Names.LIVE, FARM, "WO2", "cleared remotely"), "Bo");
        assertThat(openJobs()).containsExactly("WO1");

        site.take(new Facts.Corrected(
                Names.LIVE, SITE, progress, Json.tree(new FarmSailing.Progress(Names.LIVE, FARM, "WO1", 1.5, "")), ""));
        site.take(new Facts.Withdrawn(Names.LIVE, SITE, closed, ""));

        assertThat(view().sailing().orders())
                .extracting(job -> job.order().hours())
                .containsExactly(1.5, 2.0);
        assertThat(record()).contains("Bo: WO1 needs 15 h more (a seized bolt)", "Bo: WO2 closed (cleared remotely)");
    }

    @Test
    void theQuickDraftIsPublishedAtOnceAndTheOptimisersPlanFollows() {
        order(false, WO1, WO2);
        open(0);

        assertThat(site.published(FarmDecisions.Dispatched.class)
                        .getLast()
                        .sailingPlan()
                        .drops())
                .extracting(SailingPlan.Stop::job)
                .containsExactlyInAnyOrder("WO1", "WO2");
        assertThat(view().sailing().optimising()).isTrue();
        assertThat(view().sailing().hours()).hasSize(12 + 8 * 24);
        assertThat(plan().bound()).isNull();

        optimise();
        assertThat(view().sailing().optimising()).isFalse();
        assertThat(plan().bound()).isEqualTo(1e6);
    }

    @Test
    void ifTheOptimiserFailsTheDraftStandsWithAnAlert() {
        order(false, WO1);
        open(0);
        List<SailingPlan.Trip> quick = plan().trips();
        site.take(wanted().failed("It ran out of memory."));

        assertThat(plan().trips()).isEqualTo(quick);
        assertThat(view().sailing().optimising()).isFalse();
        assertThat(view().alerts()).extracting(Alert::cause).containsExactly(Alert.Cause.SAILING_PLAN_FAILED);

        order(false, WO2);
        optimise();
        assertThat(view().alerts()).isEmpty();
    }

    @Test
    void aSickTechnicianIsReplacedAndCanBeTakenBack() {
        order(false, WO1);
        open(0);
        optimise();
        String sick = plan().drops().getFirst().names().getFirst();
        UUID fact = site.take(new FarmSailing.Absent(Names.LIVE, FARM, sick, START, hour(24), "flu"), "Ana");

        assertThat(site.answer(SailingOutcome.class).plan().drops().getFirst().names())
                .hasSize(2)
                .doesNotContain(sick);
        assertThat(site.answer(SailingOutcome.class).plan().changes()).anyMatch(change -> change.contains(sick));
        assertThat(site.published(FarmDecisions.Dispatched.class)
                        .getLast()
                        .sailingPlan()
                        .trips())
                .isEqualTo(plan().trips());
        assertThat(order(false, WO1).plan().changes()).isEmpty();
        assertThat(view().sailing().absences())
                .containsExactly(new SailingView.Absence(fact, sick, START, hour(24), "flu"));
        site.take(new Facts.Withdrawn(Names.LIVE, SITE, fact, ""));
        assertThat(view().sailing().absences()).isEmpty();
    }

    @Test
    void whoeverReportsAnAbsenceHearsThatACommittedPlanStillCountsOnThem() {
        order(false, WO1);
        open(0);
        optimise();
        site.take(new FarmReports.Reviewed(
                Names.LIVE,
                FARM,
                START,
                new Review("Ana", site.now(), false, ""),
                List.of(),
                List.of(),
                List.of(),
                null));
        String sick = plan().drops().getFirst().names().getFirst();
        site.take(new FarmSailing.Absent(Names.LIVE, FARM, sick, START, hour(24), "flu"), "Ana");

        assertThat(site.answer(SailingOutcome.class).message())
                .endsWith("The committed plan's trips stay as they were.");
        assertThat(site.warnings()).anyMatch(warning -> warning.contains(sick));
    }

    @Test
    void aPlanThatIsUnderWayIsStillWarnedOfWhenTheNextShiftHasOpened() {
        order(false, WO1);
        open(0);
        optimise();
        String sick = plan().drops().getFirst().names().getFirst();
        site.runUntil(hour(1));
        open(12);
        assertThat(site.warnings()).anyMatch(warning -> warning.contains("can no longer be changed"));

        int before = site.attention();
        site.take(new FarmSailing.Absent(Names.LIVE, FARM, sick, START, hour(24), "flu"), "Ana");
        assertThat(site.warnings()).anyMatch(warning -> warning.contains("still under way") && warning.contains(sick));
        assertThat(site.attention()).isEqualTo(before + 1);
    }

    @Test
    void aPlanIsNotAcceptedIfItsTeamsHaveChangedSinceItWasShown() {
        order(false, WO1);
        open(0);
        optimise();
        List<SailingPlan.Trip> shown = plan().trips();
        String sick = plan().drops().getFirst().names().getFirst();
        site.take(new FarmSailing.Absent(Names.LIVE, FARM, sick, START, hour(24), "flu"), "Ana");
        assertThat(plan().trips().getFirst().vessel())
                .isEqualTo(shown.getFirst().vessel());

        assertThatThrownBy(() -> accept(shown)).hasMessageContaining("times or teams");
        accept(plan().trips());
        assertThat(view().latest().review()).isNotNull();
    }

    private void accept(List<SailingPlan.Trip> shown) {
        var visit = new FarmReports.Assignment(shown.getFirst().vessel(), "WO1");
        site.take(new FarmReports.Reviewed(
                Names.LIVE,
                FARM,
                START,
                new Review("Ana", site.now(), false, ""),
                List.of(),
                List.of(),
                List.of(),
                List.of(visit),
                List.of(),
                false,
                shown));
    }

    @Test
    void aMoveIsTriedMadeAndUndone() {
        order(false, WO1, WO2);
        open(0);
        optimise();
        List<SailingPlan.Trip> before = plan().trips();
        var move = new FarmSailing.Moved(Names.LIVE, FARM, START, new Move("WO2", null, null, null), "no key");
        site.check(move);
        assertThat(plan().trips()).isEqualTo(before);

        UUID fact = site.take(move, "Ana");
        assertThat(plan().drops()).extracting(SailingPlan.Stop::job).containsExactly("WO1");
        assertThat(view().sailing().moves())
                .containsExactly(new SailingView.Moved(fact, move.move(), "WO2 left out", "Ana", site.now(), true));
        assertThat(record())
                .filteredOn(line -> line.contains("WO2 left out"))
                .singleElement()
                .asString()
                .endsWith("(no key)");

        site.take(new Facts.Withdrawn(Names.LIVE, SITE, fact, ""));
        assertThat(plan().trips()).isEqualTo(before);
    }

    @Test
    void planningAgainAtSeaIsToldWhereTheVesselsAre() {
        order(false, WO1);
        open(0);
        optimise();
        SailingPlan.Trip trip = plan().trips().getFirst();
        site.runUntil(trip.stops().getFirst().time().plusSeconds(60));
        site.take(new FarmReports.PlanAgain(Names.LIVE, FARM, START, "", Map.of(), List.of(trip.vessel())), "Ana");

        assertThat(site.answer(SailingOutcome.class).plan().trips())
                .singleElement()
                .satisfies(again -> assertThat(again.depart()).isAfter(site.now()));
    }

    @Test
    void aPastShiftKeepsItsNames() {
        order(false, WO1);
        open(0);
        optimise();
        List<SailingPlan.Trip> sailed = plan().trips();
        site.runUntil(hour(12));
        open(12);
        site.take(new FarmSailing.TechnicianRemoved(
                Names.LIVE, FARM, sailed.getFirst().names().getFirst()));

        assertThat(site.answer(SailingOutcome.class).message())
                .contains("leaves the crew. The list has 4 technicians.");
        site.transact(open -> assertThat(open.read(Book.DISPATCHES, START.getEpochSecond(), ShiftEntry.class)
                        .orElseThrow()
                        .dispatched()
                        .sailingPlan()
                        .trips())
                .isEqualTo(sailed));
    }

    @Test
    void withoutSailingPlansWorkOrdersAreRefusedWithTheRemedy() {
        register(false);

        assertThatThrownBy(() -> site.take(orders(false, WO1))).hasMessageContaining("Switch sailing plans on");
        assertThat(view().sailing()).isNull();
    }
}
