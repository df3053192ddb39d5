package dev.leeway.inventory.internal;

import dev.leeway.inventory.forecast.Adjustment;
import java.util.List;

/** What the adjustments of one period come to together. */
public final class AdjustmentTotals {
    private AdjustmentTotals() {}

    public static double factor(List<Adjustment> adjustments) {
        double factor = 1;
        for (Adjustment each : adjustments) {
            factor *= each.factor();
        }
        return factor;
    }

    public static double extra(List<Adjustment> adjustments) {
        double extra = 0;
        for (Adjustment each : adjustments) {
            extra += each.extra();
        }
        return extra;
    }
}
