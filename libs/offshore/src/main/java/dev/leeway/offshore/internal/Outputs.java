package dev.leeway.offshore.internal;

import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one step gives: the new state, what is to be stored in the {@link Archive}, and what others are to be told.
 *
 * @param terms new ones, which have the state's revision
 * @param shifts those that changed, earliest first
 * @param oldVisits reports on shifts of format 1, as they now stand
 * @param request for the optimiser, under the state's revision
 * @param ended seasons that are over, or whose result has changed since
 * @param doubts why the input may be a mistake, or what it drops
 * @param changes for the record
 * @param repeat whether the input was a fact that is known already, and so was not kept
 * @param sailing for the optimiser, which is to answer with {@link Input.SailingPlanned}
 */
public record Outputs(
        FarmState state,
        @Nullable Terms terms,
        List<Booked> shifts,
        List<OldVisit> oldVisits,
        @Nullable PlanRequest request,
        List<Ended> ended,
        List<String> doubts,
        List<Change> changes,
        boolean repeat,
        @Nullable SailingWanted sailing) {

    /** {@code shift} is its start. Requests with the same {@code fingerprint} differ in nothing that matters. */
    public record SailingWanted(Instant shift, String fingerprint, SailingRequest request) {}

    /**
     * One shift, with the books after it.
     *
     * @param weather as its dispatch met it
     * @param done by job, what has been reported of its visits, or is assumed to have been aborted
     * @param hoursWorked by job, where a crew has reported them
     * @param news whether its dispatch is to be published
     */
    public record Booked(
            ShiftRecord shift,
            ShiftWeather weather,
            DeskState books,
            Map<String, Boolean> done,
            Map<String, Double> hoursWorked,
            boolean news) {}

    public record OldVisit(Instant shift, String job, boolean done) {}

    /** {@code revision} is that of the season's last terms. */
    public record Ended(long revision, SeasonResult result) {}

    /** In people's words. */
    public record Change(
            String kind,
            String summary,
            @Nullable String before,
            @Nullable String after) {}
}
