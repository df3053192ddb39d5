package dev.leeway.inventory.desk;

import dev.leeway.core.BadInputException;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.FirmDemand;
import dev.leeway.inventory.internal.Newsvendor;
import dev.leeway.inventory.internal.OrderDays;
import dev.leeway.inventory.internal.PlainTerms;
import dev.leeway.inventory.internal.StockBook;
import dev.leeway.inventory.internal.supply.Allotment;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One item's state at the start of a day, which is a week or a month if the item counts in those. Each day: {@link #planRequest} and, if there is one, {@link #adopt}; then
 * {@link #decide}; then {@link #observe}. Nothing waits for a plan: without one, a safe rule decides and says so.
 *
 * @param item {@linkplain Item#emptied emptied}, as the desk has its own stock and forecast
 * @param forecast from today on
 * @param drifted demand has left its forecast since the plan was made
 * @param ordered today's order, which is booked when the day is observed
 */
public record Desk(
        Item item,
        Method method,
        Stock stock,
        Forecast forecast,
        @Nullable Plan plan,
        boolean drifted,
        int ordered,
        Ledger ledger) {

    /** How far, in standard deviations, the forecast may move from the plan's before a new plan is wanted. */
    private static final double STALE_SDS = 0.5;

    /** The state after a decision, and the decision. */
    public record Decided(Desk desk, Decision decision) {}

    /** Starts on the forecast's first day, with the item's own stock. */
    public static Desk open(Item item, Method method, Forecast first) {
        return new Desk(item.emptied(), method, item.stock(), first, null, false, 0, Ledger.EMPTY);
    }

    public LocalDate today() {
        return forecast.from();
    }

    public Optional<PlanRequest> planRequest() {
        return OrderDays.takesOrder(item, today()) && !PlainTerms.needsJointPlanner(item)
                ? plain().plainRequest()
                : Optional.empty();
    }

    /** As the methods see it. */
    Desk plain() {
        double step = item.step();
        return new Desk(
                PlainTerms.of(item),
                method,
                PlainTerms.of(stock, step),
                PlainTerms.of(forecast, step),
                plan,
                drifted,
                ordered,
                ledger);
    }

    private Optional<PlanRequest> plainRequest() {
        FirmDemand rest = FirmDemand.setApart(item, stock, forecast);
        return causeToPlan(rest).map(cause -> new PlanRequest(item, method, rest.stock(), rest.forecast(), cause));
    }

    private Optional<PlanRequest.Cause> causeToPlan(FirmDemand rest) {
        if (plan == null) {
            return Optional.of(PlanRequest.Cause.NO_PLAN);
        }
        int day = plan.day(today(), item.period());
        if (!plan.holdsOn(day)) {
            return Optional.of(PlanRequest.Cause.CALENDAR);
        }
        if (Newsvendor.decides(item, plan.method())) {
            return Optional.empty();
        }
        if (drifted || forecastMoved(plan, day, rest.forecast())) {
            return Optional.of(PlanRequest.Cause.DRIFT);
        }
        return plan.foresaw(day, rest.stock()) ? Optional.empty() : Optional.of(PlanRequest.Cause.STOCK);
    }

    private boolean forecastMoved(Plan made, int day, Forecast latest) {
        int end = item.leadTime() + Math.max(2, OrderDays.served(item, today()));
        for (int ahead = 0; ahead < end; ahead++) {
            Demand now = item.schedule().closedIn(item.period().plus(today(), ahead), item.period())
                    ? Demand.NONE
                    : latest.demand(ahead);
            if (Math.abs(now.mean() - made.mean(day + ahead)) > STALE_SDS * now.sd() + 0.1) {
                return true;
            }
        }
        return false;
    }

    /** Takes a plan, unless it is older than the one held. */
    public Desk adopt(Plan offered) {
        if (plan != null && offered.from().isBefore(plan.from())) {
            return this;
        }
        boolean stillStale = drifted && offered.from().isBefore(today());
        return new Desk(item, method, stock, forecast, offered, stillStale, ordered, ledger);
    }

    /** Deciding again on the same day replaces the order. */
    public Decided decide() {
        return decide(null);
    }

    /** No part of the public API. */
    public Decided decide(@Nullable Allotment allotment) {
        Decision decision = PlainTerms.needsJointPlanner(item)
                ? JointOrdering.decide(this, allotment)
                : new Ordering(this).decide();
        return new Decided(override(decision.quantity()), decision);
    }

    /** Books today, and moves to tomorrow. */
    public Desk observe(ClosedPeriod period) {
        if (!period.sales().date().equals(today())) {
            throw new BadInputException(
                    item.name(),
                    "the sales of " + period.sales().date() + " came where those of " + today() + " were due",
                    "Send every day once, in order");
        }
        TradingDay day = TradingDay.of(item, stock, ordered, period.sales());
        return new Desk(
                item,
                method,
                day.stock(),
                period.forecast(),
                plan,
                drifted || period.drifted(),
                0,
                ledger.plus(day.ledger()));
    }

    /** Replaces today's order. */
    public Desk override(int quantity) {
        if (quantity < 0 || quantity > OrderTerms.NO_LIMIT) {
            throw new BadInputException(item.name(), "the order is " + quantity, "Give 0 to 1,000,000,000 units");
        }
        return new Desk(item, method, stock, forecast, plan, drifted, quantity, ledger);
    }

    /**
     * Replaces the stock on hand, before today's delivery, by a count of each age: see {@link Stock#byAge}.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk count(List<Double> onHand) {
        return with(book().count(onHand));
    }

    /**
     * A count without ages: what is missing is taken to be the oldest, and what is extra to have come yesterday.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk count(double units) {
        return with(book().count(units));
    }

    /**
     * Throws away the oldest units before their time.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk discard(double units) {
        return with(book().discard(units));
    }

    /** The units that should arrive today. Without a lead time they include today's order. */
    public double due() {
        return book().due();
    }

    /**
     * Today's delivery was so many units, whatever was {@link #due}. Only those are paid for.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk receive(double units) {
        return with(book().receive(units));
    }

    /**
     * Throws away units of today's delivery. They stay paid for.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk discardDelivered(double units) {
        return with(book().discardDelivered(units));
    }

    /**
     * New terms for the same stock. The plan is dropped.
     *
     * @deprecated it depends on the order of the calls and cannot be undone; report it to a live item instead
     */
    @Deprecated
    public Desk withItem(Item changed) {
        Stock kept = StockBook.under(changed, stock, item.shelfLife());
        return new Desk(changed.emptied(), method, kept, forecast, null, false, ordered, ledger);
    }

    private StockBook book() {
        return new StockBook(OrderDays.on(item, today()), stock, ordered, ledger);
    }

    private Desk with(StockBook book) {
        return new Desk(item, method, book.stock(), forecast, plan, drifted, book.ordered(), book.ledger());
    }
}
