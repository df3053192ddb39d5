package dev.leeway.inventory.forecast.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Grows one tree after another on some of the rows, from histograms of their slopes. For one thread. */
final class Grower {
    private final Bins bins;
    private final int depth;
    private final double rate;
    private final double ballast;
    private final SplittableRandom random;
    private final float[] slopes;
    private final float[] curvatures;
    private final int[] rows;
    private final int[] spare;
    private int[] chosen = {};
    private Tree tree;

    /** Nodes as in {@link Trees}. A row goes to the second child if its range is above the node's. */
    record Tree(int[] clues, int[] ranges, float[] leaves) {
        int leaf(Bins bins, int row) {
            int node = 0;
            while (node < clues.length) {
                node = 2 * node + 1 + ((ranges[node] - bins.cells[row * bins.width + clues[node]]) >>> 31);
            }
            return node - clues.length;
        }
    }

    /** {@code ballast} is added to each leaf's curvature, which keeps a leaf of few rows near 0. */
    Grower(Bins bins, int depth, double rate, double ballast, long seed) {
        this.bins = bins;
        this.depth = depth;
        this.rate = rate;
        this.ballast = ballast;
        random = new SplittableRandom(seed);
        slopes = new float[bins.rows];
        curvatures = new float[bins.rows];
        rows = new int[bins.rows];
        spare = new int[bins.rows];
        tree = blank();
    }

    private Tree blank() {
        int[] ranges = new int[(1 << depth) - 1];
        Arrays.fill(ranges, Bins.MOST);
        return new Tree(new int[ranges.length], ranges, new float[1 << depth]);
    }

    /** On a share of the candidates and of the clues, drawn afresh. */
    Tree grow(int[] candidates, double rowShare, double clueShare, Loss loss, double[] factors) {
        int count = 0;
        int limit = (int) (rowShare * Integer.MAX_VALUE);
        for (int row : candidates) {
            rows[count] = row;
            count += ((random.nextInt() >>> 1) - limit) >>> 31;
        }
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            slopes[row] = (float) loss.slope(row, factors[row]);
            curvatures[row] = (float) loss.curvature(row, factors[row]);
        }
        chosen = IntStream.range(0, bins.width)
                .filter(clue -> bins.tops[clue].length > 0 && random.nextDouble() < clueShare)
                .toArray();
        tree = blank();
        if (chosen.length > 0) {
            split(0, 0, count, histogram(0, count));
        }
        return tree;
    }

    private double[] histogram(int from, int to) {
        double[] sums = new double[chosen.length * Bins.MOST * 2];
        byte[] cells = bins.cells;
        int[] clues = chosen;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            double slope = slopes[row];
            double curvature = curvatures[row];
            int start = row * bins.width;
            for (int c = 0; c < clues.length; c++) {
                int at = 2 * (c * Bins.MOST + cells[start + clues[c]]);
                sums[at] += slope;
                sums[at + 1] += curvature;
            }
        }
        return sums;
    }

    private void split(int node, int from, int to, double[] sums) {
        double slope = 0;
        double curvature = 0;
        for (int range = 0; range < Bins.MOST; range++) {
            slope += sums[2 * range];
            curvature += sums[2 * range + 1];
        }
        double best = slope * slope / (curvature + ballast);
        double bestSlope = slope;
        double bestCurvature = curvature;
        for (int c = 0; c < chosen.length; c++) {
            double leftSlope = 0;
            double left = 0;
            for (int range = 0; range < bins.tops[chosen[c]].length; range++) {
                leftSlope += sums[2 * (c * Bins.MOST + range)];
                left += sums[2 * (c * Bins.MOST + range) + 1];
                double right = curvature - left;
                double gain = leftSlope * leftSlope / (left + ballast)
                        + (slope - leftSlope) * (slope - leftSlope) / (right + ballast);
                if (gain > best && Math.min(left, right) > ballast / 8) {
                    best = gain;
                    bestSlope = leftSlope;
                    bestCurvature = left;
                    tree.clues[node] = chosen[c];
                    tree.ranges[node] = range;
                }
            }
        }
        if (tree.ranges[node] == Bins.MOST || 2 * node + 1 >= tree.clues.length) {
            settle(2 * node + 1, bestSlope, bestCurvature);
            settle(2 * node + 2, slope - bestSlope, curvature - bestCurvature);
            return;
        }
        int middle = partition(from, to, tree.clues[node], tree.ranges[node]);
        boolean leftIsSmaller = middle - from < to - middle;
        double[] smaller = leftIsSmaller ? histogram(from, middle) : histogram(middle, to);
        for (int i = 0; i < sums.length; i++) {
            sums[i] -= smaller[i];
        }
        split(2 * node + 1, from, middle, leftIsSmaller ? smaller : sums);
        split(2 * node + 2, middle, to, leftIsSmaller ? sums : smaller);
    }

    /** A node that is not split sends every row to its first leaf. */
    private void settle(int node, double slope, double curvature) {
        int leaf = node;
        while (leaf < tree.clues.length) {
            leaf = 2 * leaf + 1;
        }
        tree.leaves[leaf - tree.clues.length] =
                (float) (Math.rint(1e5 * rate * Math.clamp(slope / (curvature + ballast), -2, 2)) / 1e5);
    }

    private int partition(int from, int to, int clue, int range) {
        int left = from;
        int right = 0;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            int goesRight = (range - bins.cells[row * bins.width + clue]) >>> 31;
            rows[left] = row;
            spare[right] = row;
            left += 1 - goesRight;
            right += goesRight;
        }
        System.arraycopy(spare, 0, rows, left, right);
        return left;
    }
}
