package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Trips;
import java.util.Arrays;

/**
 * Finds the most valuable pattern for one trip by branch and bound, so that patterns are never listed.
 *
 * <p>It fixes the visits of one task after another, first those that the vessel stays for and then the bundle by rising
 * length, and drops a branch that could not win even if its seats, or its time, all went to the best visits left. With
 * many tasks it starts from a greedy pattern and stops after a fixed number of steps, so that a shift takes bounded work
 * and always gives the same answer. A vessel that counts hours is left to {@link HourlySearch}.
 */
final class PatternSearch {
    private static final int MOST_STEPS = 1500;
    private static final int FEW_TASKS = 5;
    /** Patterns closer in worth than this are equal, whatever rounding says. */
    private static final double TIE = 1e-6;

    /** By task, from {@code first[task]}: the worth of its first 0, 1, 2... visits of the shift together. */
    final double[] worth;

    final int[] first;
    /** By task: how many visits are worth making in the shift. */
    final int[] wanted;
    /** By task: the best pattern of the latest search. */
    final int[] best;

    /** Added to the worth of each visit that the vessel stays for. */
    double stayBonus;

    private final Rules rules;
    private final Trips trips;
    private final HourlySearch hourly;
    // By depth of the search.
    private final int[] task;
    private final int[] from;
    private final int[] most;
    private final int[] crew;
    private final double[] added;
    private final double[] perSeat;
    private final double[] perHour;
    private final int[] taken;
    private final int[] bestTaken;
    /** Whether a further visit is known not to fit. */
    private final boolean[] full;
    // By depth: what the tasks before it have left or reached.
    private final int[] seatsLeft;
    private final double[] hoursLeft;
    private final double[] bundle;
    private final double[] reached;
    private int depths;
    /** The depths before this are of tasks that the vessel stays for. */
    private int stays;

    private double bestWorth;
    private boolean byHours;
    /** The latest route that counts hours to be searched. */
    private int searched;

    PatternSearch(Season season) {
        rules = season.rules;
        trips = season.trips;
        hourly = new HourlySearch(season);
        int tasks = rules.tasks;
        first = new int[tasks];
        Arrays.setAll(first, i -> trips.firstVisit[i] + i);
        worth = new double[trips.job.length + tasks];
        wanted = new int[tasks];
        best = new int[tasks];
        task = new int[tasks];
        from = new int[tasks];
        most = new int[tasks];
        crew = new int[tasks];
        added = new double[tasks];
        perSeat = new double[tasks + 1];
        perHour = new double[tasks + 1];
        taken = new int[tasks];
        bestTaken = new int[tasks];
        full = new boolean[tasks];
        seatsLeft = new int[tasks + 1];
        hoursLeft = new double[tasks + 1];
        bundle = new double[tasks + 1];
        reached = new double[tasks + 1];
    }

    /** Fills {@link #best} from the visits that no trip has taken yet, and returns its worth, bonus included. */
    double search(int route) {
        byHours = rules.byRoute.byHours[route];
        if (byHours) {
            searched = route;
            bestWorth = hourly.search(route, wanted, best);
            return bestWorth;
        }
        seatsLeft[0] = trips.seats(route);
        hoursLeft[0] = trips.siteHours[route];
        depths = 0;
        gather(route, true);
        stays = depths;
        gather(route, false);
        bestWorth = 0;
        if (depths > FEW_TASKS) {
            seed(1, 0);
            seed(0, 1);
            seed(hoursLeft[0], seatsLeft[0]);
        }
        if (depths > 0) {
            setBounds();
            branch();
        }
        for (int i = 0; i < best.length; i++) {
            best[i] = 0;
        }
        for (int d = 0; d < depths && bestWorth > 0; d++) {
            best[task[d]] = bestTaken[d];
        }
        return bestWorth;
    }

    /** For a task whose progress counts in hours: the worth of finishing its k-th job, and of an hour that does not. */
    void offerHours(int offered, int k, double whole, double eachHour) {
        hourly.whole[trips.firstVisit[offered] + k] = whole;
        hourly.perHour[trips.firstVisit[offered] + k] = eachHour;
    }

    /** Multiplies the worth of some tasks' visits. */
    void scale(boolean[] tasks, double factor) {
        for (int i = 0; i < rules.tasks; i++) {
            for (int k = 0; k < wanted[i] && tasks[i]; k++) {
                worth[first[i] + k + 1] *= factor;
                hourly.whole[trips.firstVisit[i] + k] *= factor;
                hourly.perHour[trips.firstVisit[i] + k] *= factor;
            }
        }
    }

    /** The worth of a task's visits on a trip that has been sent, if they have the usual length. */
    double worthOn(int trip, int of) {
        int before = first[of];
        for (int earlier = 0; earlier < trip; earlier++) {
            before += trips.pattern[earlier * rules.tasks + of];
        }
        return worth[before + trips.pattern[trip * rules.tasks + of]] - worth[before];
    }

    /** The worth of {@link #best} without any bonus. */
    double worthOfBest() {
        if (byHours) {
            return bestWorth;
        }
        double sum = 0;
        for (int d = 0; d < depths; d++) {
            sum += worth[from[d] + best[task[d]]] - worth[from[d]];
        }
        return sum;
    }

