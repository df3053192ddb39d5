package dev.leeway.inventory.internal.supply;

import java.util.Arrays;
import java.util.List;

/**
 * Chooses by prices: a charge on load until the orders fit the capacity, and for each order a bonus on value until it
 * reaches the minimum. Single changes then use what room is left. The prices also bound the optimum from below.
 */
public final class PricedChoice {
    private static final int HALVINGS = 14;
    private static final int MOST_DOUBLINGS = 60;

    /** The points of an order that is not placed. Any other has one for each line. */
    private static final int[] NOT_PLACED = {};

    private final List<Choice.Order> orders;
    private final long minimum;
    private final long capacity;
    private final int[][] points;
    private final double[] bonuses;

    /** By order: the least cost at these prices if it is placed. */
    private final double[] floors;

    private double charge;
    private double bound;
    private long load;

    public PricedChoice(Choice choice) {
        orders = choice.orders();
        minimum = choice.minimum();
        capacity = choice.capacity();
        points = new int[orders.size()][];
        bonuses = new double[orders.size()];
        floors = new double[orders.size()];
        if (!fitsAt(0)) {
            findCharge();
        }
        bound = charge == 0 ? 0 : -charge * capacity;
        for (int order = 0; order < points.length; order++) {
            bound += Math.min(floors[order], orders.get(order).without());
        }
        improve();
    }

    /** By order and line. */
    public int[][] quantities() {
        int[][] quantities = new int[points.length][];
        for (int order = 0; order < points.length; order++) {
            List<Choice.Line> lines = orders.get(order).lines();
            int[] picked = points[order];
            quantities[order] = new int[lines.size()];
            for (int line = 0; line < picked.length; line++) {
                quantities[order][line] = lines.get(line).quantities()[picked[line]];
            }
        }
        return quantities;
    }

    public double cost() {
        double cost = 0;
        for (int order = 0; order < points.length; order++) {
            cost += cost(order, points[order]);
        }
        return cost;
    }

    /** Whether it keeps the terms. Only orders that must be placed can stand in the way. */
    public boolean fits() {
        for (int order = 0; order < points.length; order++) {
            if (points[order].length > 0 && value(order, points[order]) < minimum) {
                return false;
            }
        }
        return load <= capacity;
    }

    /** No choice that keeps the terms costs less. */
    public double bound() {
        return bound;
    }

    /** By how much any choice that has these points of a line lies above the bound, at least. */
    public double[] excess(int order, int line) {
        Choice.Line each = orders.get(order).lines().get(line);
        double placed = Math.max(0, floors[order] - orders.get(order).without());
        double least = priced(each, cheapest(each, bonuses[order]), bonuses[order]);
        double[] excess = new double[each.costs().length];
        Arrays.setAll(excess, point -> placed + priced(each, point, bonuses[order]) - least);
        return excess;
    }

    private void findCharge() {
        double high = scale(false);
        for (int round = 0; !fitsAt(high) && round < MOST_DOUBLINGS; round++) {
            high *= 2;
        }
        double low = 0;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (low + high) / 2;
            if (fitsAt(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        fitsAt(high);
    }

    /** A first guess at a price: how much cost varies with value, or with load. */
    private double scale(boolean ofValue) {
        double costs = 1e-9;
        double sizes = 1;
        for (Choice.Order order : orders) {
            for (Choice.Line line : order.lines()) {
                int last = line.costs().length - 1;
                costs += Math.abs(line.costs()[last / 2] - line.costs()[last]);
                sizes += ofValue ? line.values()[last] : line.loads()[last];
            }
        }
        return costs / sizes;
    }

    private boolean fitsAt(double price) {
        charge = price;
        load = 0;
        for (int order = 0; order < points.length; order++) {
            int[] picked = reachingMinimum(order);
            double without = orders.get(order).without();
            boolean worthIt = without == Choice.MUST
                    || (value(order, picked) >= minimum
                            && cost(order, picked) + charge * load(order, picked) < without - Choice.TIE);
            points[order] = worthIt ? picked : NOT_PLACED;
            load += load(order, points[order]);
        }
        return load <= capacity;
    }

    private int[] reachingMinimum(int order) {
        int[] plain = at(order, 0);
        if (value(order, plain) >= minimum) {
            return plain;
        }
        double high = scale(true) + charge;
        for (int round = 0; value(order, at(order, high)) < minimum; round++) {
            if (round == MOST_DOUBLINGS) {
                // It is out of reach, and to come nearer would only add waste.
                return at(order, 0);
            }
            high *= 2;
        }
        double low = 0;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (low + high) / 2;
            if (value(order, at(order, middle)) >= minimum) {
                high = middle;
            } else {
                low = middle;
            }
        }
        // Costs rise in straight lines once all is wasted, so a price alone would overshoot.
        int[] picked = at(order, low);
        topUp(order, picked);
        return picked;
    }

    private int[] at(int order, double bonus) {
        List<Choice.Line> lines = orders.get(order).lines();
        int[] picked = new int[lines.size()];
        double floor = orders.get(order).fixed() + bonus * minimum;
        for (int line = 0; line < picked.length; line++) {
            picked[line] = cheapest(lines.get(line), bonus);
            floor += priced(lines.get(line), picked[line], bonus);
        }
        bonuses[order] = bonus;
        floors[order] = floor;
        return picked;
    }

    private int cheapest(Choice.Line line, double bonus) {
        int best = 0;
        double least = priced(line, 0, bonus);
        for (int point = 1; point < line.costs().length; point++) {
            double cost = priced(line, point, bonus);
            if (cost < least - Choice.TIE) {
                least = cost;
                best = point;
            }
        }
        return best;
    }

    private double priced(Choice.Line line, int point, double bonus) {
        return line.costs()[point] + charge * line.loads()[point] - bonus * line.values()[point];
    }

    /** Adds what costs least for the value that is still missing. */
    private void topUp(int order, int[] picked) {
        List<Choice.Line> lines = orders.get(order).lines();
        for (long missing = minimum - value(order, picked); missing > 0; missing = minimum - value(order, picked)) {
            int bestLine = 0;
            int bestPoint = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int line = 0; line < picked.length; line++) {
                Choice.Line each = lines.get(line);
                for (int point = picked[line] + 1; point < each.costs().length; point++) {
                    long more = Math.min(missing, each.values()[point] - each.values()[picked[line]]);
                    double rate = (priced(each, point, 0) - priced(each, picked[line], 0)) / more;
                    if (more > 0 && rate < least) {
                        least = rate;
                        bestLine = line;
                        bestPoint = point;
                    }
                }
            }
            picked[bestLine] = bestPoint;
        }
    }

