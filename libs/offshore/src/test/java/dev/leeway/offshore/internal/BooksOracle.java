package dev.leeway.offshore.internal;

import static dev.leeway.offshore.TestFarm.START;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Dispatch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Works a farm's books out from the facts that stand and the dispatches that were issued, job by job and in one pass,
 * with none of the engine. It does not know in which order the facts came, or that any were withdrawn. Tasks are known
 * by their place in the farm, so that they can be renamed. Of the step it takes only the number that each job was given.
 */
final class BooksOracle {
    /** After each shift: what has been spent on trips and parts, and the income lost if every stoppage counts alone. */
    final List<Totals> totals = new ArrayList<>();

    /** Each as its task, turbine, time of failure and visits left. */
    final List<String> openRepairs = new ArrayList<>();

    int serviceVisitsLeft;
    double stoppedHours;

    /** Whether a visit runs past its shift's end, where the books count hours that overlap twice. */
    boolean overruns;

    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, List<double[]>> stoppages = new HashMap<>();
    private double trips;
    private double parts;
    private double lostIncome;
    private int visits;
    private int failures;

    record Totals(double trips, double parts, double lostIncome, int visits, int failures) {}

    /** A failure whose task is named by its place. */
    record Stopped(UUID fact, Instant time, String turbine, int task) {}

    private static final class Job {
        final int task;
        final int number;
        final String turbine;
        final @Nullable Instant since;
        int visitsLeft;

        Job(int task, int number, String turbine, @Nullable Instant since, int visitsLeft) {
            this.task = task;
            this.number = number;
            this.turbine = turbine;
            this.since = since;
            this.visitsLeft = visitsLeft;
        }
    }

    BooksOracle(TestRun run, int services, Collection<Stopped> failed, Collection<Fact.Visited> reports) {
        Farm first = run.terms(0).farm();
        for (int job = 1; job <= services; job++) {
            jobs.add(new Job(
                    0,
                    job,
                    first.turbines().get(job - 1),
                    null,
                    first.tasks().getFirst().visits()));
        }
        Map<UUID, Integer> numbers = new HashMap<>();
        run.shifts
                .values()
                .forEach(booked -> booked.shift()
                        .failures()
                        .forEach(fact -> numbers.put(fact.stamp().id(), fact.job())));
        List<Stopped> waiting = new ArrayList<>(failed);
        double lastIncome = 0;
        double end = 0;
        for (Outputs.Booked booked : run.shifts.values()) {
            ShiftRecord shift = booked.shift();
            Terms terms = run.terms(shift.revision());
            double start = hour(booked.weather().start());
            double income = booked.weather().incomePerHour();
            end = start + 12;
            lostIncome += income
                    * 12
                    * jobs.stream()
                            .filter(job -> job.since != null && job.visitsLeft > 0)
                            .count();
            for (Stopped failure : List.copyOf(waiting)) {
                if (!failure.time().isAfter(shift.from())) {
                    waiting.remove(failure);
                    double time = Math.max(0, hour(failure.time()));
                    lostIncome += lastIncome * Math.max(0, start - time) + income * (end - Math.max(start, time));
                    int number = Objects.requireNonNull(numbers.get(failure.fact()), "no shift has " + failure);
                    jobs.add(new Job(
                            failure.task(),
                            number,
                            failure.turbine(),
                            failure.time(),
                            terms.farm().tasks().get(failure.task()).visits()));
                    failures++;
                }
            }
            boolean assumed = terms.unreportedIsDone() || shift.serial() == run.shifts.lastKey();
            for (Dispatch.Trip trip : shift.decision().dispatch().trips()) {
                trips += 2 * 37.04 * terms.farm().vessels().getFirst().costPerKm();
                for (Dispatch.Visit visit : trip.visits()) {
                    boolean done = reports.stream()
                            .filter(report -> booked.weather().start().equals(report.shift())
                                    && report.job().equals(visit.job())
                                    && report.vessel().equals(trip.vessel()))
                            .max(Comparator.comparing(report -> report.stamp().time()))
                            .map(Fact.Visited::done)
                            .orElse(assumed);
                    if (done) {
                        visit(visit.job(), terms.farm(), hour(shift.from()), end, income);
                    }
                }
            }
            totals.add(new Totals(trips, parts, lostIncome, visits, failures));
            lastIncome = income;
        }
        close(end);
    }

    private void visit(String id, Farm farm, double from, double end, double income) {
        for (Job job : jobs) {
            Task task = farm.tasks().get(job.task);
            if (job.visitsLeft > 0 && id.equals(task.id() + "-" + job.number)) {
                job.visitsLeft--;
                visits++;
                parts += task.cost() / task.visits();
                double until = from + task.hours() / task.visits();
                overruns |= until > end;
                if (job.since == null) {
                    lostIncome += income * (until - from);
                    stop(job.turbine, from, until);
                } else if (job.visitsLeft == 0) {
                    lostIncome -= income * (end - until);
                    stop(job.turbine, Math.max(0, hour(job.since)), until);
                }
            }
        }
    }

    private void close(double end) {
        for (Job job : jobs) {
            if (job.since == null) {
                serviceVisitsLeft += job.visitsLeft;
            } else if (job.visitsLeft > 0) {
                openRepairs.add(job.task + " " + job.turbine + " " + job.since + " " + job.visitsLeft);
                stop(job.turbine, Math.max(0, hour(job.since)), end);
            }
        }
        for (List<double[]> spans : stoppages.values()) {
            spans.sort(Comparator.comparingDouble(span -> span[0]));
            double covered = 0;
            for (double[] span : spans) {
                stoppedHours += Math.max(0, span[1] - Math.max(covered, span[0]));
                covered = Math.max(covered, span[1]);
            }
        }
    }

    private void stop(String turbine, double from, double until) {
        stoppages.computeIfAbsent(turbine, _ -> new ArrayList<>()).add(new double[] {from, until});
    }

    private static double hour(Instant time) {
        return Duration.between(START, time).toSeconds() / 3600.0;
    }
}
