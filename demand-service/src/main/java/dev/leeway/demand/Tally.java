package dev.leeway.demand;

import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;

/** The sales of one day that have been heard of. Flags are counted, so that a sale can be taken back without a trace. */
record Tally(LocalDate date, double quantity, int events, int soldOut, int closed, int holiday, int promotion) {
    /** What fractions that should cancel may leave. */
    private static final double DUST = 1e-9;

    static Tally none(LocalDate date) {
        return new Tally(date, 0, 0, 0, 0, 0, 0);
    }

    /** Of the period that begins on {@code start}. {@code sign} is -1 for a sale that is taken back. */
    static Tally of(LocalDate start, SalesDay sale, int sign) {
        return new Tally(
                start,
                sign * sale.quantity(),
                sign,
                sale.soldOut() ? sign : 0,
                sale.closed() ? sign : 0,
                sale.holiday() ? sign : 0,
                sale.promotion() ? sign : 0);
    }

    Tally plus(Tally other) {
        double sum = quantity + other.quantity;
        return new Tally(
                date,
                Math.abs(sum) < DUST ? 0 : sum,
                events + other.events,
                soldOut + other.soldOut,
                closed + other.closed,
                holiday + other.holiday,
                promotion + other.promotion);
    }

    boolean isHeard() {
        return events > 0;
    }

    /** A week or a month is closed only if all that was heard of it says so. */
    SalesDay sales(Period period) {
        boolean shut = closed > 0 && (period == Period.DAY || closed == events);
        return new SalesDay(date, quantity, soldOut > 0, shut, holiday > 0, promotion > 0);
    }
}
