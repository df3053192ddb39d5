package dev.leeway.planning.fleet.internal;

import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.BudgetResult.Period;
import dev.leeway.planning.fleet.Spread;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.stream.Stream;

/** A budget as tables, each with its headings in the first row. Money is a whole Long, and a percentage a Double. */
public final class BudgetSheets {
    private static final List<String> PERCENTILES = List.of("P10", "P50", "P90");

    private BudgetSheets() {}

    /** The sheets of the workbook, by name. */
    public static SequencedMap<String, List<List<Object>>> workbook(BudgetResult budget) {
        var sheets = new LinkedHashMap<String, List<List<Object>>>();
        sheets.put("Summary", summary(budget));
        sheets.put("Years", periods(budget, budget.years()));
        sheets.put("Months", periods(budget, months(budget).toList()));
        if (!budget.variants().isEmpty()) {
            sheets.put("Sensitivities", sensitivities(budget));
        }
        List<List<Object>> assumptions = new ArrayList<>(List.of(List.of("Assumption", "Value")));
        budget.assumptions().forEach(each -> assumptions.add(List.of(each.name(), each.value())));
        budget.warnings().forEach(each -> assumptions.add(List.of("Warning", each)));
        sheets.put("Assumptions", assumptions);
        return sheets;
    }

    /** One table for CSV: the whole life, the years and the months. */
    public static List<List<Object>> flat(BudgetResult budget) {
        List<List<Object>> rows = periods(
                budget, Stream.concat(budget.years().stream(), months(budget)).toList());
        int days = budget.years().stream().mapToInt(Period::days).sum();
        rows.add(1, row("all", days, budget.spreads(), budget.fixedCosts()));
        return rows;
    }

    private static Stream<Period> months(BudgetResult budget) {
        return budget.years().stream().flatMap(year -> year.months().stream());
    }

    private static List<List<Object>> summary(BudgetResult budget) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(budget.farm() + ", the whole period from " + budget.from(), "Mean", "P10", "P50", "P90"));
        for (BudgetFigure figure : BudgetFigure.values()) {
            Spread spread = spread(budget.spreads(), figure);
            List<Object> row = new ArrayList<>(List.of(heading(figure), cell(figure, spread.mean())));
            row.addAll(percentiles(figure, spread));
            rows.add(row);
            if (figure == BudgetFigure.FIXED) {
                budget.fixedCosts().forEach((name, cost) -> rows.add(List.of("  of which " + name, Math.round(cost))));
            }
        }
        BudgetResult.LeftOpen open = budget.leftOpen();
        rows.add(List.of());
        rows.add(List.of("Left open at the end, and in no figure above"));
        rows.add(List.of("Repairs", open.repairs()));
        rows.add(List.of("Services", open.services()));
        rows.add(List.of("Their penalties", Math.round(open.penalties())));
        rows.add(List.of("Further cost of finishing them", Math.round(open.afterSeason())));
        rows.add(List.of());
        rows.add(List.of("Nine scenarios in ten lie at or below P90."));
        rows.add(List.of("The cautious availability is therefore P10."));
        return rows;
    }

    private static List<List<Object>> periods(BudgetResult budget, List<Period> periods) {
        List<Object> headings = new ArrayList<>(List.of("Period", "Days"));
        for (BudgetFigure figure : BudgetFigure.values()) {
            headings.add(heading(figure));
            if (figure == BudgetFigure.FIXED) {
                budget.fixedCosts().keySet().forEach(name -> headings.add("of which " + name));
            } else if (!figure.isKind()) {
                PERCENTILES.forEach(each -> headings.add(heading(figure) + ", " + each));
            }
        }
        uncertainKinds().forEach(figure -> PERCENTILES.forEach(each -> headings.add(figure.label + ", " + each)));
        List<List<Object>> rows = new ArrayList<>(List.of(headings));
        for (Period period : periods) {
            Integer month = period.month();
            Object name = month == null
                    ? period.year()
                    : YearMonth.of(period.year(), month).toString();
            rows.add(row(name, period.days(), period.spreads(), period.fixedCosts()));
        }
        return rows;
    }

    private static List<Object> row(Object name, int days, Map<String, Spread> spreads, Map<String, Double> fixed) {
        List<Object> row = new ArrayList<>(List.of(name, days));
        for (BudgetFigure figure : BudgetFigure.values()) {
            row.add(cell(figure, spread(spreads, figure).mean()));
            if (figure == BudgetFigure.FIXED) {
                fixed.values().forEach(cost -> row.add(Math.round(cost)));
            } else if (!figure.isKind()) {
                row.addAll(percentiles(figure, spread(spreads, figure)));
            }
        }
        uncertainKinds().forEach(figure -> row.addAll(percentiles(figure, spread(spreads, figure))));
        return row;
    }

    private static List<BudgetFigure> uncertainKinds() {
        return List.of(BudgetFigure.CHARTERS, BudgetFigure.TRIPS, BudgetFigure.VISITS);
    }

    private static List<List<Object>> sensitivities(BudgetResult budget) {
        List<BudgetFigure> figures =
                Stream.of(BudgetFigure.values()).filter(each -> !each.isKind()).toList();
        List<Object> headings = new ArrayList<>(List.of("Key", "Value", "Spent", "Spent, P10", "Spent, P50"));
        headings.add("Spent, P90");
        for (BudgetFigure figure : figures) {
            headings.add(figure.label + (figure.isShare() ? ", change in points" : ", change"));
            headings.add("Its standard error");
        }
        headings.addAll(List.of("Left open, change", "Its standard error"));
        List<List<Object>> rows = new ArrayList<>(List.of(headings));
        for (BudgetResult.Sensitivity variant : budget.variants()) {
            List<Object> row = new ArrayList<>(List.of(variant.key(), variant.value()));
            Stream.of(variant.directCost(), variant.p10(), variant.p50(), variant.p90())
                    .forEach(money -> row.add(Math.round(money)));
            figures.forEach(figure -> row.addAll(change(variant, figure.key, figure)));
            row.addAll(change(variant, "leftOpen", BudgetFigure.TOTAL_COST));
            rows.add(row);
        }
        return rows;
    }

    private static List<Object> change(BudgetResult.Sensitivity variant, String key, BudgetFigure like) {
        BudgetResult.Change change = Objects.requireNonNull(variant.changes().get(key));
        Double error = change.standardError();
        return List.of(cell(like, change.mean()), error == null ? "" : cell(like, error));
    }

    public static Spread spread(Map<String, Spread> spreads, BudgetFigure figure) {
        return Objects.requireNonNull(spreads.get(figure.key));
    }

    private static List<Object> percentiles(BudgetFigure figure, Spread spread) {
        return List.of(cell(figure, spread.p10()), cell(figure, spread.p50()), cell(figure, spread.p90()));
    }

    private static String heading(BudgetFigure figure) {
        return figure.label + (figure.isShare() ? " (%)" : "");
    }

    private static Object cell(BudgetFigure figure, double value) {
        if (figure.isShare()) {
            return Math.rint(value * 1e6) / 1e4;
        }
        return Math.round(value);
    }
}
