package dev.leeway.offshore.desk;

import dev.leeway.offshore.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries a live farm's state over to changed terms, or into its next season. Work that the farm no longer has is dropped. */
final class Handover {
    private final SeasonTerms before;
    private final SeasonTerms after;
    private final DeskState state;

    Handover(SeasonTerms before, DeskState state, SeasonTerms after) {
        this.before = before;
        this.after = after;
        this.state = state;
    }

    /** Jobs keep their progress, and the plan its parameters until a new one has been asked for. */
    DeskState withinSeason() {
        Map<String, List<Integer>> preventive = new TreeMap<>();
        List<Integer> opened = new ArrayList<>();
        List<Double> rates = new ArrayList<>();
        List<Double> learnt = state.drift().estimate(before.farm(), state.shift());
        for (Task task : after.farm().tasks()) {
            Task old = before.farm().counterpart(after.farm(), task.id()).orElse(null);
            int was = old == null ? -1 : before.farm().tasks().indexOf(old);
            if (task.corrective()) {
                opened.add(old == null ? 0 : state.opened().get(was));
                rates.add(old != null && old.perYear() == task.perYear() ? learnt.get(was) : task.perYear());
            } else {
                List<Integer> visitsLeft = services(old, task);
                preventive.put(task.id(), visitsLeft);
                opened.add(visitsLeft.size());
                rates.add(0.0);
            }
        }
        Map<String, Double> restarts = new TreeMap<>(state.restarts());
        restarts.keySet().retainAll(new HashSet<>(after.farm().turbines()));
        double moved = Duration.between(before.start(), after.start()).toSeconds() / 3600.0;
        restarts.replaceAll((_, hour) -> hour - moved);
        Plan plan = state.plan();
        return new DeskState(
                state.shift(),
                repairs(),
                preventive,
                opened,
                restarts,
                state.charters(),
                state.lastIncomePerHour(),
                state.lastPowerKw(),
                state.ledger(),
                new Plan(plan.id(), plan.fromShift(), plan.tuning(), rates, null),
                Drift.since(-1, 0, rates),
                state.carried());
    }

    /** Open repairs keep their ids. Charters run on if the season follows without a break. */
    DeskState into(DeskState start) {
        List<String> tasks = after.farm().tasks().stream().map(Task::id).toList();
        List<Integer> opened = new ArrayList<>(start.opened());
        List<DeskState.Job> jobs = repairs();
        for (DeskState.Job job : jobs) {
            int task = tasks.indexOf(job.task());
            opened.set(task, Math.max(opened.get(task), job.number()));
        }
        boolean follows = before.farm().calendar().equals(after.farm().calendar())
                && before.startOf(state.shift()).equals(after.start());
        List<DeskState.Chartered> charters = state.charters().stream()
                .filter(_ -> follows)
                .map(each -> new DeskState.Chartered(
                        each.vessel(), each.arrives() - state.shift(), each.leaves() - state.shift()))
                .toList();
        return new DeskState(
                0,
                jobs,
                start.preventive(),
                opened,
                start.restarts(),
                charters,
                start.lastIncomePerHour(),
                start.lastPowerKw(),
                start.ledger(),
                start.plan(),
                start.drift(),
                start.carried());
    }

    private List<DeskState.Job> repairs() {
        Set<String> turbines = new HashSet<>(after.farm().turbines());
        List<DeskState.Job> kept = new ArrayList<>();
        for (Task old : before.farm().tasks()) {
            after.farm()
                    .counterpart(before.farm(), old.id())
                    .ifPresent(task -> state.jobs().stream()
                            .filter(job -> job.task().equals(old.id()) && turbines.contains(job.turbine()))
                            .map(job -> new DeskState.Job(
                                    task.id(),
                                    job.number(),
                                    job.turbine(),
                                    job.since(),
                                    rescaled(job.visitsLeft(), old, task)))
                            .forEach(kept::add));
        }
        return kept;
    }

    /** Jobs go round the turbines, so progress is kept by turbine and round. A new task gets the rest of the season's share. */
    private List<Integer> services(@Nullable Task old, Task task) {
        if (old == null || old.perYear() == 0) {
            return Collections.nCopies(after.farm().plannedJobs(task, after.shifts() - state.shift()), task.visits());
        }
        List<Integer> had = state.preventive().getOrDefault(old.id(), List.of());
        List<String> oldTurbines = before.farm().turbines();
        int[] oldPlace =
                after.farm().turbines().stream().mapToInt(oldTurbines::indexOf).toArray();
        return IntStream.range(0, (int) Math.round(had.size() * task.perYear() / old.perYear()))
                .mapToObj(job -> {
                    int place = oldPlace[job % oldPlace.length];
                    int oldJob = job / oldPlace.length * oldTurbines.size() + place;
                    return place >= 0 && oldJob < had.size() ? rescaled(had.get(oldJob), old, task) : task.visits();
                })
                .toList();
    }

    /** The same share of the job is left, in the task's new visits. */
    private static int rescaled(int visitsLeft, Task old, Task task) {
        return Math.ceilDiv(visitsLeft * task.visits(), old.visits());
    }
}
