package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.Alert;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonResult;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A farm as it stands.
 *
 * @param nextShift the start of the shift to be decided next
 * @param outcomes what has been reported of the latest dispatch's visits, by job
 * @param waiting failures that open at the next shift
 * @param result the season's totals so far
 * @param revision of its terms; a change that expects another is refused
 * @param registration the number of its latest registration
 * @param forecast wind and waves for each of the coming hours that a forecast covers
 * @param hoursWorked what crews have reported of the latest dispatch's visits, by job
 * @param sailingPlans whether its dispatches have routes, times and names
 * @param sailing null without them, and in a list of farms
 */
public record FarmView(
        String timeline,
        String site,
        String farm,
        Standing standing,
        String policy,
        String fleet,
        Farm terms,
        FarmInputs.Routine routine,
        Instant seasonStart,
        Instant nextShift,
        FarmDecisions.@Nullable Dispatched latest,
        Map<String, FarmReports.Outcome> outcomes,
        List<DeskState.Job> backlog,
        List<Failure> waiting,
        List<Preventive> preventive,
        List<FarmReports.Unavailable> unavailable,
        @Nullable Reading reading,
        SeasonResult result,
        @Nullable Recommended recommended,
        List<Alert> alerts,
        @Default("0") long revision,
        @Nullable Long registration,
        @Default("[]") List<Reading> forecast,
        @Default("{}") OpenWork work,
        @Default("{}") Map<String, Double> hoursWorked,
        boolean sailingPlans,
        @Nullable SailingView sailing) {

    public FarmView(
            String timeline,
            String site,
            String farm,
            Standing standing,
            String policy,
            String fleet,
            Farm terms,
            FarmInputs.Routine routine,
            Instant seasonStart,
            Instant nextShift,
            FarmDecisions.@Nullable Dispatched latest,
            Map<String, FarmReports.Outcome> outcomes,
            List<DeskState.Job> backlog,
            List<Failure> waiting,
            List<Preventive> preventive,
            List<FarmReports.Unavailable> unavailable,
            @Nullable Reading reading,
            SeasonResult result,
            @Nullable Recommended recommended,
            List<Alert> alerts) {
        this(
                timeline,
                site,
                farm,
                standing,
                policy,
                fleet,
                terms,
                routine,
                seasonStart,
                nextShift,
                latest,
                outcomes,
                backlog,
                waiting,
                preventive,
                unavailable,
                reading,
                result,
                recommended,
                alerts,
                0,
                null,
                List.of(),
                OpenWork.NONE,
                Map.of(),
                false,
                null);
    }

    /** Without the sailing plan and what it is made from, as in a list of farms. */
    public FarmView light() {
        return new FarmView(
                timeline,
                site,
                farm,
                standing,
                policy,
                fleet,
                terms,
                routine,
                seasonStart,
                nextShift,
                latest == null ? null : latest.withoutSailingPlan(),
                outcomes,
                backlog,
                waiting,
                preventive,
                unavailable,
                reading,
                result,
                recommended,
                alerts,
                revision,
                registration,
                forecast,
                work,
                hoursWorked,
                sailingPlans,
                null);
    }

    /** The season's jobs of one preventive task, how many visits they still need, and how many a whole job takes. */
    public record Preventive(
            String task,
            int jobs,
            int jobsDone,
            int visitsLeft,
            @Default("1") int visitsEach) {
        public Preventive(String task, int jobs, int jobsDone, int visitsLeft) {
            this(task, jobs, jobsDone, visitsLeft, 1);
        }
    }

    /** A fleet that waits for a planner to accept it, and what it should save over the rest of the season. */
    public record Recommended(String fleet, double saving) {}
}
