package dev.leeway.messaging.store;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.messaging.client.Letter;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Wire;
import dev.leeway.messaging.service.DeadLetters;
import dev.leeway.messaging.service.Retry;
import dev.leeway.messaging.service.Spans;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/**
 * Applies batches of events to the sites. The rules run outside the transaction, on what was read before it; if
 * anything has changed by then, or the database is down, the whole batch starts again. {@link Isolation} finds an
 * event that can never be stored.
 */
@Singleton
public class Processor {
    private final Rules rules;
    private final Receiver receiver;
    private final DeadLetters deadLetters;
    private final Database database;
    private final Sites sites;
    private final Transactions transactions;
    private final Waker waker;
    private final Backlog backlog;
    private final Spans spans;
    private final MeterRegistry metrics;

    /**
     * @param refusal goes into the inbox if the event is refused, so that this record is not tried again on a later
     *     state. Sales are too many for that, and count the same whenever they are taken.
     */
    private record Arrival(
            ConsumerRecord<String, byte[]> record,
            Event event,
            String key,
            @Nullable UUID refusal) {
        Arrival(ConsumerRecord<String, byte[]> record, Event event) {
            this(
                    record,
                    event,
                    event.key(),
                    event.payload() instanceof ItemInputs.Sale
                            ? null
                            : UUID.nameUUIDFromBytes(Json.bytes(List.of(Wire.origin(record), record.timestamp()))));
        }
    }

    Processor(
            Rules rules,
            Receiver receiver,
            DeadLetters deadLetters,
            Database database,
            Sites sites,
            Transactions transactions,
            Waker waker,
            Backlog backlog,
            Spans spans,
            MeterRegistry metrics) {
        this.rules = rules;
        this.receiver = receiver;
        this.deadLetters = deadLetters;
        this.database = database;
        this.sites = sites;
        this.transactions = transactions;
        this.waker = waker;
        this.backlog = backlog;
        this.spans = spans;
        this.metrics = metrics;
    }

    /** Offsets are committed only after this has returned. */
    @Incoming("events")
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        List<Arrival> arrivals = new ArrayList<>();
        List<Event> malformed = new ArrayList<>();
        for (var record : records) {
            try {
                arrivals.add(new Arrival(record, Retry.decode(receiver, record)));
            } catch (BadInputException e) {
                malformed.add(deadLetters.of(record, null, e));
            }
        }
        boolean reportsWait = arrivals.stream()
                        .anyMatch(
                                arrival -> rules.followsReports(arrival.event().payload()))
                && Retry.get("look for reports", backlog::holdsReports);
        if (!malformed.isEmpty()) {
            refuse(malformed, List.of());
        }
        Isolation.run(
                "store a batch",
                arrivals,
                part -> transactions.inTurn(() -> take(part, reportsWait)),
                (arrival, fault) -> refuse(
                        List.of(deadLetters.of(arrival.record(), arrival.event().payload(), fault)),
                        Stream.<UUID>ofNullable(arrival.refusal()).toList()));
        backlog.taken(records);
    }

    /** Touches no site, so that whatever was wrong with the events cannot fail this too. */
    private void refuse(List<Event> letters, List<UUID> refusals) {
        Retry.untilDone("store dead letters", () -> {
            if (refusals.isEmpty()
                    || database.read(session -> Inbox.among(session, refusals)).isEmpty()) {
                var changes = new Changes();
                letters.forEach(letter -> changes.letters().add(Letter.of(letter)));
                changes.refused().addAll(refusals);
                transactions.commit(List.of(), changes);
            }
        });
    }

    private void take(List<Arrival> arrivals, boolean reportsWait) {
        List<UUID> ids = Stream.concat(
                        arrivals.stream().map(arrival -> arrival.event().id()),
                        arrivals.stream().map(Arrival::refusal).filter(Objects::nonNull))
                .toList();
        Map<String, Payload> wanted = new HashMap<>();
        arrivals.forEach(arrival -> wanted.put(arrival.key(), arrival.event().payload()));
        Set<UUID> seen = new HashSet<>(database.read(session -> Inbox.among(session, ids)));
        Map<String, Site> opened = sites.open(wanted, Instant.now());
        var changes = new Changes();
        for (Arrival arrival : arrivals) {
            Event event = arrival.event();
            Site site = opened.get(arrival.key());
            if (site == null || seen.contains(event.id()) || seen.contains(arrival.refusal())) {
                continue;
            }
            try {
                site.causedAt(Instant.ofEpochMilli(arrival.record().timestamp()));
                Spans.within(spans.ofTaking(arrival.record()), () -> {
                    Site.Taken taken = site.take(event, () -> {
                        if (reportsWait && rules.followsReports(event.payload())) {
                            site.wakeAt(site.now());
                        }
                        rules.take(site, event);
                    });
                    if (event.author() != null) {
                        changes.note(event, taken);
                    }
                });
                seen.add(event.id());
                changes.taken().add(event.id());
            } catch (Database.Unavailable e) {
                throw e;
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                changes.letters().add(Letter.of(deadLetters.of(arrival.record(), event.payload(), e)));
                Optional.ofNullable(arrival.refusal()).ifPresent(changes.refused()::add);
            }
        }
        transactions.commit(opened.values(), changes);
        waker.note(opened.values());
        metrics.counter("leeway.events.taken").increment(changes.taken().size());
    }
}
