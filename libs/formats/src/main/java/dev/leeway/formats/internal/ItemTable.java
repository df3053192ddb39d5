package dev.leeway.formats.internal;

import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Table;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens a table that goes with a sales file, and names its items and locations as that does. */
public final class ItemTable {
    public static final Field ITEM = SalesFile.ITEM.or("instance|id");
    public static final Field LOCATION = SalesFile.LOCATION;

    private ItemTable() {}

    /** A sheet chosen for every file is the sales file's, and so is a column that this table does not have. */
    public static Table open(Source source, ReadOptions options, List<Field> own) {
        List<Field> fields =
                Stream.concat(Stream.of(ITEM, LOCATION), own.stream()).toList();
        ReadOptions.Builder kept = ReadOptions.builder()
                .dateOrder(options.dateOrder())
                .decimalMark(options.decimalMark())
                .encoding(options.encoding())
                .sheet(options.sheetOf(source).orElse(null))
                .onOpen(options.onOpen());
        Table table = Table.open(source, kept.build(), fields);
        Set<String> headers =
                table.columns().stream().map(Column::header).map(Words::key).collect(Collectors.toSet());
        for (Field field : fields) {
            options.column(source, field.name())
                    .filter(typed -> headers.contains(Words.key(typed))
                            || !typed.equals(options.columns().get(field.name())))
                    .ifPresent(typed -> kept.column(field.name(), typed));
        }
        return kept.build().columns().isEmpty() ? table : Table.open(source, kept.build(), fields);
    }
}
