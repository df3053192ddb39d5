package dev.leeway.demand;

import dev.leeway.events.internal.ItemSetup;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What demand-service keeps of a registration. Format v1 had only the first four.
 *
 * @param shared what the last registration of many items said of this one
 * @param historyHash tells whether a history is the one that was last sent
 */
record SalesTerms(
        @Nullable String location,
        String item,
        Item terms,
        Ahead ahead,
        @Nullable Method method,
        @Nullable ItemSetup shared,
        @Nullable Long historyHash) {
    /** A live day before any sale, with what the item's week and the calendar say of it. */
    SalesDay blank(LocalDate date) {
        CalendarDay known = ahead.calendar().stream()
                .filter(day -> day.date().equals(date))
                .findFirst()
                .orElse(new CalendarDay(date, false, false, false));
        boolean closed = known.closed() || terms.schedule().closedOn(date);
        return new SalesDay(date, 0, false, closed, known.holiday(), known.promotion());
    }

    /** As messages name it. */
    String name() {
        return location == null || location.isEmpty() ? item : item + " at " + location;
    }
}
