package dev.leeway.inventory.horizon;

import java.util.List;
import java.util.function.IntFunction;

/** Chooses orders. States are laid out as {@link Shelf} says, and are left as they are. */
@FunctionalInterface
public interface Policy {

    /** One order for each state. */
    int[] orders(int period, List<int[]> states);

    default int order(int period, int[] state) {
        return orders(period, List.of(state))[0];
    }

    /** Follows one rule a period. */
    static Policy of(Horizon horizon, IntFunction<Level> levels) {
        return (period, states) -> horizon.takesOrder(period)
                ? Paths.of(horizon, states).quantities(period, levels.apply(period))
                : new int[states.size()];
    }
}
