package dev.leeway.inventory.desk;

import dev.leeway.core.Default;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.horizon.Effort;

/**
 * How the forecasts on which orders rested compare with the sales of their delivery periods. Those of several items add
 * up.
 *
 * @param periods how many were scored
 * @param absolute the sum of the distances between the forecast's mean and the sales
 * @param excess the sum of the means less the sales
 * @param covered how many sales lay in their 80% band. One on its edge counts in part, since demand is in whole units.
 */
public record ForecastError(
        @Default("0") long periods,
        @Default("0") double sold,
        @Default("0") double absolute,
        @Default("0") double excess,
        @Default("0") double covered) {
    public static final ForecastError NONE = new ForecastError(0, 0, 0, 0, 0);

    /**
     * One period's. A closed or sold-out period does not show its demand, and one with nothing expected and nothing sold
     * would flatter the forecast, so those give {@link #NONE}.
     */
    public static ForecastError of(Demand expected, SalesDay sales) {
        double sold = Math.max(0, sales.quantity());
        if (sales.closed() || sales.soldOut() || (sold == 0 && expected.mean() == 0)) {
            return NONE;
        }
        double excess = expected.mean() - sold;
        DemandLaw law = DemandLaw.of(expected, Effort.DAILY.tail());
        return new ForecastError(1, sold, Math.abs(excess), excess, inBand(law, (int) Math.rint(Math.min(1e9, sold))));
    }

    /** The non-randomised probability integral transform: the share of the units' own chance that lies in the band. */
    private static double inBand(DemandLaw law, int units) {
        double low = Decision.Band.TAIL;
        double high = 1 - low;
        double from = law.atMost(units - 1);
        double to = law.atMost(units);
        if (to <= from) {
            return from >= low && from <= high ? 1 : 0;
        }
        return Math.max(0, Math.min(to, high) - Math.max(from, low)) / (to - from);
    }

    public ForecastError plus(ForecastError other) {
        return new ForecastError(
                periods + other.periods,
                sold + other.sold,
                absolute + other.absolute,
                excess + other.excess,
                covered + other.covered);
    }

    /** Takes back periods whose sales turn out to have been others. */
    public ForecastError minus(ForecastError other) {
        // Sums that should cancel may leave a trace, which would then be divided by.
        double left = sold - other.sold;
        return periods <= other.periods
                ? NONE
                : new ForecastError(
                        periods - other.periods,
                        left < 1e-9 ? 0 : left,
                        absolute - other.absolute,
                        excess - other.excess,
                        covered - other.covered);
    }

    /** Whether anything has sold, without which {@link #wape} and {@link #bias} are 0 and say nothing. */
    public boolean isKnown() {
        return sold > 0;
    }

    /** The absolute error as a share of the sales. */
    public double wape() {
        return isKnown() ? absolute / sold : 0;
    }

    /** How much more was forecast than sold, as a share of the sales; negative if less. */
    public double bias() {
        return isKnown() ? excess / sold : 0;
    }

    /** The share of the sales that lay in their 80% band: 0.8 for a forecast that is calibrated. */
    public double coverage() {
        return periods > 0 ? covered / periods : 0;
    }
}
