package dev.leeway.demand;

import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.SalesDay;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is kept of an item between events. Every sale rewrites it, so the forecaster is kept elsewhere.
 *
 * @param first the first day for which sales are taken
 * @param next the first day that is not closed
 * @param sales what has been heard of the days that are not closed, and lately of those that are
 * @param expected the forecast's mean for the next day
 * @param unheard the units that were expected since the last day with any event
 */
record OpenDays(
        long revision,
        boolean open,
        ItemInputs.Routine routine,
        LocalDate first,
        LocalDate next,
        List<SalesDay> sales,
        double expected,
        double unheard) {

    OpenDays closed() {
        return new OpenDays(revision, false, routine, first, next, sales, expected, unheard);
    }

    OpenDays with(SalesDay sale) {
        List<SalesDay> all = new ArrayList<>(sales.size() + 1);
        SalesDay sum = sale;
        for (SalesDay day : sales) {
            if (day.date().equals(sale.date())) {
                sum = ItemInputs.sum(day, sale);
            } else {
                all.add(day);
            }
        }
        all.add(sum);
        return new OpenDays(revision, open, routine, first, next, all, expected, unheard);
    }

    Optional<SalesDay> on(LocalDate date) {
        return sales.stream().filter(day -> day.date().equals(date)).findFirst();
    }

    /** The sales of days that were closed before they came. */
    List<SalesDay> late() {
        return sales.stream().filter(day -> day.date().isBefore(next)).toList();
    }

    OpenDays afterClosing(double nextMean, double stillUnheard) {
        List<SalesDay> later =
                sales.stream().filter(day -> day.date().isAfter(next)).toList();
        return new OpenDays(revision, open, routine, first, next.plusDays(1), later, nextMean, stillUnheard);
    }

    Instant closingTime() {
        return routine.endOf(next).plus(routine.grace());
    }
}
