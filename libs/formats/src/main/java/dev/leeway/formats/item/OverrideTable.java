package dev.leeway.formats.item;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A spreadsheet with a row for each item and a column for each field. An empty cell leaves the field as it was. */
final class OverrideTable {
    static final Field ITEM = Field.named("item", "name", "sku", "product", "article", "instance", "id");
    static final Field LOCATION = Field.named("location", "store", "shop", "site", "branch");

    private static final List<Field> FIELDS = List.of(
            Field.named("shelfLife", "life"),
            Field.named("leadTime", "lead"),
            Field.named("issuing"),
            Field.named("unmet"),
            Field.named("order", "order cost", "costs.order"),
            Field.named("unit", "unit cost", "costs.unit"),
            Field.named("holding", "holding cost", "costs.holding"),
            Field.named("waste", "waste cost", "costs.waste"),
            Field.named("shortage", "shortage cost", "costs.shortage"),
            Field.named("fillRate", "service.fillRate"),
            Field.named("per", "service.per"),
            Field.named("inStock", "service.inStock"),
            Field.named("stock", "on hand"),
            Field.named("onOrder"),
            Field.named("backlog"),
            Field.named("packSize", "pack", "case size"),
            Field.named("minOrder", "minimum order"),
            Field.named("maxOrder", "maximum order"),
            Field.named("orderDays"),
            Field.named("closedDays"),
            Field.named("discount"),
            Field.named("horizon"),
            Field.named("parLevel", "par"),
            Field.named("distribution"),
            Field.named("means", "mean"),
            Field.named("cv"),
            Field.named("sds", "sd"));

    private OverrideTable() {}

    static Map<String, Settings> read(Source source, ReadOptions options, Warnings warnings) {
        Table table = open(source, options, FIELDS);
        Column item = table.require(ITEM);
        Optional<Column> location = table.find(LOCATION);
        Map<String, Column> columns = new HashMap<>();
        FIELDS.forEach(field -> table.find(field).ifPresent(column -> columns.put(field.name(), column)));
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
        Map<String, Settings> rows = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        table.forEach(row -> {
            String name = ItemFile.name(location.map(row::text).orElse(""), row.name(item));
            if (!seen.add(name.toLowerCase(Locale.ROOT))) {
                throw row.fault(item, Words.quote(name) + " has a row already", "Keep one row for each item");
            }
            Map<String, Cell> cells = new HashMap<>();
            columns.forEach((field, column) -> {
                if (!row.isEmpty(column)) {
                    cells.put(field, new Cell.InTable(row, column, row.text(column)));
                }
            });
            rows.put(name, new Settings(cells));
        });
        table.warnings().list().forEach(warnings::add);
        return rows;
    }

    /** The columns and the sheet that the user chose are those of the sales file, so they are left out. */
    static Table open(Source source, ReadOptions options, List<Field> fields) {
        ReadOptions own = ReadOptions.builder()
                .dateOrder(options.dateOrder())
                .decimalMark(options.decimalMark())
                .encoding(options.encoding())
                .build();
        return Table.open(
                source,
                own,
                Stream.concat(Stream.of(ITEM, LOCATION), fields.stream()).toList());
    }
}
