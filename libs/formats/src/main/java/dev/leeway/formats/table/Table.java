package dev.leeway.formats.table;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Text;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Moments;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet with its header found. Rows are streamed, so memory does not grow with the file. */
public final class Table {
    /** Fields that no header is searched for, but that readers ask for once it is found. */
    private static final Set<String> SOUGHT_LATER = Set.of("date", "items", "category");

    private final Source source;
    private final ReadOptions options;
    private final Map<String, String> choices;
    private final Collection<String> taken;
    private final Header header;
    private final Warnings warnings;
    private final Body body;
    private final NumberReader numbers;
    private final DateReader dates;
    private final Map<String, String> readAs = new LinkedHashMap<>();

    private Table(Source source, ReadOptions options, Collection<String> taken, Header header, Warnings warnings) {
        this.source = source;
        this.options = options;
        this.choices = options.columnsOf(source);
        this.taken = taken;
        this.header = header;
        this.warnings = warnings;
        this.body = new Body(source, header);
        this.numbers = new NumberReader(body, header, options.decimalMark());
        this.dates = new DateReader(source, body, options.dateOrder(), warnings);
        readAs.put("format", header.grid().description());
    }

    /** Finds the encoding, the separator or sheet, and the line that names the most of these fields. */
    public static Table open(Source source, ReadOptions options, Collection<Field> fields) {
        options.onOpen().accept(source);
        var warnings = new Warnings();
        List<String> taken = chosenHeaders(source, options, fields);
        List<Grid> grids = grids(source, options, warnings);
        List<Header> headers = grids.stream()
                .flatMap(grid -> Header.find(grid, fields, taken).stream())
                .sorted(Header.LIKELIEST_FIRST)
                .toList();
        if (headers.isEmpty()) {
            // A first line that cannot be cut into cells is reported by this pass.
            grids.forEach(grid -> grid.scan(_ -> false));
            throw new BadInputException(source.name(), "the file is empty", "Give it a header and some rows");
        }
        Header best = headers.getFirst();
        if (best.grid() instanceof SheetGrid
                && headers.size() > 1
                && headers.get(1).recognised() == best.recognised()) {
            warnings.add(
                    source.name() + ": only sheet " + Words.quote(best.grid().name()) + " was read, not "
                            + Words.quote(headers.get(1).grid().name()) + " or any other. Choose with --sheet "
                            + source.name() + ":NAME.");
        }
        best.rowAbove()
                .ifPresent(row -> warnings.add(
                        source.place(row.number()) + ": it looks like data, but stands above the header on line "
                                + best.line().number() + ", so it was left out. Give each table its own file."));
        return new Table(source, options, taken, best, warnings);
    }

