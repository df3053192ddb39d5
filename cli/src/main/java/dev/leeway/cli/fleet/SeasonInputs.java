package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.formats.farm.SeasonFacts;
import dev.leeway.formats.weather.WeatherFiles;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.simulation.season.Backtest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A season that is ready to be run, here or through the services. */
public record SeasonInputs(SeasonFacts facts, Backtest backtest) {
    /** One run under the priced policy, with every other option at its default. */
    public static SeasonInputs load(
            Path farmFile,
            List<Path> weatherFiles,
            @Nullable Path failureFile,
            String fleet,
            Instant from,
            int shifts,
            Output output) {
        Farm farm = FarmFile.read(Source.of(farmFile), ReadOptions.DEFAULT).reporting(output::warn);
        ReadOptions options = ReadOptions.DEFAULT.assuming(farm.timeZone());
        List<Source> weather = weatherFiles.stream().map(Source::of).toList();
        List<Reading> readings = WeatherFiles.read(
                        weather, options, farm.production().hubHeightM())
                .reporting(output::warn);
        Source failures = failureFile == null ? null : Source.of(failureFile);
        SeasonFacts facts = SeasonFacts.of(farm, readings, failures, options, from, shifts, output::warn);
        SeasonTerms terms =
                facts.terms(Fleet.parse(fleet, farm), Policy.PRICED, SeasonTerms.DEFAULT_REPLAN_DAYS, output::warn);
        return new SeasonInputs(facts, Backtest.of(terms, facts.weather(), facts.recorded(), 1));
    }

    public WeatherTerms weatherTerms() {
        return facts.weatherTerms();
    }

    public List<Reading> readings() {
        return facts.readings();
    }

    public SeasonTerms terms() {
        return backtest.terms();
    }

    public int runs() {
        return backtest.runs();
    }

    public List<Failure> failures(int run) {
        return backtest.failures(run);
    }

    public List<ShiftWeather> forecast(int shift) {
        return backtest.forecast(shift);
    }

    public SeasonResult baseline() {
        return backtest.baseline();
    }
}
