package dev.leeway.planning.orders;

import dev.leeway.core.Progress;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemOutput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.ItemStep;
import dev.leeway.inventory.internal.Newsvendor;
import dev.leeway.planning.orders.internal.EachItem;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.simulation.BatchRunner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** Runs a season day by day, seeing only the past. The services take the same steps, a message at a time. */
public final class Backtest {
    private Backtest() {}

    /** The best fixed level, and how it did. */
    public record Par(int level, Ledger ledger) {}

    /** One item, with no others to learn from. */
    public static ItemResult run(Season season, Method method, BatchRunner runner) {
        return run(List.of(season), method, runner).getFirst();
    }

    /** Items whose forecasts learn from each other. The results are in the order of the seasons. */
    public static List<ItemResult> run(List<Season> seasons, Method method, BatchRunner runner) {
        return run(seasons, method, runner, true, Progress.NONE);
    }

    /** @param progress hears of each model that has been trained, and then of each item that has been run */
    public static List<ItemResult> run(
            List<Season> seasons, Method method, BatchRunner runner, boolean keepDecisions, Progress progress) {
        NavigableMap<LocalDate, Shared> models =
                SeasonModels.train(seasons, (done, total) -> progress.report(done, total + seasons.size()));
        return EachItem.run(
                seasons,
                (done, total) -> progress.report(models.size() + done, models.size() + total),
                season -> run(season, models, method, runner, keepDecisions));
    }

    private static ItemResult run(
            Season season, NavigableMap<LocalDate, Shared> models, Method method, BatchRunner runner, boolean keep) {
        Shared model = models.floorEntry(season.from()).getValue();
        var forecaster = new ItemForecaster(
                SeasonModels.history(season), model, season.days().size());
        // Where periods are independent, no order looks past its delivery.
        int periods = Newsvendor.decides(season.item(), method)
                ? Math.clamp(season.item().leadTime() + 1L, Problem.PLAN_DAYS, Forecaster.DAYS_AHEAD)
                : Forecaster.DAYS_AHEAD;
        ItemStep.Result result =
                ItemStep.start(new ItemInput.Terms(season.item(), method, forecaster.forecast(periods), true), false);
        List<Decision> decisions = new ArrayList<>();
        int needingReview = 0;
        for (SalesDay day : season.days()) {
            ItemState state =
                    step(planned(result, runner), new ItemInput.Deadline()).state();
            Decision decision = state.orderInForce().orElseThrow().decision();
            needingReview += decision.needsReview() ? 1 : 0;
            if (keep) {
                decisions.add(decision);
            }
            Shared due = models.floorEntry(state.day().after(1)).getValue();
            if (!due.equals(model)) {
                model = due;
                forecaster.adopt(model);
            }
            boolean drifted = forecaster.learn(day);
            result = step(state, new ItemInput.DayClosed(new ClosedPeriod(day, forecaster.forecast(periods), drifted)));
        }
        ItemState end = result.state();
        return new ItemResult(season.item().name(), end.totals(), decisions, end.forecastError(), needingReview);
    }

    /** The state once the plans that a step asked for have come. */
    private static ItemState planned(ItemStep.Result result, BatchRunner runner) {
        ItemState state = result.state();
        for (ItemOutput output : result.outputs()) {
            if (output instanceof ItemOutput.PlanWanted(long number, PlanRequest request)) {
                state = step(state, new ItemInput.PlanMade(number, Planner.plan(request, runner)))
                        .state();
            }
        }
        return state;
    }

    private static ItemStep.Result step(ItemState state, ItemInput input) {
        return ItemStep.take(state, input, ClosedDay.Archive.NONE);
    }

    /** The par level that hindsight would have chosen: a baseline that no fixed level could have beaten. */
    public static Par hindsightPar(Season season) {
        Rivals.Run best = new SimpleRules(season).parLevel();
        return new Par((int) best.setting(), best.ledger());
    }

    /** What each day of the season comes to at a fixed level. */
    public static List<Ledger> daysAtPar(Season season, int level) {
        return new SimpleRules(season).atPar(level).days();
    }
}
