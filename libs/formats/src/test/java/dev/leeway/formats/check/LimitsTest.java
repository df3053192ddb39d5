package dev.leeway.formats.check;

import static dev.leeway.formats.Samples.assertRefused;
import static dev.leeway.formats.Samples.salesSheet;
import static dev.leeway.formats.Samples.textCell;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.leeway.core.RealData;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Samples;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.yaml.YamlFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files built to exhaust a reader are refused by name. The benchmark {@code refusals} times that. */
class LimitsTest {
    private static void assertTableRefused(byte[] content, String... words) {
        Source source = Source.upload("upload", content);
        assertRefused(() -> FileKind.of(source, ReadOptions.DEFAULT).check(source, ReadOptions.DEFAULT), words);
    }

    private static void assertYamlRefused(String text, String... words) {
        assertRefused(() -> YamlFile.read(Samples.named("farm.yaml", text)), words);
    }

    @Test
    void compressionBombs() {
        assertTableRefused(Samples.gzip("\n".repeat(30 << 20).getBytes(UTF_8)), "100 times its size");
        assertTableRefused(
                Samples.workbook(salesSheet(("<row>" + " ".repeat(1000) + "</row>").repeat(30_000))),
                "100 times its size");
    }

    @Test
    void workbooksThatAskForMemory() {
        assertTableRefused(Samples.workbook(salesSheet("<row><c r='ZZZZZZ2'><v>1</v></c></row>")), "16,384 columns");
        assertTableRefused(Samples.workbook(salesSheet("<row><c r='XFD2'/></row>".repeat(4000))), "50 million cells");
        assertTableRefused(Samples.workbook(salesSheet("<row>" + textCell("a".repeat(5 << 20)) + "</row>")), "4 MB");
        assertTableRefused(Samples.workbook("<a>".repeat(1000)), "nested");
    }

    @Test
    void aWorkbookCannotReadALocalFile(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("private.txt"), "bun");
        String row = "<row r='2'>" + textCell("2024-01-01") + textCell("&name;") + "<c><v>1</v></c></row>";

        assertTableRefused(
                Samples.workbook(
                        "<!DOCTYPE worksheet [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]>" + salesSheet(row)),
                "declares XML entities");
    }

    @Test
    void anUploadedFarmOrItemCannotReadALocalFile(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("table.csv"), "item,time,price\nbun,2024-01-01,80");
        String farm = Files.readString(RealData.referenceCase("farm-small.yaml"));

        for (String line : List.of("powerCurve: ", "prices: ")) {
            Source upload = Samples.named("farm.yaml", farm.replaceFirst("(?m)^" + line + ".*", ""), line + table);
            assertRefused(() -> FarmFile.read(upload, ReadOptions.DEFAULT), "an uploaded file cannot name another");
        }
        assertRefused(
                () -> ItemFile.read(Samples.named("item.yaml", "items: " + table), ReadOptions.DEFAULT),
                "an uploaded file cannot name another");
    }

    @Test
    void endlessLines() {
        assertTableRefused("x".repeat(3 << 20).getBytes(UTF_8), "line 1", "limit of 1 MB");
        assertTableRefused(
                ("date,item,quantity\n2024-01-01,bun,1\n" + ",".repeat(20_000)).getBytes(UTF_8),
                "line 3",
                "16,384 cells");
        assertTableRefused(
                "date,item,quantity\n2024-01-01,bun,1\n2024-01-02,\"bun,1\n2024-01-03,bun,1".getBytes(UTF_8),
                "line 3",
                "never closed");
    }

    @Test
    void aFewRowsThatSpanTooManyItemDays() {
        String rows = IntStream.range(0, 7000)
                .mapToObj(item -> "1980-01-01,i" + item + ",1\n")
                .collect(Collectors.joining());

        assertTableRefused(
                ("date,item,quantity\n" + rows + "2024-01-01,i0,1").getBytes(UTF_8), "100 million item-days");
    }

    @Test
    void deepJson() {
        assertTableRefused(("{\"a\":" + "[".repeat(100_000)).getBytes(UTF_8), "32 levels");
    }

    @Test
    void aFileTooLargeIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("sales.csv");
        try (var sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.setLength(5L << 30);
        }

        assertRefused(() -> Source.of(path), "4 GB");
    }

    @Test
    void filesOfAnotherSort() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);

        assertTableRefused(new byte[0], "empty");
        assertTableRefused(noise, "not a text file");
        assertTableRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), ".xls");
        assertTableRefused(Arrays.copyOf(Samples.gzip("date,item,quantity\n".getBytes(UTF_8)), 20), "cut short");
    }

    @Test
    void yamlAliasesNestingAndSize() {
        String laughs = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));

        assertYamlRefused(laughs, "aliases", "limit");
        assertYamlRefused("a: &a [*a]", "no anchor");
        assertYamlRefused("a: " + "[".repeat(100_000), "nested more than 32");
        assertYamlRefused("a: " + "x".repeat(3 << 20), "2 MB");
    }
}
