package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.Words;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Prints a season's result beside what repairs-first makes of the same season. */
public final class SeasonReport {
    private SeasonReport() {}

    /** As a table, or as JSON with {@code extra} among its fields. */
    public static void print(Output output, SeasonInputs inputs, SeasonResult result, Map<String, ?> extra) {
        SeasonTerms terms = inputs.terms();
        boolean isBaseline = terms.policy() == Policy.REPAIRS_FIRST;
        SeasonResult baseline = isBaseline ? result : inputs.baseline();
        if (output.wantsJson()) {
            var json = new LinkedHashMap<String, Object>();
            json.put("farm", terms.farm().name());
            json.put("fleet", terms.fleet().text());
            json.put("from", terms.start());
            json.put("shifts", terms.shifts());
            json.put("runs", inputs.runs());
            json.put("forecastError", terms.farm().forecastError());
            json.put("backlog", terms.backlog().size());
            json.putAll(fields(terms.policy(), result));
            json.put("baseline", fields(Policy.REPAIRS_FIRST, baseline));
            json.putAll(extra);
            output.json(json);
            return;
        }
        output.text(terms.farm().name() + " with " + terms.fleet().text() + ": " + terms.shifts() + " shifts from "
                + terms.start() + (inputs.runs() > 1 ? ", mean of " + inputs.runs() + " runs" : "")
                + (terms.backlog().isEmpty()
                        ? ""
                        : ", with " + Words.count(terms.backlog().size(), "failure") + " open at the start")
                + ". Money is in the farm file's currency.");
        String usual = Policy.REPAIRS_FIRST.label();
        double error = terms.farm().forecastError();
        output.text(
                isBaseline
                        ? table(List.of(result), List.of(usual), error > 0)
                        : table(
                                List.of(result, baseline),
                                List.of(terms.policy().label(), usual),
                                error > 0));
        if (!isBaseline && baseline.comparedCost() > 0) {
            double saving = baseline.comparedCost() - result.comparedCost();
            output.text(terms.policy().label() + " costs " + TextTable.money(Math.abs(saving)) + " ("
                    + TextTable.percent(Math.abs(saving) / baseline.comparedCost()) + ") "
                    + (saving >= 0 ? "less" : "more")
                    + " than repairs-first"
                    + (leaveWork(List.of(result, baseline))
                            ? ", counting what each leaves to pay after the season."
                            : "."));
        }
        output.text(weatherKnown(error));
    }

    /** To stand beside any figure that comes of dispatching. */
    static String weatherKnown(double forecastError) {
        return forecastError > 0
                ? "Each shift was decided on a forecast with an error of " + TextTable.percent(forecastError)
                        + " a day ahead. Trips into worse weather were aborted and paid for."
                : "Each shift's weather was known when it was decided. To decide on a forecast, give --forecast-error.";
    }

    private static boolean leaveWork(List<SeasonResult> results) {
        return results.stream().anyMatch(each -> each.afterSeason() > 0);
    }

    private static Map<String, Object> fields(Policy policy, SeasonResult result) {
        var json = new LinkedHashMap<String, Object>();
        json.put("policy", policy.label());
        json.put("totalCost", result.totalCost());
        json.put("afterSeason", result.afterSeason());
        json.put("costs", result.costs());
        json.put("directCost", result.costs().direct());
        json.put("availability", result.availability());
        json.put("energyAvailability", result.energyAvailability());
        json.put("co2Tonnes", result.co2Tonnes());
        json.put("trips", result.trips());
        json.put("abortedTrips", result.abortedTrips());
        json.put("visits", result.visits());
        json.put("failures", result.failures());
        json.put("unfinishedPreventive", result.unfinishedPreventive());
        json.put("unfinishedCorrective", result.unfinishedCorrective());
        return json;
    }

    private static Columns<SeasonResult> table(List<SeasonResult> results, List<String> headings, boolean onForecast) {
        var table = new Columns<>(results, headings);
        costParts(results.stream().map(SeasonResult::costs).toList())
                .forEach((label, part) -> table.row(label, each -> TextTable.money(part.applyAsDouble(each.costs()))));
        table.row("Total cost", each -> TextTable.money(each.totalCost()));
        if (leaveWork(results)) {
            table.row("Left to pay after the season", each -> TextTable.money(each.afterSeason()));
            table.row("Total with that", each -> TextTable.money(each.comparedCost()));
        }
        table.row("Availability, by time", each -> TextTable.percent(each.availability()));
        table.row("Availability, by energy", each -> TextTable.percent(each.energyAvailability()));
        table.row("Trips made", each -> count(each.trips()));
        if (onForecast) {
            table.row("  of them aborted", each -> count(each.abortedTrips()));
        }
        table.row("Failures", each -> count(each.failures()));
        table.row("Unfinished jobs", each -> count(each.unfinishedPreventive() + each.unfinishedCorrective()));
        table.row("Fuel CO2, tonnes", each -> TextTable.number(each.co2Tonnes(), 0));
        return table;
    }

    /** The rows of a table of these costs. */
    static Map<String, ToDoubleFunction<Costs>> costParts(List<Costs> shown) {
        var parts = new LinkedHashMap<String, ToDoubleFunction<Costs>>();
        parts.put("  Bases and salaries", costs -> costs.bases() + costs.technicians());
        parts.put("  Vessels and charters", costs -> costs.vessels() + costs.charters());
        parts.put("  Trips", Costs::trips);
        parts.put("  Parts", Costs::visits);
        if (shown.stream().anyMatch(costs -> costs.fixed() > 0)) {
            parts.put("  Fixed costs", Costs::fixed);
        }
        parts.put("Spent", Costs::direct);
        parts.put("Income lost to preventive work", Costs::preventiveDowntime);
        parts.put("Income lost to failures", Costs::correctiveDowntime);
        parts.put("Penalties for unfinished jobs", Costs::penalties);
        return parts;
    }

    private static String count(double mean) {
        return TextTable.number(mean, mean == Math.rint(mean) ? 0 : 1);
    }
}
