package dev.leeway.inventory.internal;

import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.ForecastDay;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a step asks its driver to send or to store. */
public sealed interface ItemOutput {
    record PlanWanted(long number, PlanRequest request) implements ItemOutput {}

    /** @param expected the demand of the order's own day */
    record OrderChanged(Order order, ForecastDay expected) implements ItemOutput {}

    /** The supplier's order has another quantity for a closed day, which is booked again next. */
    record OrderAmended(
            LocalDate date, int quantity, @Nullable OrderReview review) implements ItemOutput {}

    /** A day has been closed, or booked again. It belongs in the {@link ClosedDay.Archive}. */
    record DayBooked(ClosedDay day, DayBooks books) implements ItemOutput {}

    /** The input was taken, but looks like a mistake or replaces something. */
    record Doubt(String text) implements ItemOutput {}
}
