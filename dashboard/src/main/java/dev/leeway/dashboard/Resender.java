package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.DeadLetterResent;
import dev.leeway.events.DeadLetterResent.Outcome;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Receiver;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.client.Tail;
import dev.leeway.messaging.service.Retry;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Resends dead letters, and finds out what came of each: its id is in the service's inbox, or it is a dead letter again.
 * The outcomes are kept in Kafka beside the letters, so that every replica knows them and both expire together.
 */
@Singleton
public class Resender {
    /** Names the letter that a record is the resending of. A second refusal keeps the header. */
    private static final String RESENDS = "ce_resends";

    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final int MOST_SEARCHED = 5000;

    private final Cluster cluster;
    private final Receiver receiver;
    private final Sender sender;
    private final Services services;

    Resender(Cluster cluster, Receiver receiver, Sender sender, Services services) {
        this.cluster = cluster;
        this.receiver = receiver;
        this.sender = sender;
        this.services = services;
    }

    /** Those with an id in [first, end), by id. */
    NavigableMap<Long, DeadLetter> letters(Tail tail, long first, long end) {
        NavigableMap<Long, DeadLetter> found = new TreeMap<>();
        tail.readBetween(
                first,
                end,
                record -> read(record, DeadLetter.class).ifPresent(letter -> found.put(record.offset(), letter)));
        return found;
    }

    Tail tail() {
        return new Tail(cluster, 0, Topic.DEAD_LETTERS);
    }

    /** Also settles those whose service had not answered when they were resent. */
    Resends outcomes() {
        var resends = new Resends();
        try (var tail = new Tail(cluster, 0, Topic.RESENT_LETTERS)) {
            tail.readBetween(
                    0,
                    tail.end(),
                    record -> read(record, DeadLetterResent.class).ifPresent(resends::add));
        }
        resends.waiting().forEach(waiting -> settled(waiting).map(this::keep).ifPresent(resends::add));
        return resends;
    }

    /** Throws a {@link BadInputException} with the reason if the event is refused again. */
    Outcome resend(long id, byte @Nullable [] repaired) {
        Resends resends = outcomes();
        DeadLetter letter;
        long lettersBefore;
        try (Tail tail = tail()) {
            letter = letters(tail, id, id + 1).get(id);
            lettersBefore = tail.end();
        }
        if (letter == null) {
            throw Problem.thrown(404, "There is no dead letter " + id + ". List them at /api/v1/dead-letters.");
        }
        if (resends.isMended(id)) {
            return Outcome.ALREADY_APPLIED;
        }
        Event event = receiver.decode(letter, repaired);
        var resent = new DeadLetterResent(
                letter.timeline(),
                letter.site(),
                resends.first(id),
                letter.service(),
                event.id(),
                lettersBefore,
                Outcome.WAITING,
                null);
        if (isTaken(resent)) {
            return keep(resent.with(Outcome.ALREADY_APPLIED, null)).outcome();
        }
        sender.resend(marked(letter, event, resent.letter()), repaired);
        return hasInbox(letter.service())
                ? await(keep(resent))
                : keep(resent.with(Outcome.DELIVERED, null)).outcome();
    }

    /** The key is that of the repaired event, which may name another site. */
    private static DeadLetter marked(DeadLetter letter, Event event, long first) {
        Map<String, String> headers = new HashMap<>(letter.headers());
        headers.put(RESENDS, Long.toString(first));
        return new DeadLetter(
                letter.timeline(),
                letter.site(),
                letter.service(),
                letter.origin(),
                letter.time(),
                letter.reason(),
                event.key(),
                headers,
                letter.value());
    }

    private Outcome await(DeadLetterResent resent) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Retry.pause(BETWEEN_LOOKS);
            DeadLetterResent known = settled(resent).map(this::keep).orElse(resent);
            Long refusal = known.refusal();
            if (refusal != null) {
                try (Tail tail = tail()) {
                    throw new BadInputException(letters(tail, refusal, refusal + 1)
                            .firstEntry()
                            .getValue()
                            .reason());
                }
            }
            if (known.outcome() != Outcome.WAITING) {
                return known.outcome();
            }
        }
        return Outcome.WAITING;
    }

    private Optional<DeadLetterResent> settled(DeadLetterResent resent) {
        if (isTaken(resent)) {
            return Optional.of(resent.with(Outcome.APPLIED, null));
        }
        String first = Long.toString(resent.letter());
        try (Tail tail = tail()) {
            return letters(tail, resent.lettersBefore(), resent.lettersBefore() + MOST_SEARCHED).entrySet().stream()
                    .filter(later -> first.equals(later.getValue().headers().get(RESENDS)))
                    .findFirst()
                    .map(later -> resent.with(Outcome.REFUSED, later.getKey()));
        }
    }

    private boolean isTaken(DeadLetterResent resent) {
        try {
            return hasInbox(resent.service())
                    && services.post(resent.service(), "/internal/inbox", Json.bytes(List.of(resent.event())))
                            .filter(taken -> taken.asInt() > 0)
                            .isPresent();
        } catch (WebApplicationException away) {
            return false;
        }
    }

    private static boolean hasInbox(String service) {
        return List.of(Lag.DEMAND, Lag.WEATHER, Lag.SCHEDULER).contains(service);
    }

    private DeadLetterResent keep(DeadLetterResent resent) {
        sender.sendAll(List.of(new Event(UUID.randomUUID(), resent)));
        return resent;
    }

    private <T> Optional<T> read(ConsumerRecord<String, byte[]> record, Class<T> type) {
        try {
            return Optional.of(type.cast(receiver.decode(record).payload()));
        } catch (BadInputException notOurs) {
            return Optional.empty();
        }
    }
}
