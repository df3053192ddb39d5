package dev.leeway.simulation.season;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.internal.FarmFeatures;
import dev.leeway.offshore.internal.life.Draws;
import dev.leeway.simulation.random.PhiloxStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Poisson failures, to the second. A longer season starts with the same ones. Those of wear depend on what is repaired
 * when, so the simulator draws them, from {@link #wearSeed}.
 *
 * <p>Each asset and task has a stream of its own, so a change to one leaves the others' failures as they were. Only a farm
 * that the CUDA kernel could run has one process over all its turbines and tasks, which the kernel can draw without
 * storing anything: each failure takes one Philox block, with two words for the time since the last, one for the turbine
 * and one for the task.
 */
public final class FailureDraws {
    private static final double SECONDS_PER_HOUR = 3600;

    /** By task: the share of failures that are of it or of an earlier one. */
    final double[] upTo;

    final double meanHoursBetween;

    private final int turbines;
    /** Null where there is one process. */
    private final @Nullable AssetStreams byAsset;

    interface Sink {
        void add(double hour, int turbine, int task);
    }

    FailureDraws(Farm farm, List<Double> rates, boolean alwaysByAsset) {
        boolean oneProcess =
                !alwaysByAsset && farm.overlap() == Farm.Overlap.ADD && FarmFeatures.CUDA_KERNEL.cover(farm);
        byAsset = oneProcess ? null : new AssetStreams(farm, rates);
        turbines = farm.turbines().size();
        upTo = rates.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
        double total = upTo[upTo.length - 1];
        Arrays.setAll(upTo, i -> upTo[i] / total);
        meanHoursBetween = farm.hoursBetweenFailures(total);
    }

    /** The failures of one run of a backtest, by time. Runs count from 0. */
    public static List<Failure> of(Farm farm, Instant start, Instant end, long seed, int run) {
        return new FailureDraws(farm, farm.failureRates(), false).between(farm, start, end, seed, run);
    }

    List<Failure> between(Farm farm, Instant start, Instant end, long seed, int run) {
        var failures = new ArrayList<Failure>();
        List<String> assets = farm.assets();
        draw(
                new PhiloxStream(seed, run),
                0,
                Duration.between(start, end).toSeconds() / SECONDS_PER_HOUR,
                (hour, asset, task) -> failures.add(new Failure(
                        start.plusSeconds(Math.round(hour * SECONDS_PER_HOUR)),
                        assets.get(asset),
                        farm.tasks().get(task).id(),
                        true)));
        return failures;
    }

    /** For {@link SeasonTerms#wearSeed}, in a run of a backtest. JSON readers can hold all its digits. */
    public static long wearSeed(long seed, long run) {
        return Draws.stream(Draws.stream(seed, run), -1) >>> 11;
    }

    void draw(PhiloxStream random, double fromHour, double toHour, Sink sink) {
        if (byAsset != null) {
            byAsset.draw(random.nextLong(), fromHour, toHour, sink);
            return;
        }
        double exact = fromHour;
        while (true) {
            exact += random.nextExponential() * meanHoursBetween;
            double hour = Math.ceil(exact * SECONDS_PER_HOUR) / SECONDS_PER_HOUR;
            if (!(hour < toHour)) {
                return;
            }
            int turbine = below(turbines, random);
            double pick = Integer.toUnsignedLong(random.nextInt()) * 0x1.0p-32;
            int task = 0;
            while (upTo[task] <= pick) {
                task++;
            }
            sink.add(hour, turbine, task);
        }
    }

    /** Uniform on 0 to bound − 1, from one word. */
    static int below(int bound, PhiloxStream random) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> Integer.SIZE);
    }
}
