package dev.leeway.formats.table;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Words;
import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.values.Zones;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts times without an offset in their zone: the one given for this file, else the one that the file states, else the
 * one given for all files, else the farm's.
 */
final class LocalClock {
    private static final Pattern STATED = Pattern.compile("(?i)\\btime ?zone\\s*[:=]\\s*(.+)");
    private static final Pattern IN_WORDS = Pattern.compile(
            "(?i)(?<!local[ _])\\btime(?:stamp)?s? (?:are |is )?(?:given )?in ((?:utc|gmt)(?: ?[+-]\\d{1,2}(?::?\\d{2})?)?)\\b");
    private static final Pattern IN_HEADER =
            Pattern.compile("(?<![A-Z])(?!UTC)[A-Z]{2,3}[TZ]/(?!UTC)[A-Z]{2,3}[TZ](?![A-Z])"
                    + "|(?i:(?:utc|gmt)(?: ?[+-]\\d{1,2}(?::?\\d{2})?)?|\\bCET\\b|\\b[a-z]{4,}/[a-z_]{4,})"
                    // Only in capitals and at the end: "est" is an estimate, and "MET time" a mast's.
                    + "|(?<![A-Z])[A-Z]{3,4}(?= *(?:[)\\]]|$))");
    private static final Pattern HOURS = Pattern.compile("[+-]?(0?\\d|1[0-4])(\\.\\d{1,2})?(?=\\s|$)");
    private static final String OFFSET_KEY = "utcoffsetseconds";

    private final Table table;
    private final ZoneId zone;
    private final boolean stated;
    private final Set<Instant> repeatedHours = new HashSet<>();
    private @Nullable Instant previous;
    private boolean descending;
    private boolean used;

    LocalClock(Table table, List<Column> columns, boolean usuallyUtc) {
        ReadOptions options = table.options();
        Optional<ZoneId> known = options.timeZoneOf(table.source())
                .or(() -> inPreamble(table))
                .or(() -> inHeader(table, columns))
                .or(() -> usuallyUtc ? Optional.of(ZoneOffset.UTC) : options.timeZoneOfAll());
        this.table = table;
        this.zone = known.orElse(options.assumedZone());
        this.stated = known.isPresent();
    }

    private static Optional<ZoneId> inHeader(Table table, List<Column> columns) {
        return columns.stream()
                .flatMap(column ->
                        IN_HEADER.matcher(column.header() + " " + column.note()).results())
                .flatMap(match -> named(table, match.group()).stream())
                .findFirst();
    }

    /** People write EST or BST both for that offset and for the clock that uses it for half of the year. */
    private static Optional<ZoneId> named(Table table, String name) {
        Optional<ZoneId> zone = Zones.abbreviated(name);
        if (zone.isPresent() && zone.get() instanceof ZoneOffset offset && offset.getTotalSeconds() != 0) {
            table.warn(
                    Words.quote(name) + " was read as " + offset + " all year. If its clock changes, give --time-zone "
                            + table.source().name() + "=ZONE");
        }
        return zone.or(() -> Zones.find(name));
    }

    /** Open-Meteo names a zone too, but keeps to one offset through every clock change. */
    private static Optional<ZoneId> inPreamble(Table table) {
        List<List<String>> lines = Legend.lines(table);
        return below(table, lines, OFFSET_KEY)
                .flatMap(seconds -> Math.abs(Numbers.parse(seconds)) <= ZoneOffset.MAX.getTotalSeconds()
                        ? Optional.<ZoneId>of(ZoneOffset.ofTotalSeconds((int) Numbers.parse(seconds)))
                        : unknown(table, seconds))
                .or(() -> inCell(table, lines, "datatimezone"))
                .or(() -> stated(lines, STATED)
                        .flatMap(name ->
                                named(table, name).or(() -> inHours(name)).or(() -> unknown(table, name))))
                .or(() -> inCell(table, table.preamble(), "timezone"))
                .or(() -> stated(lines, IN_WORDS).flatMap(Zones::find));
    }

    private static Optional<String> stated(List<List<String>> lines, Pattern form) {
        return lines.stream()
                .map(cells -> form.matcher(String.join(" ", cells).strip()))
                .filter(Matcher::find)
                .map(stated -> stated.group(1))
                .findFirst();
    }

