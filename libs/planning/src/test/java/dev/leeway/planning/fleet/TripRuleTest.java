package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.weather.History;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds every fast form of the trip rule to {@link Route#fits}. A case is one calm shift of one vessel, with more urgent
 * repairs than it can take. CudaTest holds the CUDA kernel to the priced policy.
 */
class TripRuleTest {
    private static final int SEEDS = 200;
    private static final int SEATS = 12;
    private static final Instant START = Instant.parse("2024-06-01T06:00:00Z");

    /** Of these, workHours and jackingHours bear on what fits a trip. The referee checks the trips of them all. */
    private static final String PARTS_BEYOND_THE_KERNEL = """
            Farm: layout models port fixedCosts forecastError
            Asset: id type position upstream commissioned model
            Type: TURBINE SUBSTATION
            Position: latitude longitude
            TurbineModel: id powerCurve
            Port: distanceKm berths hoursPerDay dayRate annualCost
            Base: position
            VesselType: workHours jackingHours fieldKm portCall daughterCraft transit daylight
            PortCall: everyDays hours
            Limits: maxWaveM maxWindMs
            Charter: extendable
            Task: assets weibull renews outputLoss every remote part tow lift stopsAsset keepsStopped
            Weibull: shape scaleYears
            Interval: days windowDays from to
            Part: leadDays stock
            Tow: unmoorHours reconnectHours speedKnots
            """;

    @Test
    void theCasesKnowEveryPartOfAFarm() {
        assertThat(FarmFeatures.CUDA_KERNEL.unlisted())
                .as("New parts. Vary those that bear on a trip in oneShift, and expect them all here")
                .isEqualTo(PARTS_BEYOND_THE_KERNEL
                        .lines()
                        .flatMap(line -> {
                            String[] words = line.split(":? ", -1);
                            return Stream.of(words).skip(1).map(word -> words[0] + "." + word);
                        })
                        .sorted()
                        .toList());
    }

    @Test
    void theEnginesCountOfVisitsIsTheMostThatFit() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSeason season = oneShift(seed, seed % 3 == 0);
            var rules = new Rules(season.farm(), season.fleet());
            Route route = rules.routeList.getFirst();
            for (int task = 0; task < rules.tasks; task++) {
                for (double window = 0.25; window <= rules.shiftHours; window += 0.25) {
                    int[] pattern = new int[rules.tasks];
                    do {
                        pattern[task]++;
                    } while (route.fits(pattern, window));
                    assertThat(rules.visitsPerTrip(0, task, window))
                            .as("seed %d", seed)
                            .isEqualTo(pattern[task] - 1);
                }
            }
        }
    }

    @Test
    void everyPolicysTripFitsAndEachWayOfPackingLeavesNoRoom() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomSeason season = oneShift(seed, seed % 3 == 0);
            Route route = Route.all(season.farm()).getFirst();
            double window = season.farm().shifts().hours();
            for (Policy policy : Policy.values()) {
                int[] pattern = new int[season.farm().tasks().size()];
                season.run(policy, dispatch -> count(dispatch, pattern));

                assertThat(route.fits(pattern, window))
                        .as("%s, seed %d", policy, seed)
                        .isTrue();
                // Longer visits may leave no room where the shortest would.
                if (!route.countsHours()
                        && List.of(Policy.PRICED, Policy.REPAIRS_FIRST, Policy.THESIS)
                                .contains(policy)) {
                    assertThat(route.isMaximal(pattern, window))
                            .as("%s, seed %d", policy, seed)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void theIntegerProgrammesRowsAllowJustThePatternsThatFit() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            RandomSeason season = oneShift(seed, false);
            assertThat(optimum(season, new Patterns(0)))
                    .as("seed %d", seed)
                    .isCloseTo(optimum(season, new Patterns(Integer.MAX_VALUE)), within(0.5));
        }
    }

    private static void count(Dispatch dispatch, int[] pattern) {
        dispatch.trips()
                .forEach(trip -> trip.visits()
                        .forEach(visit -> pattern[Integer.parseInt(visit.task().substring(1))]++));
    }

    /** Patterns that are listed come from the reference; with none, the solver makes its own. */
    private static double optimum(RandomSeason season, Patterns patterns) {
        Farm farm = season.farm();
        var timetable = new Timetable(farm, START, 1);
        List<Scenario> known = List.of(Scenario.of(farm, timetable, season.weather(), season.failures()));
        var hindsight = new Hindsight(farm, History.of(farm, List.of()), timetable, known, season.fleet(), patterns);
        return Solvers.exactly(hindsight.programme(season.fleet(), 0))
                .orElseThrow()
                .cost();
    }

    /** All times are whole quarters of an hour, so that many trips fill their shift exactly. */
    private static RandomSeason oneShift(long seed, boolean countsHours) {
        var random = new SplittableRandom(seed);
        List<Task> tasks = IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(i -> new Task(
                        "t" + i,
                        Task.Kind.CORRECTIVE,
                        1,
                        random.nextInt(1, 17) / 4.0,
                        8,
                        random.nextInt(1, 5),
                        random.nextInt(3) / 4.0,
                        0,
                        random.nextInt(100_000, 200_000),
                        random.nextInt(3) == 0,
                        false))
                .toList();
        List<String> allowed = random.nextInt(5) == 0 ? List.of("t0") : List.of();
        var vessel = new VesselType(
                "v",
                Hire.allYear(0),
                20,
                random.nextInt(4, SEATS + 1),
                1,
                0,
                random.nextInt(2) / 4.0,
                2,
                20,
                allowed,
                true,
                random.nextInt(5) == 0,
                false,
                countsHours ? Double.valueOf(random.nextInt(1, 12)) : null,
                countsHours ? random.nextInt(3) : 0,
                null,
                null,
                List.of(),
                null,
                false,
                null);
        var farm = new Farm(
                "one-shift",
                TurbineNames.numbered(SEATS),
                new Production(List.of(new PowerPoint(0, 0), new PowerPoint(25, 100)), 90, 100, List.of()),
                Farm.Overlap.ADD,
                ZoneOffset.UTC,
                new Shifts(LocalTime.of(6, 0), random.nextBoolean() ? 8 : 12, false),
                List.of(new Base("b", random.nextInt(1, 9) * 4.63, 0, SEATS, 0, Map.of("v", 1))),
                List.of(vessel),
                tasks);
        List<Failure> failures = new ArrayList<>();
        farm.turbines()
                .forEach(turbine -> tasks.forEach(task -> failures.add(new Failure(START, turbine, task.id(), false))));
        List<Reading> calm = IntStream.rangeClosed(0, 12)
                .mapToObj(hour -> new Reading(START.plus(Duration.ofHours(hour)), 8.0, 1.0))
                .toList();
        return new RandomSeason(farm, Fleet.parse("b:v=1", farm), START, 1, calm, failures);
    }
}
