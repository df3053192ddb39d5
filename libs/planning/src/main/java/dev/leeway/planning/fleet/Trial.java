package dev.leeway.planning.fleet;

import dev.leeway.offshore.desk.SeasonResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a candidate did on a run of scenarios.
 *
 * @param shortfall a charge for missing the availability that was asked for
 */
record Trial(Candidate candidate, List<SeasonResult> seasons, double shortfall) {
    /** With what is left to pay after the season, so that no candidate gains by leaving work undone. */
    double meanCost() {
        return mean(SeasonResult::comparedCost);
    }

    double mean(ToDoubleFunction<SeasonResult> figure) {
        return seasons.stream().mapToDouble(figure).average().orElseThrow();
    }

    double score() {
        return meanCost() + shortfall;
    }

    /** Whether this is better than another on the same scenarios by more than so many standard errors. */
    boolean beats(Trial other, double errors) {
        return other.score() - score() > errors * errorAgainst(other, SeasonResult::comparedCost);
    }

    /** Whether a figure is above another trial's by more than so many standard errors, and more than a margin. */
    boolean exceeds(Trial other, ToDoubleFunction<SeasonResult> figure, double errors, double margin) {
        return mean(figure) - other.mean(figure) > Math.max(margin, errors * errorAgainst(other, figure));
    }

    private double errorAgainst(Trial other, ToDoubleFunction<SeasonResult> figure) {
        return standardError(IntStream.range(0, seasons.size())
                .mapToDouble(k -> figure.applyAsDouble(other.seasons.get(k)) - figure.applyAsDouble(seasons.get(k)))
                .toArray());
    }

    static double standardError(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        return Math.sqrt(squares / Math.max(1, values.length - 1) / values.length);
    }
}
