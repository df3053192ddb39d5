package dev.leeway.scheduler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.views.DayEntry;
import dev.leeway.inventory.desk.Desk;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an item between events. The stock by age is in the desk.
 *
 * @param plans how many plans there have been. The newest is large, and kept in the journal and not in the desk.
 * @param asked whether today's plan, if one was wanted, has been asked for
 * @param latest the latest day that has an order; today, once that is decided
 */
record ItemState(
        long revision,
        Lifecycle.Stored course,
        @Nullable String location,
        String item,
        ItemInputs.Routine routine,
        Desk desk,
        long plans,
        boolean planned,
        boolean asked,
        @Nullable DayEntry latest,
        Receipts receipts,
        List<Held> held) {

    /** A report on a later day, which came while this one was still open. Without a date it is on the next. */
    record Held(String type, JsonNode report, @Nullable LocalDate date) {
        boolean isFor(LocalDate today) {
            return date == null || !date.isAfter(today);
        }
    }
}
