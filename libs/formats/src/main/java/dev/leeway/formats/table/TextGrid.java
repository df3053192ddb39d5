package dev.leeway.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Text;
import dev.leeway.formats.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Text cut at a separator. With a space for separator, a run of spaces counts as one. */
record TextGrid(Text text, char separator) implements Grid {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int SAMPLE = 1 << 18;

    static List<Grid> candidates(Text text) {
        String head = text.head(SAMPLE);
        if (JsonGrid.startsLikeJson(head)) {
            return List.of(RecordsGrid.read(text).orElseGet(() -> JsonGrid.read(text)));
        }
        return ",;\t| "
                .chars()
                .filter(separator ->
                        separator == ',' || head.replace('\u00a0', ' ').indexOf(separator) >= 0)
                .<Grid>mapToObj(separator -> new TextGrid(text, (char) separator))
                .toList();
    }

    @Override
    public String name() {
        return String.valueOf(separator);
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        scan(0, visitor, true);
    }

    @Override
    public void scanFrom(long first, Predicate<Line> visitor) {
        scan(first, visitor, true);
    }

    /** A wrong separator puts quotes in odd places, so while separators are compared that is no fault. */
    @Override
    public void peek(long first, Predicate<Line> visitor) {
        scan(first, visitor, false);
    }

    @Override
    public String description() {
        return text.charset() + " text, separated by "
                + switch (separator) {
                    case ',' -> "commas";
                    case ';' -> "semicolons";
                    case '\t' -> "tabs";
                    case '|' -> "bars";
                    default -> "spaces";
                };
    }

    private void scan(long first, Predicate<Line> visitor, boolean strict) {
        long last = 0;
        try (Reader reader = text.open();
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .fieldSeparator(separator)
                        .skipEmptyLines(false)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                        .allowUnclosedQuote(!strict)
                        .maxBufferSize(LONGEST_LINE)
                        .build(
                                CsvRecordHandler.of(limits ->
                                        limits.maxFieldSize(LONGEST_LINE).maxRecordSize(LONGEST_LINE)),
                                reader)) {
            for (CsvRecord record : records) {
                last = record.getStartingLineNumber();
                if (last < first) {
                    continue;
                }
                var line = new Line(last, cells(record), null);
                if (line.filled() > 0 && !visitor.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (strict) {
                throw new BadInputException(
                        text.source().place(last + 1),
                        "a quote is misplaced or never closed, or the line is over the limit of 1 MB"
                                + " and 16,384 cells",
                        "Put such a cell in double quotes, and double the quotes inside it");
            }
        } catch (IOException | UncheckedIOException e) {
            throw text.source().unreadable(e);
        }
    }

    private List<String> cells(CsvRecord record) {
        List<String> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = Words.clean(record.getField(i));
            // Exports write ="007" to make a spreadsheet keep the zeros.
            if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
                cell = cell.substring(2, cell.length() - 1);
            }
            if (separator != ' ') {
                cells.add(cell);
            } else if (cell.indexOf(' ') > 0 && record.getField(i).indexOf('\u00a0') >= 0) {
                // Text copied from a web page has no-break spaces between its values.
                cells.addAll(List.of(cell.split(" +", -1)));
            } else if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return cells;
    }
}
