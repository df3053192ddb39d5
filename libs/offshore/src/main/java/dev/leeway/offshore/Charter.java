package dev.leeway.offshore;

/**
 * The terms of a vessel that comes on request.
 *
 * @param mobilisationDays from the request to its first shift
 * @param days how long it then stays
 * @param afterJobs how many jobs must wait for it before it is requested
 */
public record Charter(double mobilisationDays, double mobilisationCost, double days, int afterJobs) {
    public Charter {
        Checks.between("mobilisationDays", mobilisationDays, 0, 1000);
        Checks.money("mobilisationCost", mobilisationCost);
        Checks.between("days", days, 0.5, 1000);
        Checks.between("afterJobs", afterJobs, 1, 10_000);
    }
}
