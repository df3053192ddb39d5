package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.Names;
import dev.leeway.events.Status;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.inventory.internal.DayBooks;
import dev.leeway.inventory.internal.ItemFact;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemOutput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.ItemStep;
import dev.leeway.inventory.internal.KeptFacts;
import dev.leeway.inventory.internal.Order;
import dev.leeway.inventory.internal.Plans;
import dev.leeway.inventory.internal.StockBook;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An item during one event: gives inputs to its {@link ItemStep}, and stores and sends what comes out. */
final class RunningItem {
    /** More attention than any number of other exceptions gives. */
    private static final int REVIEW_FIRST = 100;

    final Site site;
    final Lifecycle lifecycle;
    final SupplierLink supplier;
    final @Nullable String location;
    final String item;
    long revision;
    ItemInputs.Routine routine;
    ItemState state;

    @Nullable
    Instant openedAt;

    @Nullable
    Instant unansweredSince;

    boolean provisional;
    int needingReview;

    private final DecisionMetrics metrics;
    private final StoredPlans storedPlans;
    private final Plans loadedPlans;
    private @Nullable DayEntry latest;
    private long announced;

    RunningItem(Site site, StoredItem stored, DecisionMetrics metrics) {
        this.site = site;
        this.metrics = metrics;
        lifecycle = new Lifecycle(site, stored.lifecycle());
        location = stored.location();
        item = stored.item();
        revision = stored.revision();
        routine = stored.routine();
        storedPlans = stored.plans();
        loadedPlans = storedPlans.load(site, stored.state().plans());
        state = stored.state().withPlans(loadedPlans);
        latest = stored.latest();
        announced = stored.announced();
        openedAt = stored.openedAt();
        unansweredSince = stored.unansweredSince();
        provisional = stored.provisional();
        needingReview = stored.needingReview();
        supplier = new SupplierLink(this, site, stored.supplier());
        if (stored.version() < StoredItem.VERSION && lifecycle.isRunning()) {
            carryOut(ItemStep.resume(state), false);
        }
    }

    static RunningItem open(Site site, ItemPeriods.Opened first, DecisionMetrics metrics) {
        ItemStep.Result started = start(site, first);
        var running = new RunningItem(
                site,
                new StoredItem(
                        StoredItem.VERSION,
                        Objects.requireNonNullElse(first.revision(), 0L),
                        Lifecycle.Stored.of(first.replay()),
                        first.location(),
                        first.item(),
                        first.routine(),
                        started.state(),
                        StoredPlans.NONE,
                        null,
                        0,
                        null,
                        null,
                        first.provisional(),
                        0,
                        SupplierLink.Stored.NONE),
                metrics);
        if (site.isLive() || !first.provisional()) {
            running.carryOut(started, false);
        }
        return running;
    }

    private static ItemStep.Result start(Site site, ItemPeriods.Opened first) {
        return ItemStep.start(
                new ItemInput.Terms(
                        first.terms(),
                        first.method(),
                        first.forecast(),
                        first.routine().unreportedIsDone()),
                site.isLive());
    }

    /** Starts afresh with the forecast that it has waited for. */
    void begin(ItemPeriods.Opened first) {
        provisional = false;
        carryOut(start(site, first), false);
    }

    void take(ItemInput input) {
        carryOut(ItemStep.take(state, input, closedDays()), false);
    }

    void close(ItemPeriods.PeriodClosed closed) {
        carryOut(ItemStep.take(state, new ItemInput.DayClosed(closed.period()), closedDays()), closed.silent());
        openedAt = site.isLive() ? site.now() : null;
    }

    /** A closed day that turns out to have sold nothing is not booked again, but was not silent either. */
    void hear(LocalDate date) {
        DayEntry entry =
                site.read(Book.ORDERS, date.toEpochDay(), DayEntry.class).orElse(null);
        DayEntry.Outcome was = entry == null ? null : entry.outcome();
        if (entry != null && was != null && was.silent()) {
            Records.order(
                    site,
                    entry.with(new DayEntry.Outcome(
                            was.sales(),
                            was.stock(),
                            was.booked(),
                            was.counted(),
                            false,
                            was.ledger(),
                            was.countDifference(),
                            was.discarded(),
                            was.unrecorded())));
        }
    }

    boolean hasClosed(LocalDate date) {
        return site.read(Book.ORDERS, date.toEpochDay(), DayEntry.class)
                .map(DayEntry::outcome)
                .isPresent();
    }

    KeptFacts facts() {
        return KeptFacts.of(state, closedDays());
    }

    ClosedDays closedDays() {
        return new ClosedDays(site, state.day().terms());
    }

