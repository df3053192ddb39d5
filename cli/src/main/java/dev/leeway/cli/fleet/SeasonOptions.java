package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Labels;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.DispatchFile;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.simulation.season.Backtest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of {@code fleet run}, which a replay takes too. */
public final class SeasonOptions {
    private static final int MOST_RUNS = 100_000;

    @Mixin
    private FarmOptions site;

    @Mixin
    private PeriodOptions period;

    @Option(names = "--fleet", required = true, paramLabel = "FLEET", description = "Such as B1:V3=4,B1:V1=1, or none.")
    private String fleet;

    @Option(
            names = "--policy",
            paramLabel = "P",
            completionCandidates = Policies.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String policy = Policy.DEFAULT.label();

    @Option(names = "--runs", paramLabel = "N", description = "Average over so many draws of failures. Default 1.")
    private int runs = 1;

    @Option(
            names = "--replan-days",
            paramLabel = "N",
            description = "Tune the priced policy at the start, and update its failure rates this often and on drift."
                    + " Default 92; 0 for neither.")
    private int replanDays = SeasonTerms.DEFAULT_REPLAN_DAYS;

    @Option(names = "--forecast", arity = "1..*", paramLabel = "FILE", description = "Forecast wind and waves.")
    private List<Path> forecast = new ArrayList<>();

    @Option(
            names = "--forecast-hours",
            paramLabel = "N",
            description = "How far beyond each shift the policy may read --forecast. Default 72.")
    private int forecastHours = 72;

    @Option(names = "--dispatch", paramLabel = "OUT", description = "Write the first run's visits, as CSV or xlsx.")
    private @Nullable Path dispatchFile;

    @Option(
            names = "--reasons",
            paramLabel = "OUT",
            description = "Write why each vessel sailed or lay idle in each shift of the first run.")
    private @Nullable Path reasonsFile;

    /** The options as they would be typed, for a command that has its own. */
    public static SeasonOptions parse(String... arguments) {
        return CommandLine.populateCommand(new SeasonOptions(), arguments);
    }

    /** Reads the files, and prints their warnings. */
    public SeasonInputs load(Output output) {
        Policy chosen = Policy.named(policy);
        if (runs < 1 || runs > MOST_RUNS) {
            throw new BadInputException("--runs", runs + " is out of range", "Give 1 to " + MOST_RUNS);
        }
        if (forecastHours < 0) {
            throw new BadInputException("--forecast-hours", forecastHours + " is negative", "Give 0 or more");
        }
        SeasonFacts facts = period.facts(site, output);
        if (runs > 1 && facts.recorded() != null) {
            output.warn("--runs is ignored: with --failures every run is the same");
        }
        Farm farm = facts.farm();
        List<ShiftWeather> expected = List.of();
        List<List<ShiftWeather>> issued = List.of();
        int forecastShifts = Math.min(Season.MOST_FORECAST_SHIFTS, (int)
                (forecastHours / farm.shifts().hours()));
        if (!forecast.isEmpty()) {
            List<Reading> readings = WeatherFiles.read(
                            forecast.stream().map(Source::of).toList(),
                            site.readOptions(farm),
                            farm.production().hubHeightM())
                    .reporting(output::warn);
            expected = facts.weatherTerms().shifts(facts.start(), period.shifts, readings);
            if (expected.stream().allMatch(ShiftWeather::gap)) {
                output.warn("--forecast covers no shift of the season, so it is not used");
            }
            if (farm.forecastError() > 0) {
                issued = facts.weatherTerms().forecasts(facts.start(), period.shifts, forecastShifts, readings);
            }
        }
        site.review(dispatchFile, reasonsFile);
        var backtest = new Backtest(
                facts.terms(Fleet.parse(fleet, farm), chosen, replanDays, output::warn),
                facts.weather(),
                facts.recorded(),
                period.seed,
                facts.recorded() == null ? runs : 1,
                expected,
                forecastShifts,
                issued);
        return new SeasonInputs(facts, backtest);
    }

    boolean wantsDispatches() {
        return dispatchFile != null || reasonsFile != null;
    }

    /** Writes the files that --dispatch and --reasons ask for, if any. */
    public void writeDispatch(List<Dispatch> dispatches) {
        if (dispatchFile != null) {
            DispatchFile.writeVisits(dispatchFile, dispatches);
        }
        if (reasonsFile != null) {
            DispatchFile.writeReasons(reasonsFile, dispatches);
        }
    }

    static final class Policies implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Labels.all(Policy.class).iterator();
        }
    }
}
