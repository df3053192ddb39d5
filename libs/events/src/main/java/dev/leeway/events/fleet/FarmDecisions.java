package dev.leeway.events.fleet;

import dev.leeway.core.Default;
import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the scheduler decides for a farm, and the plans behind it. */
public final class FarmDecisions {
    private FarmDecisions() {}

    /** One shift's dispatch. It is published again when a planner reviews it, or a late report makes a visit needless. */
    public record Dispatched(
            String timeline,
            String farm,
            Dispatch dispatch,
            ShiftWeather weather,
            FarmShifts.Basis basis,
            Instant openedAt,
            @Nullable Review review,
            @Default("DRAFT") Status status,
            @Default("[]") List<String> warnings)
            implements FarmEvent {
        public Dispatched {
            status = review != null && status == Status.DRAFT ? Status.COMMITTED : status;
        }

        /** A draft, unless it has a review. */
        public Dispatched(
                String timeline,
                String farm,
                Dispatch dispatch,
                ShiftWeather weather,
                FarmShifts.Basis basis,
                Instant openedAt,
                @Nullable Review review) {
            this(timeline, farm, dispatch, weather, basis, openedAt, review, Status.DRAFT, List.of());
        }

        public Dispatched changed(Dispatch inForce, @Nullable Review by) {
            return new Dispatched(timeline, farm, inForce, weather, basis, openedAt, by, status, warnings);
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
