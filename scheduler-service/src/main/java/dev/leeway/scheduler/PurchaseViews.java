package dev.leeway.scheduler;

import dev.leeway.events.Review;
import dev.leeway.events.Status;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.purchasing.Sheet;
import dev.leeway.messaging.store.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates a purchase order into what the API shows, and into the event that carries it. */
final class PurchaseViews {
    private PurchaseViews() {}

    static PurchaseOrderView of(Site site, Sheet sheet) {
        Supplier supplier = sheet.supplier();
        return new PurchaseOrderView(
                sheet.id(),
                site.name(),
                sheet.version(),
                supplier.name(),
                location(sheet),
                sheet.date(),
                sheet.deliveryDate(),
                sheet.orderDay(),
                site.isLive() ? sheet.cutOff() : null,
                sheet.timeZone(),
                sheet.committed() ? Status.COMMITTED : Status.DRAFT,
                review(sheet.review()),
                false,
                sheet.value(),
                supplier.minimumValue(),
                sheet.fee(),
                sheet.load(),
                sheet.totalLoad(),
                supplier.capacity(),
                supplier.shared(),
                sheet.nextDelivery(),
                sheet.ordered().size(),
                sheet.inDoubt() && sheet.review() == null,
                sheet.awaitsPlan(),
                sheet.warnings(),
                sheet.lines().stream()
                        .map(line -> new PurchaseOrderView.OrderedItem(
                                line.site(),
                                line.item(),
                                line.supplierCode(),
                                line.unit(),
                                line.step(),
                                line.packSize(),
                                line.packs(),
                                line.amount(),
                                line.proposed(),
                                line.edited(),
                                line.unitCost(),
                                line.value(),
                                line.load(),
                                line.onHand(),
                                line.shelfLife(),
                                line.reason(),
                                false,
                                List.of(),
                                null,
                                null,
                                false))
                        .toList());
    }

    static Purchases.Placed placed(Site site, Sheet sheet, int revision) {
        boolean stands = sheet.committed() && !sheet.ordered().isEmpty();
        return new Purchases.Placed(
                site.timeline(),
                site.name(),
                sheet.id(),
                revision,
                stands ? Status.COMMITTED : Status.CANCELLED,
                sheet.supplier().name(),
                location(sheet),
                sheet.date(),
                sheet.deliveryDate(),
                review(sheet.review()),
                sheet.ordered().stream()
                        .filter(_ -> stands)
                        .map(line -> new Purchases.PlacedLine(
                                line.item(),
                                line.supplierCode(),
                                line.unit(),
                                line.packSize(),
                                line.packs(),
                                line.amount(),
                                line.unitCost(),
                                line.value()))
                        .toList(),
                stands ? sheet.value() : 0,
                stands ? sheet.fee() : 0,
                stands ? sheet.load() : 0,
                stands ? sheet.warnings() : List.of());
    }

    static @Nullable Review review(@Nullable OrderReview review) {
        return review == null
                ? null
                : new Review(review.by(), review.time(), review.quantity() != null, review.reason());
    }

    private static @Nullable String location(Sheet sheet) {
        return sheet.location().isEmpty() ? null : sheet.location();
    }
}
