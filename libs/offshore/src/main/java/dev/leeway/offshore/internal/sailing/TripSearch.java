package dev.leeway.offshore.internal.sailing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a schedule by taking some jobs off their trips and putting jobs back where they fit best, again and again, with
 * simulated annealing. Its work is counted, and it draws from a seed. For one thread.
 */
public final class TripSearch {
    /** How much worse a schedule may readily get at first and at last, in {@link Preferences#unit}s. */
    private static final double HOT = 0.15;

    private static final double COLD = 0.002;
    private static final int CAREFUL_EVERY = 8;
    private static final int FIRST_CAREFUL = 20;
    /** A round adds no more jobs once it has found no teams so often. */
    private static final int MOST_REFUSALS = 4;

    // What a round takes beside its insertions and teams: in itself, and for each job.
    private static final int ROUND_STEPS = 4000;
    private static final int JOB_STEPS = 100;

    private static final int MOST_REMOVED = 10;
    /** Of a large backlog, so many jobs are tried in a round. */
    private static final int MOST_TRIED = 60;

    private final Morning morning;
    private final SplittableRandom random;
    private final Insertion insertion;
    private final Staffing staffing;
    private final SkillLimits skills;
    private final int[] candidates;
    private final double unit;
    // In the present round.
    private final boolean[] touched;
    private final boolean[] removed;
    private final double[] rank;
    private final Offer[] offers;

    /** Whether teams are named after each insertion. That is slow, so most rounds only count the holders of skills. */
    private boolean careful;

    private int refusalsLeft;

    /** A search ends after so many rounds or steps, whichever come first. A step is about a nanosecond's work. */
    public record Limit(double rounds, double steps) {}

    private record Offer(int boat, int dropBefore, int pickUpBefore, double hours, double merit) {}

    public TripSearch(Morning morning, long seed) {
        this.morning = morning;
        random = new SplittableRandom(seed);
        insertion = new Insertion(morning);
        staffing = new Staffing(morning);
        skills = new SkillLimits(morning);
        candidates = morning.candidates();
        unit = morning.preferences.unit;
        touched = new boolean[morning.boats.size()];
        removed = new boolean[morning.jobs.size()];
        rank = new double[removed.length];
        offers = new Offer[touched.length];
    }

    /** The best schedule that was met. The good trips on the way go to the pool. */
    public Schedule run(Schedule start, Limit limit, @Nullable TripPool pool) {
        Schedule best = start;
        Schedule current = start;
        double done = limit.rounds > 0 && touched.length > 0 ? 0 : 1;
        for (long round = 0; done < 1; round++) {
            Schedule next = current.copy();
            Arrays.fill(touched, round == 0);
            Arrays.fill(removed, false);
            careful = round % CAREFUL_EVERY == 0 || round < FIRST_CAREFUL;
            refusalsLeft = round == 0 ? MOST_TRIED : MOST_REFUSALS;
            remove(next);
            loosen(next);
            insert(next);
            finish(next);
            long steps = insertion.steps + staffing.steps + (round + 1) * (ROUND_STEPS + JOB_STEPS * candidates.length);
            done = Math.max((round + 1) / limit.rounds, steps / limit.steps);
            double temperature = unit * HOT * StrictMath.pow(COLD / HOT, done);
            if (next.score() > current.score() + temperature * StrictMath.log(1 - random.nextDouble())
                    && staffing.isPossible(next)) {
                current = next;
                best = next.score() > best.score() ? next : best;
                if (pool != null && next.score() > best.score() - unit) {
                    pool.add(next);
                }
            }
        }
        return best;
    }

    private void remove(Schedule schedule) {
        int[] planned =
                Arrays.stream(candidates).filter(j -> schedule.boatOf(j) >= 0).toArray();
        if (planned.length == 0) {
            Arrays.fill(touched, true);
            return;
        }
        int seed = planned[random.nextInt(planned.length)];
        int other = schedule.boatOf(planned[random.nextInt(planned.length)]);
        int own = schedule.boatOf(seed);
        int way = random.nextInt(10);
        for (int j : planned) {
            boolean near = schedule.boatOf(j) == own || (way >= 3 && schedule.boatOf(j) == other);
            rank[j] = way >= 8
                    ? morning.km(seed, j) * random.nextDouble(1, 2)
                    : way == 7 || near ? random.nextDouble() : 2;
        }
        sort(planned);
        int count = way == 0 ? planned.length : 1 + random.nextInt(MOST_REMOVED);
        for (int at = 0; at < Math.min(count, planned.length) && (way >= 7 || rank[planned[at]] < 2); at++) {
            removed[planned[at]] = true;
            touched[schedule.boatOf(planned[at])] = true;
        }
        for (int b = 0; b < touched.length; b++) {
            if (touched[b]) {
                schedule.set(schedule.trips[b].without(j -> removed[j]));
            }
        }
    }

    /** By rising rank. */
    private void sort(int[] jobs) {
        long[] keys = new long[jobs.length];
        for (int at = 0; at < jobs.length; at++) {
            int bits = Float.floatToIntBits((float) rank[jobs[at]]);
            keys[at] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << Integer.SIZE | jobs[at];
        }
        Arrays.sort(keys);
        Arrays.setAll(jobs, at -> (int) keys[at]);
    }

