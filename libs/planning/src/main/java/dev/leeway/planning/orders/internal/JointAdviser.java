package dev.leeway.planning.orders.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Reason;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.joint.JointExact;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.joint.JointProblem;
import dev.leeway.inventory.internal.joint.Prospect;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.CalendarReasons;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.planning.orders.Advice;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Advises on the items of one {@link Purchase.Group}, or on one item that {@linkplain PlainTerms#needsJointPlanner needs it}. */
public final class JointAdviser {
    private static final double AUTO_STEPS = 5e9;
    private static final double EXACT_STEPS = 5e10;
    private static final double SERVICE_SLACK = 0.05;

    private JointAdviser() {}

    /** For the items' own demand, whose first period falls on {@code first}. The advice is in their order. */
    public static List<Advice> advise(List<Item> items, LocalDate first, Method method) {
        var problem = JointProblem.of(items, first);
        Optional<JointExact> exact = method == Method.LOOKAHEAD
                ? Optional.empty()
                : JointExact.within(problem, method == Method.EXACT ? EXACT_STEPS : AUTO_STEPS);
        if (exact.isEmpty() && method == Method.EXACT) {
            throw tooLarge(items.getFirst());
        }
        var planner = new JointPlanner(
                problem, exact.isPresent() ? _ -> new int[][] {exact.get().quantities()} : SolvedChoice.THOROUGH);
        Map<String, Prospect> prospects = exact.map(JointExact::prospects).orElseGet(planner::prospects);
        Map<String, Allotment> allotments = planner.purchase().allotments();
        return items.stream()
                .map(item -> {
                    Allotment allotment = Objects.requireNonNull(allotments.get(item.name()));
                    return advice(
                            item,
                            first,
                            exact.isPresent() ? Method.EXACT : Method.LOOKAHEAD,
                            allotment.quantity(),
                            Objects.requireNonNull(prospects.get(item.name())),
                            reason(item, first, allotment),
                            List.of());
                })
                .toList();
    }

    /** Today's orders, which are those that a backtest or a live shop would place. */
    public static List<Advice> advise(List<Item> items, List<Forecast> forecasts) {
        var planner = new JointPlanner(
                JointProblem.of(IntStream.range(0, items.size())
                        .mapToObj(i -> new Proposal(items.get(i), items.get(i).stock(), forecasts.get(i), null))
                        .toList()),
                SolvedChoice.DAILY);
        Map<String, Prospect> prospects = planner.prospects();
        Map<String, Allotment> allotments = planner.purchase().allotments();
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    Item item = items.get(i);
                    Decision decision = Desk.open(item, Method.LOOKAHEAD, forecasts.get(i))
                            .decide(allotments.get(item.name()))
                            .decision();
                    return advice(
                            item,
                            decision.date(),
                            Method.LOOKAHEAD,
                            decision.quantity(),
                            Objects.requireNonNull(prospects.get(item.name())),
                            decision.reason(),
                            decision.doubts());
                })
                .toList();
    }

    public static BadInputException tooLarge(Item item) {
        return new BadInputException(
                item.name(),
                "under its supplier's terms, a display minimum or mixed picking, exact plans only a few small items of"
                        + " one location from their own demand, with lost sales and no promise",
                "Use --method lookahead or auto");
    }

    private static String reason(Item item, LocalDate first, Allotment allotment) {
        String closed = CalendarReasons.whyNoOrder(item, first);
        if (!closed.isEmpty()) {
            return closed;
        }
        Problem problem = Problem.of(PlainTerms.forWording(item, first), first);
        var horizon = new Horizon(CalendarReasons.covering(problem, OrderDays.takesOrder(item, first), allotment));
        return (Reason.inPeriods(horizon, item).of(allotment.quantity()) + " " + allotment.note()).strip();
    }

    private static Advice advice(
            Item item,
            LocalDate first,
            Method method,
            int order,
            Prospect prospect,
            String reason,
            List<String> doubts) {
        Costs rates = PlainTerms.of(item).costs();
        List<Expected> periods = prospect.outlook().periods();
        Expected all = prospect.outlook().weighted();
        int lead = OrderDays.leadTime(item, first);
        Expected window = prospect.outlook().sum(lead < periods.size() ? lead : 0, periods.size());
        double gone = window.demand() - window.unserved() + window.wasted();
        Service service = item.service();
        double reached = service != null && service.measure() == Service.Measure.IN_STOCK
                ? 1 - window.stockOuts() / Math.max(1, periods.size() - lead)
                : window.fillRate();
        return new Advice(
                item.name(),
                method,
                order,
                all.cost(rates) + prospect.fees(),
                prospect.outlook().margin(),
                new Advice.Parts(
                        rates.order() * all.orders() + prospect.fees(),
                        rates.unit() * all.ordered(),
                        rates.holding() * all.held(),
                        rates.waste() * all.wasted(),
                        rates.shortage() * all.lacking()),
                periods.size(),
                null,
                window.fillRate(),
                PlainTerms.thrownAway(item) * item.step() * window.wasted(),
                gone > 0 ? PlainTerms.thrownAway(item) * window.wasted() / gone : 0,
                periods.stream().map(Expected::fillRate).toList(),
                List.of(),
                List.of(),
                reason,
                service != null && reached < service.target() - SERVICE_SLACK
                        ? List.of(item.name() + ": the service level is not met. Check that its supplier's deliveries"
                                + " and capacity, shelfLife and maxOrder let stock reach every period.")
                        : List.of(),
                doubts);
    }
}
