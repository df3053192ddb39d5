package dev.leeway.inventory;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/**
 * When an item can be ordered, and when it is not sold. Stock ages, and deliveries arrive, on closed days too.
 *
 * @param orderDays empty means every day
 */
public record Schedule(List<DayOfWeek> orderDays, List<DayOfWeek> closedDays, List<LocalDate> closedDates) {
    public static final Schedule EVERY_DAY = new Schedule(List.of(), List.of(), List.of());

    public Schedule {
        orderDays = orderDays.stream().distinct().sorted().toList();
        closedDays = closedDays.stream().distinct().sorted().toList();
        closedDates = closedDates.stream().distinct().sorted().toList();
    }

    public boolean takesOrdersOn(LocalDate date) {
        return orderDays.isEmpty() || orderDays.contains(date.getDayOfWeek());
    }

    public boolean closedOn(LocalDate date) {
        return closedDays.contains(date.getDayOfWeek()) || closedDates.contains(date);
    }

    public boolean followsTheWeek() {
        return !orderDays.isEmpty() || !closedDays.isEmpty();
    }
}
