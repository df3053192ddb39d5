package dev.leeway.inventory.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/**
 * When the shared model is learnt again: once the history has grown by an eighth, but after a week at the soonest and a
 * quarter at the latest. Items learn from their own sales every day, and what they share changes slowly.
 */
public final class Retraining {
    private static final int SOONEST_DAYS = 7;
    private static final int LATEST_DAYS = 91;

    private Retraining() {}

    /** The day of the next model. {@code firstSale} is the first day of the longest history. */
    public static LocalDate after(LocalDate asOf, LocalDate firstSale) {
        return asOf.plusDays(Math.clamp(ChronoUnit.DAYS.between(firstSale, asOf) / 8, SOONEST_DAYS, LATEST_DAYS));
    }

    /** The days of a season's models. Each holds for the orders of the periods that begin on its day or later. */
    public static List<LocalDate> between(LocalDate from, LocalDate to, LocalDate firstSale) {
        return Stream.iterate(from, asOf -> !asOf.isAfter(to), asOf -> after(asOf, firstSale))
                .toList();
    }
}
