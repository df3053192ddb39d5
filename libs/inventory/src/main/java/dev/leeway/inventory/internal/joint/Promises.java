package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Charges a simulation for missing an item's display minimum, firm extras or service level. The rates are far above anything that
 * keeping them could cost, so they give way only where the calendar or the capacity leaves no choice.
 */
final class Promises {
    private static final double FLOOR_TIMES = 300;
    private static final double SERVICE_TIMES = 10;

    /** By period: the least that it is to start with. */
    private final float[] least;

    private final boolean any;
    private final @Nullable Service service;
    private final double floorRate;
    private final double serviceRate;

    /** Of the cycle so far: the demand that is not served, beyond what the level allows. */
    private double beyond;

    Promises(Member member, JointProblem problem, double rate) {
        Supplier supplier = problem.supplier;
        Item item = member.plain();
        Costs costs = item.costs();
        service = item.service();
        least = new float[problem.periods];
        boolean floors = false;
        for (int t = 0; t < least.length; t++) {
            Demand.Mixture mixture = member.demand().apply(t).mixture();
            least[t] = (float) Math.max(item.displayMinimum(), mixture == null ? 0 : mixture.firm());
            floors |= least[t] > 0;
        }
        any = floors || service != null;
        double unit = Math.max(1e-3, costs.unit() + Math.abs(costs.waste()) + 7 * costs.holding());
        double delivery = costs.order()
                + supplier.fee()
                + supplier.minimumValue()
                + unit * (item.terms().smallest() - 1);
        floorRate = FLOOR_TIMES * unit + SERVICE_TIMES * delivery;
        serviceRate =
                service == null ? 0 : SERVICE_TIMES * (unit / (1 - service.target()) + delivery / Math.max(rate, 0.01));
    }

    boolean any() {
        return any;
    }

    /** For a period of some weight that starts with this on the shelf, and leaves so much of its own demand unserved. */
    double ofPeriod(int period, double weight, LossTable demand, float[] onShelf, double unserved) {
        if (demand.mean == 0) {
            return 0;
        }
        double missing = 0;
        for (int path = 0; least[period] > 0 && path < onShelf.length; path++) {
            missing += Math.max(0, least[period] - Math.max(0, onShelf[path]));
        }
        double penalty = weight * floorRate * missing / onShelf.length;
        if (service == null) {
            return penalty;
        }
        beyond += weight
                * (service.measure() == Service.Measure.IN_STOCK
                        ? (demand.meanChanceOfMore(onShelf) - (1 - service.target())) * Math.max(1, demand.mean)
                        : unserved - (1 - service.target()) * demand.mean);
        return penalty + (service.measure() == Service.Measure.FILL_RATE_PER_CYCLE ? 0 : endCycle());
    }

    /** For the periods since the last call. */
    double endCycle() {
        double penalty = serviceRate * Math.max(0, beyond);
        beyond = 0;
        return penalty;
    }
}
