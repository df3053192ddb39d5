package dev.leeway.scheduler;

import dev.leeway.events.Alert;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.views.ItemView;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.internal.Attention;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.Morning;
import dev.leeway.inventory.internal.Order;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What lists and the page show of an item. */
final class ItemViews {
    private ItemViews() {}

    static ItemView of(RunningItem item, ItemDecisions.@Nullable Ordered latest) {
        ItemState state = item.state;
        Morning morning = state.morning();
        return new ItemView(
                item.site.timeline(),
                item.site.name(),
                item.location,
                item.item,
                item.lifecycle.standing(state.totals().days(), 0),
                state.method().label(),
                state.day().terms(),
                item.routine,
                state.today(),
                latest,
                morning.book().stock(),
                morning.due(),
                state.day().received(),
                state.forecast(),
                state.totals(),
                item.lifecycle.isRunning()
                        ? exceptions(state, item.lifecycle.alerts(), item.supplier.breaches())
                        : List.of(),
                item.lifecycle.alerts(),
                item.revision,
                state.day().latest(ItemFact.Kind.COUNT).map(ItemFact::total).orElse(null),
                state.day().total(ItemFact.Kind.WASTE),
                item.lifecycle.isRunning() && (state.awaitsPlan() || item.supplier.isAwaited()),
                state.orderInForce()
                        .map(Order::outdatedBy)
                        .map(Decision::quantity)
                        .orElse(null),
                item.lifecycle.isRunning() && latest != null && latest.awaitsReview(),
                latest == null ? List.of() : latest.decision().doubts(),
                latest == null ? null : latest.decision().deliveryDate(),
                state.forecastError(),
                item.lifecycle.isRunning() && item.provisional);
    }

    private static List<String> exceptions(ItemState state, List<Alert> alerts, List<String> breaches) {
        Stream<String> alerted = alerts.stream().map(alert -> switch (alert.cause()) {
            case SILENT_FEED -> "Silent feed";
            case STALLED -> "No order can be made";
            default -> "No plan can be made";
        });
        return Stream.of(
                        alerted,
                        breaches.stream().limit(1).map(_ -> "Breaks the supplier's terms"),
                        Attention.of(state).stream())
                .flatMap(each -> each)
                .toList();
    }
}
