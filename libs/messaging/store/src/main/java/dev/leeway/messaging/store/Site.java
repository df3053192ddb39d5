package dev.leeway.messaging.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.core.BadInputException;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.SiteChanged;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Traces;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One item, farm or study on one timeline, during one transaction. States and entries are immutable records. */
public final class Site {
    private final SiteRow row;
    private final boolean stored;
    private final Journal journal;
    private final Instant now;
    private final List<Published> published = new ArrayList<>();
    private final List<Map.Entry<Place, Object>> writes = new ArrayList<>();
    private final Map<Place, Object> written = new HashMap<>();
    private final Map<Book, Journal.Stretch> readAhead = new EnumMap<>(Book.class);
    private @Nullable Object state;
    private @Nullable Object summary;
    private boolean changed;
    private Instant causedAt;

    private record Published(Event event, @Nullable String trace) {}

    private record Place(Book book, long number) {}

    Site(SiteRow row, boolean stored, Journal journal, Instant now) {
        this.row = row;
        this.stored = stored;
        this.journal = journal;
        this.now = now;
        this.causedAt = now;
    }

    public String timeline() {
        return row.timeline;
    }

    public String name() {
        return row.name;
    }

    public boolean isLive() {
        return row.timeline.equals(Names.LIVE);
    }

    /** The wall clock. Nothing that a replay decides may depend on it. */
    public Instant now() {
        return now;
    }

    /** When the event that is being taken was sent; for a site that wakes, now. */
    public Instant causedAt() {
        return causedAt;
    }

    void causedAt(Instant time) {
        causedAt = time;
    }

    public <S> Optional<S> state(Class<S> type) {
        if (state == null && row.state != null) {
            state = Json.read(row.state, type);
        }
        return Optional.ofNullable(type.cast(state));
    }

    /** For a state whose stored form has versions: {@code reader} upgrades an earlier one. */
    public <S> Optional<S> state(Class<S> type, Function<JsonNode, S> reader) {
        if (state == null && row.state != null) {
            state = reader.apply(Json.read(row.state, JsonNode.class));
        }
        return state(type);
    }

    /** The state of a site that must have been registered. */
    public <S> S registered(Class<S> type) {
        return state(type)
                .orElseThrow(() -> new BadInputException(
                        row.id, "it is not registered", "Check the spelling, or register it and resend the event"));
    }

    public void keep(Object newState) {
        state = newState;
    }

    /** Sets what lists show of the site. Those with the most {@code attention} come first. */
    public void show(Object newSummary, int attention) {
        summary = newSummary;
        row.attention = attention;
    }

    public void wakeAt(@Nullable Instant time) {
        row.wakeAt = time;
    }

    /** Whether its time to wake has come. */
    public boolean isDue() {
        return row.wakeAt != null && !row.wakeAt.isAfter(now);
    }

    boolean wakesBefore(Instant time) {
        return row.wakeAt != null && row.wakeAt.isBefore(time);
    }

    /** The event leaves once the transaction is committed; see {@link Event#of}. */
    public void publish(Payload payload, Object... identity) {
        published.add(new Published(Event.of(payload, identity), Traces.current()));
    }

    public void write(Book book, long number, Object entry) {
        var place = new Place(book, number);
        writes.add(Map.entry(place, entry));
        written.put(place, entry);
    }

    /** Books are mostly read in order, so the entries that follow are fetched with this one. */
    public <E> Optional<E> read(Book book, long number, Class<E> type) {
        var place = new Place(book, number);
        if (written.containsKey(place)) {
            return Optional.of(type.cast(written.get(place)));
        }
        if (!stored) {
            return Optional.empty();
        }
        Journal.Stretch stretch = readAhead.get(book);
        if (stretch == null || !stretch.covers(number)) {
            stretch = journal.stretch(row.id, book.id(), number);
            readAhead.put(book, stretch);
        }
        return Optional.ofNullable(stretch.bodies().get(number)).map(body -> Json.read(body, type));
    }

    /** Terms are large and rarely change, so they are kept apart from the state. A revision is written once. */
    public void writeTerms(long revision, Object terms) {
        write(Book.TERMS, revision, terms);
    }

    public <T> T terms(long revision, Class<T> type) {
        Object fresh = written.get(new Place(Book.TERMS, revision));
        return fresh != null ? type.cast(fresh) : journal.cached(row.id, Book.TERMS.id(), revision, revision, type);
    }

    /** For a book of one entry that is large and read often. {@code edition} must differ for each entry written. */
    public <T> T newest(Book book, long edition, Class<T> type) {
        Object fresh = written.get(new Place(book, 0));
        return fresh != null ? type.cast(fresh) : journal.cached(row.id, book.id(), 0, edition, type);
    }

    /** Runs one step of the rules, wholly or not at all. */
    public void attempt(Runnable step) {
        Object stateBefore = state;
        Object summaryBefore = summary;
        int attentionBefore = row.attention;
        Instant wakeBefore = row.wakeAt;
        int publishedBefore = published.size();
        int writesBefore = writes.size();
        try {
            step.run();
            changed = true;
        } catch (RuntimeException e) {
            state = stateBefore;
            summary = summaryBefore;
            row.attention = attentionBefore;
            row.wakeAt = wakeBefore;
            published.subList(publishedBefore, published.size()).clear();
            writes.subList(writesBefore, writes.size()).clear();
            written.clear();
            writes.forEach(write -> written.put(write.getKey(), write.getValue()));
            throw e;
        }
    }

    void addTo(Changes changes) {
        if (!changed) {
            return;
        }
        if (state != null) {
            row.state = Json.text(state);
        }
        if (summary != null) {
            row.summary = Json.text(summary);
            published.add(
                    new Published(Event.of(new SiteChanged(row.timeline, row.name), row.version, stored, now), null));
        }
        row.changedAt = now;
        (stored ? changes.changedSites() : changes.newSites()).add(row);
        written.forEach((place, entry) ->
                changes.entries().add(new Journal.Entry(row.id, place.book().id(), place.number(), Json.text(entry))));
        published.forEach(each -> changes.letters().add(Letter.of(each.event(), each.trace())));
    }
}
