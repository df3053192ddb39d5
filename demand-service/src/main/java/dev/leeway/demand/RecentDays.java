package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.inventory.internal.ClosedDay;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item's forecaster, with the recent days and the forecaster before each, so that late sales can be learnt again. */
record RecentDays(Site site) {
    /**
     * @param sales what the calendar says of the day, and in format v1 its sales too
     * @param silent hearing nothing of this day is no evidence of low demand
     */
    record Day(SalesDay sales, boolean silent, @Nullable Tally heard) {
        SalesDay whole() {
            return heard == null ? sales : ItemInputs.sum(sales, heard.sales());
        }

        boolean isSilent() {
            return silent && (heard == null || !heard.isHeard());
        }

        SalesDay lesson() {
            return isSilent()
                    ? new SalesDay(sales.date(), 0, false, true, sales.holiday(), sales.promotion())
                    : whole();
        }

        Day with(Tally more) {
            return new Day(sales, silent, heard == null ? more : heard.plus(more));
        }
    }

    Forecaster before(LocalDate date) {
        return site.read(Book.FORECASTERS, slot(date), Forecaster.class).orElseThrow();
    }

    Day day(LocalDate date) {
        return site.read(Book.PERIODS, slot(date), Day.class).orElseThrow();
    }

    void keep(LocalDate date, Forecaster before) {
        site.write(Book.FORECASTERS, slot(date), before);
    }

    void keep(Day day) {
        if (site.isLive()) {
            site.write(Book.PERIODS, slot(day.sales().date()), day);
        }
    }

    /** Adds late sales to their days, and learns again from the earliest of them up to {@code next}. */
    void correct(List<Tally> late, LocalDate next, Ahead ahead) {
        late.forEach(more -> keep(day(more.date()).with(more)));
        LocalDate earliest =
                late.stream().map(Tally::date).min(Comparator.naturalOrder()).orElse(next);
        for (LocalDate date : earliest.datesUntil(next).toList()) {
            keep(date.plusDays(1), before(date).close(day(date).lesson(), ahead).forecaster());
        }
    }

    /** The books are rings. A replay has no late sales, and needs one place. */
    private long slot(LocalDate date) {
        return site.isLive() ? Math.floorMod(date.toEpochDay(), ClosedDay.DAYS_KEPT + 2) : 0;
    }
}
