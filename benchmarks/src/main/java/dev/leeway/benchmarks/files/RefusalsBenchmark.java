package dev.leeway.benchmarks.files;

import dev.leeway.benchmarks.Measured;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How soon, and in how much memory, files built to exhaust a reader are refused. */
public final class RefusalsBenchmark {
    private static final int HEAP_MB = 384;
    private static final int BOMB_MB = 1024;
    private static final int RUNS = 3;
    private static final String SAMPLES = "libs/formats/src/test/resources/binary/";

    private final Path folder = Places.cache("refusals");
    private final TextTable table = new TextTable("file", "seconds", "peak MB", "message");

    private RefusalsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        new RefusalsBenchmark().run();
    }

    private void run() throws IOException, InterruptedException {
        Measured idle = median("--version");
        table.row("(--version)", TextTable.number(idle.seconds(), 2), idle.peakMb(), "");
        Path gzip = folder.resolve("bomb.csv.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            repeat(out, "2024-01-01,bun,1\n", BOMB_MB);
        }
        refuse(gzip, "check");
        refuse(workbook("bomb.xlsx", "<row><c><v>1</v></c></row>", BOMB_MB), "check");
        refuse(workbook("far-cell.xlsx", "<row><c r='ZZZZZZ1'/></row>", 1), "check");
        refuse(zip("bomb.zip", 16, BOMB_MB / 16), "check");
        refuse(zip("many-files.zip", 200_000, 0), "check");
        refuse(sample("huge.nc"), "check");
        refuse(selfReferring(), "check");
        refuse(sample("runs.parquet"), "check");
        refuse(largePage(), "check");
        refuse(
                text("options.yaml", "- header: [" + "a,".repeat(1_000_000)),
                "check",
                Places.source("examples/one-shop/sales.csv").toString(),
                "--options");
        refuse(text("one-line.csv", "x".repeat(200 << 20)), "check");
        refuse(text("deep.json", "{\"a\":" + "[".repeat(1 << 20)), "check");
        refuse(text("long.json", "{\"hourly\":{\"time\":[" + "1,".repeat(15 << 20)), "check");
        String aliases = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        refuse(text("aliases.yaml", aliases), season(1));
        refuse(text("deep.yaml", "a: " + "[".repeat(1 << 20)), season(1));
        refuse(text("long.yaml", "a: [" + "1,".repeat(1_000_000)), season(1));
        refuse(
                text("billion-shifts.yaml", Files.readString(Places.source("examples/wind-farm/farm.yaml"))),
                season(1_000_000_000));
        System.out.println(table);
    }

    private static String[] season(int shifts) {
        return new String[] {
            "fleet",
            "run",
            "--weather=" + Places.source("examples/wind-farm/weather.csv"),
            "--fleet=harbour:ses=1",
            "--from=2025-01-01T07:00Z",
            "--shifts=" + shifts
        };
    }

    private void refuse(Path file, String... command) throws IOException, InterruptedException {
        Measured run = median(Stream.concat(Stream.of(command), Stream.of(file)).toArray());
        Files.delete(file);
        if (run.exit() != 2 || !run.lastLine().matches(".*(limit|out of range).*")) {
            throw new IllegalStateException(file + " was not refused for a limit: " + run.output());
        }
        table.row(
                file.getFileName(),
                TextTable.number(run.seconds(), 2),
                run.peakMb(),
                run.lastLine().replaceFirst("^leeway: .*?: ", ""));
    }

    private static Measured median(Object... args) throws IOException, InterruptedException {
        List<Measured> runs = new ArrayList<>();
        while (runs.size() < RUNS) {
            runs.add(Measured.leeway(HEAP_MB, args));
        }
        runs.sort(Comparator.comparingDouble(Measured::seconds));
        return runs.get(RUNS / 2);
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private Path zip(String name, int members, int megabytesEach) throws IOException {
        Path file = folder.resolve(name);
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int i = 0; i < members; i++) {
                zip.putNextEntry(new ZipEntry(i + ".csv"));
                if (megabytesEach > 0) {
                    repeat(zip, "2024-01-01,bun,1\n", megabytesEach);
                }
            }
        }
        return file;
    }

    /** A few kilobytes that declare far more values than the limit. */
    private Path sample(String name) throws IOException {
        return Files.write(folder.resolve(name), Files.readAllBytes(Places.source(SAMPLES + name)));
    }

    /** The list of a variable's chunks becomes a branch whose first child is itself. */
    private Path selfReferring() throws IOException {
        byte[] content = Files.readAllBytes(Places.source(SAMPLES + "era5.nc"));
        int node = new String(content, StandardCharsets.ISO_8859_1).indexOf("TREE\1");
        ByteBuffer.wrap(content)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(node + 5, (byte) 1)
                .putLong(node + 64, node);
        return Files.write(folder.resolve("loop.nc"), content);
    }

    private Path largePage() throws IOException {
        Path file = folder.resolve("large-page.parquet");
        String item = "bun ".repeat(250);
        try (var out = new ParquetSales(file, Integer.MAX_VALUE)) {
            for (int row = 0; row < 500_000; row++) {
                out.add(LocalDate.EPOCH, "shop", item, 1);
            }
        }
        return file;
    }

    private Path workbook(String name, String row, int megabytes) throws IOException {
        Path file = folder.resolve(name);
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write("<worksheet><sheetData>".getBytes(StandardCharsets.UTF_8));
            repeat(zip, row, megabytes);
        }
        return file;
    }

    private static void repeat(OutputStream out, String piece, int megabytes) throws IOException {
        byte[] megabyte = piece.repeat((1 << 20) / piece.length()).getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < megabytes; i++) {
            out.write(megabyte);
        }
    }
}
