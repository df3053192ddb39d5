package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import java.util.Arrays;

/**
 * What a fleet that is short of boats adds to the worth of a repair. With room to spare, a repair that is put off waits for
 * one access. Otherwise its visit is missed until the queue is gone, and every job in the queue waits a little longer.
 *
 * <p>Tasks are served by the output that they restore for their share of a trip. So a task's queue is its own work and that
 * of the tasks before it, and a visit also holds up the queues of the tasks after it.
 */
final class Queueing {
    /** The shifts over which access and failures are averaged. */
    private static final int NEAR_SHIFTS = 120;
    /** However many failures come, this share of the access is taken to be left for the queue. */
    private static final double LEAST_SPARE = 0.05;
    /** Storms come in runs, so a queue lasts this many times as long as the mean rates say. */
    private static final double UNEVEN = 2;
    /** Keeps a more urgent visit ahead where whole crews pack worse than their shares say. */
    private static final double PRECEDENCE = 1.3;

    private static final double TIE = 0.99;

    // By task with open jobs.
    /** For how many accesses a repair that is put off keeps one asset waiting. */
    final double[] accesses;
    /** What a visit is worth only because there is a queue. */
    final double[] worth;

    private final Season season;
    private final Rules rules;
    private final Timetable timetable;
    private final Outlook outlook;
    private final Demand demand;
    // By task.
    private final double[] urgency;
    private final double[] arrivalsPerHour;
    /** The accesses until the work that crowds it is done. */
    private final double[] own;

    Queueing(Season season, Outlook outlook, Demand demand) {
        this.season = season;
        this.outlook = outlook;
        this.demand = demand;
        rules = season.rules;
        timetable = season.timetable;
        accesses = new double[rules.tasks];
        worth = new double[rules.tasks];
        arrivalsPerHour = new double[rules.tasks];
        own = new double[rules.tasks];
        urgency = new double[rules.tasks];
        Arrays.setAll(urgency, i -> restored(i) * outlook.load[i] / rules.visits[i]);
    }

    private double restored(int task) {
        return rules.byTask.loss[task] * rules.byTask.stopWeight[task];
    }

    private boolean goesBefore(int first, int second) {
        return urgency[first] >= urgency[second] * TIE;
    }

    /** After {@link Demand#expect}. */
    void expect() {
        Arrays.fill(arrivalsPerHour, 0);
        for (int i = 0; i < rules.tasks; i++) {
            for (int j = 0; j < rules.tasks; j++) {
                arrivalsPerHour[i] +=
                        goesBefore(j, i) ? crowding(i, j) * demand.failuresPerHour[j] * rules.visits[j] : 0;
            }
        }
    }

    private double crowding(int of, int by) {
        return outlook.rivals.crowding[of * rules.tasks + by];
    }

    /** After {@link Demand#count}. */
    void set() {
        int shift = season.books.shift;
        for (int k = 0; k < demand.opened; k++) {
            own[demand.open[k]] = urgency[demand.open[k]] > 0 ? accessesToClear(demand.open[k]) : 0;
        }
        for (int k = 0; k < demand.opened; k++) {
            int task = demand.open[k];
            int at = task * timetable.shifts + shift;
            double clear = urgency[task] > 0 ? Math.min(own[task] + waitForOthers(task), outlook.accessLeft[at]) : 0;
            accesses[task] = Math.max(1, UNEVEN * clear / rules.visits[task]);
            worth[task] = accesses[task] == 1
                    ? 0
                    : (accesses[task] - 1)
                            * (outlook.calmIncome[at] * timetable.hours(shift) + outlook.waitingLoss[at])
                            * restored(task);
        }
    }

    private double accessesToClear(int task) {
        int shift = season.books.shift;
        int until = Math.min(timetable.shifts, shift + NEAR_SHIFTS);
        int first = task * timetable.shifts;
        double near = outlook.accessLeft[first + shift] - outlook.accessLeft[first + until - 1] + 1;
        double supply = (outlook.supplyFrom(task, shift) - outlook.supplyFrom(task, until)) / near;
        if (supply == 0) {
            return 0;
        }
        double work = 0;
        for (int k = 0; k < demand.opened; k++) {
            int other = demand.open[k];
            work += goesBefore(other, task) ? crowding(task, other) * season.books.queues[other].work : 0;
        }
        double running = rules.merge ? season.books.output.runningShare() : 1;
        double arrivals =
                running * arrivalsPerHour[task] * (timetable.startHour[until] - timetable.startHour[shift]) / near;
        return work / Math.max(LEAST_SPARE * supply, supply - arrivals);
    }

    /** Visits that fit beside a task's own still take its seats while they have a queue. */
    private double waitForOthers(int task) {
        double longest = 0;
        for (int k = 0; k < demand.opened; k++) {
            int other = demand.open[k];
            double rivalry = outlook.rivalry[task * rules.tasks + other];
            if (rivalry > 0 && goesBefore(other, task)) {
                longest = Math.max(longest, own[other] * (1 - crowding(task, other) / rivalry));
            }
        }
        return longest;
    }

    /** What a visit would cost the queues of less urgent tasks if it were made later. */
    double heldUp(int task) {
        double most = 0;
        for (int k = 0; k < demand.opened; k++) {
            int other = demand.open[k];
            most = goesBefore(other, task) ? most : Math.max(most, crowding(other, task) * worth[other]);
        }
        return PRECEDENCE * most;
    }
}
