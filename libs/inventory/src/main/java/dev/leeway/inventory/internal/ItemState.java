package dev.leeway.inventory.internal;

import dev.leeway.core.Default;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.Supplier;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.internal.supply.Proposal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that an item carries from one {@linkplain ItemStep step} to the next.
 *
 * @param live whether its sales really happened and its order is drafted at once, unlike in a backtest or a replay
 * @param day the open one
 * @param forecast from the open day on
 * @param held the facts about later days
 * @param totals of the days that are closed
 * @param failure why no order could be worked out, if none could
 */
public record ItemState(
        boolean live,
        boolean retired,
        Method method,
        ItemDay day,
        Forecast forecast,
        Plans plans,
        DayOrder order,
        List<ItemFact> held,
        Ledger totals,
        Yesterday yesterday,
        @Nullable String failure,
        @Default("{}") Scoring scoring) {
    /** @param unrecorded how many units left the shelf beyond the books */
    public record Yesterday(double sold, double unrecorded) {
        public static final Yesterday NONE = new Yesterday(0, 0);

        static Yesterday of(ItemOutput.DayBooked booked) {
            return new Yesterday(booked.day().sales().quantity(), booked.books().unrecorded());
        }
    }

    public ItemState {
        held = List.copyOf(held);
    }

    /** Before any forecast has been scored. */
    public ItemState(
            boolean live,
            boolean retired,
            Method method,
            ItemDay day,
            Forecast forecast,
            Plans plans,
            DayOrder order,
            List<ItemFact> held,
            Ledger totals,
            Yesterday yesterday,
            @Nullable String failure) {
        this(live, retired, method, day, forecast, plans, order, held, totals, yesterday, failure, Scoring.NONE);
    }

    /** Of the periods that are closed. */
    public ForecastError forecastError() {
        return scoring.error();
    }

    public LocalDate today() {
        return day.date();
    }

    public Optional<Order> orderInForce() {
        return order.inForce(retired);
    }

    /** The open day after its reports so far. */
    public Morning morning() {
        return Morning.open(day, orderInForce().map(Order::quantity).orElse(0));
    }

    /** Whether the proposal rests on a plan that is about to be replaced. */
    public boolean awaitsPlan() {
        return !retired
                && plans.asked() != null
                && plans.settled() < plans.requests()
                && proposer().wanted().isPresent();
    }

    /** What it tells its supplier of the open day. Empty without one, and while its own order is awaited. */
    public Optional<Proposal> proposal() {
        Supplier supplier = day.terms().supplier();
        Order now = orderInForce().orElse(null);
        if (retired || supplier == null || (now == null && !supplier.bindsItems())) {
            return Optional.empty();
        }
        boolean settled = now != null && (now.stage() == Order.Stage.COMMITTED || !supplier.bindsItems());
        return Optional.of(new Proposal(
                day.terms(), Morning.beforeOrder(day), forecast, now != null && settled ? now.quantity() : null));
    }

    public ItemState withPlans(Plans other) {
        return new ItemState(
                live, retired, method, day, forecast, other, order, held, totals, yesterday, failure, scoring);
    }

    private Proposer proposer() {
        return new Proposer(method, day, forecast, plans);
    }
}
