package dev.leeway.offshore;

import dev.leeway.core.BadInputException;

/**
 * A kind of maintenance job.
 *
 * @param perYear jobs a year on the whole farm if it is preventive; failures a year on each turbine if corrective
 * @param penalty charged for each job that is unfinished when the season ends
 * @param vesselStays whether the vessel waits at the turbine during a visit
 * @param dayOnly whether it is worked only in the day's first shift
 */
public record Task(
        String id,
        Kind kind,
        double perYear,
        double hours,
        double maxHoursPerVisit,
        int technicians,
        double setupHours,
        double cost,
        double penalty,
        boolean vesselStays,
        boolean dayOnly) {
    private static final int MOST_VISITS = 1000;

    public enum Kind {
        PREVENTIVE,
        CORRECTIVE
    }

    public Task {
        if (id.isBlank()) {
            throw new BadInputException("id", "it is empty", "Name the task");
        }
        if (kind == Kind.PREVENTIVE) {
            Checks.between("perYear", perYear, 0, 100_000);
        } else {
            Checks.between("perTurbineYear", perYear, 0, 1000);
        }
        Checks.between("maxHoursPerVisit", maxHoursPerVisit, 0.01, 10_000);
        Checks.between("hours", hours, 0.01, MOST_VISITS * maxHoursPerVisit);
        Checks.between("technicians", technicians, 1, 1000);
        Checks.between("setupHours", setupHours, 0, 24);
        Checks.money("cost", cost);
        Checks.money("penalty", penalty);
    }

    public boolean corrective() {
        return kind == Kind.CORRECTIVE;
    }

    public int visits() {
        // The slack keeps 2.1 / 0.7 from counting as four visits.
        return Math.max(1, (int) Math.ceil(hours / maxHoursPerVisit - 1e-9));
    }

    public double visitHours() {
        return hours / visits();
    }

    public double visitCost() {
        return cost / visits();
    }
}
