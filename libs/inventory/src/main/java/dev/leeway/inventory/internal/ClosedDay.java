package dev.leeway.inventory.internal;

import dev.leeway.inventory.Demand;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A day that is over, kept so that it can be booked again under its own terms.
 *
 * @param ledger what it added to the totals
 * @param expected its demand as forecast on the day of the order that arrived in it; null if there was no such day
 */
public record ClosedDay(
        ItemDay day,
        int order,
        SalesDay sales,
        Ledger ledger,
        @Nullable Demand expected) {
    /** How many periods back a fact can still be reported, corrected or withdrawn. */
    public static final int DAYS_KEPT = 14;

    public ClosedDay(ItemDay day, int order, SalesDay sales, Ledger ledger) {
        this(day, order, sales, ledger, null);
    }

    ClosedDay with(ItemDay changed, SalesDay sold, Ledger booked) {
        return new ClosedDay(changed, order, sold, booked, expected);
    }

    ForecastError forecastError() {
        double step = day.terms().step();
        if (expected == null || step == 1) {
            return expected == null ? ForecastError.NONE : ForecastError.of(expected, sales);
        }
        // The band is one of whole steps.
        ForecastError error = ForecastError.of(
                PlainTerms.of(expected, step),
                new SalesDay(
                        sales.date(),
                        sales.quantity() / step,
                        sales.soldOut(),
                        sales.closed(),
                        sales.holiday(),
                        sales.promotion()));
        return new ForecastError(
                error.periods(), error.sold() * step, error.absolute() * step, error.excess() * step, error.covered());
    }

    /** The closed days, as {@link ItemOutput.DayBooked} last gave each. They are too large to be in the state. */
    @FunctionalInterface
    public interface Archive {
        Archive NONE = _ -> Optional.empty();

        Optional<ClosedDay> on(LocalDate date);
    }
}
