package dev.leeway.cli.fleet;

import dev.leeway.cli.TextTable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table with a column for each of several results. */
final class Columns<T> {
    private final List<T> results;
    private final TextTable table;

    Columns(List<T> results, List<String> headings) {
        this.results = results;
        table = new TextTable(Stream.concat(Stream.of(""), headings.stream()).toArray(String[]::new));
    }

    void row(String label, Function<T, String> cell) {
        table.row(Stream.concat(Stream.of(label), results.stream().map(cell)).toArray());
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
