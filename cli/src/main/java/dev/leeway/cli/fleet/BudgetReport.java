package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.Spread;
import dev.leeway.planning.fleet.internal.BudgetFigure;
import dev.leeway.planning.fleet.internal.BudgetSheets;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Prints a budget. Its months are left to --json and --out. */
final class BudgetReport {
    private static final List<String> TOLD = List.of("Period", "Forecast", "Inflation", "Percentiles");

    private BudgetReport() {}

    static void print(Output output, BudgetResult result) {
        result.warnings().forEach(output::warn);
        if (output.wantsJson()) {
            output.json(result);
            return;
        }
        output.text(result.farm() + " with " + result.fleet() + " under " + result.policy() + ": "
                + whole(result.scenarios()) + (result.scenarios() == 1 ? " scenario." : " scenarios."));
        result.assumptions().stream()
                .filter(each -> TOLD.contains(each.name()))
                .forEach(each -> output.text(each.name() + ": " + each.value() + "."));
        output.text("\n" + years(result) + "\n\n" + life(result) + "\n");
        BudgetResult.LeftOpen open = result.leftOpen();
        output.text("Left open at the end, and in no figure above: " + TextTable.number(open.repairs(), 1)
                + " repairs and " + TextTable.number(open.services(), 1) + " services, with penalties of "
                + whole(open.penalties()) + ". Finishing them would cost " + whole(open.afterSeason()) + " more.");
        if (!result.variants().isEmpty()) {
            output.text("\nChanges of the whole period on the same scenarios, with their standard errors:\n"
                    + variants(result));
        }
    }

    private static TextTable years(BudgetResult result) {
        var table = new TextTable(
                "Year", "Spent", "P10", "P50", "P90", "Income lost", "P90", "By time", "P10", "By energy", "P10");
        for (BudgetResult.Period year : result.years()) {
            table.row(
                    year.year() + (year.days() < Year.of(year.year()).length() ? " (" + year.days() + " days)" : ""),
                    whole(year.directCost()),
                    whole(year.p10()),
                    whole(year.p50()),
                    whole(year.p90()),
                    whole(year.lostIncome()),
                    whole(BudgetSheets.spread(year.spreads(), BudgetFigure.LOST_INCOME)
                            .p90()),
                    TextTable.percent(year.availability()),
                    TextTable.percent(BudgetSheets.spread(year.spreads(), BudgetFigure.AVAILABILITY)
                            .p10()),
                    TextTable.percent(year.energyAvailability()),
                    TextTable.percent(BudgetSheets.spread(year.spreads(), BudgetFigure.ENERGY_AVAILABILITY)
                            .p10()));
        }
        return table;
    }

    private static TextTable life(BudgetResult result) {
        var table = new TextTable("The whole period", "Mean", "P10", "P50", "P90");
        for (BudgetFigure figure : BudgetFigure.values()) {
            Spread spread = BudgetSheets.spread(result.spreads(), figure);
            if (!figure.isKind() || spread.mean() != 0) {
                table.row(
                        (figure.isKind() ? "  " : "") + figure.label,
                        cell(figure, spread.mean()),
                        cell(figure, spread.p10()),
                        cell(figure, spread.p50()),
                        cell(figure, spread.p90()));
            }
            if (figure == BudgetFigure.FIXED) {
                result.fixedCosts().forEach((name, cost) -> table.row("    " + name, whole(cost)));
            }
        }
        return table;
    }

    private static TextTable variants(BudgetResult result) {
        var table = new TextTable("With", "Spent", "+/-", "Income lost", "+/-", "Both", "+/-", "By energy", "+/-");
        for (BudgetResult.Sensitivity variant : result.variants()) {
            Object[] row = new Object[9];
            row[0] = variant.key() + "=" + variant.value();
            int at = 1;
            for (BudgetFigure figure : List.of(
                    BudgetFigure.DIRECT_COST,
                    BudgetFigure.LOST_INCOME,
                    BudgetFigure.TOTAL_COST,
                    BudgetFigure.ENERGY_AVAILABILITY)) {
                BudgetResult.Change change =
                        Objects.requireNonNull(variant.changes().get(figure.key));
                Double error = change.standardError();
                String digits = figure.isShare() ? ".2f%%" : ",.0f";
                double scale = figure.isShare() ? 100 : 1;
                row[at++] = String.format(Locale.ROOT, "%+" + digits, scale * change.mean());
                row[at++] = error == null ? "-" : String.format(Locale.ROOT, "%" + digits, scale * error);
            }
            table.row(row);
        }
        return table;
    }

    private static String cell(BudgetFigure figure, double value) {
        return figure.isShare() ? TextTable.percent(value) : whole(value);
    }

    private static String whole(double amount) {
        return TextTable.number(amount, 0);
    }
}
