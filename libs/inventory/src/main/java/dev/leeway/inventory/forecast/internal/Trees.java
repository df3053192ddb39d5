package dev.leeway.inventory.forecast.internal;

/**
 * A sum of regression trees, all complete and of one depth. Node n has the children 2n + 1 and 2n + 2, and a row goes to
 * the second if its clue is above the threshold.
 */
public record Trees(int depth, int[] clues, float[] thresholds, float[] leaves) {
    static final Trees NONE = new Trees(1, new int[0], new float[0], new float[0]);

    int size() {
        return leaves.length >> depth;
    }

    double sum(float[] row) {
        int nodes = (1 << depth) - 1;
        double sum = 0;
        for (int tree = 0, size = size(); tree < size; tree++) {
            int root = tree * nodes;
            int node = 0;
            for (int level = 0; level < depth; level++) {
                // The sign of the difference, since a branch here is a coin toss for the processor.
                node = 2 * node
                        + 1
                        + (Float.floatToRawIntBits(thresholds[root + node] - row[clues[root + node]]) >>> 31);
            }
            sum += leaves[(tree << depth) + node - nodes];
        }
        return sum;
    }
}
