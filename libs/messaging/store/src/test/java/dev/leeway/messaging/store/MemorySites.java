package dev.leeway.messaging.store;

import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.messaging.client.Letter;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** The {@link MemorySite}s of one timeline, which can read each other's books. The test carries their events. */
public final class MemorySites {
    private final dev.leeway.messaging.store.Rules rules;
    private final String timeline;
    private final MemorySite.MemoryJournal journal = new MemorySite.MemoryJournal();
    private final Map<String, MemorySite> sites = new TreeMap<>();
    private final Set<UUID> taken = new HashSet<>();
    private Instant now;

    public MemorySites(dev.leeway.messaging.store.Rules rules, String timeline, Instant now) {
        this.rules = rules;
        this.timeline = timeline;
        this.now = now;
    }

    public Instant now() {
        return now;
    }

    public MemorySite site(String name) {
        return sites.computeIfAbsent(name, _ -> new MemorySite(rules, timeline, name, now, journal));
    }

    /** An event that has been taken before is passed over, as the inbox would have it. */
    public void take(Event event) {
        if (!taken.contains(event.id())) {
            site(event.payload().site()).take(read(Letter.of(event)));
            taken.add(event.id());
        }
    }

    /** Lets time pass in an outage, so that no site wakes. */
    public void standStillUntil(Instant time) {
        now = time;
        sites.values().forEach(site -> site.standStillUntil(time));
    }

    /** Wakes the sites that are due by then. */
    public void runUntil(Instant time) {
        now = time;
        sites.values().forEach(site -> site.runUntil(time));
    }

    /** What the sites have published since the last call. */
    public List<Event> sent() {
        return sites.values().stream()
                .flatMap(site -> site.sent().stream())
                .map(MemorySites::read)
                .toList();
    }

    private static Event read(Letter letter) {
        return new Event(
                letter.id(),
                Json.read(letter.json(), EventType.named(letter.type()).payload()),
                letter.author());
    }
}
