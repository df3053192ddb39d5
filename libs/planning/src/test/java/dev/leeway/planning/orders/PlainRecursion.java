package dev.leeway.planning.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Unmet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The oracle: the rules of the manual, unit by unit, under every order and demand. It shares no code with the product. */
final class PlainRecursion {
    private static final int LARGEST_ORDER = 20;
    private static final int NEVER = 99;

    private final Item item;
    private final Map<List<Object>, Double> known = new HashMap<>();

    /** A unit that can be sold from one period to another. */
    private record Unit(int arrives, int expires) {}

    PlainRecursion(Item item) {
        this.item = item;
    }

    double optimum() {
        List<Unit> units = new ArrayList<>();
        List<Double> onHand = item.stock().onHand();
        for (int age = 0; age < onHand.size(); age++) {
            units.addAll(Collections.nCopies(onHand.get(age).intValue(), new Unit(0, item.expires() ? age : NEVER)));
        }
        for (int wait = 0; wait < item.stock().onOrder().size(); wait++) {
            units.addAll(Collections.nCopies(item.stock().onOrder().get(wait).intValue(), arriving(wait)));
        }
        return best(0, units, (int) item.stock().backlog());
    }

    private Unit arriving(int period) {
        return new Unit(period, item.expires() ? period + item.shelfLife() - 1 : NEVER);
    }

    private double best(int period, List<Unit> units, int backlog) {
        if (period == item.demand().size()) {
            return 0;
        }
        List<Object> key = List.of(period, units, backlog);
        Double best = known.get(key);
        if (best == null) {
            best = cost(period, units, backlog, 0);
            boolean open = item.schedule().takesOrdersOn(RandomItems.MONDAY.plusDays(period));
            OrderTerms terms = item.terms();
            int useful = backlog + 3 * (item.demand().size() - period) + terms.packSize() + terms.minOrder();
            for (int order = 1; open && order <= Math.min(useful, LARGEST_ORDER); order++) {
                boolean arrives = period + item.leadTime() < item.demand().size();
                if (arrives
                        && order % terms.packSize() == 0
                        && order >= terms.minOrder()
                        && order <= terms.maxOrder()) {
                    best = Math.min(best, cost(period, units, backlog, order));
                }
            }
            known.put(key, best);
        }
        return best;
    }

    private double cost(int period, List<Unit> before, int backlog, int order) {
        Costs costs = item.costs();
        List<Double> chances = item.demand().get(period).probabilities();
        if (chances.isEmpty() || item.schedule().closedOn(RandomItems.MONDAY.plusDays(period))) {
            chances = List.of(1.0);
        }
        double expected = (order > 0 ? costs.order() : 0) + costs.unit() * order;
        for (int demand = 0; demand < chances.size(); demand++) {
            List<Unit> units = new ArrayList<>(before);
            units.addAll(Collections.nCopies(order, arriving(period + item.leadTime())));
            int here = 0;
            while (here < units.size() && units.get(here).arrives() <= period) {
                here++;
            }
            int sold = Math.min(here, backlog + demand);
            int from = item.issuing() == Issuing.FIFO ? 0 : here - sold;
            units.subList(from, from + sold).clear();
            int size = units.size();
            units.removeIf(unit -> unit.expires() == period);
            int wasted = size - units.size();
            int lacking = backlog + demand - sold;
            // Forgetting what no longer matters lets equal states meet.
            units.replaceAll(unit -> new Unit(
                    unit.arrives() <= period ? 0 : unit.arrives(),
                    unit.expires() < item.demand().size() ? unit.expires() : NEVER));
            expected += chances.get(demand)
                    * (costs.shortage() * lacking
                            + costs.waste() * wasted
                            + costs.holding() * (here - sold - wasted)
                            + item.discount() * best(period + 1, units, item.unmet() == Unmet.BACKLOG ? lacking : 0));
        }
        return expected;
    }
}
