package dev.leeway.inventory.internal.joint;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.PricedChoice;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One location's items, and its schedule: from each period with an order, the period of the next. */
final class Location {
    /** So many longer cycles running may be dearer before the search gives up, since a weekend can hide a better one. */
    private static final int PATIENCE = 2;

    final List<ItemPaths> items;
    final int[] next;

    private final JointProblem problem;
    private final int end;
    private final int life;
    private final double[] discount;

    /** The periods that take an order. */
    private final int[] chances;

    /** By period: the fees from its order on. */
    private final double[] fees;

    /** By period and item: the stock that the period's order is expected to find. */
    private final @Nullable Batches[][] stocks;

    /** By period and item: whether the capacity has cut its order. */
    private final boolean[][] cut;

    /** Its part of the capacity for each chance that a delivery lasts; infinite if it can count on all of it. */
    private double share = Double.POSITIVE_INFINITY;

    /** How many chances the cycle that was chosen last passes over. */
    private int skipped;

    /**
     * An order in one period, followed by one in {@code second}.
     *
     * @param score of the best that its lines can do within the minimum and the capacity; infinite if they cannot
     */
    record Cycle(int period, int second, List<Candidates> lines, double fees, double capacity, double score) {
        Choice.Order order(double without) {
            return new Choice.Order(
                    fees, without, lines.stream().map(Candidates::line).toList());
        }

        /** If each line has what is best for it alone. */
        int[] own() {
            return lines.stream().mapToInt(Candidates::best).toArray();
        }

        double load() {
            return load(own());
        }

        double load(int[] points) {
            return sum(points, Item::load);
        }

        double value(int[] points) {
            return sum(points, item -> item.costs().unit());
        }

        private double sum(int[] points, ToDoubleFunction<Item> perStep) {
            double sum = 0;
            for (int i = 0; i < points.length; i++) {
                sum += lines.get(i).at(points[i]).quantity()
                        * perStep.applyAsDouble(lines.get(i).paths.member.plain());
            }
            return sum;
        }
    }

    /** No order today, and the next in {@code second}. */
    record Wait(int second, PurchaseOrder.Sequel sequel) {}

    Location(JointProblem problem, List<Member> members) {
        this.problem = problem;
        end = problem.periods;
        items = members.stream().map(member -> new ItemPaths(problem, member)).toList();
        life = members.stream().mapToInt(Member::life).max().orElseThrow();
        discount = problem.discounts(members.getFirst());
        chances = IntStream.range(0, end).filter(this::takesOrder).toArray();
        fees = new double[end + 1];
        stocks = new Batches[end][items.size()];
        cut = new boolean[end][items.size()];
        next = new int[end];
        for (int t = end - 1; t >= 0; t--) {
            next[t] = t + 1 == end || takesOrder(t + 1) ? t + 1 : next[t + 1];
        }
        for (int i = 0; i < items.size(); i++) {
            ItemPaths item = items.get(i);
            Batches start = item.start();
            stocks[0][i] = start;
            for (int t : chances) {
                item.rules[t] = new Candidates(problem, item, start, t, next[t], next).guessedRule();
            }
            lookAhead(i, new Candidates(problem, item, start, 0, next[0], next).guessedRule(), next[0]);
        }
    }

    boolean takesOrder(int period) {
        return items.stream().anyMatch(item -> item.takesOrder[period]);
    }

    double loadRate() {
        return items.stream()
                .mapToDouble(item -> item.rate() * item.member.plain().load())
                .sum();
    }

    void takeTurns(double part) {
        share = part;
    }

    /** Notes the stock that an item's later orders will find after this one today. */
    void lookAhead(int item, Rule today, int second) {
        items.get(item).follow(stock(0, item), 0, today, second, next, new ItemPaths.Observer() {
            @Override
            public void beforeOrder(int period, Batches stock) {
                if (period > 0) {
                    stocks[period][item] = stock.copy();
                }
            }
        });
    }

    private Batches stock(int period, int item) {
        return Objects.requireNonNull(stocks[period][item]);
    }

    /** The best order of a period, with the best period for the next. Those after it must have been fixed. */
    Cycle bestCycle(int period) {
        List<Integer> seconds = after(period);
        int from = problem.hasTiming() ? Math.min(Math.max(0, skipped - 1), seconds.size() - 1) : 0;
        Map<Integer, Cycle> tried = new HashMap<>(Map.of(from, cycle(period, seconds.get(from))));
        int best = from;
        for (int direction = 1; problem.hasTiming() && direction >= -1; direction -= 2) {
            int failures = 0;
            for (int at = from + direction; at >= 0 && at < seconds.size() && failures < PATIENCE; at += direction) {
                Cycle cycle = cycle(period, seconds.get(at));
                tried.put(at, cycle);
                double least = Objects.requireNonNull(tried.get(best)).score;
                // A tie goes to the shorter cycle.
                boolean better = cycle.score < least - direction * Choice.TIE;
                best = better ? at : best;
                failures = better || Double.isInfinite(least) ? 0 : failures + 1;
            }
        }
        skipped = best;
        return Objects.requireNonNull(tried.get(best));
    }

