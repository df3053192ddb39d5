package dev.leeway.planning.orders;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Evaluation;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Policy;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.stock.OrderRule;
import dev.leeway.simulation.timing.Cycle;
import dev.leeway.simulation.timing.TimingSearch;
import dev.leeway.simulation.timing.Timings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The plans whose timings are fixed in advance.
 *
 * <ol>
 *   <li>Take as many periods as have a few thousand timings, and search them all, one subtree a task.
 *   <li>If the horizon is longer, keep the first half of the best plan, and search on from its end.
 *   <li>Size the chosen cycles again, on enough paths for the service level to hold on any others.
 * </ol>
 *
 * <p>A daily plan, which is remade every week, follows only the most promising branch.
 */
final class FixedPlans {
    private static final double TIMINGS_IN_A_WINDOW = 6000;
    private static final int LONGEST_WINDOW = 60;
    private static final int SUBTREES = 24;
    private static final int SEARCH_PATHS = 4000;
    private static final int DAILY_PATHS = 2000;
    private static final int PATHS_SHORT = 40;
    private static final int SIZING_PATHS = 200_000;
    private static final int MOST_DRAWS = 20_000_000;
    private static final long SEED = 2;

    private final Horizon horizon;
    private final BatchRunner runner;
    private final Timings timings;

    FixedPlans(Horizon horizon, BatchRunner runner) {
        this.horizon = horizon;
        this.runner = runner;
        timings = new Timings(horizon);
    }

    Solution quantities() {
        List<Integer> quantities = new ArrayList<>(Collections.nCopies(horizon.periods(), 0));
        cycles(false).forEach(cycle -> quantities.set(cycle.period(), cycle.size()));
        Policy policy = (period, states) ->
                states.stream().mapToInt(_ -> quantities.get(period)).toArray();
        List<OrderRule> rules = quantities.stream().map(OrderRule::fixed).toList();
        return new Solution(
                Method.FIXED_QUANTITIES,
                policy,
                () -> FreshPaths.outlook(horizon, policy, rules, runner),
                null,
                Tuning.NONE,
                List.of(),
                quantities);
    }

    Solution levels() {
        // Only the outlook needs the levels after a daily plan's own periods, unless a limit ties them together.
        boolean apart = !horizon.thorough() && horizon.terms().maxOrder() == OrderTerms.NO_LIMIT;
        List<Cycle> first = apart ? sized(true, List.of(), List.of(), Problem.PLAN_DAYS) : cycles(true);
        List<Level> levels = levelsOf(first);
        return new Solution(
                Method.FIXED_TIMING,
                Policy.of(horizon, levels::get),
                () -> {
                    List<Cycle> rest = apart ? sized(true, first, List.of(), timings.end()) : List.of();
                    List<Level> all = levelsOf(
                            Stream.concat(first.stream(), rest.stream()).toList());
                    return new Evaluation(horizon, Policy.of(horizon, all::get)).run();
                },
                null,
                Tuning.NONE,
                levels,
                List.of());
    }

    private List<Level> levelsOf(List<Cycle> cycles) {
        List<Level> levels = new ArrayList<>(Collections.nCopies(horizon.periods(), Level.NO_ORDER));
        cycles.forEach(cycle -> levels.set(cycle.period(), cycle.level(horizon)));
        return levels;
    }

    private List<Cycle> cycles(boolean levels) {
        boolean searches = horizon.thorough() && timings.count(0, timings.end()) > 1;
        List<Integer> lengths =
                searches ? search(levels).stream().map(Cycle::length).toList() : List.of();
        return sized(levels, List.of(), lengths, timings.end());
    }

    /** The cycles after the settled ones: of the given lengths, and then the most promising as far as {@code until}. */
    private List<Cycle> sized(boolean levels, List<Cycle> settled, List<Integer> lengths, int until) {
        int draws = MOST_DRAWS / Math.max(horizon.periods(), 2 * horizon.shelf().places());
        int paths = horizon.thorough() ? Math.min(SIZING_PATHS, draws) : dailyPaths();
        var branch = new TimingSearch.Subtree(settled, lengths, until, false, 1);
        return runner.run(new TimingSearch(horizon.problem(), levels, paths, SEED + 1), List.of(branch))
                .getFirst()
                .cycles();
    }

    /** Enough for some dozens of them to run short. */
    private int dailyPaths() {
        Service service = horizon.item().service();
        return service == null
                ? DAILY_PATHS
                : Math.clamp(Math.round(PATHS_SHORT / (1 - service.target())), DAILY_PATHS / 4, DAILY_PATHS);
    }

    private List<Cycle> search(boolean levels) {
        var search = new TimingSearch(horizon.problem(), levels, SEARCH_PATHS, SEED);
        List<Cycle> settled = new ArrayList<>();
        for (int from = 0; from < timings.end(); from = settled.getLast().end()) {
            int until = from + 1;
            while (until < Math.min(timings.end(), from + LONGEST_WINDOW)
                    && timings.count(from, until + 1) <= TIMINGS_IN_A_WINDOW) {
                until++;
            }
            List<Cycle> best = runner.run(search, subtrees(List.copyOf(settled), from, until)).stream()
                    .min(Comparator.comparingDouble(TimingSearch.Branch::cost))
                    .orElseThrow()
                    .cycles();
            for (Cycle cycle : best) {
                if (until == timings.end() || 2 * cycle.period() < from + until) {
                    settled.add(cycle);
                }
            }
        }
        return settled;
    }

    /** Splits the largest subtree by its next cycle until there are enough to share out. */
    private List<TimingSearch.Subtree> subtrees(List<Cycle> settled, int from, int until) {
        List<TimingSearch.Subtree> subtrees = new ArrayList<>();
        subtrees.add(new TimingSearch.Subtree(settled, List.of(), until, true, timings.count(from, until)));
        while (subtrees.size() < SUBTREES) {
            TimingSearch.Subtree largest =
                    Collections.max(subtrees, Comparator.comparingDouble(TimingSearch.Subtree::plans));
            if (largest.plans() < SUBTREES) {
                break;
            }
            subtrees.remove(largest);
            int period =
                    from + largest.lengths().stream().mapToInt(length -> length).sum();
            for (int length : timings.lengths(period)) {
                List<Integer> lengths = Stream.concat(largest.lengths().stream(), Stream.of(length))
                        .toList();
                subtrees.add(
                        new TimingSearch.Subtree(settled, lengths, until, true, timings.count(period + length, until)));
            }
        }
        return subtrees;
    }
}
