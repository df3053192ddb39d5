package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.table.TableWriter;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Answers with a table as a file. */
final class Exports {
    static final String CSV = "text/csv";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** A file is made in memory, so that a failure midway is an error and not a short file. */
    private static final int MOST_ROWS = 200_000;

    private static final Turn TURN = new Turn("Other exports are being made");

    private Exports() {}

    static void requireFew(long rows) {
        if (rows > MOST_ROWS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "These days have more than the %,d rows that a file takes. Export fewer at a time.",
                    MOST_ROWS));
        }
    }

    /** {@code rows} are fetched as they are written. */
    @SuppressWarnings("StreamToIterable") // A writer reads them once, and all at once would not fit in memory.
    static Response of(String name, String format, List<String> columns, Stream<List<Object>> rows)
            throws InterruptedException {
        boolean csv = format.equals("csv");
        Iterable<List<Object>> once = rows::iterator;
        byte[] content = TURN.take(() -> {
            var file = new ByteArrayOutputStream();
            try {
                if (csv) {
                    TableWriter.csv(file, columns, once);
                } else {
                    TableWriter.xlsx(file, columns, once);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return file.toByteArray();
        });
        return file(name, format, content);
    }

    static Response of(String name, String format, TableWriter.Sheet sheet) throws InterruptedException {
        return of(name, format, sheet.header(), sheet.rows().stream().map(ArrayList<Object>::new));
    }

    static Response workbook(String name, List<TableWriter.Sheet> sheets) throws InterruptedException {
        return file(name, "xlsx", TURN.take(() -> {
            var file = new ByteArrayOutputStream();
            try {
                TableWriter.xlsx(file, sheets);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return file.toByteArray();
        }));
    }

    static Response file(String name, String format, byte[] content) {
        return Response.ok(content, format.equals("csv") ? CSV + ";charset=utf-8" : XLSX)
                .header("Content-Disposition", "attachment; filename=\"" + name + "." + format + "\"")
                .build();
    }
}
