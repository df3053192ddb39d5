package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.TestRun.FIRST;
import static dev.leeway.offshore.internal.TestRun.SECOND;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Base;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.TurbineNames;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Plays a coordinator who does anything at any time, and keeps its own list of the facts that stand. */
final class RandomOperation {
    static final int SERVICES = 6;

    final TestRun run = new TestRun();
    final Map<UUID, Fact> standing = new LinkedHashMap<>();
    final Map<UUID, BooksOracle.Stopped> failures = new LinkedHashMap<>();

    /** By shift, the newest waves of each hour. */
    final Map<Instant, List<Reading>> sea = new HashMap<>();

    private final Random random;
    private int renames;

    RandomOperation(long seed) {
        random = new Random(seed);
        run.seasonShifts = 40;
        run.policy = pick(List.of(Policy.values()));
        run.notice = Duration.ofMinutes(60L * random.nextInt(3));
        run.farm = run.farm.withOverlap(pick(List.of(Farm.Overlap.values())));
        changeTerms();
        run.now = TestRun.hour(-2);
        openShift();
    }

    /** Does one thing, and names it. What the step refuses is named with a "no" in front. */
    String act() {
        int dice = random.nextInt(100);
        if (dice < 30) {
            return dice < 18 ? attempt("time", this::passTime) : attempt("weather", this::reviseWeather);
        }
        if (dice < 78) {
            Fact fact = dice < 46
                    ? failure(run.stamp())
                    : dice < 60 ? visit(run.stamp()) : dice < 66 ? absence(run.stamp()) : review(run.stamp());
            return attempt(fact.getClass().getSimpleName(), () -> take(new Input.Reported(fact), fact));
        }
        if (dice < 90 && !standing.isEmpty()) {
            Fact old = pick(List.copyOf(standing.values()));
            return dice < 84 ? attempt("withdrawal", () -> withdraw(old)) : attempt("correction", () -> correct(old));
        }
        return dice < 96 ? attempt("terms", this::changeTerms) : attempt("again", this::planAgain);
    }

    private static String attempt(String name, Runnable action) {
        try {
            action.run();
            return name;
        } catch (BadInputException refused) {
            return "no " + name;
        }
    }

    private void passTime() {
        Instant opening = run.position().nextShift().minus(run.notice);
        Instant later = run.now.plusSeconds(60L * random.nextInt(900));
        if (later.isBefore(opening)) {
            run.now = later;
            run.apply(new Input.Deadline());
        } else {
            openShift();
        }
    }

    private void openShift() {
        Instant start = run.position().nextShift();
        run.now = Hours.later(run.now, start.minus(run.notice));
        run.apply(new Input.ShiftOpened(weather(start), List.of(), run.now));
    }

    private void reviseWeather() {
        run.apply(new Input.WeatherRevised(weather(run.dispatch().start())));
    }

    private Conditions weather(Instant start) {
        int kind = random.nextInt(10);
        int turn = random.nextInt(20);
        Conditions conditions = run.conditions(start, 4 + random.nextInt(12), hour -> switch (kind) {
            case 0 -> null;
            case 1 -> 1.7;
            case 2 -> hour < turn ? 1.0 : 4.0;
            default -> 1.0;
        });
        sea.put(start, conditions.hours());
        return conditions;
    }

    private void planAgain() {
        run.apply(new Input.PlanAgain(run.dispatch().start()));
        // Reports that had lapsed go with the plan.
        standing.values()
                .removeIf(fact -> fact instanceof Fact.Visited visit
                        && run.dispatch().start().equals(visit.shift()));
    }

    private void changeTerms() {
        renames += random.nextInt(4) == 0 ? 1 : 0;
        Farm old = run.farm;
        var vessel = new VesselType(
                "ctv",
                Hire.allYear(73_000),
                20,
                pick(List.of(7, 12)),
                5 + random.nextInt(10),
                5,
                0.25,
                pick(List.of(1.5, 2.0)),
                20,
                List.of(),
                true,
                false,
                false);
        run.farm = new Farm(
                "test",
                TurbineNames.numbered(old.turbines().size() + (random.nextInt(4) == 0 ? 1 : 0)),
                old.production(),
                old.overlap(),
                old.timeZone(),
                old.shifts(),
                List.of(new Base("port", 37.04, 0, pick(List.of(9, 24)), 0, Map.of("ctv", 2))),
                List.of(vessel),
                List.of(
                        new Task(
                                "service",
                                Task.Kind.PREVENTIVE,
                                110,
                                12,
                                6,
                                3,
                                0,
                                100 * random.nextInt(30),
                                50_000,
                                false,
                                false),
                        TestFarm.RESET,
                        new Task(
                                "repair" + renames,
                                Task.Kind.CORRECTIVE,
                                2,
                                8,
                                4,
                                3,
                                0,
                                100 * random.nextInt(60),
                                80_000,
                                true,
                                false)));
        run.fleet = "port:ctv=" + (random.nextInt(5) == 0 ? 1 : 2);
        run.unreportedIsDone = random.nextInt(3) > 0;
        run.register();
    }

