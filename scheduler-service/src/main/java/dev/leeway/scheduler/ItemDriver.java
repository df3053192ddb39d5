package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.PaceSet;
import dev.leeway.events.Payload;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.Review;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Decision;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.inventory.forecast.ForecastDay;
import dev.leeway.messaging.store.Site;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes an item through its days, by the same steps as {@code Backtest.run}. */
final class ItemDriver implements Driver {
    private final Site site;
    private final MeterRegistry metrics;
    private final Lifecycle lifecycle;
    private final @Nullable String location;
    private final String item;
    private final @Nullable Plan storedPlan;
    private final List<ItemState.Held> held;
    private long plans;
    private long revision;
    private ItemInputs.Routine routine;
    private Desk desk;
    private boolean asked;
    private @Nullable DayEntry latest;
    private Receipts receipts;

    private ItemDriver(Site site, ItemState state, MeterRegistry metrics) {
        this.site = site;
        this.metrics = metrics;
        lifecycle = new Lifecycle(site, state.course());
        location = state.location();
        item = state.item();
        revision = state.revision();
        routine = state.routine();
        plans = state.plans();
        storedPlan = state.planned() ? site.newest(Book.PLAN, plans, Plan.class) : null;
        desk = ItemDesks.with(state.desk(), storedPlan);
        held = new ArrayList<>(state.held());
        asked = state.asked();
        latest = state.latest();
        receipts = state.receipts();
    }

    /** Null for an event that comes after its replay has ended. Without an event the site has only woken. */
    static @Nullable Driver after(Site site, @Nullable Event event, MeterRegistry metrics) {
        if (event != null
                && event.payload() instanceof ItemPeriods.Opened first
                && site.state(ItemState.class).isEmpty()) {
            Desk desk = Desk.open(first.terms(), first.method(), first.forecast());
            var lifecycle = Lifecycle.Stored.of(first.replay());
            return new ItemDriver(
                    site,
                    new ItemState(
                            0,
                            lifecycle,
                            first.location(),
                            first.item(),
                            first.routine(),
                            desk,
                            0,
                            false,
                            false,
                            null,
                            Receipts.NONE,
                            List.of()),
                    metrics);
        }
        var driver = new ItemDriver(site, site.registered(ItemState.class), metrics);
        if (!site.isLive() && !driver.lifecycle.isRunning()) {
            return null;
        }
        if (event != null) {
            driver.apply(event);
        }
        return driver;
    }

    private void apply(Event event) {
        switch (event.payload()) {
            case ItemPeriods.Opened opened -> {
                if (!opened.forecast().from().equals(desk.today())) {
                    // They are about the days on which trading broke off.
                    receipts = Receipts.NONE;
                    held.clear();
                }
                desk = ItemDesks.reopened(desk, opened);
                routine = opened.routine();
                revision++;
                asked = false;
                lifecycle.reopen();
            }
            case ItemPeriods.PeriodClosed closed ->
                site.write(Book.PERIODS, closed.period().sales().date().toEpochDay(), closed);
            case ItemPeriods.Closed _ -> lifecycle.end(Standing.Phase.RETIRED, null);
            case ItemDecisions.Planned planned -> adopt(planned);
            case PlanRefused refused -> hear(refused, revision);
            case PaceSet pace -> lifecycle.pace(pace);
            default -> report(event);
        }
    }

    private void adopt(ItemDecisions.Planned planned) {
        if (planned.revision() != revision) {
            return;
        }
        desk = desk.adopt(planned.plan());
        lifecycle.planCame();
        ItemDecisions.Ordered order = todaysOrder();
        boolean provisional =
                order != null && order.decision().fallback() && order.review() == null && receipts.received() == null;
        if (provisional && lifecycle.isRunning() && !desk.decide().decision().fallback()) {
            decide();
        }
    }

    private void report(Event event) {
        lifecycle.record(event.payload());
        if (event.payload() instanceof ItemReports.Reviewed review) {
            ItemDecisions.Ordered order = todaysOrder();
            if (order == null || !review.date().equals(order.date())) {
                throw new BadInputException(
                        "date", review.date() + " is not the open day", "Review the order of " + desk.today());
            }
            ItemReporting.requireAsSeen(review, order.quantity());
            desk = desk.override(Objects.requireNonNullElse(
                    review.quantity(), order.decision().quantity()));
            publish(order.decision(), review.review(), event.id());
        } else if (event.payload() instanceof ItemReports.OfDay report) {
            LocalDate day = ItemReporting.dayOf(report, desk, routine, site);
            boolean forToday = day.equals(desk.today());
            ItemReporting.check(report, desk, receipts, forToday);
            if (forToday) {
                correct(report);
            } else {
                held.add(new ItemState.Held(EventType.of(report).id(), Json.tree(report), day));
            }
        }
    }

    private void correct(Payload report) {
        ItemReporting corrected = new ItemReporting(desk, receipts).after(report);
        desk = corrected.desk();
        receipts = corrected.receipts();
    }

    @Override
    public Lifecycle lifecycle() {
        return lifecycle;
    }

