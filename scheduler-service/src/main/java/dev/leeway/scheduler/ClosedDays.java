package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.views.DayEntry;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Optional;

/** A live item's latest closed days, as a ring in the journal. */
record ClosedDays(Site site, Item presentTerms) implements ClosedDay.Archive {
    @Override
    public Optional<ClosedDay> on(LocalDate date) {
        // Reading its first place fetches the whole ring at once.
        site.read(Book.CLOSED_DAYS, 0, Object.class);
        return site.read(Book.CLOSED_DAYS, place(date), ClosedDay.class)
                .filter(closed ->
                        closed.day().date().equals(date) && closed.day().terms().period() == presentTerms.period())
                .or(() -> entry(date)
                        .filter(entry -> entry.order().period() == Period.DAY && presentTerms.period() == Period.DAY)
                        .map(DayEntry::outcome)
                        .map(outcome -> ItemV1.closedDay(date, outcome, presentTerms)));
    }

    /** Days are asked for backwards and fetched forwards, so each would be a query without the first read. */
    private Optional<DayEntry> entry(LocalDate date) {
        long day = date.toEpochDay();
        site.read(Book.ORDERS, day - Math.floorMod(day, ClosedDay.DAYS_KEPT + 1), Object.class);
        return site.read(Book.ORDERS, day, DayEntry.class);
    }

    void keep(ClosedDay closed) {
        site.write(Book.CLOSED_DAYS, place(closed.day().date()), closed);
    }

    private long place(LocalDate date) {
        return Math.floorMod(presentTerms.period().index(LocalDate.EPOCH, date), ClosedDay.DAYS_KEPT + 1);
    }
}
