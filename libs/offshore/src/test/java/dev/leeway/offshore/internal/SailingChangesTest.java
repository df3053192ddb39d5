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
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SailingChangesTest {
    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    private String otherThan(String vessel) {
        return vessel.equals(FIRST) ? SECOND : FIRST;
    }

    @Test
    void aMoveLeavesADraftADraftAndOnlyTheLastIsUndone() {
        farm.morning();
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
        farm.morning();
        run.absent(SECOND, null, -1, 20);
        assertThatThrownBy(() -> farm.move("WO1", SECOND, null)).hasMessageContaining("out of service");
        assertThatThrownBy(() -> farm.move("W01", FIRST, null)).hasMessageContaining("WO1");
    }

    @Test
    void aMoveThatChangesNoTripSaysSoAndIsNotKeptTwice() {
        farm.morning();
        String vessel = farm.vesselOf("WO1");
        farm.move("WO1", vessel, null);
        assertThat(farm.doubts()).contains("changes no trip");
        assertThatThrownBy(() -> farm.move("WO1", vessel, null)).hasMessageContaining("made already");
    }

    @Test
    void aReviewIsMovesAndHolds() {
        farm.morning();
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
        farm.morning();
        run.at(3);
        run.review("hold " + farm.vesselOf("WO1"));
        assertThat(farm.doubts()).contains("fetches its teams");
        assertThat(farm.planned()).hasSize(3);
        assertThat(farm.plan().trips()).allMatch(trip -> trip.back().isBefore(hour(5.5)));
        assertThat(farm.warnings()).isEmpty();
    }

    @Test
    void aHoldAfterTheShiftSendsNoOtherVessel() {
        farm.morning();
        String vessel = farm.vesselOf("WO1");
        run.at(12.1);
        run.review("hold " + vessel);
        assertThat(run.visits()).isEmpty();
        assertThat(farm.open()).hasSize(3);
        assertThat(run.costs().trips()).isZero();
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
        farm.morning();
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
        farm.morning();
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
    void aJackUpKeepsItsOwnDispatchAndHasItsTurbineToItself() {
        farm.registerWithAJackUp();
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
