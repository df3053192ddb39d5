package dev.leeway.offshore.desk;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.Counterparts;
import dev.leeway.offshore.internal.OpenJobs;
import dev.leeway.offshore.internal.life.Schedule;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries preventive jobs over, and finds those that the new terms or the new season bring. A task's numbers run on from
 * season to season, as they do from year to year of one long season.
 */
final class ServiceHandover {
    /** Windows that follow one another can seem to overlap by this much once the shifts have moved on the clock. */
    private static final double OVERLAP_HOURS = 11;

    // As in a state.
    final Map<String, List<Integer>> preventive = new TreeMap<>();
    final List<DeskState.Job> services = new ArrayList<>();
    final Map<String, Carried.Earlier> earlier = new TreeMap<>();

    private final Handover.Cut cut;
    private final JobHandover jobs;
    private final OpenJobs old;
    private final Rules rules;
    private final Timetable timetable;
    private final Schedule schedule;
    /** By old task and asset: when the last job at intervals that was opened is due. */
    private final Map<List<String>, Instant> openedUntil = new HashMap<>();

    /** By task and asset: the next job that has yet to open. */
    private final Map<List<Integer>, Schedule.Due> next = new HashMap<>();

    private final List<Schedule.Due> fresh = new ArrayList<>();

    ServiceHandover(Handover.Cut cut, JobHandover jobs, Timetable timetable, Instant origin) {
        this.cut = cut;
        this.jobs = jobs;
        this.timetable = timetable;
        old = jobs.old();
        rules = jobs.rules();
        schedule = new Schedule(rules, timetable, origin);
        schedule.jobs.stream()
                .skip(schedule.firstJob[cut.shift() + 1])
                .forEach(job -> next.putIfAbsent(List.of(job.task(), job.asset()), job));
        SeasonTerms before = cut.before();
        if (before.farm().tasks().stream().anyMatch(task -> task.every() != null)) {
            findOpened(before);
        }
        long years =
                Math.round(Duration.between(origin, timetable.starts.getFirst()).toDays() / 365.0);
        for (Task task : rules.farm.tasks()) {
            if (!task.corrective()) {
                add(task, before.farm().counterpart(rules.farm, task.id()).orElse(null), (int) Math.max(0, years));
            }
        }
        keepWorkOrders();
    }

    /** A work order stays open even where the calendar no longer has its job. */
    private void keepWorkOrders() {
        Set<String> kept = services.stream().map(DeskState.Job::id).collect(Collectors.toSet());
        old.carried().services().stream()
                .filter(job -> job.hasWorkOrder() && !kept.contains(job.id()))
                .flatMap(job -> jobs.carry(job).stream())
                .forEach(job -> services.add(job.as(
                        job.task(),
                        DeskState.Job.nextExtra(services.stream().mapToInt(DeskState.Job::number)),
                        job.since(),
                        job.visitsLeft(),
                        job.progress())));
    }

    /** Opens the new jobs in books that have the others, so that each takes its part. */
    void openFresh(Books books) {
        fresh.forEach(job -> books.openService(job, job.number()));
    }

    private void findOpened(SeasonTerms before) {
        var oldRules = new Rules(before.farm(), before.fleet(), before.sailingPlans());
        var oldTimes = new Timetable(before.farm(), before.start(), before.shifts());
        Instant origin = Objects.requireNonNullElse(old.carried().origin(), before.start());
        for (Schedule.Due job : new Schedule(oldRules, oldTimes, origin).jobs) {
            if (job.shift() <= cut.shiftsDone() && !Double.isNaN(job.dueHour())) {
                openedUntil.put(
                        List.of(before.farm().tasks().get(job.task()).id(), oldRules.grid.names.get(job.asset())),
                        oldTimes.timeOf(job.dueHour()));
            }
        }
    }

