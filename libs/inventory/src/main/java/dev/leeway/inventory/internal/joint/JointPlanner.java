package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.horizon.Effort;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.PricedChoice;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides today's orders of one supplier. Once the days of the later deliveries are fixed, each item can be simulated on
 * its own, so the work grows only with the number of items.
 *
 * <ol>
 *   <li>From the last period back, each location finds for an order in that period the best period for the next one, and
 *       each item its level. Where the minimum or the capacity binds, each item gets its part of it.
 *   <li>Today, that gives each item's cost by quantity, and the cost of ordering nothing. A {@link Chooser} picks.
 *   <li>If a later capacity binds, its parts are dealt again for the stock that today's order leaves, and today's order
 *       is chosen again. So goods that keep are made ahead of a peak.
 * </ol>
 */
public final class JointPlanner {
    private static final int REFINEMENTS = 6;
    private static final int POINTS_ABOVE = 5;
    private static final int ALL_POINTS = 24;
    private static final int ALL_POINTS_IF_THOROUGH = 120;
    private static final int ALL_POINTS_IF_EXACT = 4000;

    private final JointProblem problem;
    private final Supplier supplier;
    private final List<Location> locations;
    private final double capacity;

    /**
     * Whether locations share a capacity and do not all order each time. Which of them will meet on a later day cannot be
     * known, so each counts on its part of the capacity for all the days that a delivery lasts.
     */
    private final boolean inTurns;

    private List<Location.Cycle> todays = List.of();
    private List<Location.Wait> waits = List.of();
    private boolean bindsLater;
    private Purchase purchase;

    public JointPlanner(JointProblem problem, Chooser chooser) {
        this.problem = problem;
        supplier = problem.supplier;
        capacity = Objects.requireNonNullElse(supplier.capacity(), Double.POSITIVE_INFINITY);
        locations = problem.locations.stream()
                .map(members -> new Location(problem, members))
                .toList();
        double loadRate = locations.stream().mapToDouble(Location::loadRate).sum();
        inTurns = locations.size() > 1 && problem.hasTiming() && loadRate > 0;
        for (Location location : locations) {
            if (inTurns && location.loadRate() > 0) {
                location.takeTurns(capacity * location.loadRate() / loadRate);
            }
        }
        for (int t = problem.periods - 1; t > 0; t--) {
            int period = t;
            planPeriod(period, location -> location.takesOrder(period), true);
        }
        purchase = planToday();
        boolean carries =
                locations.stream().flatMap(each -> each.items.stream()).anyMatch(item -> !item.isExact());
        if (carries && bindsLater) {
            planAgain();
            purchase = planToday();
        }
        purchase = purchase.chosen(chooser);
    }

    /** For the proposals of one day and one {@link Purchase.Group}, in any order. */
    public static Purchase plan(List<Proposal> proposals, Chooser chooser) {

        Supplier supplier =
                JointProblem.supplierOf(proposals.stream().map(Proposal::terms).toList());
        return supplier.bindsItems()
                ? new JointPlanner(JointProblem.of(proposals), chooser).purchase
                : Purchase.joined(
                        supplier,
                        proposals.stream()
                                .map(each -> new JointPlanner(JointProblem.alone(each), Chooser.QUICK).purchase)
                                .toList());
    }

    public Purchase purchase() {
        return purchase;
    }

    /** By item: what today's order and the schedule after it are expected to bring. */
    public Map<String, Prospect> prospects() {
        Map<String, Prospect> all = new HashMap<>();
        for (int at = 0; at < locations.size(); at++) {
            all.putAll(
                    Prospects.of(problem, locations.get(at), purchase.orders().get(at), second(at)));
        }
        return all;
    }

    private int second(int location) {
        return purchase.orders().get(location).isEmpty()
                ? waits.get(location).second()
                : todays.get(location).second();
    }

    /** With {@code anew}, each location looks for its next order's period; without, it keeps the one that it has. */
    private void planPeriod(int period, Predicate<Location> orders, boolean anew) {
        List<Location> ordering = locations.stream().filter(orders).toList();
        List<Location.Cycle> cycles = ordering.stream()
                .map(each -> anew ? each.bestCycle(period) : each.cycle(period, each.next[period]))
                .toList();
        for (int at = 0; inTurns && at < cycles.size(); at++) {
            deal(
                    ordering.subList(at, at + 1),
                    cycles.subList(at, at + 1),
                    cycles.get(at).capacity());
        }
        if (!inTurns) {
            deal(ordering, cycles, capacity);
        }
    }

