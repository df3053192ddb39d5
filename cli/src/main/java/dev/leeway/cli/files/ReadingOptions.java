package dev.leeway.cli.files;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.ReadOptions.DateOrder;
import dev.leeway.formats.ReadOptions.DecimalMark;
import dev.leeway.formats.ReadOptions.MissingDays;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.AllFields;
import dev.leeway.formats.internal.SavedOptions;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.values.Zones;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open. */
public final class ReadingOptions {
    private static final List<String> WITH_UNITS = List.of("wind", "wave", "power", "price", "duration");

    private final Set<Source> inputs = new LinkedHashSet<>();

    @Option(
            names = "--column",
            paramLabel = "[FILE:]FIELD=HEADER",
            description =
                    "Which column holds a field, such as quantity=Units or wind=WS100. HEADER may be the column's number, or none.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "[FILE:]HEADER=VALUE",
            description = "Read only the rows that have this value, or with != those that do not. Part values with |.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "[FILE:]FIELD=UNIT",
            description = "The unit of a column that does not name it, such as wind=knots or wave=cm.")
    private List<String> units = new ArrayList<>();

    @Option(
            names = "--first-date",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The date of the first column, where the days of sales are only numbered, as d_1 is.")
    private @Nullable LocalDate firstDate;

    @Option(
            names = "--options",
            paramLabel = "FILE",
            description = "Reading options that 'check --save-options' wrote. Default: " + SavedOptions.NAME
                    + " in each table's folder.")
    private @Nullable Path saved;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "How to read 01/02/24: dmy, mdy or ymd.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "The mark before decimals: point or comma.")
    private @Nullable String decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of text, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "[FILE:]NAME",
            description = "The sheet to read from a workbook. A list of items or a forecast needs the FILE.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--time-zone",
            paramLabel = "[FILE=]ZONE",
            description = "The zone of times without an offset, such as Europe/Berlin. Default: the farm's, or UTC.")
    private List<String> timeZones = new ArrayList<>();

    @Option(
            names = "--missing-days",
            paramLabel = "RULE",
            description = "What a day without a row of sales means: closed or zero."
                    + " Default: closed if no item has a row, else zero.")
    private @Nullable MissingDays missingDays;

    @Option(
            names = "--known-ahead",
            paramLabel = "HEADERS",
            description = "The other columns of the sales that are known before their day, such as price,temp; or none."
                    + " Default: those that do not look like outcomes.")
    private @Nullable String knownAhead;

    @Option(
            names = "--wind-height",
            paramLabel = "METRES",
            description =
                    "The height at which wind was measured. Default: as its header says, 4 for NDBC, else the hub.")
    private @Nullable Double windHeightM;

    @Option(
            names = "--wind-exponent",
            paramLabel = "EXPONENT",
            description = "Of the power law that scales wind to the hub. Default: 0.11.")
    private double windExponent = ReadOptions.DEFAULT_WIND_EXPONENT;

    @Option(
            names = "--task",
            paramLabel = "STATUS=TASK",
            description = "The task for a code, message or category of a turbine status export, such as 3110=repair.")
    private List<String> tasks = new ArrayList<>();

    public ReadOptions options() {
        return options(saved);
    }

    /** The file of saved options that the user named, or else the one beside this table. */
    Path savedFor(Path table) {
        Path outside = table;
        while (!Files.exists(outside) && outside.getParent() != null) {
            outside = outside.getParent();
        }
        return saved != null ? saved : outside.resolveSibling(SavedOptions.NAME);
    }

    /** For a command that is about to write the file of saved options, which need not be there yet. */
    ReadOptions optionsToSave() {
        return options(saved != null && Files.exists(saved) ? saved : null);
    }

    private ReadOptions options(@Nullable Path savedFile) {
        ReadOptions.Builder options = ReadOptions.builder()
                .savedOptions(savedFile == null ? null : input(savedFile))
                .firstDate(firstDate)
                .dateOrder(dateOrder)
                .decimalMark(decimalMark == null ? null : mark(decimalMark))
                .encoding(encoding)
                .onOpen(inputs::add)
                .missingDays(missingDays)
                .knownAhead(knownAhead)
                .windHeightM(windHeightM)
                .windExponent(windExponent);
        sheets.forEach(options::sheet);
        filters.forEach(options::where);
        columns.forEach(pair -> byField("--column", pair, "quantity=Units", options::column));
        units.forEach(pair -> byField("--unit", pair, "wind=knots", options::unit));
        for (String task : tasks) {
            int sign = equalsSign("--task", task, task.lastIndexOf('='), "3110=repair");
            options.task(task.substring(0, sign), task.substring(sign + 1));
        }
        for (String zone : timeZones) {
            int sign = zone.lastIndexOf('=');
            try {
                options.timeZone(zone.substring(0, Math.max(sign, 0)), Zones.named(zone.substring(sign + 1)));
            } catch (BadInputException e) {
                throw e.at("--time-zone");
            }
        }
        return options.build();
    }

    /** An input that {@link #review} is to know of. Tables become known as they are opened. */
    public Source input(Path file) {
        Source source = Source.of(file);
        inputs.add(source);
        return source;
    }

    /**
     * Called between reading and working: refuses an option for a file that was not read, and an output that would fail
     * or replace an input. Null stands for an output that is not wanted.
     */
    public void review(@Nullable Path... outputs) {
        options(null).requireFilesAmong(inputs);
        OutputFiles.check(Stream.of(outputs).flatMap(Stream::ofNullable).toList(), inputs);
    }

    private static int equalsSign(String option, String pair, int index, String example) {
        if (index < 1 || index == pair.length() - 1) {
            throw new BadInputException(option, Words.quote(pair) + " is not a pair", "Write it as " + example);
        }
        return index;
    }

    private static void byField(String option, String pair, String example, BiConsumer<String, String> take) {
        int sign = equalsSign(option, pair, pair.indexOf('='), example);
        int colon = pair.lastIndexOf(':', sign) + 1;
        String field = field(option, pair.substring(colon, sign));
        if (option.equals("--unit") && !WITH_UNITS.contains(field)) {
            throw new BadInputException(
                    option, Words.quote(field) + " has no unit", "Give one for " + String.join(", ", WITH_UNITS));
        }
        take.accept(pair.substring(0, colon) + field, pair.substring(sign + 1));
    }

    private static String field(String option, String typed) {
        String key = Words.key(typed).replaceFirst("^(wind)ms$|^(wave)m$", "$1$2");
        List<String> all = Stream.concat(AllFields.NAMES.stream(), ItemFile.TABLE_FIELDS.stream())
                .toList();
        return Words.choice(key, all)
                .orElseThrow(() -> new BadInputException(
                        option,
                        Words.quote(typed) + " is not a field",
                        Closest.remedy(typed, all) + ". Write FIELD=HEADER, with one of "
                                + String.join(", ", AllFields.NAMES) + ", or a field of an item"));
    }

    private static DecimalMark mark(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case ".", "point", "dot" -> DecimalMark.POINT;
            case ",", "comma" -> DecimalMark.COMMA;
            default ->
                throw new BadInputException(
                        "--decimal-mark", Words.quote(typed) + " is unknown", "Give point or comma");
        };
    }
}
