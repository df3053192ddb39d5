package dev.leeway.formats.internal;

import dev.leeway.formats.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what whichever reader runs makes of its rows, for a {@link Preview}. */
public final class Watcher {
    private static final ScopedValue<Watcher> CURRENT = ScopedValue.newInstance();
    private static final int ROWS = 8;
    /** Rows that were left out are shown even if they come late, since they are what a user wants to check. */
    private static final int LATE_ROWS = 2;

    final List<Shown> rows = new ArrayList<>();
    final SortedMap<LocalDate, DoubleSummaryStatistics> days = new TreeMap<>();

    @Nullable
    Table first;

    private int leftOut;

    /** A row as it was understood, or else why it was left out. */
    public record Shown(
            long line, Map<String, String> cells, @Nullable String leftOut) {}

    public static @Nullable Watcher current() {
        return CURRENT.isBound() ? CURRENT.get() : null;
    }

    <T> T watch(Supplier<T> reading) {
        return ScopedValue.where(CURRENT, this).call(reading::get);
    }

    /** Of the tables that are opened, only those that are read count. */
    public void reads(Table table) {
        if (first == null) {
            first = table;
        }
    }

    /** For a reader that goes through its tables a second time. */
    public void startAgain() {
        rows.clear();
        days.clear();
        first = null;
        leftOut = 0;
    }

    public void row(long line, Supplier<Map<String, String>> cells, @Nullable String reason) {
        if (rows.size() < ROWS || (reason != null && leftOut < LATE_ROWS)) {
            rows.add(new Shown(line, cells.get(), reason));
            leftOut += reason == null ? 0 : 1;
        }
    }

    public void plot(LocalDate day, double value) {
        days.computeIfAbsent(day, _ -> new DoubleSummaryStatistics()).accept(value);
    }
}
