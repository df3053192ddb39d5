package dev.leeway.offshore.internal.life;

import dev.leeway.offshore.Route;

/**
 * The hours of one trip whose vessel sets the length of its visits. It keeps {@link Route}'s rule by giving each visit no
 * more than the trip leaves: a crew that is fetched before k others has their handling, and its own, less than the time
 * on site, and visits that the vessel stays for take what the others leave.
 */
public final class HourlyTrip {
    public int count;
    // By visit.
    public final int[] id;
    public final double[] hours;

    private final double[] wanted;
    private final double[] handling;
    private final boolean[] stays;
    private final boolean[] placed;
    /** By visit of the bundle: when the trip could end, if its crew were the last to be ready. */
    private final double[] ends;

    private double site;
    private double stayed;
    private double handled;
    private double bundle;

    public HourlyTrip(int mostVisits) {
        id = new int[mostVisits];
        hours = new double[mostVisits];
        wanted = new double[mostVisits];
        handling = new double[mostVisits];
        stays = new boolean[mostVisits];
        placed = new boolean[mostVisits];
        ends = new double[mostVisits];
    }

    public void clear(double siteHours) {
        count = 0;
        site = siteHours;
        stayed = 0;
        handled = 0;
        bundle = 0;
    }

    /** The longest that one more visit could last. */
    public double room(boolean vesselStays, double handlingHours) {
        return site - stayed - (vesselStays ? bundle : handled) - handlingHours;
    }

    /** By how much one more visit of the bundle would lengthen the trip. */
    public double growth(double handlingHours, double visitHours) {
        return Math.max(0, visitHours + handled + handlingHours - bundle);
    }

    /** Adds a visit that could use so many hours, and gives it those that there is room for. */
    public void add(int visit, boolean vesselStays, double handlingHours, double wantedHours) {
        double given = Math.min(wantedHours, room(vesselStays, handlingHours));
        id[count] = visit;
        hours[count] = given;
        wanted[count] = wantedHours;
        handling[count] = handlingHours;
        stays[count++] = vesselStays;
        if (vesselStays) {
            stayed += given + handlingHours;
        } else {
            handled += handlingHours;
            join(count - 1);
        }
    }

    /** Crews are fetched by rising length of visit, so this one waits for the handling of longer ones, and shorter ones for its. */
    private void join(int visit) {
        ends[visit] = hours[visit] + handling[visit];
        for (int k = 0; k < visit; k++) {
            if (stays[k]) {
                continue;
            }
            if (hours[k] > hours[visit]) {
                ends[visit] += handling[k];
            } else {
                ends[k] += handling[visit];
                bundle = Math.max(bundle, ends[k]);
            }
        }
        bundle = Math.max(bundle, ends[visit]);
    }

    /** Fetches the crews with short jobs first, which leaves more time to those that were cut short. None gets less. */
    public void lengthen() {
        boolean anyCut = false;
        for (int k = 0; k < count; k++) {
            placed[k] = stays[k];
            anyCut |= !stays[k] && hours[k] < wanted[k];
        }
        double later = handled;
        while (anyCut) {
            int first = -1;
            for (int k = 0; k < count; k++) {
                first = !placed[k] && (first < 0 || hours[k] < hours[first]) ? k : first;
            }
            if (first < 0) {
                rejoin();
                return;
            }
            placed[first] = true;
            hours[first] = Math.max(hours[first], Math.min(wanted[first], site - stayed - later));

            later -= handling[first];
        }
    }

    private void rejoin() {
        bundle = 0;
        for (int k = 0; k < count; k++) {
            if (!stays[k]) {
                join(k);
            }
        }
    }

    public double hoursOnSite() {
        return stayed + bundle;
    }
}
