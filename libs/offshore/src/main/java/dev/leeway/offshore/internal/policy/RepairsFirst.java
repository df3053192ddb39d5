package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.internal.life.JobState;
import java.util.stream.IntStream;

/**
 * The usual practice. Each failure, oldest first, goes on the first trip that has room for it, or else on a new trip
 * by the cheapest free vessel. Preventive jobs then fill the seats and vessels that are left, the same way. A vessel that
 * counts hours cuts a visit short only where no other would give it longer.
 */
public final class RepairsFirst extends Dispatcher {
    public static final Kind KIND = new Kind("oldest failure first", false, RepairsFirst::new);

    private final int[] seatsTaken;
    // By task. A trip that had no room for a task will never have, so each task looks at each trip once.
    private final int[] firstWithRoom;
    private final int[] wanted;
    /** The tasks with jobs on offer. */
    private final int[] offered;

    private int tasks;

    private RepairsFirst(Season season, Outlook outlook) {
        super(season, outlook);
        seatsTaken = new int[rules.vessels];
        firstWithRoom = new int[rules.tasks];
        wanted = new int[rules.tasks];
        offered = new int[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        tasks = 0;
        for (int at = 0; at < season.open.count; at++) {
            int i = season.open.task[at];
            firstWithRoom[i] = 0;
            wanted[i] = workableJobs(i);
            if (wanted[i] > 0) {
                offered[tasks++] = i;
            }
        }
        for (int task = next(); task >= 0; task = next()) {
            if (!place(task)) {
                wanted[task] = 0;
            }
        }
    }

    @Override
    public String whySent(int trip, double incomePerHour) {
        return IntStream.range(0, rules.tasks)
                        .anyMatch(i -> rules.corrective[i] && trips.pattern[trip * rules.tasks + i] > 0)
                ? "the oldest failures that fit come first"
                : "no waiting repair fits this trip";
    }

    /**
     * The task of a begun job that keeps its asset stopped, or else of the oldest failure; failing that, the preventive
     * task that is furthest from done.
     */
    private int next() {
        int pick = -1;
        double pickRank = Double.POSITIVE_INFINITY;
        double afterEveryFailure = season.timetable.startHour[season.timetable.shifts] + 2;
        for (int at = 0; at < tasks; at++) {
            int i = offered[at];
            if (trips.visits[i] < wanted[i]) {
                JobQueue queue = season.books.queues[i];
                int place = season.offers.place(i, trips.visits[i]);
                if (rules.byTask.holds(i, queue, place)) {
                    return i;
                }
                double rank = rules.corrective[i]
                        ? queue.since[place]
                        : afterEveryFailure
                                - (queue.work - trips.visits[i]) / ((double) queue.opened * rules.visits[i]);
                if (rank < pickRank) {
                    pick = i;
                    pickRank = rank;
                }
            }
        }
        return pick;
    }

    private boolean place(int task) {
        while (firstWithRoom[task] < trips.count && hoursOn(firstWithRoom[task], task) == 0) {
            firstWithRoom[task]++;
        }
        int trip = firstWithRoom[task];
        double hours = trip < trips.count ? hoursOn(trip, task) : 0;
        for (int other = trip + 1; other < trips.count && rules.byTask.byHours[task]; other++) {
            if (hoursOn(other, task) > hours + JobState.SLACK_HOURS) {
                trip = other;
                hours = hoursOn(other, task);
            }
        }
        // Every crew of a bundle waits a little for the others, which is no reason for another trip.
        double enough = rules.stays[task] ? hours : 2 * hours;
        for (int r = 0; r < rules.routes && (hours == 0 || rules.byTask.byHours[task]); r++) {
            if (hoursAlone(r, task) > enough + JobState.SLACK_HOURS) {
                trip = trips.open(r);
                seatsTaken[trip] = 0;
                break;
            }
        }
        if (trip == trips.count) {
            return false;
        }
        trips.add(trip, task, 1);
        seatsTaken[trip] += rules.crew[task];
        return true;
    }

    /** The work that the task's next job would get on a new trip of a route. */
    private double hoursAlone(int route, int task) {
        if (trips.free[route] == 0
                || !rules.canDo[route * rules.tasks + task]
                || rules.crew[task] > trips.seats(route)) {
            return 0;
        }
        if (rules.byRoute.byHours[route]) {
            double room = trips.siteHours[route] - rules.handlingHours[route * rules.tasks + task];
            return season.offers.hoursOf(route, task, trips.visits[task], room);
        }
        return rules.timeAfter(0, route, task, 1) <= trips.siteHours[route] ? usualHours(route, task) : 0;
    }

    /** The same on a trip that is already chosen. */
    private double hoursOn(int trip, int task) {
        int route = rules.routeOfVessel[trips.vessel[trip]];
        if (!rules.canDo[route * rules.tasks + task]
                || rules.byRoute.tug[route]
                || seatsTaken[trip] + rules.crew[task] > rules.seats[route]
                || rules.crew[task] > trips.seats(route)) {
            return 0;
        }
        if (rules.byRoute.byHours[route]) {
            return season.offers.hoursOf(route, task, trips.visits[task], trips.room(trip, task));
        }
        double time = 0;
        for (int i : rules.packingOrder) {
            int count = trips.pattern[trip * rules.tasks + i] + (i == task ? 1 : 0);
            time = count == 0 ? time : rules.timeAfter(time, route, i, count);
        }
        return time <= trips.siteHours[route] ? usualHours(route, task) : 0;
    }

    private double usualHours(int route, int task) {
        return rules.byTask.byHours[task]
                ? Math.min(rules.visitHours[task], season.offers.hoursNeeded(route, task, trips.visits[task]))
                : rules.visitHours[task];
    }
}
