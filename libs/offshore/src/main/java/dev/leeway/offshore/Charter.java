package dev.leeway.offshore;

import dev.leeway.core.Default;

/**
 * The terms of a vessel that comes on request.
 *
 * @param mobilisationDays from the request to its first shift
 * @param days how long it then stays
 * @param afterJobs how many jobs must wait for it before it is requested
 * @param extendable whether it can be kept on at its day rate
 */
public record Charter(
        double mobilisationDays,
        double mobilisationCost,
        double days,
        int afterJobs,
        @Default("true") boolean extendable) {
    public Charter {
        Checks.between("mobilisationDays", mobilisationDays, 0, 1000);
        Checks.money("mobilisationCost", mobilisationCost);
        Checks.between("days", days, 0.5, 1000);
        Checks.between("afterJobs", afterJobs, 1, 10_000);
    }

    public Charter(double mobilisationDays, double mobilisationCost, double days, int afterJobs) {
        this(mobilisationDays, mobilisationCost, days, afterJobs, true);
    }
}
