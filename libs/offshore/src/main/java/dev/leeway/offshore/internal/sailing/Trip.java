package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One vessel's stops in order, each at its earliest time. {@link #of} is the reference for the rules within a trip. A trip
 * never changes.
 */
public final class Trip {
    /** Teams' times on a trip are kept as the bits of one number. */
    static final int MOST_STOPS = Long.SIZE;
    /** The hours of a long job are whole numbers of this. */
    static final double STEP_HOURS = 0.25;
    /** Of trips that gain the same, the better has its repairs first, takes fewer people, and is back sooner. */
    private static final double TIE = 1e-5;

    private static final int[] NO_STOPS = {};
    private static final double[] NO_HOURS = {};

    public final int boat;

    final Window window;
    // By stop.
    final int[] stops;
    /** Of its visit's work. */
    final double[] hours;

    final double[] time;
    /** The latest at which it could begin. */
    final double[] latest;
    /** Where the other stop of its visit stands; -1 for the pick-up of a team that is already out. */
    final int[] mate;
    /** The technicians who are out after it. */
    final int[] out;

    int outAtFirst;
    double depart;
    double back;
    double km;

    private final Morning morning;
    private int peak;
    private double value;
    private double score;

    private Trip(Morning morning, int boat, Window window, int[] stops, double[] hours) {
        this.morning = morning;
        this.boat = boat;
        this.window = window;
        this.stops = stops;
        this.hours = hours;
        time = new double[stops.length];
        latest = new double[stops.length];
        mate = new int[stops.length];
        out = new int[stops.length];
    }

    /** Null if it breaks a rule. The arrays become its own. */
    static @Nullable Trip of(Morning morning, int boat, Window window, int[] stops, double[] hours) {
        var trip = new Trip(morning, boat, window, stops, hours);
        if (stops.length > MOST_STOPS || !trip.pair() || !trip.keepsNear() || !trip.schedule()) {
            return null;
        }
        trip.assess();
        return trip;
    }

    static Trip empty(Morning morning, int boat, Window window) {
        return Objects.requireNonNull(of(morning, boat, window, NO_STOPS, NO_HOURS));
    }

    static boolean isDrop(int stop) {
        return (stop & 1) == 0;
    }

    private Job job(int at) {
        return morning.jobs.get(stops[at] >> 1);
    }

    private boolean pair() {
        for (int at = 0; at < stops.length; at++) {
            mate[at] = -1;
            for (int before = at - 1; before >= 0 && !isDrop(stops[at]) && mate[at] < 0; before--) {
                if (stops[before] == stops[at] - 1) {
                    mate[at] = before;
                    mate[before] = at;
                }
            }
            Job job = job(at);
            if (!isDrop(stops[at]) && ((mate[at] < 0) != job.isOut() || (job.stays && mate[at] != at - 1))) {
                return false;
            }
            outAtFirst += job.isOut() ? job.crew : 0;
        }
        peak = outAtFirst;
        for (int at = 0; at < stops.length; at++) {
            out[at] = (at == 0 ? outAtFirst : out[at - 1]) + (isDrop(stops[at]) ? job(at).crew : -job(at).crew);
            peak = Math.max(peak, out[at]);
        }
        return peak <= morning.boats.get(boat).seats;
    }

