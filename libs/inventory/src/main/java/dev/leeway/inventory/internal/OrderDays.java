package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Schedule;
import java.time.LocalDate;

/** When an item is ordered, whatever the method. */
public final class OrderDays {
    private OrderDays() {}

    /** Whether the period that begins on a day is an order day, and its order could meet a period on sale. */
    public static boolean takesOrder(Item item, LocalDate start) {
        Schedule schedule = item.schedule();
        if (!schedule.takesOrdersOn(start)) {
            return false;
        }
        if (schedule.from() == null && schedule.until() == null) {
            return true;
        }
        int served = served(item, start);
        for (int t = item.leadTime(); t < item.leadTime() + served; t++) {
            if (schedule.isOnSale(item.period().plus(start, t), item.period())) {
                return true;
            }
        }
        return false;
    }

    /** The periods that an order serves before it expires or the next order day's arrives. */
    public static int served(Item item, LocalDate start) {
        int periods = 1;
        while (periods != item.shelfLife()
                && !item.schedule().takesOrdersOn(item.period().plus(start, periods))) {
            periods++;
        }
        return periods;
    }
}
