package dev.leeway.inventory.heuristic;

import dev.leeway.inventory.horizon.Level;
import java.util.Arrays;
import java.util.List;

/**
 * Lookahead's tuned base rule, small enough to send and store, so that the days after a plan need not solve it again.
 *
 * @param levels one for each period of the plan's horizon
 * @param lowest the position of the first of each period's values
 * @param step the units from one value to the next
 * @param values for each period, what the periods from it on cost, by position
 */
public record BasePlan(List<Level> levels, int lowest, int step, List<List<Float>> values) {

    /** The mean of a period's value at these positions. */
    double meanValue(int period, int[] positions) {
        List<Float> stored = values.get(period);
        double[] value = new double[stored.size()];
        Arrays.setAll(value, stored::get);
        return BaseRule.mean(value, -(double) lowest / step, step, positions);
    }
}
