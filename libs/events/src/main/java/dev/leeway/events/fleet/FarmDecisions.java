package dev.leeway.events.fleet;

import dev.leeway.core.Default;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scheduler decides for a farm, and the plans behind it. */
public final class FarmDecisions {
    private FarmDecisions() {}

    /**
     * One shift's dispatch. It is published again whenever its visits, its status or its warnings change.
     *
     * @param warnings what has come to speak against it since it was committed
     * @param from when its vessels leave, if only the rest of the shift was planned
     * @param deadline when a draft is committed, unless a planner does so earlier
     * @param sailingPlan its routes, times and names, on a farm that makes them
     */
    public record Dispatched(
            String timeline,
            String farm,
            Dispatch dispatch,
            ShiftWeather weather,
            FarmShifts.Basis basis,
            Instant openedAt,
            @Nullable Review review,
            @Default("COMMITTED") Status status,
            @Default("[]") List<String> warnings,
            @Nullable Instant from,
            @Nullable Instant deadline,
            @Nullable SailingPlan sailingPlan)
            implements FarmEvent {

        public Dispatched {
            status = status == Status.DRAFT && review != null ? Status.COMMITTED : status;
        }

        public Dispatched(
                String timeline,
                String farm,
                Dispatch dispatch,
                ShiftWeather weather,
                FarmShifts.Basis basis,
                Instant openedAt,
                @Nullable Review review,
                Status status,
                List<String> warnings,
                @Nullable Instant from,
                @Nullable Instant deadline) {
            this(timeline, farm, dispatch, weather, basis, openedAt, review, status, warnings, from, deadline, null);
        }

        /** A committed dispatch of a whole shift. */
        public Dispatched(
                String timeline,
                String farm,
                Dispatch dispatch,
                ShiftWeather weather,
                FarmShifts.Basis basis,
                Instant openedAt,
                @Nullable Review review) {
            this(timeline, farm, dispatch, weather, basis, openedAt, review, Status.COMMITTED, List.of(), null, null);
        }

        public Dispatched changed(Dispatch inForce, @Nullable Review by) {
            return new Dispatched(
                    timeline,
                    farm,
                    inForce,
                    weather,
                    basis,
                    openedAt,
                    by,
                    status,
                    warnings,
                    from,
                    deadline,
                    sailingPlan);
        }

        public Dispatched withoutSailingPlan() {
            return new Dispatched(
                    timeline, farm, dispatch, weather, basis, openedAt, review, status, warnings, from, deadline);
        }
    }

    /** A season is over. A replay that could not go on has a {@code failure}, and the totals up to there. */
    public record SeasonEnded(
            String timeline,
            String farm,
            SeasonResult result,
            @Nullable String failure) implements FarmEvent {}

    /** {@code revision} names the terms that the plan is for. */
    public record PlanWanted(String timeline, String farm, long revision, dev.leeway.offshore.desk.PlanRequest request)
            implements FarmEvent {}

    public record Planned(String timeline, String farm, long revision, dev.leeway.offshore.desk.Plan plan)
            implements FarmEvent {}
}
