package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Wombat;
import dev.leeway.cli.TextTable;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.SeasonResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Imports every project in WOMBAT's package, and runs its first two years under repairs-first. */
public final class WombatProjectsBenchmark {
    private static final int YEARS = 2;

    private WombatProjectsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Wombat wombat = Wombat.install();
        List<String> configs;
        try (Stream<Path> files = Files.walk(wombat.library())) {
            configs = files.map(file -> wombat.library().relativize(file).toString())
                    .filter(name -> name.matches(".*/project/config/(?!fixed_costs).*\\.yaml"))
                    .sorted()
                    .toList();
        }
        var table = new TextTable("Project", "Tasks", "Warnings", "Energy availability, %", "Direct cost, m a year");
        List<String> refusals = new ArrayList<>();
        for (String config : configs) {
            String name = config.replaceAll("code_comparison/|project/config/|\\.yaml", "");
            try {
                WombatImport project = wombat.imported(config);
                Farm farm = Inputs.farm(project.farm());
                SeasonResult result = UsualPractice.run(
                        farm,
                        project.fleet(),
                        Wombat.weather(project),
                        project.from(),
                        YEARS * farm.shifts().perYear(),
                        1);
                table.row(
                        name,
                        farm.tasks().size(),
                        project.warnings().size(),
                        TextTable.number(100 * result.energyAvailability(), 1),
                        TextTable.number(result.costs().direct() / YEARS / 1e6, 1));
            } catch (BadInputException e) {
                refusals.add(name + ": " + e.getMessage());
            }
        }
        System.out.println(table + "\n" + (configs.size() - refusals.size()) + " of " + configs.size() + " ran.");
        refusals.forEach(System.out::println);
    }
}
