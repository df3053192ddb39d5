package dev.leeway.inventory.internal;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The exact optimum where periods are independent: nothing keeps and nothing is owed, so an order bears on its delivery
 * period alone. It needs no table, and is worked out each day from that day's forecast.
 */
public final class Newsvendor {
    private static final double TIE = 1e-9;

    private Newsvendor() {}

    public static boolean decides(Item item, Method method) {
        return item.shelfLife() == 1
                && item.unmet() == Unmet.LOST
                && item.service() == null
                && (method == Method.AUTO || method == Method.EXACT || method == Method.LOOKAHEAD)
                && ItemFeatures.SUPPORTED.exact().cover(item);
    }

    /** The cheapest order for a period with this demand, in which so many other units can be sold. */
    public static int order(Item item, DemandLaw law, int other) {
        Costs costs = item.costs();
        OrderTerms terms = item.terms();
        double delay = StrictMath.pow(item.discount(), item.leadTime());
        double gain = delay * costs.shortage() - costs.unit();
        if (gain <= 0) {
            return 0;
        }
        // Without the order cost, the cost is convex, so the best lot is next to the best quantity.
        int wish = law.quantile(gain / (delay * (costs.shortage() + costs.waste()))) - other;
        int above = terms.covering(Math.max(1, wish));
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int order : new int[] {0, Math.max(terms.smallest(), above - terms.packSize()), above}) {
            double cost = costs.of(Math.min(order, 1), order, 0, 0, 0)
                    + delay * costs.of(0, 0, 0, law.leftOver(order + other), law.lacking(order + other));
            if (cost < least - TIE) {
                least = cost;
                best = order;
            }
        }
        return best;
    }

    public static Policy policy(Horizon horizon) {
        int lead = horizon.leadTime();
        return (period, states) -> states.stream()
                .mapToInt(state -> horizon.takesOrder(period)
                        ? order(horizon.item(), horizon.demand(period + lead), state[lead])
                        : 0)
                .toArray();
    }

    /** What the policy brings over a finite horizon, summed over every demand. */
    public static Outlook outlook(Horizon horizon) {
        int lead = horizon.leadTime();
        int[] supply = Arrays.copyOf(Arrays.copyOf(horizon.start(), lead + 1), horizon.periods() + lead);
        List<Expected> periods = new ArrayList<>();
        for (int period = 0; period < horizon.periods(); period++) {
            int order = horizon.takesOrder(period)
                    ? order(horizon.item(), horizon.demand(period + lead), supply[period + lead])
                    : 0;
            supply[period + lead] += order;
            DemandLaw law = horizon.demand(period);
            int units = supply[period];
            double lost = law.lacking(units);
            periods.add(new Expected(
                    law.mean(), Math.min(order, 1), order, 0, law.leftOver(units), lost, lost, 1 - law.atMost(units)));
        }
        return new Outlook(periods, Outlook.weights(horizon), 0, 0);
    }
}
