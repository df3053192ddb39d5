package dev.leeway.cli.orders;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.TextTable;
import dev.leeway.cli.files.DateConverter;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.internal.Listed;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.planning.orders.Advice;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.planning.orders.Comparison;
import dev.leeway.simulation.BatchRunner;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets the methods side by side. */
@Command(name = "compare", description = "Run every method on one item, and show each one's gap to the optimum.")
final class CompareCommand implements Runnable {
    @Parameters(paramLabel = "ITEM", description = "The item file.")
    private Path file;

    @Mixin
    private ItemOptions items;

    @Option(names = "--item", paramLabel = "NAME", description = "Which item, where the files have several.")
    private @Nullable String name;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The day of the first order, as for 'orders plan'.")
    private @Nullable LocalDate date;

    @Mixin
    private BackendOption backend;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Item item = item();
        items.review();
        LocalDate first = ItemOptions.firstPeriod(item, date);
        BatchRunner runner = backend.runner();
        Comparison comparison;
        try (ProgressBar bar = output.progress("Comparing")) {
            comparison = Comparison.of(item, (each, method) -> Adviser.advise(each, first, method, runner), bar);
        }
        Method reference = comparison.reference();
        if (reference == null) {
            throw new BadInputException(comparison.entries().getLast().note());
        }
        if (output.wantsJson()) {
            comparison.entries().forEach(entry -> output.json(json(item, entry, reference)));
        } else {
            print(item, comparison, reference);
        }
    }

    /** A forecast becomes the item's own demand, so that every method is evaluated as thoroughly. */
    private Item item() {
        if (!items.forecasts()) {
            return chosen(items.items(file, output), Item::name);
        }
        List<Listed> all = items.listed(file, false, output);
        Listed one = chosen(all, each -> each.item().name());
        Forecast forecast = new Forecasts(all, date).of(one);
        date = forecast.from();
        // Under a supplier's calendar, more may be on order than the item's own lead time has places for.
        return Problem.daily(one.item(), one.item().stock(), forecast).item().toBuilder()
                .stock(one.item().stock())
                .build();
    }

    private <T> T chosen(List<T> all, Function<T, String> naming) {
        List<String> names = all.stream().map(naming).toList();
        if (name == null && all.size() > 1) {
            throw new BadInputException(
                    "There are " + all.size() + " items. Choose one, such as --item '" + names.getFirst() + "'.");
        }
        String wanted = name == null ? names.getFirst() : name;
        return all.stream()
                .filter(each -> naming.apply(each).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--item", "'" + wanted + "' is unknown", Closest.remedy(wanted, names)));
    }

    private static Map<String, Object> json(Item item, Comparison.Entry entry, Method reference) {
        Advice advice = entry.advice();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("item", item.name());
        json.put("method", entry.method().label());
        if (advice != null) {
            json.putAll(AdviceReport.json(item, advice));
        }
        Optional.ofNullable(entry.gap()).ifPresent(gap -> json.put("gap", gap));
        json.put("reference", reference.label());
        json.put(advice == null ? "refused" : "note", entry.note());
        return json;
    }

    private void print(Item item, Comparison comparison, Method reference) {
        var table =
                new TextTable("Method", "Expected cost", "±", "Gap", "Order now", "Fill rate", "Waste (units)", "Note");
        for (Comparison.Entry entry : comparison.entries()) {
            Advice advice = entry.advice();
            Double gap = entry.gap();
            if (advice == null) {
                table.row(entry.method().label(), "-", "-", "-", "-", "-", "-", entry.note());
            } else {
                advice.warnings().forEach(warning -> output.warn(entry.method().label() + ": " + warning));
                table.row(
                        entry.method().label(),
                        TextTable.money(advice.expectedCost()),
                        AdviceReport.margin(advice),
                        gap == null ? "-" : TextTable.number(Math.rint(1e4 * gap) / 100 + 0.0, 2) + "%",
                        OrderLine.amount(item, advice.orderNow()),
                        TextTable.percent(advice.fillRate()),
                        TextTable.number(advice.waste(), 1),
                        entry.note());
            }
        }
        String against =
                reference == Method.EXACT ? "the optimum" : reference.label() + ", the cheapest that could run";
        output.text(item.name() + ": gaps to " + against + "\n\n" + table);
    }
}
