package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The dispatch in force, and how it came about.
 *
 * @param conditions that it was decided on; the books take their income from these
 * @param proposed the visits of the last draft, before any override
 * @param held vessels that a planner keeps in harbour
 * @param skipped jobs that a planner has left out
 * @param changed vessels whose trips a planner has changed, which planning the rest again leaves alone
 * @param sailed null unless the dispatch follows a sailing plan
 */
public record Decision(
        Dispatch dispatch,
        Conditions conditions,
        List<Assignment> proposed,
        List<String> held,
        List<String> skipped,
        List<String> changed,
        @Nullable Sailed sailed) {

    /**
     * A sailing plan, and what it was made under.
     *
     * @param fingerprint of the request that it answers
     * @param moves what planners have fixed
     * @param jobs by the id that the plan or a move gives a job, the id that the job has without a work order
     * @param atSea the stops that each vessel had made when it was last changed
     * @param changes how often planners have changed it, so that only the last change is undone
     */
    public record Sailed(
            SailingPlan plan,
            String fingerprint,
            List<Move> moves,
            Map<String, String> jobs,
            Map<String, Integer> atSea,
            int changes) {

        Sailed with(SailingPlan other, String answered) {
            return new Sailed(other, answered, moves, jobs, atSea, changes);
        }
    }

    public @Nullable SailingPlan sailingPlan() {
        return sailed == null ? null : sailed.plan();
    }

    static Decision drafted(Dispatch dispatch, Conditions conditions, List<String> held) {
        return new Decision(dispatch, conditions, Assignment.of(dispatch), held, List.of(), List.of(), null);
    }

    /** Whether planners have changed the sailing plan just once since then. */
    boolean follows(Decision before) {
        return sailed != null && before.sailed != null && sailed.changes() == before.sailed.changes() + 1;
    }

    List<SailingPlan.Trip> routedTrips() {
        return sailed == null ? List.of() : sailed.plan().trips();
    }

    Decision with(@Nullable Sailed other) {
        return new Decision(dispatch, conditions, proposed, held, skipped, changed, other);
    }

    /** Without the forecast, and without the parts of its sailing plan that say what was not done. */
    Decision past() {
        return new Decision(
                dispatch,
                conditions.withoutForecast(),
                proposed,
                held,
                skipped,
                changed,
                sailed == null ? null : sailed.with(Plans.past(sailed.plan()), ""));
    }
}
