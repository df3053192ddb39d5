package dev.leeway.cli.orders;

import dev.leeway.cli.BackendOption;
import dev.leeway.cli.Output;
import dev.leeway.cli.ProgressBar;
import dev.leeway.cli.files.DateConverter;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Labels;
import dev.leeway.core.Progress;
import dev.leeway.formats.internal.Listed;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.planning.orders.Advice;
import dev.leeway.planning.orders.Adviser;
import dev.leeway.planning.orders.Refusals;
import dev.leeway.planning.orders.internal.JointAdviser;
import dev.leeway.planning.orders.internal.Together;
import dev.leeway.simulation.BatchRunner;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

    @Option(
            names = "--by",
            paramLabel = "WHAT",
            description =
                    "List the orders by item (the default), by supplier as purchase orders, or by product as the totals of all locations.")
    private String by = "item";

    @Mixin
    private BackendOption backend;

    @Mixin
    private Output output;

    /** What the orders are listed by. */
    private enum By {
        ITEM,
        SUPPLIER,
        PRODUCT
    }

    /** An item with its own demand, and the number of its file. */
    private record Given(int shop, Item item) {}

    @Override
    public void run() {
        Method chosen = method.method();
        BatchRunner runner = backend.runner();
        By listing = Labels.find(By.class, by)
                .orElseThrow(() -> new BadInputException(
                        "--by", "'" + by + "' is unknown", Closest.remedy(by, Labels.all(By.class))));
        if (!items.forecasts()) {
            report(listing, null, fromOwnDemand(chosen, runner));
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
        report(listing, forecasts.today(), planning(all, Listed::item, _ -> 0, group -> {
            List<Item> terms = group.stream().map(Listed::item).toList();
            List<Forecast> expected = group.stream().map(forecasts::of).toList();
            List<Advice> advice = group.size() > 1
                    ? JointAdviser.advise(terms, expected)
                    : List.of(Adviser.advise(terms.getFirst(), expected.getFirst(), chosen, runner));
            return IntStream.range(0, group.size())
                    .mapToObj(i -> new OrderLine(
                            0,
                            group.get(i).location(),
                            group.get(i).product(),
                            terms.get(i),
                            expected.get(i).from(),
                            advice.get(i)))
                    .toList();
        }));
    }

    private List<OrderLine> fromOwnDemand(Method chosen, BatchRunner runner) {
        List<Given> all = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            int shop = i;
            items.items(files.get(i), output).forEach(item -> all.add(new Given(shop, item)));
        }
        items.review(out);
        ItemWarnings.ofNoIncentive(all.stream().map(Given::item).toList(), output);
        all.forEach(each -> Refusals.check(each.item(), chosen));
        return planning(all, Given::item, Given::shop, group -> {
            List<Item> terms = group.stream().map(Given::item).toList();
            LocalDate first = terms.stream()
                    .map(item -> ItemOptions.firstPeriod(item, date))
                    .toList()
                    .getFirst();
            List<Advice> advice = group.size() > 1
                    ? JointAdviser.advise(terms, first, chosen)
                    : List.of(Adviser.advise(terms.getFirst(), first, chosen, runner));
            return IntStream.range(0, group.size())
                    .mapToObj(i -> OrderLine.of(group.get(i).shop(), terms.get(i), date, advice.get(i)))
                    .toList();
        });
    }

    private <T> List<OrderLine> planning(
            List<T> all, Function<T, Item> terms, Function<T, Object> shop, Function<List<T>, List<OrderLine>> work) {
        try (ProgressBar bar = output.progress("Planning")) {
            return Together.run(all, terms, shop, all.size() > 1 ? bar : Progress.NONE, work);
        }
    }

    private void report(By listing, @Nullable LocalDate today, List<OrderLine> lines) {
        var report = new AdviceReport(today, lines);
        report.warn(output);
        if (listing == By.ITEM) {
            report.print(output);
            Optional.ofNullable(out).ifPresent(report::write);
            return;
        }
        if (today != null && !output.wantsJson()) {
            output.text("Orders for " + today + "\n");
        }
        var purchases = new PurchaseReport(lines);
        if (listing == By.SUPPLIER) {
            purchases.printOrders(output);
            Optional.ofNullable(out).ifPresent(purchases::writeOrders);
        } else {
            purchases.printProducts(output);
            Optional.ofNullable(out).ifPresent(purchases::writeProducts);
        }
    }
}
