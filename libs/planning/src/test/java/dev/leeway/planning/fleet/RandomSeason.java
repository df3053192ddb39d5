package dev.leeway.planning.fleet;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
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
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.FailureDraws;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A farm and a season of it. {@link #of} makes an odd one without a layout from a seed, and {@link RandomLife} one with. */
record RandomSeason(
        Farm farm,
        Fleet fleet,
        Instant start,
        int shifts,
        List<Reading> readings,
        List<Failure> failures,
        List<Failure> backlog,
        @Nullable Long wearSeed,
        int replanDays) {
    private static final Instant FIRST_READING = Instant.parse("2023-01-01T00:00:00Z");

    RandomSeason(Farm farm, Fleet fleet, Instant start, int shifts, List<Reading> readings, List<Failure> failures) {
        this(farm, fleet, start, shifts, readings, failures, List.of(), null, 10);
    }

    RandomSeason with(List<Reading> otherReadings, List<Failure> otherFailures) {
        return new RandomSeason(
                farm, fleet, start, shifts, otherReadings, otherFailures, backlog, wearSeed, replanDays);
    }

    RandomSeason withoutBacklog() {
        return new RandomSeason(farm, fleet, start, shifts, readings, failures, List.of(), wearSeed, replanDays);
    }

    static RandomSeason of(long seed, Farm.Overlap overlap, int mostShifts) {
        var random = new SplittableRandom(seed);
        List<Task> tasks = IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(i -> task(random, i))
                .toList();
        boolean nights = random.nextInt(4) > 0;
        List<VesselType> types = IntStream.range(0, random.nextInt(1, 3))
                .mapToObj(v -> vessel(random, v, nights, tasks))
                .toList();
        Map<String, Integer> berths = types.stream().collect(Collectors.toMap(VesselType::id, _ -> 2));
        List<Base> bases = IntStream.range(0, random.nextInt(1, 3))
                .mapToObj(b -> new Base(
                        "b" + b, random.nextInt(5, 60), random.nextInt(1_000_000), random.nextInt(4, 20), 1000, berths))
                .toList();
        var farm = new Farm(
                "random-" + seed,
                TurbineNames.numbered(random.nextInt(1, 20)),
                new Production(
                        List.of(new PowerPoint(3, 0), new PowerPoint(12, 6000), new PowerPoint(25, 6000)),
                        90,
                        100,
                        List.of()),
                overlap,
                ZoneId.of(random.nextBoolean() ? "Z" : "Europe/London"),
                new Shifts(
                        LocalTime.of(6, 0), new int[] {12, 12, 8, 10, 24}[random.nextInt(5)], random.nextInt(3) == 0),
                bases,
                types,
                tasks);
        Fleet fleet = Fleet.NONE;
        for (Route route : Route.all(farm)) {
            fleet = route.canWork() ? fleet.with(route, random.nextInt(3)) : fleet;
        }
        Instant start = farm.calendar().firstAtOrAfter(Instant.parse("2024-03-20T00:00:00Z"));
        int shifts = random.nextInt(mostShifts / 2, mostShifts + 1);
        Instant end = farm.calendar().starts(start, shifts).getLast();
        Instant first = random.nextInt(3) == 0 ? start : FIRST_READING;
        List<Failure> failures = FailureDraws.of(farm, start, end, seed, 0).stream()
                .map(each -> new Failure(each.time(), each.turbine(), each.task(), false))
                .toList();
        return new RandomSeason(farm, fleet, start, shifts, weather(random, first, end), failures);
    }

    private static Task task(SplittableRandom random, int index) {
        boolean preventive = random.nextInt(3) == 0;
        return new Task(
                "t" + index,
                preventive ? Task.Kind.PREVENTIVE : Task.Kind.CORRECTIVE,
                random.nextInt(preventive ? 120 : 25),
                random.nextInt(2, 30) / 2.0,
                random.nextInt(3, 7),
                random.nextInt(1, 5),
                random.nextInt(3) / 4.0,
                random.nextInt(5000),
                random.nextInt(100_000),
                random.nextInt(4) == 0,
                random.nextInt(5) == 0);
    }

    private static VesselType vessel(SplittableRandom random, int index, boolean nights, List<Task> tasks) {
        Hire hire = switch (random.nextInt(5)) {
            case 0 -> new Hire(0, 2000, null, null, new Charter(random.nextInt(3), 5000, random.nextInt(1, 5), 1));
            case 1 -> new Hire(100_000, 900, MonthDay.of(3, 24), MonthDay.of(4, 5), null);
            default -> Hire.allYear(random.nextInt(900_000));
        };
        return new VesselType(
                "v" + index,
                hire,
                random.nextInt(15, 40),
                random.nextInt(4, 14),
                random.nextInt(20),
                3,
                0.25,
                random.nextDouble(1.2, 2.5),
                random.nextInt(12, 22),
                random.nextInt(4) == 0 ? List.of(tasks.getLast().id()) : List.of(),
                nights,
                random.nextInt(6) == 0,
                random.nextInt(6) == 0);
    }

    /** Storms that last for days. */
    static List<Reading> weather(SplittableRandom random, Instant from, Instant to) {
        var readings = new ArrayList<Reading>();
        double storm = 0;
        for (Instant time = from; time.isBefore(to); time = time.plus(Duration.ofHours(1))) {
            storm = 0.97 * storm + random.nextDouble(-0.42, 0.42);
            readings.add(new Reading(time, Math.abs(8 + 4 * storm), 1.2 * Math.exp(0.5 * storm)));
        }
        return readings;
    }

    List<ShiftWeather> weather() {
        return WeatherTerms.of(farm, readings, start).shifts(start, shifts, readings);
    }

    SeasonTerms terms(Policy policy) {
        return SeasonTerms.of(farm, fleet, policy, start, shifts, readings, replanDays)
                .withBacklog(backlog)
                .withWearSeed(wearSeed);
    }

    SeasonResult run(Policy policy, @Nullable Consumer<Dispatch> log) {
        var runner = new LocalRunner(Backend.SCALAR, 1);
        return new Desk(terms(policy))
                .run(weather(), failures, _ -> List.of(), request -> Replanner.retune(request, runner), log);
    }
}
