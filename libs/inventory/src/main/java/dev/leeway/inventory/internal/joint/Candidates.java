package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Unmet;
import dev.leeway.inventory.horizon.Search;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.CostCurve;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The orders that have been tried for one item in one period, given the period of the next. Each is a point: today a
 * quantity, and later a level to order up to, since the stock is not known yet. Point 0 orders nothing.
 */
final class Candidates {
    private static final double USEFUL_SDS = 6;
    private static final double FEW_PATHS = 0.3;

    final ItemPaths paths;

    private final JointProblem problem;
    private final Item item;
    private final OrderTerms terms;
    private final Batches stock;
    private final int period;
    private final int second;
    private final int[] next;
    private final int arrival;
    private final int until;
    private final NavigableMap<Integer, ItemPaths.Outcome> tried = new TreeMap<>();
    private int best;

    Candidates(JointProblem problem, ItemPaths paths, Batches stock, int period, int second, int[] next) {
        this.problem = problem;
        this.paths = paths;
        this.stock = stock;
        this.period = period;
        this.second = second;
        this.next = next;
        item = paths.member.plain();
        terms = item.terms();
        arrival = Math.min(problem.arrival[period], problem.periods - 1);
        int own = second;
        while (own < problem.periods && !paths.takesOrder[own]) {
            own = next[own];
        }
        int end = own < problem.periods ? problem.arrival[own] : problem.periods;
        until = Math.clamp(end, arrival + 1, arrival + paths.member.life());
    }

    boolean isFree() {
        return paths.takesOrder[period] && (period > 0 || paths.member.settled() == null);
    }

    /** Finds the item's own best point. */
    void search() {
        int guessed = period > 0 && isFree() ? (int) Math.round(guess()) : 0;
        if (guessed > 0 && at(guessed).placed() < FEW_PATHS) {
            // These stocks say little of the level, and after another order today it may be needed.
            var empty = new Candidates(problem, paths, paths.empty(), period, second, next);
            empty.searchFreely();
            best = empty.best;
        } else if (isFree()) {
            searchFreely();
        } else {
            best = period == 0 ? Objects.requireNonNullElse(paths.member.settled(), 0) : 0;
        }
    }

    private void searchFreely() {
        int grain = grain();
        double stocked = period == 0 ? paths.usable(stock, period, until) : 0;
        int least = period == 0 ? terms.smallest() / grain : 1;
        var search =
                new Search(least, useful() / grain, point -> at(point * grain).score());
        double stride = Math.max(spread() / 2, period == 0 ? 0 : terms.packSize() / 3.0);
        int found = search.minimum((guess() - stocked) / grain, stride / grain, period == 0 ? 16 : 2);
        // Each number of deliveries to leave out has its own valley.
        for (int times = 2; item.costs().order() > 0 && times <= 8; times *= 2) {
            int other = Math.clamp((long) found * times, least, Math.max(least, useful() / grain));
            found = search.at(other) < search.at(found) ? search.minimum(other, stride / grain, 2) : found;
        }
        found *= grain;
        boolean mayDoWithout = found <= least * grain || item.costs().order() > 0 || terms.smallest() > 1;
        best = mayDoWithout && at(0).score() <= at(found).score() + Choice.TIE ? 0 : found;
    }

    /** For a first look at the stock that later periods will have. */
    Rule guessedRule() {
        if (period == 0) {
            return Rule.exactly(
                    isFree()
                            ? terms.nearest(guess() - paths.usable(stock, 0, until))
                            : Objects.requireNonNullElse(paths.member.settled(), 0));
        }
        return rule(isFree() ? (int) Math.max(0, Math.round(guess())) : 0);
    }

    private double guess() {
        Costs costs = item.costs();
        int cycle = until - arrival;
        double risk = (double) cycle / paths.member.life();
        double excess = costs.holding() * cycle + (costs.unit() + costs.waste()) * risk * risk;
        double chance = item.service() != null ? item.service().target() : gain() / (gain() + excess + 1e-9);
        if (chance <= 0 && item.displayMinimum() == 0) {
            return 0;
        }
        double level = mean(arrival, until) + Normal.quantile(Math.clamp(chance, 0.02, 0.98)) * spread();
        if (costs.order() > 0) {
            double economic = Math.sqrt(2 * costs.order() * paths.rate() / Math.max(1e-9, paths.member.earliness()));
            level = Math.max(level, Math.min(economic, mean(arrival, lastUseful())));
        }
        return Math.max(level, item.displayMinimum() + mean(arrival, until - 1));
    }

    private double gain() {
        return Math.max(
                0,
                item.costs().shortage()
                        - (item.unmet() == Unmet.BACKLOG ? 0 : item.costs().unit()));
    }

    /** The standard deviation of the demand that the order has to allow for. */
    private double spread() {
        int from = Math.max(period, arrival - paths.member.life() + 1);
        return Math.sqrt(Math.max(0, paths.varianceBefore[until] - paths.varianceBefore[from]));
    }

    private double mean(int from, int to) {
        return paths.before[to] - paths.before[from];
    }

