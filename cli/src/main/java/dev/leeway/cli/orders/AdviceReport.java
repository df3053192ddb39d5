package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.planning.orders.Advice;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows advice as a table, as lines of JSON or in a file. The date is null for items planned from their own demand. */
record AdviceReport(@Nullable LocalDate today, List<OrderLine> lines) {
    private static final int MOST_WARNINGS = 10;

    void warn(Output output) {
        List<Advice> advice = lines.stream().map(OrderLine::advice).toList();
        ItemWarnings.ofReview(advice, output);
        List<String> warnings =
                advice.stream().flatMap(each -> each.warnings().stream()).toList();
        warnings.stream().limit(MOST_WARNINGS).forEach(output::warn);
        if (warnings.size() > MOST_WARNINGS) {
            output.warn((warnings.size() - MOST_WARNINGS) + " more warnings are in the output of --json.");
        }
    }

    void print(Output output) {
        if (output.wantsJson()) {
            lines.forEach(line -> output.json(json(line)));
            return;
        }
        var table = new TextTable(
                "Item", "Order now", "Method", "Expected cost", "±", "Periods", "Fill rate", "Waste (units)", "Reason");
        for (OrderLine line : lines) {
            Advice each = line.advice();
            table.row(
                    each.item() + (each.needsReview() ? " (review)" : ""),
                    line.amount(),
                    each.method().label(),
                    TextTable.money(each.expectedCost()),
                    margin(each),
                    each.periods() == 0 ? "endless" : each.periods(),
                    TextTable.percent(each.fillRate()),
                    TextTable.number(each.waste(), 1),
                    each.reason());
        }
        output.text((today == null ? "" : "Orders for " + today + "\n\n") + table);
        for (OrderLine line : lines) {
            Advice each = line.advice();
            if (!each.quantities().isEmpty()) {
                output.text(each.item() + ": order " + spaced(line.item(), each.quantities()));
            } else if (!each.levels().isEmpty() && today == null) {
                output.text(each.item() + ": order up to "
                        + spaced(
                                line.item(),
                                each.method() == Method.PAR ? each.levels().subList(0, 1) : each.levels()));
            }
        }
    }

    void write(Path path) {
        List<String> header = List.of(
                "date",
                "item",
                "orderNow",
                "method",
                "expectedCost",
                "periods",
                "fillRate",
                "waste",
                "quantities",
                "reason",
                "location",
                "product",
                "deliveryDate",
                "period",
                "needsReview",
                "supplier",
                "unit");
        TableWriter.write(path, header, lines.stream().map(this::row).toList());
    }

    private List<Object> row(OrderLine line) {
        Advice each = line.advice();
        return List.of(
                today == null ? "" : Objects.requireNonNull(line.date()),
                each.item(),
                line.amount(),
                each.method().label(),
                BacktestReport.cents(each.expectedCost()),
                each.periods(),
                Math.rint(each.fillRate() * 1e4) / 1e4,
                Math.rint(each.waste() * 100) / 100,
                spaced(line.item(), each.quantities()),
                each.reason(),
                line.location(),
                line.product(),
                Objects.requireNonNullElse(line.deliveryDate(), ""),
                line.item().period().label(),
                each.needsReview(),
                line.supplier(),
                Objects.requireNonNullElse(line.item().unit(), ""));
    }

    private Map<String, @Nullable Object> json(OrderLine line) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("item", line.advice().item());
        json.put("location", line.location().isEmpty() ? null : line.location());
        json.put("product", line.product());
        json.put("supplier", line.supplier().isEmpty() ? null : line.supplier());
        json.put("unit", line.item().unit());
        if (today != null) {
            json.put("date", line.date());
        }
        json.put("deliveryDate", line.deliveryDate());
        json.put("period", line.item().period().label());
        json.putAll(json(line.item(), line.advice()));
        json.put("needsReview", line.advice().needsReview());
        json.put("doubts", line.advice().doubts());
        return json;
    }

    static Map<String, Object> json(Item item, Advice each) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("item", each.item());
        json.put("method", each.method().label());
        json.put("orderNow", OrderLine.amount(item, each.orderNow()));
        json.put("expectedCost", each.expectedCost());
        json.put("costMargin", each.costMargin());
        json.put("costs", each.costs());
        json.put("periods", each.periods());
        Optional.ofNullable(each.cutOffMass()).ifPresent(mass -> json.put("cutOffMass", mass));
        json.put("fillRate", each.fillRate());
        json.put("waste", each.waste());
        json.put("wasteRate", each.wasteRate());
        json.put("fillRates", each.fillRates());
        if (!each.quantities().isEmpty()) {
            json.put("quantities", amounts(item, each.quantities()));
        }
        if (!each.levels().isEmpty()) {
            json.put("levels", amounts(item, each.levels()));
        }
        json.put("reason", each.reason());
        json.put("warnings", each.warnings());
        return json;
    }

    static String margin(Advice advice) {
        return advice.costMargin() == 0 ? "-" : TextTable.money(advice.costMargin());
    }

    private static List<Number> amounts(Item item, List<Integer> steps) {
        return steps.stream().map(each -> OrderLine.amount(item, each)).toList();
    }

    private static String spaced(Item item, List<Integer> steps) {
        return amounts(item, steps).stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
