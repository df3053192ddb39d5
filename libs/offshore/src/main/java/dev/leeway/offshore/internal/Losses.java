package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a change of terms drops or replaces, given the books under the terms before and after it. */
record Losses(SeasonTerms before, DeskState was, SeasonTerms after, DeskState is) {

    List<String> list(boolean endsSeason, List<Failure> waiting) {
        List<String> found = new ArrayList<>();
        List<String> gone = before.farm().turbines().stream()
                .filter(name -> !after.farm().turbines().contains(name))
                .toList();
        if (!gone.isEmpty()) {
            found.add("The farm loses " + gone.size() + " of its "
                    + Words.count(before.farm().turbines().size(), "turbine") + ": " + Words.list(gone) + ".");
        }
        droppedRepairs(waiting).ifPresent(found::add);
        droppedServices().ifPresent(found::add);
        droppedWorkOrders().ifPresent(found::add);
        endedCharters().forEach(found::add);
        if (endsSeason && was.shift() > 0) {
            found.add("The season ends after " + Words.count(was.shift(), "shift")
                    + ", and a new one begins: totals start from 0, and all yearly preventive work is due again.");
        }
        for (Task old : before.farm().tasks()) {
            Task task = after.farm().counterpart(before.farm(), old.id()).orElse(null);
            if (task != null && !task.id().equals(old.id())) {
                found.add("The task " + old.id() + " is taken to be renamed " + task.id() + ". Its jobs are kept.");
            }
            if (old.corrective() || old.every() != null || !endsSeason) {
                lostWork(old, task, endsSeason).ifPresent(found::add);
            }
            if (task != null
                    && old.every() != null
                    && task.every() != null
                    && !old.every().equals(task.every())
                    && was.shift() > 0) {
                found.add(
                        "The interval or the window of " + old.id()
                                + " changes. Jobs that are done or begun keep their dates, and another opens with each new window.");
            }
            droppedOrders(old, task).ifPresent(found::add);
        }
        if (before.history().days().length > 0 && after.history().days().length == 0) {
            found.add(
                    "The weather history is dropped, as it fits only the earlier shifts, vessel types and turbine models. Attach it again.");
        }
        if (after.fleet().size() == 0 && before.fleet().size() > 0) {
            found.add("The farm is left without vessels, so no job will be visited.");
        }
        List<String> known = before.fleet().undoable(before.farm());
        after.fleet().undoable(after.farm()).stream()
                .filter(each -> !known.contains(each))
                .forEach(each -> found.add("With this fleet, " + each + "."));
        return found;
    }

    private Optional<String> droppedRepairs(List<Failure> waiting) {
        List<Failure> open = Stream.concat(
                        was.jobs().stream().map(job -> new Failure(job.since(), job.turbine(), job.task(), false)),
                        waiting.stream()
                                .filter(failure -> before.farm()
                                        .task(failure.task())
                                        .filter(Task::remote)
                                        .isEmpty()))
                .toList();
        List<String> dropped = open.stream()
                .filter(failure -> new Counterparts(before.farm(), after.farm())
                        .ofJob(failure.turbine(), failure.task())
                        .isEmpty())
                .map(failure -> failure.turbine() + " (" + failure.task() + ")")
                .toList();
        return dropped.isEmpty()
                ? Optional.empty()
                : Optional.of(dropped.size() + " of " + Words.count(open.size(), "open repair")
                        + (dropped.size() == 1 ? " is" : " are") + " dropped: " + Words.list(dropped) + ".");
    }

