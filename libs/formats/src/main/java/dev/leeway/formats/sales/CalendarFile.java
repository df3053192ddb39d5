package dev.leeway.formats.sales;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.DateRange;
import dev.leeway.formats.internal.ItemTable;
import dev.leeway.formats.internal.Selection;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.forecast.Regressor;
import dev.leeway.inventory.internal.RegressorLists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of past or coming days: closures, holidays, promotions, and any other column, for one item or many. */
public final class CalendarFile {
    private static final List<Field> FIELDS = Stream.concat(
                    Stream.of(DateRange.FIRST, DateRange.LAST), Marks.FIELDS.stream())
            .toList();
    private static final int MOST_DAYS = 20 * 366;
    private static final int MOST_ITEM_DAYS = 2_000_000;

    private final Table table;
    private final Marks marks;
    private final List<OtherColumn> others = new ArrayList<>();
    private final Map<List<String>, Rows> byItems = new LinkedHashMap<>();
    private LocalDate first = LocalDate.MAX;
    private LocalDate last = LocalDate.MIN;
    private long itemDays;
    private long rows;

    /** One day. Null stands for a column that the file does not have, which leaves what was known. */
    public record Day(
            LocalDate date,
            @Nullable Boolean closed,
            @Nullable Boolean holiday,
            @Nullable Boolean promotion) {
        public CalendarDay over(CalendarDay known) {
            return new CalendarDay(
                    date,
                    closed == null ? known.closed() : closed,
                    holiday == null ? known.holiday() : holiday,
                    promotion == null ? known.promotion() : promotion);
        }
    }

    /**
     * The rows about the same items. An empty location or item means all of them.
     *
     * @param place the file and line of the first
     */
    public record Entry(String place, String location, String item, List<Day> days, List<Regressor> regressors) {}

    private record Rows(Selection items, SortedMap<LocalDate, Integer> marks, OtherValues values) {}

    private CalendarFile(Source source, ReadOptions options) {
        table = ItemTable.open(source, options, FIELDS);
        marks = new Marks(table);
    }

    /** The entries for all items come first, and those for one item at one location last, since the later one wins. */
    public static Loaded<List<Entry>> read(Source source, ReadOptions options) {
        var file = new CalendarFile(source, options);
        return new Loaded<>(file.entries(), file.table.warnings().list());
    }

    /** Whether the header has marks, and nothing that could be sales. */
    public static boolean recognises(Table table) {
        List<Field> known =
                Stream.concat(FIELDS.stream(), Stream.of(SalesFile.LOCATION)).toList();
        return Marks.FIELDS.stream().anyMatch(table::has)
                && !table.has(SalesFile.QUANTITY)
                && table.columns().stream()
                        .allMatch(column -> SalesFile.ITEM.matches(column)
                                || ItemColumns.isAboutTheDay(column)
                                || known.stream().anyMatch(field -> field.matches(column)));
    }

    public static Report check(Source source, ReadOptions options) {
        var file = new CalendarFile(source, options);
        List<Day> days =
                file.entries().stream().flatMap(entry -> entry.days().stream()).toList();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put(
                "closures",
                days.stream().filter(day -> Boolean.TRUE.equals(day.closed())).count());
        figures.put(
                "holidays",
                days.stream().filter(day -> Boolean.TRUE.equals(day.holiday())).count());
        figures.put(
                "promotions",
                days.stream()
                        .filter(day -> Boolean.TRUE.equals(day.promotion()))
                        .count());
        return file.table.report("calendar", file.rows, file.first, file.last, figures);
    }

    private List<Entry> entries() {
        Function<Row, DateRange> dates = DateRange.reader(table);
        Function<Row, Selection> items = Selection.reader(table);
        chooseOthers();
        rows = table.forEach(row -> add(row, items.apply(row), dates.apply(row)));
        others.removeIf(column -> column.parts().isEmpty());
        for (OtherColumn column : others) {
            BadInputException fault = column.fault();
            if (fault != null) {
                throw fault;
            }
            column.warnOfUnread(table);
            if (column.textsUntil(Integer.MAX_VALUE) > OtherColumn.MOST_TEXTS) {
                table.warn("only the first " + OtherColumn.MOST_TEXTS + " different texts of "
                        + column.column().label() + " were read");
            }
        }
        if (others.stream().mapToInt(column -> column.parts().size()).sum() > RegressorLists.MOST) {
            throw table.fault(
                    "the other columns give more than " + RegressorLists.MOST + " figures and flags", "Remove some");
        }
        if (!others.isEmpty()) {
            table.explain(
                    "known ahead",
                    ItemColumns.names(others.stream().map(OtherColumn::column).toList()));
        }
        return byItems.values().stream()
                .map(this::entry)
                .sorted(Comparator.comparing((Entry entry) -> !entry.item().isEmpty())
                        .thenComparing(entry -> !entry.location().isEmpty()))
                .toList();
    }

