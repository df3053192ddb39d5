package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.planning.fleet.Alternative;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.fleet.StudyResult;
import org.jspecify.annotations.Nullable;

/** Prints a fleet study. */
final class StudyReport {
    private StudyReport() {}

    static void print(Output output, StudyRequest request, StudyResult result) {
        result.warnings().forEach(output::warn);
        if (output.wantsJson()) {
            output.json(result);
            return;
        }
        Double gap = result.gap();
        output.text(
                request.farm().name() + ": take " + result.fleet() + ", at " + whole(result.expectedCost()) + " a year"
                        + (gap == null
                                ? ""
                                : " with perfect information (proven within " + TextTable.number(100 * gap, 2) + "%)")
                        + ". " + result.fleetsTried() + " fleets tried; "
                        + (result.years() == 1
                                ? result.scenarios() + " scenarios."
                                : "at least " + result.scenarios() + " years in all, in unbroken runs of "
                                        + result.years() + "."));
        var table = new Columns<>(
                result.alternatives(),
                result.alternatives().stream().map(Alternative::fleet).toList());
        if (gap != null) {
            table.row("Best schedules found, with foresight", each -> whole(each.expectedCost()));
        }
        SeasonReport.costParts(
                        result.alternatives().stream().map(Alternative::costs).toList())
                .forEach((label, part) -> table.row(label, each -> whole(part.applyAsDouble(each.costs()))));
        table.row("Mean cost of a year, without foresight", each -> whole(each.simulatedCost()));
        table.row(
                "  95% interval, from", each -> whole(each.confidenceInterval().getFirst()));
        table.row("  to", each -> whole(each.confidenceInterval().getLast()));
        if (result.alternatives().stream().anyMatch(each -> each.afterSeason() > 0)) {
            table.row("Left to pay after the run, a year", each -> whole(each.afterSeason()));
            table.row("Cost of a year with that", each -> whole(each.simulatedCost() + each.afterSeason()));
        }
        table.row("A cheap year (P10)", each -> whole(each.p10()));
        table.row("A middling year (P50)", each -> whole(each.p50()));
        table.row("A dear year (P90)", each -> whole(each.p90()));
        table.row("Cost of lacking foresight, at most", each -> whole(each.foresightCost()));
        table.row("Availability, by time", each -> TextTable.percent(each.availability()));
        table.row("Availability, by energy", each -> TextTable.percent(each.energyAvailability()));
        table.row("Fuel CO2, tonnes", each -> whole(each.co2Tonnes()));
        output.text(table);
        output.text(SeasonReport.weatherKnown(result.forecastError()));
    }

    private static String whole(@Nullable Double amount) {
        return amount == null ? "-" : TextTable.number(amount, 0);
    }
}
