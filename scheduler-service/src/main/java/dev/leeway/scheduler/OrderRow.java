package dev.leeway.scheduler;

import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.OrderLine;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item's order of one day. Its ledger is empty until the day is closed. */
@Entity
@Table(name = "orders")
class OrderRow extends LedgerRow {
    @Nullable
    String location;

    String item;
    LocalDate date;

    @Enumerated(EnumType.STRING)
    Status status;

    int quantity;
    int proposed;
    double onHand;
    double forecastMean;
    double forecastSd;

    /** One on each line. */
    String warnings;

    @Nullable
    ReviewColumns review;

    String reason;
    boolean closed;

    @Enumerated(EnumType.STRING)
    Period period;

    @Nullable
    LocalDate deliveryDate;

    boolean needsReview;

    /** One on each line. */
    String doubts;

    double step;

    @Nullable
    String unit;

    @Nullable
    String supplier;

    OrderRow() {}

    OrderRow(Site site, DayEntry entry) {
        super(
                site,
                site.rowId(entry.order().date()),
                entry.outcome() == null ? Ledger.EMPTY : entry.outcome().ledger());
        ItemDecisions.Ordered order = entry.order();
        Decision decision = order.decision();
        location = order.location();
        item = order.item();
        date = order.date();
        status = order.status();
        quantity = order.quantity();
        proposed = decision.quantity();
        onHand = decision.stock().totalOnHand();
        forecastMean = decision.forecastMean();
        forecastSd = decision.forecastSd();
        warnings = String.join("\n", order.warnings());
        review = ReviewColumns.of(order.review());
        reason = decision.reason();
        closed = entry.outcome() != null;
        period = order.period();
        deliveryDate = decision.deliveryDate();
        needsReview = order.awaitsReview();
        doubts = String.join("\n", decision.doubts());
        step = order.step();
        unit = order.unit() == null ? null : Texts.storable(order.unit());
        supplier = order.supplier();
    }

    /** {@code exceptions} are the item's own if this is its latest order, and else null. */
    OrderLine view(@Nullable String exceptions) {
        Review reviewed = review == null ? null : review.review();
        return new OrderLine(
                site,
                location,
                item,
                date,
                status,
                quantity,
                proposed,
                onHand,
                forecastMean,
                forecastSd,
                Objects.requireNonNullElse(exceptions, warnings).lines().toList(),
                reviewed,
                reviewed != null && reviewed.overridden() ? reviewed.reason() : reason,
                closed ? ledger() : null,
                period,
                deliveryDate,
                needsReview,
                doubts.lines().toList(),
                step,
                Shelves.tidy(quantity * step),
                Shelves.tidy(proposed * step),
                unit,
                supplier);
    }
}
