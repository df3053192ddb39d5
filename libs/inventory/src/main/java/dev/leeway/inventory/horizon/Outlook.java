package dev.leeway.inventory.horizon;

import java.util.ArrayList;
import java.util.List;

/**
 * What following a policy is expected to bring.
 *
 * @param weights what each period counts for in the cost
 * @param margin half the width of the cost's 95% confidence interval
 * @param paths the sample paths behind the figures; 0 if they were summed over all states
 */
public record Outlook(List<Expected> periods, List<Double> weights, double margin, int paths) {

    /** The weighted sum of all periods, whose cost is the expected cost. */
    public Expected weighted() {
        Expected sum = Expected.NOTHING;
        for (int period = 0; period < periods.size(); period++) {
            sum = sum.plus(periods.get(period), weights.get(period));
        }
        return sum;
    }

    /** The plain sum from one period up to, but not including, another. */
    public Expected sum(int from, int to) {
        Expected sum = Expected.NOTHING;
        for (int period = from; period < Math.min(to, periods.size()); period++) {
            sum = sum.plus(periods.get(period), 1);
        }
        return sum;
    }

    /**
     * The discount of each period to follow. An endless horizon is followed until it has settled, and its second half
     * then stands for all the rest; without discounting, that half alone gives the mean cost of a period.
     */
    public static List<Double> weights(Horizon horizon) {
        double discount = horizon.item().discount();
        int round = horizon.periods();
        boolean endless = horizon.item().endless();
        int half = round * Math.ceilDiv(Math.max(60, 4 * horizon.shelf().places()), round);
        List<Double> weights = new ArrayList<>();
        for (int period = 0; period < (endless ? 2 * half : round); period++) {
            double weight = StrictMath.pow(discount, period);
            if (endless && discount == 1) {
                weight = period < half ? 0 : 1.0 / half;
            } else if (endless && period >= half) {
                weight /= 1 - StrictMath.pow(discount, half);
            }
            weights.add(weight);
        }
        return weights;
    }
}
