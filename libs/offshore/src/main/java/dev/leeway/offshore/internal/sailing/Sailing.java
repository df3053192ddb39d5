package dev.leeway.offshore.internal.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import java.util.List;

/** The sailing plans that need no solver: a quick draft, a planner's move, and what speaks against a plan. */
public final class Sailing {
    static final TripSearch.Limit DRAFT = new TripSearch.Limit(1500, 1.5e8);

    private Sailing() {}

    /** A good plan at once, without a bound. If nothing is new since {@code previous}, it has those very trips. */
    public static SailingPlan draft(Desk desk, SailingRequest request) {
        var weather = new Weather(request);
        return written(quick(Morning.of(desk, request, weather), DRAFT), weather);
    }

    /** {@code previous} with one change and no outlook. It throws {@link BadInputException} with the rule that forbids it. */
    public static SailingPlan move(Desk desk, SailingRequest request, Move move) {
        return new Moves(desk, request, move).make();
    }

    /** The rules that {@code previous} breaks from {@code from} on, each as a sentence. */
    public static List<String> faults(Desk desk, SailingRequest request) {
        return Faults.of(Morning.of(desk, request, new Weather(request)));
    }

    /** Whether their rotation, nights and certificates let someone work the shift of this number in the farm's calendar. */
    public static boolean isOnDuty(Technician technician, Farm farm, long number) {
        return ShiftCrew.whyOffDuty(technician, new ShiftClock(farm, number, 0)).isEmpty();
    }

    /** Where a search starts: what still holds of the plan before, if there is one. */
    public static Schedule start(Morning morning) {
        return OldTrips.kept(morning);
    }

    static Schedule quick(Morning morning, TripSearch.Limit limit) {
        Schedule start = start(morning);
        if (OldTrips.isNoNews(start)) {
            // What a planner has just arranged stands as it is.
            return morning.request.moves().isEmpty() || start.trips().stream().allMatch(Trip::isEmpty)
                    ? Polish.of(start)
                    : start;
        }
        int jobs = morning.candidates().length + morning.request.atSea().size();
        return Polish.of(new TripSearch(morning, 0)
                .run(start, new TripSearch.Limit(Math.min(limit.rounds(), 100.0 * jobs), limit.steps()), null));
    }

    /** With the request's outlook. */
    public static SailingPlan written(Schedule schedule, Weather weather) {
        return new WeekAhead(schedule.morning, weather).after(new PlanWriter(schedule).write());
    }
}
