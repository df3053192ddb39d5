package dev.leeway.scheduler;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.PaceSet;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes an item through its days, by the same steps as {@code Backtest.run}. */
final class ItemKeeper {
    private final Site site;
    private final MeterRegistry metrics;
    private final Course course;
    private final @Nullable String location;
    private final String item;
    private long revision;
    private ItemInputs.Routine routine;
    private Desk desk;
    private boolean asked;
    private @Nullable DayEntry latest;
    private Receipts receipts;

    private ItemKeeper(Site site, ItemState state, MeterRegistry metrics) {
        this.site = site;
        this.metrics = metrics;
        course = new Course(site, state.course());
        location = state.location();
        item = state.item();
        revision = state.revision();
        routine = state.routine();
        desk = state.desk();
        asked = state.asked();
        latest = state.latest();
        receipts = state.receipts();
    }

    static void take(Site site, Event event, MeterRegistry metrics) {
        if (event.payload() instanceof ItemPeriods.Opened first
                && site.state(ItemState.class).isEmpty()) {
            Desk desk = Desk.open(first.terms(), first.method(), first.forecast());
            var course = Course.Stored.of(first.replay());
            site.keep(new ItemState(
                    0, course, first.location(), first.item(), first.routine(), desk, false, null, Receipts.NONE));
            wake(site, metrics);
            return;
        }
        var keeper = new ItemKeeper(site, site.registered(ItemState.class), metrics);
        if (site.isLive() || keeper.course.isRunning()) {
            keeper.apply(event);
            keeper.advance();
        }
    }

    static void wake(Site site, MeterRegistry metrics) {
        new ItemKeeper(site, site.registered(ItemState.class), metrics).advance();
    }

    private void apply(Event event) {
        switch (event.payload()) {
            case ItemPeriods.Opened opened -> {
                desk = ItemDesks.reopened(desk, opened);
                routine = opened.routine();
                revision++;
                asked = false;
                course.reopen();
            }
            case ItemPeriods.PeriodClosed closed ->
                site.write(Book.PERIODS, closed.period().sales().date().toEpochDay(), closed);
            case ItemPeriods.Closed _ -> course.end(Standing.Phase.RETIRED, null);
            case ItemDecisions.Planned planned -> adopt(planned);
            case PlanRefused refused -> {
                if (site.isLive()) {
                    course.raise(Alert.Cause.PLAN_REFUSED, refused.reason());
                } else {
                    finish(refused.reason());
                }
            }
            case PaceSet pace -> course.pace(pace);
            default -> report(event);
        }
    }

    private void adopt(ItemDecisions.Planned planned) {
        if (planned.revision() != revision) {
            return;
        }
        desk = desk.adopt(planned.plan());
        course.planCame();
        ItemDecisions.Ordered order = todaysOrder();
        boolean provisional =
                order != null && order.decision().fallback() && order.review() == null && receipts.received() == null;
        if (provisional && course.isRunning() && !desk.decide().decision().fallback()) {
            decide();
        }
    }

    private void report(Event event) {
        course.record(event.payload());
        switch (event.payload()) {
            case ItemReports.Delivery delivery -> receipts = receipts.with(delivery);
            case ItemReports.Waste waste -> desk = desk.discard(waste.quantity());
            case ItemReports.StockCount count -> {
                List<Double> onHand = count.onHand();
                if (onHand.size() > Math.max(1, desk.item().shelfLife())) {
                    throw new BadInputException(
                            "onHand",
                            "it has " + onHand.size() + " ages, more than the shelf life",
                            "Leave out what has expired");
                }
                desk = onHand.size() == 1 ? desk.count(onHand.getFirst()) : desk.count(onHand);
                receipts = receipts.afterCount();
            }
            case ItemReports.Reviewed review -> {
                ItemDecisions.Ordered order = todaysOrder();
                if (order == null || !review.date().equals(order.date())) {
                    throw new BadInputException(
                            "date", review.date() + " is not the open day", "Review the order of " + desk.today());
                }
                desk = desk.override(Objects.requireNonNullElse(
                        review.quantity(), order.decision().quantity()));
                publish(order.decision(), review.review(), event.id());
            }
            default -> throw new IllegalStateException("Not an event of an item: " + event);
        }
    }

