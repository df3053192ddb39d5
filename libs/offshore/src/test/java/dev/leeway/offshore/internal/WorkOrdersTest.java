package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.SailingRun.order;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class WorkOrdersTest {
    private final SailingRun farm = new SailingRun();
    private final TestRun run = farm.run();

    @Test
    void anOrderGoesByItsOwnIdFromBeforeTheFirstShiftToItsReport() {
        run.register();
        farm.send("WO7 T003 service", 5);
        assertThat(farm.open()).isEqualTo(Map.of("WO7", 5.0));

        run.shift(CALM);
        assertThat(run.visits()).containsExactly(FIRST + " WO7");
        assertThat(farm.open("WO7").hoursPlanned()).isEqualTo(5);

        run.at(10);
        farm.visited("WO7", 2.0, null);
        assertThat(farm.open()).isEqualTo(Map.of("WO7", 3.0));
        assertThat(farm.open("WO7").hoursWorked()).isEqualTo(2);
        assertThat(farm.open("WO7").order().value()).isEqualTo(12_000);
        assertThat(run.costs().visits()).isEqualTo(200);
        assertThat(run.costs().trips()).isEqualTo(farm.plan().tripCost());

        run.shift(CALM);
        assertThat(farm.drop("WO7").hours()).isEqualTo(3);
    }

    @Test
    void aCrewThatSaysWhatIsLeftKeepsTheTurbineStopped() {
        run.register();
        farm.send("WO1 T001 reset", 2);
        run.shift(CALM);
        run.at(10);
        double mended = run.costs().correctiveDowntime();
        UUID report = farm.visited("WO1", null, 4.0);
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 4.0));
        assertThat(run.costs().correctiveDowntime()).isEqualTo(12 * 100);

        run.withdraw(report);
        assertThat(run.costs().correctiveDowntime()).isEqualTo(mended).isEqualTo(2 * 100);
        farm.visited("WO1", 0.5, 0.0);
        assertThat(farm.open()).isEmpty();
        assertThat(run.costs().correctiveDowntime()).isEqualTo(50);
    }

    @Test
    void aRepairStopsItsTurbineFromWhenItWasOpenedUntilItIsClosed() {
        run.shift(STORM);
        run.shift(STORM);
        run.shift(STORM);
        run.at(26);
        UUID order = farm.send(order("WO1 T001 repair", null, WorkOrder.Priority.NORMAL, hour(3)));
        assertThat(run.costs().correctiveDowntime()).isEqualTo(33 * 100);

        run.at(30);
        UUID closed = farm.progress("WO1", 0);
        assertThat(run.costs().correctiveDowntime()).isEqualTo(27 * 100);
        run.shift(STORM);
        assertThat(run.costs().correctiveDowntime()).isEqualTo(27 * 100);

        run.withdraw(closed);
        assertThat(farm.open()).containsOnlyKeys("WO1");
        assertThat(run.costs().correctiveDowntime()).isEqualTo(45 * 100);
        run.withdraw(order);
        assertThat(farm.open()).isEmpty();
        assertThat(run.costs().correctiveDowntime()).isZero();
    }

    @Test
    void anOrderTakesOverAFailuresJobEvenInACommittedPlan() {
        run.shift(CALM, "T002 reset");
        run.review();
        run.at(0.2);
        UUID order = farm.send(WorkOrder.of("WO1", "T002", "reset"));
        assertThat(farm.doubts()).contains("WO1 for reset-1");
        assertThat(farm.open()).containsOnlyKeys("WO1");
        assertThat(run.visits()).containsExactly(FIRST + " WO1");
        assertThat(farm.warnings()).isEmpty();

        UUID again = run.fail(run.now, "T002 reset");
        assertThat(farm.doubts()).contains("T002 already has an open reset");
        run.withdraw(again);
        farm.visited("WO1", 1.5, null);
        run.shift(STORM);
        run.withdraw(order);
        assertThat(farm.open()).isEqualTo(Map.of("reset-1", 0.5));
    }

    @Test
    void anOrderOutlivesTheFailureThatItTookOver() {
        run.shift(STORM);
        UUID failure = run.fail(hour(-1), "T002 reset");
        farm.send("WO1 T002 reset", 3);
        run.withdraw(failure);
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 3.0));
        assertThat(run.costs().correctiveDowntime()).isEqualTo(12 * 100);
    }

    @Test
    void aPreventiveOrderTakesOverTheOpenServiceOrOpensOne() {
        run.tasks(SailingRun.service(2), TestFarm.RESET);
        run.shift(STORM);
        farm.send(WorkOrder.of("WO1", "T002", "service"), order("WO2 T002 service", 9.0));
        assertThat(farm.open()).isEqualTo(Map.of("service-1", 6.0, "WO1", 6.0, "WO2", 9.0));
        assertThat(farm.open("service-1").own()).isFalse();

        farm.send(order("service-1 T001 service", 4.0, WorkOrder.Priority.URGENT, null));
        assertThat(farm.open("service-1").order().priority()).isEqualTo(WorkOrder.Priority.URGENT);
        assertThat(farm.open()).containsEntry("service-1", 4.0);
        farm.progress("service-1", 0);
        assertThat(farm.open()).containsOnlyKeys("WO1", "WO2");
    }

    @Test
    void sendingAFileAgainUndoesNoProgressAndOpensNothingThatIsFinished() {
        run.register();
        List<WorkOrder> file = List.of(order("WO1 T001 reset", 2.0), order("WO2 T002 service", 5.0));
        run.report(new Fact.Ordered(run.stamp(), file, true));
        run.shift(CALM);
        run.at(11);
        farm.visited("WO2", 1.0, null);
        run.shift(STORM);

        run.report(new Fact.Ordered(run.stamp(), file, true));
        assertThat(run.last().repeat()).isTrue();
        assertThat(farm.doubts()).contains("not opened again: WO1", "WO2 has 4 h left");
        assertThat(farm.open()).isEqualTo(Map.of("WO2", 4.0));

        farm.send(order("WO2 T002 service", 5.0, WorkOrder.Priority.HIGH, null), order("WO1 T001 reset", 1.0));
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 1.0, "WO2", 4.0));
    }

    @Test
    void aCompleteListClosesOnlyTheWorkOrdersThatItLacks() {
        run.shift(STORM, "T005 reset");
        farm.send(order("WO1 T001 reset", 2.0), order("WO2 T002 service", 5.0));
        UUID list = run.report(new Fact.Ordered(run.stamp(), List.of(order("WO3 T003 service", 1.0)), true));
        assertThat(farm.doubts()).contains("WO1 and WO2");
        assertThat(farm.open()).containsOnlyKeys("reset-1", "WO3");

        farm.send("WO2 T002 service", 5);
        assertThat(farm.open()).containsOnlyKeys("reset-1", "WO2", "WO3");
        run.withdraw(list);
        assertThat(farm.open()).containsOnlyKeys("reset-1", "WO1", "WO2");
    }

    @Test
    void anOrderOnHoldIsLeftOutUntilItIsSentWithoutTheHold() {
        run.shift(CALM);
        List<WorkOrder> file = List.of(order("WO1 T001 service", 2.0));
        run.report(new Fact.Ordered(run.stamp(), file, false, List.of(), Map.of("WO1", "It awaits a permit")));
        assertThat(farm.plan().leftOut().getFirst().reason()).contains("awaits a permit");

        run.report(new Fact.Ordered(run.stamp(), file, false));
        assertThat(farm.planned()).containsExactly("WO1");
        run.report(new Fact.Ordered(run.stamp(), List.of(), false, List.of("WO1"), Map.of()));
        assertThat(farm.open()).isEmpty();
    }

    @Test
    void aCorrectionKeepsTheVisitsThatHaveBeenMadeSince() {
        run.register();
        Fact.Stamp stamp = run.stamp();
        run.report(
                new Fact.Ordered(stamp, List.of(order("WO1 T001 service", 5.0), order("WO2 T002 reset", 2.0)), false));
        run.shift(CALM);
        run.at(11);
        farm.visited("WO1", 2.0, null);
        run.visit(0, "WO2", false);
        run.shift(STORM);

        run.apply(new Input.Corrected(
                new Fact.Ordered(stamp, List.of(order("WO1 T001 service", 8.0), order("WO2 T004 reset", 2.0)), false)));
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 6.0, "WO2", 2.0));
        assertThat(run.jobs().shares(List.of())).containsOnlyKeys("T004");
    }

    @Test
    void correctingAnIdOrAListDoublesNoJob() {
        run.shift(STORM, "T005 reset");
        farm.send("WO1 T001 reset", 2);
        Fact.Stamp stamp = run.stamp();
        run.report(new Fact.Ordered(stamp, List.of(order("W02 T005 reset", 1.0)), true));
        run.shift(STORM);
        run.apply(new Input.Corrected(new Fact.Ordered(
                stamp,
                List.of(order("WO2 T005 reset", 1.0), order("WO1 T001 reset", 2.0, WorkOrder.Priority.HIGH, null)),
                true)));
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 2.0, "WO2", 1.0));
    }

    @Test
    void anOrderThatWasOpenedAgainIsOneJobIfItTurnsOutNeverToHaveBeenFinished() {
        run.register();
        farm.send("WO1 T001 reset", 2);
        run.shift(CALM);
        run.shift(STORM);
        farm.send("WO1 T001 reset", 3);
        assertThat(farm.doubts()).contains("opened again: WO1");
        run.visit(0, "WO1", false);
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 3.0));
    }

    @Test
    void hoursLeftThatAreGivenAtSeaAreWhatTheVisitLeaves() {
        run.register();
        farm.send("WO1 T001 service", 5);
        run.shift(CALM);
        run.at(4);
        farm.progress("WO1", 3);
        assertThat(farm.doubts()).contains("what that visit leaves");
        run.shift(STORM);
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 3.0));
    }

    @Test
    void ordersLastThroughNewTermsANewSeasonAndATimeWithoutSailingPlans() {
        run.seasonShifts = 3;
        run.tasks(SailingRun.service(730), TestFarm.RESET, TestFarm.REPAIR);
        run.shift(STORM);
        farm.send(order("WO1 T001 service", 9.0), order("WO2 T009 service", 3.0), order("WO3 T003 repair", 4.0));
        Map<String, Double> hours = Map.of("WO1", 9.0, "WO2", 3.0, "WO3", 4.0);

        Task renamed = new Task("mend", Task.Kind.CORRECTIVE, 2, 8, 4, 3, 0, 600, 80_000, true, false);
        run.tasks(SailingRun.service(0), TestFarm.RESET, renamed);
        run.register();
        assertThat(farm.open()).containsAllEntriesOf(hours);
        for (int shift = 0; shift < 4; shift++) {
            run.shift(STORM);
        }
        assertThat(run.ended).hasSize(1);
        assertThat(farm.open()).containsAllEntriesOf(hours);
        assertThat(farm.open("WO3").order().task()).isEqualTo("mend");

        run.sailingPlans = false;
        run.register();
        assertThat(farm.doubts()).contains("Work orders stay open under their ids");
        assertThat(run.latest().decision().sailingPlan()).isNull();
        assertThatThrownBy(() -> farm.progress("WO3", 1)).hasMessageContaining("Switch sailing plans on");
        run.shift(STORM);
        run.sailingPlans = true;
        run.register();
        assertThat(farm.open()).containsKeys("WO1", "WO2").containsEntry("WO3", 4.0);

        run.tasks(SailingRun.service(0), TestFarm.RESET);
        assertThat(run.register()).contains("1 work order is dropped: WO3.");
    }

    @Test
    void switchingSailingPlansOnKeepsAJobsProgress() {
        run.sailingPlans = false;
        run.policy = Policy.REPAIRS_FIRST;
        run.shift(CALM, "T001 repair");
        run.at(1);
        run.sailingPlans = true;
        assertThat(run.register()).isEmpty();
        assertThat(farm.open()).isEqualTo(Map.of("repair-1", 4.0));
        assertThatThrownBy(() -> farm.move("repair-1", null, null)).hasMessageContaining("has no sailing plan");
        run.shift(CALM);
        assertThat(farm.drop("repair-1").hoursLeft()).isZero();
    }

    @Test
    void mistakesAreRefusedWithTheRemedy() {
        run.shift(STORM);
        farm.crew(3);
        farm.send("WO1 T001 reset", 2);
        WorkOrder skilled = new WorkOrder(
                "WO2",
                "T001",
                "reset",
                null,
                null,
                List.of("hv"),
                null,
                null,
                null,
                WorkOrder.Priority.LOW,
                null,
                List.of());
        assertThatThrownBy(() -> farm.send("WO2 T01 reset", 2)).hasMessageContaining("T001");

        assertThatThrownBy(() -> farm.send("WO1 T002 reset", 2)).hasMessageContaining("WO1 is open as reset at T001");
        assertThatThrownBy(() -> farm.send("reset-9 T002 reset", 2)).hasMessageContaining("another id");
        assertThatThrownBy(() -> farm.send(order("WO2 T002 reset", 1.0), order("WO2 T003 reset", 1.0)))
                .hasMessageContaining("WO2 stands twice");
        assertThatThrownBy(() -> farm.send(order("WO2 T002 reset", 1.0, WorkOrder.Priority.LOW, hour(5))))
                .hasMessageContaining("in the future");
        assertThatThrownBy(() -> farm.progress("W01", 1)).hasMessageContaining("WO1");
        assertThatThrownBy(() -> farm.progress("reset-1", 1)).hasMessageContaining("now has the work order WO1");
        assertThatThrownBy(() -> farm.progress("WO1", -1)).hasMessageContaining("out of range");
        assertThatThrownBy(() -> farm.sick("Teck 1", 0, 5)).hasMessageContaining("Tech 1");
        assertThatThrownBy(() -> run.apply(new Input.TechnicianSet(Technician.of("Al", "prot", List.of()))))
                .hasMessageContaining("port");

        farm.send(skilled);
        assertThat(farm.doubts()).contains("Nobody on the crew list has hv, so nobody is sent to WO2");
        run.apply(new Input.TechnicianSet(Technician.of("Al", "port", List.of("hvv"))));
        assertThatThrownBy(() -> farm.send(skilled.renamed("WO3", "reset")))
                .hasMessageContaining("'hv' of work order WO3 is no skill");
    }

    @Test
    void correctingAnOldListLeavesAloneWhatWasSentSince() {
        run.shift(STORM);
        WorkOrder first = order("WO1 T001 reset", 2.0);
        WorkOrder second = order("WO2 T002 reset", 2.0);
        farm.send(first, second, order("WO5 T005 reset", 2.0));
        Fact.Stamp stamp = run.stamp();
        run.report(new Fact.Ordered(
                stamp, List.of(first, second, order("WO3 T003 reset", 2.0), order("WO5 T005 reset", 2.0)), true));
        run.shift(STORM);
        farm.send(order("WO1 T001 reset", 5.0, WorkOrder.Priority.HIGH, null), order("WO4 T004 reset", 2.0));
        farm.send(order("WO2 T002 reset", 4.0));
        farm.progress("WO2", 0);
        run.shift(STORM);

        run.apply(new Input.Corrected(
                new Fact.Ordered(stamp, List.of(first, second, order("WO3 T003 reset", 3.0)), true)));
        assertThat(farm.open()).isEqualTo(Map.of("WO1", 5.0, "WO3", 3.0, "WO4", 2.0));
        assertThat(farm.open("WO1").order().priority()).isEqualTo(WorkOrder.Priority.HIGH);
        assertThat(farm.doubts()).contains("WO1", "WO4", "left as they are");
    }
}
