package dev.leeway.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.leeway.core.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables in which numbers are numbers and text stays text: a spreadsheet never runs it as a formula. */
public final class TableWriter {
    /** Where the list separator is a semicolon, a spreadsheet starts a cell after one, even in a file with commas. */
    private static final Pattern FORMULA_START = Pattern.compile("^(?= *[-=+@\t\r\n])|(?<=[;\t\r\n])(?=[ \"]*[-=+@])");

    private static final int MOST_SHEET_ROWS = 1_048_576;

    private TableWriter() {}

    /** Writes a workbook if the name ends in .xlsx, and CSV otherwise. */
    public static void write(Path path, List<String> header, Iterable<? extends List<?>> rows) {
        try (OutputStream out = Files.newOutputStream(path)) {
            if (path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                xlsx(out, header, rows);
            } else {
                csv(out, header, rows);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    path.toString(), "it cannot be written", "Check that its folder exists, is yours and has room");
        }
    }

    /** Leaves the stream open. Text that starts like a formula gets an apostrophe before it. */
    public static void csv(OutputStream out, List<String> header, Iterable<? extends List<?>> rows) throws IOException {
        CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        writer.writeRecord(header.stream().map(TableWriter::csvCell).toList());
        for (List<?> row : rows) {
            writer.writeRecord(row.stream().map(TableWriter::csvCell).toList());
        }
        writer.flush();
    }

    /** Leaves the stream open. */
    public static void xlsx(OutputStream out, List<String> header, Iterable<? extends List<?>> rows)
            throws IOException {
        var workbook = new Workbook(out, "Leeway", "1.0");
        Worksheet sheet = workbook.newWorksheet("Leeway");
        sheet.freezePane(0, 1);
        fill(sheet, 0, header);
        int index = 1;
        for (List<?> row : rows) {
            if (index == MOST_SHEET_ROWS) {
                throw new BadInputException("A sheet holds at most 1,048,576 rows. Write CSV instead.");
            }
            fill(sheet, index++, row);
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, int row, List<?> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            } else if (cell instanceof LocalDate date) {
                sheet.value(row, column, date);
                sheet.style(row, column).format("yyyy-mm-dd").set();
            } else if (cell != null) {
                sheet.value(row, column, cell.toString());
            }
        }
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        String text = cell == null ? "" : cell.toString();
        return FORMULA_START.matcher(text).replaceAll("'");
    }
}
