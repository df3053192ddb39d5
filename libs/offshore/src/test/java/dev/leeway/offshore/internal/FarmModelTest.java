package dev.leeway.offshore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Ledger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Plays thousands of random sequences of all that can happen to a live farm, and checks the step after each input. */
class FarmModelTest {
    private static final int SEQUENCES = 2000;
    private static final int INPUTS = 30;

    @Test
    void theBooksAreThoseOfTheFactsThatStandAndNoPlanBreaksARule() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < SEQUENCES; seed++) {
            var play = new RandomOperation(seed);
            for (int input = 0; input < INPUTS; input++) {
                Dispatch before = play.run.dispatch();
                String action = play.act();
                seen.merge(action, 1, Integer::sum);
                if (!action.startsWith("no ")) {
                    String place = "seed " + seed + ", input " + input + ", " + action;
                    checkBooks(play, place);
                    checkPlan(play, action.equals("Reviewed") ? before : null, place);
                    play.run.idle().forEach(cause -> seen.merge(cause.name(), 1, Integer::sum));
                }
            }
        }
        assertThat(List.of(
                        "Failed",
                        "Visited",
                        "Absent",
                        "Reviewed",
                        "no Reviewed",
                        "withdrawal",
                        "correction",
                        "terms",
                        "again",
                        "HELD",
                        "AT_SEA"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(100));
    }

    @Test
    void lateFactsGiveTheSameBooksInAnyOrder() {
        for (int seed = 0; seed < SEQUENCES / 4; seed++) {
            RandomOperation play = played(seed);
            play.run.review();
            List<Input> inputs = new ArrayList<>();
            for (int count = 0; count < 3; count++) {
                inputs.add(new Input.Reported(play.failure(play.run.stamp())));
                inputs.add(new Input.Reported(play.visit(play.run.stamp())));
            }
            play.failures.keySet().stream().limit(2).forEach(id -> inputs.add(new Input.Withdrawn(id)));
            DeskState one = after(play.run.copy(), inputs);
            Collections.shuffle(inputs, new Random(seed));
            DeskState other = after(play.run.copy(), inputs);

            assertThat(repairs(other, play.run.farm))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(repairs(one, play.run.farm));
            assertThat(other.preventive()).as("seed %d", seed).isEqualTo(one.preventive());
            assertThat(other.ledger()).as("seed %d", seed).isEqualTo(one.ledger());
        }
    }

    @Test
    void aWithdrawnFactLeavesNoTrace() {
        int withdrawn = 0;
        for (int seed = 0; seed < SEQUENCES / 4; seed++) {
            RandomOperation play = played(seed);
            TestRun run = play.run;
            for (Fact fact : List.of(
                    play.failure(run.stamp()),
                    play.visit(run.stamp()),
                    play.absence(run.stamp()),
                    play.review(run.stamp()))) {
                List<Object> before = outcome(run);
                if (isTaken(run, new Input.Reported(fact))) {
                    run.withdraw(fact.stamp().id());
                    withdrawn++;
                }
                assertThat(outcome(run)).as("seed %d, %s", seed, fact).isEqualTo(before);
            }
        }
        assertThat(withdrawn).isGreaterThan(SEQUENCES / 2);
    }

    private static List<Object> outcome(TestRun run) {
        return List.of(
                run.position(),
                run.latest().isDraft(),
                run.latest().warnings(),
                run.shifts.values().stream()
                        .map(booked -> List.of(booked.shift().decision().dispatch(), booked.books(), booked.done()))
                        .toList());
    }

    private static RandomOperation played(int seed) {
        var play = new RandomOperation(SEQUENCES + seed);
        IntStream.range(0, INPUTS).forEach(_ -> play.act());
        return play;
    }

    private static DeskState after(TestRun run, List<Input> inputs) {
        inputs.forEach(input -> isTaken(run, input));
        return run.books();
    }

    private static boolean isTaken(TestRun run, Input input) {
        try {
            return !run.apply(input).repeat();
        } catch (BadInputException refused) {
            return false;
        }
    }

    private static void checkBooks(RandomOperation play, String place) {
        TestRun run = play.run;
        var oracle = new BooksOracle(
                run, RandomOperation.SERVICES, play.failures.values(), play.standing(Fact.Visited.class));
        for (Outputs.Booked booked : run.shifts.values()) {
            BooksOracle.Totals expected = oracle.totals.get((int) booked.shift().serial());
            SeasonResult result = booked.books().result();
            Costs costs = result.costs();
            same(costs.trips(), expected.trips(), place + ": trips");
            same(costs.visits(), expected.parts(), place + ": parts");
            same(result.visits(), expected.visits(), place + ": visits");
            same(result.failures(), expected.failures(), place + ": failures");
            if (run.farm.overlap() == Farm.Overlap.ADD) {
                same(
                        costs.correctiveDowntime() + costs.preventiveDowntime(),
                        expected.lostIncome(),
                        place + ": lost income");
            }
        }
        DeskState books = run.books();
        assertThat(books.ledger())
                .as(place)
                .isEqualTo(run.shifts.lastEntry().getValue().books().ledger());
        assertThat(repairs(books, run.farm)).as(place).containsExactlyInAnyOrderElementsOf(oracle.openRepairs);
        assertThat(books.jobs().stream().map(DeskState.Job::id)).as(place).doesNotHaveDuplicates();
        same(
                books.preventive().values().stream()
                        .flatMap(List::stream)
                        .mapToInt(left -> left)
                        .sum(),
                oracle.serviceVisitsLeft,
                place + ": services");
        if (!oracle.overruns) {
            same(books.ledger().get(Ledger.STOPPED_HOURS), oracle.stoppedHours, place + ": stopped hours");
        }
    }

    private static List<String> repairs(DeskState books, Farm farm) {
        List<String> tasks = farm.tasks().stream().map(Task::id).toList();
        return books.jobs().stream()
                .map(job ->
                        tasks.indexOf(job.task()) + " " + job.turbine() + " " + job.since() + " " + job.visitsLeft())
                .toList();
    }

    private static void same(double actual, double expected, String place) {
        if (Math.abs(actual - expected) > 1e-5) {
            throw new AssertionError(place + ": " + actual + ", and the oracle has " + expected);
        }
    }

    /**
     * Seats and hours always hold. Weather and absences hold in a draft, and on each trip that a review gave more work;
     * a committed plan that they have since overtaken must have a warning.
     */
    private static void checkPlan(RandomOperation play, @Nullable Dispatch beforeReview, String place) {
        ShiftRecord shift = play.run.latest();
        Dispatch dispatch = shift.decision().dispatch();
        Farm farm = play.run.terms(shift.revision()).farm();
        Instant end = Hours.after(dispatch.start(), 12);
        Instant from = Hours.later(shift.from(), play.run.now);
        Map<String, Boolean> reported = play.run.shifts.lastEntry().getValue().done();
        assertThat(dispatch.visits().stream().map(Dispatch.Visit::job))
                .as(place)
                .doesNotHaveDuplicates();
        assertThat(Trips.vessels(dispatch)).as(place).doesNotHaveDuplicates();
        int atSea = 0;
        boolean anyGrew = false;
        for (Dispatch.Trip trip : dispatch.trips()) {
            List<Task> tasks = trip.visits().stream()
                    .map(visit -> farm.task(visit.task()).orElseThrow())
                    .toList();
            int crew = tasks.stream().mapToInt(Task::technicians).sum();
            assertThat(crew).as(place).isBetween(1, farm.vessels().getFirst().technicians());
            assertThat(hours(tasks))
                    .as(place)
                    .isLessThan(Hours.between(shift.from(), end) + trip.overtimeHours() + 1e-3);
            assertThat(trip.overtimeHours() == 0
                            || shift.reviews().stream()
                                    .anyMatch(review -> review.fact().overtime()))
                    .as(place)
                    .isTrue();
            boolean grew = beforeReview != null
                    && trip.visits().stream()
                            .anyMatch(visit ->
                                    !Assignment.of(beforeReview).contains(new Assignment(trip.vessel(), visit.job())));
            anyGrew |= grew;
            if (from.isBefore(end) && !trip.visits().stream().allMatch(visit -> reported.containsKey(visit.job()))) {
                atSea += crew;
                if (isBarred(play, trip, farm, from, Hours.after(end, trip.overtimeHours()))) {
                    assertThat(shift.isDraft() || grew || shift.warnings().isEmpty())
                            .as("%s: %s", place, trip)
                            .isFalse();
                }
            }
        }
        int away = play.standing(Fact.Absent.class).stream()
                .filter(each -> each.from().isBefore(end) && each.until().isAfter(from))
                .mapToInt(each -> Objects.requireNonNullElse(each.technicians(), 0))
                .sum();
        if (atSea > Math.max(0, farm.bases().getFirst().technicians() - away)) {
            assertThat(shift.isDraft() || anyGrew || shift.warnings().isEmpty())
                    .as("%s: technicians", place)
                    .isFalse();
        }
    }

    /** Two hours there and back, and half an hour to dock for each visit. Crews that are left alone work side by side. */
    private static double hours(List<Task> visits) {
        double alone = 0;
        for (Task task : visits.stream()
                .filter(each -> !each.vesselStays())
                .sorted(Comparator.comparingDouble(Task::visitHours))
                .toList()) {
            alone = Math.max(alone, task.visitHours()) + 0.5;
        }
        return 2
                + alone
                + visits.stream()
                        .filter(Task::vesselStays)
                        .mapToDouble(task -> task.visitHours() + 0.5)
                        .sum();
    }

    private static boolean isBarred(RandomOperation play, Dispatch.Trip trip, Farm farm, Instant from, Instant until) {
        boolean rough = Objects.requireNonNull(play.sea.get(play.run.dispatch().start())).stream()
                .filter(hour -> hour.time().isBefore(until)
                        && hour.time().plusSeconds(3600).isAfter(from))
                .anyMatch(hour -> hour.waveM() == null
                        || hour.waveM() > farm.vessels().getFirst().maxWaveM());
        boolean absent = play.standing(Fact.Absent.class).stream()
                .anyMatch(each -> each.name().equals(trip.vessel())
                        && each.from().isBefore(until)
                        && each.until().isAfter(from));
        boolean notBack = play.run.shifts.headMap(play.run.latest().serial()).values().stream()
                .anyMatch(earlier -> earlier.shift().decision().dispatch().trips().stream()
                        .anyMatch(out -> out.vessel().equals(trip.vessel())
                                && Hours.after(earlier.weather().end(), out.overtimeHours())
                                        .isAfter(from)));
        return rough || absent || notBack;
    }
}
