package dev.leeway.dashboard;

import dev.leeway.events.views.PurchaseOrderView;
import jakarta.inject.Singleton;
import java.util.Locale;

/** Reads purchase orders from the scheduler. */
@Singleton
public class PurchaseOrders {
    private final Scheduler scheduler;

    PurchaseOrders(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** With its lines. */
    PurchaseOrderView require(String timeline, String id) {
        return scheduler
                .one(
                        timeline,
                        "purchase-order?id=" + Services.encode(id.toLowerCase(Locale.ROOT)),
                        PurchaseOrderView.class)
                .orElseThrow(() -> Problem.thrown(
                        404,
                        "There is no purchase order '" + id + "'. List them at /api/v1/timelines/" + timeline
                                + "/purchase-orders."));
    }
}
