package dev.leeway.inventory.desk;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.joint.JointProblem;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.CalendarReasons;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.Proposal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The order of an item that the joint planner decides: its part of its supplier's order, or else what it takes alone. */
final class JointOrdering {
    private JointOrdering() {}

    static Decision decide(Desk desk, @Nullable Allotment given) {
        Item item = desk.item();
        boolean bound = PlainTerms.isBound(item);
        boolean orders = OrderDays.takesOrder(item, desk.today());
        Allotment allotment = !orders
                ? new Allotment(desk.today(), 0, 1, 0, CalendarReasons.whyNoOrder(item, desk.today()))
                : bound && given != null ? given : alone(desk);
        Item plain = PlainTerms.forWording(item, desk.today());
        FirmDemand rest = FirmDemand.setApart(
                plain, PlainTerms.of(desk.stock(), item.step()), PlainTerms.of(desk.forecast(), item.step()));
        int periods = plain.leadTime() + allotment.covers() + Problem.PLAN_DAYS;
        var horizon = new Horizon(CalendarReasons.covering(
                Problem.daily(plain, rest.stock(), rest.forecast(), periods), orders, allotment));
        return new Explained(desk, horizon, allotment.quantity(), allotment.quantity())
                .decision(
                        Method.LOOKAHEAD,
                        desk.today(),
                        orders && bound && given == null
                                ? "Its supplier's order is not worked out yet, so this leaves out the fee, the minimum"
                                        + " and the capacity. "
                                : "",
                        allotment.note());
    }

    private static Allotment alone(Desk desk) {
        var problem = JointProblem.alone(new Proposal(desk.item(), desk.stock(), desk.forecast(), null));
        return Objects.requireNonNull(new JointPlanner(problem, Chooser.QUICK)
                .purchase()
                .allotments()
                .get(desk.item().name()));
    }
}
