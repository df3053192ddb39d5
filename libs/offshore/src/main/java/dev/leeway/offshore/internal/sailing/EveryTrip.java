package dev.leeway.offshore.internal.sailing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * For a morning of a few whole jobs, the best trip for every set of them and every number on board. It extends trips stop
 * by stop, and drops one when another with the same stops is no later, no dearer, no fuller and has no team ready later.
 */
public final class EveryTrip {
    private static final int MOST_JOBS = 9;
    /** Comparisons of two trips. */
    private static final long MOST_WORK = 60_000_000;

    /** {@code ready} is by job, when its team can next be picked up; {@code free} is when the last stop ends. */
    private record Part(@Nullable Part before, int stop, double free, double gain, int out, int peak, double[] ready) {
        boolean beats(Part other) {
            if (free > other.free || gain < other.gain - Span.SLACK || peak > other.peak) {
                return false;
            }
            for (int at = 0; at < ready.length; at++) {
                if (ready[at] > other.ready[at]) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Jobs are bits, by their place among the candidates. */
    private record State(int dropped, int fetched, int last) {}

    private final Morning morning;
    private final int[] jobs;
    private final List<Trip> found = new ArrayList<>();
    private long work;

    private EveryTrip(Morning morning) {
        this.morning = morning;
        jobs = morning.candidates();
    }

    /** Empty if the morning is too large for it, has a long job or has begun. */
    public static Optional<List<Trip>> of(Morning morning) {
        var every = new EveryTrip(morning);
        if (every.jobs.length > MOST_JOBS
                || Arrays.stream(every.jobs).anyMatch(j -> morning.jobs.get(j).isElastic())
                || morning.boats.stream().anyMatch(Boat::isAtSea)) {
            return Optional.empty();
        }
        for (int b = 0; b < morning.boats.size(); b++) {
            List<Window> windows = morning.twin[b] == b ? morning.windows(b) : List.of();
            for (Window window : windows) {
                if (windows.stream().noneMatch(other -> !other.equals(window) && other.holds(window))) {
                    every.list(b, window);
                }
            }
        }
        return every.work > MOST_WORK ? Optional.empty() : Optional.of(every.found);
    }

    private void list(int boat, Window window) {
        Map<State, List<Part>> layer = new LinkedHashMap<>();
        layer.put(new State(0, 0, -1), List.of(new Part(null, -1, window.depart(), 0, 0, 0, new double[jobs.length])));
        Map<List<Integer>, Trip> best = new LinkedHashMap<>();
        while (!layer.isEmpty() && work <= MOST_WORK) {
            Map<State, List<Part>> next = new LinkedHashMap<>();
            layer.forEach((state, parts) -> {
                for (int k = 0; k < jobs.length && work <= MOST_WORK; k++) {
                    if (mayFollow(boat, state, k)) {
                        extend(boat, window, state, parts, k, next);
                    }
                }
                for (Part part : state.dropped == state.fetched && state.last >= 0 ? parts : List.<Part>of()) {
                    Trip trip = tripOf(boat, window, part);
                    if (trip != null) {
                        best.merge(
                                List.of(state.dropped, part.peak),
                                trip,
                                (one, other) -> other.gain() > one.gain() ? other : one);
                    }
                }
            });
            layer = next;
        }
        found.addAll(best.values());
    }

    private boolean mayFollow(int boat, State state, int k) {
        if ((state.fetched >> k & 1) == 1 || morning.mostHours[boat][jobs[k]] == 0) {
            return false;
        }
        for (int other = 0; other < jobs.length; other++) {
            int j = jobs[other];
            boolean dropped = other != k && (state.dropped >> other & 1) == 1;
            boolean out = dropped && (state.fetched >> other & 1) == 0;
            if ((out && (morning.jobs.get(j).stays || morning.km(j, jobs[k]) > morning.reachKm[boat][j]))
                    || (dropped && Arrays.stream(morning.clashes[jobs[k]]).anyMatch(each -> each == j))) {
                return false;
            }
        }
        return true;
    }

    private void extend(int b, Window window, State state, List<Part> parts, int k, Map<State, List<Part>> next) {
        Boat boat = morning.boats.get(b);
        Job job = morning.jobs.get(jobs[k]);
        boolean drop = (state.dropped >> k & 1) == 0;
        var after = new State(state.dropped | 1 << k, drop ? state.fetched : state.fetched | 1 << k, k);
        double km = state.last < 0 ? morning.kmOut[b][jobs[k]] : morning.km(jobs[state.last], jobs[k]);
        for (Part part : parts) {
            double time = Math.max(
                    Math.max(part.free + km / boat.speed, window.firstStop()), drop ? job.earliest : part.ready[k]);
            double free = time + boat.dock;
            int out = part.out + (drop ? job.crew : -job.crew);
            double[] ready = part.ready.clone();
            ready[k] = drop ? free + job.setup + job.hours : 0;
            boolean fits = out <= boat.seats && endsInTime(b, window, jobs[k], free);
            for (int other = 0; other < jobs.length && fits; other++) {
                if (((after.dropped & ~after.fetched) >> other & 1) == 1) {
                    ready[other] = Math.max(ready[other], free + morning.km(jobs[k], jobs[other]) / boat.speed);
                    fits = endsInTime(b, window, jobs[other], ready[other] + boat.dock);
                }
            }
            if (fits) {
                double gain = part.gain - km * boat.costPerKm + (drop ? job.worth(job.hours, time) : 0);
                keep(
                        next.computeIfAbsent(after, _ -> new ArrayList<>()),
                        new Part(part, 2 * jobs[k] + (drop ? 0 : 1), free, gain, out, Math.max(part.peak, out), ready));
            }
        }
    }

    private boolean endsInTime(int boat, Window window, int job, double free) {
        return free <= window.lastEnd() + Span.SLACK
                && free + morning.kmHome[boat][job] / morning.boats.get(boat).speed <= window.back() + Span.SLACK;
    }

    private void keep(List<Part> parts, Part part) {
        work += parts.size() + 20;
        for (Part other : parts) {
            if (other.beats(part)) {
                return;
            }
        }
        parts.removeIf(part::beats);
        parts.add(part);
    }

    private @Nullable Trip tripOf(int boat, Window window, Part last) {
        List<Integer> order = new ArrayList<>();
        for (Part part = last; part != null && part.stop >= 0; part = part.before) {
            order.add(part.stop);
        }
        int[] stops = order.reversed().stream().mapToInt(stop -> stop).toArray();
        return Trip.of(
                morning,
                boat,
                window,
                stops,
                Arrays.stream(stops)
                        .mapToDouble(stop -> morning.jobs.get(stop >> 1).hours)
                        .toArray());
    }
}
