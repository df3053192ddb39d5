package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SailingDraftsTest {
    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    @Test
    void theOptimiserIsAskedOnceAndBringsTheBoundAndTheOutlook() {
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
        farm.morning();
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
    void aShiftThatOpensAtItsStartAlsoWaitsForThePolicysPlan() {
        run.notice = Duration.ZERO;
        farm.morning();
        PlanRequest request = Objects.requireNonNull(run.last().request());
        farm.answer();
        assertThat(run.latest().isDraft()).isTrue();
        run.apply(new Input.PlanMade(0, request.state().plan()));
        farm.answer();
        assertThat(run.latest().isDraft()).isFalse();
    }

    @Test
    void aClosedOrderIsAWarningAndItsVisitIsNotBooked() {
        farm.morning();
        run.review();
        farm.progress("WO2", 0);
        assertThat(farm.warnings()).contains("WO2");
        assertThat(farm.planned()).contains("WO2");
        assertThat(run.books().result().visits()).isEqualTo(2);
    }

    @Test
    void aPastShiftKeepsItsTripsAndLittleElse() {
        farm.morning();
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
}
