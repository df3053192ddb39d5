package dev.leeway.planning.orders;

import dev.leeway.inventory.Service;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the best par level, or another whole setting, on a grid that closes in, trying many at a time. */
final class LevelGrid {
    private static final int LEVELS_A_ROUND = 32;

    private LevelGrid() {}

    /**
     * How one level did.
     *
     * @param displayed the share of the open days that began with the display minimum
     */
    record Score(double cost, double fillRate, double inStock, double displayed) {
        /** With a lead time, no rule can be sure of it. */
        private static final double DISPLAYED = 0.97;

        Score(double cost, double fillRate, double inStock) {
            this(cost, fillRate, inStock, 1);
        }

        double shortfall(@Nullable Service service) {
            double bare = Math.max(0, DISPLAYED - displayed);
            return service == null
                    ? bare
                    : bare
                            + Math.max(
                                    0,
                                    service.target()
                                            - (service.measure() == Service.Measure.IN_STOCK ? inStock : fillRate));
        }
    }

    /** The cheapest level up to {@code most} that meets the service level on the whole, or comes nearest to it. */
    static int best(@Nullable Service service, int most, Function<List<Integer>, List<Score>> trial) {
        int low = 0;
        int high = most;
        while (true) {
            int step = Math.max(1, Math.ceilDiv(high - low, LEVELS_A_ROUND));
            int first = low;
            List<Integer> levels = IntStream.rangeClosed(0, Math.ceilDiv(high - low, step))
                    .mapToObj(i -> first + i * step)
                    .toList();
            List<Score> scores = trial.apply(levels);
            int best = levels.get(scores.indexOf(Collections.min(
                    scores,
                    Comparator.<Score>comparingDouble(score -> score.shortfall(service))
                            .thenComparingDouble(Score::cost))));
            if (step == 1) {
                return best;
            }
            low = Math.max(0, best - 2 * step);
            high = best + 2 * step;
        }
    }
}
