package dev.leeway.scheduler;

import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.OpenWork;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.OpenJobs;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a farm's jobs, parts and charters as they stand after the latest shift's visits. */
final class FarmWork {
    private final SeasonTerms terms;
    private final DeskState books;
    private final OpenJobs jobs;
    private final Instant now;

    /** A part or a repair in port is awaited if it comes after {@code now}. */
    FarmWork(SeasonTerms terms, DeskState books, Instant now) {
        this.terms = terms;
        this.books = books;
        this.now = now;
        jobs = new OpenJobs(terms, books);
    }

    List<FarmView.Preventive> preventive() {
        return books.preventive().entrySet().stream()
                .map(task -> new FarmView.Preventive(
                        task.getKey(),
                        task.getValue().size() - jobs.closedEarlier(task.getKey()),
                        Collections.frequency(task.getValue(), 0) - jobs.closedEarlier(task.getKey()),
                        task.getValue().stream().mapToInt(Integer::intValue).sum(),
                        jobs.visits(task.getKey())))
                .toList();
    }

    OpenWork view(List<Failure> waiting) {
        Map<String, Double> output = jobs.shares(waiting);
        return new OpenWork(
                Stream.of(
                                books.jobs().stream(),
                                jobs.carried().services().stream(),
                                jobs.all().filter(jobs::keepsStopped))
                        .flatMap(each -> each)
                        .distinct()
                        .map(this::job)
                        .toList(),
                output,
                terms.farm().tasks().stream()
                        .filter(task -> task.part() != null)
                        .map(this::stock)
                        .toList(),
                books.charters().stream()
                        .map(each -> new OpenWork.Charter(
                                each.vessel(), terms.startOf(each.arrives()), terms.startOf(each.leaves())))
                        .toList());
    }

    /** What the operator of a farm that is new to Leeway may have done already. */
    List<String> windowsAlreadyOpen() {
        return jobs.carried().services().stream()
                .filter(job -> job.since().isBefore(terms.start()))
                .collect(Collectors.groupingBy(DeskState.Job::task, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(task -> "The window of " + task.getKey() + " is already open on " + task.getValue()
                        + (task.getValue() == 1 ? " asset" : " assets") + ", and that work is taken to be still to do.")
                .toList();
    }

    private OpenWork.Job job(DeskState.Job job) {
        DeskState.Progress progress = job.progress();
        return new OpenWork.Job(
                job.id(),
                job.task(),
                job.turbine(),
                jobs.hoursLeft(job),
                jobs.loss(job),
                jobs.turbinesBehind(job.turbine()),
                progress == null ? null : progress.due(),
                jobs.isTowedIn(job) ? null : awaited(job),
                tow(job),
                jobs.isTowedIn(job) ? awaited(job) : null);
    }

    private @Nullable Instant awaited(DeskState.Job job) {
        DeskState.Progress progress = job.progress();
        // A job that lacks nothing is ready when it opens: a repair at its failure, a service by the next shift's
        // start.
        boolean repair = terms.farm().task(job.task()).orElseThrow().corrective();
        Instant opened = repair ? job.since() : terms.startOf(books.shift());
        return progress != null
                        && progress.ready().isAfter(now)
                        && progress.ready().isAfter(opened)
                ? progress.ready()
                : null;
    }

    private OpenWork.@Nullable Tow tow(DeskState.Job job) {
        if (!jobs.isTow(job)) {
            return null;
        }
        if (jobs.isTowedIn(job)) {
            return jobs.isUnderTow(job) ? OpenWork.Tow.COMING_BACK : OpenWork.Tow.IN_PORT;
        }
        return jobs.isUnderTow(job) ? OpenWork.Tow.GOING_IN : OpenWork.Tow.AT_THE_FARM;
    }

    private OpenWork.Stock stock(Task task) {
        List<Instant> forStock = jobs.carried().parts().getOrDefault(task.id(), List.of()).stream()
                .filter(now::isBefore)
                .toList();
        Stream<Instant> forJobs = jobs.all()
                .filter(job -> job.task().equals(task.id()) && !jobs.isTowedIn(job))
                .flatMap(job -> Stream.ofNullable(awaited(job)));
        return new OpenWork.Stock(
                task.id(),
                Objects.requireNonNull(task.part()).stock() - forStock.size(),
                Stream.concat(forStock.stream(), forJobs).sorted().toList());
    }
}
