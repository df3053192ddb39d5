package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.SeasonPeriods;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries many candidates on common scenarios in one batch. */
final class Trials {
    /** Tasks of about this many nanoseconds spread well over workers and still repay their tables. */
    private static final double TASK_WORK = 50e6;
    /** Missing the wanted availability by one point counts as doubling the cost. */
    private static final double SHORTFALL_WEIGHT = 100;

    private final Seasons seasons;
    private final Policy policy;
    private final BatchRunner runner;
    private final double minAvailability;

    Trials(Seasons seasons, Policy policy, BatchRunner runner, double minAvailability) {
        this.seasons = seasons;
        this.policy = policy;
        this.runner = runner;
        this.minAvailability = minAvailability;
    }

    /** About how many nanoseconds one scenario takes. */
    double work(Fleet fleet) {
        return seasons.work(new SeasonTask(fleet, policy, Tuning.DEFAULT, 0, 100)) / 100;
    }

    /** Candidates to be tried on the same scenarios. */
    record Heat(List<Candidate> candidates, int firstScenario, int scenarios) {}

    List<Trial> run(List<Candidate> candidates, int firstScenario, int scenarios) {
        return run(List.of(new Heat(candidates, firstScenario, scenarios))).getFirst();
    }

    /** All in one batch, since workers stand idle at the end of each. */
    List<List<Trial>> run(List<Heat> heats) {
        List<SeasonTask> tasks = heats.stream()
                .flatMap(heat -> heat.candidates().stream().flatMap(each -> tasks(each, heat)))
                .toList();
        Iterator<SeasonResult> results = runner.run(seasons, tasks).stream()
                .flatMap(ledgers -> IntStream.range(0, ledgers.entries().length / Ledger.SIZE)
                        .mapToObj(k -> SeasonResult.of(ledgers.entries(), k * Ledger.SIZE)))
                .iterator();
        List<List<Trial>> trials = new ArrayList<>();
        for (Heat heat : heats) {
            trials.add(heat.candidates().stream()
                    .map(each -> trial(
                            each,
                            Stream.generate(results::next)
                                    .limit(heat.scenarios())
                                    .toList()))
                    .toList());
        }
        return trials;
    }

    /** A trial, and the cost of each year of each of its runs, with an even share of that run's penalties. */
    record ByYear(Trial trial, List<Double> yearCosts) {}

    /** For seasons of whole years. */
    List<ByYear> byYear(List<Candidate> candidates, int firstScenario, int scenarios) {
        int perYear = seasons.farm().shifts().perYear();
        int years = seasons.shifts() / perYear;
        if (years == 1) {
            // These may run on a CUDA device.
            return run(candidates, firstScenario, scenarios).stream()
                    .map(trial -> new ByYear(
                            trial,
                            trial.seasons().stream()
                                    .map(SeasonResult::totalCost)
                                    .toList()))
                    .toList();
        }
        var yearly = new SeasonPeriods(
                seasons,
                IntStream.rangeClosed(1, years).mapToObj(year -> year * perYear).toList());
        var heat = new Heat(candidates, firstScenario, scenarios);
        Iterator<double[]> runs =
                runner
                        .run(
                                yearly,
                                candidates.stream()
                                        .flatMap(each -> tasks(each, heat))
                                        .toList())
                        .stream()
                        .flatMap(part -> yearly.scenarios(part).stream())
                        .iterator();
        List<ByYear> scored = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<SeasonResult> results = new ArrayList<>();
            List<Double> yearCosts = new ArrayList<>();
            for (int k = 0; k < scenarios; k++) {
                double[] entries = runs.next();
                results.add(yearly.closed(entries));
                for (int year = 0; year < years; year++) {
                    yearCosts.add(SeasonPeriods.between(entries, year, year + 1).totalCost()
                            + results.getLast().costs().penalties() / years);
                }
            }
            scored.add(new ByYear(trial(candidate, results), yearCosts));
        }
        return scored;
    }

    private Stream<SeasonTask> tasks(Candidate candidate, Heat heat) {
        int step = (int) Math.clamp(TASK_WORK / work(candidate.fleet()), 1, heat.scenarios());
        return IntStream.iterate(0, done -> done < heat.scenarios(), done -> done + step)
                .mapToObj(done -> new SeasonTask(
                        candidate.fleet(),
                        policy,
                        candidate.tuning(),
                        heat.firstScenario() + done,
                        Math.min(step, heat.scenarios() - done)));
    }

    private Trial trial(Candidate candidate, List<SeasonResult> results) {
        SeasonResult mean = SeasonResult.mean(results);
        double missing = Math.max(0, minAvailability - mean.availability());
        return new Trial(candidate, results, SHORTFALL_WEIGHT * missing * Math.abs(mean.comparedCost()));
    }
}
