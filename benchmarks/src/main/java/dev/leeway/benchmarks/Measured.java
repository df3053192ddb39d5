package dev.leeway.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of the leeway command as a whole process, JVM start included. The peak is resident memory, on Linux only. */
public record Measured(int exit, double seconds, long peakMb, String output) {
    public static Measured leeway(int heapMb, Object... args) throws IOException, InterruptedException {
        return of(Places.source("leeway"), heapMb, args);
    }

    public static Measured of(Path launcher, int heapMb, Object... args) throws IOException, InterruptedException {
        Path log = Files.createTempFile("leeway", ".log");
        var command = new ProcessBuilder(Stream.concat(Stream.of(launcher), Stream.of(args))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("LEEWAY_JAVA_OPTIONS", "-Xmx" + heapMb + "m");
        command.environment().put("LEEWAY_NO_BUILD", "1");
        long start = System.nanoTime();
        Process process = command.start();
        long peakKb = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peakKb = Math.max(peakKb, peakKb(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String output = Files.readString(log);
        Files.delete(log);
        return new Measured(process.exitValue(), seconds, peakKb >> 10, output);
    }

    private static long peakKb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    public String lastLine() {
        return output.lines().toList().getLast();
    }
}
