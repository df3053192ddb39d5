package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.internal.Words;
import dev.leeway.planning.orders.Advice;
import dev.leeway.planning.orders.ItemResult;
import dev.leeway.planning.orders.Rivals;
import dev.leeway.planning.orders.Season;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a season's result beside its rivals'. */
public final class BacktestReport {
    private static final int MOST_ROWS = 40;
    private static final int SHORT_SEASON = 56;

    private final BacktestOptions options;
    private final List<Season> seasons;
    private final List<ItemResult> results;
    private final Rivals rivals;
    private final Ledger total;
    private final ForecastError error;
    private final int needingReview;

    private BacktestReport(BacktestOptions options, List<Season> seasons, List<ItemResult> results) {
        this.options = options;
        this.results = results;
        this.seasons = seasons;
        rivals = options.rivals(seasons);
        total = results.stream().map(ItemResult::ledger).reduce(Ledger.EMPTY, Ledger::plus);
        error = results.stream().map(ItemResult::forecastError).reduce(ForecastError.NONE, ForecastError::plus);
        needingReview = results.stream().mapToInt(ItemResult::needingReview).sum();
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
            Map<String, @Nullable Object> json = report.json();
            json.putAll(extra);
            output.json(json);
        } else {
            output.text(report.text());
        }
        options.orders().ifPresent(path -> OrdersFile.write(path, results, options::listed));
    }

    static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }

    private Map<String, @Nullable Object> json() {
        Rivals.Rival par = rivals.named(Rivals.PAR_LEVEL);
        Rivals.Saving saving = rivals.saving(total);
        Map<String, @Nullable Object> json = new LinkedHashMap<>(figures(total));
        json.put("method", options.method().label());
        json.put("from", options.from());
        json.put("baseline", figures(par.ledger()));
        json.put("rivals", rivals.all().stream().map(this::json).toList());
        json.put("strongest", saving.against());
        json.put("saving", cents(saving.amount()));
        json.put("savingShare", saving.share());
        json.put("forecastError", json(error));
        json.put("needingReview", needingReview);
        List<Rivals.Run> strongest = rivals.strongest().items();
        List<Map<String, Object>> items = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ItemResult result = results.get(i);
            Map<String, Object> item = new LinkedHashMap<>(Map.of("item", result.item()));
            item.putAll(figures(result.ledger()));
            item.put("parLevel", OrderLine.amount(seasons.get(i).item(), (int)
                    par.items().get(i).setting()));
            item.put("parAvoidableCost", cents(par.items().get(i).ledger().avoidableCost()));
            item.put("strongestAvoidableCost", cents(strongest.get(i).ledger().avoidableCost()));
            item.put("forecastError", json(result.forecastError()));
            item.put("needingReview", result.needingReview());
            items.add(item);
        }
        json.put("items", items);
        return json;
    }

    private Map<String, Object> json(Rivals.Rival rival) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("name", rival.name()));
        json.putAll(figures(rival.ledger()));
        json.put("keepsService", rivals.keepsService(rival));
        return json;
    }

    private static Map<String, @Nullable Object> json(ForecastError error) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("wape", error.isKnown() ? error.wape() : null);
        json.put("bias", error.isKnown() ? error.bias() : null);
        json.put("coverage", error.periods() > 0 ? error.coverage() : null);
        json.put("periods", error.periods());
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
                "Item", "Demand (units)", "Total cost", "Avoidable cost", "Fill rate", "Waste", "Rival's avoidable");
        List<Rivals.Run> strongest = rivals.strongest().items();
        for (int i = 0; i < Math.min(results.size(), MOST_ROWS); i++) {
            row(
                    table,
                    results.get(i).item(),
                    results.get(i).ledger(),
                    TextTable.money(strongest.get(i).ledger().avoidableCost()));
        }
        if (results.size() > MOST_ROWS) {
            table.row("(" + (results.size() - MOST_ROWS) + " more in --json)");
        }
        row(table.row(), "All, by " + options.method().label(), total, "");
        for (Rivals.Rival rival : rivals.all()) {
            row(
                    table,
                    "Rival: " + rival.name() + (rivals.keepsService(rival) ? "" : " (misses the service level)"),
                    rival.ledger(),
                    "");
        }
        return table + "\n\n" + headline() + "\n" + accuracy() + "Orders that needed review: "
                + TextTable.number(needingReview, 0) + ".";
    }

    private String headline() {
        Rivals.Saving saving = rivals.saving(total);
        Double share = saving.share();
        Season longest = Collections.max(
                seasons,
                Comparator.comparingLong(season -> ChronoUnit.DAYS.between(
                        season.from(),
                        season.item().period().plus(season.from(), season.days().size()))));
        return "Over " + Words.periods(longest.days().size(), longest.item().period()) + " that is "
                + TextTable.money(Math.abs(saving.amount())) + (cents(saving.amount()) >= 0 ? " less" : " more")
                + " than the strongest rival, " + saving.against()
                + (share == null ? "" : ", or " + TextTable.percent(Math.abs(share)) + " of its avoidable cost") + "."
                + (longest.days().size() < SHORT_SEASON
                        ? "\nThe rules are tuned with hindsight, which helps them much in so short a season."
                        : "");
    }

    private String accuracy() {
        return !error.isKnown()
                ? ""
                : "Forecasts were off by " + TextTable.percent(error.wape()) + " of sales, and "
                        + TextTable.percent(Math.abs(error.bias()))
                        + (error.bias() < 0 ? " too low" : " too high") + " on the whole. Their 80% band held "
                        + TextTable.percent(error.coverage()) + " of the time.\n";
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
}
