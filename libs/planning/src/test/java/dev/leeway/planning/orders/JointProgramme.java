package dev.leeway.planning.orders;

import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The oracle for a supplier's items: backward induction over all their stocks together, with Poisson demand, lost sales
 * and its own stock rule. An item's state is its units by the day on which they expire, on hand or on their way.
 */
final class JointProgramme {
    private final List<Item> items;
    private final Supplier supplier;
    private final LocalDate first;
    private final int days;

    /** By item and day. */
    private final List<List<Day>> tables = new ArrayList<>();

    /** By day, over the items' state numbers as digits. */
    private final double[][] values;

    private record Outcome(double cost, int[] next, double[] chance) {}

    private record Day(Map<List<Integer>, Integer> states, int[] orders, Outcome[][] outcomes) {}

    JointProgramme(List<Item> items, LocalDate first) {
        this.items = items;
        this.first = first;
        supplier = items.getFirst().supplier();
        days = items.getFirst().demand().size();
        items.forEach(item -> tables.add(tabulate(item)));
        values = new double[days + 1][];
        values[days] = new double[1];
        for (int day = days - 1; day >= 0; day--) {
            values[day] = new double[size(day, 0)];
            Arrays.fill(values[day], Double.POSITIVE_INFINITY);
            minimise(day, 0, values[day + 1], 0, 0, new int[items.size()]);
        }
    }

    double optimum() {
        return values[0][0];
    }

    static List<Integer> empty() {
        return List.of();
    }

    /** How much more than the best order this one costs from here on; NaN if it lies beyond the tables. */
    double regret(int day, List<List<Integer>> stocks, int[] quantities) {
        int state = 0;
        double cost = fee(quantities);
        double[] later = values[day + 1];
        for (int i = 0; i < items.size(); i++) {
            Day table = tables.get(i).get(day);
            Integer own = table.states.get(stocks.get(i));
            int order = Arrays.binarySearch(table.orders, quantities[i]);
            if (own == null || order < 0) {
                return Double.NaN;
            }
            state = state * table.states.size() + own;
            cost += table.outcomes[own][order].cost;
            later = expected(table.outcomes[own][order], later, size(day + 1, i + 1));
        }
        return cost + later[0] - values[day][state];
    }

    /** Infinite if the supplier would not take the order. */
    private double fee(int[] quantities) {
        double value = 0;
        double load = 0;
        int units = 0;
        for (int i = 0; i < quantities.length; i++) {
            value += quantities[i] * items.get(i).costs().unit();
            load += quantities[i] * items.get(i).load();
            units += quantities[i];
        }
        if (units == 0) {
            return 0;
        }
        boolean fits = supplier.capacity() == null || load <= supplier.capacity() + 1e-9;
        return fits && value >= supplier.minimumValue() - 1e-9 ? supplier.fee() : Double.POSITIVE_INFINITY;
    }

    private void minimise(int day, int item, double[] later, int state, double cost, int[] quantities) {
        if (item == items.size()) {
            values[day][state] = Math.min(values[day][state], cost + fee(quantities) + later[0]);
            return;
        }
        Day table = tables.get(item).get(day);
        int rest = size(day + 1, item + 1);
        for (int own = 0; own < table.outcomes.length; own++) {
            for (int order = 0; order < table.orders.length; order++) {
                quantities[item] = table.orders[order];
                Outcome outcome = table.outcomes[own][order];
                minimise(
                        day,
                        item + 1,
                        expected(outcome, later, rest),
                        state * table.outcomes.length + own,
                        cost + outcome.cost,
                        quantities);
            }
        }
    }

    private static double[] expected(Outcome outcome, double[] later, int rest) {
        double[] sum = new double[rest];
        for (int k = 0; k < outcome.next.length; k++) {
            for (int other = 0; other < rest; other++) {
                sum[other] += outcome.chance[k] * later[outcome.next[k] * rest + other];
            }
        }
        return sum;
    }

    private int size(int day, int from) {
        int size = 1;
        for (int i = from; day < days && i < items.size(); i++) {
            size *= tables.get(i).get(day).states.size();
        }
        return size;
    }

