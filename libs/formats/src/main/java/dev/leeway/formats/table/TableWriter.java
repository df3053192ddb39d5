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
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables in which numbers are numbers and text stays text: a spreadsheet never runs it as a formula. */
public final class TableWriter {
    /** Where the list separator is a semicolon, a spreadsheet starts a cell after one, even in a file with commas. */
    private static final Pattern FORMULA_START = Pattern.compile("^(?= *[-=+@\t\r\n])|(?<=[;\t\r\n])(?=[ \"]*[-=+@])");

    private static final int MOST_SHEET_ROWS = 1_048_576;

    private static final int LONGEST_SHEET_NAME = 31;
    private static final int WIDEST_COLUMN = 60;

    /** A table with the name that it has in a workbook. */
    public record Sheet(String name, List<String> header, List<? extends List<?>> rows) {}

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
        fill(workbook.newWorksheet("Leeway"), header, rows);
        workbook.finish();
    }

    /** Sheets to be read on paper: each is one page wide, with its header in bold. Leaves the stream open. */
    public static void xlsx(OutputStream out, List<Sheet> sheets) throws IOException {
        var workbook = new Workbook(out, "Leeway", "1.0");
        Set<String> taken = new HashSet<>();
        for (Sheet each : sheets) {
            Worksheet sheet = workbook.newWorksheet(sheetName(each.name(), taken));
            fill(sheet, each.header(), each.rows());
            sheet.range(0, 0, 0, each.header().size() - 1).style().bold().set();
            for (int column = 0; column < each.header().size(); column++) {
                int at = column;
                int longest = Stream.concat(Stream.of(each.header()), each.rows().stream())
                        .mapToInt(row ->
                                at < row.size() ? String.valueOf(row.get(at)).length() : 0)
                        .max()
                        .orElse(0);
                sheet.width(column, Math.min(longest + 2, WIDEST_COLUMN));
                if (longest + 2 > WIDEST_COLUMN) {
                    sheet.range(0, column, each.rows().size(), column)
                            .style()
                            .wrapText(true)
                            .set();
                }
            }
            sheet.pageOrientation("landscape");
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
        }
        workbook.finish();
    }

    /** A spreadsheet refuses a name that is long, is taken, or has one of a few signs. */
    private static String sheetName(String wanted, Set<String> taken) {
        String name = wanted.replaceAll("[\\\\/?*:\\[\\]']", "-");
        for (int count = 1; ; count++) {
            String suffix = count == 1 ? "" : " " + count;
            String tried = name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME - suffix.length())) + suffix;
            if (taken.add(tried.toLowerCase(Locale.ROOT))) {
                return tried;
            }
        }
    }

    private static void fill(Worksheet sheet, List<String> header, Iterable<? extends List<?>> rows) {
        sheet.freezePane(0, 1);
        fill(sheet, 0, header);
        int index = 1;
        for (List<?> row : rows) {
            if (index == MOST_SHEET_ROWS) {
                throw new BadInputException("A sheet holds at most 1,048,576 rows. Write CSV instead.");
            }
            fill(sheet, index++, row);
        }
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
