package dev.leeway.inventory.internal;

import dev.leeway.core.Decimals;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.forecast.Adjustment;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Days and quantities as messages name them. */
public final class Words {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private Words() {}

    /** For a day that is near. */
    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    public static String number(double amount) {
        return Decimals.plain(Math.rint(amount * 1000) / 1000);
    }

    public static String units(double amount) {
        return number(amount) + (amount == 1 ? " unit" : " units");
    }

    /** So many steps of an item, such as "12" or "1.3 kg". */
    public static String amount(Item item, long steps) {
        return measured(item, item.amount(steps));
    }

    /** So many units of it. */
    public static String measured(Item item, double units) {
        return number(units) + (item.unit() == null ? "" : " " + item.unit());
    }

    /** Where a bare number will not do: "12 units", or "1.3 kg". */
    public static String units(Item item, double units) {
        return item.unit() == null ? units(units) : measured(item, units);
    }

    public static String money(double amount) {
        return amount == Math.rint(amount) ? number(amount) : String.format(Locale.ROOT, "%.2f", amount);
    }

    /** As a cause names them, such as "adjusted: +30% (street fair)". */
    public static String adjusted(List<Adjustment> adjustments) {
        return adjustments.stream().map(each -> "adjusted: " + each.inWords()).collect(Collectors.joining("; "));
    }

    /** Such as "3 weeks". */
    public static String periods(long count, Period period) {
        return count + " " + period.label() + (count == 1 ? "" : "s");
    }

    /** A period that is near, by its first day. */
    public static String period(LocalDate start, Period period) {
        return switch (period) {
            case DAY -> day(start);
            case WEEK -> "the week of " + DAY.format(start).substring("Mon ".length());
            case MONTH -> start.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        };
    }
}
