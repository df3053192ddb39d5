package dev.leeway.offshore.internal.policy;

import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Trips;
import dev.leeway.offshore.internal.life.HourlyTrip;
import dev.leeway.offshore.internal.life.Offers;
import dev.leeway.offshore.internal.life.OpenTasks;
import java.util.Arrays;

/**
 * Fills one trip of a vessel that counts hours. It adds the visit with the most worth for the seats or the time that it
 * takes, until none fits. A job that would be cut short is left to a vessel that is still free, where that pays.
 */
final class HourlySearch {
    private enum Way {
        MIXED,
        BUNDLE_FIRST,
        STAYS_FIRST
    }

    /** Puts a kind of visit before all but the most urgent of the other kind. */
    private static final double FIRST = 20;

    /** By offer, as {@link Trips#job}: the worth of finishing its job, and of an hour of work that does not. */
    final double[] whole;

    final double[] perHour;

    private final Rules rules;
    private final Trips trips;
    private final Offers offers;
    private final OpenTasks withJobs;
    private final HourlyTrip trip;
    /** The tasks that may still have a visit to add. */
    private final int[] open;

    private Way way = Way.MIXED;
    private boolean hasBoth;
    private int opened;
    private int pending;
    private int staysLeft;

    HourlySearch(Season season) {
        rules = season.rules;
        trips = season.trips;
        offers = season.offers;
        withJobs = season.open;
        whole = new double[trips.job.length];
        perHour = new double[trips.job.length];
        trip = new HourlyTrip(Arrays.stream(rules.seats).max().orElse(0));
        open = new int[rules.tasks];
    }

    /** Fills {@code pattern} from the first {@code wanted} offers of each task, and returns its worth. */
    double search(int route, int[] wanted, int[] pattern) {
        double mixed = fill(route, wanted, pattern, Way.MIXED);
        if (!hasBoth) {
            return mixed;
        }
        // A visit that the vessel stays for shortens all the others, which adding one at a time does not foresee.
        double bundleFirst = fill(route, wanted, pattern, Way.BUNDLE_FIRST);
        double staysFirst = fill(route, wanted, pattern, Way.STAYS_FIRST);
        if (staysFirst >= Math.max(mixed, bundleFirst)) {
            return staysFirst;
        }
        return fill(route, wanted, pattern, mixed >= bundleFirst ? Way.MIXED : Way.BUNDLE_FIRST);
    }

    private double fill(int route, int[] wanted, int[] pattern, Way chosen) {
        way = chosen;
        trip.clear(trips.siteHours[route]);
        opened = 0;
        pending = 0;
        staysLeft = 0;
        Arrays.fill(pattern, 0);
        for (int at = 0; at < withJobs.count; at++) {
            int i = withJobs.task[at];
            if (wanted[i] > trips.visits[i] && rules.canDo[route * rules.tasks + i]) {
                open[opened++] = i;
                pending += wanted[i] - trips.visits[i];
                staysLeft += rules.stays[i] ? wanted[i] - trips.visits[i] : 0;
            }
        }
        hasBoth = staysLeft > 0 && staysLeft < pending;
        int taken = 0;
        double total = 0;
        for (int task = next(route, wanted, pattern, 0); task >= 0; task = next(route, wanted, pattern, taken)) {
            int k = trips.visits[task] + pattern[task]++;
            double handling = rules.handlingHours[route * rules.tasks + task];
            double hours = offers.hoursOf(route, task, k, trip.room(rules.stays[task], handling));
            total += worth(route, task, k, hours);
            trip.add(task, rules.stays[task], handling, hours);
            taken += rules.crew[task];
            pending--;
            staysLeft -= rules.stays[task] ? 1 : 0;
        }
        return total;
    }

    private int next(int route, int[] wanted, int[] pattern, int taken) {
        int seats = trips.seats(route);
        int pick = -1;
        double best = 0;
        for (int at = 0; at < opened && !(rules.byRoute.tug[route] && trip.count > 0); at++) {
            int task = open[at];
            int k = trips.visits[task] + pattern[task];
            if (k == wanted[task]
                    || taken + rules.crew[task] > seats
                    || pattern[task] == rules.fullLoad[route * rules.tasks + task]) {
                continue;
            }
            double handling = rules.handlingHours[route * rules.tasks + task];
            double hours = offers.hoursOf(route, task, k, trip.room(rules.stays[task], handling));
            // While jobs wait that the vessel stays for, the time that a bundle grows by is taken from them.
            double time = rules.stays[task]
                    ? handling + hours
                    : staysLeft > 0 ? Math.max(handling, trip.growth(handling, hours)) : handling;
            double worth = hours == 0 ? 0 : worth(route, task, k, hours);
            double rate = worth / Math.max((double) rules.crew[task] / seats, time / trips.siteHours[route]);
            rate *= way != Way.MIXED && rules.stays[task] == (way == Way.STAYS_FIRST) ? FIRST : 1;
            if (rate > best && !isBetterOnAnother(route, task, k, worth, taken)) {
                pick = task;
                best = rate;
            }
        }
        return pick;
    }

    private boolean isBetterOnAnother(int route, int task, int k, double worth, int taken) {
        int crews = Math.min(pending, (trips.technicians(route) - taken) / rules.crew[task]);
        int room = 0;
        for (int r = 0; r < rules.routes && trip.count > 0; r++) {
            int others = trips.free[r] - (r == route ? 1 : 0);
            if (others > 0 && rules.byRoute.byHours[r] && rules.canDo[r * rules.tasks + task]) {
                double hours =
                        offers.hoursOf(r, task, k, trips.siteHours[r] - rules.handlingHours[r * rules.tasks + task]);
                if (hours > 0 && (worth(r, task, k, hours) - worth) * crews > rules.tripCost[r]) {
                    room += others * Math.min(trip.count, rules.fullLoad[r * rules.tasks + task]);
                }
            }
        }
        return crews <= room && room > 0;
    }

    private double worth(int route, int task, int k, double hours) {
        int offer = trips.firstVisit[task] + k;
        return hours < offers.hoursNeeded(route, task, k) ? hours * perHour[offer] : whole[offer];
    }

    /** Adds the visits of the latest search to a trip, in the order that gave them their hours. */
    void load(int onto) {
        for (int k = 0; k < trip.count; k++) {
            trips.add(onto, trip.id[k], 1);
        }
    }
}