    private void add(Task task, @Nullable Task was, int years) {
        List<DeskState.Job> had = was == null ? List.of() : old.services(was.id());
        Task alike = was != null && Counterparts.fallDueAlike(was, task) ? was : null;
        Carried.Earlier past = alike == null
                ? new Carried.Earlier(had.size(), had.size())
                : old.carried().earlier().getOrDefault(alike.id(), Carried.Earlier.NONE);
        // A yearly task's own jobs are dealt out again, unless their season ran to its end.
        int kept = task.every() != null || cut.endsInFull() ? had.size() : past.opened();
        List<Integer> left = new ArrayList<>(Collections.nCopies(kept, 0));
        preventive.put(task.id(), left);
        int dropped = 0;
        for (DeskState.Job job : alike == null ? List.<DeskState.Job>of() : had.subList(0, kept)) {
            dropped += job.visitsLeft() > 0 && (opensLater(job, task) || !keep(job, job.number(), left)) ? 1 : 0;
        }
        Carried.Earlier now = cut.sameSeason()
                ? new Carried.Earlier(past.opened(), past.closed() + dropped)
                : new Carried.Earlier(kept, Collections.frequency(left, 0));
        if (!now.equals(Carried.Earlier.NONE)) {
            earlier.put(task.id(), now);
        }
        if (task.every() != null) {
            catchUp(task, alike, left);
        } else if (cut.sameSeason() && alike != null) {
            List<DeskState.Job> own = had.subList(kept, had.size());
            deal(task, (int) Math.round(own.size() * task.perYear() / alike.perYear()), own, left);
        } else {
            Farm farm = rules.farm;
            int shiftsBefore = cut.sameSeason() ? 0 : years * farm.shifts().perYear();
            int rest = timetable.yearEnd(cut.shift()) - cut.shift();
            deal(
                    task,
                    farm.plannedJobs(task, shiftsBefore + rest) - farm.plannedJobs(task, shiftsBefore),
                    List.of(),
                    left);
        }
    }

    private boolean keep(DeskState.Job job, int number, List<Integer> left) {
        DeskState.Job kept = jobs.carry(job).orElse(null);
        if (kept == null) {
            return false;
        }
        Instant start = timetable.starts.getFirst();
        // A yearly job opens with its season, however that has moved on the clock.
        Instant since = cut.sameSeason() && job.since().equals(cut.before().start()) ? start : job.since();
        services.add(kept.as(kept.task(), number, since, kept.visitsLeft(), kept.progress()));
        left.set(number - 1, kept.visitsLeft());
        return true;
    }

    /** So many yearly jobs go round the task's assets. Each takes the place of the next that its asset had, done or not. */
    private void deal(Task task, int count, List<DeskState.Job> had, List<Integer> left) {
        int index = rules.farm.tasks().indexOf(task);
        Map<String, Deque<DeskState.Job>> byAsset = new HashMap<>();
        had.forEach(job ->
                byAsset.computeIfAbsent(job.turbine(), _ -> new ArrayDeque<>()).add(job));
        for (int k = 0; k < count; k++) {
            left.add(0);
            int asset = rules.assetOfYearly(index, left.size());
            DeskState.Job job = byAsset.getOrDefault(rules.grid.names.get(asset), new ArrayDeque<>())
                    .poll();
            if (job != null && job.visitsLeft() > 0) {
                keep(job, left.size(), left);
            } else if (job == null && schedule.isThere(asset, timetable.startHour[cut.shift()])) {
                fresh.add(new Schedule.Due(cut.shift(), index, asset, left.size(), 0, Double.NaN));
            }
        }
    }

    /** Opens each job whose window is open, unless the earlier terms opened one for some of that window. */
    private void catchUp(Task task, @Nullable Task was, List<Integer> left) {
        int index = rules.farm.tasks().indexOf(task);
        double now = timetable.startHour[cut.shift()];
        for (Schedule.Due job : schedule.jobs.subList(0, schedule.firstJob[cut.shift() + 1])) {
            if (job.task() == index && job.dueHour() > now) {
                Instant until =
                        was == null ? null : openedUntil.get(List.of(was.id(), rules.grid.names.get(job.asset())));
                if (until == null || !covers(until, job)) {
                    left.add(0);
                    fresh.add(
                            new Schedule.Due(job.shift(), index, job.asset(), left.size(), job.hour(), job.dueHour()));
                }
            }
        }
    }

    /** Whether a job that nobody has begun belongs to a window that has yet to open under the new terms. */
    private boolean opensLater(DeskState.Job job, Task task) {
        Instant due = job.progress() == null ? null : job.progress().due();
        Schedule.Due later = next.get(List.of(rules.farm.tasks().indexOf(task), rules.grid.indexOf(job.turbine())));
        return due != null && later != null && old.shareLeft(job) == 1 && covers(due, later);
    }

    private boolean covers(Instant due, Schedule.Due job) {
        return timetable.hourOf(due) > job.hour() + OVERLAP_HOURS;
    }
}