    private void advance() {
        boolean more = true;
        while (more && course.isRunning()) {
            more = step();
        }
        site.keep(new ItemState(revision, course.stored(), location, item, routine, desk, asked, latest, receipts));
        show();
    }

    private boolean step() {
        if (course.isLastStep(desk.ledger().days())) {
            finish(null);
            return false;
        }
        if (!asked) {
            desk.planRequest().or(this::renewal).ifPresent(request -> {
                site.publish(
                        new ItemDecisions.PlanWanted(site.timeline(), location, item, revision, request),
                        revision,
                        request.from());
                course.planAsked();
            });
            asked = true;
        }
        if (todaysOrder() == null) {
            if (course.awaitsPlan() || !course.takeTurn()) {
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
        if (decided.decision().fallback()) {
            metrics.counter("leeway.decision.fallbacks", "kind", Names.ITEMS).increment();
        }
    }

    private void publish(Decision decision, @Nullable Review review, Object identity) {
        var order = new ItemDecisions.Ordered(
                site.timeline(), location, item, desk.today(), desk.ordered(), decision, review);
        ForecastDay expected = desk.forecast().day(0);
        latest = new DayEntry(order, expected.mean(), expected.sd(), null);
        site.write(Book.ORDERS, order.date().toEpochDay(), latest);
        site.publish(order, order.date(), identity);
    }

    private void observe(ItemPeriods.PeriodClosed closed) {
        desk = ItemDesks.withLateSales(site, desk, closed.late(), receipts.counted());
        double late = receipts.late(desk, routine);
        desk = Receipts.withMoreArriving(desk, -receipts.missing(desk, routine));
        SalesDay sales = closed.period().sales();
        var ledger =
                TradingDay.of(desk.item(), desk.stock(), desk.ordered(), sales).ledger();
        latest = Objects.requireNonNull(latest)
                .with(new DayEntry.Outcome(
                        sales, desk.stock(), desk.ordered(), receipts.counted(), closed.silent(), ledger));
        site.write(Book.ORDERS, sales.date().toEpochDay(), latest);
        desk = Receipts.withMoreArriving(desk.observe(closed.period()), late);
        receipts = Receipts.NONE;
        asked = false;
        if (closed.silent()) {
            course.raise(
                    Alert.Cause.SILENT_FEED,
                    "No sale has been heard of, although many were expected. Check the feed, and count the stock.");
        } else if (!sales.closed()) {
            course.clear(Alert.Cause.SILENT_FEED);
        }
    }

    private void finish(@Nullable String failure) {
        course.end(failure == null ? Standing.Phase.FINISHED : Standing.Phase.FAILED, failure);
        site.publish(new ItemDecisions.SeasonEnded(site.timeline(), location, item, desk.ledger(), failure));
    }

    private ItemDecisions.@Nullable Ordered todaysOrder() {
        return latest != null && latest.order().date().equals(desk.today()) ? latest.order() : null;
    }

    private void show() {
        ItemDecisions.Ordered order = latest == null ? null : latest.order();
        List<String> exceptions =
                course.isRunning() ? Exceptions.of(desk, order, receipts, course.alerts()) : List.of();
        boolean retired = site.isLive() && !course.isRunning();
        site.show(
                new ItemView(
                        site.timeline(),
                        site.name(),
                        location,
                        item,
                        course.standing(desk.ledger().days(), 0),
                        desk.method().label(),
                        desk.item(),
                        routine,
                        desk.today(),
                        order,
                        desk.stock(),
                        Receipts.due(desk),
                        receipts.received(),
                        desk.forecast(),
                        desk.ledger(),
                        exceptions,
                        course.alerts()),
                retired ? -1 : exceptions.size());
    }
}
