package dev.leeway.offshore.desk;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.internal.life.JobState;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Translates between the names in a stored state and the simulator's indices. */
public final class Roster {
    final List<String> vessels;

    private final Rules rules;
    private final Farm farm;
    private final Map<String, Integer> turbines;
    private final Map<String, Integer> tasks;

    public Roster(Rules rules) {
        this.rules = rules;
        farm = rules.farm;
        vessels = IntStream.range(0, rules.vessels).mapToObj(rules::vesselName).toList();
        turbines = indices(rules.grid.names);
        tasks = indices(farm.tasks().stream().map(Task::id).toList());
    }

    private static Map<String, Integer> indices(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
    }

    boolean has(String turbine, String task) {
        return turbines.containsKey(turbine) && tasks.containsKey(task);
    }

    int turbine(String name) {
        return find(turbines, name, "turbine");
    }

    int task(String id) {
        return find(tasks, id, "task");
    }

    private int find(Map<String, Integer> known, String name, String kind) {
        Integer index = known.get(name);
        if (index == null) {
            throw new BadInputException(
                    farm.name(),
                    "it has no " + kind + " '" + name + "'",
                    Closest.remedy(name, new TreeSet<>(known.keySet())));
        }
        return index;
    }

    /** Puts a season where the state left off. Charters of vessels that have left the fleet lapse. */
    public void load(DeskState state, Season season) {
        Books books = season.books;
        Timetable timetable = season.timetable;
        Carried carried = Objects.requireNonNullElse(state.carried(), Carried.NOTHING);
        books.goTo(state.shift(), Objects.requireNonNullElse(carried.origin(), timetable.starts.getFirst()));
        books.lastIncome = state.lastIncomePerHour();
        books.lastPowerKw = state.lastPowerKw();
        for (int m = 1; m < rules.grid.models; m++) {
            var last = m <= carried.lastOutput().size()
                    ? carried.lastOutput().get(m - 1)
                    : new ShiftWeather.Yield(books.lastPowerKw, books.lastIncome);
            books.output.powerKw[m] = last.powerKw();
            books.output.incomePerHour[m] = last.incomePerHour();
        }
        System.arraycopy(Ledger.of(state.ledger()), 0, books.ledger, 0, Ledger.SIZE);
        for (int i = 0; i < rules.tasks; i++) {
            books.queues[i].opened = state.opened().get(i);
        }
        Set<String> described =
                carried.services().stream().map(DeskState.Job::ownId).collect(Collectors.toSet());
        state.preventive().forEach((id, visitsLeft) -> {
            int task = task(id);
            for (int job = 1; job <= visitsLeft.size(); job++) {
                if (visitsLeft.get(job - 1) > 0
                        && (described.isEmpty() || !described.contains(DeskState.Job.id(id, job)))) {
                    books.put(task, job, rules.assetOfYearly(task, job), visitsLeft.get(job - 1), 0);
                }
            }
        });
        carried.services().forEach(job -> put(job, season));
        state.jobs().forEach(job -> put(job, season));
        state.restarts().forEach((name, hour) -> books.output.restartAt(turbine(name), hour));
        for (DeskState.Chartered charter : state.charters()) {
            int vessel = vessels.indexOf(charter.vessel());
            if (vessel >= 0) {
                books.arrives[vessel] = charter.arrives();
                books.leaves[vessel] = charter.leaves();
            }
        }
        books.spares.load(carried.parts());
        books.wear.load(carried.ages(), timetable.startHour[state.shift()]);
    }

    private void put(DeskState.Job job, Season season) {
        Timetable timetable = season.timetable;
        int task = task(job.task());
        double since = timetable.hourOf(job.since());
        int left = job.visitsLeft();
        JobState state = rules.byTask.detailed[task] ? season.books.bare(task, left, since) : null;
        DeskState.Progress progress = job.progress();
        if (state != null && progress != null) {
            state.readyHour = timetable.hourOf(progress.ready());
            state.dueHour = progress.due() == null ? Double.NaN : timetable.hourOf(progress.due());
            state.jackedHours = progress.jackedHours();
            state.towedIn = progress.towedIn() && rules.byTask.tow[task];
            state.hoursLeft = rules.byTask.byHours[task] ? progress.hoursLeft() : state.hoursLeft;
        }
        if (state != null && rules.byTask.byHours[task]) {
            left = rules.byTask.visitsFor(task, state.hoursLeft);
        }
        season.books.put(task, job.number(), turbine(job.turbine()), left, since, state);
    }

