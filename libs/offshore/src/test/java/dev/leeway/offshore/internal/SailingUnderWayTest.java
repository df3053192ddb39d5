package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.SailingRun.order;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.SECOND;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sailing plan from its shift's start until after its end. */
class SailingUnderWayTest {
    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    private SailingPlan.Trip trip(String vessel) {
        return farm.plan().trips().stream()
                .filter(trip -> trip.vessel().equals(vessel))
                .findFirst()
                .orElseThrow();
    }

    private void openNextShiftNow() {
        run.apply(new Input.ShiftOpened(run.conditions(hour(12), 10, _ -> CALM), List.of(), run.now));
    }

    @Test
    void openingTheNextShiftWarnsOfTheVesselsThatAreOut() {
        farm.morning();
        String vessel = farm.vesselOf("WO1");
        String sick = farm.drop("WO1").names().getFirst();
        run.at(3);
        openNextShiftNow();
        assertThat(farm.doubts()).contains(vessel, "can no longer be changed");

        farm.sick(sick, 3, 30);
        assertThat(farm.doubts()).contains("still under way", sick + ", who is on " + vessel);
        assertThatThrownBy(() -> run.apply(new Input.PlanAgain(hour(0)))).hasMessageContaining("Tell its masters");
    }

    @Test
    void openingItWhenAllAreBackWarnsOfNothing() {
        farm.morning();
        run.at(11.9);
        openNextShiftNow();
        assertThat(farm.doubts()).isEmpty();
    }

    /** Also if the team is fetched before it could have begun. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 2})
    void aJobThatIsReportedDoneStaysFinishedWhenItsTeamIsFetchedSooner(double afterDrop) {
        farm.morning();
        String vessel = farm.vesselOf("WO1");
        SailingPlan.Stop drop = farm.drop("WO1");
        run.at(Hours.between(hour(0), drop.time()) + afterDrop);
        UUID done = farm.visited("WO1", null, null);
        run.absent(vessel, null, 0.5, 12);
        farm.planAgain();
        assertThat(trip(vessel).back()).isBefore(hour(6));
        assertThat(farm.open()).doesNotContainKey("WO1");
        assertThat(farm.drop("WO1")).isEqualTo(drop);
        assertThat(farm.plan().changes()).noneMatch(change -> change.contains("WO1"));

        farm.planAgain();
        assertThat(farm.doubts()).contains("still holds");
        TestRun doubted = run.copy();
        doubted.withdraw(done);
        assertThat(doubted.last().doubts()).singleElement().asString().contains("hours that were really worked");

        run.shift(STORM);
        assertThat(farm.open()).doesNotContainKey("WO1").isNotEmpty();
    }

    private void sailTwoVessels() {
        farm.morning();
        farm.move("WO1", FIRST, null);
        farm.move("WO2", FIRST, null);
        farm.move("WO3", SECOND, null);
        run.at(3);
        run.waves(hour -> hour >= 4 && hour < 12 ? STORM : CALM);
        run.at(12.1);
    }

    @Test
    void aHoldAfterTheShiftLeavesTheOtherVesselsAsTheySailed() {
        sailTwoVessels();
        SailingPlan before = farm.plan();
        SailingPlan.Trip other = trip(SECOND);
        UUID held = run.review("hold " + FIRST);
        assertThat(farm.plan().trips()).containsExactly(other);
        assertThat(farm.plan().tripCost()).isEqualTo(other.cost());
        assertThat(run.idle()).containsExactly(Dispatch.Cause.HELD);
        assertThat(farm.open()).containsOnlyKeys("WO1", "WO2");

        run.withdraw(held);
        assertThat(farm.plan()).isEqualTo(before);
    }

    @Test
    void aHoldAfterTheShiftKeepsTheVisitsThatAreReported() {
        sailTwoVessels();
        SailingPlan.Stop done = farm.drop("WO1");
        farm.visited("WO1", null, null);
        run.review("hold " + FIRST);
        assertThat(run.visits()).containsExactlyInAnyOrder(FIRST + " WO1", SECOND + " WO3");
        assertThat(farm.drop("WO1")).isEqualTo(done);
    }

    @Test
    void nothingIsMovedAfterTheShift() {
        sailTwoVessels();
        assertThatThrownBy(() -> farm.move("WO1", null, null)).hasMessageContaining("ended at");
        assertThatThrownBy(() -> farm.move(null, null, "Tech 8")).hasMessageContaining("ended at");
        assertThatThrownBy(() -> run.review("skip WO1")).hasMessageContaining("ended at");
    }

    @Test
    void planningAgainGivesAnIdleVesselItsNoticeThoughAnotherIsAboutToLeave() {
        run.register();
        farm.crew(8);
        farm.send("WO1 T001 reset", 2);
        run.shift(CALM);
        run.waves(hour -> hour < 2 ? STORM : CALM);
        String due = farm.vesselOf("WO1");
        String idle = due.equals(FIRST) ? SECOND : FIRST;
        run.at(1.95);
        farm.send(order("WO2 T002 reset", 6.0));
        farm.planAgain();
        assertThat(trip(due).depart()).isEqualTo(hour(2));

        farm.move("WO2", idle, null);
        assertThat(trip(idle).depart()).isAfterOrEqualTo(hour(2.95));
        assertThat(trip(due).depart()).isEqualTo(hour(2));
        farm.answer();
        run.at(2.2);
        assertThat(farm.warnings()).isEmpty();
    }
}
