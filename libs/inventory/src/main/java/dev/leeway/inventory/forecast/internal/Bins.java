package dev.leeway.inventory.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of clues, each cut into a few ranges that hold about as many rows. */
final class Bins {
    static final int MOST = 32;
    private static final int SAMPLE = 20_000;

    final int rows;
    final int width;

    /** Row by row. */
    final byte[] cells;

    /** For each clue, the top of each range but the last. */
    final float[][] tops;

    Bins(List<float[]> all) {
        rows = all.size();
        width = all.getFirst().length;
        tops = IntStream.range(0, width)
                .parallel()
                .mapToObj(clue -> tops(all, clue))
                .toArray(float[][]::new);
        cells = new byte[rows * width];
        IntStream.range(0, rows).parallel().forEach(row -> {
            float[] values = all.get(row);
            for (int clue = 0; clue < width; clue++) {
                int found = Arrays.binarySearch(tops[clue], values[clue] + 0f);
                cells[row * width + clue] = (byte) (found >= 0 ? found : -found - 1);
            }
        });
    }

    /** A value that fills many ranges takes only one, so that the rare ones, such as a holiday's, get the rest. */
    private static float[] tops(List<float[]> all, int clue) {
        int stride = Math.ceilDiv(all.size(), SAMPLE) | 1;
        float[] values = new float[Math.ceilDiv(all.size(), stride)];
        for (int i = 0; i < values.length; i++) {
            values[i] = all.get(i * stride)[clue] + 0f;
        }
        Arrays.sort(values);
        List<int[]> runs = new ArrayList<>();
        int common = 0;
        for (int start = 0, end = 0; start < values.length; start = end) {
            while (end < values.length && values[end] == values[start]) {
                end++;
            }
            runs.add(new int[] {start, end});
            common += end - start > values.length / MOST ? end - start - values.length / MOST : 0;
        }
        float[] tops = new float[MOST - 1];
        int count = 0;
        double share = (values.length - common) / (MOST - 5.0);
        int filled = 0;
        for (int i = 0; i + 1 < runs.size() && count < tops.length; i++) {
            filled += runs.get(i)[1] - runs.get(i)[0];
            int coming = runs.get(i + 1)[1] - runs.get(i + 1)[0];
            // The outermost ranges are narrower, since the days that matter lie there.
            boolean outer = count == 0 || values.length - runs.get(i)[1] < share / 4;
            if (runs.size() <= MOST || filled >= (outer ? share / 4 : share) || coming > share) {
                tops[count++] = values[runs.get(i)[0]];
                filled = 0;
            }
        }
        return Arrays.copyOf(tops, count);
    }
}
