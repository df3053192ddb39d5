package dev.leeway.formats.farm;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.ListTimes;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Moments;
import dev.leeway.offshore.sailing.Technician.Absence;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a crew list that say when someone is away: lists of periods, or pairs of a first and a last day. */
final class CrewAbsences {
    private static final String AWAY =
            "(absen(?:t|ces?)|away|off|daysoff|unavailable|(?:on|annual|sick)?leave|holidays?"
                    + "|vacation|sick|abwesend|urlaub|krank)";
    static final Field ABSENT = Field.matching("absent", AWAY + "(?:dates?|days|on)?\\d*");

    private static final Pattern FROM = Pattern.compile(AWAY + "(\\d*)(?:from|start|since|von)(?:date)?(\\d*)");
    private static final Pattern UNTIL = Pattern.compile(AWAY + "(\\d*)(?:until|to|till|end|bis)(?:date)?(\\d*)");

    /** A comma before a year or a time belongs to a date, as in "June 8, 2026". */
    private static final Pattern BETWEEN =
            Pattern.compile("(?:[;|\\n]|,(?! *(?:\\d{4}(?![-/.\\d])|\\d\\d?:)))(?![^()]*\\))");

    private static final Pattern RANGE = Pattern.compile(
            "(?i) ?(?:\\.{2,3}|[–—…]) ?| (?:to|until|till|bis|-) |/(?=\\d{4}-)|(?<=[./]\\d{4})-(?=\\d\\d?[./])"
                    + "|(?<= \\d\\d?:\\d\\d)-(?=\\d\\d?:\\d\\d$)");
    private static final Pattern REASON = Pattern.compile("(.*?) ?\\((.*)\\)");
    private static final int LONGEST_CELL = 20_000;

    private record Pair(Column from, Column until) {}

    private final List<Column> lists;
    private final List<Pair> pairs = new ArrayList<>();

    CrewAbsences(Table table) {
        lists = Stream.concat(
                        table.choice(ABSENT).map(table::headed).stream(),
                        table.columns().stream().filter(ABSENT::matches))
                .distinct()
                .toList();
        List<Column> ends = new ArrayList<>(table.columns().stream()
                .filter(column -> kind(UNTIL, column).isPresent())
                .toList());
        for (Column from : table.columns()) {
            kind(FROM, from).ifPresent(kind -> {
                Column until = ends.stream()
                        .filter(end -> kind(UNTIL, end).equals(Optional.of(kind)))
                        .findFirst()
                        .orElseThrow(() -> lacksPartner(table, from));
                ends.remove(until);
                pairs.add(new Pair(from, until));
            });
        }
        if (!ends.isEmpty()) {
            throw lacksPartner(table, ends.getFirst());
        }
        if (!columns().isEmpty()) {
            table.explain("absent", columns().stream().map(Column::label).collect(Collectors.joining(", ")));
        }
    }

    private static BadInputException lacksPartner(Table table, Column column) {
        return table.fault(
                column.label() + " gives only one end of an absence",
                "Have two columns, such as 'absent from' and 'absent until'");
    }

    private static Optional<String> kind(Pattern end, Column column) {
        Matcher parts = end.matcher(column.key());
        return parts.matches() ? Optional.of(parts.group(1) + parts.group(2) + parts.group(3)) : Optional.empty();
    }

    List<Column> columns() {
        return Stream.concat(lists.stream(), pairs.stream().flatMap(pair -> Stream.of(pair.from(), pair.until())))
                .toList();
    }

    List<Absence> of(Row row, ListTimes times) {
        List<Absence> absences = new ArrayList<>();
        for (Column column : lists) {
            if (row.text(column).length() > LONGEST_CELL) {
                throw row.fault(column, "it has over 20,000 characters", "Remove the absences that are past");
            }
            BETWEEN.splitAsStream(row.text(column))
                    .map(Words::clean)
                    .filter(entry -> !Words.meansNothing(entry) && !entry.equalsIgnoreCase("no"))
                    .forEach(entry -> absences.add(listed(row, column, entry, times)));
        }
        for (Pair pair : pairs) {
            if (row.isEmpty(pair.from()) != row.isEmpty(pair.until())) {
                throw row.fault(
                        row.isEmpty(pair.from()) ? pair.from() : pair.until(),
                        "the absence has only one end",
                        "Give its first and its last day, or a day that is surely beyond it");
            }
            if (!row.isEmpty(pair.from())) {
                Instant from = times.start(row, pair.from(), row.text(pair.from()));
                absences.add(until(row, pair.until(), row.text(pair.until()), from, reason(pair.from()), times));
            }
        }
        return absences;
    }

    private static Absence listed(Row row, Column column, String entry, ListTimes times) {
        Matcher reason = REASON.matcher(entry);
        String[] ends = RANGE.split(reason.matches() ? reason.group(1) : entry, -1);
        String first = ends[0].strip();
        String last = ends[ends.length - 1].strip();
        if (last.matches("\\d\\d?:\\d\\d") && Moments.looksLikeDate(first)) {
            last = times.day(row, column, first) + " " + last;
        }
        if (ends.length > 2
                || !Moments.looksLikeDate(first)
                || !Moments.looksLikeDate(last)
                || (ends.length == 1 && times.endOfDay(row, column, first).isEmpty())) {
            throw row.fault(
                    column,
                    Words.quote(entry) + " is neither a day nor a period",
                    "Write 2026-06-08, or 2026-06-08 to 2026-06-12 (course), or 2026-06-08 07:00 to 12:00");
        }
        Instant from = times.start(row, column, first);
        return until(row, column, last, from, reason.matches() ? reason.group(2) : reason(column), times);
    }

    private static Absence until(Row row, Column column, String last, Instant from, String reason, ListTimes times) {
        Instant until = times.endOfDay(row, column, last).orElseGet(() -> times.start(row, column, last));
        if (!until.isAfter(from)) {
            throw row.fault(
                    column, "the absence ends at " + Words.quote(last) + ", before it starts", "Give a later end");
        }
        return new Absence(from, until, reason);
    }

    private static String reason(Column column) {
        return Stream.of("sick", "leave", "holiday", "vacation")
                .filter(column.key()::contains)
                .findFirst()
                .orElse("");
    }

    static String text(List<Absence> absences, ZoneId zone) {
        return absences.stream()
                .map(absence -> {
                    Object first = ListCells.start(absence.from(), zone);
                    Object last = ListCells.end(absence.until(), Duration.ZERO, zone);
                    String reason =
                            absence.reason().replace('(', '[').replace(')', ']').replaceAll("\\s+", " ");
                    return first
                            + (first.equals(last) ? "" : " to " + last)
                            + (reason.isEmpty() ? "" : " (" + reason + ")");
                })
                .collect(Collectors.joining("; "));
    }
}
