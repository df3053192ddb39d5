package dev.leeway.formats.sales;

import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Moments;
import dev.leeway.inventory.CalendarDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads sales in any of three layouts: long, with a row per date and item; wide, with a column per item; and wide with a
 * column per date.
 */
public final class SalesFile {
    public static final Field DATE = Field.matching(
            "date",
            "(sales?|business|trading|transaction|invoice|order|calendar)(date|day)|dateofsale|(verkaufs)?datum|fecha|data|dato",
            "datetime|timestamp|ds|soldat",
            "day|tag|jour|dag|period",
            "time");
    public static final Field ITEM = Field.matching(
            "item",
            "sku(id|code)?|(item|product|article|artikel)(id|code|no|nr|nbr|number|nummer)|stockcode|uniqueid|plu|ean|gtin|upc",
            "product|article|artikel|produkt|produit|producto|articulo|prodotto",
            "(item|product|article|artikel|produkt)(name|description|bezeichnung)",
            "name|description|bezeichnung");
    static final Field QUANTITY = Field.matching(
            "quantity",
            "(net|sales?|sold|total)?(qty|quantity|units)(sold)?|unitsales|(verkaufs|absatz)?menge|anzahl|stuck(zahl)?|aantal|quantite|cantidad|quantita|antal",
            "sold|demand|pieces|pcs|count|absatz|verkauft",
            "sales|volume|y",
            "amount");
    public static final Field LOCATION = Field.matching(
            "location",
            "(location|store|shop|branch|outlet|site)(id|code|no|nr|nbr|number)?|filiale|standort|winkel|magasin|tienda",
            "(location|store|shop|branch|outlet|site)name",
            "warehouse|depot");

    /** What a header is searched for. */
    public static final List<Field> FIELDS = Stream.concat(
                    Stream.of(DATE, ITEM, QUANTITY, LOCATION), Marks.FIELDS.stream())
            .toList();

    private static final Pattern MONEY = Pattern.compile("(?i)\\p{Sc}|\\b(eur|usd|gbp|chf|dkk|sek|nok)\\b");

    private static final int DATES_COMPARED = 10_000;

    private final Table table;
    private final Ledger ledger;
    private final @Nullable Column location;
    private final OtherColumns others;

    private SalesFile(Source source, ReadOptions options) {
        table = Table.open(source, options, FIELDS);
        ledger = new Ledger(table);
        others = new OtherColumns(table);
        location = table.find(LOCATION).orElse(null);
    }

    /** A history for each location and item, in the order in which the file first names them. */
    public static Loaded<List<ItemSales>> read(Source source, ReadOptions options) {
        var file = new SalesFile(source, options);
        return new Loaded<>(file.histories(), file.table.warnings().list());
    }

    /** Whether the header settles that these are sales. A wide file does not say so. */
    public static boolean recognises(Table table) {
        return (table.has(ITEM) && table.has(QUANTITY))
                || table.choice(ItemColumns.ITEMS).isPresent();
    }

    /** Whether some header is one that sales have. */
    public static boolean resembles(Table table) {
        return table.has(ITEM) || table.has(QUANTITY) || Marks.FIELDS.stream().anyMatch(table::has);
    }

    public static Report check(Source source, ReadOptions options) {
        var file = new SalesFile(source, options);
        List<ItemSales> histories = file.histories();
        Ledger ledger = file.ledger;
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("items", histories.stream().map(ItemSales::item).distinct().count());
        figures.put(
                "locations",
                histories.stream().map(ItemSales::location).distinct().count());
        figures.put("totalQuantity", ledger.quantities().getSum());
        figures.put(
                "daysKnownAhead",
                histories.stream()
                        .flatMap(each -> each.calendar().stream())
                        .map(CalendarDay::date)
                        .filter(ledger.last()::isBefore)
                        .distinct()
                        .count());
        return file.table.report("sales", ledger.quantities().getCount(), ledger.first(), ledger.last(), figures);
    }

    private List<ItemSales> histories() {
        // Beside a column of items, a header such as 45299 is a spreadsheet's count of days.
        boolean serial = table.has(ITEM) && !table.has(QUANTITY);
        List<Column> dated = table.columns().stream()
                .filter(column -> Moments.looksLikeDate(column.header())
                        || (serial && Moments.parse(column.header(), ReadOptions.DateOrder.YMD) != null))
                .toList();
        if (dated.size() > 1 && !table.has(DATE)) {
            readColumnPerDate(dated);
        } else if (table.has(ITEM) && table.choice(ItemColumns.ITEMS).isEmpty()) {
            readLong();
        } else {
            readColumnPerItem();
        }
        return ledger.histories(others);
    }

