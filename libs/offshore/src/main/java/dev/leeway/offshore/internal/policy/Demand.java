package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import java.util.Arrays;
import java.util.List;

/** The work that competes with a task for the fleet, counted in visits of that task. */
final class Demand {
    /** The tasks that have open jobs in this shift. */
    final int[] open;
    /** By task: the failures an hour on the whole farm that need a vessel. */
    final double[] failuresPerHour;

    int opened;
    /** The preventive jobs that could be worked on at once. */
    int openServices;

    double allFailuresPerHour;

    private final Season season;
    private final Rules rules;
    private final Outlook outlook;
    private final double[] arrivalsPerHour;
    private final double[] servicesPerHour;

    Demand(Season season, Outlook outlook) {
        this.season = season;
        this.outlook = outlook;
        rules = season.rules;
        open = season.open.task;
        failuresPerHour = new double[rules.tasks];
        arrivalsPerHour = new double[rules.tasks];
        servicesPerHour = new double[rules.tasks];
        for (int j = 0; j < rules.tasks; j++) {
            Task task = rules.farm.tasks().get(j);
            double perYear = task.every() != null
                    ? rules.byTask.assets[j].length * 365 / task.every().days()
                    : task.perYear();
            for (int i = 0; i < rules.tasks && !rules.corrective[j]; i++) {
                servicesPerHour[i] +=
                        outlook.rivals.competition[i * rules.tasks + j] * perYear / 8760 * rules.visits[j];
            }
        }
    }

    void expect(List<Double> failureRates) {
        allFailuresPerHour = 0;
        Arrays.fill(arrivalsPerHour, 0);
        for (int j = 0; j < rules.tasks; j++) {
            failuresPerHour[j] = rules.byTask.remote[j]
                    ? 0
                    : rules.farm.failuresPerHour(rules.farm.tasks().get(j), failureRates.get(j));
            allFailuresPerHour += failuresPerHour[j];
            for (int i = 0; i < rules.tasks; i++) {
                arrivalsPerHour[i] +=
                        outlook.rivals.competition[i * rules.tasks + j] * failuresPerHour[j] * rules.visits[j];
            }
        }
    }

    /** Call it in each shift, before the rest. */
    void count() {
        opened = season.open.count;
        openServices = 0;
        for (int at = 0; at < opened; at++) {
            openServices += rules.corrective[open[at]] ? 0 : atOnce(open[at]);
        }
    }

    /** How many of a task's open jobs could be visited in one shift: no asset gets the same service twice at once. */
    int atOnce(int task) {
        int jobs = season.books.queues[task].size();
        return season.plain || rules.corrective[task] ? jobs : Math.min(jobs, rules.byTask.assets[task].length);
    }

    /** That of the failures still to come. */
    double arrivalsPerHour(int task) {
        return arrivalsPerHour[task];
    }

    /** That of the preventive jobs still to open. */
    double servicesPerHour(int task) {
        return servicesPerHour[task];
    }

    /** That of the open repairs of stopped assets. */
    double repairs(int task) {
        double visits = 0;
        for (int at = 0; at < opened; at++) {
            visits += rules.byTask.paced[open[at]] ? 0 : work(task, open[at]);
        }
        return visits;
    }

    /** That of the open paced jobs. Those that stop far less output leave the calmest shifts to this task. */
    double services(int task) {
        double visits = 0;
        for (int at = 0; at < opened; at++) {
            int other = open[at];
            boolean rival =
                    rules.byTask.paced[other] && 2 * rules.byTask.stopWeight[other] >= rules.byTask.stopWeight[task];
            visits += rival ? work(task, other) : 0;
        }
        return visits;
    }

    private double work(int task, int other) {
        return outlook.rivals.competition[task * rules.tasks + other] * season.books.queues[other].work;
    }
}
