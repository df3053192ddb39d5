package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.Fees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The optimum for a few small items of one location: a dynamic programme over all their stocks together. */
public final class JointExact {
    /** A step of the reference rule takes about so many of the programme's. */
    private static final double STEPS_FOR_A_DAY = 500;

    private static final double MOST_STATES = 2e6;

    private final JointProblem problem;
    private final List<ItemStates> items;
    private final Choice terms;

    /** By period and state of all items: the order of each, as digits. */
    private final long[][] policy;

    private double[] values = {0};

    private JointExact(JointProblem problem, List<ItemStates> items) {
        this.problem = problem;
        this.items = items;
        terms = Choice.of(problem.supplier, List.of());
        policy = new long[problem.periods][];
        double discount = items.getFirst().member.plain().discount();
        for (int period = problem.periods - 1; period >= 0; period--) {
            double[] later =
                    Arrays.stream(values).map(value -> discount * value).toArray();
            values = new double[states(period, 0)];
            Arrays.fill(values, Double.POSITIVE_INFINITY);
            policy[period] = new long[values.length];
            choose(period, 0, later, new Partial(0, 0, 0, 0, 0));
        }
    }

    /** Empty if it takes more steps, of roughly a nanosecond each, or if the items have terms that it does not know. */
    public static Optional<JointExact> within(JointProblem problem, double mostSteps) {
        List<Member> members = problem.members();
        double discount = members.getFirst().plain().discount();
        if (!problem.ends
                || problem.locations.size() > 1
                || members.size() > Long.SIZE
                || !members.stream()
                        .map(Member::plain)
                        .allMatch(item -> isPlain(item) && item.discount() == discount)) {
            return Optional.empty();
        }
        List<ItemStates> items =
                members.stream().map(member -> new ItemStates(problem, member)).toList();
        double steps = 0;
        for (int period = 0; period < problem.periods; period++) {
            double states = 1;
            double choices = 1;
            for (ItemStates item : items) {
                states *= item.states();
                choices *= item.orders(period);
                steps += STEPS_FOR_A_DAY * item.states() * item.orders(period) * item.demands(period);
            }
            steps += 20 * states * choices;
            if (steps > mostSteps || states > MOST_STATES) {
                return Optional.empty();
            }
            items.forEach(ItemStates::extend);
        }
        return Optional.of(new JointExact(problem, items));
    }

    private static boolean isPlain(Item item) {
        return item.unmet() == Unmet.LOST
                && item.service() == null
                && item.displayMinimum() == 0
                && item.lifoShare() == 0;
    }

    /** The states and orders of the first items, and what they come to. */
    private record Partial(int state, long orders, double cost, long value, long load) {}

    /** Of the items from one on. */
    private int states(int period, int from) {
        int states = 1;
        for (ItemStates item : items.subList(from, items.size())) {
            states *= period < problem.periods ? item.moves.get(period).size() : 1;
        }
        return states;
    }

    /** {@code later} is the next period's value by the states of the items from this one on, averaged over the others. */
    private void choose(int period, int index, double[] later, Partial so) {
        Item item = items.get(index).member.plain();
        List<ItemStates.Move[]> moves = items.get(index).moves.get(period);
        int rest = states(period + 1, index + 1);
        double[] averaged = new double[rest];
        for (int state = 0; state < moves.size(); state++) {
            ItemStates.Move[] from = moves.get(state);
            for (int order = 0; order < from.length; order++) {
                ItemStates.Move move = from[order];
                long load = so.load + Choice.scaled(move.quantity() * item.load());
                if (load > terms.capacity()) {
                    break;
                }
                Arrays.fill(averaged, 0);
                for (int k = 0; k < move.states().length; k++) {
                    for (int other = 0; other < rest; other++) {
                        averaged[other] += move.chances()[k] * later[move.states()[k] * rest + other];
                    }
                }
                var now = new Partial(
                        so.state * moves.size() + state,
                        so.orders * from.length + order,
                        so.cost + move.cost(),
                        so.value + Choice.scaled(move.quantity() * item.costs().unit()),
                        load);
                if (index + 1 < items.size()) {
                    choose(period, index + 1, averaged, now);
                } else if (now.orders == 0 || now.value >= terms.minimum()) {
                    double value = now.cost + averaged[0] + (now.orders == 0 ? 0 : problem.supplier.fee());
                    if (value < values[now.state] - Choice.TIE) {
                        values[now.state] = value;
                        policy[period][now.state] = now.orders;
                    }
                }
            }
        }
    }

    /** Today's, in the order of the lines of a purchase order. */
    public int[] quantities() {
        return Arrays.stream(moves(0, 0)).mapToInt(ItemStates.Move::quantity).toArray();
    }

    private ItemStates.Move[] moves(int period, int state) {
        var chosen = new ItemStates.Move[items.size()];
        long orders = policy[period][state];
        int states = state;
        for (int i = chosen.length - 1; i >= 0; i--) {
            List<ItemStates.Move[]> moves = items.get(i).moves.get(period);
            ItemStates.Move[] from = moves.get(states % moves.size());
            chosen[i] = from[(int) (orders % from.length)];
            states /= moves.size();
            orders /= from.length;
        }
        return chosen;
    }

    /** By item. */
    public Map<String, Prospect> prospects() {
        double[] discounts = problem.discounts(items.getFirst().member);
        Expected[][] expected = new Expected[items.size()][problem.periods];
        Arrays.stream(expected).forEach(each -> Arrays.fill(each, Expected.NOTHING));
        double[] fees = new double[items.size()];
        double[] chances = {1};
        for (int period = 0; period < problem.periods; period++) {
            double[] next = new double[states(period + 1, 0)];
            for (int state = 0; state < chances.length; state++) {
                if (chances[state] > 0) {
                    ItemStates.Move[] moves = moves(period, state);
                    double[] weights = new double[moves.length];
                    Arrays.setAll(weights, i -> Fees.weight(items.get(i).member.plain(), moves[i].quantity()));
                    double[] shares = Fees.shares(problem.supplier.fee(), weights);
                    for (int i = 0; i < moves.length; i++) {
                        expected[i][period] = expected[i][period].plus(moves[i].expected(), chances[state]);
                        fees[i] += discounts[period] * chances[state] * shares[i];
                    }
                    spread(period, moves, 0, 0, chances[state], next);
                }
            }
            chances = next;
        }
        List<Double> weights = new ArrayList<>();
        Arrays.stream(discounts).limit(problem.periods).forEach(weights::add);
        Map<String, Prospect> all = new HashMap<>();
        for (int i = 0; i < fees.length; i++) {
            all.put(
                    items.get(i).member.terms().name(),
                    new Prospect(new Outlook(List.of(expected[i]), weights, 0, 0), fees[i]));
        }
        return all;
    }

    private void spread(int period, ItemStates.Move[] moves, int index, int state, double chance, double[] next) {
        if (index == moves.length) {
            next[state] += chance;
            return;
        }
        int rest = states(period + 1, index + 1);
        ItemStates.Move move = moves[index];
        for (int k = 0; k < move.states().length; k++) {
            spread(period, moves, index + 1, state + move.states()[k] * rest, chance * move.chances()[k], next);
        }
    }
}
