package dev.leeway.planning.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.simulation.BatchRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a season day by day, seeing only the past. The services take the same steps, a message at a time. */
public final class Backtest {
    private Backtest() {}

    /** The best fixed level, and how it did. */
    public record Par(int level, Ledger ledger) {}

    public static ItemResult run(Season season, Method method, BatchRunner runner) {
        Forecaster forecaster = Forecaster.after(season.history());
        Desk desk = Desk.open(season.item(), method, forecaster.forecast(season.from(), season.ahead()));
        List<Decision> decisions = new ArrayList<>();
        for (SalesDay day : season.days()) {
            Optional<PlanRequest> request = desk.planRequest();
            if (request.isPresent()) {
                desk = desk.adopt(Planner.plan(request.get(), runner));
            }
            Desk.Decided decided = desk.decide();
            decisions.add(decided.decision());
            Forecaster.Closing closing = forecaster.close(day, season.ahead());
            forecaster = closing.forecaster();
            desk = decided.desk().observe(closing.period());
        }
        return new ItemResult(season.item().name(), desk.ledger(), decisions);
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
