package dev.leeway.planning.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemOutput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.ItemStep;
import dev.leeway.simulation.BatchRunner;
import java.util.ArrayList;
import java.util.List;

/** Runs a season day by day, seeing only the past. The services take the same steps, a message at a time. */
public final class Backtest {
    private Backtest() {}

    /** The best fixed level, and how it did. */
    public record Par(int level, Ledger ledger) {}

    public static ItemResult run(Season season, Method method, BatchRunner runner) {
        Forecaster forecaster = Forecaster.after(season.history());
        var terms =
                new ItemInput.Terms(season.item(), method, forecaster.forecast(season.from(), season.ahead()), true);
        ItemStep.Result result = ItemStep.start(terms, false);
        List<Decision> decisions = new ArrayList<>();
        for (SalesDay day : season.days()) {
            ItemState state = result.state();
            for (ItemOutput output : result.outputs()) {
                if (output instanceof ItemOutput.PlanWanted(long number, PlanRequest request)) {
                    state = step(state, new ItemInput.PlanMade(number, Planner.plan(request, runner)))
                            .state();
                }
            }
            state = step(state, new ItemInput.Deadline()).state();
            decisions.add(state.orderInForce().orElseThrow().decision());
            Forecaster.Closing closing = forecaster.close(day, season.ahead());
            forecaster = closing.forecaster();
            result = step(state, new ItemInput.DayClosed(closing.period()));
        }
        return new ItemResult(season.item().name(), result.state().totals(), decisions);
    }

    private static ItemStep.Result step(ItemState state, ItemInput input) {
        return ItemStep.take(state, input, ClosedDay.Archive.NONE);
    }

    /** The par level that hindsight would have chosen: a baseline that no fixed level could have beaten. */
    public static Par hindsightPar(Season season) {
        Item item = season.item();
        double busiest =
                season.days().stream().mapToDouble(SalesDay::quantity).max().orElse(0);
        int days = item.leadTime() + (item.schedule().orderDays().isEmpty() ? 2 : 8);
        int most = (int) Math.clamp(busiest * days + item.terms().smallest(), 0, 50_000_000);
        int level = LevelGrid.best(
                item.service(),
                most,
                levels ->
                        levels.stream().map(each -> atPar(season, each).score()).toList());
        return new Par(level, atPar(season, level).ledger());
    }

    private record Run(Ledger ledger, int daysShort) {
        LevelGrid.Score score() {
            return new LevelGrid.Score(ledger.totalCost(), ledger.fillRate(), 1 - (double) daysShort / ledger.days());
        }
    }

    private static Run atPar(Season season, int level) {
        List<Ledger> days = daysAtPar(season, level);
        return new Run(days.stream().reduce(Ledger.EMPTY, Ledger::plus), (int)
                days.stream().filter(day -> day.fillRate() < 1).count());
    }

    /** What each day of the season comes to at a fixed level. */
    public static List<Ledger> daysAtPar(Season season, int level) {
        Item item = season.item();
        Stock stock = Stock.EMPTY;
        List<Ledger> days = new ArrayList<>();
        for (SalesDay sales : season.days()) {
            int need = item.schedule().takesOrdersOn(sales.date()) ? (int) Math.round(level - stock.position()) : 0;
            TradingDay day = TradingDay.of(item, stock, item.terms().covering(need), sales);
            stock = day.stock();
            days.add(day.ledger());
        }
        return days;
    }
}
