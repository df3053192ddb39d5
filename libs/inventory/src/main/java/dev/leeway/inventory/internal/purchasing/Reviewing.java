package dev.leeway.inventory.internal.purchasing;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.internal.Doubts;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.Shelves;
import dev.leeway.inventory.internal.Words;
import dev.leeway.inventory.internal.purchasing.SupplierState.Commitment;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What people do to one live purchase order. */
record Reviewing(DayOrders orders, PurchaseOrder order, Instant now, List<SupplierOutput> outputs) {
    private static final String NO_REASON = "Changed on the purchase order";

    void edit(SupplierInput.Edited input) {
        PurchaseLine was = named(input.item());
        Line line = orders.day.line(was);
        Item terms = was.terms();
        if (line.committed == null && !orders.isPlanned(was) && orders.day.planning.failure() == null) {
            throw notPlanned();
        }
        Double amount = input.amount();
        if (amount == null && line.edit == null) {
            doubt("Nobody has changed the line of " + line.offer.product() + ", so there is nothing to undo.");
        }
        int quantity = amount == null ? 0 : Doubts.steps(amount, terms);
        orders.day.edit(
                line,
                amount == null
                        ? null
                        : new Edit(
                                input.id(),
                                input.by(),
                                now,
                                terms.amount(quantity),
                                true,
                                input.reason().isBlank() ? NO_REASON : input.reason(),
                                false));
        var after = new DayOrders(orders.day, orders.purchase.supplier());
        PurchaseOrder changed = same(after);
        Map<String, PurchaseLine> lines = after.purchase.orders().stream()
                .flatMap(each -> each.lines().stream())
                .collect(Collectors.toMap(PurchaseLine::item, each -> each));
        List<SupplierOutput.Move> moved = new ArrayList<>();
        for (PurchaseOrder each : orders.purchase.orders()) {
            for (PurchaseLine before : each.lines()) {
                PurchaseLine later = Objects.requireNonNull(lines.get(before.item()));
                if (later.quantity() != before.quantity() && !before.item().equals(was.item())) {
                    moved.add(new SupplierOutput.Move(
                            each.location().equals(order.location())
                                    ? orders.day.line(before).offer.product()
                                    : before.item(),
                            before.amount(),
                            later.amount()));
                }
            }
        }
        Doubts.ofOverride(
                        quantity,
                        terms,
                        orders.day.date,
                        orders.proposal(was).quantity(),
                        line.offer
                                .proposal()
                                .forecast()
                                .day(OrderDays.leadTime(terms, orders.day.date))
                                .mean())
                .forEach(this::doubt);
        after.breaches(changed).forEach(this::doubt);
        int ordered = Objects.requireNonNull(lines.get(was.item())).quantity();
        if (line.committed != null && ordered != was.quantity()) {
            doubt("The order is committed, so this amends it. Tell "
                    + orders.supplier(order).name() + ".");
        }
        Sheet sheet = new Sheets(after).of(changed);
        outputs.add(new SupplierOutput.Done(
                sheet,
                (amount == null ? "Undid the change of " : "Changed ") + line.offer.product() + " on "
                        + sheet.inWords(),
                Words.amount(terms, was.quantity()),
                Words.amount(terms, ordered),
                Shelves.tidy(after.purchase.cost() - orders.purchase.cost()),
                moved));
    }

    private PurchaseLine named(String item) {
        return order.lines().stream()
                .filter(each -> List.of(
                                each.item(),
                                orders.day.line(each).site,
                                orders.day.line(each).offer.product())
                        .contains(item))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "item",
                        "'" + item + "' is not on this order",
                        Closest.remedy(
                                item,
                                orders.day.linesOf(order).stream()
                                        .map(line -> line.offer.product())
                                        .toList())));
    }

    private PurchaseOrder same(DayOrders after) {
        return after.purchase.orders().stream()
                .filter(each -> after.id(each).equals(orders.id(order)))
                .findFirst()
                .orElseThrow();
    }

    void accept(SupplierInput.Accepted input) {
        var sheets = new Sheets(orders);
        Sheet shown = sheets.of(order);
        if (shown.version() != input.version()) {
            throw new BadInputException("Somebody or something has changed " + shown.inWords()
                    + " since it was shown. Look at it again, and then accept it.");
        }
        OrderReview earlier = shown.review();
        if (earlier != null) {
            doubt(earlier.by() + " has accepted it already.");
            return;
        }
        var review = new OrderReview(input.id(), input.by(), now, orders.day.date, null, "");
        Commitment was = orders.commitment(order).orElse(null);
        if (was != null) {
            orders.day.commitments.set(
                    orders.day.commitments.indexOf(was),
                    new Commitment(was.supplier(), was.order(), review, false, was.warnings()));
        } else if (order.lines().stream().allMatch(orders::isPlanned) || orders.day.planning.failure() != null) {
            orders.commit(order, review, false, sheets.gaps(order));
        } else {
            throw notPlanned();
        }
        orders.breaches(order).forEach(this::doubt);
        int count = shown.ordered().size();
        done(
                shown,
                "Accepted " + shown.inWords() + ": " + count + (count == 1 ? " line" : " lines") + ", worth "
                        + Words.money(shown.value()));
    }

    void reopen() {
        Sheet sheet = new Sheets(orders).of(order);
        String name = sheet.inWords();
        Commitment was = orders.commitment(order).orElse(null);
        if (was == null) {
            doubt("It is a draft already.");
            return;
        }
        List<Line> lines = orders.day.linesOf(order);
        if (!orders.cutOff(order).isAfter(now) || lines.stream().noneMatch(Line::isUnderWay)) {
            throw new BadInputException("It is too late to reopen " + name
                    + ": its cut-off has passed, or its items have closed the day. Change its lines to amend it.");
        }
        for (Line line : lines) {
            Edit edit = line.edit;
            if (line.presence == Presence.MOVED) {
                throw new BadInputException(line.offer.product() + " has got another supplier since " + name
                        + " was committed, so it cannot be reopened. Change its lines to amend it.");
            }
            line.edit = edit == null || !edit.overridden()
                    ? null
                    : new Edit(edit.id(), edit.by(), edit.time(), edit.amount(), true, edit.reason(), false);
            line.basis = null;
        }
        orders.day.reopen(was);
        lines.stream()
                .filter(line -> line.presence == Presence.RETIRED && line.edit == null)
                .forEach(line -> {
                    orders.day.remove(line.item(), now);
                    outputs.add(new SupplierOutput.Allotted(line.site, Share.nothing(line.offer, false, line.reviews)));
                });
        if (!order.isEmpty()) {
            doubt("If the order has gone to " + orders.purchase.supplier().name() + " already, tell them to wait.");
        }
        done(sheet, "Reopened " + name);
    }

    private void done(Sheet sheet, String summary) {
        outputs.add(new SupplierOutput.Done(sheet, summary, null, null, 0, List.of()));
    }

    private static BadInputException notPlanned() {
        return new BadInputException("The order is still being worked out. Try again in a moment.");
    }

    private void doubt(String text) {
        outputs.add(new SupplierOutput.Doubt(text));
    }
}