    private int lastUseful() {
        return Math.min(problem.periods, arrival + paths.member.life());
    }

    /** No more than this could sell, or pay for an order's cost. */
    private int useful() {
        int end = lastUseful();
        double units = mean(period, end)
                + USEFUL_SDS * (1 + Math.sqrt(paths.varianceBefore[end]))
                + item.displayMinimum()
                + paths.member.stock().backlog();
        int most = (int) Math.min(OrderTerms.NO_LIMIT, Math.max(units, 2 * guess()));
        return period == 0 ? terms.covering(most) : most;
    }

    private int grain() {
        return period == 0 ? terms.packSize() : 1;
    }

    Rule rule(int point) {
        if (period == 0 || point == 0) {
            return Rule.exactly(point);
        }
        double reorderPoint = point;
        double fixed = item.costs().order();
        if (fixed > 0 && gain() > 0 && !paths.hasPromises()) {
            // To wait pays while its shortage costs less than ordering and holding do on average.
            double bearable =
                    Math.min(fixed, Math.sqrt(2 * fixed * paths.rate() * paths.member.earliness()) * (until - arrival));
            reorderPoint = Math.min(point, mean(arrival, until) + Normal.lacking(bearable / gain(), spread()));
            reorderPoint = Math.max(1, reorderPoint);
        }
        return new Rule((float) reorderPoint, point, until, 0, terms.largest());
    }

    ItemPaths.Outcome at(int point) {
        return tried.computeIfAbsent(point, _ -> paths.follow(stock, period, rule(point), second, next, null));
    }

    int best() {
        return best;
    }

    /** Tries points down to nothing, ever further apart. */
    void tryLess() {
        if (isFree() || period == 0) {
            int from = best;
            for (double gap = stride(); gap < from; gap = Math.max(gap + stride(), 1.5 * gap)) {
                tryNear(from - gap);
            }
            tryNear(period == 0 ? terms.smallest() : 0);
            at(0);
        }
    }

    /** Tries points upwards until the order is worth so much more, and at least so many. */
    void tryMore(double value, int points) {
        if (!paths.takesOrder[period]) {
            return;
        }
        double price = item.costs().unit();
        double wanted = Math.min(terms.largest(), at(best).quantity() + (price > 0 ? value / price : 0));
        double reached = at(best).quantity();
        double gap = stride();
        for (int count = 0; (count < points || reached < wanted) && best + gap < OrderTerms.NO_LIMIT; count++) {
            reached = at(near(best + gap)).quantity();
            gap = Math.max(gap + stride(), (count < 5 ? 1.5 : 2) * gap);
        }
    }

    /** Tries every quantity up to the largest so far, if there are no more than so many. */
    void tryAll(int most) {
        int last = tried.lastKey();
        for (int point = terms.smallest();
                paths.takesOrder[period] && last / terms.packSize() <= most && point <= Math.min(last, terms.largest());
                point += terms.packSize()) {
            at(point);
        }
    }

    /** Halves the gaps on both sides of a point. Returns whether there were any. */
    boolean tryAround(int point) {
        int known = tried.size();
        for (Integer other : new Integer[] {tried.lowerKey(point), tried.higherKey(point)}) {
            if (other != null && isFree()) {
                tryNear((other + (double) point) / 2);
            }
        }
        return tried.size() > known;
    }

    private double stride() {
        return Math.max(period == 0 ? terms.packSize() : Math.max(1, terms.packSize() / 2.0), spread() / 3);
    }

    private void tryNear(double point) {
        if (paths.takesOrder[period]) {
            at(near(point));
        }
    }

    private int near(double point) {
        return period == 0 ? terms.nearest(point) : (int) Math.round(point);
    }

    /** The points that may be chosen, with the value and the load of their mean orders. */
    Choice.Line line() {
        int[] points =
                isFree() ? tried.keySet().stream().mapToInt(Integer::intValue).toArray() : new int[] {best};
        var line = new Choice.Line(points, new double[points.length], new long[points.length], new long[points.length]);
        for (int i = 0; i < points.length; i++) {
            ItemPaths.Outcome outcome = at(points[i]);
            line.costs()[i] = outcome.score();
            line.values()[i] = Choice.scaled(outcome.quantity() * item.costs().unit());
            line.loads()[i] = Choice.scaled(outcome.quantity() * item.load());
        }
        return line;
    }

    /** Of today's order. A person's quantity may be one that the supplier does not accept, and is not among the points. */
    CostCurve curve() {
        List<Integer> points = tried.keySet().stream()
                .filter(point -> point == 0 || (paths.takesOrder[0] && terms.covering(point) == point))
                .toList();
        Costs costs = item.costs();
        return new CostCurve(
                points,
                points.stream().map(point -> at(point).cost()).toList(),
                paths.hasPromises()
                        ? points.stream().map(point -> at(point).penalty()).toList()
                        : List.of(),
                item.expires()
                        ? costs.unit() + costs.waste() + costs.holding() * (item.shelfLife() - 1)
                        : costs.holding() * (problem.periods - arrival));
    }
}