    Fact failure(Fact.Stamp stamp) {
        Instant time = run.now.minusSeconds(60L * random.nextInt(random.nextBoolean() ? 90 : 2000));
        return new Fact.Failed(
                stamp,
                new Failure(time, run.farm.turbines().get(random.nextInt(8)), pick(run.farm.correctiveTasks()), false));
    }

    Fact visit(Fact.Stamp stamp) {
        Dispatch dispatch =
                pick(List.copyOf(run.shifts.values())).shift().decision().dispatch();
        Assignment visit =
                dispatch.trips().isEmpty() ? new Assignment(FIRST, "reset-1") : pick(Assignment.of(dispatch));
        return new Fact.Visited(stamp, dispatch.start(), visit.job(), random.nextInt(3) == 0, visit.vessel());
    }

    Fact absence(Fact.Stamp stamp) {
        Instant from = run.now
                .plusSeconds(3600L * random.nextInt(-2, 14))
                .plusNanos(stamp.id().getLeastSignificantBits());
        Instant until = from.plusSeconds(3600L * random.nextInt(1, 20));
        return random.nextBoolean()
                ? new Fact.Absent(stamp, pick(List.of(FIRST, SECOND)), null, from, until)
                : new Fact.Absent(stamp, "port", random.nextInt(1, 24), from, until);
    }

    Fact review(Fact.Stamp stamp) {
        List<String> planned =
                run.dispatch().visits().stream().map(Dispatch.Visit::job).toList();
        List<String> others = Stream.concat(
                        run.books().jobs().stream().map(DeskState.Job::id),
                        Stream.of("service-" + random.nextInt(1, 7)))
                .toList();
        List<String> changes = new ArrayList<>();
        for (int count = random.nextInt(3); count > 0; count--) {
            String vessel = pick(List.of(FIRST, SECOND));
            String job = pick(planned.isEmpty() ? others : planned);
            changes.addAll(
                    switch (random.nextInt(5)) {
                        case 0 ->
                            List.of((run.latest().decision().held().contains(vessel) ? "release " : "hold ") + vessel);
                        case 1 -> List.of("skip " + job);
                        case 2 -> List.of("skip " + job, "add " + job + " " + vessel, "overtime");
                        case 3 -> List.of("add " + pick(others) + " " + vessel, "overtime");
                        default -> List.of("add " + pick(others) + " " + vessel);
                    });
        }
        return run.reviewOf(stamp, changes.toArray(String[]::new));
    }

    private void correct(Fact old) {
        Fact fact = switch (old) {
            case Fact.Failed _ -> failure(old.stamp());
            case Fact.Visited was -> new Fact.Visited(was.stamp(), was.shift(), was.job(), !was.done(), was.vessel());
            case Fact.Away _, Fact.Ordered _, Fact.Progressed _, Fact.Moved _ -> throw new IllegalStateException();
            case Fact.Absent _ -> absence(old.stamp());
            case Fact.Reviewed _ -> review(old.stamp());
        };
        take(new Input.Corrected(fact), fact);
    }

    private void take(Input input, Fact fact) {
        if (run.apply(input).repeat()) {
            return;
        }
        UUID id = fact.stamp().id();
        standing.put(id, fact instanceof Fact.Visited visit ? onItsVessel(visit) : fact);
        if (fact instanceof Fact.Failed failed) {
            Failure failure = failed.failure();
            failures.put(
                    id,
                    new BooksOracle.Stopped(
                            id,
                            failure.time(),
                            failure.turbine(),
                            failure.task().equals("reset") ? 1 : 2));
        }
    }

    /** A report is about the vessel that has the job when it is taken. */
    private Fact onItsVessel(Fact.Visited report) {
        String vessel = run.shifts.values().stream()
                .map(booked -> booked.shift().decision().dispatch())
                .filter(dispatch -> dispatch.start().equals(report.shift()))
                .flatMap(dispatch -> Assignment.of(dispatch).stream())
                .filter(visit -> visit.job().equals(report.job()))
                .findFirst()
                .orElseThrow()
                .vessel();
        return new Fact.Visited(report.stamp(), report.shift(), report.job(), report.done(), vessel);
    }

    private void withdraw(Fact fact) {
        run.withdraw(fact.stamp().id());
        standing.remove(fact.stamp().id());
        failures.remove(fact.stamp().id());
    }

    <F extends Fact> List<F> standing(Class<F> kind) {
        return standing.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
