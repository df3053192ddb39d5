package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The sales of an item's closed periods. They lie in a book, so that a sale does not rewrite them.
 *
 * @param terms named as the shared model knows the item
 * @param closedByFeed the periods that a live feed has marked closed, as against those of which nothing was heard
 */
record KeptSales(Item terms, Sales sales, List<LocalDate> closedByFeed) {
    /** A live item keeps so many years up to its last sale, however long ago that was. */
    static final int YEARS = 4;

    static final int MOST_YEARS_AGO = 20;

    /** An item that 0.1.0 stored starts with none. */
    static KeptSales of(Site site, OpenDays days) {
        return site.read(Book.SALES, 0, KeptSales.class)
                .orElseGet(() -> from(SalesTerms.of(site, days).named(), List.of(), days.next()));
    }

    static KeptSales from(Item terms, List<SalesDay> history, LocalDate next) {
        return new KeptSales(terms, Sales.of(history, terms.period(), next), List.of());
    }

    void write(Site site) {
        site.write(Book.SALES, 0, site.isLive() ? trimmed() : this);
    }

    KeptSales under(Item changed, LocalDate next) {
        return new KeptSales(changed, sales.until(next, changed.period()), closedByFeed);
    }

    KeptSales with(SalesDay period, boolean markedClosed) {
        return new KeptSales(
                terms,
                sales.with(List.of(period), terms.period()),
                Stream.concat(
                                closedByFeed.stream().filter(start -> !start.equals(period.date())),
                                markedClosed ? Stream.of(period.date()) : Stream.empty())
                        .toList());
    }

    /** The closed period that begins on a day, if it is kept. */
    Optional<SalesDay> on(LocalDate start) {
        int index = terms.period().index(sales.first(), start);
        return index < 0 || index >= sales.size() ? Optional.empty() : Optional.of(sales.day(index, terms.period()));
    }

    /** With only the sales before a day. */
    Series series(Ahead known, LocalDate before) {
        Series all = series(known);
        return before.isBefore(all.next()) ? all.with(sales.until(before, terms.period())) : all;
    }

    Series series(Ahead known) {
        if (closedByFeed.isEmpty()) {
            return new Series(terms, sales, known);
        }
        Map<LocalDate, CalendarDay> calendar = new TreeMap<>();
        known.calendar().forEach(day -> calendar.put(day.date(), day));
        closedByFeed.stream()
                .flatMap(start -> start.datesUntil(terms.period().plus(start, 1)))
                .forEach(date -> calendar.merge(
                        date,
                        new CalendarDay(date, true, false, false),
                        (was, _) -> new CalendarDay(date, true, was.holiday(), was.promotion())));
        return new Series(
                terms,
                sales,
                new Ahead(List.copyOf(calendar.values()), known.forecasts(), known.regressors(), known.adjustments()));
    }

    KeptSales trimmed() {
        Period period = terms.period();
        int last = sales.size();
        while (last > 0 && sales.sold()[last - 1] <= 0) {
            last--;
        }
        LocalDate first = Collections.max(List.of(
                period.plus(sales.first(), last).minusYears(YEARS),
                period.plus(sales.first(), sales.size()).minusYears(MOST_YEARS_AGO)));
        Sales kept = sales.last(sales.size() - period.index(sales.first(), first), period);
        return new KeptSales(
                terms,
                kept,
                closedByFeed.stream()
                        .filter(start -> !start.isBefore(kept.first()))
                        .toList());
    }
}
