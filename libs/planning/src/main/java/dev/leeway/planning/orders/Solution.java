package dev.leeway.planning.orders;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.heuristic.BasePlan;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Policy;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method's answer to one problem. The parts that only some methods have are empty for the others.
 *
 * @param evaluation works out what following the policy brings, which may take longer than finding it
 */
record Solution(
        Method method,
        Policy policy,
        Supplier<Outlook> evaluation,
        @Nullable Exact exact,
        Tuning tuning,
        List<Level> levels,
        List<Integer> quantities,
        @Nullable BasePlan base) {

    Solution(
            Method method,
            Policy policy,
            Supplier<Outlook> evaluation,
            @Nullable Exact exact,
            Tuning tuning,
            List<Level> levels,
            List<Integer> quantities) {
        this(method, policy, evaluation, exact, tuning, levels, quantities, null);
    }

    static Solution of(Method method, Policy policy, Supplier<Outlook> evaluation) {
        return new Solution(method, policy, evaluation, null, Tuning.NONE, List.of(), List.of());
    }
}
