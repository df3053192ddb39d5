package dev.leeway.offshore.internal.sailing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes each single change that gains, until none does, so that a plan has no plain fault that a search left by chance. */
public final class Polish {
    private static final double LEAST_GAIN = 1e-7;

    private final Morning morning;
    private final Schedule schedule;
    private final Staffing staffing;
    private final Insertion insertion;

    private Polish(Schedule start) {
        morning = start.morning;
        schedule = start.copy();
        staffing = new Staffing(morning);
        insertion = new Insertion(morning);
    }

    /** Of vessels that are alike, the first gets the best trip. */
    public static Schedule of(Schedule start) {
        var polish = new Polish(start);
        boolean gained = true;
        while (gained) {
            gained = polish.addJobs();
            for (int b = 0; b < start.trips.length; b++) {
                gained |= polish.improve(b);
            }
        }
        Schedule ordered = Schedule.of(
                start.morning,
                polish.schedule.trips().stream()
                        .sorted(Comparator.comparing(Trip::isEmpty).thenComparingDouble(trip -> -trip.score()))
                        .toList());
        return polish.staffing.isPossible(ordered) ? ordered : polish.schedule;
    }

    private boolean addJobs() {
        boolean gained = false;
        List<Integer> waiting = Arrays.stream(morning.candidates())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> -morning.preferences.most(j) - morning.jobs.get(j).visitWorth()))
                .toList();
        for (int j : waiting) {
            for (int b = 0; b < schedule.trips.length && schedule.boatOf(j) < 0 && schedule.clash(j) < 0; b++) {
                for (Window window : morning.windows(b)) {
                    Trip trip = schedule.trips[b].in(window);
                    if (schedule.boatOf(j) < 0
                            && trip != null
                            && insertion.find(trip, j, schedule.room(b), morning.mostHours[b][j])) {
                        gained |= take(trip.with(j, insertion.dropBefore, insertion.pickUpBefore, insertion.hours));
                    }
                }
            }
        }
        return gained;
    }

    private boolean improve(int boat) {
        boolean gained = take(schedule.trips[boat]);
        gained |= take(schedule.trips[boat].without(_ -> true));
        for (int job : schedule.trips[boat].jobs()) {
            gained |= take(schedule.trips[boat].without(j -> j == job));
        }
        for (Window window : morning.windows(boat)) {
            gained |= take(schedule.trips[boat].in(window));
        }
        int stops = schedule.trips[boat].stops.length;
        for (int from = 0; from < stops; from++) {
            for (int to = 0; to < stops; to++) {
                gained |= from != to && take(schedule.trips[boat].moved(from, to));
            }
        }
        return gained;
    }

    private boolean take(@Nullable Trip trip) {
        return trip != null && (keep(trip.lengthened()) || keep(trip));
    }

    private boolean keep(Trip trip) {
        Trip old = schedule.trips[trip.boat];
        if (trip.score() < old.score() + LEAST_GAIN + 4 * Math.ulp(old.score())
                || trip.technicians() > schedule.room(trip.boat)) {
            return false;
        }
        schedule.set(trip);
        if (staffing.isPossible(schedule)) {
            return true;
        }
        schedule.set(old);
        return false;
    }
}
