package dev.leeway.formats.failures;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row's task. In a status export the user's mapping is tried on the code, the message, the categories and the
 * status, in that order, and last "*", which takes every unplanned stop. Only a code or a message can make a failure of
 * a row that is no stop.
 */
final class StatusMapping {
    static final Field STATUS = Field.named("status", "severity", "event type", "state", "level", "type")
            .or("alarm(severity|level)")
            .or("alarmtype")
            .or("(turbine|operating|operational)(status|state)");
    static final Field CODE = Field.matching("code", "(status|alarm|event|error|fault)(code|id|number|no|nr)");
    static final Field MESSAGE = Field.matching(
            "message",
            "(status|alarm|event|error|fault|warning)(message|text|name|description)",
            "description|alarm|event|meldung",
            "remarks?");
    static final String ANY = "*";

    private static final Field CATEGORY = Field.matching(
            "category", ".*category|(stop|alarm|event|fault|status)(cat|class|group)|component|subsystem");
    private static final Pattern SEVERITY = Pattern.compile(".*(severity|level|type)");
    private static final Field STATE =
            STATUS.or("(alarm|event|fault)(state|status|action|transition)|transition|zustand");
    private static final String IGNORE = "ignore";
    private static final String UNMAPPED = "unmapped";

    private final Table table;
    private final @Nullable Column task;
    private final StatusTally tally;
    private final List<Column> precise;
    private final List<Column> broad = new ArrayList<>();
    private final @Nullable Column status;

    /** The status, and a severity beside it. */
    private final List<Column> statuses = new ArrayList<>();

    /** Without a category, the message is all that tells why a turbine stopped. */
    private final List<Column> causes = new ArrayList<>();

    private final List<Column> transitions;
    private final boolean hasEnds;

    /** Columns that are not read, and yet say of some rows that the turbine runs. */
    private final List<Column> witnesses;

    private final Map<String, String> tasks = new HashMap<>();

