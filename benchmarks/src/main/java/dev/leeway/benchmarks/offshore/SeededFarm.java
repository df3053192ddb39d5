package dev.leeway.benchmarks.offshore;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A made-up farm with a fleet, from a seed. Sizes, distances, rates and penalties vary widely, and about half of the farms
 * have each of the rules for assets, wear, parts, tows and service vessels. Fleets run from half the boats that the work
 * needs to three times as many.
 */
final class SeededFarm {
    final int years;

    private final SplittableRandom random;
    private final int turbines;
    private final int distanceKm;
    private final double kw;
    private final double failures;
    private final double penalties;
    private final boolean layout;
    private final boolean varied;
    private final int visitHours;
    private final List<String> tasks = new ArrayList<>();
    private final List<String> light = new ArrayList<>();
    private final List<String> vessels = new ArrayList<>();
    private final List<String> fleet = new ArrayList<>();
    private final String text;

    SeededFarm(long seed) {
        random = new SplittableRandom(seed);
        turbines = (int) between(8, 160);
        distanceKm = random.nextInt(15, 121);
        kw = between(3000, 15_000);
        failures = between(0.4, 1.5);
        penalties = between(0.2, 4);
        layout = random.nextBoolean();
        varied = random.nextBoolean();
        years = new int[] {1, 1, 2, 3, 5}[random.nextInt(5)];
        visitHours = random.nextInt(4, distanceKm > 90 ? 7 : 8);
        addLightTasks();
        int seats = addCrewVessels();
        addHeavyWork();
        text = format(
                """
                name: seeded-%d
                %s
                pricePerMwh: %.0f
                overlap: %s
                hubHeightM: 80
                powerCurve: [[3, 0], [7, %.0f], [11, %.0f], [25, %.0f]]
                shifts: {hours: 12, nights: %s, calmWindows: %s}
                forecastError: %s
                technicianSalary: 90000
                port: {distanceKm: %d, berths: 2}
                bases: [{id: port, distanceKm: %d, annualCost: 500000, technicians: %d, berths: {%s}}]
                vessels: [%s]
                tasks: [%s]
                """,
                seed,
                layout ? "layout: [" + assets() + "]" : "turbines: " + turbines,
                between(40, 140),
                chance(0.2) ? "add" : "merge",
                0.3 * kw,
                kw,
                kw,
                chance(0.25),
                chance(0.35),
                chance(0.2) ? 0.15 : 0,
                distanceKm,
                distanceKm,
                Math.max(6, (int) (seats * between(0.6, 1.2))),
                String.join(", ", fleet).replace("=", ": "),
                String.join(",\n  ", vessels),
                String.join(",\n  ", tasks));
    }

    String text() {
        return text;
    }

    String fleet() {
        return "port:" + String.join(",port:", fleet);
    }

    private String assets() {
        var rows = new ArrayList<>(List.of("{id: OSS, type: substation}"));
        for (int t = 0; t < turbines; t++) {
            rows.add(format("{id: T%d, type: turbine, upstream: %s}", t, t % 6 == 0 ? "OSS" : "T" + (t - 1)));
        }
        return String.join(", ", rows);
    }

    private void addLightTasks() {
        light("reset", rate(4), between(2, 4), 2, 200, "");
        light("minor", rate(3), between(5, 10), 2, 1500, chance(0.2) ? ", vesselStays: true" : "");
        light(
                "major",
                varied ? "weibull: {shape: 2, scaleYears: 2}, renews: true" : rate(0.7),
                between(14, 30),
                3,
                20_000,
                "");
        String due = varied && chance(0.5) ? "every: 365, window: " + random.nextInt(90, 366) : "perYear: " + turbines;
        light("service", "kind: preventive, " + due, between(20, 60), 3, 15_000, "");
        if (chance(0.4)) {
            light("inspection", "kind: preventive, perYear: " + (turbines / 2 + 1), between(3, 12), 2, 1000, "");
        }
        if (varied) {
            light(
                    "derated",
                    rate(1),
                    between(4, 16),
                    2,
                    3000,
                    format(", outputLoss: %.2f", chance(0.3) ? 0 : between(0.05, 0.6)));
            tasks.add("{id: remote, kind: corrective, perAssetYear: 6, hours: 1, cost: 0, remote: true}");
        }
        if (layout) {
            light("switchgear", "perAssetYear: 0.5, asset: substation", 12, 3, 10_000, ", outputLoss: 0.5");
            light("joint", "perAssetYear: 0.02, asset: cable", 30, 3, 100_000, "");
        }
    }

