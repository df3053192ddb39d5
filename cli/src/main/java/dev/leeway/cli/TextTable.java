package dev.leeway.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Aligned columns for people: figures to the right, words to the left. */
public final class TextTable {
    private static final Pattern FIGURE = Pattern.compile("[-+]?[0-9][0-9,.]*( ?%)?|-|");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        rows.add(List.of(headings));
    }

    public TextTable row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
        return this;
    }

    public static String money(double amount) {
        return number(amount, 2);
    }

    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Writes 0.953 as "95.3%". */
    public static String percent(double share) {
        return number(100 * share, 1) + "%";
    }

    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int c = 0; c < rows.getFirst().size(); c++) {
            int column = c;
            List<String> cells = rows.stream()
                    .map(row -> column < row.size() ? row.get(column) : "")
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean figures = cells.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
            for (int r = 0; r < cells.size(); r++) {
                String gap = " ".repeat(width - cells.get(r).length());
                lines.get(r)
                        .append(figures ? gap + cells.get(r) : cells.get(r) + gap)
                        .append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).collect(Collectors.joining("\n"));
    }
}
