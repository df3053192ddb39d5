package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.SailingRun.order;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whom the crew list and the absences by name leave to each kind of vessel. */
class SailingCrewTest {
    private static final String LIFT = "port-juv-1 WO1";

    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    @Test
    void nobodySailsUnnamedWhenTheOnlyBaseIsRenamed() {
        farm.morning();
        Farm was = run.farm;
        run.farm = new Farm(
                was.name(),
                was.turbines(),
                was.production(),
                was.overlap(),
                was.timeZone(),
                was.shifts(),
                List.of(new Base("quay", 37.04, 0, 24, 0, Map.of("ctv", 2))),
                was.vessels(),
                was.tasks());
        run.fleet = "quay:ctv=2";
        assertThat(run.register()).anyMatch(doubt -> doubt.contains("They are not sent out"));
        farm.answer();
        assertThat(run.visits()).isEmpty();
        assertThat(farm.plan().ashore())
                .hasSize(8)
                .noneMatch(SailingPlan.Ashore::spare)
                .allMatch(each -> each.reason().contains("base port"));
    }

    /** A lift, and a reset beside it. Returns the technicians that the lift takes. */
    private int withAJackUp() {
        farm.registerWithAJackUp();
        farm.send(order("WO1 T001 gearbox", null));
        return run.farm.task("gearbox").orElseThrow().technicians();
    }

    @Test
    void aJackUpDoesNotSailWithThoseWhoAreSick() {
        farm.crew(withAJackUp());
        run.shift(CALM);
        assertThat(run.visits()).containsExactly(LIFT);

        TestRun committed = run.copy();
        committed.review();
        new SailingRun(committed).sick("Tech 1", 0, 12);
        assertThat(new SailingRun(committed).warnings()).contains("at work, and the visits need");

        farm.sick("Tech 1", 0, 12);
        assertThat(run.visits()).isEmpty();
        assertThatThrownBy(() -> run.review("add WO1 port-juv-1")).hasMessageContaining("technician");
    }

    @Test
    void someoneWhoIsSickCountsOnce() {
        int lift = withAJackUp();
        farm.crew(lift + run.farm.task("reset").orElseThrow().technicians() + 1);
        farm.send(order("WO2 T002 reset", null));
        farm.sick("Tech 1", 0, 12);
        run.shift(CALM);
        assertThat(run.visits()).containsExactlyInAnyOrder(LIFT, "port-ctv-1 WO2");
    }

    @Test
    void planningAgainGivesAJackUpItsNotice() {
        withAJackUp();
        farm.progress("WO1", 0);
        farm.send(order("WO2 T002 reset", null));
        run.shift(CALM);
        run.waves(hour -> hour < 2 ? TestRun.STORM : CALM);
        run.at(1.95);
        farm.send(order("WO3 T003 gearbox", null));
        farm.planAgain();
        assertThat(run.visits()).contains("port-juv-1 WO3");
        assertThat(run.latest().from()).isEqualTo(hour(2.95));
    }

    @Test
    void absencesByNameStillCountWhenSailingPlansAreSwitchedOff() {
        farm.morning();
        int all = run.farm.bases().getFirst().technicians();
        farm.crew(all);
        IntStream.rangeClosed(3, all).forEach(number -> farm.sick("Tech " + number, 0, 12));
        run.sailingPlans = false;
        assertThat(run.register()).anyMatch(doubt -> doubt.contains("reported by name still count"));
        assertThat(run.dispatch().trips().stream()
                        .mapToInt(Dispatch.Trip::technicians)
                        .sum())
                .isEqualTo(2);
    }
}