    @Override
    public void save() {
        Plan plan = desk.plan();
        if (plan != null && !plan.equals(storedPlan)) {
            site.write(Book.PLAN, 0, plan);
            plans++;
        }
        site.keep(new ItemState(
                revision,
                lifecycle.stored(),
                location,
                item,
                routine,
                ItemDesks.with(desk, null),
                plans,
                plan != null,
                asked,
                latest,
                receipts,
                List.copyOf(held)));
        show();
    }

    @Override
    public boolean step() {
        if (lifecycle.isLastStep(desk.ledger().days())) {
            end(null);
            return false;
        }
        if (!asked) {
            desk.planRequest().or(this::renewal).ifPresent(request -> {
                site.publish(
                        new ItemDecisions.PlanWanted(site.timeline(), location, item, revision, request),
                        revision,
                        request.from());
                lifecycle.planAsked();
            });
            asked = true;
        }
        if (todaysOrder() == null) {
            if (lifecycle.awaitsPlan() || !lifecycle.takeTurn()) {
                return false;
            }
            decide();
        }
        Optional<ItemPeriods.PeriodClosed> closed =
                site.read(Book.PERIODS, desk.today().toEpochDay(), ItemPeriods.PeriodClosed.class);
        closed.ifPresent(this::observe);
        return closed.isPresent();
    }

    /** Live operation does not wait for plans, so it asks for the next one on the last day of this one. */
    private Optional<PlanRequest> renewal() {
        Plan plan = desk.plan();
        return site.isLive()
                        && plan != null
                        && !plan.from().plusDays(plan.days() - 1L).isAfter(desk.today())
                ? Optional.of(new PlanRequest(
                        desk.item(), desk.method(), desk.stock(), desk.forecast(), PlanRequest.Cause.CALENDAR))
                : Optional.empty();
    }

    private void decide() {
        Desk.Decided decided = desk.decide();
        desk = decided.desk();
        publish(decided.decision(), null, decided.decision().fallback());
        if (site.isLive()) {
            metrics.timer("leeway.decision.latency", "kind", Names.ITEMS)
                    .record(Duration.between(site.causedAt(), Instant.now()));
            if (decided.decision().fallback()) {
                metrics.counter("leeway.decision.fallbacks", "kind", Names.ITEMS)
                        .increment();
            }
        }
    }

    private void publish(Decision decision, @Nullable Review review, Object identity) {
        var order = new ItemDecisions.Ordered(
                site.timeline(), location, item, desk.today(), desk.ordered(), decision, review);
        ForecastDay expected = desk.forecast().day(0);
        latest = new DayEntry(order, expected.mean(), expected.sd(), null);
        site.write(Book.ORDERS, order.date().toEpochDay(), latest);
        site.publish(order, revision, order.date(), identity);
    }

    private void observe(ItemPeriods.PeriodClosed closed) {
        desk = ItemDesks.withLateSales(site, desk, closed.late(), receipts.counted());
        double late = receipts.late(desk, routine);
        desk = receipts.settle(desk, routine);
        SalesDay sales = closed.period().sales();
        var ledger =
                TradingDay.of(desk.item(), desk.stock(), desk.ordered(), sales).ledger();
        latest = Objects.requireNonNull(latest)
                .with(new DayEntry.Outcome(
                        sales, desk.stock(), desk.ordered(), receipts.counted(), closed.silent(), ledger));
        site.write(Book.ORDERS, sales.date().toEpochDay(), latest);
        desk = desk.observe(closed.period());
        desk = desk.receive(desk.due() + late);
        receipts = Receipts.NONE;
        LocalDate today = desk.today();
        held.stream()
                .filter(each -> each.isFor(today))
                .forEach(each -> correct(
                        Json.read(each.report(), EventType.named(each.type()).payload())));
        held.removeIf(each -> each.isFor(today));
        asked = false;
        if (closed.silent()) {
            lifecycle.raise(
                    Alert.Cause.SILENT_FEED,
                    "No sale has been heard of, although many were expected. Check the feed, and count the stock.");
        } else if (!sales.closed()) {
            lifecycle.clear(Alert.Cause.SILENT_FEED);
        }
    }

    @Override
    public void fail(String reason) {
        end(reason);
    }

    private void end(@Nullable String failure) {
        lifecycle.end(failure == null ? Standing.Phase.FINISHED : Standing.Phase.FAILED, failure);
        site.publish(new ItemDecisions.SeasonEnded(site.timeline(), location, item, desk.ledger(), failure));
    }

    private ItemDecisions.@Nullable Ordered todaysOrder() {
        return latest != null && latest.order().date().equals(desk.today()) ? latest.order() : null;
    }

    private void show() {
        ItemDecisions.Ordered order = latest == null ? null : latest.order();
        List<String> exceptions =
                lifecycle.isRunning() ? Exceptions.of(desk, order, receipts, lifecycle.alerts()) : List.of();
        boolean retired = site.isLive() && !lifecycle.isRunning();
        site.show(
                new ItemView(
                        site.timeline(),
                        site.name(),
                        location,
                        item,
                        lifecycle.standing(desk.ledger().days(), 0),
                        desk.method().label(),
                        desk.item(),
                        routine,
                        desk.today(),
                        order,
                        desk.stock(),
                        desk.due(),
                        receipts.received(),
                        desk.forecast(),
                        desk.ledger(),
                        exceptions,
                        lifecycle.alerts()),
                retired ? -1 : exceptions.size());
    }
}
