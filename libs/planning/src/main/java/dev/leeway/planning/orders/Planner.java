package dev.leeway.planning.orders;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.desk.OrderCurve;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Paths;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.horizon.Shelf;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.timing.SilverSearch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Answers a desk's request for a plan. The same request always gets the same plan, wherever its batches run. */
public final class Planner {
    private static final int TABLE_BYTES = 48_000;
    private static final int POINTS_ON_A_CURVE = 16;

    private Planner() {}

    /** @throws BadInputException if the method asked for cannot do this item; {@code auto} always can */
    public static Plan plan(PlanRequest request, BatchRunner runner) {
        var horizon = new Horizon(request.problem());
        return plan(request.from(), horizon, new Solver(horizon, runner).solve(request.method()), runner);
    }

    static Plan plan(LocalDate from, Horizon horizon, Solution solution, BatchRunner runner) {
        Exact exact = solution.exact();
        return new Plan(
                solution.method(),
                from,
                Problem.PLAN_DAYS,
                horizon.item().demand().stream().map(Demand::mean).toList(),
                exact == null ? null : exact.table(Problem.PLAN_DAYS, TABLE_BYTES),
                solution.tuning(),
                solution.method() == Method.SILVER_SIMULATED ? curves(horizon, runner) : List.of(),
                solution.levels().stream().limit(Problem.PLAN_DAYS).toList(),
                solution.quantities().stream().limit(Problem.PLAN_DAYS).toList(),
                solution.base());
    }

    /** Silver's order in today's state, and in typical states of each day, all in one batch. */
    private static List<OrderCurve> curves(Horizon horizon, BatchRunner runner) {
        List<NavigableMap<Integer, int[]>> days = IntStream.range(0, Problem.PLAN_DAYS)
                .mapToObj(day -> statesByPosition(horizon, day))
                .toList();
        List<SilverSearch.Situation> tasks = IntStream.range(0, days.size())
                .boxed()
                .flatMap(day -> days.get(day).values().stream().map(state -> new SilverSearch.Situation(day, state)))
                .toList();
        Iterator<SilverSearch.Order> orders =
                runner.run(Solver.silverSearch(horizon.problem()), tasks).iterator();
        List<OrderCurve> curves = new ArrayList<>();
        for (NavigableMap<Integer, int[]> day : days) {
            List<Integer> quantities = new ArrayList<>();
            day.forEach((_, _) -> quantities.add(orders.next().quantity()));
            curves.add(new OrderCurve(List.copyOf(day.keySet()), quantities));
        }
        return curves;
    }

    private static NavigableMap<Integer, int[]> statesByPosition(Horizon horizon, int day) {
        int most = horizon.high(day, day + horizon.leadTime() + horizon.gap(day), 3);
        int least = horizon.shelf().backlog() ? -most : 0;
        List<int[]> states = new ArrayList<>();
        for (int point = 0; point <= POINTS_ON_A_CURVE; point++) {
            states.add(typical(horizon, day, least + (int) ((long) (most - least) * point / POINTS_ON_A_CURVE)));
        }
        if (day == 0) {
            states.add(horizon.start());
        }
        int[] positions = Paths.of(horizon, states).usablePositions(day, horizon.gap(day));
        NavigableMap<Integer, int[]> byPosition = new TreeMap<>();
        for (int i = 0; i < positions.length; i++) {
            byPosition.put(positions[i], states.get(i));
        }
        return byPosition;
    }

    /** Each delivery on its way meets its own day's mean demand, and the freshest batch holds the rest. */
    private static int[] typical(Horizon horizon, int day, int position) {
        Shelf shelf = horizon.shelf();
        int[] state = new int[shelf.places() + 1];
        int left = Math.max(0, position);
        for (int wait = 0; wait < shelf.leadTime() - 1; wait++) {
            state[shelf.ages() - 1 + wait] =
                    (int) Math.min(left, Math.round(horizon.demand(day + wait).mean()));
            left -= state[shelf.ages() - 1 + wait];
        }
        state[Math.max(0, shelf.places() - 2)] += left;
        state[shelf.places()] = Math.max(0, -position);
        return state;
    }
}
