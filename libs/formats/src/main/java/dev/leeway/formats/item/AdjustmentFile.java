package dev.leeway.formats.item;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Cell;
import dev.leeway.formats.internal.DateRange;
import dev.leeway.formats.internal.Factors;
import dev.leeway.formats.internal.ItemTable;
import dev.leeway.formats.internal.Selection;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Numbers;
import dev.leeway.inventory.forecast.Adjustment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adjustments: dated rows with a factor, a firm extra or a closure, for one item or many. */
public final class AdjustmentFile {
    private static final Field FACTOR =
            Field.matching("factor", "multiplier|faktor|facteur|uplift|lift|change|adjustment|percent(age)?|pct");
    private static final Field EXTRA = Field.matching(
            "extra",
            "(firm|extra|additional)(extra|order|units|quantity|qty)?|preorders?|zusatz(lich|menge)?|vorbestellung");
    private static final Field CLOSED =
            Field.matching("closed", "(is|shop|store)closed|closure|geschlossen|gesloten|ferme|cerrado");
    private static final Field NOTE =
            Field.matching("note", "notes|reason|why|comments?|remarks?|event|grund|notiz|bemerkung");

    /** The headers that only adjustments have. */
    public static final List<Field> FIELDS = List.of(FACTOR, EXTRA);

    private final Table table;
    private final @Nullable Column factor;
    private final @Nullable Column extra;
    private final @Nullable Column closed;
    private final @Nullable Column note;

    /**
     * One row. An empty location or item means all of them.
     *
     * @param place its file and line
     */
    public record Entry(String place, String location, String item, Adjustment adjustment) {}

    private AdjustmentFile(Source source, ReadOptions options) {
        table = ItemTable.open(source, options, List.of(DateRange.FIRST, DateRange.LAST, FACTOR, EXTRA, CLOSED, NOTE));
        factor = table.find(FACTOR).orElse(null);
        extra = table.find(EXTRA).orElse(null);
        closed = table.find(CLOSED).orElse(null);
        note = table.find(NOTE).orElse(null);
    }

    /** A file may have no rows, since there is not always something to adjust. */
    public static Loaded<List<Entry>> read(Source source, ReadOptions options) {
        var file = new AdjustmentFile(source, options);
        return new Loaded<>(file.entries(), file.table.warnings().list());
    }

    /** Whether the header settles that these are adjustments. In wide sales, an item may be called Extra. */
    public static boolean recognises(Table table) {
        return table.has(DateRange.FIRST)
                && (table.has(FACTOR) || (table.has(EXTRA) && (table.has(ItemTable.ITEM) || table.has(NOTE))));
    }

    public static Report check(Source source, ReadOptions options) {
        var file = new AdjustmentFile(source, options);
        List<Adjustment> all = file.entries().stream().map(Entry::adjustment).toList();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("factors", all.stream().filter(each -> each.factor() != 1).count());
        figures.put(
                "meanFactor",
                all.stream()
                        .mapToDouble(Adjustment::factor)
                        .filter(each -> each != 1)
                        .average()
                        .orElse(1));
        figures.put("extraUnits", all.stream().mapToDouble(Adjustment::extra).sum());
        figures.put("closures", all.stream().filter(Adjustment::closed).count());
        return file.table.report(
                "adjustments",
                all.size(),
                all.stream()
                        .map(Adjustment::from)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                all.stream().map(Adjustment::to).max(Comparator.naturalOrder()).orElse(null),
                figures);
    }

    private List<Entry> entries() {
        if (factor == null && extra == null && closed == null) {
            throw table.fault("no column says what to adjust", "Head one with factor, extra or closed");
        }
        Function<Row, DateRange> dates = DateRange.reader(table);
        Function<Row, Selection> items = Selection.reader(table);
        refuseUnread();
        List<Entry> entries = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        table.forEachIfAny(row -> {
            Selection which = items.apply(row);
            Adjustment adjustment = adjustment(row, dates.apply(row));
            if (!seen.add(List.of(Words.folded(which.location()), Words.folded(which.item()), adjustment))) {
                row.warn("twice", () -> "the row repeats an earlier one, and both count");
            }
            entries.add(new Entry(row.place(), which.location(), which.item(), adjustment));
        });
        return List.copyOf(entries);
    }

    /** Were it the column of items under another header, each row would hold for every item. */
    private void refuseUnread() {
        List<Field> known = List.of(
                DateRange.FIRST, DateRange.LAST, ItemTable.ITEM, ItemTable.LOCATION, FACTOR, EXTRA, CLOSED, NOTE);
        List<String> unread = table.columns().stream()
                .filter(column -> !column.key().isEmpty()
                        && !table.isChosen(column)
                        && !column.equals(table.requireDates(DateRange.FIRST))
                        && known.stream().noneMatch(field -> field.matches(column)))
                .map(column -> Words.quote(column.header()))
                .toList();
        if (!unread.isEmpty() && !table.has(ItemTable.ITEM)) {
            throw table.fault(
                    "no column names the item, and " + String.join(", ", unread) + " cannot be read",
                    "Name it with --column item=HEADER, or add an empty column 'item' to adjust all items");
        }
        if (!unread.isEmpty()) {
            table.warn("these columns are no part of an adjustment, and were not read: " + String.join(", ", unread));
        }
    }

    private Adjustment adjustment(Row row, DateRange days) {
        double times = factor == null || row.isEmpty(factor) ? 1 : factor(row, factor);
        double more = extra == null || row.isEmpty(extra) ? 0 : row.number(extra);
        boolean shut = closed != null && (Words.key(row.text(closed)).equals(closed.key()) || row.flag(closed));
        if (times == 1 && more == 0 && !shut) {
            throw new BadInputException(
                    row.place(),
                    "the row changes nothing",
                    "Give a factor such as +30%, an extra or a closure, or remove it");
        }
        try {
            return new Adjustment(days.first(), days.last(), times, more, shut, note == null ? "" : row.text(note));
        } catch (BadInputException e) {
            throw e.at(row.place());
        }
    }

    /** Under a header such as "Change (%)" or "Uplift", 30 and 30% both mean 30% more. */
    private static double factor(Row row, Column column) {
        String text = row.text(column);
        boolean inPercent =
                (column.header() + column.note()).contains("%") || column.key().matches("percent(age)?|pct");
        boolean change = column.key().matches("uplift|lift|change");
        if (change && !inPercent && text.matches("0?[.,]\\d+")) {
            throw row.fault(
                    column,
                    Words.quote(text) + " could be a change or a factor",
                    "Write a change as +30%, or head the column 'factor'");
        }
        String percent = inPercent && !text.endsWith("%") ? text + "%" : text;
        String signed = (change || inPercent) && !column.key().equals("factor") && percent.matches("\\d.*%")
                ? "+" + percent
                : percent;
        return new Cell.InTable(row, column, text)
                .checked(() -> Factors.parse(
                        signed, digits -> Numbers.isNumber(digits) ? row.number(column, digits) : Double.NaN));
    }
}
