package dev.leeway.demand;

import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What demand-service needs of a registration. */
record SalesTerms(@Nullable String location, String item, Item terms, Ahead ahead) {

    /** A live day before any sale, with what the item's week and the calendar say of it. */
    SalesDay blank(LocalDate date) {
        CalendarDay known = ahead.calendar().stream()
                .filter(day -> day.date().equals(date))
                .findFirst()
                .orElse(new CalendarDay(date, false, false, false));
        boolean closed = known.closed() || terms.schedule().closedOn(date);
        return new SalesDay(date, 0, false, closed, known.holiday(), known.promotion());
    }
}
