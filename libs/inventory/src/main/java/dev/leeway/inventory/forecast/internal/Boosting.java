package dev.leeway.inventory.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gradient boosting that checks itself. The weeks are dealt into folds, and one sum of trees is grown without each fold.
 * Growing stops when the weeks that they have not seen gain no more, and the model is the mean of the sums. All items of
 * a week are in one fold, since they share its weather and its luck.
 *
 * <p>It is Leeway's own, because LightGBM and XGBoost do not promise the same result on every machine.
 */
final class Boosting {
    static final int FOLDS = 2;
    private static final int ROUND = 10;
    private static final int PATIENCE = 2;

    /** A gain of so many rows' mean loss may be luck. */
    private static final double LUCK = 2;

    /** A smaller share of the loss is not worth more trees. */
    private static final double LEAST_GAIN = 3e-4;

    private Boosting() {}

    /** {@code ballast} is in rows of mean curvature. */
    record Settings(int depth, int mostTrees, double rate, double ballast, double rowShare, double clueShare) {}

    /** {@code unseen} has each row's factor, by the trees that did not learn from it. */
    record Fit(Trees trees, double[] unseen) {}

    static Fit fit(Bins bins, int[] folds, Loss loss, Settings settings) {
        double curvature = 0;
        for (int row = 0; row < bins.rows; row++) {
            curvature += loss.curvature(row, 1) / bins.rows;
        }
        double ballast = settings.ballast * curvature + 1e-12;
        List<Fold> all = IntStream.range(0, FOLDS)
                .mapToObj(fold -> new Fold(bins, folds, fold, loss, settings, ballast))
                .toList();
        double[] unseen = new double[bins.rows];
        Arrays.fill(unseen, 1);
        double least = total(all);
        double start = least;
        int best = 0;
        for (int grown = ROUND; grown <= Math.min(settings.mostTrees, best + PATIENCE * ROUND); grown += ROUND) {
            all.parallelStream().forEach(Fold::growRound);
            double total = total(all);

            if (total < Math.min(least * (1 - LEAST_GAIN), start - LUCK * start / bins.rows)) {
                least = total;
                best = grown;
                Arrays.setAll(unseen, row -> all.get(folds[row]).factors[row]);
            }
        }
        return new Fit(mean(all, best, bins, settings.depth), unseen);
    }

    private static double total(List<Fold> all) {
        return all.parallelStream().map(Fold::unseenLoss).toList().stream().reduce(0.0, Double::sum);
    }

    private static Trees mean(List<Fold> all, int each, Bins bins, int depth) {
        List<Grower.Tree> trees =
                all.stream().flatMap(fold -> fold.trees.stream().limit(each)).toList();
        int nodes = (1 << depth) - 1;
        var mean = new Trees(
                depth,
                new int[trees.size() * nodes],
                new float[trees.size() * nodes],
                new float[trees.size() << depth]);
        for (int i = 0; i < trees.size(); i++) {
            Grower.Tree tree = trees.get(i);
            for (int node = 0; node < nodes; node++) {
                int range = tree.ranges()[node];
                mean.clues()[i * nodes + node] = tree.clues()[node];
                mean.thresholds()[i * nodes + node] =
                        range == Bins.MOST ? Float.MAX_VALUE : bins.tops[tree.clues()[node]][range];
            }
            for (int leaf = 0; leaf <= nodes; leaf++) {
                mean.leaves()[(i << depth) + leaf] = tree.leaves()[leaf] / FOLDS;
            }
        }
        return mean;
    }

    private static final class Fold {
        final List<Grower.Tree> trees = new ArrayList<>();
        final double[] factors;
        private final Bins bins;
        private final Loss loss;
        private final Settings settings;
        private final Grower grower;
        private final int[] seen;
        private final int[] unseen;

        Fold(Bins bins, int[] folds, int fold, Loss loss, Settings settings, double ballast) {
            this.bins = bins;
            this.loss = loss;
            this.settings = settings;
            grower = new Grower(bins, settings.depth, settings.rate, ballast, fold);
            seen = IntStream.range(0, bins.rows)
                    .filter(row -> folds[row] != fold && loss.curvature(row, 1) > 0)
                    .toArray();
            unseen = IntStream.range(0, bins.rows)
                    .filter(row -> folds[row] == fold)
                    .toArray();
            factors = new double[bins.rows];
            Arrays.fill(factors, 1);
        }

        void growRound() {
            for (int i = 0; i < ROUND; i++) {
                Grower.Tree tree = grower.grow(seen, settings.rowShare, settings.clueShare, loss, factors);
                double[] steps = new double[tree.leaves().length];
                Arrays.setAll(steps, leaf -> StrictMath.exp(tree.leaves()[leaf]));
                for (int row = 0; row < bins.rows; row++) {
                    factors[row] *= steps[tree.leaf(bins, row)];
                }
                trees.add(tree);
            }
        }

        double unseenLoss() {
            double sum = 0;
            for (int row : unseen) {
                sum += loss.value(row, factors[row]);
            }
            return sum;
        }
    }
}
