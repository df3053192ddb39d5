package dev.leeway.offshore.internal.sailing;

import static dev.leeway.offshore.internal.sailing.SmallMorning.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a plan makes of work orders that give no value. */
class ValuesTest {
    private final SmallMorning morning = new SmallMorning();

    ValuesTest() {
        var service = new Task("service", Task.Kind.PREVENTIVE, 10, 12, 6, 3, 0, 1000, 50_000, false, false);
        morning.farm = TestFarm.of(ZoneId.of("UTC"), false, List.of(), List.of(service, TestFarm.RESET));
    }

    private List<String> done() {
        return morning.plan().drops().stream().map(SailingPlan.Stop::job).toList();
    }

    @Test
    void inStrongWindARepairIsMadeAndAServiceWaits() {
        morning.weather(0, 12, 19.0, 1.0);
        morning.order("repair", "T001", "reset", 2, null);
        morning.order("service", "T002", "service", 12, null);
        assertThat(done()).containsExactly("repair");
        assertThat(morning.plan().leftOut().getFirst().reason()).contains("less wind");
        morning.weather(0, 12, 0.5, 1.0);
        assertThat(done()).containsExactly("repair", "service");
    }

    @Test
    void aServiceGoesInAnyWindIfItIsDueOrUrgent() {
        morning.weather(0, 12, 19.0, 1.0);
        morning.order("service", "T002", "service", 6, null);
        morning.last(at(24 * 200), WorkOrder.Priority.NORMAL);
        assertThat(done()).isEmpty();
        morning.last(at(17), WorkOrder.Priority.NORMAL);
        assertThat(done()).containsExactly("service");
        morning.last(null, WorkOrder.Priority.URGENT);
        assertThat(done()).containsExactly("service");
    }

    @Test
    void aRepairIsWorthMoreBeforeAStorm() {
        morning.order("repair", "T001", "reset", 2, null);
        double calm = morning.plan().value();
        morning.weather(12, 108, 18.0, 3.0);
        // The turbine would stand for those 96 hours, at 180 an hour.
        assertThat(morning.plan().value() - calm).isBetween(0.5 * 96 * 180, 10.0 * 96 * 180);
    }

    @Test
    void theRepairOfHigherPriorityIsBegunFirst() {
        for (String first : List.of("T001", "T002", "T003")) {
            morning.orders.clear();
            for (String turbine : List.of("T001", "T002", "T003")) {
                morning.order(turbine, turbine, "reset", 2, null);
                morning.last(null, turbine.equals(first) ? WorkOrder.Priority.HIGH : WorkOrder.Priority.NORMAL);
            }
            assertThat(done()).hasSize(3).startsWith(first);
        }
    }

    @Test
    void aServiceIsFreeOnlyOnATurbineThatStaysStopped() {
        morning.weather(0, 12, 19.0, 1.0);
        morning.order("service", "T001", "service", 6, null);
        morning.order("repair", "T001", "reset", 2, null);
        assertThat(done()).containsExactly("repair");

        morning.orders.removeLast();
        morning.order("repair", "T001", "reset", 30, null);
        assertThat(done()).containsExactlyInAnyOrder("repair", "service");
    }
}
