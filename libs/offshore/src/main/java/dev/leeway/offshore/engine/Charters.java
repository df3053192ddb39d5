package dev.leeway.offshore.engine;

import dev.leeway.offshore.internal.life.Finishing;
import dev.leeway.offshore.internal.life.JobState;

/**
 * Requests vessels, and keeps them on. One is requested once its {@code afterJobs} jobs will be ready for it, and their
 * visits are more than the vessels at hand or on their way can expect to make. The policy has the last word.
 */
final class Charters {
    /** The share of a vessel's shifts that is counted on for one task, after weather and other work. */
    private static final double DEPENDABLE = 0.5;
    /** No charter is counted on to be extended by more than this many times its length. */
    private static final int MOST_STRETCH = 2;

    private final Season season;
    private final Rules rules;
    private final Books books;
    private final Outlook outlook;
    private final Timetable timetable;

    // Of the jobs that wait for a route, as the latest survey found them.
    private double jobs;
    private double shiftsOfWork;
    /** The turbines' worth of output that they take. */
    private double restored;
    /** What finishing them would gain. */
    private double gain;

    private double firstReadyHour;

    Charters(Season season) {
        this.season = season;
        rules = season.rules;
        books = season.books;
        outlook = season.outlook;
        timetable = season.timetable;
    }

    void decide() {
        for (int v = 0; v < rules.vessels; v++) {
            int route = rules.routeOfVessel[v];
            season.extended[v] = false;
            season.requested[v] = false;
            if (!rules.onRequest[route] || books.shift < books.leaves[v] || season.away[v]) {
                continue;
            }
            if (books.shift == books.leaves[v] && books.arrives[v] < books.shift && isKept(route)) {
                books.leaves[v]++;
                season.extended[v] = true;
            } else if (isWanted(route)) {
                books.charter(v);
                season.requested[v] = true;
            }
        }
    }

    private boolean isWanted(int route) {
        int arrives = books.shift + rules.mobilisationShifts[route];
        survey(route, arrives, arrives, true);
        season.jobsForCharter[route] = jobs;
        if (jobs < rules.afterJobs[route]
                || !timetable.staysInSeason(arrives, rules.charterShifts[route], rules.type[route])) {
            return false;
        }
        double stay = Math.max(rules.charterShifts[route], rules.byRoute.extendable[route] ? shiftsOfWork : 0);
        return season.dispatcher.charters(gain, rules.mobilisationCost[route] + stay * rules.shiftRate[route]);
    }

    /** Compares staying until the jobs are ready and finished with calling the vessel again: its mobilisation, its least stay and the wait. */
    private boolean isKept(int route) {
        if (!rules.byRoute.extendable[route] || !timetable.isInSeason(books.shift, rules.type[route])) {
            return false;
        }
        double rate = rules.shiftRate[route];
        int mobilisation = rules.mobilisationShifts[route];
        survey(route, books.shift, books.shift + Math.max(rules.charterShifts[route], mobilisation), false);
        if (jobs == 0) {
            return false;
        }
        int idle = (int) Math.ceil(Math.max(0, firstReadyHour - books.now())
                / 24
                * rules.farm.shifts().perDay());
        double keeping = (idle + shiftsOfWork) * rate;
        double call = rules.mobilisationCost[route] + Math.max(0, rules.charterShifts[route] - shiftsOfWork) * rate;
        double waiting = restored
                * outlook.incomeBetween(books.shift + Math.min(idle, mobilisation), books.shift + mobilisation);
        double later = shiftsOfWork * outlook.relativeAccess(route, books.shift, mobilisation) * rate;
        // Jobs that are too few for a call of their own would share the next one.
        double again = Math.min(1, jobs / rules.afterJobs[route]) * call + later + waiting;
        return keeping <= again && season.dispatcher.charters(gain, keeping);
    }

    /** Counts the jobs that are ready by a shift, and that no other vessel would do, for a vessel there from another. */
    private void survey(int route, int from, int readyBy, boolean afresh) {
        jobs = 0;
        shiftsOfWork = 0;
        restored = 0;
        gain = 0;
        firstReadyHour = Double.POSITIVE_INFINITY;
        double call = 0;
        for (int at = 0; at < season.open.count; at++) {
            int i = season.open.task[at];
            if (rules.canDo[route * rules.tasks + i]) {
                double visits = survey(route, i, from, timetable.hourAt(readyBy), afresh);
                call = visits > 0 ? Math.max(call, outlook.finishing.call(i, visits)) : call;
            }
        }
        gain += call;
    }

    /** Adds a task's jobs, and returns their visits. */
    private double survey(int route, int task, int from, double readyHour, boolean afresh) {
        JobQueue queue = books.queues[task];
        Finishing finishing = outlook.finishing;
        int ready = 0;
        double work = 0;
        double weight = 0;
        double prize = 0;
        double first = Double.POSITIVE_INFINITY;
        double income = outlook.incomeBetween(from, timetable.shifts);
        for (int at = queue.head; at < queue.tail; at++) {
            if (!rules.byTask.detailed[task] || queue.state(at).readyHour <= readyHour + JobState.SLACK_HOURS) {
                int left = queue.visitsLeft[at];
                double output = books.output.restored(queue.turbine[at], task);
                double stops = books.output.running(queue.turbine[at], task);
                double atEnd = Math.max(
                        finishing.penalty(task, queue, at), finishing.job(task, left, output, stops, work + left));
                boolean overdue =
                        rules.byTask.paced[task] && outlook.dueHour(task, queue, at, books.shift) <= readyHour;
                boolean towed = rules.byTask.tow[task] && queue.state(at).towedIn;
                ready += towed || rules.byTask.holds(task, queue, at) ? rules.afterJobs[route] : 1;
                work += left;
                first = Math.min(first, rules.byTask.detailed[task] ? queue.state(at).readyHour : 0);
                weight += towed ? rules.grid.weight[queue.turbine[at]] : output;
                prize += overdue || towed
                        ? Double.MAX_VALUE / 1e9
                        : Math.max(0, atEnd + output * income - left * rules.visitCost[task]);
            }
        }
        int until = rules.corrective[task] ? from + rules.charterShifts[route] : timetable.yearEnd(books.shift);
        double own = outlook.supplyFrom(task, books.shift) - outlook.supplyFrom(task, until);
        double uncovered = work - DEPENDABLE * (own + onTheirWay(task, afresh));
        if (uncovered <= 0) {
            return 0;
        }
        double share = Math.ceil(ready * uncovered / work) / ready;
        jobs += share * ready;
        restored += share * weight;
        gain += share * prize;
        firstReadyHour = Math.min(firstReadyHour, first);
        shiftsOfWork += share * work / outlook.visitsPerShift(route, task, from);
        return share * work;
    }

    /** The visits of a task that the vessels already requested could make in calm weather. */
    private double onTheirWay(int task, boolean afresh) {
        double visits = 0;
        for (int v = 0; v < rules.vessels; v++) {
            int route = rules.routeOfVessel[v];
            if (rules.onRequest[route] && books.shift < books.leaves[v]) {
                int stay = afresh
                        ? rules.charterShifts[route] * (rules.byRoute.extendable[route] ? MOST_STRETCH : 1)
                        : books.leaves[v] - Math.max(books.shift, books.arrives[v]);
                visits += stay * rules.usualLoad[route * rules.tasks + task];
            }
        }
        return visits;
    }
}
