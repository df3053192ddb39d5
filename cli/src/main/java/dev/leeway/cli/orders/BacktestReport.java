package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.planning.orders.Advice;
import dev.leeway.planning.orders.Backtest;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Season;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows a season's result beside the best par level that hindsight could have chosen. */
public final class BacktestReport {
    private static final int MOST_ROWS = 40;

    private final BacktestOptions options;
    private final List<ItemResult> results;
    private final List<Backtest.Par> pars;
    private final Ledger total;
    private final Ledger baseline;

    private BacktestReport(BacktestOptions options, List<Season> seasons, List<ItemResult> results) {
        this.options = options;
        this.results = results;
        pars = seasons.parallelStream().map(Backtest::hindsightPar).toList();
        total = results.stream().map(ItemResult::ledger).reduce(Ledger.EMPTY, Ledger::plus);
        baseline = pars.stream().map(Backtest.Par::ledger).reduce(Ledger.EMPTY, Ledger::plus);
    }

    /**
     * Prints the result, and writes the decisions if the options ask for them.
     *
     * @param results one for each season, in the same order
     * @param extra more fields for the JSON
     */
    public static void print(
            BacktestOptions options,
            List<Season> seasons,
            List<ItemResult> results,
            Output output,
            Map<String, ?> extra) {
        var report = new BacktestReport(options, seasons, results);
        if (output.wantsJson()) {
            Map<String, Object> json = report.json();
            json.putAll(extra);
            output.json(json);
        } else {
            output.text(report.text());
        }
        options.orders().ifPresent(report::write);
    }

    static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }

    private Map<String, Object> json() {
        Map<String, Object> json = figures(total);
        json.put("method", options.method().label());
        json.put("from", options.from());
        json.put("baseline", figures(baseline));
        List<Map<String, Object>> items = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            Map<String, Object> item =
                    new LinkedHashMap<>(Map.of("item", results.get(i).item()));
            item.putAll(figures(results.get(i).ledger()));
            item.put("parLevel", pars.get(i).level());
            item.put("parAvoidableCost", cents(pars.get(i).ledger().avoidableCost()));
            items.add(item);
        }
        json.put("items", items);
        return json;
    }

    private static Map<String, Object> figures(Ledger ledger) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("totalCost", cents(ledger.totalCost()));
        json.put("avoidableCost", cents(ledger.avoidableCost()));
        json.put("fillRate", ledger.fillRate());
        json.put("wasteRate", ledger.wasteRate());
        json.put("demand", ledger.demand());
        json.put("ordered", ledger.ordered());
        json.put("wasted", ledger.wasted());
        json.put(
                "costs",
                new Advice.Parts(
                        cents(ledger.orderCost()),
                        cents(ledger.unitCost()),
                        cents(ledger.holdingCost()),
                        cents(ledger.wasteCost()),
                        cents(ledger.shortageCost())));
        return json;
    }

    private String text() {
        var table = new TextTable(
                "Item", "Demand (units)", "Total cost", "Avoidable cost", "Fill rate", "Waste", "Par's avoidable");
        for (int i = 0; i < Math.min(results.size(), MOST_ROWS); i++) {
            row(
                    table,
                    results.get(i).item(),
                    results.get(i).ledger(),
                    TextTable.money(pars.get(i).ledger().avoidableCost()));
        }
        if (results.size() > MOST_ROWS) {
            table.row("(" + (results.size() - MOST_ROWS) + " more in --json)");
        }
        row(table.row(), "All, by " + options.method().label(), total, "");
        row(table, "Best par level, in hindsight", baseline, "");
        double saving = baseline.avoidableCost() - total.avoidableCost();
        String share = baseline.avoidableCost() > 0
                ? ", or " + TextTable.percent(Math.abs(saving) / baseline.avoidableCost()) + " of its avoidable cost"
                : "";
        long days = results.stream()
                .mapToLong(result -> result.ledger().days())
                .max()
                .orElse(0);
        return table + "\n\nOver " + days + " days that is " + TextTable.money(Math.abs(saving))
                + (saving >= 0 ? " less" : " more") + " than the best par level" + share + ".";
    }

    private static void row(TextTable table, String name, Ledger ledger, String par) {
        table.row(
                name,
                TextTable.number(ledger.demand(), 0),
                TextTable.money(ledger.totalCost()),
                TextTable.money(ledger.avoidableCost()),
                TextTable.percent(ledger.fillRate()),
                TextTable.percent(ledger.wasteRate()),
                par);
    }

    private void write(Path path) {
        Iterable<List<Object>> rows = () -> results.stream()
                .map(ItemResult::decisions)
                .flatMap(List::stream)
                .map(each -> List.<Object>of(
                        each.date(),
                        each.item(),
                        each.quantity(),
                        each.method().label(),
                        each.stock().totalOnHand(),
                        each.stock().totalOnOrder(),
                        each.stock().backlog(),
                        each.forecastMean(),
                        each.forecastSd(),
                        each.reason()))
                .iterator();
        TableWriter.write(
                path,
                List.of(
                        "date",
                        "item",
                        "quantity",
                        "method",
                        "onHand",
                        "onOrder",
                        "backlog",
                        "forecastMean",
                        "forecastSd",
                        "reason"),
                rows);
    }
}
