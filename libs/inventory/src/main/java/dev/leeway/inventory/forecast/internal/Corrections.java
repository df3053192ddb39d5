package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the trees have learnt from all items about the learner's mistakes.
 *
 * @param regressors the names of those that the clues hold
 * @param widths the factor of the variance that makes the bands hold, for each {@linkplain #size size} of mean
 */
public record Corrections(List<String> regressors, Trees mean, Trees spread, Trees shut, double[] widths) {
    private static final double[] SIZES = {0.7, 2, 6, 20, 60};
    private static final int FEWEST_EXAMPLES = 600;
    private static final int PRIOR_EXAMPLES = 150;
    private static final int FIRST_BUSY_SIZE = 3;
    private static final double LARGEST_SQUARE = 25;

    /** Half the 80% band of a forecast's law. It is below the normal law's 1.28, since the tails are heavier. */
    private static final double BAND_SDS = 1.19;

    private static final Boosting.Settings MEAN = new Boosting.Settings(5, 200, 0.08, 100, 0.6, 0.4);
    private static final Boosting.Settings SPREAD = new Boosting.Settings(3, 60, 0.12, 100, 0.6, 0.4);
    private static final Boosting.Settings SHUT = new Boosting.Settings(4, 40, 0.15, 300, 0.7, 0.5);

    /** Nothing, if there are too few examples to learn from. */
    static @Nullable Corrections from(List<String> regressors, List<Example> examples) {
        if (examples.size() < FEWEST_EXAMPLES) {
            return null;
        }
        var bins = new Bins(examples.stream().map(Example::clues).toList());
        int[] folds = examples.stream().mapToInt(Example::fold).toArray();
        Boosting.Fit mean = Boosting.fit(bins, folds, new Losses.Mean(examples), MEAN);
        double[] squares = new double[examples.size()];
        Arrays.setAll(squares, row -> {
            Example each = examples.get(row);
            double miss = each.units() - each.mean() * mean.unseen()[row];
            return miss * miss / variance(each.variance(), mean.unseen()[row]);
        });
        Boosting.Fit spread = Boosting.fit(bins, folds, new Losses.Spread(examples, squares), SPREAD);
        Trees shut = Boosting.fit(bins, folds, new Losses.Shut(examples), SHUT).trees();
        Arrays.setAll(squares, row -> squares[row] / spread.unseen()[row]);
        double[] widths = IntStream.rangeClosed(0, SIZES.length)
                .mapToDouble(size -> width(examples, squares, size))
                .toArray();
        return new Corrections(regressors, mean.trees(), spread.trees(), shut, widths);
    }

    /** The learner's variance, for a mean that has been corrected by a factor. */
    static double variance(double variance, double factor) {
        return variance * factor * Math.sqrt(factor);
    }

    static int size(double mean) {
        int size = 0;
        while (size < SIZES.length && mean > SIZES[size]) {
            size++;
        }
        return size;
    }

    /** Busy items get the width at which four misses in five lie within the band, and slow ones the right variance. */
    private static double width(List<Example> examples, double[] squares, int size) {
        double[] sorted = IntStream.range(0, squares.length)
                .filter(row -> examples.get(row).shut() < 0.5
                        && size(examples.get(row).mean() / examples.get(row).grain()) == size)
                .mapToDouble(row -> squares[row])
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return 1;
        }
        double moment = 0;
        for (double square : sorted) {
            moment += Math.min(square, LARGEST_SQUARE) / sorted.length;
        }

        double width = size < FIRST_BUSY_SIZE ? moment : sorted[(int) (0.8 * sorted.length)] / (BAND_SDS * BAND_SDS);
        return Digits.of((sorted.length * width + PRIOR_EXAMPLES) / (sorted.length + PRIOR_EXAMPLES));
    }
}