    /**
     * Without a task column the table is a status export.
     *
     * @param faults other columns of codes or messages
     */
    StatusMapping(Table table, @Nullable Column task, List<Column> faults, boolean hasEnds, StatusTally tally) {
        this.table = table;
        this.task = task;
        this.tally = tally;
        this.precise = task != null
                ? List.of(task)
                : Stream.of(table.find(CODE).stream(), faults.stream(), table.find(MESSAGE).stream())
                        .flatMap(columns -> columns)
                        .distinct()
                        .toList();
        this.status = task != null ? null : table.find(STATUS).orElse(null);
        broad.addAll(table.choice(CATEGORY)
                .map(typed -> List.of(table.headed(typed)))
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> CATEGORY.matches(column) && !table.isOff(CATEGORY))
                        .toList()));
        if (task == null && !broad.isEmpty()) {
            table.explain("category", broad.stream().map(Column::label).collect(Collectors.joining(", ")));
        }
        causes.addAll(broad.isEmpty() ? precise : List.of());
        if (status != null) {
            statuses.add(status);
            table.columns().stream()
                    .filter(column -> table.choice(STATUS).isEmpty() && STATUS.matches(column))
                    .filter(column -> !column.equals(status)
                            && SEVERITY.matcher(column.key()).matches())
                    .forEach(statuses::add);
        }
        broad.addAll(statuses);
        causes.addAll(broad);
        this.hasEnds = hasEnds;
        transitions = hasEnds ? List.of() : transitions();
        witnesses = table.columns().stream()
                .filter(column -> task == null
                        && (status == null || STATUS.matches(column))
                        && !precise.contains(column)
                        && !broad.contains(column))
                .filter(column -> table.sample().stream().anyMatch(row -> StatusWords.NO_STOP.fits(row, column)))
                .toList();
        table.options().tasks().forEach((written, mapped) -> {
            tasks.put(written.equals(ANY) ? ANY : Words.key(written), mapped);
            tally.given(written);
        });
    }

    static boolean fits(Table table) {
        return table.has(CODE) || table.has(MESSAGE) || table.has(STATUS);
    }

    /**
     * The columns in which a row such as "Cleared" only ends an earlier one. Where a row has its own end, or those rows
     * have no start, each is a whole alarm.
     */
    private List<Column> transitions() {
        List<Row> rows = table.sample();
        List<Column> alarm = Stream.concat(
                        table.taken("turbine").stream(), precise.stream().limit(1))
                .toList();
        return table.columns().stream()
                .filter(column -> STATE.matches(column) || column.equals(status))
                .filter(column -> endsAlarms(rows, column, alarm))
                .toList();
    }

    private static boolean endsAlarms(List<Row> rows, Column state, List<Column> alarm) {
        Map<Boolean, List<List<String>>> byEnd = rows.stream()
                .filter(row -> !StatusWords.NORMAL.fits(row, state))
                .collect(Collectors.partitioningBy(
                        row -> StatusWords.ENDED.fits(row, state),
                        Collectors.mapping(row -> alarm.stream().map(row::text).toList(), Collectors.toList())));
        List<List<String>> ends = byEnd.getOrDefault(true, List.of());
        List<List<String>> starts = byEnd.getOrDefault(false, List.of());
        // An alarm may be acknowledged and then cleared.
        return ends.size() <= 3 * starts.size()
                && 4 * ends.stream().filter(starts::contains).count() >= 3L * ends.size();
    }

    /** Empty if the row is no failure. */
    Optional<String> taskOf(Row row) {
        Optional<Column> ended = transitions.stream()
                .filter(column -> StatusWords.ENDED.fits(row, column))
                .findFirst();
        if (ended.isPresent()) {
            Optional<String> ruled = lookUp(row, List.of(ended.get()));
            if (ruled.isPresent()) {
                return ruled.filter(name -> !name.equalsIgnoreCase(IGNORE));
            }
            tally.ended(row.text(ended.get()));
            return Optional.empty();
        }
        Optional<String> found =
                lookUp(row, precise).or(() -> task == null ? ofStop(row) : Optional.of(row.name(task)));
        return found.filter(name -> !name.equalsIgnoreCase(IGNORE));
    }

    private Optional<String> ofStop(Row row) {
        boolean stop = !StatusWords.NO_STOP.fitsAny(row, statuses)
                && !StatusWords.NORMAL.fitsAny(row, precise)
                && !StatusWords.NORMAL.fitsAny(row, broad);
        Optional<String> mapped = stop ? lookUp(row, broad) : Optional.empty();
        if (mapped.isPresent()) {
            return mapped;
        }
        if (!stop || StatusWords.PLANNED_OR_EXTERNAL.fitsAny(row, causes)) {
            tally.noFailure();
            return Optional.empty();
        }
        if (!tasks.containsKey(ANY)) {
            tally.unmapped(describe(row));
            return Optional.of(UNMAPPED).filter(_ -> tasks.isEmpty() && !tally.needsTasks());
        }
        if (!tasks.get(ANY).equalsIgnoreCase(IGNORE)) {
            doubt(row);
        }
        return Optional.of(tasks.get(ANY));
    }

    private void doubt(Row row) {
        boolean sure = StatusWords.FAULT.fitsAny(row, broad)
                || broad.stream().allMatch(column -> row.isEmpty(column) || StatusWords.STOP.fits(row, column));
        broad.forEach(column -> tally.taken(column.header(), row.text(column), sure));
        witnesses.stream()
                .filter(column -> StatusWords.NO_STOP.fits(row, column))
                .findFirst()
                .ifPresent(column -> row.warn(
                        "no stop",
                        () -> "it was taken for a failure, though " + column.label() + " says "
                                + Words.quote(row.text(column)) + ". To leave out such rows, give --column 'status="
                                + column.header() + "'"));
        if (broad.isEmpty() && witnesses.isEmpty()) {
            table.warnings()
                    .add("No column tells stops from other messages, so --task '*' made a failure of every row that has"
                            + " no rule of its own. Name such a column with --column status=HEADER, or give a task to"
                            + " each code or message that is a failure.");
        }
    }

    /** What tells one of a turbine's alarms from another. */
    String code(Row row) {
        return precise.isEmpty() ? Clearings.EVERY_ALARM : Words.key(row.text(precise.getFirst()));
    }

    /** The code of the alarm that a row ends, if it is no failure itself. To acknowledge an alarm does not end it. */
    Optional<String> cleared(Row row) {
        if (hasEnds) {
            return Optional.empty();
        }
        if (transitions.stream()
                .anyMatch(column -> StatusWords.ENDED.fits(row, column)
                        && !Words.key(row.text(column)).matches(".*(ack(nowledged)?|quittiert)"))) {
            return Optional.of(code(row));
        }
        return Optional.of(Clearings.EVERY_ALARM)
                .filter(_ -> StatusWords.NORMAL.fitsAny(row, precise) || StatusWords.NORMAL.fitsAny(row, statuses));
    }

    /** The row's code and message. */
    String describe(Row row) {
        return (precise.isEmpty() ? broad : precise).stream().map(row::text).collect(Collectors.joining(" "));
    }

    private Optional<String> lookUp(Row row, List<Column> columns) {
        for (Column column : columns) {
            String key = Words.key(row.text(column));
            if (tasks.containsKey(key)) {
                tally.used(key);
                return Optional.of(tasks.get(key));
            }
        }
        return Optional.empty();
    }
}
