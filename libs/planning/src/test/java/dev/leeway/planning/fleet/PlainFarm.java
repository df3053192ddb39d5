package dev.leeway.planning.fleet;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Farms whose costs can be worked out by hand: a shift a day, a flat sea, and 100 an hour from each turbine. */
final class PlainFarm {
    static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

    /** Three years before the start, and two after. */
    static final List<Reading> CALM = IntStream.range(-1095 * 24, 731 * 24)
            .mapToObj(hour -> new Reading(START.plus(Duration.ofHours(hour)), 10.0, 0.5))
            .toList();

    private PlainFarm() {}

    /** Its base costs 100,000 a year and its 40 technicians 400,000, and it has two berths for each type. */
    static Farm of(
            int turbines,
            Farm.Overlap overlap,
            List<VesselType> vessels,
            List<Task> tasks,
            Map<String, Double> fixedCosts) {
        Map<String, Integer> berths = vessels.stream().collect(Collectors.toMap(VesselType::id, _ -> 2));
        return new Farm(
                "plain",
                TurbineNames.numbered(turbines),
                new Production(List.of(new PowerPoint(0, 1000), new PowerPoint(25, 1000)), 90, 100, List.of()),
                overlap,
                ZoneOffset.UTC,
                new Shifts(LocalTime.MIDNIGHT, 24, false),
                List.of(new Base("port", 20, 100_000, 40, 10_000, berths)),
                vessels,
                tasks,
                List.of(),
                List.of(),
                null,
                fixedCosts,
                0,
                0);
    }

    /** It burns no fuel. */
    static VesselType vessel(String id, Hire hire, int seats, String... tasks) {
        return new VesselType(id, hire, 25, seats, 0, 0, 0, 2, 25, List.of(tasks), true, false, false);
    }

    /** Two technicians, and visits of up to six hours. */
    static Task repair(String id, double rate, double hours, double cost, double penalty) {
        return new Task(id, Task.Kind.CORRECTIVE, rate, hours, 6, 2, 0, cost, penalty, false, false);
    }
}
