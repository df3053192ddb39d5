package dev.leeway.inventory.internal.joint;

/** Rough figures of a normal law, for first guesses and for what lies beyond a plan's sight. */
final class Normal {
    /** The logistic law of this scale is within 0.01 of the normal one everywhere. */
    private static final double SCALE = 1 / 1.702;

    private Normal() {}

    /** What is expected to be left of a stock that lies so far above the mean demand. */
    static double leftOver(double above, double sd) {
        double scale = SCALE * sd;
        return scale <= 0 || Math.abs(above) > 30 * scale
                ? Math.max(0, above)
                : scale * StrictMath.log1p(StrictMath.exp(above / scale));
    }

    /** How far above the mean demand a stock lies that is expected to lack so many units. */
    static double lacking(double units, double sd) {
        double scale = SCALE * sd;
        return scale <= 0 || units > 30 * scale
                ? -units
                : -scale * StrictMath.log(StrictMath.expm1(Math.max(units / scale, 1e-9)));
    }

    static double quantile(double chance) {
        return SCALE * StrictMath.log(chance / (1 - chance));
    }
}
