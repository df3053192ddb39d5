package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Watch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Files each failure under the first shift whose vessels leave after it, however late it is heard of. */
record FailureReports(Logbook log) {
    /** Senders' clocks differ a little from ours. */
    private static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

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
        List<OpenShift> since = log.recent()
                .takeWhile(shift -> !shift.from.isBefore(failure.time()))
                .toList();
        log.repeat = Stream.concat(log.waiting.stream(), since.stream().flatMap(shift -> shift.failures.stream()))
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
        since.reversed().stream()
                .filter(shift -> named(fact, log.farm(shift)).isPresent())
                .findFirst()
                .ifPresentOrElse(
                        shift -> {
                            shift.failures.add(fact);
                            log.touch(shift);
                        },
                        () -> log.waiting.add(fact));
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
        OpenShift latest = log.latest().orElse(null);
        Stream<Failure> open = latest == null
                ? log.next.books().jobs().stream().map(FailureReports::causeOf)
                : new Proposals(log, latest)
                        .ready().state().jobs().stream()
                                .filter(job -> job.visitsLeft() > 1
                                        || !latest.reported().getOrDefault(job.id(), false))
                                .map(FailureReports::causeOf);
        Stream.concat(open, log.waiting.stream().map(Fact.Failed::failure))
                .filter(known -> known.turbine().equals(failure.turbine())
                        && known.task().equals(failure.task()))
                .findFirst()
                .ifPresent(known -> log.doubts.add(failure.turbine() + " already has an open " + failure.task()
                        + ", from " + log.text(known.time())
                        + ". Another report opens a second job, with a crew of its own."));
    }

    private static Failure causeOf(DeskState.Job job) {
        return new Failure(job.since(), job.turbine(), job.task(), false);
    }

    Optional<Fact> remove(UUID id) {
        return take(log.waiting, id)
                .or(() -> log.recent()
                        .flatMap(shift -> take(shift.failures, id).stream().peek(_ -> log.touch(shift)))
                        .findFirst());
    }

    private static Optional<Fact> take(List<Fact.Failed> failures, UUID id) {
        Optional<Fact.Failed> found =
                failures.stream().filter(fact -> fact.stamp().id().equals(id)).findFirst();
        found.ifPresent(failures::remove);
        return found.map(Fact.class::cast);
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
    Fact.Failed open(Fact.Failed fact, OpenShift shift, Watch watch, Map<String, Integer> numbers) {
        Failure failure = named(fact, log.farm(shift)).orElse(null);
        if (failure == null) {
            return fact;
        }
        String newest = log.farm()
                .counterpart(log.farm(shift), failure.task())
                .map(Task::id)
                .orElse(failure.task());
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
