package dev.leeway.messaging.store;

import dev.leeway.events.Names;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.DeadLetters;
import dev.leeway.messaging.service.Spans;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Wakes each site at the time that it asked for. A live one first waits for the events that were accepted by then. */
@Singleton
public class Waker {
    private static final Duration AFTER_FAILED_WAKE = Duration.ofMinutes(1);
    private static final int WAKING_AT_ONCE = 200;

    private final Rules rules;
    private final Sites sites;
    private final Transactions transactions;
    private final Backlog backlog;
    private final Spans spans;
    private final Database database;
    private final DeadLetters deadLetters;
    private final Signal earlierWake = new Signal();
    private volatile Instant nextWake = Instant.MAX;

    Waker(
            Rules rules,
            Sites sites,
            Transactions transactions,
            Backlog backlog,
            Spans spans,
            Database database,
            DeadLetters deadLetters) {
        this.database = database;
        this.deadLetters = deadLetters;
        this.rules = rules;
        this.sites = sites;
        this.transactions = transactions;
        this.backlog = backlog;
        this.spans = spans;
    }

    /** Hears of sites that have just been committed. */
    void note(Collection<Site> changed) {
        if (changed.stream().anyMatch(site -> site.wakesBefore(nextWake))) {
            earlierWake.raise();
        }
    }

    void start(@Observes StartupEvent start, Background background) {
        background.repeat("wake sites", () -> earlierWake.await(wakeDueSites()));
    }

    /** Returns how long to sleep. */
    private Duration wakeDueSites() {
        Instant now = Instant.now();
        // A batch that is committed during the query raises the signal, whatever its times.
        nextWake = Instant.MAX;
        Map<String, Instant> firsts = sites.firstWakes(now.plus(Signal.LONGEST_WAIT));
        Instant first = firsts.values().stream().min(Comparator.naturalOrder()).orElse(now.plus(Signal.LONGEST_WAIT));
        if (first.isAfter(now)) {
            nextWake = first;
            return Duration.between(Instant.now(), first);
        }
        if (!firsts.getOrDefault(Names.LIVE, Instant.MAX).isAfter(now)) {
            backlog.awaitAccepted();
        }
        Isolation.run(
                "wake sites",
                sites.wakingBy(now, WAKING_AT_ONCE),
                ids -> transactions.inTurn(() -> wake(ids, now)),
                (id, fault) -> transactions.inTurn(() -> putOff(id, fault)));
        return Duration.ZERO;
    }

    private void wake(List<String> ids, Instant now) {
        List<Site> due = sites.reopen(ids, now).stream().filter(Site::isDue).toList();
        for (Site site : due) {
            Spans.within(
                    spans.ofWaking(Names.key(site.timeline(), site.name())),
                    () -> site.attempt(() -> {
                        site.wakeAt(null);
                        rules.wake(site);
                    }));
        }
        transactions.commit(due, new Changes());
    }

    /** A site makes one dead letter for as long as it is stuck in one state. */
    private void putOff(String id, Throwable fault) {
        for (Site site : sites.reopen(List.of(id), Instant.now())) {
            UUID stuck = site.fingerprint();
            var changes = new Changes();
            if (database.read(session -> Inbox.among(session, List.of(stuck))).isEmpty()) {
                changes.refused().add(stuck);
                changes.letters().add(Letter.of(deadLetters.ofWaking(site.timeline(), site.name(), fault, stuck)));
            }
            site.attempt(() -> site.wakeAt(site.now().plus(AFTER_FAILED_WAKE)));
            transactions.commit(List.of(site), changes);
        }
    }
}
