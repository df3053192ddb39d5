package dev.leeway.planning.fleet;

import dev.leeway.planning.fleet.Programme.Row;
import dev.leeway.planning.fleet.Programme.Variable;
import dev.leeway.planning.fleet.Solvers.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a season's programme apart in time. Branch and bound on a whole year multiplies the choices of weeks that
 * hardly touch each other; a few weeks at a time it only adds them.
 *
 * <p><b>A bound.</b> Rows that tie stretches together are replaced by their duals in the relaxation (a Lagrangian
 * relaxation), and each stretch is solved in whole numbers. What they cost above their relaxations adds to the bound.
 *
 * <p><b>A schedule.</b> Stretch after stretch is solved in whole numbers and fixed, with a few relaxed shifts beyond it
 * and the rest of the season priced by the duals of a fresh relaxation.
 */
final class Stretches {
    /** A size at which a stretch solves in a fraction of a second, and little is lost at its ends. */
    static final int WHOLE_NUMBERS = 320;

    private static final int SHIFTS_AHEAD = 10;
    /** The share of the gap that the stretches may leave open between them. */
    private static final double OWN_GAP = 0.12;
    /** How far from its dual a stretch is charged for leaving more, or credited for leaving less, to later ones. */
    private static final double MARGIN = 0.1;

    private final Programme whole;
    private final Deadline deadline;
    private final double gap;
    /** The first shift after each stretch. */
    private final List<Integer> ends = new ArrayList<>();

    Stretches(Programme whole, int wholeNumbers, double gap, Deadline deadline) {
        this.whole = whole;
        this.gap = gap;
        this.deadline = deadline;
        var byShift = new TreeMap<Integer, Integer>();
        whole.variables.stream().filter(Variable::whole).forEach(each -> byShift.merge(each.shift(), 1, Integer::sum));
        int held = 0;
        for (Map.Entry<Integer, Integer> shift : byShift.entrySet()) {
            if (held >= wholeNumbers) {
                ends.add(shift.getKey());
                held = 0;
            }
            held += shift.getValue();
        }
        ends.add(Integer.MAX_VALUE);
    }

    /** Whether the programme is so small that it is better solved in one piece. */
    boolean areTooFew() {
        return ends.size() <= 3;
    }

    Optional<Double> bound() {
        return Solvers.relaxed(whole, deadline).map(relaxed -> {
            double[] known = constants();
            return relaxed.cost()
                    + IntStream.range(0, ends.size())
                            .parallel()
                            .mapToDouble(s -> excess(s == 0 ? 0 : ends.get(s - 1), ends.get(s), known, relaxed))
                            .sum();
        });
    }

    /** At least how much more a stretch costs in whole numbers than relaxed. */
    private double excess(int from, int to, double[] known, Solution relaxed) {
        IntPredicate within = shift -> shift >= from && shift < to;
        var part = new Part(known, within, within, relaxed, false);
        double[] values = Arrays.stream(part.origins)
                .mapToDouble(v -> relaxed.values()[v])
                .toArray();
        return Solvers.within(part.programme, 0, slack(relaxed), deadline)
                .map(solved -> Math.max(0, solved.bound() - part.programme.cost(values)))
                .orElse(0.0);
    }

    private double slack(Solution relaxed) {
        return OWN_GAP * Math.max(gap, 1e-4) * Math.abs(relaxed.cost()) / ends.size();
    }

    /** The cost of a schedule. */
    Optional<Double> schedule() {
        double[] known = constants();
        for (int end : ends) {
            boolean last = end == Integer.MAX_VALUE;
            var rest = new Part(known, shift -> true, shift -> false, null, false);
            Solution relaxed =
                    Solvers.relaxed(rest.programme, deadline).map(rest::expand).orElse(null);
            if (relaxed == null) {
                return Optional.empty();
            }
            IntPredicate fixing = shift -> last || (shift != Programme.SEASON && shift < end);
            var part = new Part(known, shift -> shift < (long) end + SHIFTS_AHEAD, fixing, relaxed, true);
            Solution solved =
                    Solvers.within(part.programme, 0, slack(relaxed), deadline).orElse(null);
            if (solved == null) {
                return Optional.empty();
            }
            for (int v = 0; v < part.origins.length; v++) {
                // Every variable is a count once the whole numbers are, so rounding removes only the solver's noise.
                if (fixing.test(whole.variables.get(part.origins[v]).shift())) {
                    known[part.origins[v]] = Math.rint(solved.values()[v]);
                }
            }
        }
        return Optional.of(whole.cost(known));
    }

