package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.Status;
import dev.leeway.events.Topic;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.SailingView;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.client.Tail;
import dev.leeway.offshore.sailing.SailingPlan;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiveSailingTest {
    private final RunningStack stack = RunningStack.shared();
    private final Http api = stack.api();
    /** Shifts start hours from now, so that only the test opens them. */
    private final Instant shift = Instant.now().plus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.HOURS);

    private final SailingFarm farm = new SailingFarm(api, RunningStack.fresh("Long Sand"), shift);
    private final String shown = "timelines/" + farm.live();

    @Test
    void aMorningIsPlannedChangedAcceptedAndReported() {
        farm.register(Map.of("sailingPlans", true));
        farm.upload("crew", SailingFarm.CREW).ok();
        assertThat(farm.upload("work-orders", SailingFarm.ORDERS).ok().path("opened"))
                .hasToString("[\"WO1\",\"WO2\",\"WO3\",\"WO4\"]");
        farm.open();
        SailingPlan first = farm.thoroughPlan();
        assertThat(first.drops()).extracting(SailingPlan.Stop::job).containsExactlyInAnyOrder("WO1", "WO2", "WO3");
        assertThat(first.bound()).isGreaterThanOrEqualTo(first.value() - first.tripCost() - 0.01);
        assertThat(first.outlook()).hasSize(7);
        assertThat(team(first, "WO2")).contains("Ada");

        String sick = team(first, "WO1").stream()
                .filter(name -> !name.equals("Ada"))
                .findFirst()
                .orElseThrow();
        SailingPlan without = plan(farm.absent(sick).ok());
        assertThat(without.trips()).noneMatch(trip -> trip.names().contains(sick));
        assertThat(without.drops()).hasSize(3);

        String other = vessel(farm.thoroughPlan(), "WO3").endsWith("1") ? "port-ctv-2" : "port-ctv-1";
        Map<String, Object> move = Map.of("shift", shift, "job", "WO3", "vessel", other);
        assertThat(vessel(plan(api.post(farm.live() + "/move?check=true", move).ok()), "WO3"))
                .isEqualTo(other);
        assertThat(farm.view().sailing().moves()).isEmpty();
        String fact =
                api.post(farm.live() + "/move?by=Ana", move).ok().path("fact").asText();
        assertThat(api.post(farm.live() + "/move", Map.of("shift", shift, "technician", sick, "job", "WO1"))
                        .problem(422))
                .contains(sick);
        assertThat(vessel(farm.thoroughPlan(), "WO3")).isEqualTo(other);
        assertThat(farm.view().sailing().moves())
                .extracting(each -> each.fact().toString())
                .containsExactly(fact);

        api.post(farm.live() + "/review", Map.of("shift", shift)).ok();
        FarmView accepted = farm.view();
        assertThat(accepted.latest().status()).isEqualTo(Status.COMMITTED);

        stack.killer(Lag.SCHEDULER).run();
        stack.up();
        farm.report("visit", Map.of("job", "WO2", "outcome", "DONE", "hours", 3, "hoursLeft", 4))
                .ok();
        eventually(() -> assertThat(job("WO2").order().hours()).isEqualTo(4));
        FarmView after = farm.view();
        assertThat(after.latest().sailingPlan().trips())
                .isEqualTo(accepted.latest().sailingPlan().trips());
        assertThat(after.sailing().crew()).isEqualTo(accepted.sailing().crew());
        assertThat(after.sailing().absences()).isEqualTo(accepted.sailing().absences());
        assertThat(api.get(shown + "/sailing-plan?shift=" + shift, SailingPlan.class))
                .isEqualTo(after.latest().sailingPlan());
        assertThat(api.get(shown + "/sailing-plan.json").at("/trips/0/return").isTextual())
                .isTrue();
        assertThat(api.send("GET", shown + "/sailing-plan.xlsx", null).body()).startsWith("PK");
        assertThat(api.send("GET", shown + "/sailing-plan?shift=" + shift.minusSeconds(60), null)
                        .problem(404))
                .contains("has planned no shift");
    }

    @Test
    void sailingPlansAreSwitchedOnAndOutlastAChangeThatOmitsThem() {
        farm.register(Map.of("noticeMinutes", 30));
        assertThat(farm.upload("work-orders", SailingFarm.ORDERS).problem(422)).contains("Switch sailing plans on");
        assertThat(farm.upload("crew", SailingFarm.CREW).problem(422)).contains("Switch sailing plans on");

        api.send("PUT", farm.live() + "/sailing-plans", Map.of("on", true)).ok();
        eventually(() -> assertThat(farm.view().sailingPlans()).isTrue());
        assertThat(farm.view().routine().notice()).isEqualTo(Duration.ofMinutes(30));
        farm.register(Map.of("noticeMinutes", 45));
        eventually(() -> assertThat(farm.view().routine().notice()).isEqualTo(Duration.ofMinutes(45)));
        assertThat(farm.view().sailingPlans()).isTrue();
    }

    @Test
    void whatIsExportedChangesNothingWhenItIsImported() {
        farm.register(Map.of("sailingPlans", true));
        farm.upload("crew", SailingFarm.CREW).ok();
        farm.upload("work-orders", SailingFarm.ORDERS).ok();
        api.send(
                        "PUT",
                        farm.live() + "/crew/Jo%20Ann",
                        Map.of("name", "Jo Ann", "base", "port", "skills", List.of("Rope Access")))
                .ok();
        Map<String, Object> order =
                Map.of("id", "WO/5", "asset", "B1", "task", "repair", "due", shift, "skills", List.of("rope access"));
        farm.report("work-orders", Map.of("orders", List.of(order))).ok();
        farm.report("progress", Map.of("job", "WO2", "hoursLeft", 1.5)).ok();
        farm.report("work-order-closed", Map.of("job", "WO1")).ok();
        SailingView before = farm.view().sailing();

        for (String kind : List.of("crew", "work-orders")) {
            String file = api.send("GET", shown + "/" + kind + ".csv", null).body();
            assertThat(farm.upload(kind, file).ok().path("message").asText()).startsWith("No");
        }
        assertThat(farm.view().sailing()).isEqualTo(before);
        assertThat(before.orders())
                .extracting(job -> job.order().id())
                .containsExactlyInAnyOrder("WO2", "WO3", "WO4", "WO/5");
        assertThat(api.get("timelines/live/farms?limit=1000").findValues("sailing"))
                .isNotEmpty()
                .allMatch(JsonNode::isNull);
    }

    @Test
    void aRequestThatTheOptimiserCannotMeetIsAnswered() {
        farm.register(Map.of("sailingPlans", true));
        List<Payload> answers = new ArrayList<>();
        try (var tail = new Tail(stack.cluster(), 0, Topic.PLANS);
                var receiver = new Receiver(stack.cluster());
                var sender = new Sender(stack.cluster(), Duration.ofMinutes(1))) {
            var wanted = new SailingEvents.Wanted(Names.LIVE, farm.name(), shift, "damaged", new byte[1]);
            sender.sendAll(List.of(Event.of(wanted)));

            eventually(() -> {
                tail.poll(Duration.ofMillis(100))
                        .forEach(record -> answers.add(receiver.decode(record).payload()));
                assertThat(answers)
                        .contains(wanted.failed(
                                "Its packed data cannot be read. Only Leeway's services send such events."));
            });
        }
    }

    private SailingView.Job job(String id) {
        return farm.view().sailing().orders().stream()
                .filter(job -> job.order().id().equals(id))
                .findFirst()
                .orElseThrow(AssertionError::new);
    }

    private static SailingPlan plan(JsonNode answer) {
        return Json.read(answer.path("plan"), SailingPlan.class);
    }

    private static List<String> team(SailingPlan plan, String job) {
        return plan.drops().stream()
                .filter(stop -> stop.job().equals(job))
                .findFirst()
                .orElseThrow()
                .names();
    }

    private static String vessel(SailingPlan plan, String job) {
        return plan.trips().stream()
                .filter(trip ->
                        trip.stops().stream().anyMatch(stop -> stop.job().equals(job)))
                .findFirst()
                .orElseThrow()
                .vessel();
    }
}
