package dev.leeway.inventory.exact;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Shelf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The dynamic programme solved within given bounds: a backward pass, repeated until it settles if it is endless. */
final class Programme implements Policy {
    private static final int MOST_ROUNDS = 20_000;
    /** Each round keeps a little of the last, which damps a policy that cycles and leaves the answer as it is. */
    private static final double DAMPING = 0.2;

    private final Horizon horizon;
    private final Bounds bounds;
    private final List<StateSpace> spaces;
    private final int[][] orders;
    private final Stage.Choice first;
    private double gain;

    Programme(Horizon horizon, Bounds bounds) {
        this.horizon = horizon;
        this.bounds = bounds;
        spaces = bounds.extents().stream()
                .map(extent -> new StateSpace(horizon.shelf(), extent))
                .toList();
        orders = new int[horizon.periods()][0];
        double[] end = horizon.item().endless()
                ? settled()
                : new double[spaces.getLast().size()];
        Stage opening = stage(0, backTo(1, end));
        first = bounds.startsInSpace() ? opening.solve().choice(horizon.start()) : opening.first(horizon.start());
    }

    /** The cost of the whole horizon; of a period in the long run if it is endless and undiscounted. */
    double cost() {
        return horizon.item().endless() && horizon.item().discount() == 1 ? gain / horizon.periods() : first.cost();
    }

    int firstOrder() {
        return first.order();
    }

    Bounds bounds() {
        return bounds;
    }

    StateSpace space(int period) {
        return spaces.get(period % horizon.periods());
    }

    int[] table(int period) {
        return orders[period % horizon.periods()];
    }

    @Override
    public int[] orders(int period, List<int[]> states) {
        int[] chosen = new int[states.size()];
        Arrays.setAll(
                chosen,
                i -> period == 0 ? first.order() : table(period)[space(period).index(states.get(i))]);
        return chosen;
    }

    /** Whether any state that the policy can reach, however rarely, meets a bound. It visits each state once. */
    boolean mayPress() {
        Shelf shelf = horizon.shelf();
        var flow = new Shelf.Flow();
        BitSet[] seen = new BitSet[horizon.periods()];
        Arrays.setAll(seen, _ -> new BitSet());
        List<int[]> states = List.of(horizon.start());
        int[] after = horizon.start();
        for (int period = 0; !states.isEmpty(); period++) {
            int[] chosen = orders(period, states);
            DemandLaw law = horizon.demand(period);
            StateSpace next = space(period + 1);
            BitSet known = seen[(period + 1) % seen.length];
            List<int[]> found = new ArrayList<>();
            for (int i = 0; i < chosen.length; i++) {
                int[] state = states.get(i);
                if (shelf.backlog() || bounds.press(period, shelf.position(state), chosen[i])) {
                    return true;
                }
                int emptying = Math.clamp(shelf.available(state, chosen[i]), law.least(), law.most());
                for (int demand = law.least(); demand <= emptying; demand++) {
                    shelf.step(state, chosen[i], demand, after, flow);
                    int index = next.index(after);
                    if (!known.get(index)) {
                        known.set(index);
                        found.add(after.clone());
                    }
                }
            }
            states = found;
        }
        return false;
    }

    private Stage stage(int period, double[] next) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The plan was cancelled.");
        }
        return new Stage(horizon, bounds, period, spaces.get(period), spaces.get(period + 1), next);
    }

    private double[] backTo(int earliest, double[] end) {
        double[] values = end;
        for (int period = horizon.periods() - 1; period >= earliest; period--) {
            Stage stage = stage(period, values).solve();
            orders[period] = stage.orders;
            values = stage.values;
        }
        return values;
    }

    /** Relative value iteration. The least and greatest change in a round bound the answer (MacQueen). */
    private double[] settled() {
        double discount = StrictMath.pow(horizon.item().discount(), horizon.periods());
        double toCome = discount < 1 ? discount / (1 - discount) : 0;
        double[] values = new double[spaces.getFirst().size()];
        for (int round = 1; ; round++) {
            double[] improved = backTo(0, values);
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < values.length; i++) {
                least = Math.min(least, improved[i] - values[i]);
                most = Math.max(most, improved[i] - values[i]);
            }
            gain = (least + most) / 2;
            if (most - least <= 1e-8 * Math.max(0.1, Math.abs(gain))) {
                Arrays.setAll(improved, i -> improved[i] + toCome * gain);
                return improved;
            }
            if (round == MOST_ROUNDS) {
                throw new BadInputException(
                        horizon.item().name(),
                        "its endless cost does not settle, so it depends on the start or grows without end",
                        "Give a discount below 1, or a finite horizon");
            }
            double anchor = improved[0];
            for (int i = 0; i < values.length; i++) {
                values[i] = DAMPING * values[i] + (1 - DAMPING) * (improved[i] - anchor);
            }
        }
    }
}
