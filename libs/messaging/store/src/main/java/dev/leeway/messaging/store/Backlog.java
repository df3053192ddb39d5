package dev.leeway.messaging.store;

import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.service.Retry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps the clock from closing a day or a shift while events that were accepted in time still wait in Kafka. */
@Singleton
public class Backlog {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    /** A producer's transaction ends in a marker that no consumer is handed. After this many looks, one a partition may remain. */
    private static final int LOOKS_FOR_THE_LAST = 1500;

    private final Map<TopicPartition, Long> taken = new ConcurrentHashMap<>();
    private final String service;
    private final Lag lag;

    Backlog(@ConfigProperty(name = "quarkus.application.name") String service, Cluster cluster) {
        this.service = service;
        this.lag = new Lag(cluster);
    }

    /** This replica knows of its own progress sooner than Kafka does. */
    void taken(ConsumerRecords<String, byte[]> records) {
        records.forEach(record ->
                taken.merge(new TopicPartition(record.topic(), record.partition()), record.offset() + 1, Math::max));
    }

    /** Returns once the service has taken all that its topics hold now. */
    void awaitAccepted() {
        Map<TopicPartition, Long> ends = lag.ends(service);
        for (int look = 0; lag.unread(service, ends, taken) > (look < LOOKS_FOR_THE_LAST ? 0 : ends.size()); look++) {
            Retry.pause(BETWEEN_LOOKS);
        }
    }
}
