package dev.leeway.offshore.internal.sailing;

import java.util.Arrays;

/**
 * Finds the best places in a trip for one more job. It is a fast form of trying each with {@link Trip#with}, which has the
 * last word. For one thread.
 */
final class Insertion {
    // What a search charges for using up a trip, so that it leaves room for more.
    double perTechnicianHour;
    double perSeat;
    double perHourOfDelay;
    /** The share of a trip's own cost that its first job bears. */
    double firstJobShare = 1;
    /** Whether the response time holds. Only a search for a reason lifts it. */
    boolean keepsNear = true;

    // Of the best places that were last found.
    int dropBefore;
    int pickUpBefore;
    double hours;
    /** The job's worth there, with the preferences. */
    double worth;

    double addedCost;
    double merit;

    /** Its work so far, as {@link TripSearch.Limit} counts it. */
    long steps;

    private final Morning morning;
    private final double[] shifted = new double[Trip.MOST_STOPS];
    private final double[] km = new double[Trip.MOST_STOPS + 1];
    private final double[] legs = new double[Trip.MOST_STOPS + 1];
    /** By place: whether a new stop may stand before that one. */
    private final boolean[] open = new boolean[Trip.MOST_STOPS + 1];

    Insertion(Morning morning) {
        this.morning = morning;
    }

    /** Whether the job fits with at most so many technicians out at once, for up to so many hours. */
    boolean find(Trip trip, int j, int room, double wanted) {
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(trip.boat);
        int count = trip.stops.length;
        merit = Double.NEGATIVE_INFINITY;
        if (wanted <= 0 || job.crew > room || count + 2 > Trip.MOST_STOPS) {
            return false;
        }
        measure(trip, j);
        steps += 20L * (count + 2);
        double waiting = 0;
        for (int at = 0; at < count; at++) {
            waiting += Trip.isDrop(trip.stops[at]) ? morning.jobs.get(trip.stops[at] >> 1).lossPerHour : 0;
        }
        for (int at = 0; at <= count; at++) {
            int out = at == 0 ? trip.outAtFirst : trip.out[at - 1];
            double kmTo = at == 0 ? morning.kmOut[trip.boat][j] : km[at - 1];
            double arrives = (at == 0 ? trip.start() : trip.time[at - 1] + boat.dock) + kmTo / boat.speed;
            double drop = Math.max(arrives, Math.max(job.earliest, trip.window.firstStop()));
            if (drop + 2 * boat.dock + job.setup + job.leastHours() > trip.window.lastEnd() + Span.SLACK) {
                break;
            }
            if (open[at] && out + job.crew <= room) {
                double delay = at == count ? 0 : Math.max(0, drop + boat.dock + km[at] / boat.speed - trip.time[at]);
                follow(trip, j, at, drop, kmTo, room, wanted, delay * (waiting + perHourOfDelay));
            }
            waiting -=
                    at < count && Trip.isDrop(trip.stops[at]) ? morning.jobs.get(trip.stops[at] >> 1).lossPerHour : 0;
        }
        return merit > Double.NEGATIVE_INFINITY;
    }

    private void measure(Trip trip, int j) {
        int count = trip.stops.length;
        Arrays.fill(open, 0, count + 1, true);
        for (int at = 0; at < count; at++) {
            int other = trip.stops[at] >> 1;
            km[at] = morning.km(j, other);
            legs[at] = trip.legTo(at);
            boolean far = keepsNear && km[at] > morning.reachKm[trip.boat][other];
            if (!Trip.isDrop(trip.stops[at]) && (far || morning.jobs.get(other).stays)) {
                Arrays.fill(open, trip.mate[at] + 1, at + 1, false);
            }
        }
        km[count] = morning.kmHome[trip.boat][j];
        legs[count] = trip.legTo(count);
    }

    /** Tries each place for the pick-up, after a drop at this place and time. */
    private void follow(Trip trip, int j, int first, double drop, double kmTo, int room, double wanted, double charge) {
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(trip.boat);
        int count = trip.stops.length;
        double ready = drop + boat.dock + job.setup;
        double free = drop + boat.dock;
        double detour = kmTo + km[first] - legs[first];
        int peak = (first == 0 ? trip.outAtFirst : trip.out[first - 1]) + job.crew;
        for (int at = first; ; at++) {
            steps += 15;
            double kmBack = at == first ? 0 : km[at - 1];
            double arrives = free + kmBack / boat.speed;
            double limit = (at == count
                            ? Math.min(trip.window.lastEnd(), trip.window.back() - km[at] / boat.speed)
                            : trip.latest[at] - km[at] / boat.speed)
                    - boat.dock;
            double work = Trip.fitted(limit - ready, wanted);
            if (open[at] && arrives <= limit + Span.SLACK && work >= job.leastHours()) {
                double pickUp = Math.max(arrives, ready + work);
                double cost = boat.costPerKm * (detour + (at == first ? 0 : kmBack + km[at] - legs[at]));
                double gain = job.worth(work, drop) + morning.preferences.of(trip.boat, j, work);
                double late = at == count ? 0 : Math.max(0, pickUp + boat.dock + km[at] / boat.speed - trip.time[at]);
                double sum = gain
                        - charge
                        - cost * (count == 0 ? firstJobShare : 1)
                        - perTechnicianHour * job.crew * (pickUp - ready - work)
                        - perSeat * Math.max(0, peak - trip.technicians())
                        - perHourOfDelay * late;
                if (sum > merit) {
                    merit = sum;
                    dropBefore = first;
                    pickUpBefore = at;
                    hours = work;
                    worth = gain;
                    addedCost = cost;
                }
            }
            if (at == count || job.stays || (keepsNear && km[at] > morning.reachKm[trip.boat][j])) {
                return;
            }
            shifted[at] = Math.max(trip.time[at], free + (at == first ? km[at] : legs[at]) / boat.speed);
            if (!Trip.isDrop(trip.stops[at]) && trip.mate[at] >= first) {
                shifted[at] = Math.max(shifted[at], shifted[trip.mate[at]] + trip.wait(at));
            }
            peak = Math.max(peak, trip.out[at] + job.crew);
            if (peak > room || shifted[at] > trip.latest[at] + Span.SLACK) {
                return;
            }
            free = shifted[at] + boat.dock;
        }
    }
}
