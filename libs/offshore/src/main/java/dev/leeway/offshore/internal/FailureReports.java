package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Watch;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Files each failure under the first shift whose vessels leave after it, however late it is heard of. */
record FailureReports(Logbook log) {
    /** Senders' clocks differ a little from ours. */
    static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

    static final Comparator<Fact.Failed> IN_ORDER = Comparator.comparing(
                    (Fact.Failed fact) -> fact.failure().time())
            .thenComparing(fact -> fact.failure().turbine())
            .thenComparing(fact -> fact.failure().task());

    /** A replay's, of which those before its season are left out. */
    void addRecorded(List<Failure> failures) {
        Failure.inOrder(failures).stream()
                .filter(failure -> !failure.time().isBefore(log.terms().season().start()))
                .forEach(failure -> {
                    log.farm().check(failure);
                    log.waiting.add(new Fact.Failed(Fact.Stamp.NONE, failure, log.revision, 0));
                });
    }

    /** {@code job} is the number that it is to keep, or 0. */
    void add(Fact.Failed report, int job) {
        Failure failure = report.failure();
        Task task = require(log.farm(), failure);

        var fact = new Fact.Failed(report.stamp(), failure, log.revision, job);
        Stream<OpenShift> since = Stream.concat(since(failure), underWay(failure).stream());
        log.repeat = Stream.concat(log.waiting.stream(), since.flatMap(shift -> shift.failures.stream()))
                .anyMatch(known -> named(known, log.farm()).equals(Optional.of(failure)));
        if (log.repeat) {
            log.doubts.add("This failure of " + failure.turbine() + " is known already, and counts once.");
            return;
        }
        if (task.remote()) {
            log.doubts.add(task.id() + " is done remotely: it is booked as a stop of " + Words.span(task.hours())
                    + ", and opens no job. If " + failure.turbine() + " needs a crew, name another task.");
        } else {
            doubtIfOpen(failure);
        }
        file(fact);
    }

    private Stream<OpenShift> since(Failure failure) {
        return log.recent().takeWhile(shift -> !shift.from.isBefore(failure.time()));
    }

    /** A shift with a sailing plan can still visit a failure that comes after its vessels have left. */
    private Optional<OpenShift> underWay(Failure failure) {
        return log.recent().filter(shift -> shift.from.isBefore(failure.time())).findFirst();
    }

    void file(Fact.Failed fact) {
        Stream.concat(
                        underWay(fact.failure())
                                .filter(shift -> shift.visitedJobs().contains(jobOf(fact)))
                                .stream(),
                        since(fact.failure()).toList().reversed().stream())
                .filter(shift -> named(fact, log.farm(shift)).isPresent())
                .findFirst()
                .ifPresentOrElse(
                        shift -> {
                            shift.failures.add(fact);
                            log.touch(shift);
                        },
                        () -> log.waiting.add(fact));
    }

    /** Its job's own id, once it has a number. */
    static String jobOf(Fact.Failed fact) {
        return fact.failure().task() + "-" + fact.job();
    }

    /** Takes a number that no repair of this task has had. The books are under the newest terms. */
    int nextNumber(String task, DeskState books) {
        int opened = books.opened()
                .get(log.farm().tasks().stream().map(Task::id).toList().indexOf(task));
        int number = 1 + Math.max(opened, log.jobNumbers.getOrDefault(task, 0));
        log.jobNumbers.put(task, number);
        return number;
    }

    /** With sailing plans a failure is a work order at once, and so needs its id before a shift has taken it. */
    void numberWaiting() {
        if (log.live
                && log.terms().season().sailingPlans()
                && log.waiting.stream().anyMatch(fact -> fact.job() == 0)) {
            DeskState books = log.resume(log.next, log.revision).state();
            log.waiting.replaceAll(fact -> named(fact, log.farm())
                    .filter(_ -> fact.job() == 0)
                    .map(failure -> new Fact.Failed(
                            fact.stamp(), fact.failure(), fact.revision(), nextNumber(failure.task(), books)))
                    .orElse(fact));
        }
    }

    private static Task require(Farm farm, Failure failure) {
        String kind = farm.layout().isEmpty() ? "turbine of " : "turbine, substation or cable of ";
        Words.require(kind + farm.name(), failure.turbine(), farm.assets());
        Words.require("repair of " + farm.name(), failure.task(), farm.correctiveTasks());
        return Counterparts.requireDoneOn(farm, failure);
    }

    /** The job keeps its id unless it is now of another task. A first report's time has been checked by whoever took it in. */
    void replace(Fact.Failed old, Fact.Failed corrected) {
        Instant time = corrected.failure().time();
        if (time.isAfter(log.now.plus(CLOCK_ERROR))) {
            throw new BadInputException("The failure's time, " + log.text(time)
                    + " on the farm's clock, is in the future. Give the time at which the turbine stopped.");
        }
        boolean sameTask = log.farm()
                .counterpart(log.terms(old.revision()).farm(), old.failure().task())
                .filter(task -> task.id().equals(corrected.failure().task()))
                .isPresent();
        add(corrected, sameTask ? old.job() : 0);
        if (log.repeat) {
            throw new BadInputException("Another report is of exactly this failure. Withdraw this one instead.");
        }
    }

