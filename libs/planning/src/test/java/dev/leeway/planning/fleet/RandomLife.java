package dev.leeway.planning.fleet;

import dev.leeway.offshore.Asset;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.PortCall;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineModel;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.simulation.season.FailureDraws;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Makes a season of a small, busy farm with a layout, wear, parts, tows and service vessels, from a seed. */
final class RandomLife {
    private final SplittableRandom random;
    private final LocalDate firstDay;
    private final int days;

    private RandomLife(long seed, int days) {
        this.days = days;
        random = new SplittableRandom(seed);
        firstDay = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(730));
    }

    static RandomSeason of(long seed, int days) {
        return new RandomLife(seed, days).season(seed);
    }

    private RandomSeason season(long seed) {
        Farm farm = farm("life-" + seed);
        Fleet fleet = Fleet.NONE;
        for (Route route : Route.all(farm)) {
            fleet = route.canWork() ? fleet.with(route, new int[] {0, 1, 1, 1, 2}[random.nextInt(5)]) : fleet;
        }
        Instant start = farm.calendar()
                .firstAtOrAfter(firstDay.atTime(random.nextInt(24), 0).toInstant(ZoneOffset.UTC));
        int shifts = days * farm.shifts().perDay() + random.nextInt(3);
        Instant end = farm.calendar().starts(start, shifts).getLast();
        boolean drawn = random.nextInt(4) > 0;
        List<Failure> failures = FailureDraws.of(farm, start, end, seed, 0).stream()
                .map(each -> new Failure(each.time(), each.turbine(), each.task(), drawn))
                .toList();
        List<Failure> backlog =
                FailureDraws.of(farm, start.minus(Duration.ofDays(random.nextInt(10))), start, seed, 1).stream()
                        .filter(each -> !farm.task(each.task()).orElseThrow().remote())
                        .map(each -> new Failure(each.time(), each.turbine(), each.task(), false))
                        .toList();
        Instant first = start.minus(Duration.ofDays(random.nextInt(3) * 30L));
        return new RandomSeason(
                farm, fleet, start, shifts, RandomSeason.weather(random, first, end), failures, backlog, seed, 0);
    }

    private Farm farm(String name) {
        List<String> turbines = TurbineNames.numbered(random.nextInt(2, 9));
        List<Asset> layout = random.nextInt(5) > 0 ? layout(turbines) : List.of();
        List<Task> tasks = RandomTasks.of(random, days > 365 ? 3 : 12, !layout.isEmpty(), turbines.size());
        List<VesselType> types = vessels(tasks);
        var bases = new ArrayList<Base>();
        for (int b = random.nextInt(3) / 2; b >= 0; b--) {
            var berths = new HashMap<String, Integer>();
            for (VesselType type : b == 0 ? types : types.subList(0, 2)) {
                berths.put(type.id(), 2);
            }
            bases.add(new Base(
                    "b" + b,
                    random.nextInt(5, 60),
                    random.nextInt(1_000_000),
                    random.nextInt(6, 30),
                    1000,
                    berths,
                    new Position(random.nextInt(-45, 58), random.nextInt(-10, 10))));
        }
        return new Farm(
                name,
                turbines,
                new Production(curve(12, 6000), 90, 100, List.of()),
                random.nextInt(3) == 0 ? Farm.Overlap.ADD : Farm.Overlap.MERGE,
                ZoneId.of(random.nextBoolean() ? "Z" : "Europe/London"),
                new Shifts(
                        LocalTime.of(6, 0), new int[] {12, 12, 12, 8, 10, 24}[random.nextInt(6)], random.nextBoolean()),
                bases,
                types,
                tasks,
                layout,
                layout.isEmpty() ? List.of() : List.of(new TurbineModel("large", curve(10, 14_000))),
                new Port(random.nextInt(5, 90), random.nextInt(1, 3), random.nextInt(6, 25), 3000, 200_000),
                random.nextBoolean() ? Map.of("insurance", 700_000.0, "lease", 90_000.0) : Map.of(),
                0.02,
                random.nextInt(3) == 0 ? 0.2 : 0);
    }

    private static List<PowerPoint> curve(double ratedMs, double kw) {
        return List.of(new PowerPoint(3, 0), new PowerPoint(ratedMs, kw), new PowerPoint(25, kw));
    }

    /** Strings that branch, on one or two substations, of which the second may feed the first. */
    private List<Asset> layout(List<String> turbines) {
        var layout = new ArrayList<Asset>();
        layout.add(new Asset("S0", Asset.Type.SUBSTATION, new Position(54, 3), null, null, null));
        if (random.nextBoolean()) {
            layout.add(new Asset("S1", Asset.Type.SUBSTATION, null, random.nextBoolean() ? "S0" : null, null, null));
        }
        for (String turbine : turbines) {
            LocalDate commissioned = switch (random.nextInt(6)) {
                case 0 -> firstDay.plusDays(random.nextInt(days));
                case 1 -> firstDay.minusDays(random.nextInt(500));
                default -> null;
            };
            String upstream = layout.get(random.nextInt(layout.size())).id();
            layout.add(new Asset(
                    turbine, Asset.Type.TURBINE, null, upstream, commissioned, random.nextBoolean() ? "large" : null));
        }
        return layout;
    }

    private List<VesselType> vessels(List<Task> tasks) {
        List<String> lifts = ids(tasks, task -> task.id().equals(RandomTasks.LIFT));
        List<String> tows = ids(tasks, task -> task.tow() != null);
        List<String> light = ids(tasks, task -> !task.remote() && task.tow() == null && !lifts.contains(task.id()));
        var types = new ArrayList<>(List.of(
                vessel("ctv", light, hire(8), false),
                vessel("sov", light, hire(5), true),
                vessel("dc", light, hire(20), false)));
        if (!lifts.isEmpty()) {
            types.add(vessel("juv", lifts, hire(1), true));
        }
        if (!tows.isEmpty()) {
            types.add(vessel("tug", tows, hire(2), random.nextBoolean()));
        }
        return types;
    }

    private static List<String> ids(List<Task> tasks, Predicate<Task> wanted) {
        return tasks.stream().filter(wanted).map(Task::id).toList();
    }

    /** One in so many comes on request. */
    private Hire hire(int oneIn) {
        Charter charter = random.nextInt(oneIn) == 0
                ? new Charter(
                        random.nextInt(9) / 2.0,
                        random.nextInt(60_000),
                        random.nextInt(1, 12) / 2.0,
                        random.nextInt(1, 3),
                        random.nextInt(3) > 0)
                : null;
        LocalDate from = firstDay.plusDays(random.nextInt(-20, 20));
        boolean seasonal = random.nextInt(4) == 0;
        return new Hire(
                random.nextInt(200_000),
                random.nextInt(6000),
                seasonal ? MonthDay.from(from) : null,
                seasonal ? MonthDay.from(from.plusDays(random.nextInt(25, Math.min(300, days)))) : null,
                charter);
    }

    private VesselType vessel(String id, List<String> tasks, Hire hire, boolean offshore) {
        boolean mother = id.equals("sov");
        return new VesselType(
                id,
                hire,
                random.nextInt(12, 35),
                random.nextInt(4, 13),
                random.nextInt(20),
                3,
                random.nextInt(3) / 8.0,
                random.nextDouble(1.2, 2.6),
                random.nextInt(12, 22),
                tasks,
                random.nextInt(3) > 0,
                offshore,
                random.nextInt(3) == 0,
                random.nextBoolean() ? Double.valueOf(random.nextInt(4, 13)) : null,
                id.equals("juv") ? random.nextInt(4) * 2.5 : 0,
                random.nextBoolean() ? Double.valueOf(random.nextInt(40)) : null,
                mother && random.nextBoolean() ? new PortCall(random.nextInt(3, 15), random.nextInt(30)) : null,
                mother ? List.of("dc") : List.of(),
                random.nextInt(3) == 0 ? new Limits(random.nextDouble(1.2, 3), random.nextInt(12, 25)) : null,
                random.nextInt(id.equals("tug") ? 12 : 4) == 0,
                null);
    }
}
