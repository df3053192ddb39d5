package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import dev.leeway.core.Progress;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.planning.fleet.BoundRequest;
import dev.leeway.planning.fleet.BoundResult;
import dev.leeway.planning.fleet.FleetBound;
import dev.leeway.planning.fleet.Replanner;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.Backtest;
import dev.leeway.simulation.season.FailureDraws;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each policy against the perfect-information bound, on farm-125 with B1:V3=4 in 2015 to 2018. Failures are drawn
 * afresh, and the priced policy is tuned as {@code fleet run} tunes it, on the years before alone.
 */
public final class DispatchBenchmark {
    private static final int SHIFTS = 730;
    private static final int FORECAST_SHIFTS = 6;
    private static final long SEED = 2015;

    private DispatchBenchmark() {}

    public static void main(String[] args) {
        int draws = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        Farm farm = Inputs.farm(Inputs.text("cases/farm-125.yaml"));
        List<Reading> readings = Inputs.weather(Places.data("metocean-44014.csv"));
        Farm unsure = Inputs.farm(Inputs.text("cases/farm-125.yaml") + "\nforecastError: 15%\n");
        var table = new TextTable(
                "Year",
                "Best schedule",
                "bound",
                "priced",
                "worst draw",
                "with forecast",
                "no history",
                "thesis",
                "repairs-first",
                "15% error: priced",
                "repairs-first");
        for (int year = 2015; year <= 2018; year++) {
            Instant start = Instant.parse(year + "-01-01T07:00:00Z");
            long yearSeed = SEED + year;
            List<double[]> costs = IntStream.range(0, draws)
                    .mapToObj(draw -> costs(farm, unsure, readings, start, yearSeed, draw))
                    .toList();
            var row = new ArrayList<Object>(List.of(year));
            row.add(TextTable.number(
                    costs.stream().mapToDouble(each -> each[0]).average().orElseThrow(), 0));
            for (int column = 1; column < costs.getFirst().length; column++) {
                int at = column;
                DoubleSummaryStatistics above = costs.stream()
                        .mapToDouble(each -> 100 * (each[at] / each[0] - 1))
                        .summaryStatistics();
                row.add(TextTable.number(above.getAverage(), 2) + "%");
                if (column == 2) {
                    row.add(TextTable.number(above.getMax(), 2) + "%");
                }
            }
            table.row(row.toArray());
        }
        System.out.println(table + "\nCost above the best schedule found with foresight, as the mean of " + draws
                + " draws of failures.");
    }

    private static double[] costs(Farm farm, Farm unsure, List<Reading> readings, Instant start, long seed, int draw) {
        Fleet fleet = Fleet.parse("B1:V3=4", farm);
        int replan = SeasonTerms.DEFAULT_REPLAN_DAYS;
        SeasonTerms terms = SeasonTerms.of(farm, fleet, Policy.PRICED, start, SHIFTS, readings, replan);
        SeasonTerms blank = SeasonTerms.of(farm, fleet, Policy.PRICED, start, SHIFTS, List.of(), replan);
        List<ShiftWeather> weather = WeatherTerms.of(farm, readings, start).shifts(start, SHIFTS, readings);
        List<Failure> failures = FailureDraws.of(farm, start, terms.end(), seed, draw);
        BoundResult bound = FleetBound.solve(BoundRequest.of(farm, fleet, weather, failures), Progress.NONE);
        Backtest blind = Backtest.of(terms, weather, failures, seed);
        Backtest onForecasts = Backtest.of(
                SeasonTerms.of(unsure, fleet, Policy.PRICED, start, SHIFTS, readings, replan),
                WeatherTerms.of(unsure, readings, start).shifts(start, SHIFTS, readings),
                failures,
                seed);
        return new double[] {
            bound.bestCost(),
            bound.lowerBound(),
            cost(blind, Policy.PRICED),
            cost(new Backtest(terms, weather, failures, seed, 1, weather, FORECAST_SHIFTS), Policy.PRICED),
            cost(Backtest.of(blank, weather, failures, seed), Policy.PRICED),
            cost(blind, Policy.THESIS),
            cost(blind, Policy.REPAIRS_FIRST),
            cost(onForecasts, Policy.PRICED),
            cost(onForecasts, Policy.REPAIRS_FIRST)
        };
    }

    private static double cost(Backtest backtest, Policy policy) {
        var runner = new LocalRunner(Backend.SIMD);
        return backtest.run(policy, request -> Replanner.retune(request, runner), Progress.NONE, null)
                .totalCost();
    }
}
