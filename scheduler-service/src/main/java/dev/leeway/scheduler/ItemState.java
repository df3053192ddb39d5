package dev.leeway.scheduler;

import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.views.DayEntry;
import dev.leeway.inventory.desk.Desk;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an item between events. The stock by age is in the desk.
 *
 * @param asked whether today's plan, if one was wanted, has been asked for
 * @param latest the latest day that has an order; today, once that is decided
 */
record ItemState(
        long revision,
        Course.Stored course,
        @Nullable String location,
        String item,
        ItemInputs.Routine routine,
        Desk desk,
        boolean asked,
        @Nullable DayEntry latest,
        Receipts receipts) {}
