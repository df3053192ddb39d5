package dev.leeway.offshore.internal;

import static dev.leeway.offshore.TestFarm.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@link Desk#run} keeps one season in memory for speed. It must decide and book as the step does, to the last bit. */
class FastPathTest {
    private static final int SHIFTS = 90;

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aBacktestEqualsTheStep(Policy policy) {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            Farm farm = farm(random);
            List<Reading> readings = IntStream.range(0, 12 * SHIFTS + 12)
                    .mapToObj(hour -> new Reading(
                            START.plusSeconds(3600L * hour),
                            3 + 14 * random.nextDouble(),
                            0.9 + 0.9 * Math.sin(hour / 17.0) * random.nextDouble()))
                    .toList();
            var terms = SeasonTerms.of(
                    farm,
                    Fleet.parse("port:ctv=1,port:rig=1", farm),
                    policy,
                    farm.calendar().firstAtOrAfter(START),
                    SHIFTS,
                    List.of(),
                    10);
            List<ShiftWeather> weather =
                    WeatherTerms.of(farm, List.of(), START).shifts(terms.start(), SHIFTS, readings);
            boolean drawn = random.nextBoolean();
            List<Failure> failures = Stream.generate(() -> new Failure(
                            START.plusSeconds(random.nextInt(12 * 3600 * SHIFTS)),
                            farm.turbines().get(random.nextInt(10)),
                            farm.correctiveTasks().get(random.nextInt(2)),
                            drawn))
                    .limit(120)
                    .toList();
            assertThat(assertSame(seed, terms, weather, failures, new ArrayList<>())
                            .visits())
                    .isPositive();
        }
    }

    /** The last seed's season is of several years. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void soDoesOneOfAFarmWithEveryFeature(Policy policy) {
        List<Dispatch> dispatches = new ArrayList<>();
        for (int seed = 0; seed < 9; seed++) {
            var random = new Random(100L * policy.ordinal() + seed * 7919L);
            Farm farm = LifeFarm.withEverything(random).farm();
            int shifts = seed == 8 ? 1500 : 150;
            Instant start = farm.calendar().firstAtOrAfter(START);
            List<Reading> readings = LifeFarm.readings(random, START.minusSeconds(3600 * 24 * 40), 12 * (shifts + 84));
            SeasonTerms terms = SeasonTerms.of(
                            farm, Fleet.parse(LifeFarm.FLEET, farm), policy, start, shifts, readings, 10)
                    .withBacklog(LifeFarm.failures(farm, random, start.minusSeconds(3600 * 50), 48, false))
                    .withWearSeed(random.nextLong());
            List<ShiftWeather> weather = WeatherTerms.of(farm, readings, start).shifts(start, shifts, readings);
            List<Dispatch> ofSeed = new ArrayList<>();
            assertSame(seed, terms, weather, LifeFarm.failures(farm, random, start, 12 * shifts, seed % 3 > 0), ofSeed);
            dispatches.addAll(ofSeed);
        }
        List<Dispatch.Trip> trips =
                dispatches.stream().flatMap(each -> each.trips().stream()).toList();
        assertThat(trips.stream().map(Dispatch.Trip::vesselType).distinct()).contains("ctv", "sov", "dc", "juv", "tug");
        assertThat(trips.stream()
                        .flatMap(trip -> trip.visits().stream())
                        .map(Dispatch.Visit::task)
                        .distinct())
                .contains("greasing", "converter", "switchgear", "splice", "bearing", "gearbox", "hull");
        assertThat(trips).anyMatch(Dispatch.Trip::aborted);
        assertThat(dispatches).anyMatch(each -> !each.extended().isEmpty());
    }

    private static SeasonResult assertSame(
            int seed,
            SeasonTerms terms,
            List<ShiftWeather> weather,
            List<Failure> failures,
            List<Dispatch> dispatches) {
        IntFunction<List<ShiftWeather>> forecast =
                shift -> weather.subList(shift + 1, Math.min(terms.shifts(), shift + 4));
        var desk = new Desk(terms);

        SeasonResult result = desk.run(weather, failures, forecast, FastPathTest::plan, dispatches::add);

        var replay = new Replay(desk, new Terms(terms, Duration.ZERO, true));
        FarmState state = FarmState.first(desk, false, Instant.EPOCH);
        Instant from = Instant.MIN;
        for (int shift = 0; shift < terms.shifts(); shift++) {
            Instant start = weather.get(shift).start();
            var conditions =
                    new Conditions(weather.get(shift), Conditions.Basis.MEASURED, List.of(), forecast.apply(shift));
            Outputs outputs = FarmStep.apply(
                    state, start, new Input.ShiftOpened(conditions, between(failures, from, start), start), replay);
            if (outputs.request() != null) {
                outputs =
                        FarmStep.apply(outputs.state(), start, new Input.PlanMade(0, plan(outputs.request())), replay);
            }
            assertThat(outputs.shifts().getLast().shift().decision().dispatch())
                    .as("seed %d", seed)
                    .isEqualTo(dispatches.get(shift));
            state = outputs.state();
            from = start;
        }
        Outputs end =
                FarmStep.apply(state, terms.end(), new Input.SeasonOver(between(failures, from, Instant.MAX)), replay);
        assertThat(end.ended().getFirst().result()).as("seed %d", seed).isEqualTo(result);
        return result;
    }

    private static List<Failure> between(List<Failure> failures, Instant after, Instant upTo) {
        return failures.stream()
                .filter(each -> each.time().isAfter(after) && !each.time().isAfter(upTo))
                .toList();
    }

    /** Depends on the request, so that other requests would show in the dispatches. */
    private static Plan plan(PlanRequest request) {
        int shift = request.state().shift();
        int backlog = request.state().jobs().size();
        return new Plan(
                shift + "-" + backlog,
                shift,
                new Tuning(0.5 + backlog / 10.0, 1, 1, 1, 1, 10, 1),
                request.failureRates(),
                null);
    }

    /** With a vessel on request, services, and for some seeds a change of the clocks. */
    private static Farm farm(Random random) {
        var service = new Task(
                "service", Task.Kind.PREVENTIVE, 100, 12, 6, 3, 0.25, 1000, 50_000, false, random.nextBoolean());
        Farm plain = TestFarm.of(
                ZoneId.of(random.nextBoolean() ? "UTC" : "Europe/Oslo"),
                random.nextBoolean(),
                List.of(),
                List.of(service, TestFarm.RESET, TestFarm.REPAIR));
        var onRequest = new Hire(0, 900, null, null, new Charter(random.nextInt(3), 700, 4, 2));
        var rig = new VesselType("rig", onRequest, 12, 9, 14, 5, 0.25, 1.7, 20, List.of("repair"), true, false, true);
        return new Farm(
                "test",
                plain.turbines(),
                plain.production(),
                random.nextBoolean() ? Farm.Overlap.ADD : Farm.Overlap.MERGE,
                plain.timeZone(),
                plain.shifts(),
                List.of(new Base("port", 37.04, 5000, 8, 100, Map.of("ctv", 2, "rig", 1))),
                List.of(plain.vessels().getFirst(), rig),
                plain.tasks());
    }

    /** A replay has one set of terms, and never looks back. */
    private record Replay(Desk desk, Terms terms) implements Archive {
        @Override
        public Terms terms(long revision) {
            return terms;
        }

        @Override
        public Desk desk(SeasonTerms season) {
            return desk;
        }

        @Override
        public ShiftRecord shift(long serial) {
            throw new AssertionError("A replay read shift " + serial);
        }

        @Override
        public Optional<OldShift> oldShift(Instant start) {
            return Optional.empty();
        }
    }
}