    /** The zone in the cell after this label or under it. */
    private static Optional<ZoneId> inCell(Table table, List<List<String>> lines, String key) {
        Stream<String> after = lines.stream()
                .flatMap(cells -> cells.stream()
                        .dropWhile(cell -> !Words.key(cell).equals(key))
                        .skip(1)
                        .limit(1));
        return Stream.concat(after, below(table, lines, key).stream())
                .flatMap(name -> inHours(name).or(() -> named(table, name)).stream())
                .findFirst();
    }

    /** The cell under this label. Of a line for each place, it is in the one that starts as the table's rows do. */
    private static Optional<String> below(Table table, List<List<String>> lines, String key) {
        for (int i = 0; i < lines.size(); i++) {
            int at = lines.get(i).stream().map(Words::key).toList().indexOf(key);
            if (at >= 0) {
                Optional<String> place = table.columnHeaded(lines.get(i).getFirst())
                        .flatMap(column -> table.sample().stream().findFirst().map(row -> row.text(column)));
                return lines.stream()
                        .skip(i + 1L)
                        .filter(cells -> at < cells.size())
                        .min(Comparator.comparing(cells -> !place.equals(Optional.of(cells.getFirst()))))
                        .map(cells -> cells.get(at));
            }
        }
        return Optional.empty();
    }

    /** Such as Vortex's "Timezone=-03.5", with other facts after it. */
    private static Optional<ZoneId> inHours(String text) {
        Matcher hours = HOURS.matcher(text);
        return hours.lookingAt()
                ? Optional.of(ZoneOffset.ofTotalSeconds((int) Math.round(3600 * Double.parseDouble(hours.group()))))
                : Optional.empty();
    }

    private static Optional<ZoneId> unknown(Table table, String name) {
        return Optional.of(table.options()
                .timeZoneOfAll()
                .orElseThrow(() -> new BadInputException(
                        table.source().name(),
                        "the zone that it states, " + Words.quote(name) + ", is unknown",
                        "Name it with --time-zone, such as Europe/Berlin or +01:00")));
    }

    ZoneId zone() {
        return zone;
    }

    boolean assumed() {
        return used && !stated;
    }

    boolean hasUsed(ZoneId other) {
        return used && zone.equals(other);
    }

    void warnIfAssumed() {
        if (assumed()) {
            table.warnings()
                    .count(
                            "assumed zone",
                            () -> table.source().name() + ": it states no zone, so it was read in " + Zones.name(zone)
                                    + ". To confirm or change that, give --time-zone FILE=ZONE.");
        }
    }

    Instant next(Row row, Column column, Moment moment) {
        ZonedDateTime time = zoned(row, column, moment);
        Instant earlier = time.toInstant();
        Instant later = time.withLaterOffsetAtOverlap().toInstant();
        Instant chosen = earlier;
        if (earlier.equals(later)) {
            descending = previous != null && earlier.isBefore(previous);
        } else {
            Instant firstPass = descending ? later : earlier;
            Instant secondPass = descending ? earlier : later;
            boolean behind =
                    previous != null && (descending ? firstPass.isAfter(previous) : firstPass.isBefore(previous));
            boolean passed = behind || repeatedHours.contains(firstPass);
            chosen = passed && !repeatedHours.contains(secondPass) ? secondPass : firstPass;
            repeatedHours.add(chosen);
        }
        previous = chosen;
        return chosen;
    }

    Instant single(Row row, Column column, Moment moment) {
        ZonedDateTime time = zoned(row, column, moment);
        if (!time.equals(time.withLaterOffsetAtOverlap())) {
            row.warn(
                    "repeated hour",
                    () -> moment.local() + " came twice in " + time.getZone()
                            + " as the clocks went back; the first was taken. Add an offset if it was the second");
        }
        return time.toInstant();
    }

    private ZonedDateTime zoned(Row row, Column column, Moment moment) {
        ZoneId written = moment.zone();
        if (written == null && !used) {
            used = true;
            table.explain("time zone", Zones.name(zone) + (stated ? "" : " (assumed)"));
        }
        ZonedDateTime time = moment.local().atZone(written == null ? zone : written);
        if (!time.toLocalDateTime().equals(moment.local())) {
            throw row.fault(
                    column,
                    moment.local() + " does not exist in " + time.getZone() + ", where the clocks went forward",
                    "If the file ignores summer time, give its offset, such as --time-zone UTC or --time-zone +01:00"
                            + (stated ? ". Against a zone that the file states, write --time-zone FILE=ZONE" : ""));
        }
        return time;
    }
}
