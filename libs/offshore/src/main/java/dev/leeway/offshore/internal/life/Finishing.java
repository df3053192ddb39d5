package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Timetable;

/**
 * What it would cost to finish jobs after the season: parts, fuel, charter and the output lost meanwhile, at the year's
 * mean access and income. A job costs {@code perVisit} for each visit left, and loses its output for {@code waitHours}
 * and then for {@code hoursPerVisit} for each visit to it and to the jobs before it.
 */
public final class Finishing {
    /** A fleet that cannot do a task is taken to leave it this long. */
    private static final double YEAR_HOURS = 8760;

    /** One turbine's mean income an hour. */
    public final double income;
    // By task.
    public final double[] perVisit;
    public final double[] waitHours;
    public final double[] hoursPerVisit;

    private final Rules rules;
    private final Timetable timetable;
    // By task: the route that is chartered for it if no other can do it, or -1, and the day rates that a visit takes.
    private final int[] chartered;
    private final double[] hirePerVisit;

    /** {@code perShift} has, by route and task, the visits that one vessel makes in the mean shift of a year. */
    public Finishing(Rules rules, Timetable timetable, double income, double[] fare, double[] perShift) {
        this.rules = rules;
        this.timetable = timetable;
        this.income = income;
        perVisit = new double[rules.tasks];
        waitHours = new double[rules.tasks];
        hoursPerVisit = new double[rules.tasks];
        chartered = new int[rules.tasks];
        hirePerVisit = new double[rules.tasks];
        double shiftHours = 24.0 / rules.farm.shifts().perDay();
        for (int i = 0; i < rules.tasks; i++) {
            double speed = 0;
            chartered[i] = -1;
            waitHours[i] = YEAR_HOURS;
            // Routes on request come last, and are counted on only where no other can do the task.
            for (int r = 0; r < rules.routes && !(rules.onRequest[r] && speed > 0); r++) {
                double one = perShift[r * rules.tasks + i];
                if (one > 0) {
                    speed += rules.count[r] * one;
                    chartered[i] = rules.onRequest[r] ? r : -1;
                    hirePerVisit[i] = rules.onRequest[r] ? rules.shiftRate[r] / one : 0;
                    waitHours[i] = Math.min(waitHours[i], shiftHours * shiftsUntilThere(r));
                }
            }
            hoursPerVisit[i] = speed > 0 ? shiftHours / speed : 0;
            perVisit[i] = rules.visitCost[i] + fare[i] + hirePerVisit[i];
        }
    }

    private int shiftsUntilThere(int route) {
        int wait = rules.mobilisationShifts[route];
        int most = wait + rules.farm.shifts().perYear();
        while (wait < most && !timetable.isInSeason(timetable.shifts + wait, rules.type[route])) {
            wait++;
        }
        return wait;
    }

    /**
     * What a job would cost, without calling a vessel for it.
     *
     * @param restored the turbines' worth of output that it takes while it is open
     * @param running that which its visits stop
     * @param visitsUpToIt its own, and those of the jobs before it
     */
    public double job(int task, int visitsLeft, double restored, double running, double visitsUpToIt) {
        return job(task, visitsLeft, restored, running, waitHours[task], visitsUpToIt);
    }

    private double job(int task, int visitsLeft, double restored, double running, double wait, double visitsUpToIt) {
        return visitsLeft * (perVisit[task] + running * income * rules.visitHours[task])
                + restored * income * (wait + visitsUpToIt * hoursPerVisit[task]);
    }

    /** What calling a vessel for so many visits of a task costs beyond the days that they take; 0 if the fleet has one. */
    public double call(int task, double visits) {
        int route = chartered[task];
        return route < 0
                ? 0
                : rules.mobilisationCost[route]
                        + Math.max(
                                0, rules.charterShifts[route] * rules.shiftRate[route] - visits * hirePerVisit[task]);
    }

    /** A job that is not yet due when the season ends has none. */
    public double penalty(int task, JobQueue queue, int place) {
        return isDue(task, queue, place) ? rules.penalty[task] : 0;
    }

    private boolean isDue(int task, JobQueue queue, int place) {
        return !(rules.byTask.detailed[task]
                && queue.state(place).dueHour > timetable.startHour[timetable.shifts] + rules.shiftHours);
    }

    /** Charges the jobs that are left and due: their penalties, and apart from those what finishing them would cost beyond. */
    public void close(Books books) {
        double end = timetable.startHour[timetable.shifts];
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            double wait = waitFor(i, books);
            double call = queue.size() == 0 ? 0 : callShare(i, books, wait < waitHours[i]);
            int visits = 0;
            int due = 0;
            for (int at = queue.head; at < queue.tail; at++) {
                int asset = queue.turbine[at];
                if (!isDue(i, queue, at) && !rules.byTask.holds(i, queue, at)) {
                    continue;
                }
                double ready = rules.byTask.detailed[i] ? queue.state(at).readyHour - end : 0;
                double penalty = penalty(i, queue, at);
                visits += queue.visitsLeft[at];
                double cost = job(
                        i,
                        queue.visitsLeft[at],
                        books.output.restored(asset, i),
                        books.output.running(asset, i),
                        Math.max(wait, ready),
                        visits);
                books.ledger[Ledger.AFTER_SEASON] += Math.max(0, cost + call - penalty);
                due += isDue(i, queue, at) ? 1 : 0;
            }
            books.ledger[Ledger.PENALTIES] += due * rules.penalty[i];
            books.ledger[rules.corrective[i] ? Ledger.UNFINISHED_CORRECTIVE : Ledger.UNFINISHED_PREVENTIVE] += due;
        }
    }

    /** A vessel that is already there, or on its way, comes sooner. */
    private double waitFor(int task, Books books) {
        int route = chartered[task];
        double wait = waitHours[task];
        for (int v = route < 0 ? 0 : rules.firstVessel[route]; route >= 0 && v < rules.firstVessel[route + 1]; v++) {
            if (books.leaves[v] > books.shift) {
                double shifts = Math.max(0, books.arrives[v] - books.shift);
                wait = Math.min(wait, 24 * shifts / rules.farm.shifts().perDay() - JobState.SLACK_HOURS);
            }
        }
        return wait;
    }

    /** The jobs of all tasks that one vessel is called for share the call. */
    private double callShare(int task, Books books, boolean mobilised) {
        int route = chartered[task];
        if (route < 0) {
            return 0;
        }
        int jobs = 0;
        double hire = 0;
        for (int i = 0; i < rules.tasks; i++) {
            jobs += chartered[i] == route ? books.queues[i].size() : 0;
            hire += chartered[i] == route ? books.queues[i].work * hirePerVisit[i] : 0;
        }
        int shifts = mobilised ? 0 : rules.charterShifts[route];
        for (int v = rules.firstVessel[route]; v < rules.firstVessel[route + 1]; v++) {
            shifts = Math.max(shifts, books.leaves[v] - Math.max(books.shift, books.arrives[v]));
        }
        return ((mobilised ? 0 : rules.mobilisationCost[route]) + Math.max(0, shifts * rules.shiftRate[route] - hire))
                / jobs;
    }
}
