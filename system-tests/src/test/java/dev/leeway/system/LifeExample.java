package dev.leeway.system;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;

/** examples/farm-life, with tugs and a repair in port, which are all that it lacks. */
public final class LifeExample {
    public static final String FLEET =
            "harbour:ctv=1,harbour:sov=1,harbour:daughter=1,harbour:jack-up=1,harbour:cable-ship=1,harbour:tug=1";

    private static final Path FOLDER = RunningStack.ROOT.resolve("examples/farm-life");
    static final Path LAYOUT = FOLDER.resolve("layout.csv");

    /** The last of the vessels, and the first of the tasks. */
    private static final String TOWS = """

              - {id: tug, dayRate: 30000, speedKnots: 12, technicians: 8, ownCrew: true, costPerKm: 50, dockHours: 0.5,
                 maxWaveM: 2, maxWindMs: 16, nights: true, tasks: [hull]}
            tasks:
              - {id: hull, kind: corrective, perTurbineYear: 0.3, towToPort: {unmoorHours: 6, reconnectHours: 6},
                 hours: 20, technicians: 6, cost: 200000, penalty: 3000000}
            """;

    private LifeExample() {}

    static String file(String name) {
        return Http.Upload.of(FOLDER.resolve("farm.yaml"))
                .content()
                .replace("name: farm-life", "name: " + name)
                .replace("cable-ship: 1}", "cable-ship: 1, tug: 1}")
                .replace("\nbases:", "\nport: {distanceKm: 40, dayRate: 5000}\nbases:")
                .replace("\ntasks:\n", TOWS);
    }

    /** The form that registers it with its first day shift at this time, which is within half a day. */
    public static Map<String, Object> live(String name, Instant shift) {
        String file = file(name)
                .replace("07:00", LocalTime.ofInstant(shift, ZoneOffset.UTC).toString());
        return Map.of(
                "farm",
                new Http.Upload("farm.yaml", file),
                "layout",
                LAYOUT,
                "fleet",
                FLEET,
                "policy",
                "repairs-first",
                "staleAfterMinutes",
                1440);
    }

    /** The form of a replay on forecasts, in which the weather aborts some trips. */
    public static Map<String, Object> replay(String name, int shifts) {
        return Map.of(
                "farm",
                new Http.Upload("farm.yaml", file(name)),
                "layout",
                LAYOUT,
                "weather",
                Examples.FARM.resolve("weather.csv"),
                "fleet",
                FLEET,
                "policy",
                "repairs-first",
                "from",
                "2025-01-01",
                "shifts",
                shifts,
                "forecastError",
                "40%");
    }
}
