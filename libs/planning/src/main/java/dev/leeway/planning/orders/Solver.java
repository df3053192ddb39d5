package dev.leeway.planning.orders;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.heuristic.Lookahead;
import dev.leeway.inventory.heuristic.Silver;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.Newsvendor;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.timing.SilverSearch;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs one method on one problem, and makes the choice for {@code auto}. */
final class Solver {
    private static final double AUTO_STEPS = 5e9;
    private static final double AUTO_DAILY_STEPS = 5e5;

    private static final double EXACT_DAILY_STEPS = 3e9;
    private static final double MOST_NANOS_FOR_SILVER = 2e9;
    private static final int SILVER_PATHS = 1000;
    private static final long SEED = 1;

    private final Horizon horizon;
    private final BatchRunner runner;

    Solver(Horizon horizon, BatchRunner runner) {
        this.horizon = horizon;
        this.runner = runner;
    }

    Solution solve(Method method) {
        Refusals.check(horizon.item(), method, horizon.features());
        if (!horizon.thorough()
                && Newsvendor.decides(horizon.item(), method)
                && horizon.features().exact().cover(horizon.item())) {
            return Solution.of(
                    method == Method.AUTO ? Method.EXACT : method,
                    Newsvendor.policy(horizon),
                    () -> Newsvendor.outlook(horizon));
        }
        return switch (method) {
            case AUTO -> auto();
            case EXACT ->
                exact(horizon.thorough() ? Exact.MOST_STEPS : EXACT_DAILY_STEPS)
                        .orElseThrow(() -> Refusals.tooLarge(horizon.item(), Exact.states(horizon)));
            case LOOKAHEAD -> lookahead();
            case SILVER -> silver();
            case SILVER_SIMULATED -> silverSimulated();
            case FIXED_QUANTITIES -> new FixedPlans(horizon, runner).quantities();
            case FIXED_TIMING -> new FixedPlans(horizon, runner).levels();
            case PAR -> new ParLevel(horizon, finite(), runner).solve();
        };
    }

    private Solution auto() {
        if (horizon.item().service() != null) {
            boolean fixes =
                    !horizon.item().endless() && horizon.features().paths().cover(horizon.item());
            return solve(fixes ? Method.FIXED_TIMING : Method.PAR);
        }

        return exact(horizon.thorough() ? AUTO_STEPS : AUTO_DAILY_STEPS).orElseGet(this::lookahead);
    }

    private Optional<Solution> exact(double steps) {
        return Exact.within(horizon, steps)
                .map(exact -> new Solution(
                        Method.EXACT, exact.policy(), exact::outlook, exact, Tuning.NONE, List.of(), List.of()));
    }

    private Solution lookahead() {
        Lookahead lookahead = Lookahead.tuned(finite());
        Policy policy = repeating(lookahead);
        Policy base = repeating(lookahead.baseRule());
        // Thousands of items cannot each afford a rollout on every day of every sample path.
        Evaluation evaluation = horizon.thorough()
                ? new Evaluation(horizon, policy).costing(lookahead.nanosPerOrder(), base)
                : new Evaluation(horizon, (period, states) -> (period == 0 ? policy : base).orders(period, states));
        return new Solution(
                Method.LOOKAHEAD,
                policy,
                evaluation::run,
                null,
                lookahead.tuning(),
                List.of(),
                List.of(),
                horizon.thorough() ? null : lookahead.stored());
    }

    private Solution silver() {
        Horizon finite = finite();
        double width = IntStream.range(0, finite.periods())
                .map(period ->
                        finite.demand(period).most() - finite.demand(period).least())
                .average()
                .orElse(0);
        double nanos = 10_000 + (width * width / 2 + 30 * width) * Math.pow(Silver.periodsSeen(finite, 0), 1.5);
        if (nanos > MOST_NANOS_FOR_SILVER) {
            throw Refusals.cannot(horizon.item(), Method.SILVER, "tabulate demand this large", "silver-simulated");
        }
        return slow(Method.SILVER, Silver.analytical(finite), finite, nanos);
    }

    private Solution silverSimulated() {
        Horizon finite = finite();
        SilverSearch search = silverSearch(finite.problem());
        Policy policy = (period, states) -> states.isEmpty()
                ? new int[0]
                : runner
                        .run(
                                search,
                                states.stream()
                                        .map(state -> new SilverSearch.Situation(period, state))
                                        .toList())
                        .stream()
                        .mapToInt(SilverSearch.Order::quantity)
                        .toArray();
        return slow(
                Method.SILVER_SIMULATED, policy, finite, search.work(new SilverSearch.Situation(0, finite.start())));
    }

    static SilverSearch silverSearch(Problem problem) {
        return new SilverSearch(problem, SILVER_PATHS, SEED);
    }

    private Solution slow(Method method, Policy policy, Horizon finite, double nanos) {
        return Solution.of(
                method,
                repeating(policy),
                () -> new Evaluation(horizon, repeating(policy))
                        .costing(nanos, repeating(Lookahead.tuned(finite).baseRule()))
                        .run());
    }

    private Horizon finite() {
        return horizon.item().endless() ? new Horizon(horizon.problem().unrolled(), horizon.features()) : horizon;
    }

    /** An endless horizon keeps to the first round of the policy for its unrolled form. */
    private Policy repeating(Policy policy) {
        return (period, states) -> policy.orders(period % horizon.periods(), states);
    }
}
