package dev.leeway.planning.fleet.internal;

import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.EveryTrip;
import dev.leeway.offshore.internal.sailing.Morning;
import dev.leeway.offshore.internal.sailing.Polish;
import dev.leeway.offshore.internal.sailing.Sailing;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.internal.sailing.Schedule;
import dev.leeway.offshore.internal.sailing.Trip;
import dev.leeway.offshore.internal.sailing.TripPool;
import dev.leeway.offshore.internal.sailing.TripSearch;
import dev.leeway.offshore.internal.sailing.Weather;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The thorough sailing plan. Searches propose trips, or on a small morning every trip is listed, and CP-SAT chooses among
 * them. All work is counted, so a request gives the same plan on any number of cores.
 */
public final class SailingPlanner {
    private static final int SEARCHES = 4;
    private static final int PASSES = 2;
    /** Of one search in one pass. */
    private static final int ROUNDS_A_JOB = 800;
    /** The same for each pair of jobs. */
    private static final double STEPS_A_PAIR = 5e5;

    private static final int MOST_JOBS_COUNTED = 100;
    private static final int MOST_TRIPS = 500;
    /** In CP-SAT's deterministic seconds. */
    private static final double CHOICE_WORK = 0.1;

    private static final double PROOF_WORK = 3;
    /** A second's share of an hour. */
    private static final double MOST_ROUNDING = 1.0 / 3600;

    private SailingPlanner() {}

    public static SailingPlan plan(Desk desk, SailingRequest request) {
        return plan(desk, request, 1);
    }

    /** With so many times the usual work. */
    public static SailingPlan plan(Desk desk, SailingRequest request, double effort) {
        var weather = new Weather(request);
        Morning morning = Morning.of(desk, request, weather);
        int jobs = Math.min(
                MOST_JOBS_COUNTED, morning.candidates().length + request.atSea().size());
        Optional<List<Trip>> every = EveryTrip.of(morning);
        Schedule best = Sailing.start(morning);
        var limit = new TripSearch.Limit(
                effort * ROUNDS_A_JOB * Math.min(jobs, jobs * jobs / 30.0 + 0.5),
                effort * STEPS_A_PAIR * jobs * (jobs + 5));
        var pool = new TripPool();
        for (int pass = 0; pass < PASSES && jobs > 0; pass++) {
            best = search(morning, best, pass, limit, pool);
            List<Trip> trips = Stream.concat(every.orElse(List.of()).stream(), pool.best(MOST_TRIPS).stream())
                    .toList();
            best = Polish.of(
                    TripChoice.best(morning, trips, best, every.isPresent() ? PROOF_WORK : effort * CHOICE_WORK));
        }
        Morning free = morning.withNoJobKeptOff(weather);
        double bound = (free.equals(morning) ? every : EveryTrip.of(free))
                .flatMap(trips -> TripChoice.mostGain(free, trips, PROOF_WORK))
                .orElseGet(() -> SailingBound.of(free));
        SailingPlan plan = Sailing.written(best, weather);
        // A repair whose drop is rounded down to the second is worth some cents more than the search took it to be.
        double rounding = plan.value()
                - plan.tripCost()
                - best.trips().stream().mapToDouble(Trip::gain).sum();
        return plan.withBound(bound + Math.clamp(rounding, 0, MOST_ROUNDING * Math.abs(plan.value())));
    }

    private static Schedule search(Morning morning, Schedule start, int pass, TripSearch.Limit limit, TripPool pool) {
        record Found(Schedule schedule, TripPool trips) {}
        List<Found> found = IntStream.range(0, SEARCHES)
                .parallel()
                .mapToObj(search -> {
                    var trips = new TripPool();
                    return new Found(
                            new TripSearch(morning, (long) pass * SEARCHES + search).run(start, limit, trips), trips);
                })
                .toList();
        found.forEach(each -> pool.add(each.trips));
        return Collections.max(found, Comparator.comparingDouble(each -> each.schedule.score())).schedule;
    }
}