    private void gather(int route, boolean stayed) {
        for (int i : rules.packingOrder) {
            int open = Math.min(wanted[i] - trips.visits[i], rules.fullLoad[route * rules.tasks + i]);
            if (open > 0 && rules.stays[i] == stayed && rules.crew[i] <= seatsLeft[0]) {
                task[depths] = i;
                from[depths] = first[i] + trips.visits[i];
                most[depths] = open;
                crew[depths] = rules.crew[i];
                added[depths++] = rules.handlingHours[route * rules.tasks + i] + (stayed ? rules.visitHours[i] : 0);
            }
        }
    }

    private void setBounds() {
        perSeat[depths] = 0;
        perHour[depths] = 0;
        for (int d = depths - 1; d > 0; d--) {
            double top = 0;
            for (int count = 0; count < most[d]; count++) {
                double one = next(d, count);
                top = one > top ? one : top;
            }
            double bySeat = top / crew[d];
            double byHour = top / (added[d] + Route.SLACK_HOURS);
            perSeat[d] = bySeat > perSeat[d + 1] ? bySeat : perSeat[d + 1];
            perHour[d] = byHour > perHour[d + 1] ? byHour : perHour[d + 1];
        }
    }

    /** The worth of one visit more than so many. */
    private double next(int d, int count) {
        return worth[from[d] + count + 1] - worth[from[d] + count] + (d < stays ? stayBonus : 0);
    }

    private void branch() {
        int steps = 0;
        int d = 0;
        taken[0] = most[0];
        while (d >= 0) {
            if (take(d)) {
                if (reached[d + 1] > bestWorth + TIE) {
                    keep(d);
                }
                double wanting = bestWorth + TIE - reached[d + 1];
                if (seatsLeft[d + 1] * perSeat[d + 1] > wanting
                        && (hoursLeft[d + 1] - bundle[d + 1]) * perHour[d + 1] > wanting
                        && steps++ < MOST_STEPS) {
                    d++;
                    taken[d] = most[d];
                    continue;
                }
                // Every visit is worth something, so fewer of the last task cannot be better.
                taken[d] = d + 1 == depths ? 0 : taken[d];
            }
            while (d >= 0 && taken[d]-- == 0) {
                d--;
            }
        }
    }

    /** Works out what is left and reached after the visits taken at this depth, and says whether they fit. */
    private boolean take(int d) {
        int count = taken[d];
        seatsLeft[d + 1] = seatsLeft[d] - count * crew[d];
        reached[d + 1] = reached[d] + (worth[from[d] + count] - worth[from[d]]);
        hoursLeft[d + 1] = hoursLeft[d];
        bundle[d + 1] = bundle[d];
        if (d < stays) {
            reached[d + 1] += count * stayBonus;
            hoursLeft[d + 1] -= count * added[d];
        } else if (count > 0) {
            double length = rules.visitHours[task[d]];
            bundle[d + 1] = (bundle[d] > length ? bundle[d] : length) + count * added[d];
        }
        return seatsLeft[d + 1] >= 0 && bundle[d + 1] <= hoursLeft[d + 1];
    }

    private void keep(int deepest) {
        bestWorth = reached[deepest + 1];
        for (int d = 0; d < depths; d++) {
            bestTaken[d] = d <= deepest ? taken[d] : 0;
        }
    }

    /** Adds the visit with the most worth for its weighted seats and time, until none fits. */
    private void seed(double seatWeight, double hourWeight) {
        Arrays.fill(taken, 0);
        Arrays.fill(full, false);
        while (true) {
            int pick = -1;
            double pickRate = 0;
            for (int d = 0; d < depths; d++) {
                if (taken[d] < most[d] && !full[d]) {
                    double rate =
                            next(d, taken[d]) / (seatWeight * crew[d] + hourWeight * added[d] + Route.SLACK_HOURS);
                    if (rate > pickRate) {
                        pick = d;
                        pickRate = rate;
                    }
                }
            }
            if (pick < 0) {
                break;
            }
            taken[pick]++;
            if (!takeAll()) {
                taken[pick]--;
                full[pick] = true;
            }
        }
        if (takeAll() && reached[depths] > bestWorth + TIE) {
            keep(depths - 1);
        }
    }

    private boolean takeAll() {
        for (int d = 0; d < depths; d++) {
            if (!take(d)) {
                return false;
            }
        }
        return true;
    }

    /** Sends a vessel of the route with this pattern. */
    void send(int route, int[] pattern, double patternWorth) {
        if (rules.byRoute.byHours[route] && route != searched) {
            // The order of its visits decides their hours, and another route may have been searched since.
            hourly.search(route, wanted, best);
        }
        int trip = trips.open(route);
        trips.worth[trip] = patternWorth;
        if (rules.byRoute.byHours[route]) {
            hourly.load(trip);
            return;
        }
        for (int i = 0; i < rules.tasks; i++) {
            if (pattern[i] > 0) {
                trips.add(trip, i, pattern[i]);
            }
        }
    }
}
