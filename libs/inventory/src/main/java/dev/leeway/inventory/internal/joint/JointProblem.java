package dev.leeway.inventory.internal.joint;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.horizon.Effort;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.supply.Proposal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Items that are ordered together, and the periods over which that is planned.
 *
 * <p>A forecast has no end. Where a plan simply stopped, its last cycle would have to fit, and that would sway the first.
 * So later periods count less and less, and a cost that buys several periods counts as they do on average.
 */
public final class JointProblem {
    private static final int SHORTEST_SIGHT = 4;
    private static final int LONGEST_SIGHT = 30;

    final Supplier supplier;
    final LocalDate first;
    final Effort effort;

    /** By location, and then by name, so that the order in which they came does not count. */
    final List<List<Member>> locations;

    final int periods;

    /** Whether nothing follows the last period. */
    final boolean ends;

    /** The periods whose cost is reported. */
    final int shown;

    /** By period: when its order arrives. */
    final int[] arrival;

    private final double[] weightBefore;

    private JointProblem(Supplier supplier, LocalDate first, List<Member> members, int given) {
        this.supplier = supplier;
        this.first = first;
        ends = given > 0;
        effort = ends ? Effort.THOROUGH : Effort.DAILY;
        locations = List.copyOf(members.stream()
                .sorted(Comparator.comparing(member -> member.terms().name()))
                .collect(Collectors.groupingBy(member -> member.terms().deliverTo(), TreeMap::new, Collectors.toList()))
                .values());
        int lead = members.stream()
                .mapToInt(member -> OrderDays.leadTime(member.terms(), first))
                .min()
                .orElseThrow();
        int sight =
                ends ? 0 : Math.clamp((long) Math.ceil(1.5 * longestCycle(lead)) + 1, SHORTEST_SIGHT, LONGEST_SIGHT);
        periods = ends ? given : lead + 2 * sight;
        shown = ends ? given : lead + Problem.PLAN_DAYS;
        arrival = new int[periods];
        weightBefore = new double[periods + 1];
        for (int t = 0; t < periods; t++) {
            arrival[t] = t + leadTime(members, date(t));
            weightBefore[t + 1] = weightBefore[t] + (ends ? 1 : Math.min(1, (periods - t) / (sight + 1.0)));
        }
    }

    /** For proposals of one day and one group. */
    public static JointProblem of(List<Proposal> proposals) {
        return new JointProblem(
                supplierOf(proposals.stream().map(Proposal::terms).toList()),
                proposals.getFirst().date(),
                proposals.stream().map(Member::of).toList(),
                0);
    }

    /** For one item, as if its supplier had no fee, minimum or capacity. */
    public static JointProblem alone(Proposal proposal) {
        return new JointProblem(
                Supplier.named(supplierOf(List.of(proposal.terms())).name()),
                proposal.date(),
                List.of(Member.of(proposal)),
                0);
    }

    /** For items of one group with their own stock and demand, whose first period begins on a day. */
    public static JointProblem of(List<Item> items, LocalDate first) {
        Item one = items.getFirst();
        for (Item item : items) {
            // It refuses an item without demand.
            Problem.of(item, first);
            if (item.endless() != one.endless()
                    || (!item.endless() && item.demand().size() != one.demand().size())) {
                throw new BadInputException(
                        "supplier " + supplierOf(items).name(),
                        one.name() + " is planned for " + horizon(one) + " and " + item.name() + " for " + horizon(item)
                                + ", but they are ordered together",
                        "Give them one horizon");
            }
        }
        return new JointProblem(
                supplierOf(items),
                first,
                items.stream().map(item -> Member.of(item, first)).toList(),
                one.endless() ? 0 : one.demand().size());
    }

    private static String horizon(Item item) {
        return item.endless() ? "ever" : item.demand().size() + " periods";
    }

    static Supplier supplierOf(List<Item> items) {
        Item first = items.stream().min(Comparator.comparing(Item::name)).orElseThrow();
        return Objects.requireNonNullElseGet(first.supplier(), () -> Supplier.named(first.name()));
    }

    private static int leadTime(List<Member> members, LocalDate date) {
        for (Member member : members) {
            if (OrderDays.isOrderDay(member.terms(), date)) {
                return OrderDays.leadTime(member.terms(), date);
            }
        }
        return members.stream()
                .mapToInt(member -> OrderDays.leadTime(member.terms(), date))
                .min()
                .orElseThrow();
    }

    /** The periods that one delivery may have to last, by the calendar, the fee or the minimum. */
    private double longestCycle(int lead) {
        double longest = 1;
        for (List<Member> members : locations) {
            double earliness = 0;
            double value = 0;
            int life = 1;
            for (Member member : members) {
                double rate = member.rate(lead);
                earliness += rate * member.earliness();
                value += rate * member.plain().costs().unit();
                life = Math.max(life, member.life());
                longest = Math.max(longest, OrderDays.served(member.terms(), first));
            }
            double byFee = Math.sqrt(2 * supplier.fee() / Math.max(earliness, 1e-9));
            longest =
                    Math.max(longest, Math.min(life, Math.max(byFee, supplier.minimumValue() / Math.max(value, 1e-9))));
        }
        return longest;
    }

    List<Member> members() {
        List<Member> all = new ArrayList<>();
        locations.forEach(all::addAll);
        return all;
    }

    LocalDate date(int period) {
        return locations.getFirst().getFirst().terms().period().plus(first, period);
    }

    /** By period: whether the item can be ordered, to arrive before the end. */
    boolean[] orderPeriods(Member member) {
        boolean[] takes = new boolean[periods];
        for (int t = 0; t < periods; t++) {
            takes[t] = arrival[t] < periods && OrderDays.takesOrder(member.terms(), date(t));
        }
        return takes;
    }

    /** What the periods from one up to, but not including, another count for on average. */
    double weight(int from, int to) {
        return ends ? 1 : (weightBefore[Math.min(to, periods)] - weightBefore[Math.min(from, periods)]) / (to - from);
    }

    /** Whether a delivery can be worth skipping. */
    boolean hasTiming() {
        return supplier.fee() > 0 || supplier.minimumValue() > 0;
    }

    /** By period, for an item or for the fee. */
    double[] discounts(Member member) {
        double[] discounts = new double[periods + 1];
        Arrays.setAll(discounts, t -> StrictMath.pow(member.plain().discount(), t));
        return discounts;
    }
}
