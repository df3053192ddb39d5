package dev.leeway.planning.orders.internal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.leeway.inventory.internal.supply.Choice;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.PricedChoice;
import dev.leeway.planning.internal.NativeSolvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks one quantity for each line with CP-SAT. Prices give it a first answer and a bound. Most quantities lie further above
 * that bound than the answer does, and are left out; if the two meet, there is nothing to solve.
 */
public final class SolvedChoice {
    /** For orders from a forecast, which is less certain than the last cent. */
    public static final Chooser DAILY = choice -> new SolvedChoice(choice).solve(0.01, 0.02);

    public static final Chooser THOROUGH = choice -> new SolvedChoice(choice).solve(1e-7, 5);

    /** The whole numbers into which the gap between the first answer and the bound is cut. */
    private static final double RESOLUTION = 1e7;

    private final Choice choice;
    private final PricedChoice priced;
    private final List<Option> options = new ArrayList<>();

    private record Option(int order, int line, int point, BoolVar taken) {}

    private SolvedChoice(Choice choice) {
        this.choice = choice;
        priced = new PricedChoice(choice);
    }

    /** @param work in CP-SAT's deterministic seconds, which count steps and so are the same on every machine */
    private int[][] solve(double tolerance, double work) {
        int[][] first = priced.quantities();
        double gap = priced.fits() ? priced.cost() - priced.bound() : Double.POSITIVE_INFINITY;
        if (gap <= tolerance) {
            return first;
        }
        NativeSolvers.await();
        CpModel model = model(first, gap);
        var solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxDeterministicTime(work)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setLinearizationLevel(2)
                .setCatchSigintSignal(false);
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the orders: " + model.validate());
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return first;
        }
        int[][] solved = new int[first.length][];
        Arrays.setAll(solved, order -> new int[first[order].length]);
        double[] costs =
                choice.orders().stream().mapToDouble(Choice.Order::without).toArray();
        for (Option option : options) {
            if (solver.booleanValue(option.taken)) {
                Choice.Order order = choice.orders().get(option.order);
                Choice.Line line = order.lines().get(option.line);
                solved[option.order][option.line] = line.quantities()[option.point];
                costs[option.order] =
                        (option.line == 0 ? order.fixed() : costs[option.order]) + line.costs()[option.point];
            }
        }
        return !priced.fits() || Arrays.stream(costs).sum() < priced.cost() - Choice.TIE ? solved : first;
    }

    private CpModel model(int[][] first, double gap) {
        var model = new CpModel();
        double scale = RESOLUTION / Math.min(gap, range());
        LinearExprBuilder cost = LinearExpr.newBuilder();
        LinearExprBuilder load = LinearExpr.newBuilder();
        for (int at = 0; at < first.length; at++) {
            Choice.Order order = choice.orders().get(at);
            boolean hinted =
                    order.without() == Choice.MUST || Arrays.stream(first[at]).anyMatch(each -> each > 0);
            BoolVar placed = model.newBoolVar("");
            model.addHint(placed, hinted ? 1 : 0);
            LinearExprBuilder value = LinearExpr.newBuilder().addTerm(placed, -choice.minimum());
            double fixed = order.fixed() - order.without();
            for (int i = 0; i < first[at].length; i++) {
                Choice.Line line = order.lines().get(i);
                double[] excess = priced.excess(at, i);
                double least = Arrays.stream(line.costs()).min().orElseThrow();
                fixed += least;
                LinearExprBuilder one = LinearExpr.newBuilder().addTerm(placed, -1);
                for (int point = 0; point < excess.length; point++) {
                    if (excess[point] <= gap + Choice.TIE) {
                        BoolVar taken = model.newBoolVar("");
                        model.addHint(taken, hinted && line.quantities()[point] == first[at][i] ? 1 : 0);
                        options.add(new Option(at, i, point, taken));
                        one.add(taken);
                        cost.addTerm(taken, whole((line.costs()[point] - least) * scale));
                        value.addTerm(taken, line.values()[point]);
                        load.addTerm(taken, line.loads()[point]);
                    }
                }
                model.addEquality(one, 0);
            }
            if (order.without() == Choice.MUST) {
                model.addEquality(placed, 1);
            } else {
                cost.addTerm(placed, whole(fixed * scale));
            }
            if (choice.minimum() > 0) {
                model.addGreaterOrEqual(value, 0);
            }
        }
        if (choice.capacity() != Choice.UNLIMITED) {
            model.addLessOrEqual(load, choice.capacity());
        }
        model.minimize(cost);
        return model;
    }

    /** The most by which two choices differ. It stands for the gap where there is no first answer. */
    private double range() {
        return Math.max(
                1e-6,
                choice.orders().stream()
                        .flatMap(order -> order.lines().stream())
                        .mapToDouble(line -> Arrays.stream(line.costs()).max().orElseThrow()
                                - Arrays.stream(line.costs()).min().orElseThrow())
                        .sum());
    }

    private static long whole(double scaled) {
        return Math.round(Math.clamp(scaled, -1e14, 1e14));
    }
}
