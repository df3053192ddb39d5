package dev.leeway.offshore;

import java.util.Arrays;

/**
 * The parameters of the priced policy.
 *
 * @param waiting the weight of the production that a repair saves until the next likely access
 * @param earlyVisit the weight of a repair's visit that is not its last, against one that is
 * @param repairFare the share of a full trip's cost that a repair is assumed to need if it is put off
 * @param serviceFare the same for a preventive visit
 * @param usableAccess the share of the expected spare capacity that preventive work counts on
 * @param reserveShifts the shifts with access that preventive work keeps in hand for the season's end
 * @param displacement the weight of the preventive work that a repair pushes aside if it is put off
 */
public record Tuning(
        double waiting,
        double earlyVisit,
        double repairFare,
        double serviceFare,
        double usableAccess,
        double reserveShifts,
        double displacement) {
    /** What applies until there is a plan. */
    public static final Tuning DEFAULT = new Tuning(1, 1.05, 1.05, 1, 0.88, 12, 0.9);

    public static final int SIZE = 7;

    public Tuning {
        for (double value :
                new double[] {waiting, earlyVisit, repairFare, serviceFare, usableAccess, reserveShifts, displacement
                }) {
            Checks.between("tuning", value, 0.001, 10_000);
        }
    }

    /** Multiplies each parameter, in the order of their declaration, by its factor. */
    public Tuning times(double[] factors) {
        double[] values = {waiting, earlyVisit, repairFare, serviceFare, usableAccess, reserveShifts, displacement};
        Arrays.setAll(values, i -> Math.clamp(Math.rint(values[i] * factors[i] * 1000) / 1000, 0.01, 1000));
        return new Tuning(values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
    }
}
