package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactsTest {
    private final TestRun run = new TestRun();

    private static Task repair(double cost) {
        return new Task("repair", Task.Kind.CORRECTIVE, 2, 4, 4, 3, 0, cost, 80_000, false, false);
    }

    @Test
    void aFailureReportedTwiceIsQuestionedAndTheOtherJobKeepsItsIdWhenOneIsWithdrawn() {
        run.register();
        UUID first = run.fail(hour(-2), "T001 reset");
        run.fail(hour(-2).plusSeconds(9), "T001 reset");
        assertThat(run.last().doubts())
                .singleElement()
                .asString()
                .contains("T001 already has an open reset, from Fri 1 Mar 05:00");
        run.shift(CALM);
        run.review();

        run.withdraw(first);
        assertThat(run.latest().warnings()).singleElement().asString().contains("is not needed: reset-1");
        run.visit(0, "reset-2", false);
        run.fail(hour(-1), "T002 reset");
        assertThat(run.books().jobs()).extracting(DeskState.Job::id).containsExactly("reset-2", "reset-3");
        assertThat(run.books().result().failures()).isEqualTo(2);
    }

    @Test
    void theSameFailureCountsOnceHoweverLateItIsSentAgain() {
        run.shift(CALM, "T001 reset");
        run.shift(CALM);
        run.shift(CALM);
        run.fail(hour(-1), "T001 reset");

        assertThat(run.last().repeat()).isTrue();
        assertThat(run.books().result().failures()).isEqualTo(1);
    }

    @Test
    void anAbortedVisitTakesBackThePartsOfItsOwnShift() {
        run.tasks(repair(2000));
        run.shift(CALM, "T001 repair");
        run.at(1);
        run.tasks(repair(6000));
        run.register();
        run.shift(STORM);
        assertThat(run.costs().visits()).isEqualTo(2000);

        run.visit(0, "repair-1", false);
        assertThat(run.costs().visits()).isZero();
        run.shift(CALM);
        assertThat(run.costs().visits()).isEqualTo(6000);
    }

    @Test
    void anAbortedServiceLosesNoIncome() {
        run.tasks(new Task("service", Task.Kind.PREVENTIVE, 1, 6, 6, 3, 0, 1000, 50_000, false, false));
        run.shift(CALM);
        assertThat(run.costs().preventiveDowntime()).isCloseTo(600, within(1e-6));

        run.visit(0, "service-1", false);
        assertThat(run.costs().preventiveDowntime()).isZero();
        assertThat(run.books().result().availability()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 80})
    void aRepairWhoseLastVisitIsAbortedHasBeenStoppedEverSinceItFailed(int shiftsLater) {
        run.shift(CALM);
        run.now = hour(5);
        run.fail(hour(4), "T001 reset");
        run.shift(CALM);
        for (int shift = 0; shift < shiftsLater; shift++) {
            run.shift(STORM);
        }
        DeskState before = run.books();

        UUID report = run.visit(12, "reset-1", false);
        assertThat(run.books().jobs()).containsExactly(new DeskState.Job("reset", 1, "T001", hour(4), 1));
        assertThat(run.costs().correctiveDowntime()).isCloseTo(100 * (20 + 12 * shiftsLater), within(1e-6));
        run.withdraw(report);
        assertThat(run.books()).isEqualTo(before);
    }

    @Test
    void aCorrectedFailureKeepsItsJobAndWarnsThePlanThatNamesTheWrongTurbine() {
        run.register();
        UUID fact = run.fail(hour(-2), "T001 repair");
        run.shift(CALM);
        run.review();
        var stamp = new Fact.Stamp(fact, "planner", hour(-2));
        run.apply(new Input.Corrected(new Fact.Failed(stamp, new Failure(hour(-3), "T010", "repair", false))));

        assertThat(run.books().jobs()).containsExactly(new DeskState.Job("repair", 1, "T010", hour(-3), 1));
        assertThat(run.latest().warnings()).containsExactly("repair-1 is at T010, not at T001.");
        assertThatThrownBy(() -> run.apply(
                        new Input.Corrected(new Fact.Failed(stamp, new Failure(hour(0), "T010", "repair", false)))))
                .hasMessageContaining("Fri 1 Mar 07:00 on the farm's clock, is in the future");
    }

    @Test
    void moreAbsentTechniciansThanABaseHasAreQuestioned() {
        run.register();
        run.absent("port", 500, 0, 12);
        assertThat(run.last().doubts())
                .singleElement()
                .asString()
                .contains("port has 24 technicians, and this reports 500 absent");

        run.absent("port", 20, 0, 12);
        assertThat(run.last().doubts()).isEmpty();
        run.absent("port", 5, 6, 30);
        assertThat(run.last().doubts()).singleElement().asString().contains("this makes 25 absent");
    }

    @Test
    void theLastShiftOfASeasonStillTakesReportsAndItsResultIsToldAgain() {
        run.seasonShifts = 1;
        run.shift(CALM, "T001 reset");
        run.shift(CALM);
        run.visit(0, "reset-1", false);

        assertThat(run.ended)
                .extracting(each -> each.result().unfinishedCorrective())
                .containsExactly(0.0, 1.0);
        assertThat(run.visits()).containsExactly(FIRST + " reset-1");
    }
}
