package dev.leeway.formats.internal;

import dev.leeway.formats.sales.SalesFile;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import java.time.LocalDate;
import java.util.function.Function;

/** The first and the last day that a row is about. */
public record DateRange(LocalDate first, LocalDate last) {
    public static final Field FIRST =
            SalesFile.DATE.or("(valid|date)?(from|start|begin|first)(day|date)?|von|ab|du|desde|van");
    public static final Field LAST =
            Field.matching("last-day", "(valid|date)?(to|until|till|through|end|last)(day|date)?|bis|au|hasta|tot");

    private static final int MOST_DAYS = 1100;

    /** A row without a last day is about one day. */
    public static Function<Row, DateRange> reader(Table table) {
        Column first = table.requireDates(FIRST);
        Column last = table.find(LAST).orElse(first);
        return row -> {
            var range = new DateRange(row.date(first), row.date(row.isEmpty(last) ? first : last));
            if (range.last.isBefore(range.first)
                    || range.first.plusDays(MOST_DAYS - 1).isBefore(range.last)) {
                throw row.fault(
                        last,
                        "the row runs from " + range.first + " to " + range.last,
                        "Give a last day that is not before the first, and within three years of it");
            }
            return range;
        };
    }
}
