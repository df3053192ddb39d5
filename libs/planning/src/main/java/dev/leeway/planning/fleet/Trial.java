package dev.leeway.planning.fleet;

import dev.leeway.offshore.desk.SeasonResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a candidate did on a run of scenarios.
 *
 * @param shortfall a charge for missing the availability that was asked for
 */
record Trial(Candidate candidate, List<SeasonResult> seasons, double shortfall) {
    double meanCost() {
        return seasons.stream().mapToDouble(SeasonResult::totalCost).average().orElseThrow();
    }

    double score() {
        return meanCost() + shortfall;
    }

    /** Whether this is better than another on the same scenarios by more than so many standard errors. */
    boolean beats(Trial other, double errors) {
        double[] differences = IntStream.range(0, seasons.size())
                .mapToDouble(
                        k -> other.seasons.get(k).totalCost() - seasons.get(k).totalCost())
                .toArray();
        return other.score() - score() > errors * standardError(differences);
    }

    static double standardError(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        return Math.sqrt(squares / Math.max(1, values.length - 1) / values.length);
    }
}
