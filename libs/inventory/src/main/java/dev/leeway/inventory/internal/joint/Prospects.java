package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.horizon.Effort;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Samples;
import dev.leeway.inventory.internal.supply.Fees;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows today's order and the schedule after it on fresh sample paths. */
final class Prospects {
    /** Independent sets of paths, whose scatter gives the margin. */
    private static final int SETS = 4;

    /** Student's t for 95% and so many sets. */
    private static final double CONFIDENCE = 3.182;

    private Prospects() {}

    /** By item. */
    static Map<String, Prospect> of(JointProblem problem, Location location, PurchaseOrder order, int second) {
        int size = location.items.size();
        Outlook[] outlooks = new Outlook[size];
        Arrays.setAll(
                outlooks,
                i -> outlook(
                        problem,
                        location,
                        location.items.get(i),
                        order.lines().get(i).quantity(),
                        second));
        double[] fees = new double[size];
        for (int t = 0; t < problem.shown; t = t == 0 ? second : location.next[t]) {
            int period = t;
            double[] weights = new double[size];
            Arrays.setAll(
                    weights,
                    i -> Fees.weight(
                            location.items.get(i).member.plain(),
                            outlooks[i].periods().get(period).ordered()));
            double[] shares =
                    Fees.shares(problem.supplier.fee() * outlooks[0].weights().get(t), weights);
            Arrays.setAll(fees, i -> fees[i] + shares[i]);
        }
        Map<String, Prospect> all = new HashMap<>();
        for (int i = 0; i < size; i++) {
            all.put(location.items.get(i).member.terms().name(), new Prospect(outlooks[i], fees[i]));
        }
        return all;
    }

    private static Outlook outlook(JointProblem problem, Location location, ItemPaths planned, int today, int second) {
        int sets = planned.isExact() ? 1 : SETS;
        int paths = problem.effort == Effort.THOROUGH ? 2048 : 64;
        double[] discounts = problem.discounts(planned.member);
        Expected[] periods = new Expected[problem.shown];
        Arrays.fill(periods, Expected.NOTHING);
        double[] costs = new double[sets];
        for (int each = 0; each < sets; each++) {
            int set = each;
            ItemPaths fresh = planned.isExact()
                    ? planned
                    : planned.drawnAgain(paths, (law, t) -> Samples.stratified(law, paths, set + 1, t));
            fresh.follow(fresh.start(), 0, Rule.exactly(today), second, location.next, new ItemPaths.Observer() {
                @Override
                public void after(int period, Expected expected) {
                    if (period < periods.length) {
                        periods[period] = periods[period].plus(expected, 1.0 / sets);
                        costs[set] += discounts[period]
                                * expected.cost(planned.member.plain().costs());
                    }
                }
            });
        }
        double mean = Arrays.stream(costs).average().orElseThrow();
        double squares =
                Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
        return new Outlook(
                List.of(periods),
                Arrays.stream(discounts).limit(periods.length).boxed().toList(),
                sets == 1 ? 0 : CONFIDENCE * Math.sqrt(squares / (sets - 1) / sets),
                sets == 1 ? 0 : sets * paths);
    }
}
