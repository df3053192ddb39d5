package dev.leeway.cli.orders;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.planning.orders.Advice;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item's advice, with whose it is and when.
 *
 * @param shop the number of its item file
 * @param location empty if there are none
 * @param date the first day of the order's period; null if the periods have no dates
 */
record OrderLine(
        int shop,
        String location,
        String product,
        Item item,
        @Nullable LocalDate date,
        Advice advice) {
    /** For an item that only its file names. */
    static OrderLine of(int shop, Item item, @Nullable LocalDate date, Advice advice) {
        int slash = item.supplier() == null
                ? item.name().indexOf('/')
                : item.deliverTo().isEmpty() ? -1 : item.deliverTo().length();
        return new OrderLine(
                shop,
                item.name().substring(0, Math.max(0, slash)),
                item.name().substring(slash + 1),
                item,
                date,
                advice);
    }

    /** So many steps in the item's unit: a whole number, unless it goes by weight. */
    static Number amount(Item item, long steps) {
        return figure(item.amount(steps));
    }

    /** Without a decimal point where it is whole. */
    static Number figure(double amount) {
        if (amount == Math.rint(amount)) {
            return (long) amount;
        }
        return Math.rint(amount * 1e6) / 1e6;
    }

    Number amount() {
        return amount(item, advice.orderNow());
    }

    double value() {
        return item.amount(advice.orderNow()) * item.costs().unit();
    }

    double load() {
        return item.amount(advice.orderNow()) * item.load();
    }

    /** Empty if it has none. */
    String supplier() {
        return item.supplier() == null ? "" : item.supplier().name();
    }

    int leadTime() {
        return OrderDays.leadTime(item, Objects.requireNonNullElse(date, ItemOptions.ANY_MONDAY));
    }

    @Nullable
    LocalDate deliveryDate() {
        return date == null ? null : OrderDays.deliveryDate(item, date);
    }
}