    /** The periods that the next order could be in, and last of all the end. */
    private List<Integer> after(int period) {
        List<Integer> later = new ArrayList<>();
        IntStream.of(chances).filter(t -> t > period).forEach(later::add);
        later.add(end);
        return later;
    }

    Cycle cycle(int period, int second) {
        double capacity = Math.min(
                Objects.requireNonNullElse(problem.supplier.capacity(), Double.POSITIVE_INFINITY),
                share
                        * Math.max(
                                1,
                                IntStream.of(chances)
                                        .filter(t -> t >= period && t < second)
                                        .count()));
        List<Candidates> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            lines.add(new Candidates(problem, items.get(i), stock(period, i), period, second, next));
        }
        lines.forEach(Candidates::search);
        int arrival = problem.arrival[period];
        int until = Math.clamp(second < end ? problem.arrival[second] : end, arrival + 1, arrival + life);
        double fee = problem.supplier.fee() * discount[period] * problem.weight(arrival, until) + fees[second];
        var free = new Cycle(
                period,
                second,
                lines,
                fee,
                capacity,
                fee
                        + lines.stream()
                                .mapToDouble(line -> line.at(line.best()).score())
                                .sum());
        double missing = problem.supplier.minimumValue() - free.value(free.own());
        boolean overloaded = free.load() > capacity;
        if (missing <= 0 && !overloaded) {
            return free;
        }
        for (Candidates line : lines) {
            if (capacity < Double.POSITIVE_INFINITY) {
                line.tryLess();
            }
            if (line.isFree() && problem.supplier.minimumValue() > 0) {
                line.tryMore(overloaded ? problem.supplier.minimumValue() : missing, 0);
            }
        }
        var chosen = new PricedChoice(
                Choice.of(problem.supplier, List.of(free.order(Choice.MUST))).within(capacity));
        return new Cycle(
                period, second, lines, fee, capacity, chosen.fits() ? chosen.cost() : Double.POSITIVE_INFINITY);
    }

    /**
     * Makes a cycle the schedule from its period on. Each item then follows its own level, and keeps to its part of the
     * minimum and of the capacity, so that it can be simulated on its own.
     *
     * @param points by line, as chosen within the terms
     * @param room the capacity over the load that was chosen
     */
    void fix(Cycle cycle, int[] points, double room) {
        next[cycle.period] = cycle.second;
        fees[cycle.period] = cycle.fees;
        double value = cycle.value(points);
        double part = value > 0 ? Math.min(1, problem.supplier.minimumValue() / value) : 0;
        for (int i = 0; i < points.length; i++) {
            Candidates line = cycle.lines.get(i);
            OrderTerms terms = items.get(i).member.plain().terms();
            double quantity = line.at(points[i]).quantity();
            cut[cycle.period][i] |= quantity < line.at(line.best()).quantity() - 1;
            boolean limited = room < Double.POSITIVE_INFINITY
                    && items.get(i).member.plain().load() > 0;
            // With room to spare, an item that seldom orders may still have its smallest lot.
            int most = !limited
                    ? terms.largest()
                    : Math.max(terms.nearest(room * quantity), points[i] >= line.best() ? terms.smallest() : 0);
            items.get(i).rules[cycle.period] =
                    line.isFree() ? line.rule(line.best()).within(terms.nearest(part * quantity), most) : Rule.NOTHING;
        }
    }

    /** The first delivery after today's, and within an item's shelf life, in which it will be cut. */
    @Nullable
    LocalDate firstCut(int item, int second) {
        for (int t = second;
                t < end
                        && problem.arrival[t]
                                < problem.arrival[0] + items.get(item).member.life();
                t = next[t]) {
            if (cut[t][item]) {
                return problem.date(problem.arrival[t]);
            }
        }
        return null;
    }

    /** The best schedule without an order today. */
    Wait bestWait() {
        Wait best = null;
        int failures = 0;
        for (int second : after(0)) {
            double cost = fees[second];
            double penalty = 0;
            for (int i = 0; i < items.size(); i++) {
                ItemPaths.Outcome outcome = items.get(i).follow(stock(0, i), 0, Rule.NOTHING, second, next, null);
                cost += outcome.cost();
                penalty += outcome.penalty();
            }
            if (best == null || cost + penalty < best.sequel.cost() + best.sequel.penalty() - Choice.TIE) {
                best = new Wait(second, sequel(cost, penalty, second));
                failures = 0;
            } else {
                failures++;
            }
            if (!problem.hasTiming() || failures > 2 * PATIENCE) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    PurchaseOrder.Sequel sequel(double cost, double penalty, int second) {
        return new PurchaseOrder.Sequel(cost, penalty, second < end ? problem.date(problem.arrival[second]) : null);
    }
}
