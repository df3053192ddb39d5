package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.Replanner;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.SeasonLedgers;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The priced policy against repairs-first on seeded farms, with its default parameters and as a season's first plan tunes
 * them. Both meet the same resampled North Sea seasons, which the tuning has not seen. The arguments are the number of
 * farms, the first seed, and the years that are simulated of each farm.
 */
public final class PolicyBenchmark {
    /** A policy that is no better or worse would lie so many standard errors above once in 700 farms. */
    static final double NOISE = 3;

    private static final Instant NEW_YEAR = Instant.parse("2013-01-01T00:00:00Z");

    /** How much more priced costs, with the jobs left open, as a share of what repairs-first does. */
    record Gap(double mean, double standardError) {
        boolean isWorse() {
            return mean > NOISE * standardError;
        }

        @Override
        public String toString() {
            return TextTable.number(100 * mean, 2) + "% ± " + TextTable.number(100 * standardError, 2);
        }
    }

    private record Row(long seed, double availability, Gap untuned, Gap tuned) {}

    private PolicyBenchmark() {}

    public static void main(String[] args) {
        int farms = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 1001;
        int years = args.length > 2 ? Integer.parseInt(args[2]) : 100;
        List<Reading> readings = Inputs.weather(Places.data(DinwoodieBenchmark.WEATHER));
        List<Row> rows = IntStream.range(0, farms)
                .parallel()
                .mapToObj(k -> row(first + k, years, readings))
                .toList();
        var table = new TextTable(
                "Availability under repairs-first", "Farms", "Untuned: mean", "worst", "Tuned: mean", "worst");
        double[] edges = {0, 0.8, 0.9, 0.95, 1};
        for (int band = 1; band < edges.length; band++) {
            double from = edges[band - 1];
            double to = edges[band];
            List<Row> within = rows.stream()
                    .filter(row -> row.availability() > from && row.availability() <= to)
                    .toList();
            if (!within.isEmpty()) {
                table.row(
                        Math.round(100 * from) + " to " + Math.round(100 * to) + "%",
                        within.size(),
                        mean(within, Row::untuned),
                        worst(within, Row::untuned),
                        mean(within, Row::tuned),
                        worst(within, Row::tuned));
            }
        }
        System.out.println(table);
        List<Row> worse = rows.stream()
                .filter(row -> row.untuned().isWorse() || row.tuned().isWorse())
                .toList();
        worse.forEach(System.out::println);
        System.out.println("On " + worse.size() + " of " + farms + " farms priced is worse by over 3 standard errors.");
    }

    private static Row row(long seed, int years, List<Reading> readings) {
        var made = new SeededFarm(seed);
        Farm farm = Inputs.farm(made.text());
        Fleet fleet = Fleet.parse(made.fleet(), farm);
        Seasons seasons = seasons(farm, made.years, readings);
        int runs = Math.max(2, years / made.years);
        var terms = new SeasonTerms(
                farm,
                fleet,
                Policy.PRICED,
                seasons.start(),
                seasons.shifts(),
                seasons.history(),
                SeasonTerms.DEFAULT_REPLAN_DAYS);
        var request = new PlanRequest(
                terms, new Desk(terms).start().state(), farm.failureRates(), PlanRequest.Trigger.SEASON_START);
        Tuning tuning =
                Replanner.retune(request, new LocalRunner(Backend.SCALAR, 1)).tuning();
        List<SeasonResult> usual = run(seasons, new SeasonTask(fleet, Policy.REPAIRS_FIRST, Tuning.DEFAULT, 0, runs));
        return new Row(
                seed,
                SeasonResult.mean(usual).availability(),
                gap(run(seasons, new SeasonTask(fleet, Policy.PRICED, Tuning.DEFAULT, 0, runs)), usual),
                gap(run(seasons, new SeasonTask(fleet, Policy.PRICED, tuning, 0, runs)), usual));
    }

    static Seasons seasons(Farm farm, int years, List<Reading> readings) {
        return new Seasons(
                farm,
                History.of(farm, readings),
                farm.calendar().firstAtOrAfter(NEW_YEAR),
                years * farm.shifts().perYear(),
                farm.failureRates(),
                null,
                1);
    }

    static List<SeasonResult> run(Seasons seasons, SeasonTask task) {
        try (Kernel<SeasonTask, SeasonLedgers> kernel = seasons.prepare(Backend.SCALAR)) {
            double[] ledgers = kernel.run(task).entries();
            return IntStream.range(0, task.scenarios())
                    .mapToObj(k -> SeasonResult.of(ledgers, k * Ledger.SIZE))
                    .toList();
        }
    }

    static Gap gap(List<SeasonResult> priced, List<SeasonResult> usual) {
        double base = SeasonResult.mean(usual).comparedCost();
        double[] gaps = IntStream.range(0, usual.size())
                .mapToDouble(k -> (priced.get(k).comparedCost() - usual.get(k).comparedCost()) / base)
                .toArray();
        double mean = Arrays.stream(gaps).average().orElseThrow();
        double squares =
                Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum();
        return new Gap(mean, Math.sqrt(squares / (gaps.length - 1) / gaps.length));
    }

    private static String mean(List<Row> rows, Function<Row, Gap> gap) {
        return TextTable.number(
                        100
                                * rows.stream()
                                        .map(gap)
                                        .mapToDouble(Gap::mean)
                                        .average()
                                        .orElseThrow(),
                        1) + "%";
    }

    private static Gap worst(List<Row> rows, Function<Row, Gap> gap) {
        return Collections.max(rows.stream().map(gap).toList(), Comparator.comparingDouble(Gap::mean));
    }
}
