package dev.leeway.formats.failures;

import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Times;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where one table of failures has its times, its turbine and its task. */
final class FailureTable {
    private static final String OF_TURBINES = "(wind)?(turbine|wtg|wt|wea|wec)";
    static final Field TURBINE = Field.matching(
            "turbine",
            OF_TURBINES + "(id|name|no|nr|num|number|title)?",
            OF_TURBINES + "(code|tag|label|ref|key|alias|identifier|serial(no|number)?|nummer|bezeichnung)",
            "(asset|unit|device|anlage)(id|name|title)?|stationnr");
    static final Field TASK = Field.matching("task", "(task|job|repair|failure|fault)(id|type|mode|class)?|aufgabe");

    private static final Field FARM =
            Field.matching("farm", "(wind)?(farm|park)(id|name)?|(site|plant|project)(name)?");
    private static final Pattern CODE = Pattern.compile("\\p{L}{0,3}[-_]?\\d[\\d.:_-]*");
    private static final Pattern STATED_TURBINE = Pattern.compile("(?i)\\W*turbine(?: name)?\\s*:\\s*(.+)");

    private final Table table;
    private final boolean export;
    private final Times times;
    private final @Nullable Column turbine;
    /** Names a substation or a cable where the turbine's cell is empty. */
    private final Optional<Column> asset;

    private final String onlyTurbine;
    private final AlarmEnds ends;
    private final StatusMapping mapping;

    FailureTable(Table table, StatusTally tally) {
        this.table = table;
        times = Times.of(table, false);
        turbine = table.find(TURBINE).orElse(null);
        asset = table.columns().stream()
                .filter(column -> column.key().matches("asset(id|name)?") && !column.equals(turbine))
                .findFirst();
        List<Column> faults = table.columns().stream().filter(this::holdsAlarms).toList();
        Optional<Column> task = table.find(TASK, column -> !faults.contains(column));
        export = task.isEmpty() && (StatusMapping.fits(table) || !faults.isEmpty());
        onlyTurbine = turbine != null ? "" : statedTurbine(table).orElseGet(this::namedAfterFile);
        ends = new AlarmEnds(table, times, export);
        mapping = export
                ? new StatusMapping(table, null, faults, ends.areGiven(), tally)
                : new StatusMapping(table, task.orElseThrow(() -> table.missing(TASK)), List.of(), true, tally);
        doubtTurbine();
    }

    /** A column "Fault" names tasks, unless it has codes or the table also has rows in which nothing is wrong. */
    private boolean holdsAlarms(Column column) {
        if (!TASK.matches(column) || !column.key().startsWith("fa") || table.isChosen(column)) {
            return false;
        }
        List<Row> rows = table.sample();
        List<Column> telling = table.columns().stream()
                .filter(each -> each.equals(column) || StatusMapping.STATUS.matches(each))
                .toList();
        return (!rows.isEmpty()
                        && rows.stream()
                                .allMatch(row -> CODE.matcher(row.text(column)).matches()))
                || rows.stream().anyMatch(row -> StatusWords.NO_STOP.fitsAny(row, telling));
    }

    /** The failures of several turbines under one name would be folded into one job. */
    private void doubtTurbine() {
        if (turbine != null && table.choice(TURBINE).isEmpty() && !turbine.key().matches(OF_TURBINES + ".*")) {
            String read = turbine.label() + " was read as the turbine, and not ";
            statedTurbine(table)
                    .ifPresent(name -> table.warn(
                            read + Words.quote(name) + " above the header. For that, give --column turbine=none"));
            table.columns().stream()
                    .filter(column -> column.key().matches("(wind)?(turbine|wtg)(?!type|model|stat).*"))
                    .findFirst()
                    .ifPresent(other -> table.warn(read + other.label() + ". Choose with --column turbine=HEADER"));
        }
        table.columns().stream().filter(FARM::matches).findFirst().ifPresent(farm -> {
            Set<String> names = new HashSet<>();
            if (table.firstRows(row -> !row.isEmpty(farm) && names.add(row.text(farm)), 2)
                            .size()
                    > 1) {
                table.warn(farm.label() + " names several farms, which were read as one. Keep one with --where '"
                        + farm.header() + "=VALUE'");
            }
        });
    }

    static Optional<String> statedTurbine(Table table) {
        return table.preamble().stream()
                .map(cells -> STATED_TURBINE.matcher(String.join(" ", cells).strip()))
                .filter(Matcher::matches)
                .map(stated -> stated.group(1))
                .findFirst();
    }

    private String namedAfterFile() {
        if (!table.isOff(TURBINE)) {
            throw table.fault(
                    "there is no 'turbine' column, and no line 'Turbine: NAME' above the header",
                    "Name the column with --column turbine=HEADER. If each file is one turbine's and named after it,"
                            + " give --column turbine=none");
        }
        String name = table.source().name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)(\\.[a-zA-Z]+)+$", "");
        table.explain("turbine", name + ", after the file");
        return name;
    }

    boolean isExport() {
        return export;
    }

    StatusMapping mapping() {
        return mapping;
    }

    Times times() {
        return times;
    }

    /** A line among the rows may name the next turbine. */
    String turbine(Row row) {
        Column column = turbine;
        return column == null
                ? statedTurbine(table).orElse(onlyTurbine)
                : row.name(asset.filter(other -> row.isEmpty(column) && !row.isEmpty(other))
                        .orElse(column));
    }

    @Nullable
    Instant end(Row row, Instant start) {
        return ends.of(row, start);
    }
}
