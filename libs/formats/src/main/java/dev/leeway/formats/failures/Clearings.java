package dev.leeway.formats.failures;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.AssetSpelling;
import dev.leeway.formats.table.Row;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows that end an earlier alarm, in a log without a column of ends. Only the last before the season matters. */
final class Clearings {
    /** In place of a code, for a row which says that the whole turbine runs. */
    static final String EVERY_ALARM = "";

    private final Instant start;
    private final Map<List<String>, Instant> latest = new HashMap<>();
    private boolean any;

    Clearings(Instant start) {
        this.start = start;
    }

    void add(FailureTable columns, Row row, String code) {
        try {
            Instant time = columns.times().of(row);
            any = true;
            if (!time.isAfter(start)) {
                latest.merge(key(columns.turbine(row), code), time, (one, other) -> one.isAfter(other) ? one : other);
            }
        } catch (BadInputException e) {
            // The row is no failure, so it must not have the log refused.
            row.warn("clearing", () -> "its time or turbine cannot be read, so it ends no failure");
        }
    }

    boolean areGiven() {
        return any;
    }

    boolean end(Alarms.Alarm alarm) {
        return !latest.getOrDefault(key(alarm.turbine(), alarm.code()), Instant.MIN)
                        .isBefore(alarm.start())
                || latest.getOrDefault(key(alarm.turbine(), EVERY_ALARM), Instant.MIN)
                        .isAfter(alarm.start());
    }

    private static List<String> key(String turbine, String code) {
        return List.of(AssetSpelling.identity(turbine), code);
    }
}
