package dev.leeway.messaging.store;

import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.service.Retry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps the clock from closing a day or a shift while events that were accepted in time still wait in Kafka. */
@Singleton
public class Backlog {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    /** A partition that stands still for this many looks may hold nothing to take. Each check waits twice as long. */
    private static final int LOOKS_BEFORE_A_CHECK = 8;

    private final Map<TopicPartition, Long> taken = new ConcurrentHashMap<>();
    private final String service;
    private final Lag lag;

    Backlog(@ConfigProperty(name = "quarkus.application.name") String service, Lag lag) {
        this.service = service;
        this.lag = lag;
    }

    /** This replica knows of its own progress sooner than Kafka does. */
    void taken(ConsumerRecords<String, byte[]> records) {
        records.forEach(record ->
                taken.merge(new TopicPartition(record.topic(), record.partition()), record.offset() + 1, Math::max));
    }

    boolean holdsReports() {
        return !lag.firstUnread(service, lag.ends(List.of(Topic.REPORTS)), taken)
                .isEmpty();
    }

    /** Returns once the service has taken all that its topics hold now. */
    void awaitAccepted() {
        awaitAccepted(Instant.MAX);
    }

    /** The same, or at the deadline. Returns whether there was anything to wait for. */
    boolean awaitAccepted(Instant deadline) {
        Map<TopicPartition, Long> ends = lag.ends(Lag.inputs(service));
        Map<TopicPartition, Long> before = Map.of();
        int still = 0;
        for (var firsts = lag.firstUnread(service, ends, taken);
                !firsts.isEmpty() && Instant.now().isBefore(deadline);
                firsts = lag.firstUnread(service, ends, taken)) {
            still = firsts.equals(before) ? still + 1 : 0;
            before = firsts;
            if (still >= LOOKS_BEFORE_A_CHECK && Integer.bitCount(still) == 1) {
                passWhatIsNoEvent(firsts, ends);
            }
            Retry.pause(BETWEEN_LOOKS);
        }
        return !before.isEmpty();
    }

    private void passWhatIsNoEvent(Map<TopicPartition, Long> firsts, Map<TopicPartition, Long> ends) {
        for (var first : firsts.entrySet()) {
            long end = Objects.requireNonNull(ends.get(first.getKey()));
            if (!lag.holdsNoEvent(first.getKey(), first.getValue(), end)) {
                // The service is only slow.
                return;
            }
            taken.merge(first.getKey(), end, Math::max);
        }
    }
}
