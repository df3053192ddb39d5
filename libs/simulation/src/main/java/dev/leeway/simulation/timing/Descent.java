package dev.leeway.simulation.timing;

import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.simulation.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search of one subtree. Plans that share their first cycles share those cycles' sample paths, and a
 * branch is dropped once its cost so far plus the bound on the rest is no better than the best plan known.
 */
final class Descent {
    /** Breaking the promise by a whole point costs as much as this many plans that order every period. */
    private static final double PENALTY = 1000;

    private static final int MOST_REPAIRS = 200;

    private final TimingTree tree;
    private final Horizon horizon;
    private final TimingSearch.Subtree task;
    private final Sizer sizer;
    private final int until;
    private final double penalty;
    private final List<Paths> byDepth = new ArrayList<>();
    private final List<Sizer.Trial> branch = new ArrayList<>();
    private TimingSearch.Branch best = new TimingSearch.Branch(List.of(), Double.MAX_VALUE);
    private double toBeat;

    Descent(TimingTree tree, TimingSearch.Subtree task) {
        this.tree = tree;
        this.horizon = tree.horizon;
        this.task = task;
        sizer = tree.sizer();
        until = Math.min(task.until(), tree.timings.end());
        double units = horizon.mean(0, horizon.periods());
        penalty = PENALTY * (1 + horizon.costs().of(horizon.periods(), units, units, 0, units));
    }

    TimingSearch.Branch best() {
        if (!task.exhaustive()) {
            dive(task.lengths(), new int[horizon.periods()], until);
            repair();
            return new TimingSearch.Branch(cycles(), cost());
        }
        toBeat = tree.toBeat(task);
        toBeat += 1e-9 * Math.abs(toBeat) + 1e-9;
        byDepth.add(dive(task.lengths(), new int[horizon.periods()], 0));
        search(0);
        return best;
    }

    double promisingCost() {
        dive(List.of(), new int[horizon.periods()], until);
        return estimate();
    }

    /** Takes the given lengths, then the most promising ones as far as {@code reach}, and returns the stock then. */
    private Paths dive(List<Integer> lengths, int[] floors, int reach) {
        Paths paths = tree.paths();
        paths.reset(horizon.start());
        task.settled().forEach(cycle -> sizer.advance(paths, cycle));
        branch.clear();
        while (branch.size() < lengths.size() || period() < reach) {
            Cancellation.check();
            Sizer.Trial next = branch.size() < lengths.size()
                    ? sizer.best(paths, period(), lengths.get(branch.size()), floors[period()])
                    : children(paths).getFirst();
            sizer.advance(paths, next.cycle());
            branch.add(next);
        }
        return paths;
    }

    private void search(int depth) {
        Cancellation.check();
        if (period() >= until) {
            if (estimate() < toBeat) {
                toBeat = estimate();
                best = new TimingSearch.Branch(cycles(), toBeat);
            }
            return;
        }
        if (!branch.isEmpty() && bound() >= toBeat) {
            return;
        }
        if (byDepth.size() == depth + 1) {
            byDepth.add(tree.paths());
        }
        for (Sizer.Trial child : children(byDepth.get(depth))) {
            branch.add(child);
            if (bound() < toBeat) {
                byDepth.get(depth + 1).copy(byDepth.get(depth));
                sizer.advance(byDepth.get(depth + 1), child.cycle());
                search(depth + 1);
            }
            branch.removeLast();
        }
    }

    /** The next cycles, most promising first. A long cycle without an order is only a run of short ones. */
    private List<Sizer.Trial> children(Paths paths) {
        List<Sizer.Trial> children = new ArrayList<>();
        for (int length : tree.timings.lengths(period())) {
            Sizer.Trial child = sizer.best(paths, period(), length, 0);
            if (children.isEmpty() || child.cycle().size() > 0) {
                children.add(child);
            }
        }
        if (children.size() > 1) {
            children.sort(Comparator.comparingDouble(child -> charged(child) + rest(child) - ordersSpared(child)));
        }
        return children;
    }

    /** Raises the nearest earlier order that still lasts, while a cycle falls short for a limit on its own. */
    private void repair() {
        List<Integer> lengths = cycles().stream().map(Cycle::length).toList();
        int[] floors = new int[horizon.periods()];
        int[] tries = new int[branch.size()];
        int failing = 0;
        for (int repairs = 0; repairs < MOST_REPAIRS && failing < branch.size(); ) {
            Sizer.Trial trial = branch.get(failing);
            Cycle helper = trial.shortfall() > 0 && tries[failing] < 12 ? helperOf(failing) : null;
            if (helper == null) {
                failing++;
                continue;
            }
            int arrival = trial.cycle().period() + horizon.leadTime();
            double missing = trial.shortfall()
                    * horizon.mean(arrival, arrival + trial.cycle().length());
            floors[helper.period()] = helper.size() + (int) Math.ceil(missing * (1 + tries[failing]++));
            dive(lengths, floors, until);
            repairs++;
        }
    }

    private @Nullable Cycle helperOf(int failing) {
        int needed = branch.get(failing).cycle().period();
        for (int i = failing - 1; i >= 0; i--) {
            Sizer.Trial earlier = branch.get(i);
            int period = earlier.cycle().period();
            if (period + horizon.life() > needed
                    && horizon.takesOrder(period)
                    && earlier.ordered() < horizon.terms().largest() - 0.5) {
                return earlier.cycle();
            }
        }
        return null;
    }

    private int period() {
        if (branch.isEmpty()) {
            return task.settled().isEmpty() ? 0 : task.settled().getLast().end();
        }
        return branch.getLast().cycle().end();
    }

    private List<Cycle> cycles() {
        return branch.stream().map(Sizer.Trial::cycle).toList();
    }

    private double cost() {
        double cost = 0;
        for (Sizer.Trial trial : branch) {
            cost += charged(trial);
        }
        return cost;
    }

    private double estimate() {
        return branch.isEmpty() ? 0 : cost() + rest(branch.getLast());
    }

    private double bound() {
        return estimate() - ordersSpared(branch.getLast());
    }

    private double charged(Sizer.Trial trial) {
        return trial.cost() + penalty * Math.max(0, trial.shortfall());
    }

    private double rest(Sizer.Trial last) {
        int period = last.cycle().end();
        return period == tree.timings.end()
                ? 0
                : tree.bound(period) - sizer.weight(period) * horizon.costs().unit() * last.carried();
    }

    /** The bound starts from an empty shelf, so it counts orders that a large carried stock makes needless. */
    private double ordersSpared(Sizer.Trial last) {
        int arrival = last.cycle().end() + horizon.leadTime();
        int spared = 0;
        double demand = 0;
        for (int period = arrival; period < horizon.periods(); period++) {
            demand += horizon.demand(period).mean();
            if (demand > last.carried()) {
                break;
            }
            spared += horizon.demand(period).mean() > 0 ? 1 : 0;
        }
        return spared * horizon.costs().order();
    }
}
