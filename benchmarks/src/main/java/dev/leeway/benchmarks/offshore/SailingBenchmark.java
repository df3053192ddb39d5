package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Measured;
import dev.leeway.cli.TextTable;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How long fleet sail takes as a whole process on Dudgeon's layout, and how near its plans come to the bound and to those
 * of a run a hundred times as long. The arguments are the number of mornings of each kind, and that multiple.
 */
public final class SailingBenchmark {
    private static final int LAUNCHER_HEAP_MB = 1500;

    private SailingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int mornings = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        double longer = args.length > 1 ? Double.parseDouble(args[1]) : 100;
        var table = new TextTable(
                "Morning",
                "Jobs",
                "Vessels",
                "Planned",
                "Seconds",
                "Peak MB",
                "Same twice",
                "Below the bound",
                "Below the longer run");
        for (int[] size : new int[][] {{30, 4}, {100, 10}}) {
            for (boolean full : List.of(false, true)) {
                for (int seed = 101; seed <= 100 + mornings; seed++) {
                    SailingMorning morning = SailingMorning.write(seed, size[0], size[1], full);
                    table.row(
                            measure(morning, (full ? "Crews " : "Values ") + seed, size[0], size[0] > 30 ? 0 : longer));
                    morning.delete();
                }
            }
        }
        System.out.println(table);
    }

    private static Object[] measure(SailingMorning morning, String name, int jobs, double longer)
            throws IOException, InterruptedException {
        Measured run = Measured.leeway(LAUNCHER_HEAP_MB, morning.command().toArray());
        if (run.exit() != 0) {
            throw new IllegalStateException(run.output());
        }
        Measured again = Measured.leeway(LAUNCHER_HEAP_MB, morning.command().toArray());
        double gain = figure(run, "value") - figure(run, "tripCost");
        String belowLonger = "";
        if (longer > 0) {
            SailingRequest request = morning.request();
            SailingPlan best = SailingPlanner.plan(new Desk(request.terms()), request, longer);
            belowLonger = below(gain, best.value() - best.tripCost());
        }
        return new Object[] {
            name,
            jobs,
            morning.vessels(),
            Pattern.compile("\"drop\"").matcher(run.output()).results().count(),
            TextTable.number(Math.max(run.seconds(), again.seconds()), 1),
            Math.max(run.peakMb(), again.peakMb()),
            run.output().equals(again.output()) ? "yes" : "NO",
            below(gain, figure(run, "bound")),
            belowLonger
        };
    }

    /** The plan's own figures come before those of its trips. */
    private static double figure(Measured run, String field) {
        return Double.parseDouble(Pattern.compile('"' + field + "\" ?: ?([-+.0-9E]+)")
                .matcher(run.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    private static String below(double gain, double other) {
        return TextTable.number(100 * (1 - gain / other), 2) + "%";
    }
}