    private void readLong() {
        table.explain("layout", "long: a row per date and item");
        Column date = table.requireDates(DATE);
        Column item = table.require(ITEM);
        Column quantity = quantity();
        var marks = new Marks(table);
        others.choose(
                Stream.of(date, item, quantity, location)
                        .filter(Objects::nonNull)
                        .toList(),
                marks,
                _ -> true);
        table.forEach(row -> {
            LocalDate day = row.date(date);
            Shop shop = ledger.shop(row, location);
            if (row.text(item).isEmpty() && row.isEmpty(quantity)) {
                ledger.announce(row, shop, day, marks.of(row));
                others.read(row, day, shop::announcedValues);
            } else {
                Entries entries = ledger.item(row, shop, row.name(item));
                ledger.add(row, quantity, entries, day, marks.of(row));
                others.read(row, day, entries::others);
            }
        });
    }

    private Column quantity() {
        Column column = table.require(QUANTITY);
        if (table.choice(QUANTITY).isEmpty() && MONEY.matcher(column.header()).find()) {
            throw table.fault(
                    column.label() + " holds money, and orders need units",
                    "Name the column of units with --column quantity=HEADER");
        }
        return column;
    }

    private void readColumnPerDate(List<Column> dated) {
        table.explain("layout", "wide: a column per date");
        if (!OtherColumns.named(table).isEmpty()) {
            throw table.fault(
                    "with a column per date, no column can be known ahead",
                    "Leave out --known-ahead, or give the file a row per date");
        }
        Column item = table.find(ITEM)
                .or(() -> table.columns().stream()
                        .limit(dated.getFirst().index())
                        .filter(column -> !column.equals(location))
                        .findFirst())
                .orElseThrow(() -> table.missing(ITEM));
        List<LocalDate> days = dated.stream().map(table.headerRow()::date).toList();
        Set<Column> dates = Set.copyOf(dated);
        List<Column> skipped = table
                .columns()
                .subList(dated.getFirst().index(), dated.getLast().index())
                .stream()
                .filter(column -> !column.header().isEmpty() && !dates.contains(column))
                .toList();
        if (!skipped.isEmpty()) {
            table.warn("left out " + ItemColumns.names(skipped) + ", which stand among the dates but are none");
        }
        table.forEach(row -> {
            Entries entries = ledger.item(row, ledger.shop(row, location), row.name(item));
            for (int i = 0; i < days.size(); i++) {
                ledger.add(row, dated.get(i), entries, days.get(i), 0);
            }
        });
    }

    private void readColumnPerItem() {
        table.explain("layout", "wide: a column per item");
        Column date = table.requireDates(DATE);
        var marks = new Marks(table);
        List<Column> used = new ArrayList<>(marks.columns());
        Stream.of(date, location).filter(Objects::nonNull).forEach(used::add);
        List<Column> fixed = List.copyOf(used);
        used.addAll(OtherColumns.named(table));
        List<Column> unexplained = ItemColumns.unexplained(table, used);
        Optional<List<Column>> chosen = ItemColumns.chosen(table);
        List<Column> items = chosen.orElseGet(() -> itemsAmong(unexplained, used));
        table.explain("items", ItemColumns.names(items));
        // A column of numbers that was not read as an item may still be one, and another item's sales are not known
        // ahead.
        others.choose(
                Stream.concat(fixed.stream(), items.stream()).toList(),
                marks,
                column -> table.has(QUANTITY)
                        || ItemColumns.isAboutTheDay(column)
                        || !ItemColumns.holdsNumbers(table.sample(), column));
        long[] repeats = {0};
        Set<List<String>> seen = new HashSet<>();
        long rows = table.forEach(row -> {
            LocalDate day = row.date(date);
            Shop shop = ledger.shop(row, location);
            int marked = marks.of(row);
            others.read(row, day, shop::announcedValues);
            for (Column item : items) {
                ledger.add(row, item, ledger.item(row, shop, item.header()), day, marked);
            }
            if (seen.size() < DATES_COMPARED && !seen.add(List.of(shop.name(), row.text(date)))) {
                repeats[0]++;
            }
        });
        // Dates that keep repeating betray a long file whose item column went unrecognised.
        if (chosen.isEmpty() && unexplained.size() > 1 && repeats[0] >= Math.min(rows / 2.0, DATES_COMPARED)) {
            throw table.fault(
                    "dates repeat, but none of " + ItemColumns.names(unexplained) + " is known to name the item",
                    "Give --column item=HEADER and --column quantity=HEADER, or for a column per item, --column items=HEADER,HEADER");
        }
    }

    private List<Column> itemsAmong(List<Column> unexplained, List<Column> used) {
        List<Row> sample = table.sample();
        List<Column> items = table.has(QUANTITY)
                ? List.of(quantity())
                : unexplained.stream()
                        .filter(column -> ItemColumns.holdsNumbers(sample, column))
                        .toList();
        if (items.isEmpty()) {
            throw table.missing(QUANTITY);
        }
        Set<Column> read = new HashSet<>(used);
        read.addAll(items);
        List<Column> left = table.columns().stream()
                .filter(column -> !read.contains(column))
                .filter(column -> !column.header().isEmpty() || sample.stream().anyMatch(row -> !row.isEmpty(column)))
                .toList();
        if (!left.isEmpty()) {
            table.warn("read " + ItemColumns.names(items) + " as items, and not " + ItemColumns.names(left)
                    + ". To choose, give --column items=HEADER,HEADER");
        }
        return items;
    }
}