    /** A choice for another file, or for a field of another kind of file, says nothing of this one. */
    private static List<String> chosenHeaders(Source source, ReadOptions options, Collection<Field> fields) {
        return options.columnsOf(source).entrySet().stream()
                .filter(choice -> SOUGHT_LATER.contains(choice.getKey())
                        || fields.stream().anyMatch(field -> field.name().equals(choice.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static List<Grid> grids(Source source, ReadOptions options, Warnings warnings) {
        return switch (HexFormat.of().formatHex(source.head(4))) {
            case "504b0304" ->
                SheetGrid.candidates(
                        source,
                        Archive.workbook(source),
                        options.sheetOf(source).orElse(options.sheet()));
            case "d0cf11e0" ->
                throw new BadInputException(
                        source.name(),
                        "this is an old .xls workbook, or one with a password",
                        "Save it as .xlsx or CSV, without a password");
            default -> TextGrid.candidates(Text.of(source, options.encoding(), warnings));
        };
    }

    public Source source() {
        return source;
    }

    public ReadOptions options() {
        return options;
    }

    public Warnings warnings() {
        return warnings;
    }

    public List<Column> columns() {
        return header.columns();
    }

    /** The cells of each line above the header: titles, comments and what an export says of itself. */
    public List<List<String>> preamble() {
        return header.top().stream()
                .filter(line -> line.number() < header.line().number())
                .map(Line::cells)
                .toList();
    }

    /** The first few rows, to tell what a column holds. */
    public List<Row> sample() {
        return header.top().stream()
                .filter(body::holdsData)
                .map(line -> new Row(this, line))
                .toList();
    }

    public boolean has(Field field) {
        return choice(field).isPresent() || columns().stream().anyMatch(field::matches);
    }

    /** The column that the user chose for this field, or else the one whose header is the surest match. */
    public Optional<Column> find(Field field) {
        Optional<Column> found = surest(field);
        found.ifPresent(column -> explain(field.name(), column.label()));
        return found;
    }

    private Optional<Column> surest(Field field) {
        Optional<String> chosen = choice(field);
        if (chosen.isPresent()) {
            return Optional.of(headed(chosen.get()));
        }
        List<Column> matches = columns().stream()
                .filter(column -> field.matches(column) && !isChosen(column))
                .sorted(Comparator.comparingInt(field::rank))
                .toList();
        if (matches.size() > 1) {
            Column first = matches.get(0);
            Column second = matches.get(1);
            String remedy = "Choose with --column " + field.name() + "=HEADER";
            if (first.header().equalsIgnoreCase(second.header())) {
                throw fault("two columns are headed " + Words.quote(first.header()), "Rename or remove one");
            }
            if (field.rank(first) == field.rank(second)) {
                throw fault(first.label() + " and " + second.label() + " could both be the " + field.name(), remedy);
            }
            if (field.rank(first) > 0) {
                warn(first.label() + " was read as the " + field.name() + ", not " + second.label() + ". " + remedy);
            }
        }
        return matches.stream().findFirst();
    }

    public Column require(Field field) {
        return find(field).orElseThrow(() -> missing(field));
    }

    /** Like {@link #require}, but a table's only column of dates is taken whatever its header. */
    public Column requireDates(Field field) {
        return find(field).orElseGet(() -> {
            List<Row> rows = sample();
            List<Column> dated = columns().stream()
                    .filter(column ->
                            !rows.isEmpty() && rows.stream().allMatch(row -> Moments.looksLikeDate(row.text(column))))
                    .toList();
            // A date in the header means that there is no header.
            if (dated.size() != 1 || Moments.looksLikeDate(dated.getFirst().header())) {
                throw missing(field);
            }
            explain(field.name(), dated.getFirst().label());
            return dated.getFirst();
        });
    }

    /** The header that the user gave for this field, if any. */
    public Optional<String> choice(Field field) {
        return Optional.ofNullable(choices.get(field.name()));
    }

    /** Notes how something was read, for {@code leeway check}. */
    public void explain(String subject, String reading) {
        readAs.put(subject, reading);
    }

    /** What {@code leeway check} says of this table, once its rows are read. */
    public Report report(
            String kind, long records, @Nullable Object first, @Nullable Object last, Map<String, Object> figures) {
        return new Report(
                source.name(),
                kind,
                records,
                first == null ? null : first.toString(),
                last == null ? null : last.toString(),
                figures,
                readAs,
                warnings.list());
    }

    public BadInputException missing(Field field) {
        return fault(
                "there is no '" + field.name() + "' column among " + Words.quote(String.join(", ", headers())),
                "Add one, or name it with --column " + field.name() + "=HEADER");
    }

    /** The column with the header that the user typed. */
    public Column headed(String typed) {
        return columns().stream()
                .filter(column -> isHeaded(column, typed))
                .min(Comparator.comparing(column -> !column.header().equals(typed)))
                .orElseThrow(() -> fault(
                        "--column names " + Words.quote(typed) + ", which is not in this header",
                        Closest.remedy(typed, headers()) + ". For another file, write --column FILE:FIELD=HEADER"));
    }

    /** Whether the user named this column for any field. */
    public boolean isChosen(Column column) {
        return taken.stream().anyMatch(typed -> isHeaded(column, typed));
    }

    private static boolean isHeaded(Column column, String typed) {
        return !column.header().isEmpty() && Words.key(column.header()).equals(Words.key(typed));
    }

    private List<String> headers() {
        return header.line().cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The header itself, for a layout that has dates across the top. */
    public Row headerRow() {
        return new Row(this, header.line());
    }

    /** Visits every row of data, and returns how many there were. A table without one is refused. */
    public long forEach(Consumer<Row> visitor) {
        long rows = forEachIfAny(visitor);
        if (rows == 0) {
            throw fault("there are no rows under the header", "Export the file again, with its data");
        }
        return rows;
    }

    /** Like {@link #forEach}, where a table may be empty. */
    public long forEachIfAny(Consumer<Row> visitor) {
        return body.scan(line -> visitor.accept(new Row(this, line)), warnings);
    }

    /** A warning about the whole file. It takes a sentence without its full stop. */
    public void warn(String warning) {
        warnings.add(source.name() + ": " + warning + ".");
    }

    /** A fault in the header. */
    public BadInputException fault(String problem, String remedy) {
        return new BadInputException(place(header.line().number()), problem, remedy);
    }

    String place(long line) {
        return header.grid().place(source, line);
    }

    NumberReader numbers() {
        return numbers;
    }

    DateReader dates() {
        return dates;
    }
}
