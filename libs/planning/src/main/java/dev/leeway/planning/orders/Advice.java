package dev.leeway.planning.orders;

import dev.leeway.core.Default;
import dev.leeway.inventory.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to order now, and what following the method is expected to bring.
 *
 * @param method never {@code auto}, but the one that it took
 * @param expectedCost over {@code periods}, discounted; for an endless horizon, for ever, or a period without discount
 * @param costMargin half the width of its 95% confidence interval; 0 if no sampling went into it
 * @param costs its parts
 * @param periods 0 if the horizon is endless
 * @param cutOffMass the probability that {@code exact} cut off; null for the other methods
 * @param fillRate over the periods that orders can reach; from a forecast, over the week or shelf life from delivery
 * @param waste in units, over the same periods; in one period if the horizon is endless
 * @param wasteRate the share of the units that leave the shelf in those periods that is thrown away
 * @param fillRates period by period
 * @param quantities each period's order, where they are fixed
 * @param levels each period's level to order up to, where they are fixed; 0 for no order
 * @param doubts why a person should look at the order before it is sent, in whole sentences
 */
public record Advice(
        String item,
        Method method,
        int orderNow,
        double expectedCost,
        double costMargin,
        Parts costs,
        int periods,
        @Nullable Double cutOffMass,
        double fillRate,
        double waste,
        double wasteRate,
        List<Double> fillRates,
        List<Integer> quantities,
        List<Integer> levels,
        String reason,
        List<String> warnings,
        @Default("[]") List<String> doubts) {

    /** Advice that nothing is known against. */
    public Advice(
            String item,
            Method method,
            int orderNow,
            double expectedCost,
            double costMargin,
            Parts costs,
            int periods,
            @Nullable Double cutOffMass,
            double fillRate,
            double waste,
            double wasteRate,
            List<Double> fillRates,
            List<Integer> quantities,
            List<Integer> levels,
            String reason,
            List<String> warnings) {
        this(
                item,
                method,
                orderNow,
                expectedCost,
                costMargin,
                costs,
                periods,
                cutOffMass,
                fillRate,
                waste,
                wasteRate,
                fillRates,
                quantities,
                levels,
                reason,
                warnings,
                List.of());
    }

    public boolean needsReview() {
        return !doubts.isEmpty();
    }

    /** A cost by what it is paid for. */
    public record Parts(double order, double unit, double holding, double waste, double shortage) {}
}
