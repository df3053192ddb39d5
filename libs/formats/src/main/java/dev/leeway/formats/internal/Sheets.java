package dev.leeway.formats.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of several small sheets for people to read. Text stays text, and never runs as a formula. */
public final class Sheets {
    private static final int LEAST_WIDTH = 12;
    private static final int MOST_WIDTH = 110;

    private Sheets() {}

    /** Each sheet's first row has its headings. A Long is shown with thousands marks, and a Double with two decimals. */
    public static byte[] xlsx(SequencedMap<String, List<List<Object>>> sheets) {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "Leeway", "1.0")) {
            for (Map.Entry<String, List<List<Object>>> each : sheets.entrySet()) {
                fill(workbook.newWorksheet(each.getKey()), each.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        sheet.freezePane(1, 1);
        for (int column = 0; column < rows.getFirst().size(); column++) {
            int width = LEAST_WIDTH;
            for (int row = 0; row < rows.size(); row++) {
                if (column < rows.get(row).size()) {
                    int length = put(sheet, row, column, rows.get(row).get(column));
                    // Headings wrap.
                    width = row == 0 ? width : Math.max(width, length + 2);
                }
            }
            sheet.width(column, Math.min(width, MOST_WIDTH));
        }
    }

    /** Returns about how many characters the cell shows. */
    private static int put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
            String format = cell instanceof Long ? "#,##0" : cell instanceof Double ? "0.00" : "0";
            sheet.style(row, column).format(format).set();
            return String.valueOf(number.longValue()).length() * 4 / 3;
        }
        String text = cell.toString();
        sheet.value(row, column, text);
        if (row == 0) {
            sheet.style(row, column).bold().wrapText(true).set();
        } else if (text.length() > MOST_WIDTH) {
            sheet.style(row, column).wrapText(true).set();
        }
        return text.length();
    }
}
