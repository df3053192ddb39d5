package dev.leeway.formats.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Wind and waves by time, with NaN for what is missing. Values given for one time are averaged. */
final class Timeline {
    private static final int MOST_TIMES = 2_000_000;
    private static final double SAME = 0.05;

    private final NavigableMap<Instant, Sample> byTime = new TreeMap<>();

    /** Returns false if this time already had a clearly different value. */
    boolean add(Instant time, double wind, double wave) {
        Sample sample = byTime.computeIfAbsent(time, _ -> new Sample());
        checkSize(byTime.size());
        return sample.add(wind, wave);
    }

    static void checkSize(int times) {
        if (times > MOST_TIMES) {
            throw new BadInputException(
                    "--weather", "there are more than 2 million readings, which is the limit", "Give hourly means");
        }
    }

    /** In order, those without a value too. */
    NavigableSet<Instant> times() {
        return byTime.navigableKeySet();
    }

    /** Whether a quantity was given more than once for one of its times. */
    boolean isRepeated(Instant time) {
        Sample sample = byTime.get(time);
        return sample != null && Math.max(sample.winds, sample.waves) > 1;
    }

    /** Those with a value, by time. */
    Stream<Reading> readings() {
        return byTime.entrySet().stream()
                .map(each -> new Reading(
                        each.getKey(),
                        each.getValue().winds == 0 ? null : each.getValue().wind,
                        each.getValue().waves == 0 ? null : each.getValue().wave))
                .filter(reading -> reading.windMs() != null || reading.waveM() != null);
    }

    /** The clock hours, counted from 1970, that have both wind and waves. */
    long[] completeHours() {
        long[] waves = hours(sample -> sample.waves > 0).toArray();
        return hours(sample -> sample.winds > 0)
                .filter(hour -> Arrays.binarySearch(waves, hour) >= 0)
                .toArray();
    }

    private LongStream hours(Predicate<Sample> measured) {
        return byTime.entrySet().stream()
                .filter(each -> measured.test(each.getValue()))
                .mapToLong(each -> Math.floorDiv(each.getKey().getEpochSecond(), 3600))
                .distinct();
    }

    /** A running mean leaves a repeated value exactly as it was. */
    private static final class Sample {
        private double wind;
        private double wave;
        private int winds;
        private int waves;

        boolean add(double moreWind, double moreWave) {
            boolean differs =
                    (winds > 0 && Math.abs(moreWind - wind) > SAME) || (waves > 0 && Math.abs(moreWave - wave) > SAME);
            if (!Double.isNaN(moreWind)) {
                winds++;
                wind += (moreWind - wind) / winds;
            }
            if (!Double.isNaN(moreWave)) {
                waves++;
                wave += (moreWave - wave) / waves;
            }
            return !differs;
        }
    }
}
