package dev.leeway.simulation.season;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.internal.life.Draws;
import dev.leeway.offshore.internal.life.Grid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws Poisson failures from a stream for each asset and task. Any thread may use it. */
final class AssetStreams {
    /** A failure is sorted as one number: its second, and in so many low bits its stream. */
    private static final int STREAM_BITS = 26;

    // By stream.
    private final int[] asset;
    private final int[] task;
    private final long[] key;
    private final double[] meanSeconds;

    AssetStreams(Farm farm, List<Double> rates) {
        var grid = new Grid(farm);
        List<Task> tasks = farm.tasks();
        // Failures of one second come in the order in which a season takes them, whatever the farm file's order.
        List<int[]> streams = IntStream.range(0, tasks.size())
                .filter(i -> rates.get(i) > 0 && tasks.get(i).weibull() == null)
                .boxed()
                .flatMap(i -> farm.assetsOf(tasks.get(i)).stream().map(name -> new int[] {grid.indexOf(name), i}))
                .sorted(Comparator.comparing((int[] each) -> grid.names.get(each[0]))
                        .thenComparing(each -> tasks.get(each[1]).id()))
                .toList();
        asset = streams.stream().mapToInt(each -> each[0]).toArray();
        task = streams.stream().mapToInt(each -> each[1]).toArray();
        key = streams.stream()
                .mapToLong(each ->
                        Draws.of(grid.names.get(each[0]), tasks.get(each[1]).id()))
                .toArray();
        meanSeconds =
                Arrays.stream(task).mapToDouble(i -> 8760 * 3600 / rates.get(i)).toArray();
    }

    void draw(long seed, double fromHour, double toHour, FailureDraws.Sink sink) {
        long[] failures = new long[1024];
        int count = 0;
        for (int s = 0; s < key.length; s++) {
            long stream = Draws.stream(seed, key[s]);
            double exact = 3600 * fromHour;
            for (int k = 0; ; k++) {
                // Most streams of a short season have no failure, which shows without a logarithm.
                if ((1 - Draws.uniform(stream, k)) * meanSeconds[s] > 3600 * toHour - exact) {
                    break;
                }
                exact += Draws.exponential(stream, k) * meanSeconds[s];
                if (!(Math.ceil(exact) / 3600 < toHour)) {
                    break;
                }
                failures = count < failures.length ? failures : Arrays.copyOf(failures, 2 * count);
                failures[count++] = (long) Math.ceil(exact) << STREAM_BITS | s;
            }
        }
        Arrays.sort(failures, 0, count);
        for (int k = 0; k < count; k++) {
            int s = (int) (failures[k] & ((1 << STREAM_BITS) - 1));
            sink.add((failures[k] >>> STREAM_BITS) / 3600.0, asset[s], task[s]);
        }
    }
}
