package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Measured;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import dev.leeway.offshore.desk.SeasonTerms;
import java.io.IOException;

/** What its plans add to fleet run, on farm-125 with B1:V3=4, as whole processes. */
public final class ReplanningBenchmark {
    private static final int LAUNCHER_HEAP_MB = 1500;

    private ReplanningBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        var table = new TextTable("Years a run", "Runs", "Seconds with plans", "without", "Times as long");
        for (int[] size : new int[][] {{1, 1}, {1, 100}, {1, 10_000}, {4, 1}, {4, 1000}}) {
            double planned = seconds(size[0], size[1], SeasonTerms.DEFAULT_REPLAN_DAYS);
            double untuned = seconds(size[0], size[1], 0);
            table.row(
                    size[0],
                    size[1],
                    TextTable.number(planned, 1),
                    TextTable.number(untuned, 1),
                    TextTable.number(planned / untuned, 1));
        }
        System.out.println(table);
    }

    private static double seconds(int years, int runs, int replanDays) throws IOException, InterruptedException {
        Measured run = Measured.leeway(
                LAUNCHER_HEAP_MB,
                "fleet",
                "run",
                Places.source("cases/farm-125.yaml"),
                "--weather",
                Places.data("metocean-44014.csv"),
                "--fleet",
                "B1:V3=4",
                "--from",
                "2015-01-01",
                "--shifts",
                730 * years,
                "--runs",
                runs,
                "--replan-days",
                replanDays);
        if (run.exit() != 0) {
            throw new IllegalStateException(run.output());
        }
        return run.seconds();
    }
}
