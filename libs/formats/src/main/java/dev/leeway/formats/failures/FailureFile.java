package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Report;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.Words;
import dev.leeway.formats.internal.JoinedTables;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.table.Times;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TurbineNames;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads logs of failures, or turbine status exports whose stops the user maps to tasks. */
public final class FailureFile {
    /** What a header is searched for. */
    public static final List<Field> FIELDS = List.of(
            Times.TIME,
            Times.HOUR,
            FailureTable.TURBINE,
            FailureTable.TASK,
            AlarmEnds.END,
            StatusMapping.STATUS,
            StatusMapping.CODE,
            StatusMapping.MESSAGE);

    private static final int MOST_ALARMS = 1_000_000;

    /**
     * What a failure may name.
     *
     * @param turbineNames with those of any substations and cables; empty if the farm file gives only a number
     * @param assetsOfTasks what each task is done on; one that is not here is done on all
     */
    public record Farm(
            int turbines,
            List<String> turbineNames,
            List<String> correctiveTasks,
            Map<String, Set<String>> assetsOfTasks) {
        public Farm(int turbines, List<String> turbineNames, List<String> correctiveTasks) {
            this(turbines, turbineNames, correctiveTasks, Map.of());
        }

        /** A farm that names no turbine anywhere leaves the names to the log. */
        public static Farm of(dev.leeway.offshore.Farm farm) {
            int count = farm.turbines().size();
            boolean counted = farm.layout().isEmpty()
                    && farm.turbines().equals(TurbineNames.numbered(count))
                    && farm.tasks().stream().allMatch(task -> task.assets().isEmpty());
            return counted
                    ? new Farm(count, List.of(), farm.correctiveTasks())
                    : new Farm(
                            count,
                            farm.assets(),
                            farm.correctiveTasks(),
                            farm.tasks().stream()
                                    .collect(Collectors.toMap(
                                            Task::id, task -> new LinkedHashSet<>(farm.assetsOf(task)))));
        }
    }

    private final @Nullable Farm farm;
    private final Alarms alarms = new Alarms();
    private final Clearings clearings;
    private final StatusTally tally;
    private final LoggedTurbines turbines;
    private final Map<String, String> tasks = new HashMap<>();
    private final Warnings warnings;
    private final JoinedTables tables = new JoinedTables();

    private FailureFile(List<Source> sources, ReadOptions options, @Nullable Farm farm, Instant start) {
        this.farm = farm;
        clearings = new Clearings(start);
        tally = new StatusTally(farm != null);
        turbines = new LoggedTurbines(farm);
        warnings = Table.forEachPart(sources, options, FIELDS, FailureFile::hasTasks, this::readRows);
        turbines.review(warnings);
        tally.review(name(sources), warnings);
        tally.taken().ifPresent(kinds -> tables.first().explain("taken by *", kinds));
        if (tables.rows() == 0) {
            warnings.add(name(sources) + ": it has no rows, so no turbine fails.");
        }
    }

    /** The failures by time. A log with only a header is a season without failures. */
    public static Loaded<List<Failure>> read(Source source, ReadOptions options, Farm farm) {
        return readAll(List.of(source), options, farm);
    }

    /** The failures of several files or zips, each with its own header. One that is in two of them counts once. */
    public static Loaded<List<Failure>> readAll(List<Source> sources, ReadOptions options, Farm farm) {
        Loaded<FailureLog> log = readAt(sources, options, farm, Instant.MIN);
        return new Loaded<>(log.value().failures(), log.warnings());
    }

    /** Like {@link #readAll}, and finds which failures are open when a season starts. */
    public static Loaded<FailureLog> readAt(List<Source> sources, ReadOptions options, Farm farm, Instant start) {
        var file = new FailureFile(sources, options, farm, start);
        List<Alarms.Job> jobs = file.alarms.jobs(file.warnings);
        var log = new FailureLog(
                jobs.stream().map(Alarms.Job::failure).toList(),
                jobs.stream()
                        .filter(job -> job.isOpenAt(start, file.clearings))
                        .map(Alarms.Job::failure)
                        .toList(),
                file.alarms.haveEnds() || file.clearings.areGiven());
        return new Loaded<>(log, file.warnings.list());
    }

    /** The files as a message names them. */
    public static String name(List<Source> sources) {
        return sources.getFirst().name()
                + (sources.size() > 1 ? " and " + Words.count(sources.size() - 1L, "other file") : "");
    }