    private void carryOut(ItemStep.Result result, boolean silent) {
        state = result.state();
        for (ItemOutput output : result.outputs()) {
            switch (output) {
                case ItemOutput.PlanWanted(long number, PlanRequest request) -> ask(number, request);
                case ItemOutput.OrderChanged(Order order, ForecastDay expected) -> announce(order, expected);
                case ItemOutput.OrderAmended amended -> amend(amended);
                case ItemOutput.DayBooked(ClosedDay day, DayBooks books) -> book(day, books, silent);
                case ItemOutput.Doubt(String text) -> site.warn(text);
            }
        }
    }

    private void ask(long number, PlanRequest request) {
        if (!lifecycle.isLastStep(state.totals().days())) {
            site.publish(
                    new ItemDecisions.PlanWanted(site.timeline(), location, item, revision, request, number),
                    "request",
                    number);
            unansweredSince = site.isLive() ? Objects.requireNonNullElse(unansweredSince, site.now()) : null;
        }
    }

    private void announce(Order order, ForecastDay expected) {
        // A draft that a change of period cancels is announced after the change.
        Period period = latest != null
                        && latest.order().date().equals(order.decision().date())
                        && order.stage() == Order.Stage.CANCELLED
                ? latest.order().period()
                : state.day().terms().period();
        Item terms = state.day().terms();
        Decision better = order.outdatedBy();
        var event = new ItemDecisions.Ordered(
                site.timeline(),
                location,
                item,
                order.decision().date(),
                order.quantity(),
                order.decision(),
                PurchaseViews.review(order.review()),
                switch (order.stage()) {
                    case DRAFT -> Status.DRAFT;
                    case COMMITTED -> Status.COMMITTED;
                    case CANCELLED -> Status.CANCELLED;
                },
                better == null
                        ? List.of()
                        : List.of("The facts have changed since it was committed. Leeway would now say: "
                                + better.reason()),
                period,
                terms.step(),
                terms.amount(order.quantity()),
                terms.unit(),
                terms.supplier() == null ? null : terms.supplier().name());
        latest = new DayEntry(event, expected.mean(), expected.sd(), null);
        Records.order(site, latest);
        site.publish(event, "order", announced++);
        if (site.isLive() && !site.isTrial() && order.stage() == Order.Stage.DRAFT) {
            metrics.drafted(Names.ITEMS, site.causedAt());
        }
    }

    private void amend(ItemOutput.OrderAmended amended) {
        DayEntry entry = site.read(Book.ORDERS, amended.date().toEpochDay(), DayEntry.class)
                .orElseThrow();
        ItemDecisions.Ordered was = entry.order();
        var event = new ItemDecisions.Ordered(
                was.timeline(),
                location,
                item,
                was.date(),
                amended.quantity(),
                was.decision(),
                PurchaseViews.review(amended.review()),
                Status.COMMITTED,
                List.of("Its purchase order changed after the item had closed this day."),
                was.period(),
                was.step(),
                null,
                was.unit(),
                was.supplier());
        var changed = new DayEntry(event, entry.forecastMean(), entry.forecastSd(), entry.outcome());
        latest = latest != null && latest.order().date().equals(was.date()) ? changed : latest;
        Records.order(site, changed);
        site.publish(event, "order", announced++);
    }

    private void book(ClosedDay day, DayBooks books, boolean silentNow) {
        LocalDate date = day.day().date();
        boolean isLatest = latest != null && latest.order().date().equals(date);
        DayEntry entry = isLatest
                ? Objects.requireNonNull(latest)
                : site.read(Book.ORDERS, date.toEpochDay(), DayEntry.class).orElseThrow();
        DayEntry.Outcome was = entry.outcome();
        StockBook morning = books.morning().book();
        DayEntry booked = entry.with(new DayEntry.Outcome(
                day.sales(),
                morning.stock(),
                morning.ordered(),
                day.day().latest(ItemFact.Kind.COUNT).isPresent(),
                was == null ? silentNow : was.silent() && was.sales().equals(day.sales()),
                books.ledger(),
                books.morning().countDifference(),
                day.day().total(ItemFact.Kind.WASTE),
                books.unrecorded()));
        Records.order(site, booked);
        needingReview += was == null && entry.order().decision().needsReview() ? 1 : 0;
        if (isLatest) {
            latest = booked;
        }
        if (site.isLive()) {
            closedDays().keep(day);
            if (was == null && !site.isTrial()) {
                metrics.committed(Names.ITEMS, entry.order().decision().fallback());
            }
        }
    }

    void save() {
        if (site.isLive()) {
            supplier.follow();
        }
        site.keep(new StoredItem(
                StoredItem.VERSION,
                revision,
                lifecycle.stored(),
                location,
                item,
                routine,
                state.withPlans(state.plans().with(null, null)),
                storedPlans.save(site, loadedPlans, state.plans()),
                latest,
                announced,
                openedAt,
                unansweredSince,
                provisional,
                needingReview,
                supplier.stored()));
        ItemView view = ItemViews.of(this, latest == null ? null : latest.order());
        site.show(view, state.retired() ? -1 : view.exceptions().size() + (view.needsReview() ? REVIEW_FIRST : 0));
    }
}