    /** By variable: its value if it can have only one, and otherwise NaN. */
    private double[] constants() {
        return whole.variables.stream()
                .mapToDouble(each -> each.least() == each.most() ? each.least() : Double.NaN)
                .toArray();
    }

    /** The unknown variables of some shifts, with the rows that touch them. */
    private final class Part {
        final Programme programme = new Programme();
        /** By variable of the part, but for those that it adds: the same in the whole. */
        final int[] origins;

        private final double[] known;
        private final int[] place;
        private final List<Integer> rowOrigins = new ArrayList<>();

        /**
         * @param relaxed of the whole; it prices the rows that reach outside
         * @param paced whether a row over the whole season should also hold the part near the relaxation's share of it
         */
        Part(
                double[] known,
                IntPredicate inside,
                IntPredicate inWholeNumbers,
                @Nullable Solution relaxed,
                boolean paced) {
            this.known = known;
            origins = IntStream.range(0, known.length)
                    .filter(v -> Double.isNaN(known[v])
                            && inside.test(whole.variables.get(v).shift()))
                    .toArray();
            place = new int[known.length];
            Arrays.fill(place, -1);
            double[] costs = new double[origins.length];
            for (int v = 0; v < origins.length; v++) {
                place[origins[v]] = v;
                costs[v] = whole.variables.get(origins[v]).cost();
            }
            var kept = new ArrayList<Row>();
            var seasonal = new ArrayList<Row>();
            for (Row row : whole.rows) {
                if (!any(row, v -> place[v] >= 0)) {
                    continue;
                }
                if (relaxed == null || !any(row, this::isOutside)) {
                    kept.add(row);
                } else if (paced && isSeasonal(row)) {
                    seasonal.add(row);
                } else {
                    for (int k = 0; k < row.size; k++) {
                        if (place[row.variables[k]] >= 0) {
                            costs[place[row.variables[k]]] -= relaxed.duals()[row.index] * row.coefficients[k];
                        }
                    }
                }
            }
            for (int v = 0; v < origins.length; v++) {
                Variable each = whole.variables.get(origins[v]);
                programme.variable(
                        "", each.least(), each.most(), costs[v], each.whole() && inWholeNumbers.test(each.shift()));
            }
            kept.forEach(row -> copy(row, 0));
            if (relaxed != null) {
                seasonal.forEach(row -> pace(row, relaxed));
            }
        }

        private boolean isOutside(int variable) {
            return place[variable] < 0 && Double.isNaN(known[variable]);
        }

        private boolean isSeasonal(Row row) {
            return row.size > 2
                    && any(row, v -> place[v] >= 0 && whole.variables.get(v).shift() == Programme.SEASON);
        }

        private static boolean any(Row row, IntPredicate test) {
            for (int k = 0; k < row.size; k++) {
                if (test.test(row.variables[k])) {
                    return true;
                }
            }
            return false;
        }

        private Row copy(Row row, double outside) {
            double taken = outside;
            for (int k = 0; k < row.size; k++) {
                taken += Double.isNaN(known[row.variables[k]]) ? 0 : row.coefficients[k] * known[row.variables[k]];
            }
            Row copy = programme.between(row.least - taken, row.most - taken);
            for (int k = 0; k < row.size; k++) {
                if (place[row.variables[k]] >= 0) {
                    copy.add(place[row.variables[k]], row.coefficients[k]);
                }
            }
            rowOrigins.add(row.index);
            return copy;
        }

        private void pace(Row row, Solution relaxed) {
            double outside = 0;
            for (int k = 0; k < row.size; k++) {
                outside += isOutside(row.variables[k]) ? row.coefficients[k] * relaxed.values()[row.variables[k]] : 0;
            }
            double price = Math.abs(relaxed.duals()[row.index]);
            copy(row, outside)
                    .add(programme.amount(Math.abs(outside), (1 + MARGIN) * price), -1)
                    .add(programme.amount(Math.abs(outside), -(1 - MARGIN) * price), 1);
        }

        /** A solution of a part that has every unknown, as one of the whole. */
        Solution expand(Solution solved) {
            double[] values = known.clone();
            for (int v = 0; v < origins.length; v++) {
                values[origins[v]] = solved.values()[v];
            }
            double[] duals = new double[whole.rows.size()];
            for (int r = 0; r < rowOrigins.size(); r++) {
                duals[rowOrigins.get(r)] = solved.duals()[r];
            }
            return new Solution(whole.cost(values), whole.cost(values), values, duals);
        }
    }
}
