package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.Workload;
import dev.leeway.simulation.season.Scenarios;
import dev.leeway.simulation.season.Seasons;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What foresight would save at most: the priced policy's cost in a scenario, less the linear relaxation's. These
 * programmes take seconds, so they are shared among the workers as simulations are.
 */
public record Foresight(Seasons seasons) implements Workload<Foresight.Year, Foresight.Saving> {
    private static final int SCENARIOS = 4;
    private static final double SECONDS_EACH = 8;
    private static final double NANOS_PER_SHIFT_AND_ROUTE = 1e6;

    public record Year(Fleet fleet, Tuning tuning, int scenario) {}

    /** The amount is null if the programme took too long. */
    public record Saving(@Nullable Double amount) {}

    /** The mean over a few scenarios. A candidate is left out if one of them takes too long, or has no programme. */
    Map<Candidate, Double> savings(List<Candidate> candidates, int firstScenario, BatchRunner runner) {
        if (!FarmFeatures.PROGRAMMES.cover(seasons.farm())) {
            return Map.of();
        }
        // One scenario goes first, so that little time is lost on a farm whose programmes are all too large.
        Map<Candidate, Double> first = sums(candidates, firstScenario, 1, runner);
        Map<Candidate, Double> means = sums(List.copyOf(first.keySet()), firstScenario + 1, SCENARIOS - 1, runner);
        means.replaceAll((candidate, rest) -> (first.getOrDefault(candidate, 0.0) + rest) / SCENARIOS);
        return means;
    }

    private Map<Candidate, Double> sums(List<Candidate> candidates, int first, int count, BatchRunner runner) {
        List<Saving> savings = runner.run(
                this,
                candidates.stream()
                        .flatMap(each -> IntStream.range(first, first + count)
                                .mapToObj(k -> new Year(each.fleet(), each.tuning(), k)))
                        .toList());
        Map<Candidate, Double> sums = new LinkedHashMap<>();
        for (int c = 0; c < candidates.size(); c++) {
            double sum = savings.subList(c * count, (c + 1) * count).stream()
                    .mapToDouble(saving -> Objects.requireNonNullElse(saving.amount(), Double.NaN))
                    .sum();
            if (!Double.isNaN(sum)) {
                sums.put(candidates.get(c), sum);
            }
        }
        return sums;
    }

    @Override
    public Class<Year> taskType() {
        return Year.class;
    }

    @Override
    public Class<Saving> resultType() {
        return Saving.class;
    }

    @Override
    public double work(Year year) {
        return NANOS_PER_SHIFT_AND_ROUTE
                * seasons.shifts()
                * Math.max(1, year.fleet().vessels().size());
    }

    @Override
    public Kernel<Year, Saving> prepare(Backend backend) {
        var scenarios = new Scenarios(seasons);
        var patterns = new Patterns();
        return year -> {
            Fleet fleet = year.fleet();
            List<Scenario> drawn = List.of(scenarios.draw(year.scenario(), scenarios.blank()));
            var hindsight =
                    new Hindsight(seasons.farm(), seasons.history(), scenarios.timetable(), drawn, fleet, patterns);
            double blind = hindsight.blindCosts(new Candidate(fleet, year.tuning()))[0] - hindsight.fixedCost(fleet);
            return new Saving(hindsight
                    .relax(fleet, 0, new Deadline(SECONDS_EACH))
                    .map(relaxed -> Math.max(0, blind - relaxed.operatingCost()))
                    .orElse(null));
        };
    }
}