    DeskState save(Season season, Plan plan, Drift drift, Map<String, Carried.Earlier> earlier, JobOrders orders) {
        Books books = season.books;
        var jobs = new ArrayList<DeskState.Job>();
        var services = new ArrayList<DeskState.Job>();
        var preventive = new TreeMap<String, List<Integer>>();
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            int[] visitsLeft = new int[rules.corrective[i] ? 0 : queue.opened];
            for (int at = queue.head; at < queue.tail; at++) {
                if (rules.corrective[i]) {
                    jobs.add(job(season, i, at, orders));
                    continue;
                }
                if (!DeskState.Job.isExtra(queue.number[at])) {
                    visitsLeft[queue.number[at] - 1] = queue.visitsLeft[at];
                }
                if (rules.byTask.detailed[i]
                        || orders.of(i, queue.number[at]) != null
                        || queue.since[at] != 0
                        || queue.turbine[at] != rules.assetOfYearly(i, queue.number[at])) {
                    services.add(job(season, i, at, orders));
                }
            }
            if (!rules.corrective[i]) {
                preventive.put(
                        farm.tasks().get(i).id(),
                        Arrays.stream(visitsLeft).boxed().toList());
            }
        }
        var restarts = new TreeMap<String, Double>();
        double lastStart = season.timetable.startHour[Math.max(0, books.shift - 1)];
        for (int asset = 0; asset < rules.grid.assets; asset++) {
            if (books.restartHour[asset] > lastStart) {
                restarts.put(rules.grid.names.get(asset), books.restartHour[asset]);
            }
        }
        var carried = new Carried(
                books.origin().equals(season.timetable.starts.getFirst()) ? null : books.origin(),
                services,
                books.spares.save(),
                books.wear.save(lastStart),
                IntStream.range(1, rules.grid.models)
                        .mapToObj(m -> new ShiftWeather.Yield(books.output.powerKw[m], books.output.incomePerHour[m]))
                        .toList(),
                earlier);
        return new DeskState(
                books.shift,
                jobs,
                preventive,
                Arrays.stream(books.queues).map(queue -> queue.opened).toList(),
                restarts,
                // A vessel that is due to leave now may yet be kept on.
                IntStream.range(0, rules.vessels)
                        .filter(v -> books.leaves[v] >= books.shift && books.leaves[v] > books.arrives[v])
                        .mapToObj(v -> new DeskState.Chartered(vessels.get(v), books.arrives[v], books.leaves[v]))
                        .toList(),
                books.lastIncome,
                books.lastPowerKw,
                Arrays.stream(books.ledger).boxed().toList(),
                plan,
                drift,
                carried.equals(Carried.NOTHING) ? null : carried);
    }

    DeskState.Job job(Season season, int task, int place, JobOrders orders) {
        JobQueue queue = season.books.queues[task];
        Timetable timetable = season.timetable;
        DeskState.Progress progress = null;
        if (rules.byTask.detailed[task]) {
            JobState state = queue.state(place);
            progress = new DeskState.Progress(
                    rules.byTask.byHours[task] ? state.hoursLeft : queue.visitsLeft[place] * rules.visitHours[task],
                    timetable.timeOf(state.readyHour),
                    Double.isNaN(state.dueHour) ? null : timetable.timeOf(state.dueHour),
                    state.jackedHours,
                    state.towedIn);
        }
        return new DeskState.Job(
                farm.tasks().get(task).id(),
                queue.number[place],
                rules.grid.names.get(queue.turbine[place]),
                timetable.timeOf(queue.since[place]),
                queue.visitsLeft[place],
                progress,
                orders.of(task, queue.number[place]));
    }
}
