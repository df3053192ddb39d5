package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.SailingRun.order;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.SECOND;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SailingDraftsTest {
    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    /** A draft with three teams of two, and two technicians to spare. */
    private void morning() {
        run.register();
        farm.crew(8);
        farm.send(order("WO1 T001 reset", 6.0), order("WO2 T002 reset", 6.0), order("WO3 T003 reset", 6.0));
        run.shift(CALM);
    }

    private String otherThan(String vessel) {
        return vessel.equals(FIRST) ? SECOND : FIRST;
    }

    @Test
    void theOptimiserIsAskedOnceAndBringsTheBoundAndTheOutlook() {
        morning();
        assertThat(farm.plan().bound()).isNull();
        assertThat(run.wanted).hasSize(1);
        assertThat(run.wanted.getFirst().request().previous()).isNull();

        farm.answer();
        SailingPlan answered = farm.plan();
        assertThat(answered.bound()).isNotNull();
        assertThat(answered.outlook()).hasSize(7);
        run.waves(_ -> 1.1);
        assertThat(farm.plan()).isEqualTo(answered);
        assertThat(run.wanted).hasSize(1);

        run.waves(hour -> hour == 50 ? STORM : CALM);
        assertThat(run.wanted).hasSize(2);
        assertThat(run.wanted.getLast().request().previous()).isEqualTo(answered.trips());
        assertThat(farm.plan().trips()).isEqualTo(answered.trips());
    }

    @Test
    void anAnswerThatIsOutOfDateOrLateChangesNoTrip() {
        morning();
        Outputs.SailingWanted first = run.wanted.getFirst();
        farm.progress("WO3", 0);
        assertThat(run.wanted).hasSize(1);
        farm.answer(first, farm.solved(first));
        assertThat(farm.planned()).containsExactlyInAnyOrder("WO1", "WO2");
        assertThat(farm.plan().outlook()).isNotEmpty();
        assertThat(farm.plan().bound()).isNull();
        assertThat(run.wanted).hasSize(2);

        run.at(0);
        farm.answer(run.wanted.get(1), farm.solved(first));
        assertThat(farm.planned()).containsExactlyInAnyOrder("WO1", "WO2");
    }

    @Test
    void anAnswerThatIsLostIsAskedForAgainAndOneThatFailsIsNot() {
        morning();
        run.at(-0.9);
        assertThat(run.wanted).hasSize(2);
        farm.answer(run.wanted.getLast(), null);
        run.at(-0.5);
        assertThat(run.wanted).hasSize(2);
        assertThat(farm.planned()).hasSize(3);
    }

    @Test
    void aShiftThatOpensAtItsStartWaitsForTheAnswerButNotForLong() {
        run.notice = Duration.ZERO;
        run.policy = Policy.REPAIRS_FIRST;
        morning();
        assertThat(run.state().deadline()).isEqualTo(hour(0).plusSeconds(300));
        farm.answer();
        assertThat(run.latest().isDraft()).isFalse();
        assertThat(farm.plan().bound()).isNotNull();

        run.shift(CALM);
        run.at(12.1);
        assertThat(run.latest().isDraft()).isFalse();
    }

    @Test
    void nobodySailsOnUnknownWeatherAndAForecastBringsADraft() {
        morning();
        run.waves(_ -> null);
        assertThat(run.idle()).containsOnly(Dispatch.Cause.NO_WEATHER_DATA).hasSize(2);
        run.at(1);
        run.waves(_ -> CALM);
        assertThat(run.latest().isDraft()).isTrue();
        assertThat(farm.planned()).hasSize(3);
        assertThat(farm.plan().trips()).allMatch(trip -> !trip.depart().isBefore(hour(2)));
    }

    @Test
    void aSettledPlanSailsAgainWhenTheWeatherClears() {
        morning();
        farm.answer();
        run.waves(_ -> STORM);
        farm.answer();
        assertThat(farm.planned()).isEmpty();
        run.waves(_ -> CALM);
        assertThat(farm.planned()).hasSize(3);

        run.waves(_ -> null);
        farm.answer();
        run.at(1);
        run.waves(_ -> CALM);
        assertThat(farm.planned()).hasSize(3);
    }

    @Test
    void editingAJobWhoseTeamIsOutStopsNoOtherInput() {
        morning();
        run.at(3);
        farm.send(new WorkOrder(
                "WO1",
                "T001",
                "reset",
                null,
                40,
                List.of(),
                null,
                hour(9),
                null,
                WorkOrder.Priority.LOW,
                null,
                List.of()));
        run.waves(_ -> 1.2);
        farm.answer();
        farm.planAgain();
        assertThat(farm.drop("WO1").technicians()).isEqualTo(2);
    }

    @Test
    void aSickTechnicianIsAWarningOnAnAcceptedPlanAndOneRequestReplacesThem() {
        morning();
        farm.answer();
        run.review();
        SailingPlan accepted = farm.plan();
        List<String> others = farm.drop("WO2").names();
        String name = farm.drop("WO1").names().getFirst();
        UUID sick = farm.sick(name, -1, 30);
        assertThat(farm.warnings()).contains(name);
        assertThat(farm.plan().trips()).isEqualTo(accepted.trips());
        run.withdraw(sick);
        assertThat(farm.warnings()).isEmpty();

        farm.sick(name, -1, 30);
        farm.planAgain();
        farm.answer();
        assertThat(run.latest().isDraft()).isTrue();
        assertThat(farm.drop("WO1").names()).hasSize(2).doesNotContain(name);
        assertThat(farm.drop("WO2").names()).isEqualTo(others);
        assertThat(String.join(" ", farm.plan().changes())).contains(name).doesNotContain("WO2");
    }

    @Test
    void aTeamIsKeptOnItsJob() {
        morning();
        farm.move("WO1", null, "Tech 8");
        List<String> team = farm.drop("WO1").names();
        run.at(10);
        farm.visited("WO1", 1.0, null);
        assertThat(farm.open("WO1").order().team()).isEqualTo(team).contains("Tech 8");
        run.shift(STORM);
        run.shift(CALM);
        assertThat(farm.drop("WO1").names()).containsExactlyInAnyOrderElementsOf(team);
    }

    @Test
    void aMoveLeavesADraftADraftAndOnlyTheLastIsUndone() {
        morning();
        farm.answer();
        SailingPlan before = farm.plan();
        String other = otherThan(farm.vesselOf("WO1"));
        UUID first = farm.move("WO1", other, null);
        UUID second = farm.move("WO2", null, null);
        farm.answer();
        assertThat(run.latest().isDraft()).isTrue();
        assertThat(farm.vesselOf("WO1")).isEqualTo(other);
        assertThat(farm.planned()).doesNotContain("WO2");
        assertThat(farm.position().undo()).isEqualTo(second);
        assertThatThrownBy(() -> run.withdraw(first)).hasMessageContaining("later change first");

        run.withdraw(second);
        run.withdraw(first);
        assertThat(farm.plan()).isEqualTo(before);
        assertThat(farm.position().moves()).isEmpty();
    }

    @Test
    void aMoveThatBreaksARuleIsRefusedWithIt() {
        morning();
        run.absent(SECOND, null, -1, 20);
        assertThatThrownBy(() -> farm.move("WO1", SECOND, null)).hasMessageContaining("out of service");
        assertThatThrownBy(() -> farm.move("W01", FIRST, null)).hasMessageContaining("WO1");
    }

    @Test
    void aReviewIsMovesAndHolds() {
        morning();
        String vessel = farm.vesselOf("WO1");
        UUID held = run.review("hold " + vessel, "skip WO3");
        assertThat(run.visits()).containsExactlyInAnyOrder(otherThan(vessel) + " WO1", otherThan(vessel) + " WO2");
        assertThat(run.idle()).containsExactly(Dispatch.Cause.HELD);
        assertThatThrownBy(() -> run.review("add WO3 " + vessel)).hasMessageContaining("Held");
        assertThatThrownBy(() -> run.review("add WO3 " + otherThan(vessel), "overtime"))
                .hasMessageContaining("has no overtime");

        UUID released = run.review("release " + vessel, "add WO3 " + vessel);
        assertThat(run.visits()).contains(vessel + " WO3").hasSize(3);
        run.withdraw(released);
        run.withdraw(held);
        assertThat(farm.vesselOf("WO1")).isEqualTo(vessel);
        assertThat(run.latest().isDraft()).isTrue();
    }

    @Test
    void aVesselThatIsHeldAtSeaFetchesItsTeams() {
        morning();
        run.at(3);
        run.review("hold " + farm.vesselOf("WO1"));
        assertThat(farm.doubts()).contains("fetches its teams");
        assertThat(farm.planned()).hasSize(3);
        assertThat(farm.plan().trips()).allMatch(trip -> trip.back().isBefore(hour(5.5)));
        assertThat(farm.warnings()).isEmpty();
    }

    @Test
    void aHoldAfterTheShiftSendsNoOtherVessel() {
        morning();
        String vessel = farm.vesselOf("WO1");
        run.at(12.1);
        run.review("hold " + vessel);
        assertThat(run.visits()).isEmpty();
        assertThat(farm.open()).hasSize(3);
        assertThat(run.costs().trips()).isZero();
    }

    @Test
    void aShiftThatOpensAtItsStartAlsoWaitsForThePolicysPlan() {
        run.notice = Duration.ZERO;
        morning();
        PlanRequest request = Objects.requireNonNull(run.last().request());
        farm.answer();
        assertThat(run.latest().isDraft()).isTrue();
        run.apply(new Input.PlanMade(0, request.state().plan()));
        farm.answer();
        assertThat(run.latest().isDraft()).isFalse();
    }

    @Test
    void aClosedOrderIsAWarningAndItsVisitIsNotBooked() {
        morning();
        run.review();
        farm.progress("WO2", 0);
        assertThat(farm.warnings()).contains("WO2");
        assertThat(farm.planned()).contains("WO2");
        assertThat(run.books().result().visits()).isEqualTo(2);
    }

    @Test
    void planningAgainAtSeaKeepsWhatIsDoneAndTakesInANewFailure() {
        run.register();
        farm.crew(8);
        farm.send(order("WO1 T001 reset", 1.0), order("WO2 T002 reset", 6.0));
        run.shift(CALM);
        run.at(4);
        farm.visited("WO1", null, null);
        SailingPlan.Stop done = farm.drop("WO1");
        UUID failure = run.fail(hour(4), "T005 reset");
        assertThat(farm.warnings()).contains("would also visit T005");

        farm.planAgain();
        assertThat(run.latest().isDraft()).isFalse();
        assertThat(farm.warnings()).isEmpty();
        assertThat(farm.drop("WO1")).isEqualTo(done);
        assertThat(farm.drop("reset-3").time()).isAfterOrEqualTo(hour(4));
        assertThat(run.books().jobs()).isEmpty();
        run.fail(hour(4), "T005 reset");
        assertThat(run.last().repeat()).isTrue();

        run.shift(STORM);
        run.apply(new Input.Corrected(new Fact.Failed(
                new Fact.Stamp(failure, "planner", hour(4)), new Failure(hour(3.5), "T005", "reset", false))));
        assertThat(farm.open()).isEmpty();
        assertThat(run.books().result().visits()).isEqualTo(3);
    }

    @Test
    void aPlannerSaysWhereAVesselReallyIs() {
        morning();
        UUID move = farm.move("WO1", null, "Tech 7");
        run.at(1.6);
        Instant start = run.dispatch().start();
        String vessel = farm.vesselOf("WO1");
        assertThatThrownBy(() -> run.apply(new Input.PlanAgain(start, Map.of(vessel, 9), List.of())))
                .hasMessageContaining("cannot have made 9 stops");

        TestRun late = run.copy();
        late.apply(new Input.PlanAgain(start, Map.of(vessel, 0), List.of()));
        assertThat(new SailingRun(late).plan().drops())
                .allMatch(stop -> !stop.time().isBefore(hour(1.6)));
        assertThat(late.latest().isDraft()).isFalse();

        run.apply(new Input.PlanAgain(start, Map.of(), List.of(vessel)));
        assertThat(run.latest().isDraft()).isTrue();
        assertThat(farm.plan().trips())
                .isNotEmpty()
                .allMatch(trip -> trip.depart().isAfter(hour(2.5)));
        assertThatThrownBy(() -> run.withdraw(move)).hasMessageContaining("planned again");
    }

    @Test
    void aStormAtSeaShortensTheVisitsAndTheRestIsInTheNextDraft() {
        morning();
        run.at(3);
        run.waves(hour -> hour >= 6 && hour < 12 ? STORM : CALM);
        assertThat(farm.warnings()).contains("aves");
        farm.planAgain();
        assertThat(farm.plan().trips()).allMatch(trip -> !trip.back().isAfter(hour(6)));
        double worked = farm.drop("WO1").hours();

        assertThat(worked).isBetween(2.0, 4.0);
        run.shift(CALM);
        run.shift(CALM);
        assertThat(farm.drop("WO1").hours()).isCloseTo(6 - worked, within(1e-6));
    }

    @Test
    void aPastShiftKeepsItsTripsAndLittleElse() {
        morning();
        farm.answer();
        farm.move("WO3", null, null);
        SailingPlan plan = farm.plan();
        run.shift(CALM);
        ShiftRecord past = run.shift(0L);
        assertThat(past.decision().sailingPlan()).isNotNull().satisfies(kept -> {
            assertThat(kept.trips()).isEqualTo(plan.trips());
            assertThat(kept.outlook()).isEmpty();
        });
        assertThat(past.newest().hours()).hasSizeLessThan(48);
        assertThat(past.moves().getFirst().before()).isNull();
    }

    @Test
    void aJackUpKeepsItsOwnDispatchAndHasItsTurbineToItself() {
        var life = new LifeFarm();
        life.repair("reset", 2);
        life.repair("gearbox", 30).lift = true;
        life.vessel("ctv", "reset");
        LifeFarm.Boat jackUp = life.vessel("juv", "gearbox");
        jackUp.workHours = 8.0;
        jackUp.jackingHours = 2;
        run.farm = life.farm();
        run.fleet = "port:ctv=1,port:juv=1";
        run.policy = Policy.REPAIRS_FIRST;
        run.register();
        farm.send(order("WO1 T001 gearbox", null), order("WO2 T002 reset", null));
        run.shift(CALM);
        farm.send("WO3 T001 reset", 2);
        assertThat(run.visits()).contains(FIRST + " WO2");
        assertThat(run.visits().contains("port-juv-1 WO1"))
                .isNotEqualTo(run.visits().contains(FIRST + " WO3"));

        farm.progress("WO3", 0);
        assertThat(run.hoursLeft("WO1")).isEqualTo(24);
        assertThatThrownBy(() -> farm.move("WO1", null, null)).hasMessageContaining("Override the dispatch");
        run.review("skip WO1");
        assertThat(run.visits()).containsExactly(FIRST + " WO2");
        run.review("add WO1 port-juv-1");
        assertThat(run.visits()).containsExactlyInAnyOrder(FIRST + " WO2", "port-juv-1 WO1");
    }
}
