package dev.leeway.inventory;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When an item can be ordered, and when it is not sold. Stock ages, and deliveries arrive, on closed days too.
 *
 * @param orderDays empty means every day
 * @param from the first day on sale: a date, or a day of each year such as 01-02
 * @param until the last day on sale, likewise
 */
public record Schedule(
        List<DayOfWeek> orderDays,
        List<DayOfWeek> closedDays,
        List<LocalDate> closedDates,
        @Nullable String from,
        @Nullable String until) {
    public static final Schedule EVERY_DAY = new Schedule(List.of(), List.of(), List.of());

    public Schedule {
        orderDays = orderDays.stream().distinct().sorted().toList();
        closedDays = closedDays.stream().distinct().sorted().toList();
        closedDates = closedDates.stream().distinct().sorted().toList();
        OnSale.check(from, until);
    }

    /** For an item that is always on sale. */
    public Schedule(List<DayOfWeek> orderDays, List<DayOfWeek> closedDays, List<LocalDate> closedDates) {
        this(orderDays, closedDays, closedDates, null, null);
    }

    public boolean takesOrdersOn(LocalDate date) {
        return orderDays.isEmpty() || orderDays.contains(date.getDayOfWeek());
    }

    /** Whether nothing sells on a day, because the shop is closed or the item is not on sale. */
    public boolean closedOn(LocalDate date) {
        return closedDays.contains(date.getDayOfWeek()) || closedDates.contains(date) || !isOnSale(date, Period.DAY);
    }

    /** As {@link #closedOn}, for the period that begins on a day. */
    public boolean closedIn(LocalDate start, Period period) {
        return period == Period.DAY ? closedOn(start) : !isOnSale(start, period);
    }

    /** Whether any day of the period that begins on {@code start} lies between {@code from} and {@code until}. */
    public boolean isOnSale(LocalDate start, Period period) {
        return (from == null && until == null)
                || start.datesUntil(period.plus(start, 1)).anyMatch(date -> OnSale.holds(from, until, date));
    }

    public boolean followsTheWeek() {
        return !orderDays.isEmpty() || !closedDays.isEmpty();
    }

    /** Whether it can be applied only to periods that have dates. */
    public boolean hasDates() {
        return !closedDates.isEmpty() || from != null || until != null;
    }
}
