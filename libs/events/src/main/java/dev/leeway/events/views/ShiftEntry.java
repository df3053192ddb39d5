package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmReports;
import java.util.Map;

/** One shift in a farm's book of dispatches, with the reports on it, and the backlog and totals after it. */
public record ShiftEntry(
        FarmDecisions.Dispatched dispatched,
        Map<String, FarmReports.Outcome> outcomes,
        int openRepairs,
        int preventiveVisitsLeft,
        double totalCost,
        double availability,
        @Default("{}") Map<String, Double> hoursWorked) {

    public ShiftEntry(
            FarmDecisions.Dispatched dispatched,
            Map<String, FarmReports.Outcome> outcomes,
            int openRepairs,
            int preventiveVisitsLeft,
            double totalCost,
            double availability) {
        this(dispatched, outcomes, openRepairs, preventiveVisitsLeft, totalCost, availability, Map.of());
    }

    public ShiftEntry with(Map<String, FarmReports.Outcome> reported) {
        return new ShiftEntry(
                dispatched, reported, openRepairs, preventiveVisitsLeft, totalCost, availability, hoursWorked);
    }
}
