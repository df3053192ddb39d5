package dev.leeway.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.formats.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    private static final List<String> HEADER = List.of("=head", "number");
    private static final List<List<?>> ROWS = List.of(
            List.of("=1+1", -2.5),
            List.of("+1", 1e-7),
            List.of("-1", 3),
            List.of("@SUM(A1)", 4),
            List.of(" =1", 5),
            List.of("\t=1", 6),
            List.of("a,\"b\"", 7),
            List.of("a;=1+1", 8));

    @Test
    void inCsvTextNeverStartsAFormulaAndNumbersStayNumbers() throws IOException {
        var out = new ByteArrayOutputStream();

        TableWriter.csv(out, HEADER, ROWS);

        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "'=head,number",
                        "'=1+1,-2.5",
                        "'+1,0.0000001",
                        "'-1,3",
                        "'@SUM(A1),4",
                        "' =1,5",
                        "'\t'=1,6",
                        "\"a,\"\"b\"\"\",7",
                        "a;'=1+1,8");
    }

    @Test
    void inAWorkbookTextIsStoredAsText(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out.XLSX");

        TableWriter.write(file, HEADER, ROWS);

        try (var workbook = new ReadableWorkbook(file.toFile())) {
            var rows = workbook.getFirstSheet().read();
            assertThat(rows).extracting(row -> row.getCell(0).getType()).containsOnly(CellType.STRING);
            assertThat(rows.get(1)).extracting(Cell::getRawValue).containsExactly("=1+1", "-2.5");
            assertThat(rows.get(1).getCell(1).getType()).isEqualTo(CellType.NUMBER);
        }
    }

    @Test
    void aMissingFolderIsNamed(@TempDir Path folder) {
        Samples.assertRefused(
                () -> TableWriter.write(folder.resolve("none/out.csv"), HEADER, ROWS), "out.csv", "cannot be written");
    }
}
