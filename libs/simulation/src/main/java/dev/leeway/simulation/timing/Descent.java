package dev.leeway.simulation.timing;

import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.simulation.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A depth-first search of one subtree. Plans that share their first cycles share those cycles' sample paths, and a
 * branch is dropped once its cost so far plus the bound on the rest is no better than the best plan known.
 */
final class Descent {
    /** Breaking the promise by a whole point costs as much as this many plans that order every period. */
    private static final double PENALTY = 1000;

    private static final int MOST_REPAIRS = 200;
    private static final int MOST_TRIES = 16;

    private final TimingTree tree;
    private final Horizon horizon;
    private final TimingSearch.Subtree task;
    private final Sizer sizer;
    private final int until;
    private final double penalty;
    private final List<Paths> byDepth = new ArrayList<>();
    private final List<Sizer.Trial> branch = new ArrayList<>();
    private TimingSearch.Branch best = new TimingSearch.Branch(List.of(), 0);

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
        best = tree.toBeat(task);
        byDepth.add(dive(task.lengths(), new int[horizon.periods()], 0));
        search(0);
        return best;
    }

    TimingSearch.Branch promising() {
        dive(List.of(), new int[horizon.periods()], until);
        return new TimingSearch.Branch(cycles(), estimate());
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
            if (estimate() < best.cost()) {
                best = new TimingSearch.Branch(cycles(), estimate());
            }
            return;
        }
        if (!branch.isEmpty() && bound() >= best.cost()) {
            return;
        }
        if (byDepth.size() == depth + 1) {
            byDepth.add(tree.paths());
        }
        for (Sizer.Trial child : children(byDepth.get(depth))) {
            branch.add(child);
            if (bound() < best.cost()) {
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

    /** Where the largest order is too small for a cycle, builds stock up before it, if need be with more orders. */
    private void repair() {
        int[] floors = new int[horizon.periods()];
        int[] tries = new int[horizon.periods()];
        int failing = 0;
        for (int repairs = 0; repairs < MOST_REPAIRS && failing < branch.size(); ) {
            Sizer.Trial trial = branch.get(failing);
            int period = trial.cycle().period();
            int helper = trial.shortfall() > 0 && tries[period] < MOST_TRIES ? helperOf(failing) : -1;
            if (helper < 0) {
                failing++;
                continue;
            }
            List<Integer> lengths =
                    new ArrayList<>(cycles().stream().map(Cycle::length).toList());
            Cycle cycle = branch.get(helper).cycle();
            if (helper < failing && cycle.period() + horizon.life() > period && hasRoom(branch.get(helper))) {
                int arrival = period + horizon.leadTime();
                double missing = trial.shortfall()
                        * horizon.mean(arrival, arrival + trial.cycle().length());
                floors[cycle.period()] = cycle.size() + (int) Math.ceil(missing * ++tries[period]);
            } else {
                int first = horizon.gap(cycle.period());
                lengths.set(helper, first);
                lengths.add(helper + 1, cycle.length() - first);
                failing = helper;
            }
            dive(lengths, floors, until);
            repairs++;
        }
    }

    /** The latest cycle that can bring more to a failing one, by a larger order or by a second; -1 if none can. */
    private int helperOf(int failing) {
        int needed = branch.get(failing).cycle().period();
        for (int i = failing; i >= 0 && branch.get(i).cycle().end() + horizon.life() > needed + 1; i--) {
            Cycle cycle = branch.get(i).cycle();
            boolean lasts = i < failing && cycle.period() + horizon.life() > needed;
            if ((lasts && hasRoom(branch.get(i))) || cycle.length() > horizon.gap(cycle.period())) {
                return i;
            }
        }
        return -1;
    }

    private boolean hasRoom(Sizer.Trial trial) {
        return horizon.takesOrder(trial.cycle().period())
                && trial.ordered() < horizon.terms().largest() - 0.5;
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
