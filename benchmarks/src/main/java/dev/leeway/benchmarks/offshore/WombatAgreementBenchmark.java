package dev.leeway.benchmarks.offshore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.benchmarks.Wombat;
import dev.leeway.cli.TextTable;
import dev.leeway.core.Decimals;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * WOMBAT's default fixed and floating farms, imported and run under repairs-first, beside WOMBAT itself. The argument is
 * the number of WOMBAT's seeds. Each takes about two minutes a farm the first time, and is then kept.
 */
public final class WombatAgreementBenchmark {
    private static final int RUNS = 50;
    private static final double CAPACITY_KW = 600_000;

    /** WOMBAT's names for the imported vessel types. */
    private static final Map<String, String> NAMES = Map.of(
            "ctv", "Crew Transfer Vessel",
            "cab", "Cable Laying Vessel",
            "hlv", "Heavy Lift Vessel",
            "dsv", "Diving Support Vessel",
            "ahv", "Anchor Handling Tug",
            "tugboat", "Tugboat");

    private final WombatImport project;
    private final List<Reading> readings;
    private final List<JsonNode> theirs;
    private final TextTable table;

    private WombatAgreementBenchmark(Wombat wombat, String config, int seeds) throws IOException {
        project = wombat.imported(config);
        readings = Wombat.weather(project);
        theirs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            Path kept = Places.cache("wombat-runs").resolve(project.name() + "-" + seed + ".json");
            if (!Files.exists(kept)) {
                Files.writeString(kept, wombat.run(config, seed, project.years()));
            }
            theirs.add(Wombat.parse(Files.readString(kept)));
        }
        table = new TextTable(project.name(), "Leeway", "WOMBAT", "Its lowest", "Its highest");
    }

    public static void main(String[] args) throws IOException {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        Wombat wombat = Wombat.install();
        new WombatAgreementBenchmark(wombat, Wombat.FIXED, seeds).compare("93.9% and 123.0");
        new WombatAgreementBenchmark(wombat, Wombat.FLOATING, seeds).compare("92.0% and 144.6");
    }

    private void compare(String published) {
        SeasonResult ours = run(project.farm());
        Costs costs = ours.costs();
        row("Availability by energy, %", 100 * ours.energyAvailability(), 100, "/energyAvailability");
        SeasonResult restarted = run(Inputs.change(project.farm(), "keepsStopped: true", "keepsStopped: false"));
        row("  without keepsStopped", 100 * restarted.energyAvailability(), 100, "/energyAvailability");
        row("Availability by time, %", 100 * ours.availability(), 100, "/availability");
        row("Failures a year", ours.failures() / project.years(), 1, "/repairs");
        money("USD a kW-year", costs.direct(), "/total");
        double vessels = 0;
        for (VesselType type : Inputs.farm(project.farm()).vessels()) {
            double cost = run(atTwiceThePrice(type.id())).costs().direct() - costs.direct();
            vessels += cost;
            money("  " + type.id(), cost, "/vessels/" + NAMES.get(type.id()));
        }
        money("  parts", costs.visits(), "/materials");
        money("  fixed costs and the port", costs.direct() - vessels - costs.visits(), "/fixed", "/port");
        System.out.println(table + "\nPublished for WOMBAT over 50 seeds: " + published + ".\n");
    }

    /** The books do not go by vessel type. Doubling both its prices changes no decision, and so adds its cost. */
    private String atTwiceThePrice(String type) {
        String farm = project.farm();
        int from = farm.indexOf("- {id: " + type + ", dayRate");
        int to = farm.indexOf("tasks: [", from);
        return farm.substring(0, from)
                + Pattern.compile("(?<=dayRate: |mobilisationCost: )[\\d.]+")
                        .matcher(farm.substring(from, to))
                        .replaceAll(price -> Decimals.plain(2 * Double.parseDouble(price.group())))
                + farm.substring(to);
    }

    private SeasonResult run(String farm) {
        return UsualPractice.run(Inputs.farm(farm), project.fleet(), readings, project.from(), project.shifts(), RUNS);
    }

    private void money(String label, double total, String... fields) {
        row(label, total / project.years() / CAPACITY_KW, 1 / CAPACITY_KW, fields);
    }

    private void row(String label, double ours, double factor, String... fields) {
        DoubleSummaryStatistics seeds = theirs.stream()
                .mapToDouble(run -> factor
                        * Stream.of(fields)
                                .mapToDouble(field -> run.requiredAt(field).asDouble())
                                .sum())
                .summaryStatistics();
        table.row(
                label,
                TextTable.number(ours, 1),
                TextTable.number(seeds.getAverage(), 1),
                TextTable.number(seeds.getMin(), 1),
                TextTable.number(seeds.getMax(), 1));
    }
}
