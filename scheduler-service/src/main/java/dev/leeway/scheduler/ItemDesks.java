package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.views.DayEntry;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Desk;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.inventory.desk.TradingDay;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Corrections to an item's desk that only live operation makes. */
final class ItemDesks {
    private ItemDesks() {}

    static Desk with(Desk desk, Stock stock, Ledger ledger) {
        return new Desk(
                desk.item(),
                desk.method(),
                stock,
                desk.forecast(),
                desk.plan(),
                desk.drifted(),
                desk.ordered(),
                ledger);
    }

    static Desk with(Desk desk, dev.leeway.inventory.desk.@Nullable Plan plan) {
        return new Desk(
                desk.item(),
                desk.method(),
                desk.stock(),
                desk.forecast(),
                plan,
                desk.drifted(),
                desk.ordered(),
                desk.ledger());
    }

    /** New terms and forecast for the same stock. After a break in trading, the stock is the new item's own. */
    static Desk reopened(Desk desk, ItemPeriods.Opened opened) {
        if (!opened.forecast().from().equals(desk.today())) {
            Desk fresh = Desk.open(opened.terms(), opened.method(), opened.forecast());
            return with(fresh, fresh.stock(), desk.ledger());
        }
        Desk changed = desk.withItem(opened.terms());
        return new Desk(
                changed.item(),
                opened.method(),
                changed.stock(),
                opened.forecast(),
                null,
                false,
                changed.ordered(),
                changed.ledger());
    }

    /**
     * Trades the closed days again with their late sales, and carries the difference in stock forward to today or to
     * the next count. The orders stay as they were.
     */
    static Desk withLateSales(Site site, Desk desk, List<SalesDay> late, boolean countedToday) {
        LocalDate earliest =
                late.stream().map(SalesDay::date).min(Comparator.naturalOrder()).orElse(desk.today());
        Ledger ledger = desk.ledger();
        Stock was = Stock.EMPTY;
        Stock now = Stock.EMPTY;
        for (LocalDate date : earliest.datesUntil(desk.today()).toList()) {
            DayEntry entry =
                    site.read(Book.ORDERS, date.toEpochDay(), DayEntry.class).orElse(null);
            DayEntry.Outcome old = entry == null ? null : entry.outcome();
            if (entry == null || old == null) {
                continue;
            }
            SalesDay sales =
                    late.stream().filter(day -> day.date().equals(date)).reduce(old.sales(), ItemInputs::sum);
            Stock start = old.counted() ? old.stock() : shifted(old.stock(), was, now);
            TradingDay before = TradingDay.of(desk.item(), old.stock(), old.booked(), old.sales());
            TradingDay again = TradingDay.of(desk.item(), start, old.booked(), sales);
            ledger = ledger.plus(again.ledger()).plus(negated(before.ledger()));
            boolean silent = old.silent() && sales.equals(old.sales());
            site.write(
                    Book.ORDERS,
                    date.toEpochDay(),
                    entry.with(
                            new DayEntry.Outcome(sales, start, old.booked(), old.counted(), silent, again.ledger())));
            was = before.stock();
            now = again.stock();
        }
        return late.isEmpty()
                ? desk
                : with(desk, countedToday ? desk.stock() : shifted(desk.stock(), was, now), ledger);
    }

    /** Moves a stock by as much as {@code now} differs from {@code was}. */
    private static Stock shifted(Stock stock, Stock was, Stock now) {
        List<Double> onHand = IntStream.range(
                        0, Math.max(stock.onHand().size(), now.onHand().size()))
                .mapToObj(age -> Math.max(0, at(stock, age) + at(now, age) - at(was, age)))
                .toList();
        return new Stock(onHand, stock.onOrder(), Math.max(0, stock.backlog() + now.backlog() - was.backlog()));
    }

    private static double at(Stock stock, int age) {
        return age < stock.onHand().size() ? stock.onHand().get(age) : 0;
    }

    private static Ledger negated(Ledger day) {
        return new Ledger(
                -day.days(),
                -day.orders(),
                -day.demand(),
                -day.served(),
                -day.ordered(),
                -day.wasted(),
                -day.orderCost(),
                -day.unitCost(),
                -day.holdingCost(),
                -day.wasteCost(),
                -day.shortageCost(),
                -day.demandCost());
    }
}
