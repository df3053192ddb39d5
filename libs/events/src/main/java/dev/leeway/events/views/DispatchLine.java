package dev.leeway.events.views;

import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.fleet.FarmReports;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One farm's dispatch of one shift, with what came of its visits.
 *
 * @param date on which the shift starts, on the farm's clock
 */
public record DispatchLine(
        String site,
        String farm,
        LocalDate date,
        Instant start,
        ZoneId timeZone,
        Status status,
        int trips,
        List<String> warnings,
        @Nullable Review review,
        List<Visit> visits) {

    /**
     * One crew's work on one job.
     *
     * @param visit which of the job's {@code visits} this is, from 1
     * @param outcome null if nobody has reported it
     * @param hours as reported or else as planned, where the job's progress counts in hours
     */
    public record Visit(
            String base,
            String vessel,
            String job,
            String turbine,
            String task,
            int visit,
            int visits,
            FarmReports.@Nullable Outcome outcome,
            @Nullable Double hours) {
        public Visit(
                String base,
                String vessel,
                String job,
                String turbine,
                String task,
                int visit,
                int visits,
                FarmReports.@Nullable Outcome outcome) {
            this(base, vessel, job, turbine, task, visit, visits, outcome, null);
        }
    }
}