    /** The days until a day's order arrives, or -1 if the supplier takes none. */
    int lead(Item item, int day) {
        if (supplier.deliveries().isEmpty()) {
            return item.leadTime();
        }
        var weekday = first.plusDays(day).getDayOfWeek();
        return supplier.deliveries().stream()
                .filter(each -> each.ordered() == weekday)
                .mapToInt(each -> (each.arrives().getValue() - weekday.getValue() + 7) % 7)
                .findFirst()
                .orElse(-1);
    }

    private List<Day> tabulate(Item item) {
        List<Day> table = new ArrayList<>();
        Map<List<Integer>, Integer> states = new HashMap<>(Map.of(empty(), 0));
        for (int day = 0; day < days; day++) {
            int[] orders = orders(item, day);
            double[] chances = poisson(item.demand().get(day).mean());
            Map<List<Integer>, Integer> reached = new HashMap<>();
            Outcome[][] outcomes = new Outcome[states.size()][orders.length];
            for (var state : states.entrySet()) {
                for (int order = 0; order < orders.length; order++) {
                    Map<Integer, Double> next = new HashMap<>();
                    double cost = 0;
                    for (int demand = 0; demand < chances.length; demand++) {
                        double[] paid = new double[1];
                        List<Integer> left = trade(item, day, state.getKey(), orders[order], demand, paid);
                        next.merge(
                                reached.computeIfAbsent(day + 1 == days ? empty() : left, _ -> reached.size()),
                                chances[demand],
                                Double::sum);
                        cost += chances[demand] * paid[0];
                    }
                    outcomes[state.getValue()][order] = new Outcome(
                            cost,
                            next.keySet().stream().mapToInt(each -> each).toArray(),
                            next.values().stream().mapToDouble(each -> each).toArray());
                }
            }
            table.add(new Day(states, orders, outcomes));
            states = reached;
        }
        return table;
    }

    private int[] orders(Item item, int day) {
        int lead = lead(item, day);
        if (lead < 0 || day + lead >= days) {
            return new int[1];
        }
        double mean = 0;
        for (int t = day + lead; t < Math.min(days, day + lead + item.shelfLife()); t++) {
            mean += item.demand().get(t).mean();
        }
        double most = Math.max(
                mean + 1.5 * Math.sqrt(mean) + 1,
                supplier.minimumValue() / item.costs().unit());
        int pack = item.terms().packSize();
        int[] orders = new int[(int) Math.ceil(most / pack) + 1];
        Arrays.setAll(orders, packs -> packs * pack);
        return orders;
    }

    /** Entry i of a stock expires at the end of day i from now. It has no zeros at its end. */
    List<Integer> trade(Item item, int day, List<Integer> stock, int order, int demand, double[] paid) {
        int life = item.shelfLife();
        int[] units = new int[life + 8];
        for (int i = 0; i < stock.size(); i++) {
            units[i] = stock.get(i);
        }
        if (order > 0) {
            units[lead(item, day) + life - 1] += order;
        }
        int unmet = demand;
        int held = 0;
        for (int i = 0; i < life; i++) {
            int age = item.issuing() == Issuing.LIFO ? life - 1 - i : i;
            int sold = Math.min(unmet, units[age]);
            units[age] -= sold;
            unmet -= sold;
            held += age > 0 ? units[age] : 0;
        }
        var costs = item.costs();
        paid[0] = (order > 0 ? costs.order() : 0)
                + costs.unit() * order
                + costs.holding() * held
                + costs.waste() * units[0]
                + costs.shortage() * unmet;
        int end = units.length;
        while (end > 1 && units[end - 1] == 0) {
            end--;
        }
        return Arrays.stream(units, 1, end).boxed().toList();
    }

    static double[] poisson(double mean) {
        List<Double> chances = new ArrayList<>(List.of(Math.exp(-mean)));
        for (double sum = chances.getFirst(); sum < 1 - 1e-11; sum += chances.getLast()) {
            chances.add(chances.getLast() * mean / chances.size());
        }
        return chances.stream().mapToDouble(each -> each).toArray();
    }
}
