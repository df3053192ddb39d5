package dev.leeway.inventory.internal;

import dev.leeway.inventory.Stock;
import dev.leeway.inventory.desk.Ledger;
import java.util.Objects;

/**
 * A day's reports folded in business order: its latest count, then its deliveries, then its waste.
 *
 * @param book the stock that meets the day's sales
 * @param due what should have arrived
 * @param late the part of that which comes the next day instead
 * @param countDifference how many more units were counted than the books held
 * @param unrecorded the units thrown away beyond all that the books held
 */
public record Morning(StockBook book, double due, double late, double countDifference, double unrecorded) {
    /** While the day is open, a delivery that nobody has reported is still expected. */
    public static Morning open(ItemDay day, int order) {
        return of(day, order, true, true);
    }

    static Morning closed(ItemDay day, int order) {
        return of(day, order, day.unreportedArrives(), true);
    }

    private static Morning of(ItemDay day, int order, boolean unreportedArrives, boolean withAges) {
        var opening = new StockBook(day.dated(), day.onTheBooks(), order, Ledger.EMPTY);
        StockBook book = day.latest(ItemFact.Kind.COUNT)
                .map(count -> count.units().size() == 1 ? opening.count(count.total()) : opening.count(count.units()))
                .orElse(opening);
        double difference = book.stock().position() - opening.stock().position();

        double due = book.due();
        double arrived = Objects.requireNonNullElse(day.received(), unreportedArrives ? due : 0);
        boolean restFollows = day.deliveries(false)
                .reduce((_, later) -> later)
                .map(ItemFact::restFollows)
                .orElse(true);
        double late = restFollows ? Math.max(0, due - arrived) : 0;
        arrived += day.deliveries(true).mapToDouble(ItemFact::total).sum();
        book = book.receive(arrived);
        for (ItemFact fact : day.facts()) {
            Integer life = fact.lifeLeft();
            if (withAges && life != null && life < day.terms().shelfLife()) {
                book = book.olderThanDue(fact.total(), life);
                arrived -= fact.total();
            }
        }

        double waste = day.total(ItemFact.Kind.WASTE);
        double ofDelivery = Math.max(0, waste - book.stock().totalOnHand());
        double unrecorded = Math.max(0, ofDelivery - arrived);
        if (waste > 0) {
            book = book.discard(waste).discardDelivered(ofDelivery);
            // What was thrown away was there, so somebody bought it.
            book = book.corrected(book.stock(), unrecorded, unrecorded);
        }
        return new Morning(late > 0 ? book.arriving(1, late) : book, due, late, difference, unrecorded);
    }

    /** The stock that the day's order is decided on, without what {@link #comesWithTheOrder}. */
    static Stock beforeOrder(ItemDay day) {
        // Without a lead time the delivery is this very order, and no stock that it could count on.
        Morning morning = of(day, 0, true, day.dated().leadTime() > 0);
        StockBook book = morning.book;
        if (day.dated().leadTime() == 0 && book.due() > morning.due) {
            // The rest is this very order arriving.
            return book.receive(morning.due).stock();
        }
        Stock stock = book.stock();
        return comesWithTheOrder(day) > 0
                ? new Stock(
                        stock.onHand(), book.arriving(1, -morning.late).stock().onOrder(), stock.backlog())
                : stock;
    }

    /** The late units that arrive on the same day as the order, where no plan has a place for them. */
    static double comesWithTheOrder(ItemDay day) {
        return day.terms().leadTime() == 1 && !PlainTerms.needsJointPlanner(day.terms()) ? open(day, 0).late : 0;
    }
}
