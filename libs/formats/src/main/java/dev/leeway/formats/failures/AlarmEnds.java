package dev.leeway.formats.failures;

import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Times;
import dev.leeway.formats.values.Moments;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a table of failures says that each ended. */
final class AlarmEnds {
    static final Field END = Field.matching(
            "end",
            "(timestamp|time|datetime)(end|off|to|reset|cleared)|(end|reset|cleared)(time|datetime|timestamp)|to|ende");

    private static final Field END_DATE = Field.matching("end-date", "(reset|cleared)date|date(end|off|to|reset)");

    /** These name the end only above times, and beside another column for the start. */
    private static final Pattern PERHAPS_END = Pattern.compile("(alarm|event|fault|stop|outage|time|date|datum|zeit)?"
            + "(stop(ped)?|end(ed|e)?|finish(ed)?|until|bis|cleared|reset|resolved|restart(ed)?|restored|gone|geht)"
            + "(at|on|time|date|datetime|timestamp|zeit)?(utc|local)?");

    /** What databases hold for an alarm that has not ended. */
    private static final Pattern OPEN = Pattern.compile(
            "(\\d{1,2}[-/.]\\d{1,2}[-/.])?(9999|2999|2099|1900|1899|1753|000[01])(?![:\\d])|1970-01-01");

    private final Table table;
    private final Times times;
    private @Nullable Column end;
    private @Nullable Column endTime;
    private final Optional<AlarmDurations> durations;

    /** An end that is only a time of day cannot say how long an alarm lasted. */
    AlarmEnds(Table table, Times times, boolean export) {
        this.table = table;
        this.times = times;
        Column found = table.find(END)
                .or(() -> otherTimes()
                        .filter(column -> PERHAPS_END.matcher(column.key()).matches() && !END_DATE.matches(column))
                        .findFirst())
                .orElse(null);
        Optional<Column> date = table.columns().stream()
                .filter(column -> END_DATE.matches(column) && !table.isOff(END))
                .findFirst();
        if (found == null || table.sample().stream().noneMatch(row -> Times.isTimeOfDay(row.text(found)))) {
            end = found == null ? date.orElse(null) : found;
        } else if (date.isPresent()) {
            end = date.get();
            endTime = found;
        } else {
            table.warn(found.label() + " has times of day without dates, so it was not read and failures that overlap"
                    + " may open several jobs. Give each end its date");
            table.explain("end", "not read");
        }
        durations = end != null && table.choice(AlarmDurations.DURATION).isEmpty()
                ? Optional.empty()
                : table.find(AlarmDurations.DURATION).map(column -> new AlarmDurations(table, column));
        if (end != null) {
            table.explain("end", end.label() + (endTime == null ? "" : ", " + endTime.label()));
        } else if (export && found == null && durations.isEmpty()) {
            warnOfUnread();
        }
    }

    /** The columns with a date and a time of day that are not the start. */
    private Stream<Column> otherTimes() {
        return table.columns().stream()
                .filter(column -> !table.isOff(END)
                        && !table.isChosen(column)
                        && !table.taken(Times.TIME.name()).equals(Optional.of(column)))
                .filter(column -> table.sample().stream()
                        .map(row -> row.text(column))
                        .anyMatch(text -> Moments.looksLikeDate(text) && !Moments.isBareDate(text)));
    }

    private void warnOfUnread() {

        otherTimes()
                .findFirst()
                .map(column -> "the times in " + column.label()
                        + " are not read, so an alarm during a long stop may open a job of its own. "
                        + "If they are the ends, give --column 'end=" + column.header() + "'")
                .ifPresent(table::warn);
    }

    boolean areGiven() {
        return end != null;
    }

    /** Null if the row has no end. */
    @Nullable
    Instant of(Row row, Instant start) {
        Column date = end;
        if (date == null || row.isEmpty(date) || OPEN.matcher(row.text(date)).lookingAt()) {
            return durations.flatMap(each -> each.of(row)).map(start::plus).orElse(null);
        }
        Instant time = endTime == null || row.isEmpty(endTime) ? times.of(row, date) : times.of(row, date, endTime);
        if (time.isBefore(start) && !Moments.isBareDate(row.text(date))) {
            row.warn(
                    "ends first",
                    () -> "it ends before it starts. If " + date.label() + " is when the turbine stopped, name the"
                            + " columns with --column time=HEADER and --column end=HEADER");
        }
        return time;
    }
}
