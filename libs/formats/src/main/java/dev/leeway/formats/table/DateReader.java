package dev.leeway.formats.table;

import dev.leeway.formats.ReadOptions.DateOrder;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Moments;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's dates. The first one whose order is open starts one pass over its whole column. */
final class DateReader {
    private static final int MOST_REMEMBERED = 20_000;
    private static final int HEADER = -1;
    private static final int POOLED = -2;
    private static final Pattern IN_A_CELL = Pattern.compile("(?<![\\d./])(?<!\\d-)\\d\\d?([-/.])\\d\\d?\\1\\d{2,4}");

    private final Source source;
    private final Body body;
    private final @Nullable DateOrder chosen;
    private final Warnings warnings;
    private final Map<Integer, DateOrder> orders = new HashMap<>();
    private final Map<Integer, Map<String, Moment>> remembered = new HashMap<>();
    private List<Column> pooled = List.of();

    DateReader(Source source, Body body, @Nullable DateOrder chosen, Warnings warnings) {
        this.source = source;
        this.body = body;
        this.chosen = chosen;
        this.warnings = warnings;
    }

    /** Has all dates in these columns, wherever they stand in a cell, settle one order. */
    void pool(List<Column> columns) {
        pooled = columns;
    }

    /** The text is the cell's, with any time of day from another column after it. */
    Moment read(Row row, Column column, String text) {
        int series = body.holdsHeader(row.line()) ? HEADER : column.index();
        Stamp stamp = Stamp.of(text);
        Moment day = stamp == null ? null : parse(row, column, series, stamp.date());
        if (stamp != null
                && day != null
                && day.zone() == null
                && day.local().toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return new Moment(day.local().with(stamp.time()), stamp.utc() ? ZoneOffset.UTC : null);
        }
        Moment moment = parse(row, column, series, text);
        if (moment == null) {
            if (series != HEADER && Moments.needsOrder(text)) {
                var change = new OrderChange();
                body.survey(line -> change.add(line.number(), line.cell(series)));
                change.fault(line -> source.place(line) + ", " + column.label()).ifPresent(fault -> {
                    throw fault;
                });
            }
            throw row.fault(
                    column,
                    Words.quote(text) + " is not a date"
                            + (Moments.needsOrder(text) ? " in the order " + orderOf(row, column, series, text) : ""),
                    "Write it as 2024-03-31, or with a time as 2024-03-31T07:00Z");
        }
        return moment;
    }

    private @Nullable Moment parse(Row row, Column column, int series, String text) {
        Map<String, Moment> known = remembered.computeIfAbsent(series, _ -> new HashMap<>());
        Moment moment = known.get(text);
        if (moment == null) {
            moment = Moments.parse(text, Moments.needsOrder(text) ? orderOf(row, column, series, text) : DateOrder.YMD);
            if (moment != null && known.size() < MOST_REMEMBERED) {
                known.put(text, moment);
            }
        }
        return moment;
    }

    private DateOrder orderOf(Row row, Column column, int series, String text) {
        if (chosen != null) {
            return chosen;
        }
        return orders.computeIfAbsent(pooled.contains(column) ? POOLED : series, _ -> {
            var evidence = new DateEvidence();
            Consumer<String> witness = evidence::add;
            if (series == HEADER) {
                row.cells().forEach(witness);
            } else if (pooled.contains(column)) {
                witness.accept(text);
                body.survey(line -> pooled.forEach(each -> IN_A_CELL
                        .matcher(line.cell(each.index()))
                        .results()
                        .forEach(date -> witness.accept(date.group()))));
            } else {
                body.survey(line -> witness.accept(line.cell(series)));
            }
            DateOrder order = evidence.order().orElseGet(() -> byConvention(row, column, evidence));
            if (evidence.leavesYearOpen()) {
                warnings.add(
                        source.name() + ": dates such as " + Words.quote(row.text(column)) + " were read with the year "
                                + (order == DateOrder.YMD
                                        ? "first. If it is last, give --date-order dmy or --date-order mdy."
                                        : "last. If it is first, give --date-order ymd."));
            }
            return order;
        });
    }

    private DateOrder byConvention(Row row, Column column, DateEvidence evidence) {
        String example = Words.quote(evidence.example());
        if (!evidence.isDotted()) {
            throw row.fault(
                    column,
                    example + " could be day-first or month-first, and the other dates do not settle it",
                    "Say which with --date-order dmy or --date-order mdy");
        }
        warnings.add(source.name() + ": " + example + " was read day-first, as is usual with dots."
                + " If it is not, give --date-order mdy.");
        return DateOrder.DMY;
    }
}
