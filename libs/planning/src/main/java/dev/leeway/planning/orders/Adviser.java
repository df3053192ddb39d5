package dev.leeway.planning.orders;

import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Reason;
import dev.leeway.inventory.exact.Exact;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Expected;
import dev.leeway.inventory.horizon.Horizon;
import dev.leeway.inventory.horizon.Level;
import dev.leeway.inventory.horizon.Outlook;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.planning.orders.internal.JointAdviser;
import dev.leeway.simulation.BatchRunner;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans one item, from its own demand or from a forecast, and says what to expect. */
public final class Adviser {
    private static final int LONGEST_WINDOW = 28;
    private static final double SAMPLING_SLACK = 0.01;

    private final Item terms;

    /** In steps. */
    private final Horizon horizon;

    private final Solution solution;

    private Adviser(Item terms, Problem problem, Method method, BatchRunner runner) {
        this.terms = terms;
        horizon = new Horizon(problem);
        solution = new Solver(horizon, runner).solve(method);
    }

    /** For the item's own demand, whose first period falls on {@code first}. */
    public static Advice advise(Item item, LocalDate first, Method method, BatchRunner runner) {
        if (PlainTerms.needsJointPlanner(item)) {
            Refusals.check(item, method);
            return JointAdviser.advise(List.of(item), first, method).getFirst();
        }
        var adviser = new Adviser(item, Problem.of(PlainTerms.of(item), first), method, runner);
        int order = adviser.solution.policy().order(0, adviser.horizon.start());
        return adviser.advice(
                order,
                Integer.MAX_VALUE,
                Reason.inPeriods(adviser.horizon, item).of(order),
                List.of(),
                0);
    }

    /** Today's order, which is the one that a desk with a fresh plan would place. */
    public static Advice advise(Item item, Forecast forecast, Method method, BatchRunner runner) {
        if (PlainTerms.needsJointPlanner(item)) {
            Refusals.check(item.emptied(), method);
            return JointAdviser.advise(List.of(item), List.of(forecast)).getFirst();
        }
        Desk desk = Desk.open(item, method, forecast);
        Item plain = PlainTerms.of(desk.item());
        Forecast inSteps = PlainTerms.of(forecast, item.step());
        FirmDemand rest = FirmDemand.setApart(plain, PlainTerms.of(desk.stock(), item.step()), inSteps);
        var adviser = new Adviser(item, Problem.daily(plain, rest.stock(), rest.forecast()), method, runner);
        Decision decision = desk.adopt(Planner.plan(forecast.from(), adviser.horizon, adviser.solution, runner))
                .decide()
                .decision();
        int window = item.shelfLife() > LONGEST_WINDOW ? 0 : item.shelfLife();
        return adviser.advice(
                decision.quantity(),
                item.leadTime() + Math.max(Problem.PLAN_DAYS, window),
                decision.reason(),
                decision.doubts(),
                FirmDemand.between(inSteps, item.leadTime(), adviser.horizon.periods()));
    }

    /** {@code firm} units are bought on top of what the method planned. */
    private Advice advice(int order, int windowEnd, String reason, List<String> doubts, double firm) {
        Outlook outlook = solution.evaluation().get();
        Exact exact = solution.exact();
        Costs rates = horizon.costs();
        Expected all = outlook.weighted();
        double cost = exact == null ? all.cost(rates) : exact.cost();
        // The programme knows the total better than the forward pass that splits it.
        double scale = all.cost(rates) == 0 ? 1 : cost / all.cost(rates);
        Expected window =
                outlook.sum(horizon.leadTime() < outlook.periods().size() ? horizon.leadTime() : 0, windowEnd);
        double gone = window.demand() - window.unserved() + window.wasted();
        double wasted = PlainTerms.thrownAway(terms) * window.wasted();
        boolean endless = horizon.item().endless();
        int shown = horizon.thorough() ? horizon.periods() : Problem.PLAN_DAYS;
        return new Advice(
                horizon.item().name(),
                solution.method(),
                order,
                cost + rates.unit() * firm,
                exact == null ? outlook.margin() : 0,
                new Advice.Parts(
                        scale * rates.order() * all.orders(),
                        scale * rates.unit() * all.ordered() + rates.unit() * firm,
                        scale * rates.holding() * all.held(),
                        scale * rates.waste() * all.wasted(),
                        scale * rates.shortage() * all.lacking()),
                endless ? 0 : horizon.periods(),
                cutOffMass(),
                window.fillRate(),
                terms.step() * (endless ? wasted / (outlook.periods().size() - horizon.leadTime()) : wasted),
                gone > 0 ? wasted / gone : 0,
                outlook.periods().stream()
                        .limit(endless ? 0 : shown)
                        .map(Expected::fillRate)
                        .toList(),
                solution.quantities().stream().limit(shown).toList(),
                solution.levels().stream().limit(shown).map(Level::upTo).toList(),
                reason,
                warnings(outlook, window),
                doubts);
    }

    private @Nullable Double cutOffMass() {
        Exact exact = solution.exact();
        if (exact != null) {
            return exact.cutOffMass();
        }
        // Independent periods are solved without bounds, so only the tails of demand are cut off.
        return solution.method() == Method.EXACT
                ? IntStream.range(0, horizon.periods())
                        .mapToDouble(period -> horizon.demand(period).cutOff())
                        .sum()
                : null;
    }

    private List<String> warnings(Outlook outlook, Expected window) {
        Service service = horizon.item().service();
        if (service == null || horizon.item().endless()) {
            return List.of();
        }
        boolean eachPeriod = horizon.thorough()
                && solution.method() != Method.PAR
                && service.measure() != Service.Measure.FILL_RATE_PER_CYCLE;
        List<Integer> missed = IntStream.range(0, horizon.periods())
                .filter(period ->
                        eachPeriod && missed(service, outlook.periods().get(period)))
                .mapToObj(period -> period + 1)
                .toList();
        double slack = horizon.thorough() ? SAMPLING_SLACK : 5 * SAMPLING_SLACK;
        boolean missedOnTheWhole = !eachPeriod
                && service.measure() != Service.Measure.IN_STOCK
                && window.fillRate() < service.target() - slack;
        if (!missed.isEmpty() || missedOnTheWhole) {
            return List.of(horizon.item().name() + ": the service level is not met"
                    + (missed.isEmpty() ? "" : " in periods " + missed)
                    + ". Check that leadTime, orderDays, shelfLife and maxOrder let stock reach every period.");
        }
        return List.of();
    }

    private static boolean missed(Service service, Expected period) {
        double reached = service.measure() == Service.Measure.IN_STOCK ? 1 - period.stockOuts() : period.fillRate();
        return period.demand() > 0 && reached < service.target() - SAMPLING_SLACK;
    }
}
