package dev.leeway.offshore.desk;

/**
 * The parts of a season's cost. Downtime is income lost, and penalties stand for unfinished jobs; the rest is spent.
 *
 * @param technicians their salaries
 * @param charters mobilisation and day rates of vessels that come on request
 */
public record Costs(
        double bases,
        double vessels,
        double technicians,
        double charters,
        double trips,
        double visits,
        double preventiveDowntime,
        double correctiveDowntime,
        double penalties) {
    /** What is really spent. */
    public double direct() {
        return bases + vessels + technicians + charters + trips + visits;
    }
}
