package dev.leeway.demand;

import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;

/** The sales of one day that have been heard of. Flags are counted, so that a sale can be taken back without a trace. */
record Tally(LocalDate date, double quantity, int events, int soldOut, int closed, int holiday, int promotion) {
    /** What fractions that should cancel may leave. */
    private static final double DUST = 1e-9;

    static Tally none(LocalDate date) {
        return new Tally(date, 0, 0, 0, 0, 0, 0);
    }

    /** {@code sign} is -1 for a sale that is taken back. */
    static Tally of(SalesDay sale, int sign) {
        return new Tally(
                sale.date(),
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

    SalesDay sales() {
        return new SalesDay(date, quantity, soldOut > 0, closed > 0, holiday > 0, promotion > 0);
    }
}
