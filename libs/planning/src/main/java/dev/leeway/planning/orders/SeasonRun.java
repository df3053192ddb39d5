package dev.leeway.planning.orders;

import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Decision;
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
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.planning.orders.internal.SeasonModels;
import dev.leeway.simulation.BatchRunner;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** One item's season under way, a period at a time. */
final class SeasonRun {
    private final Season season;
    private final NavigableMap<LocalDate, Shared> models;
    private final BatchRunner runner;
    private final boolean keep;
    private final ItemForecaster forecaster;
    private final int periods;
    private final List<Decision> decisions = new ArrayList<>();
    private Shared model;
    private ItemState state;
    private int done;
    private int needingReview;

    SeasonRun(Season season, NavigableMap<LocalDate, Shared> models, Method method, BatchRunner runner, boolean keep) {
        this.season = season;
        this.models = models;
        this.runner = runner;
        this.keep = keep;
        model = models.floorEntry(season.from()).getValue();
        forecaster = new ItemForecaster(
                SeasonModels.history(season), model, season.days().size());
        // Where periods are independent, no order looks past its delivery.
        periods = Newsvendor.decides(season.item(), method)
                ? Math.clamp(season.item().leadTime() + 1L, Problem.PLAN_DAYS, Forecaster.DAYS_AHEAD)
                : Forecaster.DAYS_AHEAD;
        state = planned(
                ItemStep.start(new ItemInput.Terms(season.item(), method, forecaster.forecast(periods), true), false));
    }

    String item() {
        return season.item().name();
    }

    boolean isOver() {
        return done == season.days().size();
    }

    LocalDate today() {
        return state.today();
    }

    Proposal proposal() {
        return state.proposal().orElseThrow();
    }

    void take(Allotment allotment) {
        state = step(state, new ItemInput.Allotted(allotment)).state();
    }

    /** Places the open period's order, and closes it. */
    void trade() {
        SalesDay day = season.days().get(done++);
        state = step(state, new ItemInput.Deadline()).state();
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
        ItemStep.Result closed =
                step(state, new ItemInput.DayClosed(new ClosedPeriod(day, forecaster.forecast(periods), drifted)));
        state = isOver() ? closed.state() : planned(closed);
    }

    ItemResult result() {
        return new ItemResult(item(), state.totals(), decisions, state.forecastError(), needingReview);
    }

    /** The state once the plans that a step asked for have come. */
    private ItemState planned(ItemStep.Result result) {
        ItemState now = result.state();
        for (ItemOutput output : result.outputs()) {
            if (output instanceof ItemOutput.PlanWanted(long number, PlanRequest request)) {
                now = step(now, new ItemInput.PlanMade(number, Planner.plan(request, runner)))
                        .state();
            }
        }
        return now;
    }

    private static ItemStep.Result step(ItemState state, ItemInput input) {
        return ItemStep.take(state, input, ClosedDay.Archive.NONE);
    }
}