    /** Fixes cycles that have a capacity between them. */
    private void deal(List<Location> ordering, List<Location.Cycle> cycles, double room) {
        if (cycles.stream().mapToDouble(Location.Cycle::load).sum() > room) {
            bindsLater = true;
            cycles.forEach(cycle -> cycle.lines().forEach(Candidates::tryLess));
        }
        int[][] points = new PricedChoice(Choice.of(
                                supplier,
                                cycles.stream()
                                        .map(cycle -> cycle.order(Choice.MUST))
                                        .toList())
                        .within(room))
                .quantities();
        double load = IntStream.range(0, points.length)
                .mapToDouble(at -> cycles.get(at).load(points[at]))
                .sum();
        for (int at = 0; at < points.length; at++) {
            ordering.get(at).fix(cycles.get(at), points[at], Math.max(1, room / load));
        }
    }

    private void planAgain() {
        List<boolean[]> scheduled = new ArrayList<>();
        for (int at = 0; at < locations.size(); at++) {
            Location location = locations.get(at);
            List<PurchaseLine> lines = purchase.orders().get(at).lines();
            for (int i = 0; i < lines.size(); i++) {
                location.lookAhead(i, Rule.exactly(lines.get(i).quantity()), second(at));
            }
            boolean[] orders = new boolean[problem.periods];
            for (int t = second(at); t < orders.length; t = location.next[t]) {
                orders[t] = true;
            }
            scheduled.add(orders);
        }
        for (int t = problem.periods - 1; t > 0; t--) {
            int period = t;

            planPeriod(period, location -> scheduled.get(locations.indexOf(location))[period], false);
        }
    }

    private Purchase planToday() {
        waits = locations.stream().map(Location::bestWait).toList();
        todays = IntStream.range(0, locations.size())
                .mapToObj(at -> locations.get(at).takesOrder(0)
                        ? locations.get(at).bestCycle(0)
                        : locations.get(at).cycle(0, waits.get(at).second()))
                .toList();
        for (Location.Cycle cycle : todays) {
            double missing = supplier.capacity() == null
                    ? supplier.minimumValue() - cycle.value(cycle.own())
                    : supplier.minimumValue();
            for (Candidates line : cycle.lines()) {
                line.tryLess();
                line.tryMore(Math.max(0, missing), POINTS_ABOVE);
                line.tryAll(
                        problem.effort != Effort.THOROUGH
                                ? ALL_POINTS
                                : line.paths.isExact() ? ALL_POINTS_IF_EXACT : ALL_POINTS_IF_THOROUGH);
            }
        }
        Purchase chosen = offered().chosen(Chooser.QUICK);
        for (int round = 0; round < REFINEMENTS && refine(chosen); round++) {
            chosen = offered().chosen(Chooser.QUICK);
        }
        return chosen;
    }

    /** Tries more quantities next to those that were chosen. Returns whether there were any. */
    private boolean refine(Purchase chosen) {
        boolean more = false;
        for (int at = 0; at < todays.size(); at++) {
            PurchaseOrder order = chosen.orders().get(at);
            for (int i = 0; !order.isEmpty() && i < order.lines().size(); i++) {
                more |= todays.get(at)
                        .lines()
                        .get(i)
                        .tryAround(order.lines().get(i).quantity());
            }
        }
        return more;
    }

    private Purchase offered() {
        List<PurchaseOrder> orders = new ArrayList<>();
        for (int at = 0; at < locations.size(); at++) {
            Location location = locations.get(at);
            Location.Cycle cycle = todays.get(at);
            orders.add(new PurchaseOrder(
                    location.items.getFirst().member.terms().deliverTo(),
                    problem.date(problem.arrival[0]),
                    location.takesOrder(0),
                    IntStream.range(0, cycle.lines().size())
                            .mapToObj(i -> {
                                Candidates line = cycle.lines().get(i);
                                Member member = line.paths.member;
                                return new PurchaseLine(
                                        member.terms(),
                                        line.best(),
                                        member.settled() != null,
                                        line.curve(),
                                        location.firstCut(i, cycle.second()));
                            })
                            .toList(),
                    location.sequel(cycle.fees(), 0, cycle.second()),
                    waits.get(at).sequel()));
        }
        return new Purchase(supplier, problem.first, orders);
    }
}
