package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Decimals;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.ListTimes;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Moments;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the cells of work orders and of crew lists have in common. */
final class ListCells {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::00)?");

    /** A workbook stores 30:00 as a time on the second day of its calendar. */
    private static final Pattern LONG_DURATION =
            Pattern.compile("(1899-12-31|1900-01-(0[1-9]|[12]\\d))(T([01]\\d|2[0-3])(:[0-5]\\d){1,2})?");

    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.*\\d) ?(h|hrs?|hours?|std|min|mins|minutes?)\\.?");
    private static final Pattern MINUTES = Pattern.compile("(?i)min(s|utes?)?");
    private static final Pattern LONGER_UNIT = Pattern.compile("(?i)d|days?|weeks?|shifts?");

    private ListCells() {}

    /** The column, if there is one and this row fills it. */
    static Optional<Column> filled(Row row, Optional<Column> column) {
        return column.filter(each -> !row.isEmpty(each));
    }

    /** Such as 1.5, 1:30, 1.5 h or 90 min. */
    static double hours(Row row, Column column) {
        Matcher clock = CLOCK.matcher(row.text(column));
        if (clock.matches()) {
            return Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
        }
        if (LONG_DURATION.matcher(row.text(column)).matches()) {
            String time = row.text(column).contains("T") ? row.text(column) : row.text(column) + "T00:00";
            Duration length = Duration.between(Moments.fromSerial(0), LocalDateTime.parse(time));
            return length.toMinutes() / 60.0;
        }
        Matcher stated = WITH_UNIT.matcher(row.text(column));
        String unit = stated.matches() ? stated.group(2) : column.note();
        if (LONGER_UNIT.matcher(unit).matches()) {
            throw row.fault(column, "it counts " + unit + ", whose hours are not known", "Give hours");
        }
        double number = stated.matches() ? row.number(column, stated.group(1)) : row.number(column);
        return MINUTES.matcher(unit).matches() ? number / 60 : number;
    }

    /** Puts the row's place before a complaint of the model. */
    static <T> T at(Row row, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(row.place());
        }
    }

    /** The name that is written so, or else so but for letter case and punctuation. */
    static String among(Row row, Column column, String written, List<String> names, String what) {
        return (names.contains(written) ? Optional.of(written) : Words.choice(written, names))
                .orElseThrow(() ->
                        row.fault(column, Words.quote(written) + " is not " + what, Closest.remedy(written, names)));
    }

    /** The columns that hold something and were not read. */
    static List<Column> unread(Table table, List<Field> fields, Collection<Column> alsoRead) {
        List<Column> read = fields.stream()
                .flatMap(field -> table.taken(field.name()).stream())
                .toList();
        List<Column> unread = table.columns().stream()
                .filter(column -> !read.contains(column) && !alsoRead.contains(column))
                .filter(column ->
                        !table.firstRows(row -> !row.isEmpty(column), 1).isEmpty())
                .toList();
        if (!unread.isEmpty()) {
            table.explain("not read", unread.stream().map(Column::label).collect(Collectors.joining(", ")));
        }
        return unread;
    }

    /** A row for a preview: its filled cells by header, as an export would have them. */
    static Map<String, String> shown(List<String> header, List<?> cells, ListTimes times) {
        Map<String, String> shown = new LinkedHashMap<>();
        for (int at = 0; at < header.size(); at++) {
            String text = cells.get(at) instanceof Double number
                    ? Decimals.plain(number)
                    : Objects.toString(cells.get(at), "");
            if (!text.isEmpty()) {
                // A preview knows no farm, on whose clock such times will be.
                shown.put(header.get(at), times.assumedZone() ? text.replaceAll("(?<=:\\d\\d)Z", "") : text);
            }
        }
        return shown;
    }

    /** The date alone if the time is its start, and else the time with its offset. */
    static Object start(Instant time, ZoneId zone) {
        LocalDate day = LocalDate.ofInstant(time, zone);
        return day.atStartOfDay(zone).toInstant().equals(time) ? day : exact(time, zone);
    }

    /** The date alone if {@code gap} after the time is that day's end. */
    static Object end(Instant time, Duration gap, ZoneId zone) {
        return start(time.plus(gap), zone) instanceof LocalDate next ? next.minusDays(1) : exact(time, zone);
    }

    private static String exact(Instant time, ZoneId zone) {
        return time.atZone(zone).toOffsetDateTime().toString();
    }
}
