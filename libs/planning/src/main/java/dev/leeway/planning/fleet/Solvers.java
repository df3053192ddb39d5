package dev.leeway.planning.fleet;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import dev.leeway.planning.internal.NativeSolvers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The OR-Tools solver that suits each kind of programme. Each answer is empty if there is no solution, or no time. */
final class Solvers {
    /** HiGHS would print its banner on standard output. */
    private static final String QUIET = "output_flag=false,threads=1";
    /** On a stretch of a few weeks these cost more time than they save. */
    private static final String PLAIN_SEARCH = ",mip_heuristic_run_rins=false,mip_heuristic_run_rens=false"
            + ",mip_heuristic_run_feasibility_jump=false,mip_heuristic_run_root_reduced_cost=false"
            + ",mip_allow_restart=false,mip_detect_symmetry=false";

    private Solvers() {}

    /**
     * @param bound no solution costs less
     * @param duals by row, for a relaxation only
     */
    record Solution(double cost, double bound, double[] values, double[] duals) {}

    /** The optimum when whole numbers may be fractions. */
    static Optional<Solution> relaxed(Programme programme, Deadline deadline) {
        return solve(model(programme, false), SolverType.CLP_LINEAR_PROGRAMMING, "", deadline, 0, 0);
    }

    /**
     * A solution proven within a share of the optimum, or within an amount. OR-Tools reports the cost in place of HiGHS's
     * bound, so the gap that was asked for is all that is known of it.
     */
    static Optional<Solution> within(Programme programme, double share, double amount, Deadline deadline) {
        String parameters = QUIET + ",mip_rel_gap=" + plain(share) + ",mip_abs_gap=" + plain(amount)
                + (amount > 0 ? PLAIN_SEARCH : "");
        return solve(
                model(programme, true),
                SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING,
                parameters,
                deadline,
                share,
                amount);
    }

    /** The optimum of a small programme, however long it takes. */
    static Optional<Solution> exactly(Programme programme) {
        var never = new Deadline(Programme.UNBOUNDED);
        return solve(model(programme, true), SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, "limits/gap = 0", never, 0, 0);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    private static Optional<Solution> solve(
            MPModelProto model, SolverType solver, String parameters, Deadline deadline, double share, double amount) {

        NativeSolvers.await();
        double seconds = deadline.secondsLeft();
        if (seconds <= 0) {
            return Optional.empty();
        }
        var request = MPModelRequest.newBuilder().setModel(model).setSolverType(solver);
        if (!parameters.isEmpty()) {
            request.setSolverSpecificParameters(parameters);
        }
        if (seconds < Programme.UNBOUNDED) {
            request.setSolverTimeLimitSeconds(seconds);
        }
        MPSolutionResponse response = MPSolver.solveWithProto(request.build());
        if (response.getStatus().name().matches(".*(INVALID|UNAVAILABLE).*")) {
            throw new IllegalStateException(solver + ": " + response.getStatus() + " " + response.getStatusStr());
        }
        if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
            return Optional.empty();
        }
        double cost = response.getObjectiveValue();
        return Optional.of(new Solution(
                cost,
                cost - Math.max(share * Math.abs(cost), amount),
                doubles(response.getVariableValueList()),
                doubles(response.getDualValueList())));
    }

    private static double[] doubles(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** In free MPS format. */
    static String mps(Programme programme) {
        NativeSolvers.await();
        var solver = new MPSolver("leeway", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            String fault = solver.loadModelFromProtoKeepNames(model(programme, true));
            if (!fault.isEmpty()) {
                throw new IllegalStateException(fault);
            }
            return solver.exportModelAsMpsFormat(false, false);
        } finally {
            solver.delete();
        }
    }

    private static MPModelProto model(Programme programme, boolean wholeNumbers) {
        var model = MPModelProto.newBuilder().setName("leeway").setObjectiveOffset(programme.constant);
        for (Programme.Variable each : programme.variables) {
            var variable = MPVariableProto.newBuilder()
                    .setLowerBound(each.least())
                    .setUpperBound(each.most())
                    .setObjectiveCoefficient(each.cost())
                    .setIsInteger(wholeNumbers && each.whole());
            model.addVariable(each.name().isEmpty() ? variable : variable.setName(each.name()));
        }
        for (Programme.Row each : programme.rows) {
            var row = MPConstraintProto.newBuilder().setLowerBound(each.least).setUpperBound(each.most);
            for (int k = 0; k < each.size; k++) {
                row.addVarIndex(each.variables[k]).addCoefficient(each.coefficients[k]);
            }
            model.addConstraint(row);
        }
        return model.build();
    }
}
