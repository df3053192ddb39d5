package dev.leeway.scheduler;

import dev.leeway.events.Book;
import dev.leeway.events.Payload;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.FarmView;
import dev.leeway.events.views.ItemView;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.messaging.store.Site;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the rows that people ask about, in the transaction of the site's state. */
final class Records {
    private Records() {}

    /** Something that a person or a feed reported, as it stands after any correction. */
    record Fact(UUID id, Payload report, String by, Instant time, String summary, boolean withdrawn) {}

    /** Writes a day's entry in the book of orders, and its row. */
    static void order(Site site, DayEntry entry) {
        site.write(Book.ORDERS, entry.order().date().toEpochDay(), entry);
        site.put(new OrderRow(site, entry));
    }

    /** Writes a shift's entry in the book of dispatches, and its rows. They replace the visits that it had. */
    static void dispatch(Site site, ShiftEntry entry) {
        site.write(Book.DISPATCHES, entry.dispatched().dispatch().start().getEpochSecond(), entry);
        site.put(new DispatchRow(site, entry));
    }

    /** Keeps an item's or a farm's row in step with its summary. */
    static void standing(Site site, Object summary) {
        if (summary instanceof ItemView item) {
            site.put(new StandingRow(site, item));
        } else if (summary instanceof FarmView farm) {
            site.put(new StandingRow(site, farm));
        }
    }

    /** Adds a fact. One that is known keeps its author and time, and gets the new report and summary. */
    static void fact(Site site, UUID id, Payload report, String by, Instant time, String summary) {
        Fact fact = find(site, id)
                .map(known -> new Fact(id, report, known.by(), known.time(), summary, known.withdrawn()))
                .orElseGet(() -> new Fact(id, report, by, time, summary, false));
        site.put(new FactRow(site, fact));
    }

    /** Marks a fact as withdrawn. One that has no row is left alone. */
    static void withdrawn(Site site, UUID id) {
        mark(site, id, true);
    }

    /** For a fact that is reported again under its old id. */
    static void restored(Site site, UUID id) {
        mark(site, id, false);
    }

    private static void mark(Site site, UUID id, boolean withdrawn) {
        find(site, id)
                .ifPresent(fact -> site.put(new FactRow(
                        site, new Fact(id, fact.report(), fact.by(), fact.time(), fact.summary(), withdrawn))));
    }

    /** A fact of this site. */
    static Optional<Fact> find(Site site, UUID id) {
        return site.find(FactRow.class, id.toString()).map(FactRow::fact);
    }

    /** Adds a line to the record. All but {@code kind} is in people's words. */
    static void change(
            Site site,
            String kind,
            String by,
            String summary,
            @Nullable String before,
            @Nullable String after,
            String reason) {
        site.put(new ChangeRow(site, site.now(), kind, by, summary, before, after, reason));
    }
}
