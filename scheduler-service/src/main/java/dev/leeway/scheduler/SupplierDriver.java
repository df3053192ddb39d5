package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Payload;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.Status;
import dev.leeway.events.internal.Packed;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.views.LineChange;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.inventory.internal.purchasing.Edit;
import dev.leeway.inventory.internal.purchasing.Notice;
import dev.leeway.inventory.internal.purchasing.Share;
import dev.leeway.inventory.internal.purchasing.Sheet;
import dev.leeway.inventory.internal.purchasing.SupplierInput;
import dev.leeway.inventory.internal.purchasing.SupplierOutput;
import dev.leeway.inventory.internal.purchasing.SupplierState;
import dev.leeway.inventory.internal.purchasing.SupplierStep;
import dev.leeway.inventory.internal.supply.Proposal;
import dev.leeway.messaging.store.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the events of a supplier's site into inputs of its {@link SupplierStep}, and stores and sends what comes out.
 *
 * <p>The step's state is as large as all its items' proposals, so it lies in the journal. A proposal is only queued there,
 * and a whole burst of them makes one step.
 */
final class SupplierDriver {
    /** A burst of live proposals is over after so long without one. */
    private static final Duration QUIET = Duration.ofMillis(400);

    private static final Duration LONGEST_BURST = Duration.ofSeconds(3);

    /**
     * @param queued how many notices wait in the journal, and since when
     * @param awaited see {@link SupplierState#awaited}
     * @param sent how many events there have been, which tells them apart
     */
    record Stored(
            int version,
            int queued,
            Instant queuedSince,
            int awaited,
            @Nullable Instant tickAt,
            long sent) {
        static final Stored NEW = new Stored(1, 0, Instant.EPOCH, 1, null, 0);
    }

    /** All that lists need of the site. Showing it tells the page of a change. */
    record Summary(String site) {}

    private final Site site;
    private int queued;
    private Instant queuedSince;
    private int awaited;
    private @Nullable Instant tickAt;
    private long sent;

    SupplierDriver(Site site) {
        this.site = site;
        Stored stored = site.state(Stored.class).orElse(Stored.NEW);
        queued = stored.queued();
        queuedSince = stored.queuedSince();
        awaited = stored.awaited();
        tickAt = stored.tickAt();
        sent = stored.sent();
    }

    void take(Event event) {
        String author = site.author().orElse(ItemReporting.UNSIGNED);
        switch (event.payload()) {
            case SupplierEvents.Noticed noticed -> queue(noticed.unpacked());
            case SupplierEvents.PurchasePlanned planned -> step(planned.unpacked());
            case Purchases.LineChanged line ->
                review(
                        event,
                        new SupplierInput.Edited(
                                line.order(), line.item(), line.amount(), event.id(), author, line.reason()),
                        line.reason());
            case Purchases.Accepted accepted ->
                review(event, new SupplierInput.Accepted(accepted.order(), accepted.version(), event.id(), author), "");
            case Purchases.Reopened reopened -> review(event, new SupplierInput.Reopened(reopened.order()), "");
            default ->
                throw new BadInputException(
                        site.name(),
                        "a supplier takes no " + EventType.of(event.payload()).id(),
                        "Name an item or a farm");
        }
        save();
    }

    void wake() {
        step(new SupplierInput.Tick());
        save();
    }

    private void queue(Notice notice) {
        queuedSince = queued == 0 ? site.now() : queuedSince;
        site.write(Book.NOTICES, queued++, notice);
        Edit edit = notice.edit();
        // Whoever overrides an item is to hear at once what that does to its supplier's order.
        boolean urgent = site.isLive()
                ? site.author().isPresent() && edit != null && edit.overridden()
                : queued >= awaited || notice.offer() == null;
        if (urgent) {
            takeQueued();
        }
    }

    private void takeQueued() {
        List<Notice> notices = IntStream.range(0, queued)
                .mapToObj(
                        number -> site.read(Book.NOTICES, number, Notice.class).orElseThrow())
                .toList();
        queued = 0;
        if (!notices.isEmpty()) {
            run(new SupplierInput.Noticed(notices), site.now());
        }
    }

    private void step(SupplierInput input) {
        takeQueued();
        run(input, site.now());
    }

    private void review(Event event, SupplierInput input, String reason) {
        if (!site.isLive()) {
            throw EventType.of(event.payload()).onlyLive();
        }
        takeQueued();
        for (SupplierOutput output : run(input, Collections.min(List.of(site.causedAt(), site.now())))) {
            if (output instanceof SupplierOutput.Done done) {
                Records.change(
                        site,
                        "review",
                        site.author().orElse(ItemReporting.UNSIGNED),
                        done.summary(),
                        done.before(),
                        done.after(),
                        reason);
                site.answer(new LineChange(
                        false,
                        List.of(),
                        done.costChange(),
                        done.moved().stream()
                                .map(move -> new LineChange.Moved(move.item(), move.before(), move.after()))
                                .toList(),
                        site.isTrial() ? PurchaseViews.of(site, done.order()) : null));
            }
        }
    }

    private List<SupplierOutput> run(SupplierInput input, Instant now) {
        SupplierState before =
                site.read(Book.PURCHASES, 0, SupplierState.class).orElseGet(() -> SupplierState.start(site.isLive()));
        SupplierStep.Result result = SupplierStep.take(before, input, now);
        if (!result.state().equals(before)) {
            site.write(Book.PURCHASES, 0, result.state());
        }
        awaited = result.state().awaited();
        tickAt = result.tickAt();
        result.outputs().forEach(this::carryOut);
        return result.outputs();
    }

    private void carryOut(SupplierOutput output) {
        switch (output) {
            case SupplierOutput.PlanWanted(LocalDate date, long number, List<Proposal> proposals) ->
                send(new SupplierEvents.PurchaseWanted(
                        site.timeline(), site.name(), date, number, Packed.of(proposals.stream())));
            case SupplierOutput.Allotted(String item, Share share) ->
                send(SupplierEvents.Allotted.of(site.timeline(), item, site.name(), share));
            case SupplierOutput.Failed(String item, String reason) ->
                send(new PlanRefused(site.timeline(), item, reason, null));
            case SupplierOutput.Changed(Sheet order) -> {
                PurchaseOrderView view = PurchaseViews.of(site, order);
                put(view, view.status());
            }
            case SupplierOutput.Dropped(UUID order) ->
                site.find(PurchaseRow.class, PurchaseRow.id(site.timeline(), order))
                        .ifPresent(row -> put(row.view(), Status.CANCELLED));
            case SupplierOutput.Placed(Sheet order, int revision) -> send(PurchaseViews.placed(site, order, revision));
            case SupplierOutput.Doubt(String text) -> site.warn(text);
            case SupplierOutput.Done _ -> {}
        }
    }

    private void put(PurchaseOrderView order, Status status) {
        site.put(new PurchaseRow(site, order, status));
        site.show(new Summary(site.name()), 0);
    }

    private void send(Payload payload) {
        site.publish(payload, site.name(), sent++);
    }

    private void save() {
        site.keep(new Stored(Stored.NEW.version(), queued, queuedSince, awaited, tickAt, sent));
        Stream<Instant> burst = queued > 0 && site.isLive()
                ? Stream.of(site.now().plus(QUIET), queuedSince.plus(LONGEST_BURST))
                : Stream.empty();
        site.wakeAt(Stream.concat(burst, Stream.ofNullable(tickAt))
                .min(Comparator.naturalOrder())
                .orElse(null));
    }
}
