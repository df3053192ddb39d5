package dev.leeway.demand;

import dev.leeway.events.Replay;
import dev.leeway.events.internal.ItemSetup;
import dev.leeway.events.orders.Models;
import dev.leeway.inventory.CalendarDay;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.internal.Borrowing;
import dev.leeway.messaging.store.Site;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What demand-service keeps of a registration. Format v1 had only the first four.
 *
 * @param ahead only format v1 keeps any here; see {@link KnownAhead}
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
        @Nullable Long historyHash,
        @Nullable Replay replay,
        Models.@Nullable Season models) {

    static SalesTerms of(Site site, OpenDays days) {
        return site.terms(days.revision(), SalesTerms.class);
    }

    /** A live period before any sale, with what the item's terms and the calendar say of it. */
    SalesDay blank(LocalDate start, Ahead known) {
        LocalDate end = terms.period().plus(start, 1);
        List<CalendarDay> days = known.calendar().stream()
                .filter(day -> !day.date().isBefore(start) && day.date().isBefore(end))
                .toList();
        boolean closed = days.stream().filter(CalendarDay::closed).count() >= ChronoUnit.DAYS.between(start, end)
                || terms.schedule().closedIn(start, terms.period());
        return new SalesDay(
                start,
                0,
                false,
                closed,
                days.stream().anyMatch(CalendarDay::holiday),
                days.stream().anyMatch(CalendarDay::promotion));
    }

    /** The terms under the name by which the shared model tells locations and products apart. */
    Item named() {
        return terms.emptied().toBuilder()
                .name(location == null || location.isEmpty() ? item : location + "/" + item)
                .build();
    }

    /** Tells the shop that the item is new, or has a new history. */
    void join(Site site, Object identity) {
        // A trial would follow the event to the shop, which has nothing to say of it.
        if (!site.isTrial()) {
            Item named = named();
            site.publish(
                    new Models.Joined(site.timeline(), location, item, named.name(), Borrowing.candidates(named)),
                    site.name(),
                    identity);
        }
    }

    /** As messages name it. */
    String name() {
        return location == null || location.isEmpty() ? item : item + " at " + location;
    }
}
