package dev.leeway.inventory.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A figure that is known ahead and may sway sales, such as the price or the temperature.
 *
 * @param values one for each day from {@code from} on, past or coming; NaN where there is none
 */
public record Regressor(String name, LocalDate from, float[] values) {
    /** NaN if there is none. */
    public float on(LocalDate date) {
        long at = date.toEpochDay() - from.toEpochDay();
        return at >= 0 && at < values.length ? values[(int) at] : Float.NaN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regressor that
                && name.equals(that.name)
                && from.equals(that.from)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, from, Arrays.hashCode(values));
    }
}
