package dev.leeway.offshore;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ten turbines that earn 10 an hour for each m/s of wind, 37.04 km out: a round trip of 2 hours that costs 740.80. */
public final class TestFarm {
    public static final Instant START = Instant.parse("2024-03-01T07:00:00Z");
    public static final Task SERVICE =
            new Task("service", Task.Kind.PREVENTIVE, 0, 12, 6, 3, 0, 1000, 50_000, false, false);
    public static final Task RESET = new Task("reset", Task.Kind.CORRECTIVE, 5, 2, 6, 2, 0, 0, 20_000, false, false);
    public static final Task REPAIR = new Task("repair", Task.Kind.CORRECTIVE, 2, 8, 4, 3, 0, 600, 80_000, true, false);

    private TestFarm() {}

    public static Farm of(ZoneId zone, boolean calmWindows, List<Price> prices, List<Task> tasks) {
        var vessel = new VesselType(
                "ctv", Hire.allYear(73_000), 20, 12, 10, 5, 0.25, 1.5, 20, List.of(), true, false, false);
        return new Farm(
                "test",
                TurbineNames.numbered(10),
                new Production(List.of(new PowerPoint(0, 0), new PowerPoint(25, 2500)), 100, 100, prices),
                Farm.Overlap.MERGE,
                zone,
                new Shifts(LocalTime.of(7, 0), 12, calmWindows),
                List.of(new Base("port", 37.04, 0, 24, 0, Map.of("ctv", 2))),
                List.of(vessel),
                tasks);
    }

    public static Farm plain() {
        return of(ZoneOffset.UTC, false, List.of(), List.of(SERVICE, RESET, REPAIR));
    }

    /** Hourly readings of 10 m/s and waves of 1 m. */
    public static List<Reading> calm(Instant from, int hours) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> new Reading(from.plus(Duration.ofHours(hour)), 10.0, 1.0))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
