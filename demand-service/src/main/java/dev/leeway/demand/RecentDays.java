package dev.leeway.demand;

import dev.leeway.events.Book;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecaster;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** An item's forecaster, with the recent days and the forecaster before each, so that late sales can be learnt again. */
record RecentDays(Site site) {
    /** How many days back a late sale is still taken. */
    static final int DAYS = 14;

    /** {@code silent} marks a day of which nothing was heard, which is no evidence of low demand. */
    record Day(SalesDay sales, boolean silent) {
        SalesDay lesson() {
            return silent ? new SalesDay(sales.date(), 0, false, true, sales.holiday(), sales.promotion()) : sales;
        }
    }

    Forecaster before(LocalDate date) {
        return site.read(Book.FORECASTERS, slot(date), Forecaster.class).orElseThrow();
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
    void correct(List<SalesDay> late, LocalDate next, Ahead ahead) {
        LocalDate earliest =
                late.stream().map(SalesDay::date).min(Comparator.naturalOrder()).orElse(next);
        for (LocalDate date : earliest.datesUntil(next).toList()) {
            Day day = site.read(Book.PERIODS, slot(date), Day.class).orElseThrow();
            for (SalesDay more : late) {
                if (more.date().equals(date)) {
                    day = new Day(ItemInputs.sum(day.sales(), more), false);
                }
            }
            keep(day);
            keep(date.plusDays(1), before(date).close(day.lesson(), ahead).forecaster());
        }
    }

    /** The books are rings. A replay has no late sales, and needs one place. */
    private long slot(LocalDate date) {
        return site.isLive() ? Math.floorMod(date.toEpochDay(), DAYS + 2) : 0;
    }
}
