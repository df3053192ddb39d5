package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Measured;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Time and memory of a 25-year budget of 100 and of 1,000 turbines, as whole processes. The farm is examples/farm-life
 * with a larger layout, and the weather is the North Sea's. An argument replaces the 1,000 scenarios.
 */
public final class BudgetBenchmark {
    private static final int LAUNCHER_HEAP_MB = 1500;
    private static final int PER_STRING = 5;
    private static final int PER_SUBSTATION = 50;

    private BudgetBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int scenarios = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        var table = new TextTable("Turbines", "Scenarios", "Seconds", "Peak MB", "Availability by energy");
        double[] seconds = new double[2];
        for (int scale : new int[] {1, 10}) {
            Measured run = Measured.leeway(
                    LAUNCHER_HEAP_MB,
                    "fleet",
                    "budget",
                    farm(scale),
                    "--weather",
                    Places.data("north-sea-2004-2012.csv"),
                    "--fleet",
                    "harbour:ctv=%d,harbour:sov=%<d,harbour:daughter=%<d,harbour:jack-up=%<d,harbour:cable-ship=%<d"
                            .formatted(scale),
                    "--forecast-error",
                    "15%",
                    "--years",
                    25,
                    "--scenarios",
                    scenarios);
            if (run.exit() != 0) {
                throw new IllegalStateException(run.output());
            }
            seconds[scale / 10] = run.seconds();
            String availability = run.output().replaceFirst("(?s).*Availability by energy +(\\S+).*", "$1");
            table.row(100 * scale, scenarios, TextTable.number(run.seconds(), 1), run.peakMb(), availability);
        }
        System.out.println(table);
        System.out.println("Ten times the assets, vessels, technicians and spares take "
                + TextTable.number(seconds[1] / seconds[0], 1) + " times as long.");
    }

    /** Writes a farm of so many hundred turbines, with berths, technicians and spares to match. */
    private static Path farm(int scale) throws IOException {
        Path folder = Places.cache("budget/" + 100 * scale);
        var layout = new StringBuilder("id,type,latitude,longitude,upstream\n");
        for (int turbine = 0; turbine < 100 * scale; turbine++) {
            String substation = "OSS" + turbine / PER_SUBSTATION;
            String place = String.format(
                    Locale.ROOT, "%.3f,%.3f", 53.9 + 0.01 * (turbine % PER_STRING), 1.3 + 0.001 * turbine / scale);
            if (turbine % PER_SUBSTATION == 0) {
                layout.append(substation + ",substation," + place + ",\n");
            }
            String upstream = turbine % PER_STRING == 0 ? substation : "T" + (turbine - 1);
            layout.append("T" + turbine + ",turbine," + place + "," + upstream + "\n");
        }
        Files.writeString(folder.resolve("layout.csv"), layout);
        String text = Inputs.text("examples/farm-life/farm.yaml");
        text = Inputs.change(
                text,
                "technicians: 24,\\s+berths: \\{.*?}",
                "technicians: %d, berths: {ctv: %d, sov: %d, daughter: %<d, jack-up: %<d, cable-ship: %<d}"
                        .formatted(36 * scale, 3 * scale, scale));
        text = Inputs.change(text, "stock: 2", "stock: " + 6 * scale);
        text = Inputs.change(text, "stock: 1}", "stock: " + 2 * scale + "}");
        return Files.writeString(folder.resolve("farm.yaml"), text);
    }
}
