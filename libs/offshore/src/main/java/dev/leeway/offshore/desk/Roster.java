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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        turbines = indices(farm.turbines());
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
        books.clear();
        books.shift = state.shift();
        books.lastIncome = state.lastIncomePerHour();
        books.lastPowerKw = state.lastPowerKw();
        System.arraycopy(Ledger.of(state.ledger()), 0, books.ledger, 0, Ledger.SIZE);
        for (int i = 0; i < rules.tasks; i++) {
            books.queues[i].opened = state.opened().get(i);
        }
        state.preventive().forEach((id, visitsLeft) -> {
            int task = task(id);
            for (int job = 1; job <= visitsLeft.size(); job++) {
                if (visitsLeft.get(job - 1) > 0) {
                    books.put(task, job, books.turbineOfPlanned(job), visitsLeft.get(job - 1), 0);
                }
            }
        });
        for (DeskState.Job job : state.jobs()) {
            double since = season.timetable.hourOf(job.since());
            books.put(task(job.task()), job.number(), turbine(job.turbine()), job.visitsLeft(), since);
        }
        state.restarts().forEach((name, hour) -> books.restartHour[turbine(name)] = hour);
        for (DeskState.Chartered charter : state.charters()) {
            int vessel = vessels.indexOf(charter.vessel());
            if (vessel >= 0) {
                books.arrives[vessel] = charter.arrives();
                books.leaves[vessel] = charter.leaves();
            }
        }
    }

    DeskState save(Season season, Plan plan, Drift drift) {
        Books books = season.books;
        var jobs = new ArrayList<DeskState.Job>();
        var preventive = new TreeMap<String, List<Integer>>();
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            String id = farm.tasks().get(i).id();
            if (rules.corrective[i]) {
                for (int at = queue.head; at < queue.tail; at++) {
                    jobs.add(new DeskState.Job(
                            id,
                            queue.number[at],
                            farm.turbines().get(queue.turbine[at]),
                            season.timetable.timeOf(queue.since[at]),
                            queue.visitsLeft[at]));
                }
            } else {
                int[] visitsLeft = new int[queue.opened];
                for (int at = queue.head; at < queue.tail; at++) {
                    visitsLeft[queue.number[at] - 1] = queue.visitsLeft[at];
                }
                preventive.put(id, Arrays.stream(visitsLeft).boxed().toList());
            }
        }
        var restarts = new TreeMap<String, Double>();
        double lastStart = season.timetable.startHour[Math.max(0, books.shift - 1)];
        for (int turbine = 0; turbine < rules.turbines; turbine++) {
            if (books.restartHour[turbine] > lastStart) {
                restarts.put(farm.turbines().get(turbine), books.restartHour[turbine]);
            }
        }
        return new DeskState(
                books.shift,
                jobs,
                preventive,
                Arrays.stream(books.queues).map(queue -> queue.opened).toList(),
                restarts,
                IntStream.range(0, rules.vessels)
                        .filter(v -> books.leaves[v] > books.shift)
                        .mapToObj(v -> new DeskState.Chartered(vessels.get(v), books.arrives[v], books.leaves[v]))
                        .toList(),
                books.lastIncome,
                books.lastPowerKw,
                Arrays.stream(books.ledger).boxed().toList(),
                plan,
                drift);
    }
}
