package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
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
            json.putAll(fields(terms.policy(), result));
            json.put("baseline", fields(Policy.REPAIRS_FIRST, baseline));
            json.putAll(extra);
            output.json(json);
            return;
        }
        output.text(terms.farm().name() + " with " + terms.fleet().text() + ": " + terms.shifts() + " shifts from "
                + terms.start() + (inputs.runs() > 1 ? ", mean of " + inputs.runs() + " runs" : "")
                + ". Money is in the farm file's currency.");
        String usual = Policy.REPAIRS_FIRST.label();
        output.text(
                isBaseline
                        ? table(List.of(result), List.of(usual))
                        : table(
                                List.of(result, baseline),
                                List.of(terms.policy().label(), usual)));
        if (!isBaseline && baseline.totalCost() > 0) {
            double saving = baseline.totalCost() - result.totalCost();
            output.text(terms.policy().label() + " costs " + TextTable.money(Math.abs(saving)) + " ("
                    + TextTable.percent(Math.abs(saving) / baseline.totalCost()) + ") "
                    + (saving >= 0 ? "less" : "more")
                    + " than repairs-first.");
        }
    }

    private static Map<String, Object> fields(Policy policy, SeasonResult result) {
        var json = new LinkedHashMap<String, Object>();
        json.put("policy", policy.label());
        json.put("totalCost", result.totalCost());
        json.put("costs", result.costs());
        json.put("directCost", result.costs().direct());
        json.put("availability", result.availability());
        json.put("energyAvailability", result.energyAvailability());
        json.put("co2Tonnes", result.co2Tonnes());
        json.put("trips", result.trips());
        json.put("visits", result.visits());
        json.put("failures", result.failures());
        json.put("unfinishedPreventive", result.unfinishedPreventive());
        json.put("unfinishedCorrective", result.unfinishedCorrective());
        return json;
    }

    private static Columns<SeasonResult> table(List<SeasonResult> results, List<String> headings) {
        var table = new Columns<>(results, headings);
        costParts()
                .forEach((label, part) -> table.row(label, each -> TextTable.money(part.applyAsDouble(each.costs()))));
        table.row("Total cost", each -> TextTable.money(each.totalCost()));
        table.row("Availability, by time", each -> TextTable.percent(each.availability()));
        table.row("Availability, by energy", each -> TextTable.percent(each.energyAvailability()));
        table.row("Trips made", each -> count(each.trips()));
        table.row("Failures", each -> count(each.failures()));
        table.row("Unfinished jobs", each -> count(each.unfinishedPreventive() + each.unfinishedCorrective()));
        table.row("Fuel CO2, tonnes", each -> TextTable.number(each.co2Tonnes(), 0));
        return table;
    }

    static Map<String, ToDoubleFunction<Costs>> costParts() {
        var parts = new LinkedHashMap<String, ToDoubleFunction<Costs>>();
        parts.put("  Bases and salaries", costs -> costs.bases() + costs.technicians());
        parts.put("  Vessels and charters", costs -> costs.vessels() + costs.charters());
        parts.put("  Trips", Costs::trips);
        parts.put("  Parts", Costs::visits);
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
