package dev.leeway.inventory.internal.purchasing;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.joint.JointPlanner;
import dev.leeway.inventory.internal.purchasing.SupplierState.Commitment;
import dev.leeway.inventory.internal.purchasing.SupplierState.Presence;
import dev.leeway.inventory.internal.purchasing.SupplierState.Shown;
import dev.leeway.inventory.internal.supply.Allotment;
import dev.leeway.inventory.internal.supply.Chooser;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.inventory.internal.supply.PurchaseLine;
import dev.leeway.inventory.internal.supply.PurchaseOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One date's lines, plan and commitments during one step. */
final class OpenDay {
    final LocalDate date;
    /** By {@linkplain PurchaseLine#item item}. */
    final Map<String, Line> lines = new TreeMap<>();

    final List<Commitment> commitments = new ArrayList<>();
    final Map<UUID, Shown> shown = new TreeMap<>();
    final Instant openedAt;
    Instant joinedAt = Instant.EPOCH;
    Planning planning = Planning.NONE;

    OpenDay(LocalDate date, Instant openedAt) {
        this.date = date;
        this.openedAt = openedAt;
    }

    OpenDay(SupplierState.Day day) {
        this(day.date(), day.openedAt());
        day.members().stream().map(Line::new).forEach(line -> lines.put(line.item(), line));
        commitments.addAll(day.commitments());
        day.shown().forEach(each -> shown.put(each.order(), each));
        joinedAt = day.joinedAt();
        planning = day.planning();
    }

    SupplierState.Day stored() {
        return new SupplierState.Day(
                date,
                lines.values().stream().map(Line::stored).toList(),
                planning,
                List.copyOf(commitments),
                List.copyOf(shown.values()),
                openedAt,
                joinedAt);
    }

    Line line(PurchaseLine planned) {
        return Objects.requireNonNull(lines.get(planned.item()));
    }

    List<Line> linesOf(PurchaseOrder order) {
        return order.lines().stream().map(this::line).toList();
    }

    boolean has(Presence presence) {
        return lines.values().stream().anyMatch(line -> line.presence == presence);
    }

    boolean hasDraft() {
        return lines.values().stream().anyMatch(line -> line.committed == null);
    }

    /** All under the same terms of the supplier, although a change of those reaches the items one by one. */
    List<Proposal> proposals(Supplier supplier) {
        return lines.values().stream()
                .map(line -> line.offer.proposal())
                .map(each -> supplier.equals(each.terms().supplier())
                        ? each
                        : new Proposal(under(supplier, each.terms()), each.stock(), each.forecast(), each.settled()))
                .toList();
    }

    private static Item under(Supplier supplier, Item terms) {
        try {
            return terms.toBuilder().supplier(supplier).build();
        } catch (BadInputException unfit) {
            // The planner then refuses the terms by name, which the order shows.
            return terms;
        }
    }

    /** Without the optimiser. A failure is shown on the orders, and never holds up a cut-off. */
    void planQuickly(Supplier supplier) {
        try {
            planning = planning.with(JointPlanner.plan(proposals(supplier), Chooser.QUICK), null);
        } catch (RuntimeException e) {
            planning = planning.with(null, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    void offer(String site, Offer offer, Presence presence, Instant now) {
        Line line = lines.get(offer.terms().name());
        if (line == null || !line.offer.proposal().equals(offer.proposal())) {
            planning = planning.changed(now);
        }
        if (line == null) {
            line = new Line(site, offer, presence);
            lines.put(line.item(), line);
            join(line);
            return;
        }
        // The item waits to hear what came of its offer, even if that is nothing new.
        line.told = null;
        line.offer = offer;
        line.presence = presence;
    }

    /** An item that comes after its order was committed is on it with nothing. */
    private void join(Line line) {
        Item terms = line.offer.terms();
        for (int i = 0; i < commitments.size(); i++) {
            Commitment was = commitments.get(i);
            PurchaseOrder order = was.order();
            if (order.location().equals(terms.deliverTo())
                    && (was.supplier().bindsItems()
                            || order.deliveryDate().equals(OrderDays.deliveryDate(terms, date)))) {
                line.committed = missed(terms, date);
                line.basis = 0;
                commitments.set(
                        i,
                        was.with(Stream.concat(order.lines().stream(), Stream.of(DayOrders.unplanned(terms)))
                                .sorted(Comparator.comparing(PurchaseLine::item))
                                .toList()));
                return;
            }
        }
    }

    static Allotment missed(Item terms, LocalDate date) {
        return new Allotment(
                date,
                0,
                OrderDays.served(terms, date),
                0,
                "The order to " + Objects.requireNonNull(terms.supplier()).name()
                        + " was committed before this item joined it.");
    }

    /** A line that is settled above nothing stays, since the supplier may have it already. */
    void leave(String item, boolean books, Instant now) {
        Line line = lines.get(item);
        if (line == null || line.presence == Presence.CLOSED || (line.presence == Presence.MOVED && books)) {
            return;
        }
        boolean ordered =
                line.edit != null ? line.edit.amount() > 0 : line.committed != null && line.committed.quantity() > 0;
        boolean moves = books && line.presence != Presence.LATE;
        if (ordered && (line.committed != null || !moves)) {
            line.presence = moves ? Presence.MOVED : Presence.RETIRED;
        } else {
            remove(item, now);
        }
    }

    void remove(String item, Instant now) {
        lines.remove(item);
        planning = planning.changed(now);
        commitments.replaceAll(each -> each.with(each.order().lines().stream()
                .filter(line -> !line.item().equals(item))
                .toList()));
        commitments.removeIf(each -> each.order().lines().isEmpty());
    }

    void close(String item) {
        Line line = lines.get(item);
        if (line != null && (line.presence == Presence.OPEN || line.presence == Presence.MOVED)) {
            line.presence = Presence.CLOSED;
            line.closedAt = line.told != null && planning.isCurrent() ? Integer.valueOf(line.told.quantity()) : null;
        }
    }

    void edit(Line line, @Nullable Edit edit) {
        line.edit = edit;
        if (line.committed == null) {
            Purchase plan = planning.plan();
            line.basis = edit == null || plan == null
                    ? null
                    : plan.orders().stream()
                            .flatMap(order -> order.lines().stream())
                            .filter(each -> each.item().equals(line.item()))
                            .map(PurchaseLine::quantity)
                            .findFirst()
                            .orElse(null);
        }
    }

    void reopen(Commitment commitment) {
        commitments.remove(commitment);
        for (Line line : linesOf(commitment.order())) {
            line.committed = null;
        }
    }
}
