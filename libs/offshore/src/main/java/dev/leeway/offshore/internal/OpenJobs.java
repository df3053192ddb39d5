package dev.leeway.offshore.internal;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Carried;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.life.Grid;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.internal.life.TaskRules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads how far each job of a stored state has come. */
public final class OpenJobs {
    private final SeasonTerms terms;
    private final Farm farm;
    private final DeskState books;
    private final Grid grid;
    private final TaskRules rules;
    private final List<String> tasks;

    public OpenJobs(SeasonTerms terms, DeskState books) {
        this.terms = terms;
        this.books = books;
        farm = terms.farm();
        grid = new Grid(farm);
        rules = new TaskRules(farm, grid, terms.sailingPlans());
        tasks = farm.tasks().stream().map(Task::id).toList();
    }

    public Carried carried() {
        return Objects.requireNonNullElse(books.carried(), Carried.NOTHING);
    }

    /** Every job that a preventive task has had, by number. Those that are closed have no visits left. */
    public List<DeskState.Job> services(String task) {
        Map<Integer, DeskState.Job> described = new HashMap<>();
        carried().services().stream()
                .filter(job -> job.task().equals(task))
                .forEach(job -> described.put(job.number(), job));
        int[] assets = rules.assets[tasks.indexOf(task)];
        List<DeskState.Job> jobs = new ArrayList<>();
        for (int left : books.preventive().getOrDefault(task, List.of())) {
            String asset = grid.names.get(assets[jobs.size() % assets.length]);
            int number = jobs.size() + 1;
            jobs.add(described.getOrDefault(number, new DeskState.Job(task, number, asset, terms.start(), left)));
        }
        return jobs;
    }

    /** The repairs, and then the services. */
    public Stream<DeskState.Job> all() {
        return Stream.of(
                        books.jobs().stream(),
                        tasks.stream().flatMap(task -> services(task).stream()).filter(job -> job.visitsLeft() > 0),
                        carried().services().stream().filter(DeskState.Job::isExtra))
                .flatMap(jobs -> jobs);
    }

    Optional<DeskState.Job> find(String id) {
        return all().filter(job -> job.id().equals(id)).findFirst();
    }

    /** How many of a task's closed jobs belong to earlier seasons, or were dropped. */
    public int closedEarlier(String task) {
        return carried().earlier().getOrDefault(task, Carried.Earlier.NONE).closed();
    }

    /** Those of a whole job. */
    public int visits(String task) {
        return rules.visits[tasks.indexOf(task)];
    }

    public boolean countsHours(String task) {
        return rules.byHours[tasks.indexOf(task)];
    }

    /** The work at sea; for a tow, both ways. */
    public double hoursLeft(DeskState.Job job) {
        int task = tasks.indexOf(job.task());
        DeskState.Progress progress = job.progress();
        return progress != null && rules.byHours[task]
                ? progress.hoursLeft()
                : rules.hours[task] * job.visitsLeft() / rules.visits[task];
    }

    double hoursDone(DeskState.Job job) {
        return Math.max(0, rules.hours[tasks.indexOf(job.task())] - hoursLeft(job));
    }

    public double shareLeft(DeskState.Job job) {
        return hoursLeft(job) / rules.hours[tasks.indexOf(job.task())];
    }

    public boolean isTow(DeskState.Job job) {
        return rules.tow[tasks.indexOf(job.task())];
    }

    public boolean isTowedIn(DeskState.Job job) {
        return job.progress() != null && job.progress().towedIn();
    }

    /** The share that is left of a tow's present way, to port or back. */
    public double wayLeft(DeskState.Job job) {
        int task = tasks.indexOf(job.task());
        double back = rules.returnHours[task];
        return isTowedIn(job) ? hoursLeft(job) / back : (hoursLeft(job) - back) / (rules.hours[task] - back);
    }

    public boolean isUnderTow(DeskState.Job job) {
        return isTow(job) && wayLeft(job) < 1 - JobState.SLACK_HOURS;
    }

    /** Whether the job has unmoored its turbine, which then holds a berth. */
    public boolean isAway(DeskState.Job job) {
        return isTowedIn(job) || isUnderTow(job);
    }

    /** Whether the job has begun, and keeps its asset stopped until it is finished. */
    public boolean keepsStopped(DeskState.Job job) {
        int task = tasks.indexOf(job.task());
        return rules.keepsStopped[task] && hoursLeft(job) < rules.hours[task] - JobState.SLACK_HOURS;
    }

    /** Whether nobody else may work on its asset meanwhile. */
    boolean isLift(String task) {
        return rules.alone[tasks.indexOf(task)];
    }

    /** What a route's vessel has yet to spend on setting itself up at the job. */
    double jackingLeft(DeskState.Job job, Route route) {
        double jacked = job.progress() == null ? 0 : job.progress().jackedHours();
        return isTow(job) ? 0 : Math.max(0, route.type().jackingHours() - jacked);
    }

    /** The hours in which a route would finish the job, or a tow's way. */
    double hoursNeeded(DeskState.Job job, Route route) {
        double back = isTow(job) && !isTowedIn(job) ? rules.returnHours[tasks.indexOf(job.task())] : 0;
        return hoursLeft(job) - back + jackingLeft(job, route);
    }

    /** Why nobody can begin work on the job at this time, if that is so. */
    public Optional<String> obstacle(DeskState.Job job, Instant time) {
        String name = job.id() + " at " + job.turbine();
        DeskState.Progress progress = job.progress();
        if (progress != null && progress.ready().isAfter(time)) {
            return Optional.of(name
                    + (progress.towedIn() ? " is being repaired in port until " : " waits for its part, due ")
                    + farm.calendar().text(progress.ready()));
        }
        if (isAway(job) || keepsStopped(job)) {
            return Optional.empty();
        }
        return all().filter(other -> other.turbine().equals(job.turbine()) && (isAway(other) || keepsStopped(other)))
                .findFirst()
                .map(other -> isAway(other)
                        ? name + " waits for the turbine to come back from port, where " + other.id() + " takes it"
                        : name + " waits until " + other.id() + ", which has begun there, is finished");
    }

    /** How many more turbines the port can take. */
    int freeBerths() {
        int berths = farm.port() == null ? 0 : farm.port().berths();
        return berths - (int) books.jobs().stream().filter(this::isAway).count();
    }

    /** How many turbines stop with an asset. */
    public int turbinesBehind(String asset) {
        return (int) grid.withAllBehind(grid.indexOf(asset))
                .filter(each -> each < grid.turbines)
                .count();
    }

    /** The share of its output that each asset is left by the open jobs and these failures, where that is not all. */
    public Map<String, Double> shares(List<Failure> more) {
        double[] shares = new double[grid.assets];
        Arrays.fill(shares, 1);
        all().forEach(job -> take(shares, job.turbine(), loss(job)));
        more.forEach(failure -> take(shares, failure.turbine(), loss(failure.task())));
        Map<String, Double> found = new TreeMap<>();
        for (int asset = 0; asset < shares.length; asset++) {
            if (shares[asset] < 1) {
                found.put(grid.names.get(asset), shares[asset]);
            }
        }
        return found;
    }

    /** The share of output that an open job takes between its visits. */
    public double loss(DeskState.Job job) {
        return isAway(job) || keepsStopped(job) ? 1 : loss(job.task());
    }

    private double loss(String task) {
        return rules.remote[tasks.indexOf(task)] ? 0 : rules.loss[tasks.indexOf(task)];
    }

    private void take(double[] shares, String asset, double loss) {
        grid.withAllBehind(grid.indexOf(asset)).forEach(each -> shares[each] *= 1 - loss);
    }
}
