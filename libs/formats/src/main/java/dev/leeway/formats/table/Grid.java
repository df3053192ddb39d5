package dev.leeway.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** One way to see a file as lines of cells: a sheet of a workbook, or text cut at one separator. */
interface Grid {

    /** Visits the lines that are not empty, from the top, until the visitor returns false. */
    void scan(Predicate<Line> visitor);

    /** The sheet's name, or the separator. */
    String name();

    /** The first lines, in which the header is looked for. */
    default List<Line> top(int count) {
        List<Line> lines = new ArrayList<>();
        scan(line -> lines.add(line) && lines.size() < count);
        return lines;
    }
}
