package dev.leeway.offshore.internal.sailing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.sailing.WorkOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Holds the fast search for a job's places to trying each with {@link Trip}. */
class InsertionTest {
    @Test
    void itFindsTheCheapestPlacesThatTheRulesAllow() {
        int fitted = 0;
        int refused = 0;
        for (int seed = 0; seed < 60; seed++) {
            Morning morning = morning(new SplittableRandom(seed));
            var insertion = new Insertion(morning);
            Trip trip = Trip.empty(morning, 0, morning.windows(0).getFirst());
            for (int job = 0; job < morning.jobs.size(); job++) {
                double hours = morning.jobs.get(job).hours;
                double least = Double.POSITIVE_INFINITY;
                for (int drop = 0; drop <= trip.stops.length; drop++) {
                    for (int pickUp = drop; pickUp <= trip.stops.length; pickUp++) {
                        Trip longer = trip.with(job, drop, pickUp, hours);
                        least = longer == null ? least : Math.min(least, longer.km);
                    }
                }
                assertThat(insertion.find(trip, job, 12, hours))
                        .as("seed %d, job %d", seed, job)
                        .isEqualTo(Double.isFinite(least));
                if (Double.isFinite(least)) {
                    trip = trip.with(job, insertion.dropBefore, insertion.pickUpBefore, hours);
                    assertThat(trip.km).isCloseTo(least, within(1e-6));
                    fitted++;
                } else {
                    refused++;
                }
            }
        }
        assertThat(List.of(fitted, refused)).allMatch(count -> count > 200);
    }

    private static Morning morning(SplittableRandom random) {
        var morning = new SmallMorning();
        Farm plain = TestFarm.plain();
        var near = new Task(
                "near",
                Task.Kind.CORRECTIVE,
                1,
                6,
                6,
                2,
                0.25,
                0,
                0,
                false,
                false,
                List.of(),
                null,
                List.of(),
                1,
                null,
                false,
                null,
                null,
                null,
                true,
                false,
                List.of(),
                12.0);
        List<Asset> layout = new ArrayList<>();
        plain.turbines()
                .forEach(id -> layout.add(new Asset(
                        id,
                        Asset.Type.TURBINE,
                        new Position(54 + random.nextDouble(0.12), 1 + random.nextDouble(0.2)),
                        "OSS",
                        null,
                        null)));
        layout.add(new Asset("OSS", Asset.Type.SUBSTATION, new Position(54, 1), null, null, null));
        morning.farm = new Farm(
                "test",
                plain.turbines(),
                plain.production(),
                plain.overlap(),
                plain.timeZone(),
                plain.shifts(),
                List.of(new Base("port", 30, 0, 24, 0, Map.of("ctv", 1), new Position(53.85, 0.8))),
                plain.vessels(),
                List.of(TestFarm.RESET, TestFarm.REPAIR, near),
                layout,
                List.of(),
                null,
                Map.of(),
                0,
                0);
        for (int job = 0; job < 12; job++) {
            String task =
                    List.of("reset", "reset", "reset", "near", "near", "repair").get(random.nextInt(6));
            morning.orders.add(new WorkOrder(
                    "WO" + job,
                    plain.turbines().get(random.nextInt(10)),
                    task,
                    random.nextDouble(0.5, task.equals("repair") ? 2 : 6),
                    random.nextInt(1, 6),
                    List.of(),
                    null,
                    random.nextInt(4) == 0 ? SmallMorning.at(random.nextInt(7)) : null,
                    null,
                    WorkOrder.Priority.NORMAL,
                    5000.0,
                    List.of()));
        }
        return morning.morning();
    }
}
