package dev.leeway.messaging.store;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.messaging.client.Letter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One site under a service's rules, with a clock that the test moves. All that it keeps goes through JSON. */
public final class MemorySite {
    private final dev.leeway.messaging.store.Rules rules;
    private final SiteRow row = new SiteRow();
    private final MemoryJournal journal;
    private final Map<UUID, Letter> letters = new LinkedHashMap<>();
    private final List<Letter> unsent = new ArrayList<>();
    private final MemoryRows rows = new MemoryRows();
    private Site.Taken taken = new Site.Taken(List.of(), List.of(), null);
    private Instant now;
    private int events;

    public MemorySite(dev.leeway.messaging.store.Rules rules, String name, Instant now) {
        this(rules, Names.LIVE, name, now, new MemoryJournal());
    }

    MemorySite(
            dev.leeway.messaging.store.Rules rules, String timeline, String name, Instant now, MemoryJournal journal) {
        this.rules = rules;
        this.now = now;
        this.journal = journal;
        row.id = Names.key(timeline, name);
        row.timeline = timeline;
        row.name = name;
    }

    public Instant now() {
        return now;
    }

    /** Each call is an event with an id of its own, which it returns. One that is refused throws, and changes nothing. */
    public UUID take(Payload payload) {
        return take(payload, null);
    }

    public UUID take(Payload payload, @Nullable String author) {
        Event event = event(payload).by(author);
        take(event);
        return event.id();
    }

    void take(Event event) {
        transact(site -> taken = site.take(event, () -> rules.take(site, event)));
    }

    /** What has been published since the last call. */
    List<Letter> sent() {
        List<Letter> fresh = List.copyOf(unsent);
        unsent.clear();
        return fresh;
    }

    /** Tries an event as {@code ?check=true} does, and returns its warnings. One that would be refused throws. */
    public List<String> check(Payload payload) {
        Event event = event(payload);
        Instant wakeAt = row.wakeAt;
        int attention = row.attention;
        var site = new Site(row, true, journal, rows, now);
        site.beginTrial();
        try {
            return site.take(event, () -> rules.take(site, event)).warnings();
        } finally {
            row.wakeAt = wakeAt;
            row.attention = attention;
        }
    }

    private Event event(Payload payload) {
        return Event.of(Json.read(Json.text(payload), payload.getClass()), events++);
    }

    /** Those of the event that was taken last. */
    public List<String> warnings() {
        return taken.warnings();
    }

    /** Of the event that was taken last. */
    public <A> A answer(Class<A> type) {
        return Json.read(Objects.requireNonNull(taken.answer()), type);
    }

    /** The rows of one table, in the order in which they were first written. */
    public <R extends Row> List<R> rows(Class<R> type) {
        return rows.stored.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Takes an event that was sent earlier, as {@link Processor} does while reports are unread. */
    public void takeBehind(Instant sent, Payload payload) {
        Event event = Event.of(payload, events++);
        transact(site -> {
            site.causedAt(sent);
            if (rules.followsReports(payload)) {
                site.wakeAt(now);
            }
            rules.take(site, event);
        });
    }

    void standStillUntil(Instant time) {
        now = time;
    }

    /** Wakes the site at each time that it asks for, up to this one. */
    public void runUntil(Instant time) {
        while (row.wakeAt != null && !row.wakeAt.isAfter(time)) {
            now = row.wakeAt.isAfter(now) ? row.wakeAt : now;
            row.wakeAt = null;
            transact(rules::wake);
        }
        now = time;
    }

    /** What was published, once for each id, as a receiver would take it. */
    public <P extends Payload> List<P> published(Class<P> type) {
        return letters.values().stream()
                .filter(letter -> EventType.named(letter.type()).payload() == type)
                .map(letter -> Json.read(letter.json(), type))
                .toList();
    }

    public <S> S shown(Class<S> type) {
        return Json.read(Objects.requireNonNull(row.summary), type);
    }

    public int attention() {
        return row.attention;
    }

    public <S> S state(Class<S> type) {
        return Json.read(Objects.requireNonNull(row.state), type);
    }

    /** Works on the site in one transaction, as the rules do. */
    public void transact(Consumer<Site> step) {
        var site = new Site(row, true, journal, rows, now);
        site.attempt(() -> step.accept(site));
        var changes = new Changes();
        site.addTo(changes, rules);
        changes.entries()
                .forEach(entry -> journal.book(entry.site(), entry.book()).put(entry.number(), entry));
        changes.rows().forEach(rows::put);
        changes.letters().forEach(letter -> letters.putIfAbsent(letter.id(), letter));
        unsent.addAll(changes.letters());
        row.version++;
    }

    private static final class MemoryRows extends Rows {
        private final Map<List<Object>, Row> stored = new LinkedHashMap<>();

        @SuppressWarnings("NullAway") // Only find() reads the database.
        MemoryRows() {
            super(null);
        }

        void put(Row fresh) {
            Row replaced = stored.put(List.of(fresh.getClass(), fresh.id()), fresh);
            if (replaced != null) {
                stored.values().removeAll(replaced.parts());
            }
        }

        @Override
        <R extends Row> Optional<R> find(Class<R> type, String id) {
            return Optional.ofNullable(type.cast(stored.get(List.of(type, id))));
        }
    }

    static final class MemoryJournal extends Journal {
        private final Map<String, NavigableMap<Long, Journal.Entry>> books = new HashMap<>();

        @SuppressWarnings("NullAway") // All that would read the database is overridden.
        MemoryJournal() {
            super(null);
        }

        NavigableMap<Long, Journal.Entry> book(String site, String id) {
            return books.computeIfAbsent(site + "\n" + id, _ -> new TreeMap<>());
        }

        @Override
        public List<Journal.Entry> among(Collection<String> sites, String book, long number) {
            return sites.stream()
                    .flatMap(site -> Stream.ofNullable(book(site, book).get(number)))
                    .toList();
        }

        @Override
        public List<Journal.Entry> page(
                String site, String book, long first, boolean latestFirst, int offset, int limit) {
            NavigableMap<Long, Journal.Entry> entries = book(site, book).tailMap(first, true);
            return (latestFirst ? entries.descendingMap() : entries)
                    .values().stream().skip(offset).limit(limit).toList();
        }
    }
}
