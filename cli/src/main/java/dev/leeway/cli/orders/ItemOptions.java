package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.files.ReadingOptions;
import dev.leeway.cli.files.SalesOption;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.internal.Assortment;
import dev.leeway.formats.internal.Listed;
import dev.leeway.formats.item.AdjustmentFile;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.CalendarFile;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.supply.SupplierChecks;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that say what the items are and how they sell, beside the item file. */
final class ItemOptions {
    /** A Monday, for items whose periods have weekdays but no dates. */
    static final LocalDate ANY_MONDAY = LocalDate.of(2024, 1, 1);

    @Mixin
    private SalesOption sales;

    @Option(
            names = "--forecast",
            paramLabel = "FILE",
            description =
                    "Your own forecast, with date, item, mean and optionally sd. It replaces Leeway's on its days.")
    private @Nullable Path forecast;

    @Option(
            names = "--items",
            paramLabel = "FILE",
            description = "A spreadsheet with a row for each item, whose columns override the item file.")
    private @Nullable Path overrides;

    @Option(
            names = "--adjustments",
            paramLabel = "FILE",
            description = "Dated rows with a factor, a firm extra or a closure, for one item or many.")
    private @Nullable Path adjustments;

    @Option(
            names = "--calendar",
            paramLabel = "FILE",
            description = "Past or coming days with what is known ahead: closed, holiday, promotion, price, weather.")
    private @Nullable Path calendar;

    @Mixin
    private ReadingOptions reading;

    boolean forecasts() {
        return sales.isGiven() || forecast != null;
    }

    /** The items of an item file, where there are no sales or forecast to name them. */
    List<Item> items(Path path, Output output) {
        if (adjustments != null || calendar != null) {
            throw new BadInputException(
                    adjustments != null ? "--adjustments" : "--calendar",
                    "it changes a forecast, and there is none",
                    "Give --sales or --forecast too, or change 'demand' in the item file");
        }
        ItemFile file = file(path, output);
        file.warningsWithoutSales().forEach(output::warn);
        SupplierChecks.check(file.items());
        return file.items();
    }

    /** See {@link ReadingOptions#review}. */
    void review(@Nullable Path... outputs) {
        reading.review(outputs);
    }

    private ItemFile file(Path path, Output output) {
        return ItemFile.read(reading.input(path), overrides == null ? null : Source.of(overrides), reading.options())
                .reporting(output::warn);
    }

    /** Every item that has sales, a forecast or another item that it is like. */
    List<Listed> listed(Path path, boolean salesRequired, Output output) {
        List<Listed> items = new Assortment(file(path, output))
                .sales(salesRequired || sales.isGiven() ? sales.read(reading.options(), output) : List.of())
                .forecasts(read(forecast, ForecastFile::read, output))
                .calendar(read(calendar, CalendarFile::read, output))
                .adjustments(read(adjustments, AdjustmentFile::read, output))
                .join()
                .reporting(output::warn);
        ItemWarnings.ofNoIncentive(items.stream().map(Listed::item).toList(), output);
        return items;
    }

    /** The rows of a file, with its warnings printed; none if it was not given. */
    <T> List<T> read(@Nullable Path path, BiFunction<Source, ReadOptions, Loaded<List<T>>> reader, Output output) {
        return path == null
                ? List.of()
                : reader.apply(Source.of(path), reading.options()).reporting(output::warn);
    }

    /** The date of the first period of an item's own demand. */
    static LocalDate firstPeriod(Item item, @Nullable LocalDate date) {
        if (date == null && item.schedule().hasDates() && !item.demand().isEmpty() && !item.endless()) {
            throw new BadInputException(
                    item.name(),
                    (item.schedule().closedDates().isEmpty() ? "from and until are dates" : "closedDays has dates")
                            + ", but the periods have none",
                    "Give the first period's with --date");
        }
        Supplier supplier = item.supplier();
        if (date == null
                && supplier != null
                && !supplier.closed().isEmpty()
                && !item.demand().isEmpty()) {
            throw new BadInputException(
                    "supplier " + supplier.name(),
                    "closed has dates, but the periods have none",
                    "Give the first period's with --date");
        }
        return date == null ? ANY_MONDAY : date;
    }
}
