package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.PaceSet;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.internal.ItemFields;
import dev.leeway.inventory.internal.ItemInput;
import dev.leeway.inventory.internal.ItemState;
import dev.leeway.inventory.internal.Order;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.Words;
import dev.leeway.messaging.store.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an item's events into inputs of its step, and closes its days as they come and as a replay's pace allows. */
record ItemDriver(Site site, RunningItem item) implements Driver {
    /** How long a live day that is over waits for its plan, so that days which catch up are ordered as a backtest would. */
    private static final Duration PLAN_PATIENCE = Duration.ofSeconds(30);

    /** Null for an event that comes after its replay has ended. Without an event the site has only woken. */
    static @Nullable Driver after(Site site, @Nullable Event event, DecisionMetrics metrics) {
        Optional<StoredItem> stored = StoredItem.of(site);
        if (event != null && event.payload() instanceof ItemPeriods.Opened first && stored.isEmpty()) {
            var driver = new ItemDriver(site, RunningItem.open(site, first, metrics));
            driver.record(
                    "registration",
                    "Went live with "
                            + Words.units(first.terms(), first.terms().stock().totalOnHand()) + " on hand");
            return driver;
        }
        var driver = new ItemDriver(site, new RunningItem(site, site.registered(StoredItem.class), metrics));
        if (!site.isLive() && !driver.lifecycle().isRunning()) {
            return null;
        }
        if (event != null) {
            driver.apply(event);
        }
        return driver;
    }

    private void apply(Event event) {
        switch (event.payload()) {
            case ItemPeriods.Opened opened when item.provisional && !site.isLive() -> item.begin(opened);
            case ItemPeriods.Opened opened -> change(opened);
            case ItemPeriods.ForecastRevised revised -> {
                if (revised.changes().isEmpty()) {
                    item.provisional = false;
                } else {
                    catchUp();
                }
                new ForecastChanges(site, item).take(revised);
            }
            case ItemPeriods.ForecastFailed failed -> fail(failed.reason());
            case ItemPeriods.PeriodClosed closed -> {
                SalesDay sales = closed.period().sales();
                site.write(Book.PERIODS, sales.date().toEpochDay(), closed);
                if (site.author().isPresent()) {
                    record(
                            "closing",
                            "Closed "
                                    + Words.period(
                                            sales.date(),
                                            closed.period().forecast().period()) + " with "
                                    + Words.units(item.state.day().terms(), sales.quantity()) + " sold");
                }
            }
            case ItemPeriods.SalesRestated restated -> restate(restated);
            case ItemPeriods.SaleBooked booked -> new ItemReporting(site, item).note(booked);
            case ItemPeriods.Closed _ -> retire();
            case ItemDecisions.Planned planned -> adopt(planned);
            case PlanRefused refused -> {
                hear(refused, item.revision);
                if (site.isLive() && Objects.requireNonNullElse(refused.revision(), item.revision) == item.revision) {
                    item.unansweredSince = null;
                    item.take(new ItemInput.PlanRefused());
                }
            }
            case SupplierEvents.Allotted allotted -> item.supplier.take(allotted);
            case PaceSet pace -> lifecycle().pace(pace);
            default -> new ItemReporting(site, item).take(event);
        }
    }

    private void restate(ItemPeriods.SalesRestated restated) {
        catchUp();
        item.take(new ItemInput.SalesRestated(restated.days(), restated.forecast(), restated.drifts()));
        restated.heard().forEach(item::hear);
        if (restated.days().stream()
                .filter(day -> item.state.day().offsetOf(day.date()) == -1)
                .anyMatch(day -> day.quantity() > 0 || restated.heard().contains(day.date()))) {
            lifecycle().clear(Alert.Cause.SILENT_FEED);
        }
        new ForecastChanges(site, item).record(restated.changes());
    }

    private void change(ItemPeriods.Opened opened) {
        catchUp();
        ItemState state = item.state;
        var before = new ItemSetup(state.day().terms(), state.method(), item.routine);
        Method method = opened.sameMethod() ? state.method() : opened.method();
        if (state.retired()) {
            record("registration", "Came back from retirement");
        }
        boolean otherPeriod = opened.terms().period() != state.day().terms().period();
        if (otherPeriod || !opened.forecast().from().equals(state.today())) {
            site.warn((otherPeriod ? "It counts in other periods" : "It has missed days") + ", so it starts again with "
                    + Words.units(opened.terms(), opened.terms().stock().totalOnHand()) + " on hand. Count its stock.");
        }
        List<ItemFields.Change> changes = before.changesTo(new ItemSetup(opened.terms(), method, opened.routine()));
        for (ItemFields.Change change : changes) {
            Records.change(site, "terms", author(), "Changed: " + change.label(), change.before(), change.after(), "");
        }
        if (changes.isEmpty() && !state.retired()) {
            record("registration", "Registered again, with the same terms");
        }
        item.provisional |= opened.provisional();
        item.routine = opened.routine();
        item.revision = Objects.requireNonNullElse(opened.revision(), item.revision + 1);
        lifecycle().reopen();
        item.take(new ItemInput.Terms(
                opened.terms(), method, opened.forecast(), opened.routine().unreportedIsDone()));
    }

