package dev.leeway.cli.fleet;

import dev.leeway.cli.Output;
import dev.leeway.core.Progress;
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
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.planning.fleet.Replanner;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.FailureDraws;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A season that is ready to be run, here or through the services.
 *
 * @param expected the forecast for each shift, or nothing
 * @param forecastShifts how many shifts ahead the policy may see it
 */
public record SeasonInputs(
        SeasonFacts facts, SeasonTerms terms, long seed, int runs, List<ShiftWeather> expected, int forecastShifts) {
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
        return new SeasonInputs(facts, terms, 1, 1, List.of(), 0);
    }

    public WeatherTerms weatherTerms() {
        return facts.weatherTerms();
    }

    public List<Reading> readings() {
        return facts.readings();
    }

    /** The failures within the season, recorded or else drawn, by time. Runs count from 0. */
    public List<Failure> failures(int run) {
        List<Failure> recorded = facts.recorded();
        return recorded != null ? recorded : FailureDraws.of(facts.farm(), facts.start(), facts.end(), seed, run);
    }

    /** The forecast that is known at the start of the shift with this index. */
    public List<ShiftWeather> forecast(int shift) {
        return expected.isEmpty()
                ? expected
                : expected.subList(shift + 1, Math.min(expected.size(), shift + 1 + forecastShifts));
    }

    /** What the usual practice, repairs-first, makes of the same runs. */
    public SeasonResult baseline() {
        return run(Policy.REPAIRS_FIRST, new LocalRunner(Backend.SIMD), Progress.NONE, null);
    }

    /**
     * Runs every run in this process, with the plans that the optimiser would make, and returns their mean.
     *
     * @param log hears the first run's dispatches
     */
    public SeasonResult run(Policy policy, BatchRunner runner, Progress progress, @Nullable Consumer<Dispatch> log) {
        var desk = new Desk(terms.withPolicy(policy));
        // Runs that have not yet differed ask for the same plan.
        var openingPlans = new ConcurrentHashMap<DeskState, Plan>();
        Function<PlanRequest, Plan> optimiser = request -> request.state().shift() == 0
                ? openingPlans.computeIfAbsent(request.state(), _ -> Replanner.retune(request, runner))
                : Replanner.retune(request, runner);
        var done = new AtomicInteger();
        return SeasonResult.mean(IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    SeasonResult result =
                            desk.run(facts.weather(), failures(run), this::forecast, optimiser, run == 0 ? log : null);
                    progress.report(done.incrementAndGet(), runs);
                    return result;
                })
                .toList());
    }
}
