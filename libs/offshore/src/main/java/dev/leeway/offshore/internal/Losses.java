package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        if (endsSeason && was.shift() > 0) {
            found.add("The season ends after " + Words.count(was.shift(), "shift")
                    + ", and a new one begins: totals start from 0, and all preventive work is due again.");
        }
        for (Task old : before.farm().tasks()) {
            Task task = after.farm().counterpart(before.farm(), old.id()).orElse(null);
            if (task != null && !task.id().equals(old.id())) {
                found.add("The task " + old.id() + " is taken to be renamed " + task.id() + ". Its jobs are kept.");
            }
            if (old.corrective() || !endsSeason) {
                lostWork(old, task).ifPresent(found::add);
            }
        }
        if (before.history().days().length > 0 && after.history().days().length == 0) {
            found.add(
                    "The weather history is dropped, as it fits only the earlier shifts and vessel types. Attach it again.");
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
                        waiting.stream())
                .toList();
        List<String> dropped = open.stream()
                .filter(failure -> !after.farm().turbines().contains(failure.turbine())
                        || after.farm()
                                .counterpart(before.farm(), failure.task())
                                .isEmpty())
                .map(failure -> failure.turbine() + " (" + failure.task() + ")")
                .toList();
        return dropped.isEmpty()
                ? Optional.empty()
                : Optional.of(dropped.size() + " of " + Words.count(open.size(), "open repair")
                        + (dropped.size() == 1 ? " is" : " are") + " dropped: " + Words.list(dropped) + ".");
    }

    /** A job needs whole visits, so the share that is left is rounded up. */
    private Optional<String> lostWork(Task old, @Nullable Task task) {
        if (task == null && old.corrective()) {
            return Optional.empty();
        }
        double lost = jobsDone(old, was) - (task == null ? 0 : jobsDone(task, is));
        return lost * old.hours() < Hours.SLACK
                ? Optional.empty()
                : Optional.of(
                        Words.hours(lost * old.hours()) + " of work already done on " + old.id() + " no longer count"
                                + (task != null && task.visits() != old.visits()
                                        ? ", as each job now takes " + Words.count(task.visits(), "visit") + " and not "
                                                + old.visits() + ". That work and its parts are needed again."
                                        : "."));
    }

    /** In whole jobs, on the turbines that stay. */
    private double jobsDone(Task task, DeskState books) {
        Stream<Integer> visitsLeft = task.corrective()
                ? books.jobs().stream()
                        .filter(job -> job.task().equals(task.id())
                                && after.farm().turbines().contains(job.turbine()))
                        .map(DeskState.Job::visitsLeft)
                : books.preventive().getOrDefault(task.id(), List.of()).stream();
        return visitsLeft.mapToDouble(left -> 1 - (double) left / task.visits()).sum();
    }
}
