package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.internal.life.Draws;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The trips that searches have met in good schedules: the best for each kind of vessel, set of jobs and number on board. */
public final class TripPool {
    /** {@code company} is the score of the best schedule that it was in. */
    private record Entry(Trip trip, double company) {}

    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    public void add(Schedule schedule) {
        double company = schedule.score();
        for (Trip trip : schedule.trips) {
            long key = Draws.stream(schedule.morning.twin[trip.boat], -2L - trip.technicians());
            for (int stop : trip.stops) {
                key += Draws.stream(0, stop);
            }
            add(key, new Entry(trip, company));
        }
    }

    public void add(TripPool other) {
        other.entries.forEach(this::add);
    }

    private void add(Long key, Entry entry) {
        entries.merge(
                key,
                entry,
                (old, met) -> new Entry(
                        met.trip.score() > old.trip.score() ? met.trip : old.trip, Math.max(old.company, met.company)));
    }

    /** Those that were in the best schedules. */
    public List<Trip> best(int most) {
        return entries.values().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.company))
                .limit(most)
                .map(Entry::trip)
                .toList();
    }
}
