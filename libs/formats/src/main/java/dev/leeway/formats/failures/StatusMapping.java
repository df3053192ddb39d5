package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Field;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    static final Field STATUS = Field.named("status", "severity", "event type", "state", "level", "type");
    static final Field CODE = Field.matching("code", "(status|alarm|event|error|fault)(code|id|number|no)");
    static final Field MESSAGE = Field.matching(
            "message",
            "(status|alarm|event|error|fault)(message|text|name|description)",
            "description|alarm|event|meldung");

    private static final Field CATEGORY = Field.matching("category", ".*category");
    private static final Pattern NO_STOP =
            Pattern.compile("warn(ing|ung)?|info(rmation(al)?)?|ok|normal|run(ning)?|communication|curtailment");
    private static final Pattern PLANNED_OR_EXTERNAL = Pattern.compile(
            "scheduledmaintenance|technicalstandby|requestedshutdown|(full|partial)performance|outof(electrical|environmental)specification|forcemajeure|(externalstop|manualstop).*");
    private static final String ANY = "*";
    private static final String IGNORE = "ignore";
    private static final String UNMAPPED = "unmapped";
    private static final int MOST_LISTED = 5;
    private static final int MOST_COUNTED = 10_000;

    private final Table table;
    private final @Nullable Column task;
    private final boolean needsTasks;
    private final List<Column> precise;
    private final List<Column> broad = new ArrayList<>();
    private final @Nullable Column status;
    private final Map<String, String> tasks = new HashMap<>();
    private final Map<String, String> unused = new LinkedHashMap<>();
    private final Map<String, Integer> unmapped = new LinkedHashMap<>();
    private long others;

    /** Without a task column the table is a status export. */
    StatusMapping(Table table, @Nullable Column task, boolean needsTasks) {
        this.table = table;
        this.task = task;
        this.needsTasks = needsTasks;
        this.precise = task != null
                ? List.of(task)
                : Stream.of(CODE, MESSAGE)
                        .flatMap(field -> table.find(field).stream())
                        .toList();
        this.status = task != null ? null : table.find(STATUS).orElse(null);
        broad.addAll(table.choice(CATEGORY)
                .map(typed -> List.of(table.headed(typed)))
                .orElseGet(
                        () -> table.columns().stream().filter(CATEGORY::matches).toList()));
        if (status != null) {
            broad.add(status);
        }
        table.options().tasks().forEach((written, mapped) -> {
            tasks.put(written.equals(ANY) ? ANY : Words.key(written), mapped);
            if (!written.equals(ANY)) {
                unused.put(Words.key(written), written);
            }
        });
    }

    static boolean fits(Table table) {
        return table.has(CODE) || table.has(MESSAGE) || table.has(STATUS);
    }

    /** Empty if the row is no failure. */
    Optional<String> taskOf(Row row) {
        Optional<String> found =
                lookUp(row, precise).or(() -> task == null ? ofStop(row) : Optional.of(row.name(task)));
        return found.filter(name -> !name.equalsIgnoreCase(IGNORE));
    }

    private Optional<String> ofStop(Row row) {
        boolean stop =
                status == null || !NO_STOP.matcher(Words.key(row.text(status))).matches();
        Optional<String> mapped = stop ? lookUp(row, broad) : Optional.empty();
        if (mapped.isPresent()) {
            return mapped;
        }
        if (!stop
                || broad.stream()
                        .anyMatch(column -> PLANNED_OR_EXTERNAL
                                .matcher(Words.key(row.text(column)))
                                .matches())) {
            others++;
            return Optional.empty();
        }
        if (!tasks.containsKey(ANY) && unmapped.size() < MOST_COUNTED) {
            unmapped.merge(
                    (precise.isEmpty() ? broad : precise)
                            .stream().map(row::text).collect(Collectors.joining(" ")),
                    1,
                    Integer::sum);
        }
        return tasks.isEmpty() && !needsTasks ? Optional.of(UNMAPPED) : Optional.ofNullable(tasks.get(ANY));
    }

    private Optional<String> lookUp(Row row, List<Column> columns) {
        for (Column column : columns) {
            String key = Words.key(row.text(column));
            if (tasks.containsKey(key)) {
                unused.remove(key);
                return Optional.of(tasks.get(key));
            }
        }
        return Optional.empty();
    }

    /** Called after the last row. */
    void review() {
        unused.values().forEach(written -> table.warn("--task " + Words.quote(written) + " settles no row"));
        if (others > 0) {
            table.warn("left out " + Words.count(others, "row")
                    + " of warnings, information, and planned or external stops");
        }
        if (unmapped.isEmpty()) {
            return;
        }
        String problem = "no task is given for "
                + Words.count(
                        unmapped.values().stream().mapToLong(count -> count).sum(), "stop")
                + ", such as "
                + unmapped.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(MOST_LISTED)
                        .map(each -> Words.quote(each.getKey()))
                        .collect(Collectors.joining(", "));
        String remedy =
                "Map a code, message or category with --task 3110=repair, and all the rest with --task '*=reset' or --task '*=ignore'";
        if (needsTasks && tasks.isEmpty()) {
            throw new BadInputException(table.source().name(), problem, remedy);
        }
        table.warn(problem + (tasks.isEmpty() ? ". " : ", so they were left out. ") + remedy);
    }
}
