package dev.leeway.cli.orders;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.files.DateConverter;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Progress;
import dev.leeway.formats.internal.Listed;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.planning.orders.Refusals;
import dev.leeway.planning.orders.internal.EachItem;
import dev.leeway.simulation.BatchRunner;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans items from their own demand, or gives today's orders from sales. */
@Command(name = "plan", description = "Say what to order now: for each item file, or for every item of a sales file.")
final class PlanCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "ITEM", description = "Item files; one with --sales or --forecast.")
    private List<Path> files;

    @Mixin
    private ItemOptions items;

    @Mixin
    private MethodOption method;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The day of the order. Default: the day after the last sales; without sales, a Monday.")
    private @Nullable LocalDate date;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write the orders as CSV, or as a workbook (.xlsx).")
    private @Nullable Path out;

    @Mixin
    private BackendOption backend;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Method chosen = method.method();
        BatchRunner runner = backend.runner();
        if (!items.forecasts()) {
            List<Item> all = files.stream()
                    .flatMap(file -> items.items(file, output).stream())
                    .toList();
            items.review(out);
            ItemWarnings.ofNoIncentive(all, output);
            all.forEach(item -> Refusals.check(item, chosen));
            report(
                    null,
                    planning(
                            all,
                            item -> OrderLine.of(
                                    item,
                                    date,
                                    Adviser.advise(item, ItemOptions.firstPeriod(item, date), chosen, runner))));
            return;
        }
        if (files.size() > 1) {
            throw new BadInputException(
                    "--sales and --forecast take one item file. List what differs under 'items:' in it, or in --items.");
        }
        List<Listed> all = items.listed(files.getFirst(), false, output);
        items.review(out);
        all.forEach(each -> Refusals.check(each.item().emptied(), chosen));
        var forecasts = new Forecasts(all, date);
        report(forecasts.today(), planning(all, each -> {
            Forecast forecast = forecasts.of(each);
            return new OrderLine(
                    each.location(),
                    each.product(),
                    each.item(),
                    forecast.from(),
                    Adviser.advise(each.item(), forecast, chosen, runner));
        }));
    }

    private <T, R> List<R> planning(List<T> all, Function<T, R> work) {
        try (ProgressBar bar = output.progress("Planning")) {
            return EachItem.run(all, all.size() > 1 ? bar : Progress.NONE, work);
        }
    }

    private void report(@Nullable LocalDate today, List<OrderLine> lines) {
        var report = new AdviceReport(today, lines);
        report.print(output);
        if (out != null) {
            report.write(out);
        }
    }
}
