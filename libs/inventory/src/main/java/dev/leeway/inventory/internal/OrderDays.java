package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Supplier;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When an item is ordered and when that arrives, whatever the method. */
public final class OrderDays {
    private static final int WEEK = 7;
    private static final int NONE = -1;

    private OrderDays() {}

    /** Whether the period that begins on a day is an order day, and its order could meet a period on sale. */
    public static boolean takesOrder(Item item, LocalDate start) {
        Schedule schedule = item.schedule();
        if (!isOrderDay(item, start)) {
            return false;
        }
        if (schedule.from() == null && schedule.until() == null) {
            return true;
        }
        int lead = leadTime(item, start);
        int served = served(item, start);
        for (int t = lead; t < lead + served; t++) {
            if (schedule.isOnSale(item.period().plus(start, t), item.period())) {
                return true;
            }
        }
        return false;
    }

    /**
     * Each delivery has one order day, so that it has one fee and one load. What would arrive on a closed date comes with
     * the next delivery, and so is ordered with that.
     */
    public static boolean isOrderDay(Item item, LocalDate date) {
        Supplier supplier = calendar(item);
        if (supplier == null) {
            return item.schedule().takesOrdersOn(date);
        }
        int lead = usualLead(item, supplier, date);
        return lead != NONE && !supplier.closed().contains(date.plusDays(lead));
    }

    /** Whether a weekday has an order of its own. Of two whose orders arrive together, the later one knows more. */
    public static boolean hasOwnOrder(Supplier supplier, DayOfWeek day) {
        int lead = listedLead(supplier, day);
        for (int later = 1; later <= lead; later++) {
            if (listedLead(supplier, day.plus(later)) == lead - later) {
                return false;
            }
        }
        return lead != NONE || supplier.deliveries().isEmpty();
    }

    /** The closed date on which an order of this day would otherwise have arrived. */
    public static Optional<LocalDate> closedDelivery(Item item, LocalDate date) {
        Supplier supplier = calendar(item);
        int lead = supplier == null ? NONE : usualLead(item, supplier, date);
        return supplier == null || lead == NONE
                ? Optional.empty()
                : Optional.of(date.plusDays(lead)).filter(supplier.closed()::contains);
    }

    /** The periods until what is ordered on a day arrives. Off the supplier's calendar, it joins the next order. */
    public static int leadTime(Item item, LocalDate date) {
        Supplier supplier = calendar(item);
        if (supplier == null) {
            return item.leadTime();
        }
        int wait = 0;
        while (!isOrderDay(item, date.plusDays(wait))) {
            wait++;
        }
        return Math.min(Item.LONGEST_LEAD_TIME, wait + usualLead(item, supplier, date.plusDays(wait)));
    }

    /** The first day of the period in which a day's order arrives. */
    public static LocalDate deliveryDate(Item item, LocalDate date) {
        return item.period().plus(date, leadTime(item, date));
    }

    /** Of any order day. */
    public static int longestLeadTime(Item item) {
        Supplier supplier = item.supplier();
        return supplier == null
                ? item.leadTime()
                : supplier.deliveries().stream()
                        .mapToInt(Supplier.Delivery::leadTime)
                        .max()
                        .orElse(item.leadTime());
    }

    /** The terms with one day's lead time. */
    public static Item on(Item terms, LocalDate date) {
        int lead = leadTime(terms, date);
        return lead == terms.leadTime()
                ? terms
                : terms.toBuilder().leadTime(lead).build();
    }

    /** The periods that an order serves before it expires or the next order day's arrives. */
    public static int served(Item item, LocalDate start) {
        if (calendar(item) != null) {
            int own = leadTime(item, start);
            int next = Integer.MAX_VALUE;
            // An order of an earlier day may arrive after this one.
            for (int day = -WEEK; day < next; day++) {
                LocalDate date = start.plusDays(day);
                int arrival = isOrderDay(item, date) ? day + leadTime(item, date) : own;
                next = arrival > own ? Math.min(next, arrival) : next;
                if (day > Item.LONGEST_SHELF_LIFE) {
                    break;
                }
            }
            return Math.min(next - own, item.expires() ? item.shelfLife() : Item.LONGEST_SHELF_LIFE);
        }
        int periods = 1;
        while (periods != item.shelfLife()
                && !item.schedule().takesOrdersOn(item.period().plus(start, periods))) {
            periods++;
        }
        return periods;
    }

    private static @Nullable Supplier calendar(Item item) {
        Supplier supplier = item.supplier();
        return supplier != null && supplier.hasCalendar() ? supplier : null;
    }

    private static int usualLead(Item item, Supplier supplier, LocalDate date) {
        if (!item.schedule().takesOrdersOn(date) || !hasOwnOrder(supplier, date.getDayOfWeek())) {
            return NONE;
        }
        return supplier.deliveries().isEmpty() ? item.leadTime() : listedLead(supplier, date.getDayOfWeek());
    }

    private static int listedLead(Supplier supplier, DayOfWeek day) {
        for (Supplier.Delivery delivery : supplier.deliveries()) {
            if (delivery.ordered() == day) {
                return delivery.leadTime();
            }
        }
        return NONE;
    }
}
