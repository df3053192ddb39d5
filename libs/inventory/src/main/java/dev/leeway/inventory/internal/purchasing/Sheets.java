package dev.leeway.inventory.internal.purchasing;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.inventory.internal.Words;
import dev.leeway.inventory.internal.purchasing.SupplierState.Commitment;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.Fees;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;

/** Puts a day's orders as people see them, and as each item is to book them. */
record Sheets(DayOrders orders) {
    private static final int MOST_NAMED = 3;

    Sheet of(PurchaseOrder order) {
        OpenDay day = orders.day;
        Supplier supplier = orders.supplier(order);
        Optional<Commitment> commitment = orders.commitment(order);
        List<Sheet.Line> lines = order.lines().stream().map(this::line).toList();
        long version = checksum(lines.stream()
                .filter(line -> line.quantity() > 0)
                .map(line -> List.of(line.site(), line.amount(), line.unitCost()))
                .toList());
        return new Sheet(
                orders.id(order),
                version,
                supplier,
                order.location(),
                day.date,
                order.deliveryDate(),
                order.orderDay(),
                orders.cutOff(order),
                day.line(order.lines().getFirst()).offer.timeZone(),
                commitment.isPresent(),
                commitment.map(Commitment::review).orElse(null),
                order.value(),
                order.isEmpty() ? 0 : supplier.fee(),
                order.load(),
                orders.purchase.loadWith(order),
                order.sequel().nextDelivery(),
                commitment.isEmpty()
                        && (!day.planning.isCurrent()
                                || day.linesOf(order).stream().anyMatch(line -> line.offer.provisional())),
                !orders.breaches(order).isEmpty() || day.planning.failure() != null,
                warnings(order),
                lines);
    }

    /** Of records whose text is the same in every process. */
    static long checksum(Object content) {
        var sum = new CRC32();
        sum.update(content.toString().getBytes(StandardCharsets.UTF_8));
        return sum.getValue();
    }

    private Sheet.Line line(PurchaseLine each) {
        Line line = orders.day.line(each);
        Item terms = each.terms();
        Edit edit = line.isOverridden() ? line.edit : null;
        Allotment proposal = orders.proposal(each);
        return new Sheet.Line(
                line.site,
                line.offer.product(),
                terms.supplierCode(),
                terms.unit(),
                terms.step(),
                terms.amount(terms.terms().packSize()),
                each.quantity(),
                each.amount(),
                terms.amount(proposal.quantity()),
                edit != null,
                terms.costs().unit(),
                Shelves.tidy(each.value()),
                Shelves.tidy(each.load()),
                Shelves.tidy(line.offer.proposal().stock().totalOnHand()),
                terms.shelfLife(),
                edit != null ? edit.reason() : proposal.note());
    }

    private List<String> warnings(PurchaseOrder order) {
        List<String> warnings = new ArrayList<>(orders.breaches(order));
        warnings.addAll(orders.commitment(order).map(Commitment::warnings).orElseGet(() -> gaps(order)));
        List<String> outdated = order.lines().stream()
                .filter(line -> !orders.day.line(line).isOverridden() && orders.isOutdated(line))
                .map(line -> Words.amount(line.terms(), orders.proposal(line).quantity()) + " of "
                        + orders.day.line(line).offer.product() + " in place of "
                        + Words.amount(line.terms(), line.quantity()))
                .toList();
        if (!outdated.isEmpty()) {
            warnings.add("The facts have changed since "
                    + (orders.commitment(order).isPresent() ? "it was committed" : "some lines were accepted")
                    + ". Leeway would now order " + some(outdated) + ".");
        }
        List<String> retired = products(order, line -> line.presence == Presence.RETIRED);
        if (!retired.isEmpty()) {
            warnings.add("It still has " + some(retired) + ", which Leeway no longer orders here. Set "
                    + (retired.size() == 1 ? "that line" : "those lines") + " to 0 if the supplier is not to deliver.");
        }
        List<String> others = orders.commitment(order).isPresent() || !orders.day.planning.isCurrent()
                ? List.of()
                : products(order, line -> !line.offer.supplier().equals(orders.supplier(order)));
        if (!others.isEmpty()) {
            warnings.add("The supplier has other terms for " + some(others)
                    + ", and the latest hold for all. Set its terms once for all its items.");
        }
        return warnings;
    }

    /** What a draft could not rest on. */
    List<String> gaps(PurchaseOrder order) {
        List<String> gaps = new ArrayList<>();
        List<String> late = products(order, line -> line.presence == Presence.LATE);
        if (!late.isEmpty() && order.orderDay()) {
            gaps.add("The stock of " + some(late)
                    + " is estimated from the forecast, as the day before had not closed.");
        }
        String failure = orders.day.planning.failure();
        if (failure != null) {
            gaps.add("It could not be worked out from the latest facts. " + failure);
        }
        return gaps;
    }

    private List<String> products(PurchaseOrder order, Predicate<Line> which) {
        return orders.day.linesOf(order).stream()
                .filter(which)
                .map(line -> line.offer.product())
                .toList();
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** For each line. A draft's carry no fee, so that an edit disturbs only the items whose quantities move. */
    List<Share> shares(PurchaseOrder order) {
        Optional<Commitment> commitment = orders.commitment(order);
        double[] fees = Fees.shares(
                commitment.isEmpty() || order.isEmpty()
                        ? 0
                        : orders.supplier(order).fee(),
                feeWeights(order));
        List<String> breaches = orders.breaches(order);
        OrderReview acceptance = commitment.map(Commitment::review).orElse(null);
        List<Share> shares = new ArrayList<>();
        for (PurchaseLine each : order.lines()) {
            Line line = orders.day.line(each);
            Allotment proposal = orders.proposal(each);
            Edit edit = line.edit;
            shares.add(new Share(
                    new Allotment(
                            proposal.date(),
                            proposal.quantity(),
                            proposal.covers(),
                            fees[shares.size()],
                            proposal.note()),
                    each.quantity(),
                    each.terms().step(),
                    commitment.isPresent(),
                    edit == null ? acceptance : edit.review(orders.day.date, each.terms()),
                    line.reviews,
                    edit == null ? List.of() : breaches));
        }
        return shares;
    }

    /** A retired item books nothing, so the others bear its part. */
    private double[] feeWeights(PurchaseOrder order) {
        Predicate<PurchaseLine> books = line -> orders.day.line(line).presence != Presence.RETIRED;
        boolean any = order.lines().stream().filter(books).anyMatch(line -> line.quantity() > 0);
        return order.lines().stream()
                .mapToDouble(line -> !books.test(line) ? 0 : any ? Fees.weight(line.terms(), line.amount()) : 1)
                .toArray();
    }
}
