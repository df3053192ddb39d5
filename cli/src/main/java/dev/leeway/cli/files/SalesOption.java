package dev.leeway.cli.files;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The sales history of a command. */
public final class SalesOption {
    @Option(names = "--sales", paramLabel = "FILE", description = "Sales by date and item: CSV or xlsx, long or wide.")
    private @Nullable Path file;

    public boolean isGiven() {
        return file != null;
    }

    public Source source() {
        if (file == null) {
            throw new BadInputException("--sales is missing. Give a file with date, item and quantity.");
        }
        return Source.of(file);
    }

    /** Prints the warnings. */
    public List<ItemSales> read(ReadOptions options, Output output) {
        return SalesFile.read(source(), options).reporting(output::warn);
    }
}