    public static boolean recognises(Table table) {
        boolean named = table.has(FailureTable.TURBINE)
                || table.isOff(FailureTable.TURBINE)
                || FailureTable.statedTurbine(table).isPresent();
        // A table of power curves has the turbines' types beside a header of wind speeds.
        boolean ofTurbines =
                table.columns().stream().anyMatch(column -> column.key().startsWith("turbine"))
                        && table.columns().stream().noneMatch(column -> Numbers.isNumber(column.header()));
        boolean ofAlarms = table.has(StatusMapping.MESSAGE)
                && table.columns().stream().anyMatch(column -> column.key().matches("(alarm|fault|warning).+"));
        return (named && hasTasks(table))
                || (ofTurbines && !WeatherFiles.resembles(table))
                || ofAlarms
                || (table.has(AlarmEnds.END) && StatusMapping.fits(table));
    }

    private static boolean hasTasks(Table table) {
        // Weather may have a "unit" beside "remarks" or a "status".
        boolean ofTurbines = table.has(AlarmEnds.END)
                || table.has(StatusMapping.CODE)
                || table.columns().stream().anyMatch(column -> column.key().matches("(wind)?(turbine|wtg).*"));
        return table.has(FailureTable.TASK)
                || (StatusMapping.fits(table) && (ofTurbines || !WeatherFiles.resembles(table)));
    }

    /** With no farm to compare with, any turbine and task is accepted. */
    public static Report check(Source source, ReadOptions options) {
        var file = new FailureFile(List.of(source), options, null, Instant.MIN);
        if (file.tables.rows() == 0) {
            throw file.tables
                    .first()
                    .fault("there are no rows under the header", "Export the file again, with its data");
        }
        List<Failure> failures = file.alarms.jobs(file.warnings).stream()
                .map(Alarms.Job::failure)
                .toList();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("failures", failures.size());
        figures.put(
                "turbines", failures.stream().map(Failure::turbine).distinct().count());
        figures.put(
                "tasks",
                failures.stream().collect(Collectors.groupingBy(Failure::task, TreeMap::new, Collectors.counting())));
        return file.tables.report(
                source,
                "failures",
                failures.isEmpty() ? null : failures.getFirst().time(),
                failures.isEmpty() ? null : failures.getLast().time(),
                figures);
    }

    private void readRows(Table table) {
        var columns = new FailureTable(table, tally);
        long rows = table.forEachIfAny(row -> columns.mapping()
                .taskOf(row)
                .ifPresentOrElse(written -> add(table, columns, row, written), () -> passOver(columns, row)));
        tables.add(table, rows);
        columns.times().warnIfZoneAssumed();
    }

    private void passOver(FailureTable columns, Row row) {
        columns.mapping().cleared(row).ifPresent(code -> clearings.add(columns, row, code));
        row.leftOut("no failure: " + Words.quote(columns.mapping().describe(row)), Map::of);
    }

    private void add(Table table, FailureTable columns, Row row, String written) {
        Instant start = columns.times().of(row);
        var alarm = new Alarms.Alarm(
                table.source(),
                row.line(),
                columns.isExport(),
                start,
                columns.end(row, start),
                turbines.of(row, columns.turbine(row)),
                tasks.computeIfAbsent(Words.key(written), _ -> task(row, written)),
                columns.mapping().code(row));
        requireDoneOn(row, alarm);
        alarms.add(alarm);
        row.understood(alarm::shown);
        table.plot(LocalDate.ofInstant(start, ZoneOffset.UTC), 1);
        if (alarms.size() > MOST_ALARMS) {
            throw new BadInputException(
                    row.place(),
                    "there are more than a million failures, which is the limit",
                    "Keep the season's rows");
        }
    }

    private void requireDoneOn(Row row, Alarms.Alarm alarm) {
        Set<String> assets = farm == null ? null : farm.assetsOfTasks().get(alarm.task());
        if (farm == null || assets == null || assets.contains(alarm.turbine())) {
            return;
        }
        Map<String, Set<String>> ofTasks = farm.assetsOfTasks();
        List<String> fitting = farm.correctiveTasks().stream()
                .filter(task -> ofTasks.getOrDefault(task, Set.of()).contains(alarm.turbine()))
                .toList();
        throw new BadInputException(
                row.place(),
                alarm.task() + " is not done on " + alarm.turbine() + ", but on assets such as "
                        + assets.iterator().next(),
                fitting.isEmpty()
                        ? "Give the farm file a corrective task with that 'asset', or remove the row"
                        : "Name " + String.join(" or ", fitting) + ", or change the task's 'asset' in the farm file");
    }

    private String task(Row row, String written) {
        if (farm == null) {
            return written;
        }
        List<String> known = farm.correctiveTasks();
        return known.stream()
                .filter(task -> Words.key(task).equals(Words.key(written)))
                .min(Comparator.comparing(task -> !task.equals(written)))
                .orElseThrow(() -> new BadInputException(
                        row.place(),
                        Words.quote(written) + " is not a corrective task of the farm",
                        Closest.remedy(written, known) + ". Correct it, or map it with --task"));
    }
}
