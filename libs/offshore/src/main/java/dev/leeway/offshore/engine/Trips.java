package dev.leeway.offshore.engine;

import dev.leeway.offshore.internal.life.HourlyTrip;
import dev.leeway.offshore.internal.life.OpenTasks;
import dev.leeway.offshore.internal.life.Visits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One shift's trips while they are chosen, and what is left to choose from. */
public final class Trips {
    public int count;
    // By trip.
    public final int[] vessel;
    /** What the policy thought the trip's visits worth. */
    public final double[] worth;
    /** By trip and task: its visits. */
    public final int[] pattern;

    /** Whether the true weather turned it back. */
    public final boolean[] aborted;

    // By task.
    public final int[] visits;
    /** Whether its visits go to the jobs with the most visits left, and not to the head of the queue. */
    public final boolean[] longestFirst;
    /** Where its visits start in {@link #job}. */
    public final int[] firstVisit;
    /** Each visit's place in its task's queue: that of the jobs on offer, and once the shift is worked, of those visited. */
    public final int[] job;

    // By route.
    /** The hours that a trip can spend on site; not positive if it cannot sail. */
    public final double[] siteHours;
    /** The vessels that could sail and have no trip yet. */
    public final int[] free;
    /** What the best trip that was not made would have been worth. */
    public final double[] declined;

    /** By base: the technicians who are still ashore. */
    public final int[] ashore;
    /** By route: the technicians on board who are on trips that were settled beforehand. It is no part of the public API. */
    public final int[] engaged;
    /** By vessel: whether it could sail. */
    final boolean[] ready;

    /** By route: the technicians that its vessels on site have room for, if they carry daughter craft. */
    final int[] carried;

    private final Rules rules;
    private final Books books;
    /** By route: those of the carried who are not yet on a job. */
    private final int[] aboard;
    // By visit.
    private final int[] tripOf;
    private final double[] visitHours;
    /** By trip, for a vessel that counts hours. */
    private final HourlyTrip[] hourly;

    private final int[] nextVessel;

    Trips(Rules rules, Books books) {
        this.rules = rules;
        this.books = books;
        vessel = new int[rules.vessels];
        worth = new double[rules.vessels];
        pattern = new int[rules.vessels * rules.tasks];
        visits = new int[rules.tasks];
        longestFirst = new boolean[rules.tasks];
        firstVisit = new int[rules.tasks + 1];
        for (int i = 0; i < rules.tasks; i++) {
            firstVisit[i + 1] = firstVisit[i] + rules.mostVisits[i];
        }
        job = new int[firstVisit[rules.tasks]];
        siteHours = new double[rules.routes];
        free = new int[rules.routes];
        declined = new double[rules.routes];
        nextVessel = new int[rules.routes];
        ashore = new int[rules.baseTechnicians.length];
        ready = new boolean[rules.vessels];
        aborted = new boolean[rules.vessels];
        carried = new int[rules.routes];
        aboard = new int[rules.routes];
        engaged = new int[rules.routes];
        tripOf = new int[job.length];
        visitHours = new double[job.length];
        int mostSeats = IntStream.range(0, rules.routes)
                .map(r -> rules.byRoute.byHours[r] ? rules.seats[r] : 0)
                .max()
                .orElse(0);
        hourly = new HourlyTrip[rules.vessels];
        Arrays.setAll(hourly, _ -> new HourlyTrip(mostSeats));
    }

    /** Forgets the trips, and frees every vessel that is ready. */
    public void clear(int[] technicians) {
        count = 0;
        Arrays.fill(visits, 0);
        System.arraycopy(technicians, 0, ashore, 0, ashore.length);
        for (int r = 0; r < rules.routes; r++) {
            free[r] = 0;
            aboard[r] = Math.max(0, carried[r] - engaged[r]);
            declined[r] = 0;
            nextVessel[r] = rules.firstVessel[r];
            for (int v = rules.firstVessel[r]; v < rules.firstVessel[r + 1]; v++) {
                free[r] += ready[v] ? 1 : 0;
            }
        }
    }

