package dev.leeway.simulation.season;

import dev.leeway.core.Default;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.Plan;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A past season, ready to be run.
 *
 * @param recorded its failures, or null to draw them for each run
 * @param expected the forecast for each shift, or nothing
 * @param forecastShifts how many shifts ahead the policy may see it
 * @param issued by shift, a forecast of its own that takes the place of {@code expected}; or nothing
 */
public record Backtest(
        SeasonTerms terms,
        List<ShiftWeather> weather,
        @Nullable List<Failure> recorded,
        long seed,
        int runs,
        List<ShiftWeather> expected,
        int forecastShifts,
        @Default("[]") List<List<ShiftWeather>> issued) {

    public Backtest(
            SeasonTerms terms,
            List<ShiftWeather> weather,
            @Nullable List<Failure> recorded,
            long seed,
            int runs,
            List<ShiftWeather> expected,
            int forecastShifts) {
        this(terms, weather, recorded, seed, runs, expected, forecastShifts, List.of());
    }

    /** One run, with no forecast. */
    public static Backtest of(
            SeasonTerms terms, List<ShiftWeather> weather, @Nullable List<Failure> recorded, long seed) {
        return new Backtest(terms, weather, recorded, seed, 1, List.of(), 0);
    }

    /** The failures within the season, by time. Runs count from 0. */
    public List<Failure> failures(int run) {
        return recorded != null ? recorded : FailureDraws.of(terms.farm(), terms.start(), terms.end(), seed, run);
    }

    /** The terms of a run, which draw its failures of wear unless failures are recorded. */
    public SeasonTerms terms(int run) {
        return terms.withWearSeed(wearSeed(run));
    }

    private @Nullable Long wearSeed(int run) {
        boolean wears = terms.farm().tasks().stream().anyMatch(task -> task.weibull() != null);
        return recorded == null && wears ? FailureDraws.wearSeed(seed, run) : null;
    }

    /** The forecast that is known at the start of the shift with this index. */
    public List<ShiftWeather> forecast(int shift) {
        if (!issued.isEmpty()) {
            return issued.get(shift);
        }
        return expected.isEmpty()
                ? expected
                : expected.subList(shift + 1, Math.min(expected.size(), shift + 1 + forecastShifts));
    }

    /** What the usual practice, repairs-first, makes of the same runs. It never asks for a plan. */
    public SeasonResult baseline() {
        return run(Policy.REPAIRS_FIRST, request -> request.state().plan(), Progress.NONE, null);
    }

    /**
     * Runs every run in this process, and returns their mean.
     *
     * @param optimiser must give the same plan for the same request; several threads call it
     * @param log hears the first run's dispatches
     */
    public SeasonResult run(
            Policy policy, Function<PlanRequest, Plan> optimiser, Progress progress, @Nullable Consumer<Dispatch> log) {
        var desk = new Desk(terms.withPolicy(policy));
        // Runs that have not yet differed ask for the same plan.
        var openingPlans = new ConcurrentHashMap<List<DeskState.Job>, Plan>();
        Function<PlanRequest, Plan> plans = request -> request.state().shift() == 0
                ? openingPlans.computeIfAbsent(request.state().jobs(), _ -> optimiser.apply(request))
                : optimiser.apply(request);
        var draws = new FailureDraws(terms.farm(), terms.farm().failureRates(), false);
        var done = new AtomicInteger();
        return SeasonResult.mean(IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    List<Failure> failures = recorded != null
                            ? recorded
                            : draws.between(terms.farm(), terms.start(), terms.end(), seed, run);
                    SeasonResult result =
                            desk.run(weather, failures, wearSeed(run), this::forecast, plans, run == 0 ? log : null);
                    progress.report(done.incrementAndGet(), runs);
                    return result;
                })
                .toList());
    }
}
