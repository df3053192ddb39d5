package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Default;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.internal.DayOrder;
import dev.leeway.inventory.internal.ItemDay;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.Order;
import dev.leeway.inventory.internal.OrderReview;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.purchasing.Edit;
import dev.leeway.inventory.internal.purchasing.Notice;
import dev.leeway.inventory.internal.purchasing.Offer;
import dev.leeway.inventory.internal.purchasing.Share;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.inventory.internal.supply.Purchase;
import dev.leeway.messaging.store.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Carries an item's proposals and reviews to its supplier's site, and that site's answers to the item's step. */
final class SupplierLink {
    /** How long a live day that is over waits for its purchase order. That is committed sooner, unless something is down. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /**
     * All is about one day.
     *
     * @param supplier the site that was told of it; null if none was, or the item has left it
     * @param told tells the last notice from any other
     * @param answered whether a share has come
     * @param holder the site whose committed order has some of the item. It keeps the day, whatever becomes of the terms.
     * @param breaches the supplier's terms that the order breaks, if a person has settled this item's line
     * @param ahead the lines that a supplier committed for later days before the item left it
     * @param sent how many notices there have been on any day, which tells them apart
     */
    record Stored(
            @Nullable LocalDate date,
            @Nullable String supplier,
            @Nullable UUID told,
            @Default("0") long reviews,
            @Nullable Edit edit,
            boolean answered,
            boolean committed,
            @Nullable String holder,
            @Nullable Instant waitingSince,
            @Default("[]") List<String> breaches,
            @Default("0") long sent,
            @Default("[]") List<Ahead> ahead) {
        static final Stored NONE =
                new Stored(null, null, null, 0, null, false, false, null, null, List.of(), 0, List.of());
    }

    record Ahead(String from, Share share) {}

    private final RunningItem item;
    private final Site site;
    private @Nullable LocalDate date;
    private @Nullable String supplier;
    private @Nullable UUID told;
    private long reviews;
    private @Nullable Edit edit;
    private boolean answered;
    private boolean committed;
    private @Nullable String holder;
    private @Nullable Instant waitingSince;
    private List<String> breaches;
    private long sent;
    private final List<Ahead> ahead;

    SupplierLink(RunningItem item, Site site, Stored stored) {
        this.item = item;
        this.site = site;
        date = stored.date();
        supplier = stored.supplier();
        told = stored.told();
        reviews = stored.reviews();
        edit = stored.edit();
        answered = stored.answered();
        committed = stored.committed();
        holder = stored.holder();
        waitingSince = stored.waitingSince();
        breaches = stored.breaches();
        sent = stored.sent();
        ahead = new ArrayList<>(stored.ahead());
    }

    Stored stored() {
        return new Stored(
                date,
                supplier,
                told,
                reviews,
                edit,
                answered,
                committed,
                holder,
                waitingSince,
                breaches,
                sent,
                List.copyOf(ahead));
    }

    List<String> breaches() {
        return isOfToday() ? breaches : List.of();
    }

    boolean isOfToday() {
        return item.state.today().equals(date);
    }

    /** Tells the supplier of whatever has changed. */
    void follow() {
        Item terms = terms();
        boolean stopped = item.state.retired() || !item.lifecycle.isRunning();
        String wanted = stopped || terms.supplier() == null ? null : siteOf(terms);
        if (wanted == null && supplier == null && ahead.isEmpty()) {
            return;
        }
        if (!isOfToday()) {
            nextDay(wanted);
        }
        if (holder != null && !holder.equals(wanted)) {
            send(holder, null, stopped);
            supplier = holder;
            return;
        }
        if (stopped && supplier != null) {
            // That site may keep a line that a person settled, and must hear if the item comes back under another.
            send(supplier, null, true);
            return;
        }
        if (!Objects.equals(supplier, wanted)) {
            if (supplier != null) {
                send(supplier, null, false);
            }
            supplier = wanted;
            answered = false;
            committed = false;
            breaches = List.of();
            reviewed();
        }
        if (wanted != null) {
            offer(terms).ifPresent(offer -> send(wanted, offer, false));
        }
    }

    /** An item that starts again on another day never books the one that was open. */
    private void nextDay(@Nullable String wanted) {
        LocalDate before = date;
        boolean booked = supplier != null && before != null && item.hasClosed(before);
        if (supplier != null && !booked) {
            send(supplier, null, true);
        }
        date = item.state.today();
        if (supplier != null && booked && !supplier.equals(wanted)) {
            send(supplier, null, item.state.retired());
        }
        supplier = wanted;
        reviews = 0;
        edit = null;
        answered = false;
        committed = false;
        holder = null;
        waitingSince = null;
        breaches = List.of();
        if (!reviewsInForce().isEmpty()) {
            reviewed();
        }
        List<Ahead> due = ahead.stream()
                .filter(each -> !each.share.date().isAfter(item.state.today()))
                .toList();
        ahead.removeAll(due);
        due.forEach(each -> take(each.from, each.share));
    }

    /** A replay's item has failed, so those that are ordered with it must not wait. */
    void fail() {
        Item terms = terms();
        if (terms.supplier() != null) {
            date = item.state.today();
            send(siteOf(terms), null, true);
        }
    }

    /** A person has reviewed the open day's order on the item itself, or taken a review back. */
    void reviewed() {
        Order order = item.state.orderInForce().orElse(null);
        OrderReview review = order == null ? null : order.review();
        if (!isOfToday()) {
            return;
        }
        reviews++;
        edit = order == null || review == null
                ? null
                : new Edit(
                        review.id(),
                        review.by(),
                        review.time(),
                        terms().amount(order.quantity()),
                        review.quantity() != null,
                        review.reason(),
                        true);
    }