    /** Tries what taking jobs off cannot: another window, another order of the stops that stay, shorter long jobs. */
    private void loosen(Schedule schedule) {
        for (int b = 0; b < touched.length; b++) {
            Trip trip = schedule.trips[b];
            List<Window> windows = morning.windows(b);
            touched[b] |= trip.isEmpty() || (morning.boats.get(b).isAtSea() && random.nextInt(3) == 0);
            if (!touched[b] || windows.isEmpty()) {
                continue;
            }
            if (random.nextInt(3) == 0) {
                trip = trip.shortened(random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(3));
            }
            if (windows.size() > 1 && (trip.isEmpty() || random.nextInt(4) == 0)) {
                Window window = windows.get(random.nextBoolean() ? 0 : random.nextInt(windows.size()));
                trip = Objects.requireNonNullElse(trip.in(window), trip);
            }
            while (!trip.isEmpty() && random.nextInt(3) == 0) {
                Trip other = trip.moved(random.nextInt(trip.stops.length), random.nextInt(trip.stops.length));
                trip = other != null && other.technicians() <= schedule.room(b) ? other : trip;
            }
            schedule.set(trip);
        }
    }

    private void insert(Schedule schedule) {
        insertion.perTechnicianHour = random.nextInt(3) == 0 ? 0 : unit * 0.02 * random.nextDouble();
        insertion.perHourOfDelay = random.nextInt(3) == 0 ? 0 : unit * 0.05 * random.nextDouble();
        insertion.perSeat = random.nextBoolean() ? 0 : unit * 0.1 * random.nextDouble();
        insertion.firstJobShare = random.nextBoolean() ? 1 : random.nextDouble();
        double boldness = random.nextInt(4) == 0 ? random.nextDouble() : 1;
        double bySize = random.nextDouble(-0.5, 1.2);
        double noise = random.nextInt(4) == 0 ? 3 : 0.6;
        int[] waiting =
                Arrays.stream(candidates).filter(j -> schedule.boatOf(j) < 0).toArray();
        for (int j : waiting) {
            Job job = morning.jobs.get(j);
            double hours = Math.min(job.hours, job.longestVisit);
            double worth = Math.max(0.01 * unit, job.visitWorth() + morning.preferences.most(j));
            rank[j] = bySize * StrictMath.log(job.crew * (hours + 0.5))
                    - StrictMath.log(worth)
                    + noise * random.nextDouble();
        }
        sort(waiting);
        boolean everywhere = random.nextInt(8) == 0;
        int tried = 0;
        for (int j : waiting) {
            if (refusalsLeft > 0 && (removed[j] || tried++ < MOST_TRIED || everywhere) && schedule.clash(j) < 0) {
                insert(schedule, j, everywhere || removed[j], boldness);
            }
        }
    }

    /** With {@code boldness} below 1 a job goes where it does not yet pay, in the hope that others will join it. */
    private void insert(Schedule schedule, int j, boolean everywhere, double boldness) {
        Job job = morning.jobs.get(j);
        double share = job.isElastic() && random.nextInt(3) == 0 ? random.nextDouble(0.3, 1) : 1;
        int count = 0;
        for (int b = 0; b < touched.length; b++) {
            Trip trip = schedule.trips[b];
            double most = morning.mostHours[b][j];
            double wanted = share == 1 || most == 0
                    ? most
                    : Math.max(job.leastHours(), Trip.fitted(share * Math.min(most, job.longestVisit), most));
            if ((everywhere || touched[b])
                    && !morning.windows(b).isEmpty()
                    && insertion.find(trip, j, schedule.room(b), wanted)
                    && insertion.worth
                            > insertion.addedCost * boldness * (trip.isEmpty() ? insertion.firstJobShare : 1)) {
                double merit = insertion.merit + 0.03 * unit * random.nextDouble();
                int at = count++;
                for (; at > 0 && offers[at - 1].merit < merit; at--) {
                    offers[at] = offers[at - 1];
                }
                offers[at] = new Offer(b, insertion.dropBefore, insertion.pickUpBefore, insertion.hours, merit);
            }
        }
        for (int at = 0; at < Math.min(count, 2); at++) {
            Offer offer = offers[at];
            Trip old = schedule.trips[offer.boat];
            Trip trip = old.with(j, offer.dropBefore, offer.pickUpBefore, offer.hours);
            if (trip != null) {
                schedule.set(trip);
                boolean admitted = skills.admit(schedule, j);
                if (admitted && (!careful || staffing.isPossible(schedule))) {
                    touched[offer.boat] = true;
                    return;
                }
                refusalsLeft -= admitted ? 1 : 0;
                schedule.set(old);
            }
        }
    }

    /** Gives long jobs the time that is left, and calls off trips that do not pay. */
    private void finish(Schedule schedule) {
        for (int b = 0; b < touched.length; b++) {
            Trip trip = schedule.trips[b];
            if (touched[b] && !trip.isEmpty()) {
                Trip longer = trip.lengthened();
                trip = longer.score() > trip.score() ? longer : trip;
                Trip none = trip.score() < 0 ? trip.without(_ -> true) : trip;
                schedule.set(none.score() > trip.score() ? none : trip);
            }
        }
    }
}