    private void chooseOthers() {
        List<Column> used = new ArrayList<>(marks.columns());
        used.add(table.requireDates(DateRange.FIRST));
        Stream.of(DateRange.LAST, ItemTable.ITEM, ItemTable.LOCATION)
                .forEach(field -> table.find(field).ifPresent(used::add));
        List<Column> unread = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column.equals(marks.promotion())) {
                others.add(new OtherColumn(table, column, true));
            } else if (!used.contains(column) && !column.header().isEmpty()) {
                Headers.objection(column)
                        .ifPresentOrElse(
                                _ -> unread.add(column), () -> others.add(new OtherColumn(table, column, false)));
            }
        }
        if (marks.stated() == 0 && others.isEmpty()) {
            throw table.fault(
                    "no column says anything of the days",
                    "Head one with closed, holiday or promotion, or with a figure such as price");
        }
        if (!unread.isEmpty()) {
            table.warn("these columns are not known ahead, and were not read: " + ItemColumns.names(unread));
        }
    }

    private void add(Row row, Selection items, DateRange range) {
        first = range.first().isBefore(first) ? range.first() : first;
        last = range.last().isAfter(last) ? range.last() : last;
        if (last.toEpochDay() - first.toEpochDay() > MOST_DAYS) {
            throw new BadInputException(
                    row.place(),
                    "the days now run from " + first + " to " + last + ", over the limit of 20 years",
                    "Correct the year that is wrong");
        }
        Rows own = byItems.computeIfAbsent(
                List.of(Words.folded(items.location()), Words.folded(items.item())),
                _ -> new Rows(items, new TreeMap<>(), new OtherValues()));
        itemDays -= span(own);
        range.first()
                .datesUntil(range.last().plusDays(1))
                .forEach(date -> own.marks.merge(date, marks.of(row), (one, other) -> one | other));
        itemDays += span(own);
        if (itemDays > MOST_ITEM_DAYS) {
            throw new BadInputException(
                    row.place(),
                    "the rows span more than 2,000,000 item-days, which is the limit",
                    "Leave the item empty where a row holds for all, or split the file");
        }
        for (OtherColumn column : others) {
            float read = column.read(row, (int) range.first().toEpochDay());
            for (int day = (int) range.first().toEpochDay(); day <= range.last().toEpochDay(); day++) {
                own.values.add(column, day, read);
            }
        }
    }

    private static long span(Rows rows) {
        return rows.marks.isEmpty()
                ? 0
                : rows.marks.lastKey().toEpochDay() - rows.marks.firstKey().toEpochDay() + 1;
    }

    private Entry entry(Rows own) {
        List<Day> days = marks.stated() == 0
                ? List.of()
                : own.marks.entrySet().stream()
                        .map(day -> new Day(
                                day.getKey(),
                                stated(day.getValue(), Marks.CLOSED),
                                stated(day.getValue(), Marks.HOLIDAY),
                                stated(day.getValue(), Marks.PROMOTION)))
                        .toList();
        List<Regressor> regressors = new ArrayList<>();
        for (OtherColumn column : others) {
            double blank = column.blankIsZero() ? 0 : Double.NaN;
            column.parts()
                    .forEach(part -> own.values
                            .of(column)
                            .regressor(
                                    part.name(),
                                    value -> value == OtherColumn.BLANK
                                            ? blank
                                            : part.value().applyAsDouble(value))
                            .ifPresent(regressors::add));
        }
        return new Entry(own.items.place(), own.items.location(), own.items.item(), days, List.copyOf(regressors));
    }

    private @Nullable Boolean stated(int day, int mark) {
        return Marks.has(marks.stated(), mark) ? Marks.has(day, mark) : null;
    }
}
