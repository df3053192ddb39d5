package dev.leeway.inventory.internal;

import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A day that is over, kept so that it can be booked again under its own terms.
 *
 * @param ledger what it added to the totals
 */
public record ClosedDay(ItemDay day, int order, SalesDay sales, Ledger ledger) {
    /** How many days back a fact can still be reported, corrected or withdrawn. */
    public static final int DAYS_KEPT = 14;

    /** The closed days, as {@link ItemOutput.DayBooked} last gave each. They are too large to be in the state. */
    @FunctionalInterface
    public interface Archive {
        Archive NONE = _ -> Optional.empty();

        Optional<ClosedDay> on(LocalDate date);
    }
}