    /** The latest shift's visits are booked in advance, so its jobs are looked at as they were before them. */
    private void doubtIfOpen(Failure failure) {
        open().filter(known -> known.turbine().equals(failure.turbine())
                        && known.task().equals(failure.task()))
                .findFirst()
                .ifPresent(known -> log.doubts.add(failure.turbine() + " already has an open " + failure.task()
                        + ", from " + log.text(known.time())
                        + ". Another report opens a second job, with a crew of its own."));
    }

    private Stream<Failure> open() {
        if (log.live && log.terms().season().sailingPlans()) {
            var orders = new OpenOrders(log);
            return orders.jobs.values().stream()
                    .map(job -> new Failure(
                            Objects.requireNonNullElse(orders.order(job).opened(), job.since()),
                            job.turbine(),
                            job.task(),
                            false));
        }
        OpenShift latest = log.latest().orElse(null);
        Stream<Failure> open = latest == null
                ? log.next.books().jobs().stream().map(FailureReports::causeOf)
                : new Proposals(log, latest)
                        .ready().state().jobs().stream()
                                .filter(job -> job.visitsLeft() > 1
                                        || !latest.reported().getOrDefault(job.id(), false))
                                .map(FailureReports::causeOf);
        return Stream.concat(open, log.waiting.stream().map(Fact.Failed::failure));
    }

    private static Failure causeOf(DeskState.Job job) {
        return new Failure(job.since(), job.turbine(), job.task(), false);
    }

    Optional<Fact> remove(UUID id) {
        return remove(fact -> fact.stamp().id().equals(id)).map(Fact.class::cast);
    }

    /** Takes back the failure that a work order stood for, if it did. */
    Optional<Fact.Failed> removeOf(OrderChange change) {
        boolean repair = log.terms(change.revision())
                .farm()
                .correctiveTasks()
                .contains(change.order().task());
        return repair && change.job() != null
                ? remove(fact -> fact.stamp().id().equals(change.stamp().id())
                        && jobOf(fact).equals(change.job()))
                : Optional.empty();
    }

    private Optional<Fact.Failed> remove(Predicate<Fact.Failed> which) {
        return take(log.waiting, which)
                .or(() -> log.recent()
                        .flatMap(shift -> take(shift.failures, which).stream().peek(_ -> log.touch(shift)))
                        .findFirst());
    }

    private static Optional<Fact.Failed> take(List<Fact.Failed> failures, Predicate<Fact.Failed> which) {
        Optional<Fact.Failed> found = failures.stream().filter(which).findFirst();
        found.ifPresent(failures::remove);
        return found;
    }

    /** Gives the latest shift the waiting failures that are now its own. */
    void admit(OpenShift latest) {
        List<Fact.Failed> due = log.waiting.stream()
                .filter(fact -> !log.live || !fact.failure().time().isAfter(latest.from))
                .filter(fact -> latest.revision == log.revision
                        || named(fact, log.farm(latest)).isPresent())
                .toList();
        latest.failures.addAll(due);
        log.waiting.removeAll(due);
    }

    /** The failure in the names of another version of the farm, if that does its task on its asset. */
    Optional<Failure> named(Fact.Failed fact, Farm farm) {
        Failure failure = fact.failure();
        return new Counterparts(log.terms(fact.revision()).farm(), farm)
                .on(failure.turbine(), failure.task())
                .map(task -> new Failure(failure.time(), failure.turbine(), task.id(), failure.drawn()));
    }

    /** Opens its job, and returns the fact with that job's number. Numbers are counted under the task's newest name. */
    Fact.Failed open(Fact.Failed fact, Farm farm, Watch watch, Map<String, Integer> numbers) {
        Failure failure = named(fact, farm).orElse(null);
        if (failure == null) {
            return fact;
        }
        String newest =
                log.farm().counterpart(farm, failure.task()).map(Task::id).orElse(failure.task());
        int highest = Math.max(numbers.getOrDefault(newest, 0), numbers.getOrDefault(failure.task(), 0));
        // The opening backlog and the failures of wear have numbers, but are no facts.
        int job = fact.job() > 0 ? fact.job() : 1 + Math.max(highest, watch.jobsBefore(failure));
        if (!watch.open(failure, job)) {
            return fact;
        }
        numbers.merge(newest, job, Math::max);
        numbers.merge(failure.task(), job, Math::max);
        return new Fact.Failed(fact.stamp(), fact.failure(), fact.revision(), job);
    }
}
