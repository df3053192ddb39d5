package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermsChangeTest {
    private final TestRun run = new TestRun();

    private static Task repair(String id, double hours, double maxHoursPerVisit) {
        return new Task(id, Task.Kind.CORRECTIVE, 2, hours, maxHoursPerVisit, 3, 0, 600, 80_000, true, false);
    }

    private void shifts(LocalTime firstStart, double hours) {
        Farm farm = run.farm;
        run.farm = new Farm(
                farm.name(),
                farm.turbines(),
                farm.production(),
                farm.overlap(),
                farm.timeZone(),
                new Shifts(firstStart, hours, false),
                farm.bases(),
                farm.vessels(),
                farm.tasks());
    }

    @Test
    void anotherFarmListsWhatIsLostAndGoingBackBeforeTheNextShiftLosesNothing() {
        run.shift(STORM, "T001 repair", "T009 reset", "T010 reset");
        run.at(1);
        run.fail(hour(1), "T002 reset");
        DeskState before = run.books();
        run.tasks(TestFarm.RESET, repair("gearbox", 40, 4));
        run.farm = run.farm.withTurbines(TurbineNames.numbered(9));

        assertThat(run.register())
                .containsExactly(
                        "The farm loses 1 of its 10 turbines: T010.",
                        "2 of 4 open repairs are dropped: T010 (reset) and T001 (repair).");
        assertThat(run.last().changes())
                .extracting(Outputs.Change::summary)
                .contains("Turbines changed", "Task repair removed", "Task gearbox added");
        run.farm = TestFarm.plain();
        run.register();
        assertThat(run.books().jobs()).isEqualTo(before.jobs());
    }

    @Test
    void aRenamedTaskKeepsItsOpenAndItsWaitingRepairs() {
        run.shift(CALM, "T001 repair");
        run.at(1);
        run.fail(hour(1), "T002 repair");
        run.tasks(TestFarm.SERVICE, TestFarm.RESET, repair("mend", 8, 4));

        assertThat(run.register()).containsExactly("The task repair is taken to be renamed mend. Its jobs are kept.");
        assertThat(run.shift(CALM).visits())
                .containsExactly(
                        new Dispatch.Visit("mend-1", "T001", "mend", 2, 2),
                        new Dispatch.Visit("mend-2", "T002", "mend", 1, 2));
        run.visit(0, "repair-1", false);
        assertThat(run.books().jobs()).extracting(DeskState.Job::id).containsExactly("mend-1", "mend-2");
    }

    @Test
    void longerVisitsSayWhatWorkIsRoundedAway() {
        run.shift(CALM, "T001 repair");
        run.at(1);
        run.tasks(TestFarm.RESET, repair("repair", 8, 2));
        assertThat(run.register()).isEmpty();

        run.tasks(TestFarm.RESET, repair("repair", 8, 8));
        assertThat(run.register())
                .singleElement()
                .asString()
                .startsWith("4 h of work already done on repair no longer count");
        assertThat(run.last().changes())
                .containsExactly(new Outputs.Change("terms", "Task repair: longest visit in hours changed", "2", "8"));
    }

    @Test
    void aNewTurbineAbortsNoVisitThatIsStillToCome() {
        run.unreportedIsDone = false;
        run.shift(CALM, "T001 reset");
        run.review();
        run.farm = run.farm.withTurbines(TurbineNames.numbered(11));

        assertThat(run.register()).isEmpty();
        assertThat(run.shifts.lastEntry().getValue().done()).isEmpty();
        run.visit(0, "reset-1", true);
        assertThat(run.shift(CALM).trips()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void movedShiftsKeepTheSeasonAndTheRunningShiftTakesReports(int hours) {
        run.shift(CALM, "T001 reset");
        run.at(3);
        shifts(LocalTime.of(7 + hours, 0), 12);

        assertThat(run.register(hour(12 + hours))).isEmpty();
        run.visit(0, "reset-1", false);
        Dispatch next = run.shift(CALM);
        assertThat(next.start()).isEqualTo(hour(12 + hours));
        assertThat(next.shift()).isEqualTo(1);
        assertThat(next.visits()).extracting(Dispatch.Visit::job).containsExactly("reset-1");
        assertThat(run.books().result().trips()).isEqualTo(2);
    }

    @Test
    void shiftsOfAnotherLengthSayThatTheSeasonEnds() {
        run.shift(CALM, "T001 repair");
        run.at(3);
        shifts(LocalTime.of(3, 0), 8);

        assertThat(run.register(hour(12))).singleElement().asString().startsWith("The season ends after 1 shift,");
        assertThat(run.shift(CALM).visits()).containsExactly(new Dispatch.Visit("repair-1", "T001", "repair", 2, 2));
        assertThat(run.ended).hasSize(1);
    }

    @Test
    void aFleetAtABaseThatTheFarmLacksIsRefusedAndAnEmptyOneQuestioned() {
        run.register();

        assertThatThrownBy(() -> run.apply(new Input.FleetChosen("far:ctv=2")))
                .hasMessageStartingWith("The fleet: ")
                .hasMessageContaining("'far'");
        assertThat(run.apply(new Input.FleetChosen("none")).doubts())
                .singleElement()
                .asString()
                .contains("without vessels");
    }
}
