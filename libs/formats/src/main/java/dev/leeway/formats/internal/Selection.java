package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The items that a row is about. An empty location or item means all of them.
 *
 * @param place the row, for a refusal
 */
public record Selection(String place, String location, String item) {
    private static final Set<String> ALL =
            Set.of("*", "all", "any", "alle", "all items", "all shops", "all stores", "all locations");

    /** From a table's columns of location and item, either of which it may lack. */
    public static Function<Row, Selection> reader(Table table) {
        Optional<Column> location = table.find(ItemTable.LOCATION);
        Optional<Column> item = table.find(ItemTable.ITEM);
        return row -> new Selection(row.place(), name(row, location), name(row, item));
    }

    private static String name(Row row, Optional<Column> column) {
        return column.map(row::text)
                .filter(text -> !ALL.contains(Words.folded(text)))
                .orElse("");
    }
}
