package dev.leeway.inventory.forecast.internal;

import java.util.List;

/** The three things that trees learn. Busy items weigh more, as their misses cost more. */
final class Losses {
    private static final double IMPORTANCE = 0.12;
    private static final double HUBER = 1.5;
    private static final double NU = 5;
    private static final double LEAST_CV = 0.05;

    private Losses() {}

    private static double importance(Example each) {
        return StrictMath.pow(each.variance() / (each.grain() * each.grain()) + 1, IMPORTANCE);
    }

    /** A factor of the mean: quasi-Poisson, with the misses of busy items clipped as Huber's loss does. */
    static final class Mean implements Loss {
        private final double[] weights;
        private final double[] means;
        private final double[] units;
        private final double[] limits;

        Mean(List<Example> examples) {
            weights = examples.stream().mapToDouble(Mean::weight).toArray();
            means = examples.stream().mapToDouble(Example::mean).toArray();
            units = examples.stream().mapToDouble(Example::units).toArray();
            // Clipping the skewed sales of a slow seller would bias its mean.
            limits = examples.stream()
                    .mapToDouble(each ->
                            Math.sqrt(each.variance()) * (HUBER + 4 * each.variance() / (each.mean() * each.mean())))
                    .toArray();
        }

        /** An item that sells the same every day must not outweigh all the others. */
        private static double weight(Example each) {
            double variance = Math.max(each.variance(), LEAST_CV * LEAST_CV * each.mean() * each.mean());
            return each.shut() > 0.99 ? 0 : (1 - each.shut()) * importance(each) * each.mean() / variance;
        }

        @Override
        public double value(int row, double factor) {
            double mean = means[row] * factor;
            double miss = Math.abs(units[row] - mean);
            double within = Math.min(miss, limits[row]);
            return weights[row]
                    * within
                    * (miss - within / 2)
                    * 3
                    / (2 * mean + (units[row] > mean ? mean + within : mean - within));
        }

        @Override
        public double slope(int row, double factor) {
            return weights[row] * Math.clamp(units[row] - means[row] * factor, -limits[row], limits[row]);
        }

        @Override
        public double curvature(int row, double factor) {
            return weights[row] * means[row] * factor;
        }
    }

    /** A factor of the variance, by the likelihood of Student's law, which no single wild day can sway. */
    static final class Spread implements Loss {
        private final double[] weights;
        private final double[] squares;
        private final double[] freedom;

        /** {@code squares} has each miss squared, over the learner's variance. */
        Spread(List<Example> examples, double[] squares) {
            this.squares = squares;
            weights = examples.stream()
                    .mapToDouble(each -> each.shut() > 0.5 ? 0 : Math.sqrt(importance(each)))
                    .toArray();
            freedom = examples.stream()
                    .mapToDouble(each -> NU + 60 * each.variance() / (each.mean() * each.mean()))
                    .toArray();
        }

        @Override
        public double value(int row, double factor) {
            double nu = freedom[row];
            return weights[row] == 0
                    ? 0
                    : weights[row]
                            * (StrictMath.log(factor) + (nu + 1) * StrictMath.log1p(squares[row] / factor / (nu - 2)))
                            / 2;
        }

        @Override
        public double slope(int row, double factor) {
            double square = squares[row] / factor;
            return weights[row] * ((freedom[row] + 1) * square / (freedom[row] - 2 + square) - 1);
        }

        @Override
        public double curvature(int row, double factor) {
            return weights[row];
        }
    }

    /** A factor of the odds that the item does not trade. */
    static final class Shut implements Loss {
        private final double[] odds;
        private final double[] shut;

        Shut(List<Example> examples) {
            odds = examples.stream()
                    .mapToDouble(each -> odds(each.expectedShut()))
                    .toArray();
            shut = examples.stream().mapToDouble(Example::shut).toArray();
        }

        static double odds(double chance) {
            double within = Math.clamp(chance, 1e-3, 1 - 1e-3);
            return within / (1 - within);
        }

        private double chance(int row, double factor) {
            return odds[row] * factor / (1 + odds[row] * factor);
        }

        /** Brier's score, since a cost grows with the miss and not with its logarithm. */
        @Override
        public double value(int row, double factor) {
            double miss = shut[row] - chance(row, factor);
            return miss * miss;
        }

        @Override
        public double slope(int row, double factor) {
            return shut[row] - chance(row, factor);
        }

        @Override
        public double curvature(int row, double factor) {
            double chance = chance(row, factor);
            return chance * (1 - chance) + 1e-3;
        }
    }
}
