package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Sums an item's days into its weeks or months. */
final class PeriodSales {
    private static final int WEEKS_COMPARED = 4;

    private PeriodSales() {}

    /**
     * One for each period that is complete, named by its first day.
     *
     * @param opened the first day of the item's location; if the item began later, its first period is whole
     * @param incomplete is told of each period that is left out
     */
    static List<SalesDay> of(ItemSales sales, Item terms, LocalDate opened, Consumer<LocalDate> incomplete) {
        Period period = terms.period();
        List<SalesDay> days = sales.days();
        if (period == Period.DAY || days.isEmpty()) {
            return days;
        }
        if (sales.spacing() != Period.DAY && sales.spacing() != period) {
            throw new BadInputException(
                    terms.name(),
                    "its period is " + period.label() + ", and the sales have a row for each "
                            + sales.spacing().label(),
                    "Give 'period: " + sales.spacing().label() + "', or sales by day");
        }
        boolean daily = sales.spacing() == Period.DAY;
        LocalDate first = days.getFirst().date();
        LocalDate end = days.getLast().date().plusDays(1);
        List<SalesDay> periods = new ArrayList<>();
        for (LocalDate start = daily ? period.startOf(first) : period.startOf(first, first);
                start.isBefore(end);
                start = period.plus(start, 1)) {
            LocalDate next = period.plus(start, 1);
            if (daily && !(isNeverOpen(days, start, opened) && isNeverOpen(days, end, next))) {
                incomplete.accept(start);
            } else {
                periods.add(sum(
                        start,
                        days.subList(
                                Math.max(0, Period.DAY.index(first, start)),
                                Math.min(days.size(), Period.DAY.index(first, next)))));
            }
        }
        return List.copyOf(periods);
    }

    /** A file that ends on a Saturday has the whole week, if the shop never opens on Sundays. */
    private static boolean isNeverOpen(List<SalesDay> days, LocalDate from, LocalDate before) {
        return !from.isBefore(before)
                || from.datesUntil(before).allMatch(date -> {
                    List<SalesDay> near = (date.isBefore(days.getFirst().date()) ? days : days.reversed())
                            .stream()
                                    .limit(7 * WEEKS_COMPARED)
                                    .filter(day -> day.date().getDayOfWeek() == date.getDayOfWeek())
                                    .toList();
                    return near.size() > 1 && near.stream().allMatch(SalesDay::closed);
                });
    }

    private static SalesDay sum(LocalDate start, List<SalesDay> lazy) {
        List<SalesDay> days = List.copyOf(lazy);
        return new SalesDay(
                start,
                days.stream().mapToDouble(SalesDay::quantity).sum(),
                days.stream().anyMatch(SalesDay::soldOut),
                days.stream().allMatch(SalesDay::closed),
                days.stream().anyMatch(SalesDay::holiday),
                days.stream().anyMatch(SalesDay::promotion));
    }
}
