package dev.leeway.formats.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one line, before any header is known.
 *
 * @param stored in a workbook, the cells that hold a real number, whose point is therefore a decimal point
 */
record Line(long number, List<String> cells, @Nullable BitSet stored) {

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    boolean isStoredNumber(int index) {
        return stored != null && stored.get(index);
    }

    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    String firstFilled() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