    /** Where a job counts in visits, the share that is left is rounded up. */
    private Optional<String> lostWork(Task old, @Nullable Task task, boolean endsSeason) {
        if (task == null && old.corrective()) {
            return Optional.empty();
        }
        var had = new OpenJobs(before, was);
        var has = new OpenJobs(after, is);
        double lost =
                jobsDone(old, had, before, endsSeason) - (task == null ? 0 : jobsDone(task, has, after, endsSeason));
        if (lost * old.hours() < Hours.SLACK) {
            return Optional.empty();
        }
        boolean rounded = task != null && !has.countsHours(task.id()) && has.visits(task.id()) != had.visits(old.id());
        return Optional.of(Words.hours(lost * old.hours()) + " of work already done on " + old.id() + " no longer count"
                + (task != null && rounded
                        ? ", as each job now takes " + Words.count(has.visits(task.id()), "visit") + " and not "
                                + had.visits(old.id()) + ". That work and its parts are needed again."
                        : "."));
    }

    /** In whole jobs. Repairs that are dropped are listed apart, and the jobs that a season finished stay with it. */
    private double jobsDone(Task task, OpenJobs jobs, SeasonTerms terms, boolean endsSeason) {
        var counterparts = new Counterparts(terms.farm(), after.farm());
        if (task.corrective() || endsSeason) {
            return jobs.all()
                    .filter(job -> job.task().equals(task.id()))
                    .filter(job -> counterparts.ofJob(job.turbine(), task.id()).isPresent())
                    .mapToDouble(job -> jobs.isTow(job) ? (jobs.isTowedIn(job) ? 1 : 0) : 1 - jobs.shareLeft(job))
                    .sum();
        }
        return jobs.services(task.id()).stream()
                        .mapToDouble(job -> 1 - jobs.shareLeft(job))
                        .sum()
                - jobs.closedEarlier(task.id());
    }

    /** Jobs at intervals that go with their asset or their task. */
    private Optional<String> droppedServices() {
        var counterparts = new Counterparts(before.farm(), after.farm());
        List<String> dropped = new OpenJobs(before, was)
                .all()
                .filter(job -> job.progress() != null && job.progress().due() != null)
                .filter(job -> counterparts
                        .ofJob(job.turbine(), job.task())
                        .map(Task::every)
                        .isEmpty())
                .map(job -> job.turbine() + " (" + job.task() + ")")
                .toList();
        return dropped.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.count(dropped.size(), "open service") + (dropped.size() == 1 ? " is" : " are")
                        + " dropped: " + Words.list(dropped) + ".");
    }

    private Optional<String> droppedWorkOrders() {
        Set<String> kept = new OpenJobs(after, is).all().map(DeskState.Job::id).collect(Collectors.toSet());
        List<String> dropped = new OpenJobs(before, was)
                .all()
                .filter(job -> job.hasWorkOrder() && !kept.contains(job.id()))
                .map(DeskState.Job::id)
                .toList();
        return dropped.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.count(dropped.size(), "work order") + (dropped.size() == 1 ? " is" : " are")
                        + " dropped: " + Words.list(dropped) + ".");
    }

    private Optional<String> droppedOrders(Task old, @Nullable Task task) {
        long lost = onOrder(before, was, old) - (task == null ? 0 : onOrder(after, is, task));
        return lost <= 0
                ? Optional.empty()
                : Optional.of("Of the parts on order for the stock of " + old.id() + ", " + lost
                        + (lost == 1 ? " is" : " are") + " no longer counted on.");
    }

    private long onOrder(SeasonTerms terms, DeskState books, Task task) {
        return new OpenJobs(terms, books)
                .carried().parts().getOrDefault(task.id(), List.of()).stream()
                        .filter(after.startOf(is.shift())::isBefore)
                        .count();
    }

    private Stream<String> endedCharters() {
        Instant next = after.startOf(is.shift());
        return was.charters().stream()
                .filter(charter -> before.startOf(charter.leaves()).isAfter(next))
                .filter(charter ->
                        is.charters().stream().noneMatch(kept -> kept.vessel().equals(charter.vessel())))
                .map(charter -> "The charter of " + charter.vessel() + ", which was to last until "
                        + after.farm().calendar().text(before.startOf(charter.leaves()))
                        + ", is dropped. Its mobilisation stays charged.");
    }
}
