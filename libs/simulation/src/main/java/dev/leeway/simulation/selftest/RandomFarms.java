package dev.leeway.simulation.selftest;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Shifts;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.weather.History;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.simulation.season.FailureDraws;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Farms, fleets and seasons that mix every rule of the CUDA kernel, on which one backend is held to another. */
public final class RandomFarms {
    private static final Instant NEW_YEAR = Instant.parse("2024-01-01T00:00:00Z");
    private static final int HISTORY_DAYS = 45;

    private RandomFarms() {}

    /** Half of the seasons begin part of the way through, as a re-plan's do. */
    public static Seasons seasons(RandomGenerator random) {
        Farm farm = farm(random);
        Instant start = farm.calendar()
                .firstAtOrAfter(NEW_YEAR.plus(Duration.ofHours(random.nextInt(24 * HISTORY_DAYS, 24 * 365))));
        int shifts = random.nextInt(2, 300);
        List<Reading> readings = readings(random, start.minus(Duration.ofDays(HISTORY_DAYS)), 24 * (HISTORY_DAYS + 40));
        DeskState from = null;
        if (random.nextBoolean()) {
            var terms = SeasonTerms.of(farm, fleet(random, farm), Policy.REPAIRS_FIRST, start, shifts, readings, 0);
            from = playFor(random.nextInt(Math.min(shifts, 40)), terms, readings);
        }
        return new Seasons(
                farm,
                History.before(farm, readings, start),
                start,
                shifts,
                farm.failureRates(),
                from,
                random.nextLong());
    }

    public static SeasonTask task(RandomGenerator random, Seasons seasons, int mostScenarios) {
        Tuning tuning = Tuning.DEFAULT.times(random.doubles(Tuning.SIZE, 0.3, 2).toArray());
        return new SeasonTask(
                fleet(random, seasons.farm()),
                Policy.PRICED,
                tuning,
                random.nextInt(1000),
                1 + random.nextInt(mostScenarios));
    }

    private static DeskState playFor(int shifts, SeasonTerms terms, List<Reading> readings) {
        Watch watch = new Desk(terms).start();
        Farm farm = terms.farm();
        Deque<Failure> failures = new ArrayDeque<>(FailureDraws.of(farm, terms.start(), terms.end(), 1, 0));
        for (ShiftWeather weather :
                WeatherTerms.of(farm, readings, terms.start()).shifts(terms.start(), shifts, readings)) {
            List<Failure> fresh = new ArrayList<>();
            while (!failures.isEmpty() && !failures.getFirst().time().isAfter(weather.start())) {
                fresh.add(failures.removeFirst());
            }
            var shift = new Shift(weather, fresh, List.of());
            watch.observe(shift);
            watch.decide(shift);
        }
        return watch.state();
    }

    private static Farm farm(RandomGenerator random) {
        List<Task> tasks = IntStream.range(0, random.nextInt(1, 11))
                .mapToObj(i -> task(random, "task" + i))
                .toList();
        List<VesselType> vessels = IntStream.range(0, 3)
                .mapToObj(i -> vessel(random, "type" + i, tasks))
                .toList();
        Map<String, Integer> berths = Map.of("type0", 3, "type1", 3, "type2", 3);
        List<Base> bases = Stream.of("near", "far")
                .map(id -> new Base(
                        id,
                        random.nextDouble(10, 70),
                        random.nextDouble(1e6),
                        random.nextInt(6, 60),
                        random.nextDouble(8e4),
                        berths))
                .toList();
        var curve = List.of(new PowerPoint(3, 0), new PowerPoint(12, 6000), new PowerPoint(25, 6000));
        return new Farm(
                "random",
                IntStream.range(0, random.nextInt(3, 90)).mapToObj(i -> "T" + i).toList(),
                new Production(curve, 100, random.nextDouble(40, 120), List.of()),
                Farm.Overlap.ADD,
                ZoneId.of(random.nextBoolean() ? "UTC" : "Europe/London"),
                new Shifts(LocalTime.of(7, 0), random.nextInt(9, 15), random.nextBoolean()),
                bases,
                vessels,
                tasks);
    }

    private static Task task(RandomGenerator random, String id) {
        boolean corrective = random.nextBoolean();
        return new Task(
                id,
                corrective ? Task.Kind.CORRECTIVE : Task.Kind.PREVENTIVE,
                corrective ? random.nextDouble(8) : random.nextInt(100),
                random.nextDouble(1, corrective ? 12 : 50),
                random.nextDouble(2, 7),
                random.nextInt(1, 5),
                random.nextDouble(0.4),
                random.nextDouble(2e4),
                random.nextDouble(4e5),
                random.nextInt(5) == 0,
                random.nextInt(5) == 0);
    }

    private static VesselType vessel(RandomGenerator random, String id, List<Task> tasks) {

        Hire hire = switch (random.nextInt(4)) {
            case 1 -> new Hire(0, random.nextDouble(3e3), MonthDay.of(4, 1), MonthDay.of(9, 30), null);
            default -> Hire.allYear(random.nextDouble(1e6));
        };
        return new VesselType(
                id,
                hire,
                random.nextDouble(18, 40),
                random.nextInt(4, 25),
                random.nextDouble(20),
                random.nextDouble(9),
                random.nextDouble(0.3),
                random.nextDouble(1.3, 3),
                random.nextDouble(14, 25),
                tasks.stream()
                        .filter(task -> random.nextInt(5) > 0 || (task.vesselStays() && id.equals("type0")))
                        .map(Task::id)
                        .toList(),
                random.nextBoolean(),
                // A job that only such vessels do would be a lift.
                !id.equals("type0") && random.nextInt(4) == 0,
                random.nextInt(4) == 0);
    }

    private static Fleet fleet(RandomGenerator random, Farm farm) {
        List<Route> routes = Route.all(farm);
        Fleet fleet = Fleet.NONE;
        for (int pick = 0; pick < 3; pick++) {
            Route route = routes.get(random.nextInt(routes.size()));
            fleet = route.canWork() ? fleet.with(route, random.nextInt(4)) : fleet;
        }
        return fleet;
    }

    private static List<Reading> readings(RandomGenerator random, Instant first, int hours) {
        List<Reading> readings = new ArrayList<>();
        double storm = 0;
        for (int hour = 0; hour < hours; hour++) {
            storm = 0.97 * storm + random.nextDouble(-0.4, 0.4);
            readings.add(new Reading(
                    first.plus(Duration.ofHours(hour)), Math.abs(9 + 4 * storm), Math.abs(1.4 + 0.7 * storm)));
        }
        return readings;
    }
}
