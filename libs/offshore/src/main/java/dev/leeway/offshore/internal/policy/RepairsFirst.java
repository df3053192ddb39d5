package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Season;
import java.util.stream.IntStream;

/**
 * The usual practice. Each failure, oldest first, goes on the first trip that has room for it, or else on a new trip
 * by the cheapest free vessel. Preventive jobs then fill the seats and vessels that are left, the same way.
 */
public final class RepairsFirst extends Dispatcher {
    public static final Kind KIND = new Kind("oldest failure first", false, RepairsFirst::new);

    private final int[] seatsTaken;
    // By task. A trip that had no room for a task will never have, so each task looks at each trip once.
    private final int[] firstWithRoom;
    private final int[] wanted;

    private RepairsFirst(Season season, Outlook outlook) {
        super(season, outlook);
        seatsTaken = new int[rules.vessels];
        firstWithRoom = new int[rules.tasks];
        wanted = new int[rules.tasks];
    }

    @Override
    public void dispatch(double incomePerHour, double windMs) {
        for (int i = 0; i < rules.tasks; i++) {
            firstWithRoom[i] = 0;
            wanted[i] = workableJobs(i);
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

    /** The task of the oldest failure; failing that, the preventive task that is furthest from done. */
    private int next() {
        int pick = -1;
        double pickRank = Double.POSITIVE_INFINITY;
        double afterEveryFailure = season.timetable.startHour[season.timetable.shifts] + 2;
        for (int i = 0; i < rules.tasks; i++) {
            if (trips.visits[i] < wanted[i]) {
                JobQueue queue = season.books.queues[i];
                double rank = rules.corrective[i]
                        ? queue.since[queue.head + trips.visits[i]]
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
        while (firstWithRoom[task] < trips.count && !hasRoom(firstWithRoom[task], task)) {
            firstWithRoom[task]++;
        }
        for (int r = 0; r < rules.routes && firstWithRoom[task] == trips.count; r++) {
            if (trips.free[r] > 0
                    && rules.canDo[r * rules.tasks + task]
                    && rules.crew[task] <= trips.seats(r)
                    && rules.timeAfter(0, r, task, 1) <= trips.siteHours[r]) {
                seatsTaken[trips.open(r)] = 0;
            }
        }
        int trip = firstWithRoom[task];
        if (trip == trips.count) {
            return false;
        }
        trips.add(trip, task, 1);
        seatsTaken[trip] += rules.crew[task];
        return true;
    }

    private boolean hasRoom(int trip, int task) {
        int route = rules.routeOfVessel[trips.vessel[trip]];
        if (!rules.canDo[route * rules.tasks + task]
                || seatsTaken[trip] + rules.crew[task] > rules.seats[route]
                || rules.crew[task] > trips.seats(route)) {
            return false;
        }
        double time = 0;
        for (int i : rules.packingOrder) {
            int count = trips.pattern[trip * rules.tasks + i] + (i == task ? 1 : 0);
            time = count == 0 ? time : rules.timeAfter(time, route, i, count);
        }
        return time <= trips.siteHours[route];
    }
}