    void take(SupplierEvents.Allotted allotted) {
        take(allotted.from(), allotted.unpacked());
    }

    private void take(String from, Share share) {
        boolean holds = share.committed() && share.quantity() > 0;
        if (!site.isLive()) {
            item.take(new ItemInput.Allotted(share.proposed()));
            answered |= share.date().equals(date);
        } else if (share.date().isAfter(item.state.today())) {
            ahead.removeIf(each -> each.from.equals(from) && each.share.date().equals(share.date()));
            if (holds) {
                ahead.add(new Ahead(from, share));
            }
        } else if (share.date().isBefore(item.state.today())) {
            item.take(new ItemInput.Purchased(share));
        } else if (counts(from, share)) {
            if (supplier != null && !from.equals(supplier)) {
                send(supplier, null, true);
            }
            List<UUID> before = reviewsInForce();
            item.take(new ItemInput.Purchased(share));
            before.stream().filter(id -> !reviewsInForce().contains(id)).forEach(id -> Records.withdrawn(site, id));
            supplier = from;
            holder = holds ? from : null;
            answered = true;
            committed = share.committed();
            breaches = share.breaches();
        }
    }

    /** A supplier that the item has just left may have committed its line before it heard. */
    private boolean counts(String from, Share share) {
        return from.equals(supplier)
                ? share.seen() >= reviews
                : holder == null && share.committed() && share.quantity() > 0;
    }

    private List<UUID> reviewsInForce() {
        return item.state.order().commitments().stream()
                .map(DayOrder.Commitment::review)
                .filter(Objects::nonNull)
                .map(OrderReview::id)
                .toList();
    }

    /** Whether the item's draft is about to be replaced by its part of its supplier's order. */
    boolean isAwaited() {
        return supplier != null
                && !committed
                && !isAnswered()
                && PlainTerms.isBound(item.state.day().terms());
    }

    boolean isAnswered() {
        return isOfToday() && answered;
    }

    /**
     * Whether a live day that is over should stay open for now. After its cut-off it waits for the order to be committed, so
     * that days which catch up are ordered as in a backtest. One that is closed early needs only a draft.
     */
    boolean holdsUp() {
        follow();
        Item terms = item.state.day().terms();
        if (supplier == null
                || committed
                || (cutOff(terms).isAfter(site.now()) && (answered || !PlainTerms.isBound(terms)))) {
            return false;
        }
        Instant since = Objects.requireNonNullElse(waitingSince, site.now());
        waitingSince = since;
        boolean waits = site.now().isBefore(since.plus(PATIENCE));
        if (waits) {
            site.wakeAt(since.plus(PATIENCE));
        }
        return waits;
    }

    /** It holds what the facts call for. A person's word goes beside it, so that the supplier can go back to it. */
    private Optional<Offer> offer(Item terms) {
        ItemState state = item.state;
        Decision own = state.order().proposal();
        boolean bound = PlainTerms.isBound(terms);
        int expected = item.lifecycle.itemsOrderedTogether(state.today());
        if (!site.isLive() && expected == 0) {
            throw new BadInputException(
                    terms.name(),
                    "its replay does not say how many items are ordered with it",
                    "Give 'replay.together' in its registration");
        }
        String prefix = terms.deliverTo() + "/";
        return state.proposal()
                .map(proposal -> new Offer(
                        new Proposal(
                                terms,
                                proposal.stock(),
                                proposal.forecast(),
                                bound || own == null ? null : own.quantity()),
                        item.location == null
                                        && item.item.startsWith(prefix)
                                        && !terms.deliverTo().isEmpty()
                                ? item.item.substring(prefix.length())
                                : item.item,
                        item.routine.timeZone(),
                        cutOff(terms),
                        item.provisional || (!bound && state.awaitsPlan()),
                        expected,
                        ahead.stream()
                                .filter(each -> !each.from.equals(supplier))
                                .map(each -> each.share.date())
                                .toList()));
    }

    /** The supplier's, if that falls within the item's first business day of the period, and else that day's or the period's end. */
    private Instant cutOff(Item terms) {
        ItemDay day = item.state.day();
        LocalTime time = terms.supplier() == null ? null : terms.supplier().cutOff();
        if (time == null) {
            return item.routine.endOf(day.after(1).minusDays(1));
        }
        ZonedDateTime cutOff = day.date().atTime(time).atZone(item.routine.timeZone());
        boolean nextMorning =
                !cutOff.toInstant().isAfter(item.routine.endOf(day.date().minusDays(1)));
        return Collections.min(
                List.of((nextMorning ? cutOff.plusDays(1) : cutOff).toInstant(), item.routine.endOf(day.date())));
    }

    /** Named and addressed as the event has the item, since its terms may be those of a whole chain. */
    private Item terms() {
        Item terms = item.state.day().terms();
        return terms.supplier() == null
                ? terms
                : terms.toBuilder()
                        .name(name())
                        .deliverTo(Objects.requireNonNullElse(item.location, terms.deliverTo()))
                        .build();
    }

    private String name() {
        return item.location == null ? item.item : item.location + "/" + item.item;
    }

    private static String siteOf(Item terms) {
        Purchase.Group group = Purchase.Group.of(terms);
        return Names.supplier(group.supplier(), group.location());
    }

    private void send(String to, @Nullable Offer offer, boolean retired) {
        var notice = new Notice(site.name(), name(), Objects.requireNonNull(date), offer, retired, reviews, edit);
        UUID fingerprint = UUID.nameUUIDFromBytes(Json.bytes(List.of(to, notice)));
        if (!fingerprint.equals(told)) {
            told = fingerprint;
            answered &= offer == null;
            site.publish(SupplierEvents.Noticed.of(site.timeline(), to, notice), site.name(), sent++);
        }
    }
}
