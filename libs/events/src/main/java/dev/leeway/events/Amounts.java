package dev.leeway.events;

import dev.leeway.core.BadInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Checks the figures in events from outside. */
public final class Amounts {
    private Amounts() {}

    public static void require(String field, @Nullable Number value, long least, long most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new BadInputException(field, value + " is impossible", "Give a number from " + least + " to " + most);
        }
    }

    public static void require(String field, Duration value, Duration least, Duration most) {
        if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
            throw new BadInputException(
                    field, value + " is out of range", "Give a duration from " + least + " to " + most);
        }
    }
}
