package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.SECOND;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Dispatch.Cause;
import dev.leeway.offshore.desk.Plan;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
    private final TestRun run = new TestRun();

    @Test
    void aDraftFollowsWeatherAbsencesFailuresAndTheFleet() {
        run.shift(CALM, "T001 reset");
        run.waves(_ -> STORM);
        assertThat(run.idle()).containsExactly(Cause.WEATHER, Cause.WEATHER);
        assertThat(run.published.getLast().weather().mostWaveM()).isEqualTo(5);

        run.waves(_ -> CALM);
        UUID absence = run.absent(FIRST, null, 2, 3);
        run.fail(hour(-1), "T002 reset");
        assertThat(run.visits()).containsExactly(SECOND + " reset-1", SECOND + " reset-2");

        run.apply(new Input.FleetChosen("port:ctv=1"));
        assertThat(run.idle()).containsExactly(Cause.OUT_OF_SERVICE);
        run.withdraw(absence);
        assertThat(run.visits()).containsExactly(FIRST + " reset-1", FIRST + " reset-2");
        assertThat(run.latest().isDraft()).isTrue();
    }

    @Test
    void aDraftIsPublishedOnlyWhenItChangesAndWhenItsShiftStarts() {
        run.shift(CALM, "T001 reset");
        run.waves(_ -> 1.2);
        run.absent("port", 3, 0, 12);
        run.at(-0.01);
        assertThat(run.published).hasSize(1);
        assertThat(run.state().deadline()).isEqualTo(hour(0));

        run.at(0);
        assertThat(run.published).extracting(each -> each.shift().isDraft()).containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCommittedDispatchStaysAndIsWarnedOf(boolean accepted) {
        Dispatch planned = run.shift(CALM, "T001 reset");
        if (accepted) {
            run.review();
        } else {
            run.at(1);
        }
        run.waves(hour -> hour < 3 ? CALM : STORM);
        run.absent(FIRST, null, 2, 30);
        run.absent("port", 23, 0, 12);

        assertThat(run.dispatch()).isEqualTo(planned);
        assertThat(run.published.getLast().shift().warnings())
                .containsExactly(
                        "Waves reach 5 m before Fri 1 Mar 19:00, and the limit of port-ctv-1 is 1.5 m.",
                        "port-ctv-1 is unavailable from Fri 1 Mar 09:00 until Sat 2 Mar 13:00.",
                        "port has 1 technician at work, and the visits need 2.");
    }

    @Test
    void aFailureThatAnAcceptedPlanMissesIsAWarningUntilItIsPlannedAgain() {
        run.shift(CALM, "T001 reset");
        run.review();
        run.fail(hour(-1), "T002 repair");
        assertThat(run.latest().warnings()).singleElement().asString().contains("would also visit T002 (repair)");

        run.apply(new Input.PlanAgain(hour(0)));
        assertThat(run.latest().isDraft()).isTrue();
        assertThat(run.latest().warnings()).isEmpty();
        assertThat(run.dispatch().visits()).hasSize(2);
    }

    @Test
    void crewsStillAtSeaAreWarnedAfterTheNextShiftHasOpened() {
        run.shift(CALM, "T001 reset");
        run.shift(CALM);
        run.apply(new Input.WeatherRevised(run.conditions(hour(0), 10, _ -> STORM)));

        assertThat(run.shift(0L).warnings()).singleElement().asString().contains("Waves reach 5 m");
    }

    @Test
    void aShiftDecidedWithoutWeatherGetsADraftForItsRestWhenACalmForecastComes() {
        run.notice = Duration.ZERO;
        run.register();
        run.fail(hour(-2), "T001 reset");
        run.now = hour(0);
        run.apply(new Input.ShiftOpened(run.conditions(hour(0), 10, _ -> null), List.of(), run.now));
        assertThat(run.idle()).containsOnly(Cause.NO_WEATHER_DATA);
        assertThat(run.latest().isDraft()).isFalse();

        run.now = hour(2.75);
        run.fail(hour(1), "T002 reset");
        run.waves(hour -> hour < 2 ? null : Double.valueOf(STORM));
        assertThat(run.latest().isDraft()).isFalse();
        run.waves(hour -> hour < 2 ? null : Double.valueOf(CALM));

        assertThat(run.visits()).containsExactly(FIRST + " reset-1", FIRST + " reset-2");
        assertThat(run.state().deadline()).isEqualTo(hour(3));
        // Both run again two hours after the vessel leaves.
        assertThat(run.costs().correctiveDowntime()).isCloseTo(100 * (5 + 4), within(1e-6));
    }

    @Test
    void aShiftThatOpensLateIsPlannedForTheHoursThatAreLeft() {
        run.register();
        run.fail(hour(-2), "T001 repair");
        run.fail(hour(-2), "T002 reset");
        run.now = hour(5);
        run.shift(CALM);

        assertThat(run.latest().from()).isEqualTo(hour(6));
        assertThat(run.visits()).containsExactly(FIRST + " reset-1");
    }

    @Test
    void planningAgainUsesOnlyTheHoursThatAreLeft() {
        run.shift(STORM, "T001 repair", "T002 reset");
        run.at(6);
        run.waves(_ -> CALM);
        assertThat(run.dispatch().trips()).isEmpty();

        run.apply(new Input.PlanAgain(hour(0)));
        // The repair's trip takes six and a half hours, and five are left.
        assertThat(run.visits()).containsExactly(FIRST + " reset-1");
        run.at(11.5);
        assertThatThrownBy(() -> run.apply(new Input.PlanAgain(hour(0)))).hasMessageContaining("leaves no time");
    }

    @Test
    void aShiftThatOpensAtItsStartWaitsForThePlanThatItAskedForButNotForLong() {
        run.notice = Duration.ZERO;
        run.policy = Policy.PRICED;
        run.shift(CALM, "T001 reset");
        TestRun unanswered = run.copy();

        run.apply(new Input.PlanMade(0, new Plan("new", 0, Tuning.DEFAULT, run.farm.failureRates(), null)));
        assertThat(run.dispatch().plan()).isEqualTo("new");
        assertThat(run.latest().isDraft()).isFalse();
        assertThat(unanswered.state().deadline()).isEqualTo(hour(0).plusSeconds(300));
    }

    @Test
    void retiringCancelsADraftAndBooksNothingOfIt() {
        run.shift(CALM, "T001 reset");
        run.apply(new Input.Retired());

        assertThat(run.published.getLast().shift().cancelled()).isTrue();
        assertThat(run.costs().trips()).isZero();
        assertThat(run.books().jobs()).hasSize(1);
    }
}
