package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.SECOND;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Dispatch.Cause;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class OverridingTest {
    private final TestRun run = new TestRun();

    /** Each vessel can make two of these four-hour visits, for which it stays. */
    private String[] threeRepairsForTheFirst() {
        run.shift(CALM, "T001 repair", "T002 repair", "T003 repair");
        return new String[] {"skip repair-3", "add repair-3 " + FIRST, "overtime"};
    }

    @Test
    void aTripBeyondTheShiftNeedsOvertimeAndKeepsTheVesselFromTheNext() {
        String[] changes = threeRepairsForTheFirst();
        assertThatThrownBy(() -> run.review(changes[0], changes[1]))
                .hasMessage(
                        "port-ctv-1 would be out for 15.5 h, until Fri 1 Mar 22:30, and the shift ends at Fri 1 Mar 19:00. Give it fewer jobs, or ask for overtime.");

        run.review(changes);
        assertThat(run.dispatch().trips())
                .singleElement()
                .satisfies(trip -> assertThat(trip.overtimeHours()).isCloseTo(3.5, within(1e-6)));
        assertThat(run.shift(CALM).idle())
                .extracting(Dispatch.Idle::vessel, Dispatch.Idle::cause)
                .containsExactly(tuple(FIRST, Cause.AT_SEA));
        assertThatThrownBy(() -> run.review("add repair-3 " + FIRST)).hasMessageContaining("until Fri 1 Mar 22:30");
        assertThat(run.shift(CALM).trips()).extracting(Dispatch.Trip::vessel).containsExactly(FIRST);
    }

    @Test
    void overtimeIsHeldToTheWeatherAndToAbsencesAfterTheShift() {
        String[] changes = threeRepairsForTheFirst();
        run.waves(hour -> hour < 15 ? CALM : STORM);
        assertThatThrownBy(() -> run.review(changes)).hasMessageContaining("Waves reach 5 m before Fri 1 Mar 22:30");
        run.waves(hour -> hour < 12 ? Double.valueOf(CALM) : null);
        assertThatThrownBy(() -> run.review(changes)).hasMessageContaining("unknown");
        run.waves(hour -> hour < 16 ? CALM : STORM);
        UUID absence = run.absent(FIRST, null, 14, 20);
        assertThatThrownBy(() -> run.review(changes)).hasMessageContaining("is unavailable from Fri 1 Mar 21:00");

        run.withdraw(absence);
        run.review(changes);
        run.waves(hour -> hour < 13 ? CALM : STORM);
        assertThat(run.latest().warnings()).singleElement().asString().contains("Waves reach 5 m");
    }

    @Test
    void aHeldVesselReadsHeldAndCanBeReleased() {
        run.shift(CALM, "T001 reset");
        run.review("hold " + FIRST);
        assertThat(run.visits()).containsExactly(SECOND + " reset-1");
        assertThat(run.idle()).containsExactly(Cause.HELD);
        assertThat(run.last().changes())
                .containsExactly(new Outputs.Change(
                        "dispatch",
                        "Shift of Fri 1 Mar 07:00 overridden: held port-ctv-1",
                        "port-ctv-1: T001 reset",
                        "port-ctv-2: T001 reset"));

        run.review("release " + FIRST);
        assertThat(run.visits()).containsExactly(FIRST + " reset-1");
        assertThatThrownBy(() -> run.review("release " + FIRST)).hasMessageContaining("is no vessel that is held");
    }

    @Test
    void aVesselCanBeHeldAfterAReportAndAChangeOfFleet() {
        threeRepairsForTheFirst();
        run.visit(0, "repair-3", true);
        run.apply(new Input.FleetChosen("port:ctv=1"));
        run.review("hold " + FIRST);

        assertThat(run.visits()).containsExactly(SECOND + " repair-3");
        assertThat(run.idle()).containsExactly(Cause.HELD);
        assertThat(run.books().result().trips()).isEqualTo(1);
    }

    @Test
    void aHeldVesselThatHasSailedKeepsTheVisitsThatWereReported() {
        run.shift(CALM, "T001 reset", "T002 reset");
        run.at(3);
        run.visit(0, "reset-1", true);
        run.review("hold " + FIRST);

        assertThat(run.visits()).containsExactly(FIRST + " reset-1", SECOND + " reset-2");
    }

    @Test
    void aReleasedVesselGetsNoTechniciansWhoAreOnAnotherTrip() {
        run.register();
        run.absent("port", 19, 0, 12);
        run.shift(CALM, "T001 reset", "T002 reset", "T003 reset");
        run.review("hold " + SECOND, "skip reset-1", "add reset-1 " + FIRST);
        run.review("release " + SECOND);

        assertThat(run.idle()).containsExactly(Cause.NO_TECHNICIANS);
    }

    @Test
    void oneReviewHoldsSkipsAndAdds() {
        threeRepairsForTheFirst();
        run.review("hold " + FIRST, "skip repair-3", "skip repair-2", "add repair-2 " + SECOND);

        assertThat(run.visits()).containsExactly(SECOND + " repair-2");
    }

    @Test
    void reviewsAreCorrectedAndWithdrawnLatestFirst() {
        Dispatch draft = run.shift(CALM, "T001 reset", "T002 reset");
        UUID first = run.review("skip reset-1");
        UUID second = run.review("hold " + FIRST);
        assertThatThrownBy(() -> run.withdraw(first)).hasMessageContaining("Withdraw that first");

        run.withdraw(second);
        run.apply(new Input.Corrected(run.reviewOf(new Fact.Stamp(first, "planner", run.now), "skip reset-2")));
        assertThat(run.visits()).containsExactly(FIRST + " reset-1");
        run.withdraw(first);
        assertThat(run.dispatch()).isEqualTo(draft);
        assertThat(run.latest().isDraft()).isTrue();
    }
}
