package dev.leeway.formats.table;

import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Zones;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The dates and times of a list that people keep, such as work orders. They stand in several columns or several to a
 * cell, and all together settle whether the day comes first.
 */
public final class ListTimes {
    private final Table table;
    private final Map<Column, LocalClock> clocks = new HashMap<>();

    public ListTimes(Table table, List<Column> dated) {
        this.table = table;
        table.dates().pool(dated);
    }

    /** A date alone means the start of that day. */
    public Instant start(Row row, Column column, String text) {
        return clock(column).single(row, column, row.moment(column, text));
    }

    /** The end of the day, if the text names a whole one. Databases write a day as its 00:00, without an offset. */
    public Optional<Instant> endOfDay(Row row, Column column, String text) {
        Moment moment = row.moment(column, text);
        if (moment.zone() != null
                || !moment.local().toLocalTime().equals(LocalTime.MIDNIGHT)
                || text.contains("24:00")) {
            return Optional.empty();
        }
        return Optional.of(moment.local()
                .toLocalDate()
                .plusDays(1)
                .atStartOfDay(clock(column).zone())
                .toInstant());
    }

    /** The day as it is written. */
    public LocalDate day(Row row, Column column, String text) {
        return row.moment(column, text).local().toLocalDate();
    }

    /** Whether some time so far was put in a zone that neither the file nor the user stated. */
    public boolean assumedZone() {
        return clocks.values().stream().anyMatch(LocalClock::assumed);
    }

    /** A zone for all files is usually meant for a forecast, and would move this list's times unnoticed. */
    public void warnIfNotLocal() {
        ZoneId local = table.options().assumedZone();
        table.options()
                .timeZoneOfAll()
                .filter(zone -> !zone.getRules().equals(local.getRules()))
                .filter(_ -> table.options().timeZoneOf(table.source()).isEmpty())
                .filter(zone -> clocks.values().stream().anyMatch(clock -> clock.hasUsed(zone)))
                .ifPresent(zone -> table.warn("its times were read in " + Zones.name(zone) + ", as --time-zone says,"
                        + " and not on the farm's clock, " + Zones.name(local)
                        + ". If that zone was meant for another file, write --time-zone FILE=ZONE"));
    }

    private LocalClock clock(Column column) {
        return clocks.computeIfAbsent(column, _ -> new LocalClock(table, List.of(column), false));
    }
}
