package dev.leeway.cli.orders;

import dev.leeway.inventory.Item;
import dev.leeway.planning.orders.Advice;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An item's advice, with whose it is and when.
 *
 * @param location empty if there are none
 * @param date the first day of the order's period; null if the periods have no dates
 */
record OrderLine(
        String location,
        String product,
        Item item,
        @Nullable LocalDate date,
        Advice advice) {

    /** For an item that only its file names. */
    static OrderLine of(Item item, @Nullable LocalDate date, Advice advice) {
        int slash = item.name().indexOf('/');
        return new OrderLine(
                item.name().substring(0, Math.max(0, slash)), item.name().substring(slash + 1), item, date, advice);
    }

    @Nullable
    LocalDate deliveryDate() {
        return date == null ? null : item.period().plus(date, item.leadTime());
    }
}