    /** Places the orders that there is room for after all, and then changes one line at a time while that saves. */
    private void improve() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int order = 0; order < points.length; order++) {
                while (points[order].length > 0 && changeOneLine(order)) {
                    changed = true;
                }
                changed |= points[order].length == 0 && charge > 0 && placeInWhatIsLeft(order);
            }
        }
    }

    private boolean placeInWhatIsLeft(int order) {
        Choice.Order offer = orders.get(order);
        int[] picked = new int[offer.lines().size()];
        long room = capacity - load;
        if (load(order, picked) > room) {
            return false;
        }
        // As an order that must be placed, it is cut to fit instead of being dropped.
        var alone = new PricedChoice(
                new Choice(List.of(new Choice.Order(offer.fixed(), Choice.MUST, offer.lines())), minimum, room));
        if (!alone.fits() || alone.cost() >= offer.without() - Choice.TIE) {
            return false;
        }
        points[order] = alone.points[0];
        load += alone.load;
        return true;
    }

    private boolean changeOneLine(int order) {
        List<Choice.Line> lines = orders.get(order).lines();
        int[] picked = points[order];
        long spare = Math.max(0, value(order, picked) - minimum);
        long room = Math.max(0, capacity - load);
        int bestLine = -1;
        int bestPoint = 0;
        double most = 0;
        for (int line = 0; line < picked.length; line++) {
            Choice.Line each = lines.get(line);
            int now = picked[line];
            for (int point = 0; point < each.costs().length; point++) {
                double saving = each.costs()[now] - each.costs()[point];
                long more = each.loads()[point] - each.loads()[now];
                double rate = more > 0 && charge > 0 ? saving / more : saving;
                if (saving > Choice.TIE
                        && rate > most
                        && more <= room
                        && each.values()[now] - each.values()[point] <= spare) {
                    most = rate;
                    bestLine = line;
                    bestPoint = point;
                }
            }
        }
        if (bestLine >= 0) {
            long[] loads = lines.get(bestLine).loads();
            load += loads[bestPoint] - loads[picked[bestLine]];
            picked[bestLine] = bestPoint;
        }
        return bestLine >= 0;
    }

    private double cost(int order, int[] picked) {
        Choice.Order offer = orders.get(order);
        double cost = picked.length == 0 ? offer.without() : offer.fixed();
        for (int line = 0; line < picked.length; line++) {
            cost += offer.lines().get(line).costs()[picked[line]];
        }
        return cost;
    }

    private long value(int order, int[] picked) {
        long value = 0;
        for (int line = 0; line < picked.length; line++) {
            value += orders.get(order).lines().get(line).values()[picked[line]];
        }
        return value;
    }

    private long load(int order, int[] picked) {
        long sum = 0;
        for (int line = 0; line < picked.length; line++) {
            sum += orders.get(order).lines().get(line).loads()[picked[line]];
        }
        return sum;
    }
}
