package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.sailing.SailingPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps as much of the plan before as the rules still allow. */
final class OldTrips {
    private final Morning morning;
    private final Schedule schedule;
    private final Staffing staffing;

    private OldTrips(Morning morning) {
        this.morning = morning;
        schedule = Schedule.least(morning);
        staffing = new Staffing(morning);
    }

    static Schedule kept(Morning morning) {
        var old = new OldTrips(morning);
        IntStream.range(0, morning.boats.size())
                .boxed()
                .sorted(Comparator.comparing(b -> !morning.boats.get(b).isAtSea()))
                .forEach(old::keep);
        return old.schedule;
    }

    /** Whether a search could only find what it found before: every trip holds, and no job is new or newly possible. */
    static boolean isNoNews(Schedule kept) {
        Morning morning = kept.morning;
        if (morning.request.previous() == null) {
            return false;
        }
        var obstacles = new Obstacles(kept);
        return kept.trips().stream()
                        .allMatch(
                                trip -> morning.preferences.isAsBefore(trip.boat, trip.stops, trip.hours, trip.depart))
                && Arrays.stream(morning.candidates())
                        .allMatch(j -> kept.boatOf(j) >= 0
                                || (morning.fixedBoat[j] < 0 && (morning.passedOver[j] || obstacles.rulesOut(j))));
    }

    private void keep(int boat) {
        Set<Integer> jobs = new LinkedHashSet<>();
        for (SailingPlan.Stop stop : morning.stopsAhead(boat)) {
            int job = morning.indexOf(stop.job());
            if (job >= 0 && (morning.jobs.get(job).isOut() || mayStay(boat, job, jobs))) {
                jobs.add(job);
            }
        }
        Optional<Trip> trip = best(boat, jobs);
        while (trip.isEmpty()) {
            List<Integer> free =
                    jobs.stream().filter(job -> !morning.jobs.get(job).isOut()).toList();
            if (free.isEmpty()) {
                return;
            }
            trip = free.stream()
                    .flatMap(gone -> best(
                            boat, jobs.stream().filter(job -> !job.equals(gone)).toList())
                            .stream())
                    .max(Comparator.comparingDouble(Trip::score));
            jobs.remove(Collections.min(
                    free,
                    Comparator.comparingDouble(
                            job -> morning.jobs.get(job).value + morning.preferences.of(boat, job, 0))));
        }
        schedule.set(trip.get());
    }

    private boolean mayStay(int boat, int job, Set<Integer> beside) {
        return morning.mostHours[boat][job] > 0
                && schedule.clash(job) < 0
                && Arrays.stream(morning.clashes[job]).noneMatch(beside::contains);
    }

    /** These jobs in their old order: for their old hours, or failing that with the long ones cut to what there is. */
    private Optional<Trip> best(int boat, Collection<Integer> jobs) {
        List<SailingPlan.Stop> old = morning.stopsAhead(boat).stream()
                .filter(stop -> jobs.contains(morning.indexOf(stop.job())))
                .toList();
        int[] stops = old.stream().mapToInt(morning::stopOf).toArray();
        double[] least = Arrays.stream(stops)
                .mapToDouble(stop -> morning.jobs.get(stop >> 1).leastHours())
                .toArray();
        double[] hours = IntStream.range(0, stops.length)
                .mapToDouble(at ->
                        Math.max(least[at], Math.min(old.get(at).hours(), morning.mostHours[boat][stops[at] >> 1])))
                .toArray();
        List<Trip> trips = new ArrayList<>();
        for (Window window : morning.windows(boat)) {
            Trip trip = Trip.of(morning, boat, window, stops, hours);
            for (double cut = Trip.STEP_HOURS;
                    trip == null && cut < morning.shift.hours && !Arrays.equals(least, hours);
                    cut += Trip.STEP_HOURS) {
                double by = cut;
                double[] fewer = IntStream.range(0, stops.length)
                        .mapToDouble(at -> Math.max(least[at], Trip.fitted(hours[at] - by, hours[at])))
                        .toArray();
                trip = Trip.of(morning, boat, window, stops, fewer);
                trip = trip == null ? null : trip.lengthened();
            }
            if (trip != null && isCrewed(trip)) {
                trips.add(trip);
            }
        }
        return trips.stream().max(Comparator.comparingDouble(Trip::score));
    }

    private boolean isCrewed(Trip trip) {
        Schedule trial = schedule.copy();
        trial.set(trip);
        return trip.technicians() <= schedule.room(trip.boat) && staffing.isPossible(trial);
    }
}
