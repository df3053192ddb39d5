package dev.leeway.demand;

import dev.leeway.core.Default;
import dev.leeway.inventory.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an item's forecast is made from. The defaults are those of an item that 0.1.0 stored.
 *
 * @param smoothed it has too few kept sales, and goes by its {@link Smoother}
 * @param ahead the edition of its {@link KnownAhead}; with 0, its terms hold all that is known
 * @param model the version of the live shared model that it has been told of, or 0
 * @param sent in a replay, the period of the latest forecast that the scheduler has; null before the first
 */
record Learning(
        @Default("DAY") Period period,
        @Default("true") boolean smoothed,
        @Default("0") long ahead,
        @Default("0") long model,
        @Nullable LocalDate sent) {

    Learning unsmoothed() {
        return new Learning(period, false, ahead, model, sent);
    }

    Learning withNextAhead() {
        return new Learning(period, smoothed, ahead + 1, model, sent);
    }

    Learning withModel(long version) {
        return new Learning(period, smoothed, ahead, Math.max(model, version), sent);
    }

    Learning withSent(LocalDate start) {
        return new Learning(period, smoothed, ahead, model, start);
    }
}