    /** A vessel is furthest from a team at one of its stops. */
    private boolean keepsNear() {
        for (int at = 0; at < stops.length; at++) {
            double reach = morning.reachKm[boat][stops[at] >> 1];
            for (int between = mate[at] + 1; between < at && !isDrop(stops[at]) && Double.isFinite(reach); between++) {
                if (morning.km(stops[at] >> 1, stops[between] >> 1) > reach) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean schedule() {
        Boat vessel = morning.boats.get(boat);
        UnderWay way = vessel.underWay;
        double free = start();
        km = way == null ? 0 : way.kmSailed;
        for (int at = 0; at < stops.length; at++) {
            km += legTo(at);
            double ready = isDrop(stops[at]) ? job(at).earliest : dropTime(at) + wait(at);
            time[at] = Math.max(Math.max(free + legTo(at) / vessel.speed, ready), window.firstStop());
            free = time[at] + vessel.dock;
        }
        km += legTo(stops.length);
        back = free + legTo(stops.length) / vessel.speed;
        depart = way != null
                ? morning.shift.hour(way.trip.depart())
                : stops.length == 0 ? free : time[0] - legTo(0) / vessel.speed;
        if (stops.length > 0 && (free > window.lastEnd() + Span.SLACK || back > window.back() + Span.SLACK)) {
            return false;
        }
        for (int at = stops.length - 1; at >= 0; at--) {
            double leg = legTo(at + 1) / vessel.speed;
            latest[at] =
                    (at + 1 < stops.length ? latest[at + 1] - leg : Math.min(window.lastEnd(), window.back() - leg))
                            - vessel.dock;
            latest[at] = isDrop(stops[at]) ? Math.min(latest[at], latest[mate[at]] - wait(at)) : latest[at];
        }
        return true;
    }

    /** When it can set out. */
    double start() {
        UnderWay way = morning.boats.get(boat).underWay;
        return way == null ? window.depart() : way.free;
    }

    /** The kilometres to a stop, or after the last to home. */
    double legTo(int at) {
        UnderWay way = morning.boats.get(boat).underWay;
        if (stops.length == 0) {
            return way == null ? 0 : way.kmTo(null);
        }
        return at == stops.length
                ? morning.kmHome[boat][stops[at - 1] >> 1]
                : at == 0 ? morning.kmOut[boat][stops[0] >> 1] : morning.km(stops[at - 1] >> 1, stops[at] >> 1);
    }

    /** From the beginning of a visit's drop to the earliest beginning of its pick-up. */
    double wait(int at) {
        return morning.boats.get(boat).dock + (hours[at] > 0 ? job(at).setup + hours[at] : 0);
    }

    /** Of the visit with this pick-up. */
    double dropTime(int at) {
        SailingPlan.Stop dropped = job(at).dropped;
        return dropped == null ? time[mate[at]] : morning.shift.hour(dropped.time());
    }

    private void assess() {
        double extra = 0;
        double ties = stops.length == 0 ? 0 : back + peak;
        for (int at = 0; at < stops.length; at++) {
            if (!isDrop(stops[at])) {
                value += job(at).worth(hours[at], dropTime(at));
                extra += morning.preferences.of(boat, stops[at] >> 1, hours[at]);
                ties += (job(at).task.corrective() ? dropTime(at) : 0) + (time[at] - dropTime(at)) / 10;
            }
        }
        score = gain() + extra - morning.preferences.ofChange(boat, stops, hours, depart) - TIE * ties;
    }

    /** The value of its work less its cost. */
    public double gain() {
        return value - km * morning.boats.get(boat).costPerKm;
    }

    /** The gain with the {@link Preferences}. */
    public double score() {
        return score;
    }

    /** The fewest technicians that it has on board. */
    public int technicians() {
        return morning.boats.get(boat).isAtSea() ? morning.boats.get(boat).seats : peak;
    }

    public int[] jobs() {
        int[] jobs = new int[stops.length];
        int count = 0;
        for (int stop : stops) {
            if (!isDrop(stop)) {
                jobs[count++] = stop >> 1;
            }
        }
        return Arrays.copyOf(jobs, count);
    }

    boolean isEmpty() {
        return stops.length == 0;
    }

    /** The same on a twin of its vessel. */
    public Trip on(int twin) {
        return Objects.requireNonNull(of(morning, twin, window, stops, hours));
    }

    @Nullable
    Trip in(Window other) {
        return of(morning, boat, other, stops, hours);
    }

    /** With a job's drop before one stop, and its pick-up before the same or a later one. */
    @Nullable
    Trip with(int job, int dropBefore, int pickUpBefore, double work) {
        int[] more = new int[stops.length + 2];
        double[] longer = new double[more.length];
        for (int at = 0; at < stops.length; at++) {
            int to = at + (at >= dropBefore ? 1 : 0) + (at >= pickUpBefore ? 1 : 0);
            more[to] = stops[at];
            longer[to] = hours[at];
        }
        more[dropBefore] = 2 * job;
        more[pickUpBefore + 1] = 2 * job + 1;
        longer[dropBefore] = work;
        longer[pickUpBefore + 1] = work;
        return of(morning, boat, window, more, longer);
    }

    /** Without these jobs, but for any whose team is out. */
    Trip without(IntPredicate gone) {
        int[] fewer = new int[stops.length];
        double[] shorter = new double[stops.length];
        int count = 0;
        for (int at = 0; at < stops.length; at++) {
            if (job(at).isOut() || !gone.test(stops[at] >> 1)) {
                fewer[count] = stops[at];
                shorter[count++] = hours[at];
            }
        }
        return count == stops.length
                ? this
                : Objects.requireNonNullElse(
                        of(morning, boat, window, Arrays.copyOf(fewer, count), Arrays.copyOf(shorter, count)), this);
    }

    /** With one stop in another place. */
    @Nullable
    Trip moved(int from, int to) {
        int[] order = stops.clone();
        double[] work = hours.clone();
        for (int at = from; at != to; at += from < to ? 1 : -1) {
            order[at] = stops[at + (from < to ? 1 : -1)];
            work[at] = hours[at + (from < to ? 1 : -1)];
        }
        order[to] = stops[from];
        work[to] = hours[from];
        return of(morning, boat, window, order, work);
    }

    /** With up to so many hours taken from each job whose hours can be chosen. */
    Trip shortened(double by) {
        double[] work = hours.clone();
        for (int at = 0; at < stops.length; at++) {
            work[at] = job(at).isElastic() ? Math.max(job(at).leastHours(), inSteps(hours[at] - by)) : hours[at];
        }
        return Arrays.equals(work, hours)
                ? this
                : Objects.requireNonNullElse(of(morning, boat, window, stops, work), this);
    }

    /** With the time that is to spare given to those jobs, the best paid first. */
    Trip lengthened() {
        Trip trip = this;
        long done = 0;
        while (true) {
            int best = -1;
            for (int at = 0; at < stops.length; at++) {
                if (!isDrop(stops[at])
                        && job(at).isElastic()
                        && (done >> at & 1) == 0
                        && (best < 0 || pay(at) > pay(best))) {
                    best = at;
                }
            }
            if (best < 0 || pay(best) <= 0) {
                return trip;
            }
            done |= 1L << best;
            double room = trip.latest[best] - trip.dropTime(best) - morning.boats.get(boat).dock - job(best).setup;
            double most = fitted(room, morning.mostHours[boat][stops[best] >> 1]);
            if (most > trip.hours[best]) {
                double[] work = trip.hours.clone();
                work[best] = most;
                work[mate[best] < 0 ? best : mate[best]] = most;
                trip = Objects.requireNonNullElse(of(morning, boat, window, stops, work), trip);
            }
        }
    }

    private double pay(int at) {
        int j = stops[at] >> 1;
        return job(at).value / job(at).hours + morning.preferences.of(boat, j, 1) - morning.preferences.of(boat, j, 0);
    }

    /** The hours that a job gets which could use {@code most}. */
    static double fitted(double room, double most) {
        return room >= most - Span.SLACK / 2 ? most : inSteps(room);
    }

    private static double inSteps(double hours) {
        return Math.floor((hours + Span.SLACK / 2) / STEP_HOURS) * STEP_HOURS;
    }
}
