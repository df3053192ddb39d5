package dev.leeway.scheduler;

import dev.leeway.core.Default;
import dev.leeway.events.Json;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.views.DayEntry;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an item between events.
 *
 * @param revision of its terms; plans for earlier ones are dropped
 * @param state without its plans, which are large and lie in the journal
 * @param latest the latest day that has an order
 * @param announced how many order events there have been, which tells them apart
 * @param openedAt when the day before the open one was closed
 * @param unansweredSince since when the optimiser has owed a plan
 * @param provisional whether it waits for the first model since it joined; a replay's item orders nothing meanwhile
 * @param needingReview how many orders of its closed days needed review
 */
record StoredItem(
        int version,
        long revision,
        Lifecycle.Stored lifecycle,
        @Nullable String location,
        String item,
        ItemInputs.Routine routine,
        ItemState state,
        StoredPlans plans,
        @Nullable DayEntry latest,
        long announced,
        @Nullable Instant openedAt,
        @Nullable Instant unansweredSince,
        boolean provisional,
        @Default("0") int needingReview,
        @Default("{}") SupplierLink.Stored supplier) {
    static final int VERSION = 2;

    static Optional<StoredItem> of(Site site) {
        return site.state(
                StoredItem.class,
                stored -> stored.has("version")
                        ? Json.read(stored, StoredItem.class)
                        : Json.read(stored, ItemV1.class).upgraded(site));
    }
}
