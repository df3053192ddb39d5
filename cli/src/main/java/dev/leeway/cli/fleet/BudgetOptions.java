package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.FarmVariants;
import dev.leeway.formats.internal.Sheets;
import dev.leeway.formats.table.TableWriter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.BudgetRequest;
import dev.leeway.planning.fleet.BudgetResult;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.planning.fleet.internal.BudgetSheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code fleet budget}. */
final class BudgetOptions {
    @Mixin
    private FarmOptions site;

    @Option(names = "--fleet", required = true, paramLabel = "FLEET", description = "Such as B1:V3=4,B1:V1=1, or none.")
    private String fleet;

    @Option(names = "--years", required = true, paramLabel = "N", description = "How many years the budget covers.")
    private int years;

    @Option(names = "--scenarios", paramLabel = "N", description = "Runs of all the years to draw. Default 1000.")
    private int scenarios = BudgetRequest.DEFAULT_SCENARIOS;

    @Option(
            names = "--policy",
            paramLabel = "P",
            completionCandidates = SeasonOptions.Policies.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String policy = Policy.DEFAULT.label();

    @Option(
            names = "--inflation",
            paramLabel = "R",
            description = "How much prices rise a year: 0.02 or 2%%. Default: the farm file's.")
    private @Nullable String inflation;

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "Also run with each of these values, such as pricePerMwh=60,100, tasks.gearbox.cost=+20%%,"
                    + " failureRates=0.8,1.2 or fleet.V3=2,4. Repeat it for more keys.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = FarmTime.Converter.class,
            description = "The first day. Default: the next 1 January after the weather on which a turbine runs.")
    private @Nullable FarmTime from;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the scenarios. Default 1.")
    private long seed = StudyRequest.DEFAULT_SEED;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a workbook (.xlsx), or the periods as CSV.")
    private @Nullable Path out;

    /** Reads the files, and prints their warnings. */
    BudgetRequest load(Output output) {
        Policy chosen = Policy.named(policy);
        Farm farm = site.farm(output);
        Fleet vessels = Fleet.parse(fleet, farm);
        double rate = inflation(farm);
        FarmVariants reader = site.variants(farm, vessels, rate);
        List<FarmVariants.Variant> variants =
                vary.stream().flatMap(each -> reader.of(each).stream()).toList();
        List<Reading> readings = site.readingsToResample(farm, output);
        site.review(out);
        History history = History.of(farm, readings);
        var request = new BudgetRequest(
                farm.withoutPrices(),
                history,
                vessels,
                chosen,
                from == null
                        ? BudgetRequest.newYearAfter(farm, history)
                        : LocalDate.ofInstant(from.on(farm), farm.timeZone()),
                years,
                scenarios,
                rate,
                seed,
                List.of());
        for (FarmVariants.Variant each : variants) {
            each.warnings().forEach(output::warn);
            List<Reading> own = each.movesHubOf(farm) ? site.readings(each.farm(), output) : readings;
            request = request.varied(each.key(), each.value(), each.farm(), own, each.fleet(), each.inflation());
        }
        return request;
    }

    private double inflation(Farm farm) {
        try {
            return inflation == null ? farm.inflation() : FarmVariants.rate(inflation);
        } catch (BadInputException e) {
            throw e.at("--inflation");
        }
    }

    /** Writes the file that --out asks for, if any. */
    void write(BudgetResult result, Output output) {
        if (out == null) {
            return;
        }
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            List<List<Object>> rows = BudgetSheets.flat(result);
            TableWriter.write(
                    out, rows.getFirst().stream().map(String::valueOf).toList(), rows.subList(1, rows.size()));
            if (!result.variants().isEmpty()) {
                output.warn(out + " has the periods only. For the sensitivities too, name a file that ends in .xlsx");
            }
            return;
        }
        try {
            Files.write(out, Sheets.xlsx(BudgetSheets.workbook(result)));
        } catch (IOException e) {
            throw new BadInputException(
                    out.toString(), "it cannot be written", "Check that its folder exists, is yours and has room");
        }
    }
}
