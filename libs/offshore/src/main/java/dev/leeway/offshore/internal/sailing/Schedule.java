package dev.leeway.offshore.internal.sailing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A trip for each vessel, which may be empty. */
public final class Schedule {
    final Morning morning;
    final Trip[] trips;

    /** By job: its vessel, or -1. */
    private final int[] boatOf;
    /** By pool. */
    private final int[] taken;

    private Schedule(Morning morning, Trip[] trips, int[] boatOf, int[] taken) {
        this.morning = morning;
        this.trips = trips;
        this.boatOf = boatOf;
        this.taken = taken;
    }

    /** Nobody leaves, and vessels at sea fetch their teams. */
    static Schedule least(Morning morning) {
        int[] nowhere = new int[morning.jobs.size()];
        Arrays.fill(nowhere, -1);
        var schedule =
                new Schedule(morning, new Trip[morning.boats.size()], nowhere, new int[morning.pools.size.length]);
        for (int b = 0; b < schedule.trips.length; b++) {
            Window window = morning.windows(b).isEmpty()
                    ? new Window(0, 0, 0, 0)
                    : morning.windows(b).getFirst();
            schedule.trips[b] = morning.boats.get(b).isAtSea()
                    ? Objects.requireNonNull(Recovery.quickest(morning, b).in(window))
                    : Trip.empty(morning, b, window);
            schedule.book(schedule.trips[b], 1);
        }
        return schedule;
    }

    /** These trips, each on the first free twin of its vessel. */
    public static Schedule of(Morning morning, List<Trip> trips) {
        Schedule schedule = least(morning);
        int[] used = new int[morning.boats.size()];
        for (Trip trip : trips) {
            int first = morning.twin[trip.boat];
            schedule.set(trip.on(first + used[first]++));
        }
        return schedule;
    }

    Schedule copy() {
        return new Schedule(morning, trips.clone(), boatOf.clone(), taken.clone());
    }

    public List<Trip> trips() {
        return List.of(trips);
    }

    void set(Trip trip) {
        book(trips[trip.boat], -1);
        trips[trip.boat] = trip;
        book(trip, 1);
    }

    private void book(Trip trip, int sign) {
        for (int stop : trip.stops) {
            boatOf[stop >> 1] = sign > 0 ? trip.boat : -1;
        }
        for (int pool : morning.pools.of[trip.boat]) {
            taken[pool] += sign * trip.technicians();
        }
    }

    int boatOf(int job) {
        return boatOf[job];
    }

    /** The most technicians that a vessel's trip can have, beside the other trips. */
    int room(int boat) {
        int room = morning.boats.get(boat).seats;
        for (int pool : morning.pools.of[boat]) {
            room = Math.min(room, trips[boat].technicians() + left(pool));
        }
        return room;
    }

    int left(int pool) {
        return Math.max(0, morning.pools.size[pool] - taken[pool]);
    }

    /** A planned job that keeps this one from its asset, or -1. */
    int clash(int job) {
        for (int other : morning.clashes[job]) {
            if (boatOf[other] >= 0) {
                return other;
            }
        }
        return -1;
    }

    /** Whether there are technicians for its trips, and teams can be named. */
    public boolean isCrewed() {
        return IntStream.range(0, taken.length)
                        .allMatch(pool -> taken[pool] <= morning.pools.size[pool] || isAllAtSea(pool))
                && new Staffing(morning).isPossible(this);
    }

    private boolean isAllAtSea(int pool) {
        return Arrays.stream(trips)
                .filter(trip -> Arrays.stream(morning.pools.of[trip.boat]).anyMatch(each -> each == pool))
                .allMatch(trip -> trip.isEmpty() || morning.boats.get(trip.boat).isAtSea());
    }

    public double score() {
        double sum = 0;
        for (Trip trip : trips) {
            sum += trip.score();
        }
        return sum;
    }
}
