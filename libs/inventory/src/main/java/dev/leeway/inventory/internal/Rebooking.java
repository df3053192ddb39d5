package dev.leeway.inventory.internal;

import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.ForecastError;
import dev.leeway.inventory.desk.Ledger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Books closed days again after a change to them, each under its own terms. Their orders are not decided again. */
final class Rebooking {
    /** Sums that should cancel leave less than this. */
    private static final double DUST = 1e-9;

    final List<ItemOutput.DayBooked> booked = new ArrayList<>();
    ItemDay today;
    Ledger totals;
    ForecastError error;

    /** Gives every closed day from {@code first} on to {@code change}, and carries the stock forward to today. */
    Rebooking(
            ClosedDay.Archive archive,
            LocalDate first,
            ItemDay open,
            Ledger before,
            ForecastError scored,
            UnaryOperator<ClosedDay> change) {
        totals = before;
        error = scored;
        UnaryOperator<ItemDay> carry = UnaryOperator.identity();
        for (int offset = open.offsetOf(first); offset < 0; offset++) {
            ClosedDay old = archive.on(open.after(offset)).orElse(null);
            // No stock is carried over a break in trading.
            carry = old == null ? UnaryOperator.identity() : bookAgain(old, change.apply(old), carry);
        }
        today = carry.apply(open);
    }

    /** Returns what that does to the day after. */
    private UnaryOperator<ItemDay> bookAgain(ClosedDay old, ClosedDay changed, UnaryOperator<ItemDay> carry) {
        ItemDay day = carry.apply(changed.day());
        if (day.equals(old.day()) && changed.sales().equals(old.sales()) && changed.order() == old.order()) {
            return UnaryOperator.identity();
        }
        Stock was = DayBooks.of(old.day(), old.order(), old.sales(), true).closing();
        DayBooks books = DayBooks.of(day, changed.order(), changed.sales(), true);
        totals = replaced(totals, old.ledger(), books.ledger());
        if (!changed.sales().equals(old.sales())) {
            error = error.minus(old.forecastError()).plus(changed.forecastError());
        }
        booked.add(new ItemOutput.DayBooked(changed.with(day, changed.sales(), books.ledger()), books));
        return next -> next.withOpening(
                next.opening().equals(was) ? books.closing() : shifted(next.opening(), was, books.closing()));
    }

    /** Format v1 kept a day's opening stock only as its reports had left it, so that moves by the difference. */
    private static Stock shifted(Stock stock, Stock was, Stock now) {
        return new Stock(
                shifted(stock.onHand(), was.onHand(), now.onHand()),
                shifted(stock.onOrder(), was.onOrder(), now.onOrder()),
                Math.max(0, stock.backlog() + now.backlog() - was.backlog()));
    }

    private static List<Double> shifted(List<Double> units, List<Double> was, List<Double> now) {
        int size = Math.max(units.size(), Math.max(was.size(), now.size()));
        double[] sum = Shelves.padded(units, size);
        double[] less = Shelves.padded(was, size);
        double[] more = Shelves.padded(now, size);
        Arrays.setAll(sum, at -> Math.max(0, sum[at] + more[at] - less[at]));
        return Shelves.boxed(sum);
    }

    private static Ledger replaced(Ledger totals, Ledger was, Ledger now) {
        ToDoubleFunction<ToDoubleFunction<Ledger>> sum = part -> {
            double value = part.applyAsDouble(totals) + (part.applyAsDouble(now) - part.applyAsDouble(was));
            return Math.abs(value) < DUST ? 0 : value;
        };
        return new Ledger(
                totals.days(),
                totals.orders() + now.orders() - was.orders(),
                sum.applyAsDouble(Ledger::demand),
                sum.applyAsDouble(Ledger::served),
                sum.applyAsDouble(Ledger::ordered),
                sum.applyAsDouble(Ledger::wasted),
                sum.applyAsDouble(Ledger::orderCost),
                sum.applyAsDouble(Ledger::unitCost),
                sum.applyAsDouble(Ledger::holdingCost),
                sum.applyAsDouble(Ledger::wasteCost),
                sum.applyAsDouble(Ledger::shortageCost),
                sum.applyAsDouble(Ledger::demandCost));
    }
}
