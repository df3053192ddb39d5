package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.benchmarks.Wombat;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The baseline farm of IEA Wind Task 26 under repairs-first, beside its two published models. It runs for the 20 years of
 * Horns Rev weather in WOMBAT's package. The argument is the number of draws of failures.
 */
public final class Iea26Benchmark {
    private static final String FLEET = "port:ctv=3,port:jack-up=1,port:diving=1,port:cable-ship=1";
    private static final String FILE = "examples/iea26/farm.yaml";

    private final WombatImport project =
            Wombat.install().imported("code_comparison/iea26/project/config/requests.yaml");
    private final List<Reading> readings = Wombat.weather(project);
    private final double millions = project.years() * 1e6;
    private final int runs;

    private Iea26Benchmark(int runs) {
        this.runs = runs;
    }

    public static void main(String[] args) {
        var benchmark = new Iea26Benchmark(args.length > 0 ? Integer.parseInt(args[0]) : 50);
        benchmark.compare();
        benchmark.vary();
    }

    private void compare() {
        SeasonResult result = run(Inputs.text(FILE));
        Costs costs = result.costs();
        var table = new TextTable("", "Leeway", "NOWIcob", "ECN");
        table.row("Availability by time, %", TextTable.number(100 * result.availability(), 1), "93.3", "94.9");
        table.row("Availability by energy, %", TextTable.number(100 * result.energyAvailability(), 1), "92.6", "94.8");
        table.row("Direct cost, €m a year", TextTable.number(costs.direct() / millions, 1), "25.4", "28.4");
        table.row("  technicians", TextTable.number(costs.technicians() / millions, 1), "", "");
        table.row("  transfer vessels", TextTable.number(costs.vessels() / millions, 1), "", "");
        table.row("  charters", TextTable.number(costs.charters() / millions, 1), "", "");
        table.row("  parts", TextTable.number(costs.visits() / millions, 1), "", "");
        System.out.println(table);
    }

    /** What the reference case leaves open, chosen otherwise. */
    private void vary() {
        var table = new TextTable("With", "By time, %", "By energy, %", "€m a year");
        vary(table, "calm windows", "nights: false", "nights: false, calmWindows: true");
        vary(table, "inspections that stop their asset", "stopsAsset: false", "stopsAsset: true");
        vary(table, "a transformer fault that takes all output", "outputLoss: 0.5", "outputLoss: 1");
        vary(table, "charters of fixed length", "charter: \\{", "charter: {extendable: false, ");
        System.out.println(table);
    }

    private void vary(TextTable table, String name, String old, String now) {
        SeasonResult result = run(Inputs.change(Inputs.text(FILE), old, now));
        table.row(
                name,
                TextTable.number(100 * result.availability(), 1),
                TextTable.number(100 * result.energyAvailability(), 1),
                TextTable.number(result.costs().direct() / millions, 1));
    }

    private SeasonResult run(String text) {
        Source file = Source.of(Places.source(FILE)).withContent(text.getBytes(StandardCharsets.UTF_8));
        Farm farm = FarmFile.read(file, ReadOptions.DEFAULT).value();
        int shifts = project.years() * farm.shifts().perYear();
        return UsualPractice.run(farm, FLEET, readings, project.from(), shifts, runs);
    }
}
