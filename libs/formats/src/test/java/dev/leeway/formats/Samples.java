package dev.leeway.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.core.RealData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files for tests. */
public final class Samples {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Samples() {}

    public static Source file(String... lines) {
        return named("file.csv", lines);
    }

    public static Source named(String name, String... lines) {
        return Source.upload(name, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public static Source real(String name) {
        return Source.of(RealData.file(name));
    }

    public static void assertRefused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }

    public static void assertWarned(List<String> warnings, String... words) {
        assertThat(warnings).anySatisfy(warning -> assertThat(warning).contains(words));
    }

    public static byte[] gzip(byte[] content) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(bytes)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The least that is a workbook, around the XML of one sheet. */
    public static byte[] workbook(String sheet) {
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + types + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + types + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS
                        + "'><sheets><sheet name='One' sheetId='1' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='rId1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                sheet));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                var entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The XML of a sheet with the header date, item, quantity, and these rows under it. */
    public static String salesSheet(String rows) {
        return "<worksheet><sheetData><row r='1'>" + textCell("date") + textCell("item") + textCell("quantity")
                + "</row>" + rows + "</sheetData></worksheet>";
    }

    public static String textCell(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
