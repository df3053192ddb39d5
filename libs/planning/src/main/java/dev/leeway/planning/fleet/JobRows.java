package dev.leeway.planning.fleet;

import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Timetable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one scenario in a programme. Jobs are counted by the visits that they have had, so none needs a variable
 * of its own.
 *
 * <p>Preventive jobs count as open from the start, even those of later years, so m of them can be finished exactly when their m × n visits are made
 * and no shift has more than m: deal the visits out to the jobs in turn. Repairs flow from visit to visit through stocks.
 */
final class JobRows {
    private final Programme programme;
    private final Rules rules;
    private final Timetable timetable;
    private final Scenario scenario;
    private final double weight;
    /** One turbine's income from the start of each shift to the season's end. */
    private final double[] incomeFrom;

    JobRows(Programme programme, Rules rules, Timetable timetable, Scenario scenario, double weight) {
        this.programme = programme;
        this.rules = rules;
        this.timetable = timetable;
        this.scenario = scenario;
        this.weight = weight;
        incomeFrom = new double[timetable.shifts + 1];
        for (int t = timetable.shifts - 1; t >= 0; t--) {
            incomeFrom[t] = incomeFrom[t + 1] + income(t) * timetable.hours(t);
        }
    }

    private double income(int shift) {
        return scenario.incomePerHour[scenario.source[shift]];
    }

    /** Adds a task's jobs, whose visits in a shift count against that shift's row of capacity. */
    void add(int task, NavigableMap<Integer, Programme.Row> capacity) {
        if (rules.corrective[task]) {
            addRepairs(task, capacity);
        } else {
            addServices(task, capacity);
        }
    }

    private double lastVisitCost(int task, int shift) {
        return rules.visitCost[task] + income(shift) * rules.visitHours[task];
    }

    private void addServices(int task, NavigableMap<Integer, Programme.Row> capacity) {
        int jobs = timetable.plannedJobs[task];
        programme.constant += weight * jobs * rules.penalty[task];
        programme.enter(Programme.SEASON);
        int finished = programme.whole(jobs, -weight * rules.penalty[task]);
        // At negative prices even a visit to a job that stays unfinished pays, so the bound must allow it.
        boolean anyPays = capacity.keySet().stream().anyMatch(t -> lastVisitCost(task, t) < 0);
        int begun = anyPays ? programme.whole(jobs, 0) : finished;
        Programme.Row enough = programme.atMost(0).add(finished, rules.visits[task]);
        Programme.Row noMore = anyPays ? programme.atMost(0).add(begun, -rules.visits[task]) : null;
        capacity.forEach((t, row) -> {
            programme.enter(t);
            int visits = programme.whole(jobs, weight * lastVisitCost(task, t));
            row.add(visits, 1);
            enough.add(visits, -1);
            if (noMore != null) {
                noMore.add(visits, 1);
            }
            programme.atMost(0).add(visits, 1).add(begun, -1);
        });
    }

    private void addRepairs(int task, NavigableMap<Integer, Programme.Row> capacity) {
        int[] arrivals = arrivals(task, capacity.navigableKeySet());
        int stages = rules.visits[task];
        int failed = 0;
        int[] waited = new int[0];
        int[] visited = new int[0];
        for (Map.Entry<Integer, Programme.Row> shift : capacity.entrySet()) {
            int t = shift.getKey();
            programme.enter(t);
            failed += arrivals[t];
            double holding = weight * lossUntil(task, t, capacity.higherKey(t));
            int[] waiting = new int[stages];
            int[] visiting = new int[stages];
            for (int k = 0; k < stages; k++) {
                double cost =
                        k == stages - 1 ? weight * lastVisitCost(task, t) : weight * rules.visitCost[task] + holding;
                visiting[k] = programme.whole(failed, cost);
                waiting[k] = programme.amount(failed, holding);
                shift.getValue().add(visiting[k], 1);
                int fresh = k == 0 ? arrivals[t] : 0;
                Programme.Row balance =
                        programme.between(fresh, fresh).add(waiting[k], 1).add(visiting[k], 1);
                if (waited.length > 0) {
                    balance.add(waited[k], -1);
                    if (k > 0) {
                        balance.add(visited[k - 1], -1);
                    }
                }
            }
            waited = waiting;
            visited = visiting;
        }
    }

    /** Counts the failures by the first shift that could see to them, and charges their wait for it. */
    private int[] arrivals(int task, NavigableSet<Integer> workable) {
        int[] arrivals = new int[timetable.shifts];
        int opens = 0;
        for (int f = 0; f < scenario.failures; f++) {
            while (timetable.startHour[opens] < scenario.failureHour[f]) {
                opens++;
            }
            if (scenario.failureTask[f] == task) {
                double wait =
                        opens == 0 ? 0 : income(opens - 1) * (timetable.startHour[opens] - scenario.failureHour[f]);
                Integer first = workable.ceiling(opens);
                programme.constant += weight * (wait + lossUntil(task, opens, first));
                if (first != null) {
                    arrivals[first]++;
                }
            }
        }
        return arrivals;
    }

    /** What an open job costs from one shift's start to another's, or to the end and its penalty if there is none. */
    private double lossUntil(int task, int from, @Nullable Integer to) {
        return incomeFrom[from] + (to == null ? rules.penalty[task] : -incomeFrom[to]);
    }
}
