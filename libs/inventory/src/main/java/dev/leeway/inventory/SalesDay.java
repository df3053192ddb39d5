package dev.leeway.inventory;

import java.time.LocalDate;

/**
 * What one item sold on one day, all rows of that day summed.
 *
 * @param quantity may be fractional, and negative where returns exceeded sales
 * @param soldOut the shelf ran empty, so the quantity is only a lower bound on demand
 * @param closed the shop did not open, so the day says nothing about demand
 */
public record SalesDay(
        LocalDate date, double quantity, boolean soldOut, boolean closed, boolean holiday, boolean promotion) {

    /** An ordinary open day. */
    public static SalesDay of(LocalDate date, double quantity) {
        return new SalesDay(date, quantity, false, false, false, false);
    }
}
