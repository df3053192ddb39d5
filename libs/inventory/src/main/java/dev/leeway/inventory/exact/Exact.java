package dev.leeway.inventory.exact;

import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Policy;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The least expected cost, and the policy that has it.
 *
 * <ol>
 *   <li>Bound orders, position and backlog by the demand of the longest cycle worth ordering for.
 *   <li>Solve the dynamic programme within those bounds.
 *   <li>Follow its policy forwards, and sum the chance that it presses against a bound. Unless that is negligible,
 *       widen the bound and solve again.
 * </ol>
 */
public final class Exact {
    /** The steps allowed when the method is asked for by name: about a minute. */
    public static final double MOST_STEPS = 5e10;

    private static final double MOST_STATES = 4e7;
    private static final int TYPICAL_ROUNDS = 40;
    private static final int MOST_WIDENINGS = 10;

    private final Horizon horizon;
    private final Programme programme;
    private final Pressure pressure = new Pressure();
    private @Nullable Outlook outlook;

    private Exact(Horizon horizon, Bounds bounds) {
        this.horizon = horizon;
        programme = new Programme(horizon, bounds);
        if (!horizon.item().endless() || programme.mayPress()) {
            outlook = new Evaluation(horizon, programme).watchedBy(pressure).run();
        }
    }

    /**
     * Empty, at once, if it would take more than so many steps, which are roughly nanoseconds. Also empty if bounds
     * wide enough turn out to take several times as many, or if the item uses something that the kernels do not support.
     */
    public static Optional<Exact> within(Horizon horizon, double steps) {
        if (!horizon.features().exact().cover(horizon.item())) {
            return Optional.empty();
        }
        var bounds = new Bounds(horizon);
        if (!fits(horizon, bounds, steps)) {
            return Optional.empty();
        }
        var exact = new Exact(horizon, bounds);
        double negligible = horizon.thorough() ? 1e-8 : 0.02;
        for (int i = 0; i < MOST_WIDENINGS && exact.pressure.total() > negligible; i++) {
            bounds = bounds.widened(exact.pressure.orders > negligible / 2, exact.pressure.backlog > negligible / 2);
            if (!fits(horizon, bounds, Math.min(MOST_STEPS, 4 * steps))) {
                break;
            }
            exact = new Exact(horizon, bounds);
        }
        return exact.pressure.total() > (horizon.thorough() ? 1e-4 : 0.2) ? Optional.empty() : Optional.of(exact);
    }

    /** At least how many states the programme would have. */
    public static double states(Horizon horizon) {
        return new Bounds(horizon).size(Double.POSITIVE_INFINITY).states();
    }

    private static boolean fits(Horizon horizon, Bounds bounds, double steps) {
        Bounds.Size size = bounds.size(steps);
        return size.states() <= MOST_STATES && size.steps() * (horizon.item().endless() ? TYPICAL_ROUNDS : 1) <= steps;
    }

    public double cost() {
        return programme.cost();
    }

    public Policy policy() {
        return programme;
    }

    public Outlook outlook() {
        if (outlook == null) {
            outlook = new Evaluation(horizon, programme).run();
        }
        return outlook;
    }

    /** The probability cut from the tails of demand, plus that of pressing against a bound, over all periods. */
    public double cutOffMass() {
        double tails = IntStream.range(0, horizon.periods())
                .mapToDouble(period -> horizon.demand(period).cutOff())
                .sum();
        return Math.min(1, tails + pressure.total());
    }

    /** The first periods of the policy, as many of {@code periods} as fit in about so many bytes. */
    public PolicyTable table(int periods, int bytes) {
        return PolicyTable.of(horizon, programme, periods, bytes);
    }

    private final class Pressure implements Evaluation.Watcher {
        private double orders;
        private double backlog;

        @Override
        public void saw(int period, int[] state, int order, double chance) {
            if (period > 0 && !programme.space(period).holds(state)) {
                backlog += chance;
            } else if (programme.bounds().press(period, horizon.shelf().position(state), order)) {
                orders += chance;
            }
        }

        @Override
        public void restart() {
            orders = 0;
            backlog = 0;
        }

        double total() {
            return orders + backlog;
        }
    }
}
