package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of maintenance job.
 *
 * @param perYear jobs a year on the whole farm if it is preventive; failures a year on each asset if corrective. It is 0
 *     with {@code weibull} or {@code every}.
 * @param penalty charged for each job that is unfinished when the season ends
 * @param vesselStays whether the vessel waits at the turbine during a visit
 * @param dayOnly whether it is worked only in the day's first shift
 * @param assets what it is done on: ids, or {@link #TURBINE} and the like for all of a kind; empty means the turbines
 * @param renews the tasks whose {@code weibull} clock on the asset starts again when a job of this one is finished
 * @param outputLoss the share of output that a failure takes until it is repaired
 * @param remote whether it needs no vessel or crew, and starts at once
 * @param tow set if the turbine is towed to port for it
 * @param lift whether nobody else may work on the asset meanwhile; null leaves it to {@link Farm#isLift}
 * @param stopsAsset whether the asset stops while it is worked on
 * @param keepsStopped whether the asset stays stopped, and has no other job done, from the first visit to the last
 * @param skills that its team needs in a sailing plan
 * @param responseMinutes as {@link VesselType#responseMinutes}, for its teams; the lower of the two holds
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
        boolean dayOnly,
        @Default("[]") List<String> assets,
        @Nullable Weibull weibull,
        @Default("[]") List<String> renews,
        @Default("1") double outputLoss,
        @Nullable Interval every,
        boolean remote,
        @Nullable Part part,
        @Nullable Tow tow,
        @Nullable Boolean lift,
        @Default("true") boolean stopsAsset,
        boolean keepsStopped,
        @Default("[]") List<String> skills,
        @Nullable Double responseMinutes) {
    public static final String TURBINE = "turbine";
    public static final String CABLE = "cable";
    public static final String EXPORT_CABLE = "export-cable";
    public static final String SUBSTATION = "substation";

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
        Checks.between("technicians", technicians, remote ? 0 : 1, 1000);
        Checks.between("setupHours", setupHours, 0, 24);
        Checks.money("cost", cost);
        Checks.money("penalty", penalty);
        Checks.between("outputLoss", outputLoss, 0, 1);
        assets = assets.equals(List.of(TURBINE)) ? List.of() : List.copyOf(assets);
        renews = List.copyOf(renews);
        skills = List.copyOf(skills);
        Checks.between("responseMinutes", responseMinutes == null ? 0 : responseMinutes, 0, 1440);
        boolean repair = kind == Kind.CORRECTIVE;
        refuse(weibull != null && (!repair || perYear > 0), "weibull", "it is for a corrective task without a rate");
        refuse(every != null && (repair || perYear > 0), "every", "it is for a preventive task without 'perYear'");
        refuse(!repair && outputLoss != 1, "outputLoss", "a preventive job takes no output until it is worked on");
        refuse(remote && (part != null || tow != null), "remote", "a remote task has no part to fit and no tow");
        refuse((!repair || dayOnly) && tow != null, "towToPort", "only repairs are towed, and by night as by day");
        refuse(
                !stopsAsset && (tow != null || (repair && outputLoss > 0)),
                "stopsAsset",
                "a tow, or a repair that restores output, always stops its asset");
        refuse(
                keepsStopped && (!stopsAsset || remote || tow != null),
                "keepsStopped",
                "it is for a job on site that stops its asset");
    }

    public Task(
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
        this(
                id,
                kind,
                perYear,
                hours,
                maxHoursPerVisit,
                technicians,
                setupHours,
                cost,
                penalty,
                vesselStays,
                dayOnly,
                List.of(),
                null,
                List.of(),
                1,
                null,
                false,
                null,
                null,
                null,
                true,
                false,
                List.of(),
                null);
    }

    private static void refuse(boolean wrong, String field, String why) {
        if (wrong) {
            throw new BadInputException(field, why, "Leave it out, or change the task");
        }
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
