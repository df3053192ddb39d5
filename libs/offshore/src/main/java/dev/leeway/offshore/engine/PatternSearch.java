package dev.leeway.offshore.engine;

import dev.leeway.offshore.Route;
import java.util.Arrays;

/**
 * Finds the most valuable pattern for one trip by branch and bound, so that patterns are never listed.
 *
 * <p>It fixes the visits of one task after another, in packing order, and drops a branch that could not win even if its
 * seats, or its time, all went to the best visits left. With many tasks it starts from a greedy pattern and stops after
 * a fixed number of steps, so that a shift takes bounded work and always gives the same answer.
 */
final class PatternSearch {
    private static final int MOST_STEPS = 1500;
    private static final int FEW_TASKS = 5;

    /** By task, from {@code first[task]}: the worth of its first 0, 1, 2... visits of the shift together. */
    final double[] worth;

    final int[] first;
    /** By task: how many visits are worth making in the shift. */
    final int[] wanted;
    /** By task: the best pattern of the latest search. */
    final int[] best;

    private final Rules rules;
    private final Trips trips;
    // By depth of the search.
    private final int[] task;
    private final int[] from;
    private final int[] most;
    private final int[] taken;
    private final int[] bestTaken;
    private final double[] perSeat;
    private final double[] perHour;
    private int depths;
    private int route;
    private int steps;
    private double bestWorth;

    PatternSearch(Rules rules, Trips trips) {
        this.rules = rules;
        this.trips = trips;
        int tasks = rules.tasks;
        first = new int[tasks];
        Arrays.setAll(first, i -> trips.firstVisit[i] + i);
        worth = new double[trips.job.length + tasks];
        wanted = new int[tasks];
        best = new int[tasks];
        task = new int[tasks];
        from = new int[tasks];
        most = new int[tasks];
        taken = new int[tasks];
        bestTaken = new int[tasks];
        perSeat = new double[tasks + 1];
        perHour = new double[tasks + 1];
    }

    /** Fills {@link #best} from the visits that no trip has taken yet, and returns its worth. */
    double search(int onRoute) {
        route = onRoute;
        int seats = trips.seats(route);
        gather(seats);
        bestWorth = 0;
        steps = 0;
        if (depths > FEW_TASKS) {
            seed(seats, 1, 0);
            seed(seats, 0, 1);
            seed(seats, trips.siteHours[route], seats);
        }
        if (depths > 0) {
            branch(0, seats, 0, 0);
        }
        for (int i = 0; i < best.length; i++) {
            best[i] = 0;
        }
        for (int d = 0; d < depths && bestWorth > 0; d++) {
            best[task[d]] = bestTaken[d];
        }
        return bestWorth;
    }

    private void gather(int seats) {
        depths = 0;
        for (int i : rules.packingOrder) {
            int open = wanted[i] - trips.visits[i];
            if (open > 0 && rules.canDo[route * rules.tasks + i] && rules.crew[i] <= seats) {
                task[depths] = i;
                from[depths] = first[i] + trips.visits[i];
                most[depths] = Math.min(open, seats / rules.crew[i]);
                taken[depths++] = 0;
            }
        }
        perSeat[depths] = 0;
        perHour[depths] = 0;
        for (int d = depths - 1; d >= 0; d--) {
            double top = 0;
            for (int at = from[d]; at < from[d] + most[d]; at++) {
                double one = worth[at + 1] - worth[at];
                top = one > top ? one : top;
            }
            double bySeat = top / rules.crew[task[d]];
            double byHour = top / (addedHours(task[d]) + Route.SLACK_HOURS);
            perSeat[d] = bySeat > perSeat[d + 1] ? bySeat : perSeat[d + 1];
            perHour[d] = byHour > perHour[d + 1] ? byHour : perHour[d + 1];
        }
    }

    /** The least that a visit adds to a trip. */
    private double addedHours(int i) {
        return rules.handlingHours[route * rules.tasks + i] + (rules.stays[i] ? rules.visitHours[i] : 0);
    }

    private void branch(int d, int seats, double time, double sum) {
        int i = task[d];
        double hours = trips.siteHours[route];
        int count = most[d];
        while (count > 0 && (count * rules.crew[i] > seats || rules.timeAfter(time, route, i, count) > hours)) {
            count--;
        }
        for (; count >= 0; count--) {
            taken[d] = count;
            double reached = sum + (worth[from[d] + count] - worth[from[d]]);
            if (reached > bestWorth) {
                keep(reached, d);
            }
            if (d + 1 == depths) {
                return;
            }
            int seatsLeft = seats - count * rules.crew[i];
            double timeUsed = count == 0 ? time : rules.timeAfter(time, route, i, count);
            if (reached + seatsLeft * perSeat[d + 1] > bestWorth
                    && reached + (hours - timeUsed) * perHour[d + 1] > bestWorth
                    && steps++ < MOST_STEPS) {
                branch(d + 1, seatsLeft, timeUsed, reached);
            }
        }
    }

    private void keep(double reached, int deepest) {
        bestWorth = reached;
        for (int d = 0; d < depths; d++) {
            bestTaken[d] = d <= deepest ? taken[d] : 0;
        }
    }

    /** Adds the visit with the most worth for its weighted seats and time, until none fits. */
    private void seed(int seats, double seatWeight, double hourWeight) {
        Arrays.fill(taken, 0);
        double sum = 0;
        double time = 0;
        int seatsLeft = seats;
        while (true) {
            int pick = -1;
            double pickRate = 0;
            for (int d = 0; d < depths; d++) {
                if (taken[d] < most[d] && rules.crew[task[d]] <= seatsLeft) {
                    double room = seatWeight * rules.crew[task[d]] + hourWeight * addedHours(task[d]);
                    double rate = next(d) / (room + Route.SLACK_HOURS);
                    if (rate > pickRate && time + addedHours(task[d]) <= trips.siteHours[route] && fitsWith(d)) {
                        pick = d;
                        pickRate = rate;
                    }
                }
            }
            if (pick < 0) {
                break;
            }
            sum += next(pick);
            time += addedHours(task[pick]);
            seatsLeft -= rules.crew[task[pick]];
            taken[pick]++;
        }
        if (sum > bestWorth) {
            keep(sum, depths);
        }
    }

    private double next(int d) {
        return worth[from[d] + taken[d] + 1] - worth[from[d] + taken[d]];
    }

    private boolean fitsWith(int added) {
        double time = 0;
        for (int d = 0; d < depths; d++) {
            int count = taken[d] + (d == added ? 1 : 0);
            time = count == 0 ? time : rules.timeAfter(time, route, task[d], count);
        }
        return time <= trips.siteHours[route];
    }

    /** Sends a vessel of the route with this pattern. */
    void send(int onRoute, int[] pattern, double patternWorth) {
        int trip = trips.open(onRoute);
        trips.worth[trip] = patternWorth;
        for (int i = 0; i < rules.tasks; i++) {
            if (pattern[i] > 0) {
                trips.add(trip, i, pattern[i]);
            }
        }
    }
}