    /** The technicians that a new trip on this route could take. */
    public int seats(int route) {
        return Math.min(rules.seats[route], technicians(route));
    }

    /** Those whom all the route's vessels can still draw on. */
    public int technicians(int route) {
        int atHand = rules.ownCrew[route] ? Integer.MAX_VALUE : ashore[rules.base[route]];
        int pool = rules.byRoute.pool[route];
        return pool >= 0 && rules.byRoute.anyDaughter ? Math.min(atHand, aboard[pool]) : atHand;
    }

    /** Sends the route's next free vessel, with no visits yet, and returns the trip. */
    public int open(int route) {
        while (!ready[nextVessel[route]]) {
            nextVessel[route]++;
        }
        free[route]--;
        vessel[count] = nextVessel[route]++;
        worth[count] = 0;
        hourly[count].clear(siteHours[route]);
        Arrays.fill(pattern, count * rules.tasks, (count + 1) * rules.tasks, 0);
        return count++;
    }

    public void add(int trip, int task, int added) {
        int route = rules.routeOfVessel[vessel[trip]];
        for (int at = firstVisit[task] + visits[task]; at < firstVisit[task] + visits[task] + added; at++) {
            tripOf[at] = trip;
            visitHours[at] = rules.visitHours[task];
            if (rules.byRoute.byHours[route]) {
                double wanted = Math.min(
                        books.hoursNeeded(route, task, books.queues[task].state(job[at])),
                        rules.byRoute.mostWorkHours[route * rules.tasks + task]);
                hourly[trip].add(at, rules.stays[task], rules.handlingHours[route * rules.tasks + task], wanted);
            }
        }
        if (rules.byRoute.pool[route] >= 0) {
            aboard[rules.byRoute.pool[route]] -= added * rules.crew[task];
        }
        pattern[trip * rules.tasks + task] += added;
        visits[task] += added;
        if (!rules.ownCrew[route]) {
            ashore[rules.base[route]] -= added * rules.crew[task];
        }
    }

    /** The longest that one more visit of a task could last, on the trip of a vessel that counts hours. */
    public double room(int trip, int task) {
        return hourly[trip].room(
                rules.stays[task], rules.handlingHours[rules.routeOfVessel[vessel[trip]] * rules.tasks + task]);
    }

    /** Settles the length of each visit. */
    void finish() {
        for (int trip = 0; trip < count; trip++) {
            hourly[trip].lengthen();
            for (int k = 0; k < hourly[trip].count; k++) {
                visitHours[hourly[trip].id[k]] = hourly[trip].hours[k];
            }
        }
    }

    /** How long a trip takes, harbour to harbour. */
    public double hours(int trip) {
        int route = rules.routeOfVessel[vessel[trip]];
        double time = hourly[trip].hoursOnSite();
        for (int i : rules.packingOrder) {
            int added = rules.byRoute.byHours[route] ? 0 : pattern[trip * rules.tasks + i];
            time = added == 0 ? time : rules.timeAfter(time, route, i, added);
        }
        return time + rules.travelHours[route];
    }

    void list(OpenTasks open, Visits into) {
        into.count = 0;
        for (int k = 0; k < open.count && count > 0; k++) {
            int i = open.task[k];
            for (int at = firstVisit[i]; at < firstVisit[i] + visits[i]; at++) {
                Visits.Visit visit = into.add(i, job[at], rules.routeOfVessel[vessel[tripOf[at]]], visitHours[at]);
                visit.trip = tripOf[at];
                visit.made = !aborted[visit.trip];
            }
        }
    }

    /** Follows the jobs that were visited to their new places. The finished ones lie just before their queue's head. */
    void findJobs() {
        int listed = 0;
        for (int i = 0; i < rules.tasks; i++) {
            JobQueue queue = books.queues[i];
            for (int at = firstVisit[i]; at < firstVisit[i] + visits[i]; at++) {
                int number = books.visits.get(listed++).number;
                job[at] = IntStream.range(Math.max(0, queue.head - visits[i]), queue.tail)
                        .filter(place -> queue.number[place] == number)
                        .max()
                        .orElse(0);
            }
        }
    }
}
