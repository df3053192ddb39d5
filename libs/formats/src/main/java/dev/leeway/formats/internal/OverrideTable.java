package dev.leeway.formats.internal;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Numbers;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A spreadsheet with a row for each item and a column for each field. An empty cell leaves the field as it was. */
public final class OverrideTable {
    private static final Pattern OTHER_THAN_DAYS =
            Pattern.compile("(?i)\\b(h|hrs?|hours?|wks?|weeks?|months?|years?)\\b");
    private static final Pattern SMALL_MEASURE = Pattern.compile("(?i)\\b(g|gr|grams?|ml|cl|oz)\\b");
    private static final String UNIT = "unit";
    private static final String MEASURE = "measure";
    public static final List<Field> FIELDS = Stream.concat(
                    ItemFields.ALL.stream().map(OverrideTable::column),
                    Stream.of(
                            Field.named("stock", "on hand"),
                            Field.named("onOrder"),
                            Field.named("backlog"),
                            Field.named("horizon"),
                            Field.named("distribution"),
                            Field.named("means", "mean"),
                            Field.named("cv"),
                            Field.named("sds", "sd")))
            .toList();

    private OverrideTable() {}

    private static Field column(ItemField term) {
        // The header "unit" is the unit cost's, unless the table shows otherwise.
        Stream<String> others = Stream.concat(Stream.of(term.name(), term.key()), term.headers().stream())
                .filter(name -> !name.equals(UNIT));
        return Field.named(
                term.column(),
                others.filter(name -> !name.equals(term.column())).toArray(String[]::new));
    }

    public static Table open(Source source, ReadOptions options) {
        return ItemTable.open(source, options, FIELDS);
    }

    /** The filled cells of a row, by the names of {@link #FIELDS}. The location is empty for every location. */
    public record Entry(String location, String item, Map<String, Cell> cells) {}

    /** Reading a cell as a list or a date may still add to the table's warnings. */
    public static List<Entry> read(Table table) {
        Column item = table.require(ItemTable.ITEM);
        Optional<Column> location = table.find(ItemTable.LOCATION);
        Map<String, Column> columns = new LinkedHashMap<>();
        Optional<Column> measure = unitAsMeasure(table);
        for (Field field : FIELDS) {
            table.find(field, column -> !Optional.of(column).equals(measure))
                    .ifPresent(column -> columns.put(field.name(), column));
        }
        measure.filter(_ -> !columns.containsValue(measure.get()) && !columns.containsKey(MEASURE))
                .ifPresent(column -> {
                    columns.put(MEASURE, column);
                    table.explain(MEASURE, column.label());
                });
        List<String> unread = table.columns().stream()
                .filter(column -> !column.header().isEmpty()
                        && !column.equals(item)
                        && !Optional.of(column).equals(location)
                        && !columns.containsValue(column))
                .map(column -> Words.quote(column.header()))
                .toList();
        List<String> names = FIELDS.stream().map(Field::name).toList();
        if (columns.isEmpty()) {
            throw table.fault("no column is a field of an item", "Head some with " + String.join(", ", names));
        }
        if (!unread.isEmpty()) {
            table.warn("these columns are not fields of an item, and were not read: " + String.join(", ", unread));
        }
        Stream.of("shelfLife", "leadTime")
                .flatMap(field -> Stream.ofNullable(columns.get(field)))
                .filter(column -> OTHER_THAN_DAYS.matcher(column.note()).find())
                .forEach(column -> table.warn(column.label()
                        + " was read in periods, which are days unless the item's period is week or month"));
        Stream.of("step", "packSize", "minOrder", "maxOrder", "parLevel", "displayMinimum", "stock", "onOrder")
                .flatMap(field -> Stream.ofNullable(columns.get(field)))
                .filter(column -> SMALL_MEASURE.matcher(column.note()).find())
                .forEach(column -> table.warn(column.label()
                        + " was read in the measure of the item's sales and costs. If that is kg, give 100 g as 0.1"));
        Column price = columns.get("markdownPrice");
        if (price != null && isInPercent(price)) {
            throw table.fault(price.label() + " is in percent", "Give what a reduced unit sells for, as money");
        }
        List<Entry> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        table.forEach(row -> {
            String place = location.map(row::text).orElse("");
            String name = ItemFile.name(place, row.name(item));
            if (!seen.add(Words.folded(name))) {
                throw row.fault(item, Words.quote(name) + " has a row already", "Keep one row for each item");
            }
            entries.add(new Entry(place, row.name(item), cells(row, columns)));
        });
        return entries;
    }

    /** A column headed "unit" that holds words, or stands beside the unit cost's. */
    private static Optional<Column> unitAsMeasure(Table table) {
        Field cost = column(ItemFields.named("unitCost"));
        List<Column> costs = table.columns().stream().filter(cost::matches).toList();
        boolean besideCost = costs.stream().anyMatch(column -> !column.key().equals(UNIT))
                || table.choice(cost).isPresent();
        return costs.stream()
                .filter(column -> column.key().equals(UNIT))
                .filter(column -> besideCost || holdsWords(table, column))
                .findFirst();
    }

    private static boolean holdsWords(Table table, Column column) {
        List<String> filled = table.sample().stream()
                .filter(row -> !row.isEmpty(column))
                .map(row -> row.text(column))
                .toList();
        return filled.stream().anyMatch(text -> text.chars().noneMatch(Character::isDigit))
                && filled.stream().noneMatch(Numbers::isNumber);
    }

    private static Map<String, Cell> cells(Row row, Map<String, Column> columns) {
        Map<String, Cell> cells = new HashMap<>();
        columns.forEach((field, column) -> {
            String text = row.text(column);
            if (!row.isEmpty(column)) {
                cells.put(field, new Cell.InTable(row, column, text));
            } else if (!Words.key(text).isEmpty()) {
                row.warn(
                        "no value",
                        () -> Words.quote(text) + " in " + column.label()
                                + " was taken for an empty cell, which changes nothing");
            }
        });
        Column inStock = columns.get("inStock");
        if (inStock != null && !row.isEmpty(inStock)) {
            refuseUnits(row, inStock);
        }
        Stream.of("markdownShare", "lifoShare")
                .flatMap(field -> Stream.ofNullable(columns.get(field)))
                .filter(column -> isInPercent(column) && row.text(column).matches("1|1[.,]0*|0?[.,]\\d*[1-9]\\d*"))
                .forEach(column -> {
                    throw row.fault(
                            column,
                            Words.quote(row.text(column)) + " could be a share or a percentage",
                            "Write it with its sign, as 50%");
                });
        MixedIssuing.resolve(cells);
        return cells;
    }

    private static boolean isInPercent(Column column) {
        return (column.header() + column.note()).contains("%");
    }

    /** Most spreadsheets that have this header count units under it, and 40 units must not pass for 40%. */
    private static void refuseUnits(Row row, Column inStock) {
        String text = row.text(inStock);
        if (!(inStock.header() + inStock.note() + text).contains("%") && row.number(inStock) >= 1) {
            throw row.fault(
                    inStock,
                    Words.quote(text) + " could be a service level or a number of units",
                    "Write a level as 0.95 or 95%, or head a column of units 'stock'");
        }
    }
}
