package dev.leeway.cli.files;

import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.check.FileKind;
import dev.leeway.formats.internal.AllFields;
import dev.leeway.formats.internal.FarmFileCheck;
import dev.leeway.formats.internal.ItemFileCheck;
import dev.leeway.formats.internal.SavedOptions;
import dev.leeway.formats.table.Table;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says how files are read, before anything is decided on them. */
@Command(name = "check", description = "Say how sales, weather and other tables, and item and farm files, are read.")
public final class CheckCommand implements Callable<Integer> {
    private static final String KINDS =
            "sales, forecast, adjustments, own-orders, calendar, weather, failures, layout, work-orders, crew, power-curve or prices";
    private static final Map<String, String> LABELS = Map.of(
            "meanWindMs",
            "mean wind, m/s",
            "meanWaveM",
            "mean wave height, m",
            "completeHours",
            "hours with wind and waves",
            "ratedKw",
            "rated power, kW",
            "fromWindMs",
            "lowest wind, m/s",
            "toWindMs",
            "highest wind, m/s",
            "meanPricePerMwh",
            "mean price per MWh");

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Each is read on its own.")
    private List<Path> files;

    @Option(names = "--kind", paramLabel = "KIND", description = KINDS + ". Default: told from the header.")
    private @Nullable String kind;

    @Option(
            names = "--save-options",
            description = "Keep the reading options for every later table with this header. See --options.")
    private boolean save;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private Output output;

    /** A bad file does not keep the others from being checked. */
    @Override
    public Integer call() {
        ReadOptions options = save ? reading.optionsToSave() : reading.options();
        Optional<FileKind> chosen = Optional.ofNullable(kind).map(CheckCommand::kindNamed);
        int exit = 0;
        Map<Path, Source> read = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                Source source = reading.input(file);
                if (source.name().matches("(?i).*\\.ya?ml")) {
                    print(
                            FarmFileCheck.recognises(source)
                                    ? FarmFileCheck.of(source, options)
                                    : ItemFileCheck.of(source, options));
                    continue;
                }
                print(chosen.orElseGet(() -> FileKind.of(source, options)).check(source, options));
                read.put(file, source);
            } catch (BadInputException e) {
                output.note("leeway: " + e.getMessage());
                exit = 2;
            }
        }
        // A file that could not be opened is not among the inputs, and has had its refusal.
        if (exit == 0) {
            reading.review();
        }
        if (save && exit == 0) {
            read.forEach((file, source) -> save(reading.savedFor(file), source, options));
        } else if (save) {
            output.note("leeway: no options were saved.");
        }
        return exit;
    }

    private void save(Path target, Source source, ReadOptions options) {
        Map<List<String>, Source> byHeader = new LinkedHashMap<>();
        Table.forEachPart(
                List.of(source),
                options,
                AllFields.SOUGHT,
                table -> byHeader.putIfAbsent(SavedOptions.headerOf(table), table.source()));
        byHeader.forEach((header, table) -> SavedOptions.save(target, table, header, options));
        output.note("Saved the options for the header of " + source.name() + " in " + target + ".");
    }

    private static FileKind kindNamed(String typed) {
        return Words.choice(typed, List.of(FileKind.values()))
                .orElseThrow(
                        () -> new BadInputException("--kind", Words.quote(typed) + " is unknown", "Give " + KINDS));
    }

    private void print(Report report) {
        report.warnings().forEach(output::warn);
        if (output.wantsJson()) {
            output.json(report.flat());
            return;
        }
        var table = new TextTable("file", report.file()).row("kind", report.kind());
        report.readAs().forEach(table::row);
        table.row("records", figure(report.records()));
        if (report.first() != null && report.last() != null) {
            table.row("first", report.first()).row("last", report.last());
        }
        report.figures()
                .forEach((name, value) -> table.row(
                        LABELS.getOrDefault(
                                name, name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)),
                        figure(value)));
        output.text(table + (files.size() > 1 ? "\n" : ""));
    }

    private static String figure(Object value) {
        return switch (value) {
            case Number number -> TextTable.number(number.doubleValue(), number.doubleValue() % 1 == 0 ? 0 : 2);
            case Map<?, ?> counts ->
                counts.entrySet().stream()
                        .map(each -> each.getKey() + " " + each.getValue())
                        .collect(Collectors.joining(", "));
            default -> value.toString();
        };
    }
}
