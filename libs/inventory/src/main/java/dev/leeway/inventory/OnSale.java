package dev.leeway.inventory;

import dev.leeway.core.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The days between an item's {@code from} and {@code until}. Both are ISO texts, which sort as their days do. */
final class OnSale {
    private static final int YEARLY = "01-02".length();

    private OnSale() {}

    static void check(@Nullable String from, @Nullable String until) {
        check("from", from, "01-02");
        check("until", until, "01-31");
        if (isYearly(from) != isYearly(until)) {
            throw new BadInputException("one of from and until is a day of each year, and the other is not."
                    + " Give both as days of each year, such as 01-02 and 01-31, or use dates.");
        }
        if (from != null && until != null && !isYearly(from) && until.compareTo(from) < 0) {
            throw new BadInputException(
                    "until, " + until + ", is before from, " + from + ". Swap them, or correct one.");
        }
    }

    private static void check(String field, @Nullable String day, String example) {
        if (day == null) {
            return;
        }
        try {
            // A leap year, so that 02-29 is a day.
            LocalDate.parse(isYearly(day) ? "2000-" + day : day);
        } catch (DateTimeException e) {
            throw new BadInputException(field + " is '" + day + "'. Give a date such as 2027-" + example
                    + ", or a day of each year, month first, such as " + example + ".");
        }
    }

    static boolean holds(@Nullable String from, @Nullable String until, LocalDate date) {
        String text = date.toString();
        String day = isYearly(from) ? text.substring(text.length() - YEARLY) : text;
        boolean begun = from == null || day.compareTo(from) >= 0;
        boolean lasts = until == null || day.compareTo(until) <= 0;
        boolean overNewYear = from != null && until != null && until.compareTo(from) < 0;
        return overNewYear ? begun || lasts : begun && lasts;
    }

    private static boolean isYearly(@Nullable String day) {
        return day != null && day.length() == YEARLY;
    }
}