    private void retire() {
        catchUp();
        item.take(new ItemInput.Retired());
        item.state.orderInForce().filter(order -> order.quantity() > 0).ifPresent(order -> {
            String what = " of "
                    + Words.units(
                            item.state.day().terms(), item.state.day().terms().amount(order.quantity())) + " for "
                    + Words.period(item.state.today(), item.state.day().terms().period());
            site.warn(
                    order.stage() == Order.Stage.COMMITTED
                            ? "The order" + what + " is committed, and stays in that day's export."
                            : "The draft order" + what + " is cancelled.");
        });
        item.provisional = false;
        record("retirement", "Retired");
        lifecycle().end(Standing.Phase.RETIRED, null);
    }

    private void adopt(ItemDecisions.Planned planned) {
        if (planned.revision() == item.revision) {
            item.unansweredSince = null;
            long request = Objects.requireNonNullElse(
                    planned.number(), item.state.plans().requests());
            item.take(new ItemInput.PlanMade(request, planned.plan()));
            lifecycle().planCame();
        }
    }

    /** The days that wait came before this event, so they wait no longer. */
    private void catchUp() {
        try {
            for (var over = closing(); over.isPresent() && lifecycle().isRunning(); over = closing()) {
                close(over.get());
            }
        } catch (BadInputException unbookable) {
            // The alert says so already, and new terms start the item afresh.
        }
    }

    @Override
    public boolean step() {
        ItemState state = item.state;
        if (item.provisional && !site.isLive()) {
            return false;
        }
        if (lifecycle().isLastStep(state.totals().days())) {
            end(null);
            return false;
        }
        if (!site.isLive() && state.orderInForce().isEmpty()) {
            if (!decide()) {
                return false;
            }
        }
        Optional<ItemPeriods.PeriodClosed> over = closing();
        if (over.isEmpty()
                || (site.isLive()
                        && (waitsForPlan()
                                || item.supplier.holdsUp()
                                || !lifecycle().takeTurn()))) {
            return false;
        }
        close(over.get());
        return true;
    }

    /** In a replay. An item that its supplier binds to others proposes in its turn, and then waits for its part. */
    private boolean decide() {
        boolean bound = PlainTerms.isBound(item.state.day().terms());
        if (!item.supplier.isOfToday()
                && ((!bound && item.state.awaitsPlan()) || !lifecycle().takeTurn())) {
            return false;
        }
        if (bound) {
            item.supplier.follow();
            if (!item.supplier.isAnswered()) {
                return false;
            }
        }
        item.take(new ItemInput.Deadline());
        if (!bound) {
            item.supplier.follow();
        }
        return true;
    }

    private boolean waitsForPlan() {
        Instant since = item.unansweredSince;
        boolean waits = since != null && item.state.awaitsPlan() && site.now().isBefore(since.plus(PLAN_PATIENCE));
        if (waits) {
            site.wakeAt(Objects.requireNonNull(since).plus(PLAN_PATIENCE));
        }
        return waits;
    }

    private Optional<ItemPeriods.PeriodClosed> closing() {
        return site.read(Book.PERIODS, item.state.today().toEpochDay(), ItemPeriods.PeriodClosed.class);
    }

    private void close(ItemPeriods.PeriodClosed closed) {
        if (!closed.late().isEmpty()) {
            List<SalesDay> whole = closed.late().stream()
                    .flatMap(more ->
                            item.closedDays().on(more.date()).map(day -> ItemInputs.sum(day.sales(), more)).stream())
                    .toList();
            item.take(new ItemInput.SalesRestated(whole, null));
        }
        if (site.isLive()) {
            item.supplier.follow();
        }
        item.close(closed);
        if (closed.silent()) {
            lifecycle()
                    .raise(
                            Alert.Cause.SILENT_FEED,
                            "No sale has been heard of, although many were expected. Check the feed, and count the stock.");
        } else if (!closed.period().sales().closed()) {
            lifecycle().clear(Alert.Cause.SILENT_FEED);
        }
    }

    @Override
    public Lifecycle lifecycle() {
        return item.lifecycle;
    }

    @Override
    public Optional<String> obstacle() {
        return Optional.ofNullable(item.state.failure());
    }

    @Override
    public void save() {
        item.save();
    }

    @Override
    public void fail(String reason) {
        item.supplier.fail();
        end(reason);
    }

    private void end(@Nullable String failure) {
        lifecycle().end(failure == null ? Standing.Phase.FINISHED : Standing.Phase.FAILED, failure);
        site.publish(new ItemDecisions.SeasonEnded(
                site.timeline(),
                item.location,
                item.item,
                item.state.totals(),
                failure,
                item.state.forecastError(),
                item.needingReview));
    }

    private void record(String kind, String summary) {
        if (site.isLive()) {
            Records.change(site, kind, author(), summary, null, null, "");
        }
    }

    private String author() {
        return site.author().orElse(ItemReporting.UNSIGNED);
    }
}
