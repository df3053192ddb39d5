package dev.leeway.cli.orders;

import dev.leeway.cli.Output;
import dev.leeway.cli.files.ReadingOptions;
import dev.leeway.cli.files.SalesOption;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.item.ForecastFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.inventory.Item;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that say what the items are and how they sell, beside the item file. */
final class ItemOptions {
    /** A Monday, for items whose periods have weekdays but no dates. */
    private static final LocalDate ANY_MONDAY = LocalDate.of(2024, 1, 1);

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

    @Mixin
    private ReadingOptions reading;

    boolean forecasts() {
        return sales.isGiven() || forecast != null;
    }

    /** The items of an item file, where there are no sales or forecast to name them. */
    List<Item> items(Path path, Output output) {
        ItemFile file = file(path, output);
        file.warningsWithoutSales().forEach(output::warn);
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

    /** Every item that has sales or, unless sales are required, a forecast. */
    List<Listing> listings(Path path, boolean salesRequired, Output output) {
        ItemFile file = file(path, output);
        return Listing.join(
                file,
                salesRequired || sales.isGiven() ? sales.read(reading.options(), output) : List.of(),
                forecast == null
                        ? List.of()
                        : ForecastFile.read(Source.of(forecast), reading.options())
                                .reporting(output::warn),
                output);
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
        return date == null ? ANY_MONDAY : date;
    }
}
