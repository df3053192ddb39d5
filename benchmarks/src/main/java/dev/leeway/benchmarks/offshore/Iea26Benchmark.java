package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Places;
import dev.leeway.benchmarks.Wombat;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;

/**
 * The baseline farm of IEA Wind Task 26 under repairs-first, beside its two published models. It runs for the 20 years of
 * Horns Rev weather in WOMBAT's package. The argument is the number of draws of failures.
 */
public final class Iea26Benchmark {
    private static final String FLEET = "port:ctv=3,port:jack-up=1,port:diving=1,port:cable-ship=1";

    private Iea26Benchmark() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        WombatImport project = Wombat.install().imported("code_comparison/iea26/project/config/requests.yaml");
        Farm farm = FarmFile.read(Source.of(Places.source("examples/iea26/farm.yaml")), ReadOptions.DEFAULT)
                .value();
        int years = project.years();
        SeasonResult result = UsualPractice.run(
                farm,
                FLEET,
                Wombat.weather(project),
                project.from(),
                years * farm.shifts().perYear(),
                runs);
        Costs costs = result.costs();
        double millions = years * 1e6;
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
}
