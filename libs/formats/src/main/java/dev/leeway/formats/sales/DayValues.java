package dev.leeway.formats.sales;

import dev.leeway.inventory.forecast.Regressor;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A figure for each day, in an array that grows at either end. NaN stands for none. */
final class DayValues {
    private float[] values = {};
    private int start;
    private int first = Integer.MAX_VALUE;
    private int last = Integer.MIN_VALUE;

    float on(int day) {
        return day < first || day > last ? Float.NaN : values[day - start];
    }

    /** By how many days a value on this one would lengthen it. */
    int growth(int day) {
        return first > last ? 1 : Math.max(0, Math.max(first - day, day - last));
    }

    void set(int day, float value) {
        int from = Math.min(first, day);
        int to = Math.max(last, day);
        if (day < start || day >= start + values.length) {
            int spare = (to - from) / 4 + 4;
            int newStart = day < first ? from - spare : from;
            float[] longer = new float[to - from + 1 + spare];
            Arrays.fill(longer, Float.NaN);
            if (first <= last) {
                System.arraycopy(values, first - start, longer, first - newStart, last - first + 1);
            }
            values = longer;
            start = newStart;
        }
        first = from;
        last = to;
        values[day - start] = value;
    }

    /** The days from its first value to its last, each passed through {@code change}. Empty without any value. */
    Optional<Regressor> regressor(String name, DoubleUnaryOperator change) {
        if (first > last) {
            return Optional.empty();
        }
        float[] changed = new float[last - first + 1];
        for (int i = 0; i < changed.length; i++) {
            float value = on(first + i);
            changed[i] = Float.isNaN(value) ? value : (float) change.applyAsDouble(value);
        }
        return Optional.of(new Regressor(name, LocalDate.ofEpochDay(first), changed));
    }
}
