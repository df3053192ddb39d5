package dev.leeway.messaging.client;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Bulk;
import dev.leeway.events.DeadLetter;
import dev.leeway.events.Event;
import dev.leeway.events.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Turns records into events, and fetches the bulk data that they point to. */
public final class Receiver implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Cluster cluster;
    private @Nullable KafkaConsumer<String, byte[]> chunks;

    public Receiver(Cluster cluster) {
        this.cluster = cluster;
    }

    /** Throws {@link BadInputException} if the record is at fault, and {@link KafkaException} if Kafka is. */
    public Event decode(ConsumerRecord<String, byte[]> record) {
        return Wire.decode(record.topic(), Wire.headers(record), record.value(), this::fetch);
    }

    /** The event that a dead letter would be if it were resent, with a repaired payload or as it was. */
    public Event decode(DeadLetter letter, byte @Nullable [] repaired) {
        Map<String, String> headers = Wire.headers(letter, repaired != null);
        return Wire.decode(letter.topic(), headers, repaired == null ? letter.value() : repaired, this::fetch);
    }

    public synchronized byte[] fetch(Bulk bulk) {
        if (chunks == null) {
            chunks = cluster.consumer(Duration.ofMillis(200));
        }
        var partition = new TopicPartition(bulk.topic(), bulk.partition());
        boolean bulkTopic = Set.of(Topic.CHUNKS.id(), Topic.WORKLOADS.id()).contains(bulk.topic());
        if (!bulkTopic
                || bulk.offset() < 0
                || !Tail.partitions(chunks, bulk.topic()).contains(partition)) {
            throw gone(bulk);
        }
        chunks.assign(List.of(partition));
        long end = Objects.requireNonNull(chunks.endOffsets(List.of(partition)).get(partition));
        chunks.seek(partition, bulk.offset());
        List<byte[]> found = new ArrayList<>();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (found.size() < bulk.chunks()) {
            if (chunks.position(partition) >= end) {
                throw gone(bulk);
            }
            if (Instant.now().isAfter(deadline)) {
                throw new KafkaException("Kafka did not deliver " + bulk);
            }
            for (var record : chunks.poll(Duration.ofSeconds(1))) {
                // Another sender's copy of the same data may be interleaved.
                if (bulk.hash().equals(record.key())
                        && found.size() < bulk.chunks()
                        && Integer.toString(found.size())
                                .equals(Wire.headers(record).get(Chunks.INDEX))) {
                    found.add(record.value());
                }
            }
        }
        return Chunks.join(found, bulk.hash(), Runtime.getRuntime().maxMemory());
    }

    private static BadInputException gone(Bulk bulk) {
        return new BadInputException(
                "Bulk data " + bulk.hash(), "it is not in " + bulk.topic(), "Send the event again");
    }

    @Override
    public synchronized void close() {
        if (chunks != null) {
            chunks.close();
        }
    }
}
