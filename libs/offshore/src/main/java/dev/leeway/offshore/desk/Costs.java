package dev.leeway.offshore.desk;

import dev.leeway.core.Default;

/**
 * The parts of a season's cost. Downtime is income lost, and penalties stand for unfinished jobs; the rest is spent.
 *
 * @param technicians their salaries
 * @param charters mobilisation and day rates of vessels that come on request
 * @param fixed the farm's {@code fixedCosts}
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
        double penalties,
        @Default("0") double fixed) {
    public Costs(
            double bases,
            double vessels,
            double technicians,
            double charters,
            double trips,
            double visits,
            double preventiveDowntime,
            double correctiveDowntime,
            double penalties) {
        this(
                bases,
                vessels,
                technicians,
                charters,
                trips,
                visits,
                preventiveDowntime,
                correctiveDowntime,
                penalties,
                0);
    }

    /** What is really spent. */
    public double direct() {
        return bases + vessels + technicians + charters + trips + visits + fixed;
    }
}
