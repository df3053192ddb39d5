package dev.leeway.planning.orders.internal;

import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import java.util.List;

/** Decides a supplier's orders of one day, in a backtest, a replay and live alike. */
public final class PurchasePlanner {
    private PurchasePlanner() {}

    /** For the proposals of one day and one {@link Purchase.Group}. The same ones, in any order, give the same answer. */
    public static Purchase plan(List<Proposal> proposals) {
        return JointPlanner.plan(proposals, SolvedChoice.DAILY);
    }
}
