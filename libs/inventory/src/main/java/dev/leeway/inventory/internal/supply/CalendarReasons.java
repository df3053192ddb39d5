package dev.leeway.inventory.internal.supply;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.horizon.Problem;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.Words;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** What a reason needs to know of a supplier's calendar. */
public final class CalendarReasons {
    private CalendarReasons() {}

    /** A whole reason, if it is the supplier's calendar that rules out an order on a day. Else it is empty. */
    public static String whyNoOrder(Item item, LocalDate date) {
        Supplier supplier = item.supplier();
        if (supplier == null || !supplier.hasCalendar() || OrderDays.isOrderDay(item, date)) {
            return "";
        }
        LocalDate next = date;
        while (!OrderDays.isOrderDay(item, next)) {
            next = next.plusDays(1);
        }
        String why = OrderDays.closedDelivery(item, date)
                .map(closed -> supplier.name() + " does not deliver on " + Words.day(closed))
                .orElse(
                        !item.schedule().takesOrdersOn(date)
                                ? Words.day(date) + " is not one of its order days"
                                : supplier.deliveries().stream().anyMatch(each -> each.ordered() == date.getDayOfWeek())
                                        ? supplier.name() + " takes orders for the same delivery later"
                                        : Words.day(date) + " is not an order day at " + supplier.name());
        return "No order: " + why + ". Its next delivery, on " + Words.day(OrderDays.deliveryDate(item, date))
                + ", is ordered on " + Words.day(next) + ".";
    }

    /** The problem in which an order today is followed by the next one when the allotment says. */
    public static Problem covering(Problem problem, boolean ordersToday, Allotment allotment) {
        return new Problem(
                problem.item(),
                IntStream.range(0, problem.orderPeriods().size())
                        .mapToObj(t -> t == 0 ? ordersToday : t >= allotment.covers())
                        .toList(),
                problem.effort());
    }
}