    private void light(String id, String when, double hours, int crew, double cost, String more) {
        light.add(id);
        task(id, when, hours, crew, cost, ", maxHoursPerVisit: " + visitHours + more);
    }

    private void task(String id, String when, double hours, int crew, double cost, String more) {
        tasks.add(format(
                "{id: %s, %s%s, hours: %.1f, technicians: %d, cost: %.0f, penalty: %.0f%s}",
                id,
                when.contains("kind") ? "" : "kind: corrective, ",
                when,
                hours,
                crew,
                cost,
                penalties * (2 * cost + 50_000),
                more));
    }

    /** Returns their seats. */
    private int addCrewVessels() {
        String common =
                "dockHours: 0.25, tasks: [" + String.join(", ", light) + "]" + (chance(0.5) ? ", workHours: 10" : "");
        boolean offshore = turbines > 40 && chance(0.3);
        int boats = Math.max(1, (int) Math.round(turbines / 35.0 * failures * between(0.5, 3)));
        if (offshore) {
            boolean daughter = chance(0.5);
            vessel(
                    "sov",
                    1,
                    "dayRate: 30000, speedKnots: 12, technicians: 30, costPerKm: 30, maxWaveM: 3, maxWindMs: 20, staysOffshore: true, "
                            + "portCall: {everyDays: 14, hours: 8}, " + common
                            + (daughter ? ", daughterCraft: dc" : ""));
            if (daughter) {
                vessel(
                        "dc",
                        1,
                        "dayRate: 1500, speedKnots: 25, technicians: 8, costPerKm: 3, maxWaveM: 1.2, maxWindMs: 15, "
                                + common);
            }
            boats = random.nextInt(2);
        }
        if (boats > 0) {
            vessel(
                    "ctv",
                    boats,
                    format(
                                    "dayRate: 4000, speedKnots: 24, technicians: 12, costPerKm: %.0f, maxWaveM: %.2f, maxWindMs: 20, ",
                                    between(3, 20), between(1.4, 2.1))
                            + common);
        }
        if (chance(0.15)) {
            vessel(
                    "heli",
                    1,
                    "annualCost: 2000000, speedKnots: 130, technicians: 6, costPerKm: 10, dockHours: 0.1, maxWaveM: 6, maxWindMs: 22, tasks: [reset, minor]");
        }
        return 12 * boats + (offshore ? 30 : 0);
    }

    private void addHeavyWork() {
        if (chance(0.35)) {
            return;
        }
        boolean towed = chance(0.25);
        String part =
                chance(0.4) ? format(", part: {leadDays: %.0f, stock: %d}", between(20, 200), random.nextInt(3)) : "";
        String how = towed ? ", towToPort: true" : ", maxHoursPerVisit: 11, vesselStays: true";
        task("replacement", rate(between(0.03, 0.2)), between(40, 140), 8, 70 * kw, how + part);
        String hire = chance(0.75)
                ? format(
                        "charter: {mobilisationDays: %.0f, mobilisationCost: %.0f, days: %.0f, afterJobs: %d, extendable: %s}",
                        between(10, 90), between(1e5, 1e6), between(7, 35), chance(0.7) ? 1 : 3, chance(0.75))
                : "annualCost: 0";
        vessel(
                "heavy",
                1,
                format(
                                "dayRate: %.0f, %s, speedKnots: 10, technicians: 20, costPerKm: 20, dockHours: 0.25, ",
                                between(40_000, 250_000), hire)
                        + "maxWaveM: 2.5, maxWindMs: 14, staysOffshore: true, ownCrew: true, nights: true, tasks: [replacement]"
                        + (chance(0.25) ? ", season: {from: 04-01, to: 10-31}" : "")
                        + (!towed && chance(0.4) ? ", jackingHours: 6, workHours: 12" : ""));
    }

    private void vessel(String id, int count, String terms) {
        vessels.add("{id: " + id + ", " + terms + "}");
        fleet.add(id + "=" + count);
    }

    private String rate(double usual) {
        return format("perAssetYear: %.3f", usual * failures * between(0.7, 1.4));
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** Evenly spread in its logarithm. */
    private double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
