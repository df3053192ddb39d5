package dev.leeway.offshore.internal;

import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a planner does on a {@link TestRun} with sailing plans. */
record SailingRun(TestRun run) {

    /** {@link TestFarm}'s resets and repairs, and its service only on order. */
    SailingRun() {
        this(new TestRun());
        run.sailingPlans = true;
        run.policy = Policy.PRICED;
        run.tasks(service(0), TestFarm.RESET, TestFarm.REPAIR);
    }

    static Task service(double perYear) {
        return new Task("service", Task.Kind.PREVENTIVE, perYear, 6, 6, 3, 0, 600, 50_000, false, false);
    }

    /** From its id, asset and task. It is worth a trip. */
    static WorkOrder order(String words, @Nullable Double hours) {
        return order(words, hours, WorkOrder.Priority.NORMAL, null);
    }

    static WorkOrder order(
            String words, @Nullable Double hours, WorkOrder.Priority priority, @Nullable Instant opened) {
        String[] parts = words.split(" ", -1);
        return new WorkOrder(
                parts[0], parts[1], parts[2], hours, null, List.of(), opened, null, null, priority, 20_000.0,
                List.of());
    }

    UUID send(WorkOrder... orders) {
        return run.report(new Fact.Ordered(run.stamp(), List.of(orders), false));
    }

    UUID send(String words, double hours) {
        return send(order(words, hours));
    }

    UUID progress(String job, double hoursLeft) {
        return run.report(new Fact.Progressed(run.stamp(), job, hoursLeft));
    }

    UUID visited(String job, @Nullable Double hours, @Nullable Double hoursLeft) {
        return run.report(new Fact.Visited(run.stamp(), run.dispatch().start(), job, true, "", hours, hoursLeft));
    }

    UUID move(@Nullable String job, @Nullable String vessel, @Nullable String technician) {
        return run.report(new Fact.Moved(run.stamp(), run.dispatch().start(), new Move(job, vessel, technician, null)));
    }

    UUID sick(String name, double from, double until) {
        return run.report(new Fact.Away(run.stamp(), name, TestRun.hour(from), TestRun.hour(until), "sick"));
    }

    void crew(int size) {
        run.apply(new Input.CrewListed(IntStream.rangeClosed(1, size)
                .mapToObj(number -> Technician.of("Tech " + number, "port", List.of()))
                .toList()));
    }

    /** A draft with three teams of two, and two technicians to spare. */
    void morning() {
        run.register();
        crew(8);
        send(order("WO1 T001 reset", 6.0), order("WO2 T002 reset", 6.0), order("WO3 T003 reset", 6.0));
        run.shift(TestRun.CALM);
    }

    void planAgain() {
        run.apply(new Input.PlanAgain(run.dispatch().start()));
    }

    /** The optimiser's answer, by the quick search with its own result as the bound. */
    SailingPlan solved(Outputs.SailingWanted wanted) {
        SailingPlan plan = Sailing.draft(run.desk(wanted.request().terms()), wanted.request());
        return plan.withBound(plan.value() - plan.tripCost() + 1);
    }

    /** Answers until nothing more is asked. */
    void answer() {
        for (int round = 0; position().optimising(); round++) {
            if (round == 3) {
                throw new AssertionError("The optimiser is asked again and again");
            }
            answer(run.wanted.getLast(), solved(run.wanted.getLast()));
        }
    }

    void answer(Outputs.SailingWanted wanted, @Nullable SailingPlan plan) {
        run.apply(new Input.SailingPlanned(wanted.shift(), wanted.fingerprint(), plan));
    }

    SailingPosition position() {
        return SailingPosition.of(run.state(), run, run.now);
    }

    /** By id, the hours left. */
    Map<String, Double> open() {
        return position().orders().stream()
                .collect(Collectors.toMap(
                        each -> each.order().id(),
                        each -> Objects.requireNonNull(each.order().hours())));
    }

    SailingPosition.Open open(String id) {
        return position().orders().stream()
                .filter(each -> each.order().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    SailingPlan plan() {
        return Objects.requireNonNull(run.latest().decision().sailingPlan());
    }

    List<String> planned() {
        return plan().drops().stream().map(SailingPlan.Stop::job).toList();
    }

    SailingPlan.Stop drop(String job) {
        return plan().drops().stream()
                .filter(stop -> stop.job().equals(job))
                .findFirst()
                .orElseThrow();
    }

    String vesselOf(String job) {
        return Objects.requireNonNull(open(job).vessel());
    }

    String doubts() {
        return String.join("\n", run.last().doubts());
    }

    String warnings() {
        return String.join("\n", run.latest().warnings());
    }

    /** A farm whose gearboxes need its jack-up, and whose resets its transfer vessel. */
    void registerWithAJackUp() {
        var life = new LifeFarm();
        life.repair("reset", 2);
        life.repair("gearbox", 30).lift = true;
        life.vessel("ctv", "reset");
        LifeFarm.Boat jackUp = life.vessel("juv", "gearbox");
        jackUp.workHours = 8.0;
        jackUp.jackingHours = 2;
        run.farm = life.farm();
        run.fleet = "port:ctv=1,port:juv=1";
        run.policy = Policy.REPAIRS_FIRST;
        run.register();
    }
}
